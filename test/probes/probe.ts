/** One thing that the library takes the engine to do, and a way to find out. Each is a row of docs/studio.md. */
export interface Probe {
	readonly name: string;
	/** Returns if the engine does it. Otherwise it throws what it saw. */
	readonly run: (bench: Bench) => void;
}

/** What a probe works with. In Studio a person supplies the input, and in the headless engine its controls do. */
export interface Bench {
	/** It lasts for the probe. */
	readonly screen: ScreenGui;
	readonly afterwards: (cleanUp: () => void) => void;
	/** Asks for some input, and waits until `isDone`. Without `simulate`, only Studio can tell. */
	readonly ask: (instruction: string, isDone: () => boolean, simulate?: (headless: Headless) => void) => void;
	/** Has the person say whether what they see or hear is right, and throws if it is not. */
	readonly confirm: (question: string) => void;
}

export type Verdict = "HOLDS" | "FAILS" | "OPEN";

/** What `ask` and `confirm` throw when no one answers. */
export const UNANSWERED = "No one answered.";

export function check(holds: boolean, seen: string): void {
	if (!holds) error(seen, 0);
}

export function checkNear(what: string, actual: number, expected: number): void {
	check(math.abs(actual - expected) <= 0.5, `${what} is ${actual}, not ${expected}.`);
}

export function runProbe(probe: Probe, bench: Omit<Bench, "afterwards">): LuaTuple<[Verdict, string]> {
	const cleanUps: Array<() => void> = [];
	const [held, problem] = pcall(() => probe.run({ ...bench, afterwards: (cleanUp) => cleanUps.push(cleanUp) }));
	while (!cleanUps.isEmpty()) cleanUps.pop()!();
	if (held) return $tuple<[Verdict, string]>("HOLDS", "");
	return $tuple<[Verdict, string]>(problem === UNANSWERED ? "OPEN" : "FAILS", tostring(problem));
}
