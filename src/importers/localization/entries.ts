import { normalLanguage } from "../../core/strings/languages";
import { markupRule, nameRule } from "../../core/strings/phrase";
import { escapeText } from "../../core/text/markup";
import { describe, refuse, validate } from "../../core/validate";

/** A row of a localization table. A field that it lacks is "". */
export interface TranslatedEntry {
	/** Where it is, for an error, as "line 3". */
	readonly place: string;
	readonly key: string;
	readonly source: string;
	readonly context: string;
	/** By language. */
	readonly values: ReadonlyMap<string, string>;
}

/** One language's strings. */
export interface LoadedStrings {
	readonly byKey: Record<string | number, string>;
	readonly bySource: Record<string, string>;
}

export function readLocalizationTable(localizationTable: LocalizationTable): TranslatedEntry[] {
	return localizationTable.GetEntries().map(({ Key, Source, Context, Values }, index) => ({
		place: `entry ${index + 1}`,
		key: Key,
		source: Source,
		context: Context,
		values: Values,
	}));
}

/** Roblox doubles a brace to show it, and writes an empty string as {}. */
function markupOf(text: string): string {
	if (text === "{}") return "";
	if (text.find("{{", 1, true)[0] === undefined && text.find("}}", 1, true)[0] === undefined) return text;

	return text.gsub("({*)([^{}]*)(}*)", (openers, inside, closers) => {
		const isParameter = openers.size() % 2 === 1 && closers !== "";
		const opened = escapeText("{").rep(math.floor(openers.size() / 2)) + "{".rep(openers.size() % 2);
		const closed = isParameter ? math.ceil((closers.size() + 1) / 2) : math.ceil(closers.size() / 2);
		return opened + inside + "}".rep(closed);
	})[0];
}

/** Where each Key is. One that is too long, or comes twice, is refused. */
function placesOfKeys(subject: string, entries: ReadonlyArray<TranslatedEntry>): Map<string, string> {
	const places = new Map<string, string>();
	for (const { place, key } of entries) {
		if (key === "") continue;
		validate(`${subject}: the Key of ${place}`, key, nameRule);
		if (places.has(key)) refuse(`${subject}: ${places.get(key)} and ${place} both have the Key ${describe(key)}.`);
		places.set(key, place);
	}
	return places;
}

/** The strings of each language. An empty cell gives none, so that a search goes on to the next language. */
export function stringsOfEntries(
	subject: string,
	entries: ReadonlyArray<TranslatedEntry>,
	sourceLanguage: string,
): Map<string, LoadedStrings> {
	const keys = placesOfKeys(subject, entries);
	const languages = new Map<string, LoadedStrings>();
	for (const { place, key, source, context, values } of entries) {
		const sourceMarkup = markupOf(source);
		const texts = new Map([[sourceLanguage, source]]);
		for (const [language, text] of values)
			if (text.find("%S")[0] !== undefined) texts.set(normalLanguage(language), text);

		for (const [language, text] of texts) {
			if (text === "") continue;
			const markup = markupOf(text);
			validate(`${subject}: the "${language}" text of ${place}`, markup, markupRule);
			const strings = languages.get(language) ?? { byKey: {}, bySource: {} };
			languages.set(language, strings);

			const { byKey, bySource } = strings;
			// Of the rows that share a Source, the one without a Context is the general one.
			if (source !== "" && (context === "" || !(sourceMarkup in bySource))) bySource[sourceMarkup] = markup;
			if (key !== "") byKey[key] = markup;
			if (key.find("^[1-9]%d*$")[0] !== undefined) byKey[tonumber(key)!] = markup;
			if (key === "" && !keys.has(source)) byKey[source] = bySource[sourceMarkup];
		}
	}
	return languages;
}
