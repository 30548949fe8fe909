import { AssetId, assetRule, assetUri } from "../core/asset";
import * as is from "../core/rules";
import { BitmapFace, BitmapGlyph } from "../core/text/fonts/bitmap-font";
import { MAX_METRIC } from "../core/text/fonts/bmfont";
import { describe, isFinite, refuse, validate } from "../core/validate";

/** A font as Text+ keeps it. */
export interface TextPlusFont {
	readonly Image?: AssetId;
	readonly Size: number;
	/**
	 * `[width, height, position, xoffset, yoffset, xadvance]`, or in older tables `[size, position, offset, xadvance]`.
	 */
	readonly Characters: Readonly<Record<string, ReadonlyArray<number | Vector2>>>;
}

/** The table has no baseline, so it is taken from the bottom edge of the first of these that the font has. */
const BASELINE_CHARACTERS = ["H", "E", "x", "n", "1"];
const METRICS_IN_ENTRY = 7;

/** The newer and the older form of an entry hold the same numbers in the same order. */
function flatten(entry: ReadonlyArray<number | Vector2>): number[] {
	const numbers: number[] = [];
	for (const item of entry) {
		if (typeIs(item, "Vector2")) numbers.push(item.X, item.Y);
		else numbers.push(item);
	}
	return numbers;
}

/**
 * When Text+ loads a font, it divides the offsets and advances by the size, in the game's own table. An advance in
 * pixels is about as large as the glyph's width. A divided one is about 1, and `size` times smaller than the width.
 */
function isDividedBySize(glyphs: ReadonlyMap<string, BitmapGlyph>, size: number): boolean {
	let [advances, widths] = [0, 0];
	for (const [, { xadvance, width }] of glyphs) {
		advances += xadvance;
		widths += width;
	}
	return advances < 2 * glyphs.size() && advances * math.sqrt(size) < widths;
}

function multiplyMetrics(glyph: BitmapGlyph, size: number): BitmapGlyph {
	// Rounding removes the error of the division.
	const pixels = (share: number) => math.round(share * size * 1000) / 1000;
	return {
		...glyph,
		xoffset: pixels(glyph.xoffset),
		yoffset: pixels(glyph.yoffset),
		xadvance: pixels(glyph.xadvance),
	};
}

export function faceOfTextPlus(subject: string, font: TextPlusFont, givenImage: string | undefined): BitmapFace {
	validate(`${subject}.Size`, font.Size, is.between(1, MAX_METRIC));
	validate(`${subject}.Characters`, font.Characters, is.mapOf(is.listOf(is.anything)));
	if (givenImage === undefined) validate(`${subject}.Image`, font.Image, assetRule);

	const image = givenImage ?? assetUri(font.Image!);
	const glyphs = new Map<string, BitmapGlyph>();
	for (const [character, entry] of pairs(font.Characters)) {
		const numbers = flatten(entry);
		const isUsable = numbers.every((metric) => isFinite(metric) && math.abs(metric) <= MAX_METRIC);
		if (!isUsable || numbers.size() !== METRICS_IN_ENTRY) {
			const form = "{width, height, Vector2 position, xoffset, yoffset, xadvance}";
			refuse(`${subject}.Characters[${describe(character)}] is not a character's metrics; expected ${form}.`);
		}
		const [width, height, x, y, xoffset, yoffset, xadvance] = numbers;
		glyphs.set(character, { image, x, y, width, height, xoffset, yoffset, xadvance });
	}
	if (glyphs.isEmpty()) refuse(`${subject}: the font has no characters.`);
	if (isDividedBySize(glyphs, font.Size))
		for (const [character, glyph] of glyphs) glyphs.set(character, multiplyMetrics(glyph, font.Size));

	const model = glyphs.get(BASELINE_CHARACTERS.find((character) => glyphs.has(character)) ?? "");
	const base = model ? model.yoffset + model.height : font.Size;
	return { size: font.Size, lineHeight: font.Size, base, glyphs, kernings: new Map() };
}
