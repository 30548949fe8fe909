import { TalkHandle } from "@rbxts/matter-ui";
import { Harness, playerGui } from "./harness";

/** The descendant of that name, which must be there. */
export function part<T extends Instance = TextLabel>(root: Instance, name: string): T {
	return (root.FindFirstChild(name, true) ?? error(`${root.Name} has no ${name}`)) as T;
}

/** The ScreenGuis of that name that the player has. */
export function guisNamed(name: string): ScreenGui[] {
	return playerGui()
		.GetChildren()
		.filter((gui) => gui.Name === name) as ScreenGui[];
}

/** Enough frames for hooks to run and for what follows them to show. They take next to no time. */
export function settle({ step }: Harness): void {
	for (const _ of $range(1, 4)) step(0.001);
}

/** Gives the player time to see what is new on screen, after which it takes presses. */
export function see(harness: Harness): void {
	settle(harness);
	harness.step(0.3);
}

/** Lets the line that is typing come to its end. */
export function typeOut(harness: Harness): void {
	settle(harness);
	harness.step(30);
	settle(harness);
}

/** The text that the player can read so far. */
export function shownText(talk: TalkHandle): string {
	const { ContentText, MaxVisibleGraphemes } = part(talk.getGui(), "Text");
	return MaxVisibleGraphemes < 0 ? ContentText : ContentText.sub(1, MaxVisibleGraphemes);
}

/** The texts of the reply buttons, in order. */
export function shownReplies(talk: TalkHandle): string {
	const buttons = part(talk.getGui(), "Replies")
		.GetChildren()
		.filter((child) => child.IsA("GuiButton")) as GuiButton[];
	return buttons.map((button) => part(button, "Label").ContentText).join("|");
}

/** The message with which `body` is refused. */
export function refusalOf(body: () => unknown): string {
	const [succeeded, problem] = pcall(body);
	return succeeded ? error("It was not refused.") : (problem as string);
}

export const LONG_TEXT =
	"The lantern keeper counts the steps of the tower each night, and writes the number down. ".rep(9);
