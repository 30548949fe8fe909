import * as is from "../rules";
import { variablesOf } from "../text/markup";
import { Rule } from "../validate";

/** Names a string in `ui.strings`. A server sends this, so that each player reads their own language. */
export interface StringKey {
	readonly group: string;
	/** A name, or a place in the group's list, from 1. */
	readonly key: string | number;
	/** What `{name}` in the string stands for. Values are shown as typed, never as markup. */
	readonly variables?: Readonly<Record<string, string | number>>;
}

/** Markup, or the key of a string that holds it. */
export type Phrase = string | StringKey;

/** The engine draws only this many bytes of a label. */
export const MAX_PHRASE_BYTES = 16_384;

export const nameRule = is.satisfying(
	"a name of 1 to 100 bytes",
	(value) => typeIs(value, "string") && value.size() >= 1 && value.size() <= 100,
);

export const stringKeyFields = {
	group: is.required(nameRule),
	key: is.required(is.anyOf("a name, or a whole number from 1", nameRule, is.integer(1))),
	variables: variablesOf(is.anyOf("a number, or a string of at most 1000 bytes", is.finite, is.textUpTo(1000)), 20),
};

export const stringKeyRule = is.shape(stringKeyFields);
export const markupRule = is.textUpTo(MAX_PHRASE_BYTES);
export const phraseRule: Rule = (value) => (typeIs(value, "table") ? stringKeyRule(value) : markupRule(value));
