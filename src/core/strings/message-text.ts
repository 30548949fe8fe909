import * as is from "../rules";
import { isList, Rule } from "../validate";
import { Phrase, phraseRule } from "./phrase";

/** Text that shows exactly as it is: no tags, and no emoji names. */
export interface PlainText {
	readonly plainText: string;
}

/** What a notification or a subtitle says: markup, the key of a string, or plain text. */
export type MessageText = Phrase | PlainText;

const plainTextRule = is.shape({ plainText: is.textUpTo(4_000) });

export function hasField<K extends string>(value: unknown, field: K): value is Record<K, defined> {
	return typeIs(value, "table") && rawget(value, field) !== undefined;
}

export const messageTextRule: Rule = (value) =>
	hasField(value, "plainText") ? plainTextRule(value) : phraseRule(value);

/** One item, or a list of at least one. */
export function oneOrMore(rule: Rule, limit: number): Rule {
	const listRule = is.listOf(rule, limit);
	return (value) => {
		if (!typeIs(value, "table")) return rule(value);
		if (next(value)[0] === undefined) return { path: "", complaint: "is empty; expected something to show" };
		return isList(value) ? listRule(value) : rule(value);
	};
}

/** Wraps a single item in a list. The value must have passed `oneOrMore`. */
export function asList<T extends defined>(value: T | ReadonlyArray<T>): ReadonlyArray<T> {
	return isList(value) ? (value as ReadonlyArray<T>) : [value as T];
}
