import { readSheet } from "../../core/style/parse-sheet";
import { Selector, Sheet, StyleRule } from "../../core/style/rule";
import { Setting, settingsOf } from "./declarations";

/** One selector of a rule. */
export interface IndexedSelector {
	readonly order: number;
	readonly selector: Selector;
	readonly settings: ReadonlyArray<Setting>;
}

/** Marks a sheet as an object, so that it is never compared by its visible fields. */
const SHEET = {};
const NO_ENTRIES: IndexedSelector[] = [];
const indexes = new WeakMap<Sheet, RuleIndex>();

function file(entriesByKey: Map<string, IndexedSelector[]>, key: string, entry: IndexedSelector): void {
	const entries = entriesByKey.get(key);
	if (entries) entries.push(entry);
	else entriesByKey.set(key, [entry]);
}

/** A sheet's rules, filed by the name, trait or class that they end in, so an Instance is tried against only a few. */
export class RuleIndex {
	/** The settings that use the context or the theme. */
	readonly live: Setting[] = [];
	/** Every trait that a selector mentions. */
	readonly tags = new Set<string>();
	/** How many levels below an Instance its name and traits can matter. */
	reach = 0;
	usesNames = false;

	private readonly byName = new Map<string, IndexedSelector[]>();
	private readonly byTag = new Map<string, IndexedSelector[]>();
	private readonly others: IndexedSelector[] = [];
	/** Of the others, those that each class meets. It is filled as classes are seen. */
	private readonly byClass = new Map<string, IndexedSelector[]>();

	constructor(subject: string, rules: ReadonlyArray<StyleRule>) {
		rules.forEach((rule, order) => {
			const settings = settingsOf(subject, rule);
			for (const setting of settings) if (!setting.values) this.live.push(setting);
			for (const selector of rule.selectors) this.add({ order, selector, settings });
		});
	}

	/** The entries that may select an Instance, in the sheet's order. */
	candidatesFor(instance: Instance): IndexedSelector[] {
		const candidates = [...this.forClassOf(instance), ...(this.byName.get(instance.Name) ?? NO_ENTRIES)];
		if (!this.byTag.isEmpty()) {
			for (const tag of instance.GetTags())
				for (const entry of this.byTag.get(tag) ?? NO_ENTRIES) candidates.push(entry);
		}
		return candidates.sort((a, b) => a.order < b.order);
	}

	private forClassOf(instance: Instance): IndexedSelector[] {
		let entries = this.byClass.get(instance.ClassName);
		if (!entries) {
			entries = this.others.filter(({ selector }) =>
				selector[selector.size() - 1].classes.every((className) => instance.IsA(className as "Frame")),
			);
			this.byClass.set(instance.ClassName, entries);
		}
		return entries;
	}

	private add(entry: IndexedSelector): void {
		const { selector } = entry;
		selector.forEach(({ names, tags }, index) => {
			for (const tag of tags) this.tags.add(tag);
			if (!names.isEmpty()) this.usesNames = true;
			if (!names.isEmpty() || !tags.isEmpty()) this.reach = math.max(this.reach, selector.size() - 1 - index);
		});

		const { names, tags } = selector[selector.size() - 1];
		if (!names.isEmpty()) file(this.byName, names[0], entry);
		else if (!tags.isEmpty()) file(this.byTag, tags[0], entry);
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
