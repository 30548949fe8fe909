import { readSheet } from "../../core/style/parse-sheet";
import { Selector, Sheet, StyleRule } from "../../core/style/rule";
import { CheckedDeclaration, checkRule } from "./declarations";

/** The declarations of a rule that have the same children in their paths, and the selectors that they apply under. */
export interface RuleEntry {
	/** Its place in the sheet. Entries that hold the same declarations have the same order. */
	readonly order: number;
	readonly selectors: ReadonlyArray<Selector>;
	/** The names that lead from the selected Instance down to the styled one. Empty if they are the same Instance. */
	readonly children: ReadonlyArray<string>;
	readonly declarations: ReadonlyArray<CheckedDeclaration>;
}

/** Marks a sheet as an object, so that it is never compared by its visible fields. */
const SHEET = {};
const NO_ENTRIES: RuleEntry[] = [];
const indexes = new WeakMap<Sheet, RuleIndex>();

function append<T extends defined>(lists: Map<string, T[]>, key: string, item: T): void {
	const list = lists.get(key);
	if (list) list.push(item);
	else lists.set(key, [item]);
}

/** Indexes a sheet's rules by the name, trait or class that they end in, so an Instance is tried against only a few. */
export class RuleIndex {
	/** The declarations that use the context or the theme. */
	readonly live: CheckedDeclaration[] = [];
	/** Every trait that a selector mentions. */
	readonly tags = new Set<string>();
	/** How many levels below an Instance its name and traits can matter. */
	reach = 0;
	usesNames = false;

	private readonly byName = new Map<string, RuleEntry[]>();
	private readonly byTag = new Map<string, RuleEntry[]>();
	private readonly others: RuleEntry[] = [];
	/** Caches which of `others` each class matches. */
	private readonly byClass = new Map<string, RuleEntry[]>();
	private nextOrder = 0;

	constructor(subject: string, rules: ReadonlyArray<StyleRule>) {
		for (const rule of rules) this.addRule(rule.selectors, checkRule(subject, rule));
	}

	/** The entries that may select an Instance, in the sheet's order. */
	candidatesFor(instance: Instance): RuleEntry[] {
		const candidates = [...this.forClassOf(instance), ...(this.byName.get(instance.Name) ?? NO_ENTRIES)];
		if (!this.byTag.isEmpty()) {
			for (const tag of instance.GetTags())
				for (const entry of this.byTag.get(tag) ?? NO_ENTRIES) candidates.push(entry);
		}
		return candidates.sort((a, b) => a.order < b.order);
	}

	private forClassOf(instance: Instance): RuleEntry[] {
		let entries = this.byClass.get(instance.ClassName);
		if (!entries) {
			entries = this.others.filter(({ selectors: [selector] }) =>
				selector[selector.size() - 1].classes.every((className) => instance.IsA(className as "Frame")),
			);
			this.byClass.set(instance.ClassName, entries);
		}
		return entries;
	}

	private addRule(selectors: ReadonlyArray<Selector>, declarations: ReadonlyArray<CheckedDeclaration>): void {
		const own: CheckedDeclaration[] = [];
		const byChild = new Map<string, CheckedDeclaration[]>();
		let depth = 0;
		for (const declaration of declarations) {
			const { children, values } = declaration;
			if (!values) this.live.push(declaration);
			if (children.isEmpty()) own.push(declaration);
			else append(byChild, children.join("/"), declaration);
			depth = math.max(depth, children.size());
		}

		const order = this.nextOrder;
		this.nextOrder += depth + 1;
		for (const selector of selectors) {
			this.noteConditions(selector, depth);
			this.addSelector({ order, selectors: [selector], children: [], declarations: own });
		}
		// An entry for a child holds all the selectors, so the index does not grow with selectors times children.
		for (const [, group] of byChild) {
			const { children } = group[0];
			const entry = { order: order + children.size(), selectors, children, declarations: group };
			append(this.byName, children[children.size() - 1], entry);
			this.usesNames = true;
			this.reach = math.max(this.reach, children.size() - 1);
		}
	}

	/** `depth` is how far the rule's paths lead below the Instance that it selects. */
	private noteConditions(selector: Selector, depth: number): void {
		selector.forEach(({ names, tags }, index) => {
			for (const tag of tags) this.tags.add(tag);
			if (!names.isEmpty()) this.usesNames = true;
			if (!names.isEmpty() || !tags.isEmpty())
				this.reach = math.max(this.reach, selector.size() - 1 - index + depth);
		});
	}

	private addSelector(entry: RuleEntry): void {
		const [selector] = entry.selectors;
		const { names, tags } = selector[selector.size() - 1];
		if (!names.isEmpty()) append(this.byName, names[0], entry);
		else if (!tags.isEmpty()) append(this.byTag, tags[0], entry);
		else this.others.push(entry);
	}
}

/** The index stays out of the sheet, which Matter's debugger would print field by field. */
export function createSheet(subject: string, rules: ReadonlyArray<StyleRule>): Sheet {
	const sheet = table.freeze(setmetatable({ ruleCount: rules.size() }, SHEET));
	indexes.set(sheet, new RuleIndex(subject, rules));
	return sheet;
}

export function isSheet(value: unknown): value is Sheet {
	return indexes.has(value as Sheet);
}

export function indexOf(subject: string, sheet: Sheet | string): RuleIndex {
	return typeIs(sheet, "string") ? new RuleIndex(subject, readSheet(subject, sheet)) : indexes.get(sheet)!;
}
