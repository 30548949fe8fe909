import { baseLanguageOf } from "../strings/languages";
import { loadTable } from "./unicode-data";

const REPLACEMENT = "\u{FFFD}";

/** A text in which each byte that is not part of a UTF-8 character has become U+FFFD. */
export function toValidUtf8(text: string): string {
	const pieces: string[] = [];
	let start = 1;
	for (;;) {
		const [, invalidAt] = utf8.len(text, start);
		if (invalidAt === undefined) return start === 1 ? text : pieces.join("") + text.sub(start);
		pieces.push(text.sub(start, invalidAt - 1), REPLACEMENT);
		start = invalidAt + 1;
	}
}

/** Valid UTF-8, with `\n` for every line end. */
export function cleanText(text: string): string {
	return toValidUtf8(text).gsub("\r\n?", "\n")[0];
}

/** What a reader counts as characters. The text must be clean. */
export function splitGraphemes(text: string): string[] {
	if (text === "") return [];
	if (utf8.len(text)[0] === text.size()) return text.split("");

	const graphemes: string[] = [];
	for (const [first, last] of utf8.graphemes(text)) graphemes.push(text.sub(first, last));
	return graphemes;
}

const LINE_ENDS = new ReadonlySet(["\n", "\v", "\f", "\u{85}", "\u{2028}", "\u{2029}"]);
const SEPARATORS = new Set([...LINE_ENDS, " ", "\t", "\u{1680}", "\u{200B}", "\u{205F}", "\u{3000}"]);
for (const code of $range(0x2000, 0x200a)) if (code !== 0x2007) SEPARATORS.add(utf8.char(code));

/** Separators, spaces that do not break, control characters, the soft hyphen, and marks of direction. */
const BLANKS = new Set([...SEPARATORS, "\u{AD}", "\u{61C}", "\u{2007}", "\u{2060}", "\u{FEFF}"]);
for (const [first, last] of [
	[0, 0x1f],
	[0x7f, 0xa0],
	[0x200c, 0x200f],
	[0x202a, 0x202f],
	[0x2066, 0x2069],
]) {
	for (const code of $range(first, last)) BLANKS.add(utf8.char(code));
}

export function isLineEnd(grapheme: string): boolean {
	return LINE_ENDS.has(grapheme);
}

/** Whether a grapheme ends a word: a space or a line break. */
export function isSeparator(grapheme: string): boolean {
	return SEPARATORS.has(grapheme);
}

/** Whether a grapheme has nothing to draw. */
export function isBlank(grapheme: string): boolean {
	return BLANKS.has(grapheme);
}

const END_EMBEDDING = "\u{202C}";
const END_ISOLATE = "\u{2069}";
/** What ends each of the controls that change the direction of the text after them. */
const BIDI_ENDS: Readonly<Record<string, string | undefined>> = {
	"\u{202A}": END_EMBEDDING,
	"\u{202B}": END_EMBEDDING,
	"\u{202D}": END_EMBEDDING,
	"\u{202E}": END_EMBEDDING,
	"\u{2066}": END_ISOLATE,
	"\u{2067}": END_ISOLATE,
	"\u{2068}": END_ISOLATE,
};

/** Valid UTF-8 whose bidi controls reach no text around it: open ones are ended, and an end of nothing is dropped. */
export function containBidi(text: string): string {
	const open: string[] = [];
	// Every one of the controls starts with this byte.
	const [kept] = text.gsub(`${END_ISOLATE.sub(1, 1)}..`, (character) => {
		const ending = BIDI_ENDS[character];
		if (ending !== undefined) open.push(ending);
		if (character !== END_EMBEDDING && character !== END_ISOLATE) return character;
		return open[open.size() - 1] === character ? open.pop()! : "";
	});
	return kept + open.map((_, index) => open[open.size() - 1 - index]).join("");
}

let capitals: Map<string, string> | undefined;

/** Upper case by Unicode's tables, in which one letter may become several. Luau's own knows only ASCII. */
export function toUpperCase(text: string, language: string): string {
	const base = baseLanguageOf(language);
	if (base === "tr" || base === "az") text = text.gsub("i", "İ")[0];
	if (utf8.len(text)[0] === text.size()) return text.upper();

	if (!capitals) {
		capitals = new Map();
		for (const [lower, upper] of loadTable("upper-case").gmatch("(%S+) (%S+)"))
			capitals.set(lower as string, upper as string);
	}
	return text.gsub(utf8.charpattern, capitals)[0];
}
