import { relatedLanguages } from "./languages";

/** Strings in a list, or by name or number. */
export type StringGroup = ReadonlyArray<string> | Readonly<Record<string, string>>;

type Groups = Map<string, Map<string | number, string>>;

/** The group whose keys are the Source texts of a localization table. No string key can name it. */
export const BY_SOURCE = "";

/** Strings by language, group and key. */
export class StringTables {
	private readonly tables = new Map<string, Groups>();
	private readonly searchOrders = new Map<string, ReadonlyArray<string>>();

	add(language: string, additions: Readonly<Record<string, StringGroup>>): void {
		const groups: Groups = this.tables.get(language) ?? new Map();
		this.tables.set(language, groups);
		this.searchOrders.clear();
		for (const [name, strings] of pairs(additions)) {
			const group = groups.get(name) ?? new Map<string | number, string>();
			groups.set(name, group);
			for (const [key, text] of strings as unknown as Map<string | number, string>) group.set(key, text);
		}
	}

	languages(): string[] {
		const languages: string[] = [];
		for (const [language] of this.tables) languages.push(language);
		return languages.sort();
	}

	/** The languages whose tables serve a reader, best first. */
	searchOrder(language: string): ReadonlyArray<string> {
		const order = this.searchOrders.get(language) ?? relatedLanguages(language, this.languages());
		this.searchOrders.set(language, order);
		return order;
	}

	find(language: string, group: string, key: string | number): string | undefined {
		for (const candidate of this.searchOrder(language)) {
			const text = this.tables.get(candidate)!.get(group)?.get(key);
			if (text !== undefined) return text;
		}
	}
}
