import { Compound, PseudoClass, Selector } from "./rule";
import { Scanner } from "./scanner";

const MAX_CHAIN = 32;
const STATES: string[] = ["hover", "pressed", "disabled"];
const SELECTOR_START = "^[.@%%:%a]";

function readName(scanner: Scanner, expectation: string): string {
	if (!scanner.skips("^%(")) return scanner.word() ?? scanner.expect(expectation);
	const name = scanner.takeHere("^[^)\n]+") ?? scanner.expect(expectation, scanner.position);
	if (scanner.takeHere("^%)") === undefined) scanner.expect("')' on the same line", scanner.position);
	return name;
}

function readCondition(scanner: Scanner, compound: Compound): void {
	if (!scanner.sees(SELECTOR_START)) scanner.expect("a selector such as .Class, @Name or %Trait");
	const sigil = scanner.take("^[.@%%:]");
	const start = scanner.start();
	if (sigil === "@") {
		compound.names.push(readName(scanner, "a name"));
	} else if (sigil === "%") {
		compound.tags.push(readName(scanner, "a trait"));
	} else if (sigil === ":") {
		const state = scanner.word() ?? "";
		if (!STATES.includes(state)) scanner.expect("hover, pressed or disabled", start);
		compound.states.push(state as PseudoClass);
	} else {
		compound.classes.push(scanner.word() ?? scanner.expect("a class"));
	}
}

function readCompound(scanner: Scanner): Compound {
	const compound: Compound = { classes: [], names: [], tags: [], states: [] };
	do readCondition(scanner, compound);
	while (scanner.skips("^%+") || scanner.sees("^:"));
	return compound;
}

/** `+` and states bind tightest, then `>`. Selectors that only stand side by side, or have a comma, mean OR. */
export function readSelectors(scanner: Scanner): Selector[] {
	const selectors: Selector[] = [];
	do {
		const chain = [readCompound(scanner)];
		while (scanner.skips("^>")) {
			if (chain.size() === MAX_CHAIN) scanner.fail(`a selector is more than ${MAX_CHAIN} levels long`);
			chain.push(readCompound(scanner));
		}
		selectors.push(chain);
	} while (scanner.skips("^,") || scanner.sees(SELECTOR_START));
	return selectors;
}
