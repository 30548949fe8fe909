import { Compound, Selector } from "../../core/style/rule";
import { AppliedSheet } from "./applied-sheet";
import { CheckedDeclaration } from "./declarations";
import { Dependency } from "./dependencies";
import { RuleEntry } from "./rule-index";
import { States } from "./states";

/** A sheet whose root is an ancestor of an Instance, and how many levels up that is. */
export interface SheetAbove {
	readonly appliedSheet: AppliedSheet;
	readonly distance: number;
}

/** The declaration that wins the cascade for a property. */
export interface Winner {
	readonly appliedSheet: AppliedSheet;
	readonly declaration: CheckedDeclaration;
	/** If it sets only some axes, the declaration that it beat, which still gives the others. */
	readonly beaten?: Winner;
}

function meets(instance: Instance, { classes, names, tags, states }: Compound): boolean {
	for (const name of names) if (instance.Name !== name) return false;
	for (const tag of tags) if (!instance.HasTag(tag)) return false;
	for (const className of classes) if (!instance.IsA(className as "Frame")) return false;
	return states.isEmpty() || instance.IsA("GuiObject");
}

/** Matches the rules of sheets against one Instance and its ancestors. */
export class Cascade {
	/** What the results depend on so far, besides names, tags and parents. */
	readonly dependencies = new Set<Dependency>();

	/** `lineage` is the Instance and then its ancestors. `sheets` has the nearest first. */
	constructor(
		private readonly lineage: ReadonlyArray<Instance>,
		private readonly sheets: ReadonlyArray<SheetAbove>,
		private readonly states: States,
	) {}

	/**
	 * The winners for the Instance, or for its ancestor `level` steps up. The nearer sheet wins, then the later rule.
	 */
	winners(level = 0): Map<string, Winner> {
		const winners = new Map<string, Winner>();
		for (const index of $range(this.sheets.size() - 1, 0, -1)) {
			const { appliedSheet, distance } = this.sheets[index];
			if (distance <= level) continue;
			let lastApplied = -1;
			for (const entry of appliedSheet.index.candidatesFor(this.lineage[level])) {
				// Several selectors of one rule may match, and its declarations are needed only once.
				if (!this.applies(entry, level, distance) || entry.order === lastApplied) continue;
				lastApplied = entry.order;
				for (const declaration of entry.declarations) {
					const { property, members } = declaration;
					const beaten = members.isEmpty() ? undefined : winners.get(property);
					winners.set(property, { appliedSheet, declaration, beaten });
				}
			}
		}
		return winners;
	}

	private applies({ selectors, children }: RuleEntry, level: number, rootLevel: number): boolean {
		const selected = level + children.size();
		// A sheet's own root is never selected, though a chain of selectors may begin there.
		if (selected >= rootLevel) return false;
		for (const step of $range(1, children.size()))
			if (this.lineage[selected - step].Name !== children[step - 1]) return false;

		let applies = false;
		for (const selector of selectors)
			if (selected + selector.size() - 1 <= rootLevel && this.selects(selector, selected)) applies = true;
		return applies;
	}

	/** States are tested last, so that only elements which meet all the other conditions are watched. */
	private selects(selector: Selector, level: number): boolean {
		const { lineage, states, dependencies } = this;
		const last = selector.size() - 1;
		for (const step of $range(0, last)) if (!meets(lineage[level + step], selector[last - step])) return false;

		let holds = true;
		for (const step of $range(0, last)) {
			for (const state of selector[last - step].states)
				holds = states.holds(lineage[level + step] as GuiObject, state, dependencies) && holds;
		}
		return holds;
	}
}
