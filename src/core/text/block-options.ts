import * as is from "../rules";
import { isThemed, Themed } from "../tree";
import { Rule } from "../validate";
import { BitmapFont } from "./fonts/bitmap-font";
import { Variables, variablesRule } from "./markup";

type XAlignmentName = "left" | "center" | "right" | "justified";
type YAlignmentName = "top" | "center" | "bottom" | "justified";

/** Alignments as lower-case names, whichever way they were given. */
export interface TextAlignments {
	readonly xAlignment: XAlignmentName;
	readonly yAlignment: YAlignmentName;
}

/** How a text block looks. Lengths are pixels. */
export interface TextOptions {
	/** The theme's by default. */
	readonly font?: Font | BitmapFont | Themed<Font>;
	/** 20 by default. */
	readonly size?: number;
	/** The size as a share of the screen or the frame, in place of `size`. 0, the default, turns it off. */
	readonly scale?: number;
	/** "XY" is the mean of the two. "Y" by default. */
	readonly scaleAxis?: "X" | "Y" | "XY";
	/** "screen" by default. */
	readonly scaleWith?: "screen" | "frame";
	/** The limits of a scaled size. 1 and 1,000 by default. */
	readonly minSize?: number;
	readonly maxSize?: number;
	/** The theme's text colour by default. */
	readonly color?: Color3 | Themed<Color3>;
	readonly transparency?: number;
	/** Draws a bitmap font without smoothing. */
	readonly pixelated?: boolean;
	/** Moves every glyph. */
	readonly offset?: Vector2;
	/** Turns every glyph about its own centre, in degrees. */
	readonly rotation?: number;
	/** An outline. 0, the default, is none. */
	readonly strokeSize?: number;
	/** Black by default. */
	readonly strokeColor?: Color3 | Themed<Color3>;
	readonly strokeTransparency?: number;
	/** A shadow. Zero, the default, is none. */
	readonly shadowOffset?: Vector2;
	/** Black by default. */
	readonly shadowColor?: Color3 | Themed<Color3>;
	readonly shadowTransparency?: number;
	/** Multiplies the distance between lines. */
	readonly lineHeight?: number;
	/** Multiplies the distance between characters. */
	readonly characterSpacing?: number;
	/** "left" by default. A paragraph's last line is not justified. */
	readonly xAlignment?: XAlignmentName | Capitalize<XAlignmentName> | Enum.TextXAlignment;
	/** "top" by default. */
	readonly yAlignment?: YAlignmentName | Capitalize<YAlignmentName> | Enum.TextYAlignment;
	/** Ends text that is too tall for the frame with an ellipsis. "none" by default. */
	readonly truncate?: "none" | "word" | "character";
	/** Gives the frame the height of its text. */
	readonly automaticHeight?: boolean;
	/** Puts each line's glyphs in a numbered Folder. */
	readonly lineFolders?: boolean;
	/** Puts each word's glyphs in a numbered Folder, inside its line's if there is one. */
	readonly wordFolders?: boolean;
	readonly variables?: Variables;
}

/** Every option of a block, as `getOptions` returns them. */
export type ReportedTextOptions = Omit<Required<TextOptions>, keyof TextAlignments> & TextAlignments;

/** Options with every default filled in, and the theme's values in place of tokens. */
export type TextSettings = {
	readonly [K in keyof ReportedTextOptions]: Exclude<ReportedTextOptions[K], Themed<unknown>>;
};

const MAX_TEXT_SIZE = 1_000;
const MAX_OFFSET = 10_000;

export const DEFAULT_TEXT_OPTIONS: Required<TextOptions> = {
	font: { themeKey: "font" },
	size: 20,
	scale: 0,
	scaleAxis: "Y",
	scaleWith: "screen",
	minSize: 1,
	maxSize: MAX_TEXT_SIZE,
	color: { themeKey: "text" },
	transparency: 0,
	pixelated: false,
	offset: Vector2.zero,
	rotation: 0,
	strokeSize: 0,
	strokeColor: new Color3(),
	strokeTransparency: 0,
	shadowOffset: Vector2.zero,
	shadowColor: new Color3(),
	shadowTransparency: 0,
	lineHeight: 1,
	characterSpacing: 1,
	xAlignment: "left",
	yAlignment: "top",
	truncate: "none",
	automaticHeight: false,
	lineFolders: false,
	wordFolders: false,
	variables: {},
};

export function isFiniteColor(value: unknown): value is Color3 {
	return typeIs(value, "Color3") && (value.R + value.G + value.B) * 0 === 0;
}

/** An alignment may be given as Text+ takes it, which is an enum item or a capitalised name. */
function alignmentName(value: unknown): unknown {
	const name = typeIs(value, "EnumItem") ? value.Name : value;
	return typeIs(name, "string") ? name.lower() : name;
}

function alignmentRule(...names: string[]): Rule {
	return is.satisfying(`one of ${names.join(", ")}`, (value) => names.includes(alignmentName(value) as string));
}

export function alignmentsOf({ xAlignment, yAlignment }: TextOptions): TextAlignments {
	return {
		xAlignment: alignmentName(xAlignment ?? DEFAULT_TEXT_OPTIONS.xAlignment) as XAlignmentName,
		yAlignment: alignmentName(yAlignment ?? DEFAULT_TEXT_OPTIONS.yAlignment) as YAlignmentName,
	};
}

const size = is.between(1, MAX_TEXT_SIZE);
const color = is.satisfying("a Color3 or a themed colour", (value) => isFiniteColor(value) || isThemed(value));
const offset = is.satisfying(
	`a Vector2 no longer than ${MAX_OFFSET}`,
	(value) => typeIs(value, "Vector2") && value.Magnitude <= MAX_OFFSET,
);

export const TEXT_FIELDS: Record<keyof TextOptions, Rule> = {
	font: is.satisfying(
		"a Font, a themed font, or a font from parseBitmapFont",
		(value) => typeIs(value, "Font") || value instanceof BitmapFont || isThemed(value),
	),
	size,
	scale: is.fraction,
	scaleAxis: is.oneOf("X", "Y", "XY"),
	scaleWith: is.oneOf("screen", "frame"),
	minSize: size,
	maxSize: size,
	color,
	transparency: is.fraction,
	pixelated: is.boolean,
	offset,
	rotation: is.between(-360, 360),
	strokeSize: is.between(0, 100),
	strokeColor: color,
	strokeTransparency: is.fraction,
	shadowOffset: offset,
	shadowColor: color,
	shadowTransparency: is.fraction,
	lineHeight: is.between(0, 10),
	characterSpacing: is.between(0, 10),
	xAlignment: alignmentRule("left", "center", "right", "justified"),
	yAlignment: alignmentRule("top", "center", "bottom", "justified"),
	truncate: is.oneOf("none", "word", "character"),
	automaticHeight: is.boolean,
	lineFolders: is.boolean,
	wordFolders: is.boolean,
	variables: variablesRule,
};

/** The size of text that no tag has changed. */
export function baseSizeOf(settings: TextSettings, frame: Vector2, screen: Vector2): number {
	const { scale, scaleAxis, scaleWith, minSize, maxSize } = settings;
	if (scale === 0) return settings.size;
	const { X, Y } = scaleWith === "frame" ? frame : screen;
	return math.clamp(scale * (scaleAxis === "X" ? X : scaleAxis === "Y" ? Y : (X + Y) / 2), minSize, maxSize);
}
