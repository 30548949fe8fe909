import { TextSettings } from "./block-options";
import { BitmapFace, BitmapFont, REGULAR } from "./fonts/bitmap-font";
import { OUTERMOST, TagScope } from "./markup";
import { Tag } from "./tags";

export interface GlyphPaint {
	readonly color: Color3;
	readonly transparency: number;
}

export interface Stroke extends GlyphPaint {
	readonly thickness: number;
	readonly joins: string;
}

/** A grapheme's style: the block's options, changed by the tags around it. */
export interface GlyphStyle extends GlyphPaint {
	/** A bitmap font, or the asset of a Roblox font's family. */
	readonly family: BitmapFont | string;
	readonly weight: number;
	readonly italic: boolean;
	readonly size: number;
	/** Pixels above the baseline. */
	readonly raise: number;
	readonly stroke: Stroke;
	readonly mark?: GlyphPaint;
	readonly underline?: boolean;
	readonly strike?: boolean;
	readonly capitals?: "all" | "small";
}

const BOLD = 700;
const RAISED_SIZE = 0.65;
const RAISED_BY = 0.3;
const BLACK = new Color3();
const YELLOW = new Color3(1, 1, 0);

const WEIGHTS = new Map(Enum.FontWeight.GetEnumItems().map((item) => [item.Value as number, item]));

/** As in rich text, a face is the name of an `Enum.Font`, or of one of Roblox's families. */
function familyOfFace(face: string): string {
	const item = Enum.Font.GetEnumItems().find((each) => each.Name === face && each !== Enum.Font.Unknown);
	return item ? Font.fromEnum(item).Family : `rbxasset://fonts/families/${face.gsub(" ", "")[0]}.json`;
}

function applyTag(outer: GlyphStyle, { name, values }: Tag): GlyphStyle {
	const given = values as Partial<Stroke & GlyphStyle & { face: string; sizing: string }>;
	switch (name) {
		case "b":
			return { ...outer, weight: math.max(outer.weight, BOLD) };
		case "i":
			return { ...outer, italic: true };
		case "u":
			return { ...outer, underline: true };
		case "s":
			return { ...outer, strike: true };
		case "uc":
			return { ...outer, capitals: "all" };
		case "sc":
			return { ...outer, capitals: "small" };
		case "sup":
			return {
				...outer,
				size: math.max(outer.size * RAISED_SIZE, 1),
				raise: outer.raise + outer.size * RAISED_BY,
			};
		case "mark":
			return { ...outer, mark: { color: YELLOW, transparency: 0, ...given } };
		case "font":
			return { ...outer, ...(given.face === undefined ? {} : { family: familyOfFace(given.face) }), ...given };
		case "stroke": {
			const thickness = (given.thickness ?? 1) * (given.sizing === "scaled" ? outer.size : 1);
			return { ...outer, stroke: { color: BLACK, transparency: 0, joins: "round", ...given, thickness } };
		}
		default:
			return outer;
	}
}

/** Returns a function that gives the style of a scope, working each out once. */
export function createStyler(settings: TextSettings, size: number): (scope: TagScope) => GlyphStyle {
	const { font, color, transparency, strokeColor, strokeSize, strokeTransparency } = settings;
	const face = typeIs(font, "Font")
		? { family: font.Family, weight: font.Weight.Value, italic: font.Style === Enum.FontStyle.Italic }
		: { family: font, weight: REGULAR, italic: false };
	const stroke = { color: strokeColor, transparency: strokeTransparency, thickness: strokeSize, joins: "round" };
	const styles = new Map<TagScope, GlyphStyle>([
		[OUTERMOST, { ...face, size, raise: 0, color, transparency, stroke }],
	]);

	function styleOf(scope: TagScope): GlyphStyle {
		let style = styles.get(scope);
		if (!style) {
			style = applyTag(styleOf(scope.parent!), scope.tag!);
			styles.set(scope, style);
		}
		return style;
	}
	return styleOf;
}

/** The Font or the bitmap face for a style. */
export function faceOf({ family, weight, italic }: GlyphStyle): Font | BitmapFace {
	if (!typeIs(family, "string")) return family.faceFor(weight, italic);
	return new Font(family, WEIGHTS.get(weight), italic ? Enum.FontStyle.Italic : Enum.FontStyle.Normal);
}
