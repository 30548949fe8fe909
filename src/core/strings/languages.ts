import * as is from "../rules";

export const languageRule = is.satisfying(
	'a language code, such as "en" or "pt-br"',
	(value) => typeIs(value, "string") && value.size() <= 35 && value.match("^%a[%w_-]+$")[0] !== undefined,
);

/** "pt_BR" and "pt-br" are one language. */
export function normalLanguage(language: string): string {
	return language.lower().gsub("_", "-")[0];
}

/** "pt" of "pt-br". */
export function baseLanguageOf(language: string): string {
	return language.split("-")[0];
}

const TRADITIONAL_REGIONS = new ReadonlySet(["tw", "hk", "mo"]);

/** The language with its script, as "zh-hant". Chinese is the one language whose script follows from its region. */
function withScript(language: string): string {
	const [base, second = ""] = language.split("-");
	if (second.size() === 4) return `${base}-${second}`;
	if (base !== "zh") return base;
	return TRADITIONAL_REGIONS.has(second) ? "zh-hant" : "zh-hans";
}

/**
 * Those of some languages that serve a reader, best first: their own, their script's, and then the rest of its base.
 */
export function relatedLanguages(language: string, available: ReadonlyArray<string>): string[] {
	const [base, written] = [baseLanguageOf(language), withScript(language)];
	function distanceTo(other: string): number {
		if (other === language) return 0;
		if (other === written) return 1;
		return withScript(other) === written ? 2 : 3;
	}
	return available
		.filter((other) => baseLanguageOf(other) === base)
		.sort((a, b) => (distanceTo(a) === distanceTo(b) ? a < b : distanceTo(a) < distanceTo(b)));
}
