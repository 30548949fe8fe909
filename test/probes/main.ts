import { make, playerGui } from "../support/harness";
import { PROBES } from "./all";
import { check, runProbe, UNANSWERED } from "./probe";

const SECONDS_TO_ANSWER = 30;

/** Shows a message over some buttons. Returns the one that was pressed, or nothing if `isDone` or time runs out. */
function prompt(message: string, choices: string[], isDone: () => boolean): string | undefined {
	const gui = make("ScreenGui", playerGui(), { ResetOnSpawn: false, DisplayOrder: 1 });
	const [AnchorPoint, Font] = [new Vector2(0.5, 1), Enum.Font.BuilderSans];
	make("TextLabel", gui, {
		AnchorPoint,
		Font,
		Position: new UDim2(0.5, 0, 1, -130),
		Size: new UDim2(0.8, 0, 0, 60),
		Text: message,
		TextSize: 22,
		TextWrapped: true,
	});

	let chosen: string | undefined;
	choices.forEach((choice, index) => {
		const Position = new UDim2(0.5, 130 * (index - (choices.size() - 1) / 2), 1, -80);
		const Size = UDim2.fromOffset(120, 44);
		const button = make("TextButton", gui, { AnchorPoint, Font, Position, Size, Text: choice, TextSize: 22 });
		button.Selectable = false;
		button.Activated.Connect(() => (chosen = choice));
	});
	for (let waited = 0; chosen === undefined && !isDone() && waited < SECONDS_TO_ANSWER;) waited += task.wait();
	gui.Destroy();
	return chosen;
}

function ask(instruction: string, isDone: () => boolean): void {
	prompt(instruction, ["Skip"], isDone);
	check(isDone(), UNANSWERED);
}

function confirm(question: string): void {
	const answer = prompt(question, ["Yes", "No", "Skip"], () => false);
	check(answer === "Yes", answer === "No" ? `The answer was no: ${question}` : UNANSWERED);
}

/** Runs every probe with the person who pressed Play, and prints each verdict. */
export function main(): void {
	const totals = { HOLDS: 0, FAILS: 0, OPEN: 0 };
	for (const probe of PROBES) {
		const screen = make("ScreenGui", playerGui(), {
			ResetOnSpawn: false,
			ZIndexBehavior: Enum.ZIndexBehavior.Sibling,
		});
		const [verdict, seen] = runProbe(probe, { screen, ask, confirm });
		screen.Destroy();
		totals[verdict]++;
		print(`${verdict} ${probe.name}. ${seen}`);
	}
	print(`Probes: ${totals.HOLDS} hold, ${totals.FAILS} fail, and ${totals.OPEN} are open.`);
}
