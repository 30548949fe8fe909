import { AssetId, assetRule, assetUri } from "../../core/asset";
import { lazy } from "../../core/lazy";
import * as is from "../../core/rules";
import { BitmapFace, BitmapFont, FamilyMember, REGULAR } from "../../core/text/fonts/bitmap-font";
import { faceOfRecords } from "../../core/text/fonts/bmfont";
import { recordsOfSource, recordsOfTable } from "../../core/text/fonts/bmfont-records";
import { WEIGHT_NAMES } from "../../core/text/tags";
import { describe, refuse, validate, warnUser } from "../../core/validate";
import type { TextPlusFont } from "../../importers/text-plus";

/** What a font needs besides its descriptor. */
export interface BitmapFontOptions {
	/** The uploaded image of each page, in order. A Text+ table may name its own. */
	readonly images?: ReadonlyArray<AssetId>;
}

/** Fonts by weight, and then by style, as in `{ Regular: { Normal, Italic }, Bold }`. */
export type BitmapFamily = {
	readonly [W in Enum.FontWeight["Name"]]?:
		BitmapFont | TextPlusFont | { readonly [S in Enum.FontStyle["Name"]]?: BitmapFont | TextPlusFont };
};

type FontFields = Readonly<Record<string, unknown>>;

const textPlus = lazy(() => import("../../importers/text-plus"));
const SUBJECT = "parseBitmapFont";
const optionsRule = is.shape({ images: is.listOf(assetRule, 256) });
const sourceRule = is.anyOf("a descriptor's text, or a table", is.text, is.ofType("table"));

/** The face of a parsed font or of a Text+ table. Returns nothing for any other value. */
function readFace(subject: string, source: unknown, image?: string): BitmapFace | undefined {
	if (source instanceof BitmapFont) return source.faceFor(REGULAR, false);
	const isTextPlus = typeIs(source, "table") && (source as FontFields).Characters !== undefined;
	return isTextPlus ? textPlus().faceOfTextPlus(subject, source as TextPlusFont, image) : undefined;
}

function readFamily(family: FontFields): FamilyMember[] {
	const members: FamilyMember[] = [];
	for (const [name, styles] of pairs(family)) {
		const subject = `${SUBJECT}: source.${name}`;
		const weight = (WEIGHT_NAMES.indexOf(tostring(name).lower()) + 1) * 100;
		if (weight === 0)
			refuse(`${subject} is not a weight such as Regular or Bold, and the table has no Characters or chars.`);

		const only = readFace(subject, styles);
		if (only) {
			members.push({ weight, italic: false, face: only });
			continue;
		}
		validate(subject, styles, is.shape({ Normal: is.anything, Italic: is.anything }));
		for (const [style, font] of pairs(styles as FontFields)) {
			const face =
				readFace(`${subject}.${style}`, font) ??
				refuse(`${subject}.${style} is ${describe(font)}; expected a parsed font or a Text+ table.`);
			members.push({ weight, italic: style === "Italic", face });
		}
	}
	return members.isEmpty() ? refuse(`${SUBJECT}: source is an empty table; expected a font or a family.`) : members;
}

function readDescriptor(source: unknown, images: ReadonlyArray<string>): BitmapFace {
	const records = typeIs(source, "string") ? recordsOfSource(SUBJECT, source) : recordsOfTable(SUBJECT, source);
	const { face, warnings } = faceOfRecords(SUBJECT, records, images);
	for (const warning of warnings) warnUser(`${SUBJECT}: ${warning}.`);
	return face;
}

/**
 * Reads a font for text blocks: a BMFont descriptor as text, XML or JSON, or as the table that Rojo makes of JSON;
 * a Text+ font table; or a family, whose faces `<b>` and `<i>` choose.
 */
export function parseBitmapFont(
	source: string | TextPlusFont | BitmapFamily | object,
	options: BitmapFontOptions = {},
): BitmapFont {
	validate(`${SUBJECT}: source`, source, sourceRule);
	validate(`${SUBJECT}: options`, options, optionsRule);
	if (source instanceof BitmapFont) return source;

	const images = (options.images ?? []).map(assetUri);
	const isDescriptor = typeIs(source, "string") || (source as FontFields).chars !== undefined;
	const face = isDescriptor ? readDescriptor(source, images) : readFace(`${SUBJECT}: source`, source, images[0]);
	return new BitmapFont(face ? [{ weight: REGULAR, italic: false, face }] : readFamily(source as FontFields));
}
