import { lazy } from "../../core/lazy";
import * as is from "../../core/rules";
import { languageRule, normalLanguage } from "../../core/strings/languages";
import { markupRule, nameRule, StringKey, stringKeyFields, stringKeyRule } from "../../core/strings/phrase";
import { BY_SOURCE, StringGroup } from "../../core/strings/string-tables";
import { fillVariables } from "../../core/text/markup";
import { expected, Rule, under, validate } from "../../core/validate";
import { Runtime } from "../../systems/runtime/runtime";
import { MarkupReader } from "../../systems/text/markup-reader";
import { Strings } from "../../systems/text/strings";

const csvReader = lazy(() => import("../../importers/localization/localization-csv"));
const entryReader = lazy(() => import("../../importers/localization/entries"));

const groupRule: Rule = (group) => {
	if (!typeIs(group, "table")) return expected(group, "a table of strings");
	for (const [key, text] of pairs(group)) {
		if (stringKeyFields.key(key)) return expected(group, "names, or whole numbers from 1, for keys");
		const problem = markupRule(text);
		if (problem) return under(key, problem);
	}
};
const groupsRule = is.mapOf(groupRule);

const sourceRule = is.anyOf(
	"the text of a CSV file, or a LocalizationTable",
	is.text,
	is.instanceOf("LocalizationTable"),
);
const loadOptionsRule = is.shape({ sourceLanguage: languageRule });

/** How a localization table is read. */
export interface LoadStringsOptions {
	/**
	 * The language of its Source column. By default a LocalizationTable's own, and for a file the fallback language.
	 */
	readonly sourceLanguage?: string;
}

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

	/**
	 * Adds a Roblox localization table to a group: the text of its CSV file, or a LocalizationTable. Each row goes
	 * under its Key, or under its Source if it has none.
	 */
	load(group: string, source: string | LocalizationTable, options: LoadStringsOptions = {}): void {
		this.runtime.assertAlive("strings.load");
		validate("strings.load: group", group, nameRule);
		validate("strings.load: source", source, sourceRule);
		validate("strings.load: options", options, loadOptionsRule);
		const { readLocalizationTable, stringsOfEntries } = entryReader();
		const entries = typeIs(source, "string")
			? csvReader().readLocalizationCsv("strings.load", source)
			: readLocalizationTable(source);
		const ownLanguage = typeIs(source, "string") ? this.strings.fallback : source.SourceLocaleId;
		const sourceLanguage = normalLanguage(options.sourceLanguage ?? ownLanguage);
		for (const [language, { byKey, bySource }] of stringsOfEntries("strings.load", entries, sourceLanguage))
			this.strings.tables.add(language, { [group]: byKey, [BY_SOURCE]: bySource });
	}

	/** The translation of a Source text that `load` has read, if there is one. It suits `text.setTranslator`. */
	translate(source: string): string | undefined {
		validate("strings.translate: source", source, is.text);
		return this.strings.find(BY_SOURCE, source);
	}

	/** A string in the player's language, or else in the fallback. One that neither has is refused. */
	get(group: string, key: string | number, variables?: StringKey["variables"]): string {
		const phrase = { group, key, variables };
		validate("strings.get: arguments", phrase, stringKeyRule);
		const { text } = this.strings.resolve("strings.get", phrase);
		return variables
			? fillVariables("strings.get", text, this.runtime.use(MarkupReader).optionsWith(variables))
			: text;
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
