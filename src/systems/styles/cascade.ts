import { Compound, Selector } from "../../core/style/rule";
import { AppliedSheet } from "./applied-sheet";
import { Setting } from "./declarations";
import { Dependency } from "./dependencies";
import { States } from "./states";

/** A sheet above an Instance, and how many levels above. */
export interface Reaching {
	readonly scope: AppliedSheet;
	readonly distance: number;
}

/** The setting that has the last word on a property. */
export interface Winner {
	readonly scope: AppliedSheet;
	readonly setting: Setting;
}

function meets(instance: Instance, { classes, names, tags, states }: Compound): boolean {
	for (const name of names) if (instance.Name !== name) return false;
	for (const tag of tags) if (!instance.HasTag(tag)) return false;
	for (const className of classes) if (!instance.IsA(className as "Frame")) return false;
	return states.isEmpty() || instance.IsA("GuiObject");
}

/** States come last, so that only the elements which meet all the rest are watched. */
function selects(selector: Selector, lineage: Instance[], states: States, dependencies: Set<Dependency>): boolean {
	const last = selector.size() - 1;
	for (const level of $range(0, last)) if (!meets(lineage[level], selector[last - level])) return false;

	let holds = true;
	for (const level of $range(0, last)) {
		for (const state of selector[last - level].states)
			holds = states.holds(lineage[level] as GuiObject, state, dependencies) && holds;
	}
	return holds;
}

/**
 * The winners for `lineage[0]`, whose ancestors follow it. The nearer sheet wins, and in a sheet the later rule.
 * `sheets` has the nearest first. The states that were asked about are added to `dependencies`.
 */
export function cascade(
	lineage: Instance[],
	sheets: ReadonlyArray<Reaching>,
	states: States,
	dependencies: Set<Dependency>,
): Map<string, Winner> {
	const winners = new Map<string, Winner>();
	for (const index of $range(sheets.size() - 1, 0, -1)) {
		const { scope, distance } = sheets[index];
		let lastApplied = -1;
		for (const { order, selector, settings } of scope.index.candidatesFor(lineage[0])) {
			// A chain may begin at the sheet's root, but not above it.
			if (selector.size() - 1 > distance || !selects(selector, lineage, states, dependencies)) continue;
			// Several selectors of one rule may match, and its declarations are needed only once.
			if (order === lastApplied) continue;
			lastApplied = order;
			for (const setting of settings) winners.set(setting.property, { scope, setting });
		}
	}
	return winners;
}
