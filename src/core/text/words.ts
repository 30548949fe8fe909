import { findBreakOpportunities } from "./break-opportunities";
import { isSeparator } from "./unicode";

function isHangul(code: number): boolean {
	return (
		(code >= 0xac00 && code <= 0xd7ff) || (code >= 0x1100 && code <= 0x11ff) || (code >= 0x3130 && code <= 0x318f)
	);
}

/** Whether a grapheme is Chinese or Japanese, which are written without spaces. */
function isUnspaced(grapheme: string): boolean {
	if (grapheme.size() < 3) return false;
	const [code] = utf8.codepoint(grapheme);
	return (
		(code >= 0x2e80 && code <= 0x9fff && !isHangul(code)) ||
		(code >= 0xf900 && code <= 0xfaff) ||
		(code >= 0xff00 && code <= 0xffef) ||
		(code >= 0x20000 && code <= 0x3ffff)
	);
}

/** Whether two neighbours belong to one Korean word, which may also hold Latin letters and digits. */
export function isInKoreanWord(before: string, after: string): boolean {
	const [first, second] = [isHangul(utf8.codepoint(before)[0]), isHangul(utf8.codepoint(after)[0])];
	return first ? second || after.find("^%w")[0] !== undefined : second && before.find("^%w")[0] !== undefined;
}

/**
 * The graphemes, counted from 0, that start a word: after a space, and wherever a line may break next to Chinese or
 * Japanese.
 */
export function findWordStarts(graphemes: ReadonlyArray<string>): ReadonlySet<number> {
	const starts = new Set<number>();
	let opportunities: ReadonlySet<number> | undefined;
	let [followsSpace, followsUnspaced] = [true, false];
	for (const index of $range(0, graphemes.size() - 1)) {
		const grapheme = graphemes[index];
		const isSpace = isSeparator(grapheme);
		const unspaced = grapheme.size() > 2 && isUnspaced(grapheme);
		const isBoundary =
			followsSpace ||
			((unspaced || followsUnspaced) && (opportunities ??= findBreakOpportunities(graphemes)).has(index));
		if (isBoundary && !isSpace) starts.add(index);
		followsSpace = isSpace;
		followsUnspaced = unspaced;
	}
	return starts;
}
