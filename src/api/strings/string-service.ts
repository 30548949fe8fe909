import * as is from "../../core/rules";
import { markupRule, StringKey, stringKeyFields, stringKeyRule } from "../../core/strings/phrase";
import { normalLanguage, StringGroup } from "../../core/strings/string-tables";
import { expected, Rule, under, validate } from "../../core/validate";
import { Runtime } from "../../systems/runtime/runtime";
import { Strings } from "../../systems/text/strings";

const languageRule = is.satisfying(
	'a language code, such as "en" or "pt-br"',
	(value) => typeIs(value, "string") && value.size() <= 35 && value.match("^%a[%w_-]+$")[0] !== undefined,
);
const groupRule: Rule = (group) => {
	if (!typeIs(group, "table")) return expected(group, "a table of strings");
	for (const [key, text] of pairs(group)) {
		if (stringKeyFields.key(key)) return expected(group, "names, or whole numbers from 1, for keys");
		const problem = markupRule(text);
		if (problem) return under(key, problem);
	}
};
const groupsRule = is.mapOf(groupRule);

/** String tables, by language. Notifications, subtitles and dialogues take their keys in place of text. */
export class StringService {
	private readonly strings: Strings;

	/** @internal */
	constructor(private readonly runtime: Runtime) {
		this.strings = runtime.use(Strings);
	}

	/** Adds groups of strings to a language. A string that is there already is replaced. */
	define(language: string, groups: Readonly<Record<string, StringGroup>>): void {
		this.runtime.assertAlive("strings.define");
		validate("strings.define: language", language, languageRule);
		validate("strings.define: groups", groups, groupsRule);
		this.strings.tables.add(normalLanguage(language), groups);
	}

	/** A string in the player's language, or else in the fallback. One that neither has is refused. */
	get(group: string, key: string | number, variables?: StringKey["variables"]): string {
		const phrase = { group, key, variables };
		validate("strings.get: arguments", phrase, stringKeyRule);
		return this.strings.resolve("strings.get", phrase);
	}

	/** Whether `get` would find the string. */
	has(group: string, key: string | number): boolean {
		validate("strings.has: arguments", { group, key }, stringKeyRule);
		return this.strings.find(group, key) !== undefined;
	}

	/** The language that is looked in first, in lower case. */
	getLanguage(): string {
		return this.strings.language();
	}

	/** Chooses the language of what is shown from now on. Without one, it is the player's locale again. */
	setLanguage(language?: string): void {
		this.runtime.assertAlive("strings.setLanguage");
		validate("strings.setLanguage: language", language, is.optional(languageRule));
		this.strings.chosen = language === undefined ? undefined : normalLanguage(language);
	}

	/** Chooses the language for strings that the player's lacks. It is "en" at first. */
	setFallback(language: string): void {
		this.runtime.assertAlive("strings.setFallback");
		validate("strings.setFallback: language", language, languageRule);
		this.strings.fallback = normalLanguage(language);
	}

	/** The languages that have tables, sorted, for a settings menu. */
	getLanguages(): string[] {
		return this.strings.tables.languages();
	}
}
