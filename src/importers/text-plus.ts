import * as is from "../core/rules";
import { describe, isFinite, refuse, validate } from "../core/validate";
import { AssetId, assetRule, assetUri } from "../core/asset";
import { BitmapFace, BitmapGlyph } from "../core/text/fonts/bitmap-font";
import { MAX_METRIC } from "../core/text/fonts/bmfont";

/** A font as Text+ keeps it. */
export interface TextPlusFont {
	readonly Image?: AssetId;
	readonly Size: number;
	/** `[width, height, position, xoffset, yoffset, xadvance]`, or in older tables `[size, position, offset, xadvance]`. */
	readonly Characters: Readonly<Record<string, ReadonlyArray<number | Vector2>>>;
}

/** The table has no baseline, so it is taken from the foot of the first of these that the font has. */
const FLAT_FOOTED = ["H", "E", "x", "n", "1"];
const METRICS_IN_ENTRY = 7;

/** Both of the forms hold the same numbers in the same order. */
function flatten(entry: ReadonlyArray<number | Vector2>): number[] {
	const numbers: number[] = [];
	for (const item of entry) {
		if (typeIs(item, "Vector2")) numbers.push(item.X, item.Y);
		else numbers.push(item);
	}
	return numbers;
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

	const model = glyphs.get(FLAT_FOOTED.find((character) => glyphs.has(character)) ?? "");
	const base = model ? model.yoffset + model.height : font.Size;
	return { size: font.Size, lineHeight: font.Size, base, glyphs, kernings: new Map() };
}
