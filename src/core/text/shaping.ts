import { TextSettings } from "./block-options";
import { BitmapFace, BitmapGlyph, glyphFor } from "./fonts/bitmap-font";
import { createStyler, faceOf, GlyphStyle } from "./glyph-style";
import { Markup, OUTERMOST } from "./markup";
import { isBlank, toUpperCase } from "./unicode";

/** What only the engine knows of a Roblox font at one TextSize, in pixels. It rounds each size differently. */
export interface FontRuler {
	advanceOf(grapheme: string): number;
	/** It is more than the TextSize in the Legacy font, and for a player who prefers larger text. */
	lineHeight(): number;
}

export type RulerSource = (font: Font, textSize: number) => FontRuler;

/** A grapheme, measured in pixels from its pen on the baseline. Equal graphemes of one style may share it. */
export interface ShapedGlyph {
	readonly text: string;
	readonly style: GlyphStyle;
	/** True for the dots that end a truncated text. */
	readonly isEllipsis?: boolean;
	readonly advance: number;
	/** Added to the pen, unless it starts a line. */
	readonly kerning: number;
	/** The room that it needs above and below the baseline. */
	readonly ascent: number;
	readonly descent: number;
	readonly left: number;
	readonly top: number;
	readonly width: number;
	readonly height: number;
	/** The atlas glyph or the label font that draws it. A blank has none. */
	readonly ink?: BitmapGlyph | LabelInk;
	/** For a soft hyphen: what shows if a line ends there. */
	hyphen?: ShapedGlyph;
}

export interface ShapedText {
	readonly graphemes: ReadonlyArray<string>;
	/** One for each grapheme. */
	readonly shapes: ShapedGlyph[];
	/** What ends the text if it is truncated. */
	readonly ellipsis: ShapedGlyph[];
}

export interface LabelInk {
	readonly font: Font;
	readonly textSize: number;
	/** The engine draws no text above size 100, so a UIScale does the rest. */
	readonly zoom: number;
}

const MAX_LABEL_SIZE = 100;
/** The engine does not tell where a font's baseline is. This share of the line suits most of them. */
const LABEL_ASCENT = 0.78;
const SMALL_CAPITALS = 0.8;
const SPACES_IN_TAB = 4;
/** For a bitmap font that has no space, as a share of its size. */
const SPACE_WIDTH = 0.3;
const SOFT_HYPHEN = "\u{AD}";
/** Widths in spaces. Other blanks have none. */
const WIDE_BLANKS: Record<string, number | undefined> = {
	" ": 1,
	"\t": SPACES_IN_TAB,
	"\u{A0}": 1,
	"\u{1680}": 2,
	"\u{2000}": 2,
	"\u{2001}": 4,
	"\u{2002}": 2,
	"\u{2003}": 4,
	"\u{2004}": 1.3,
	"\u{2005}": 1,
	"\u{2006}": 0.7,
	"\u{2007}": 2,
	"\u{2008}": 1,
	"\u{2009}": 0.8,
	"\u{200A}": 0.4,
	"\u{202F}": 0.8,
	"\u{205F}": 0.9,
	"\u{3000}": 4,
};

type Shaper = (text: string, previous?: ShapedGlyph) => ShapedGlyph;

function labelShaper(style: GlyphStyle, size: number, font: Font, rulerOf: RulerSource): Shaper {
	const textSize = math.clamp(math.round(size), 1, MAX_LABEL_SIZE);
	const zoom = math.max(size / MAX_LABEL_SIZE, 1);
	const ruler = rulerOf(font, textSize);
	const height = ruler.lineHeight() * zoom;
	const ascent = height * LABEL_ASCENT + style.raise;
	const descent = height - ascent;
	const labelInk = { font, textSize, zoom };
	const known = new Map<string, ShapedGlyph>();
	return (text) => {
		let shape = known.get(text);
		if (shape) return shape;
		const ink = isBlank(text) ? undefined : labelInk;
		const advance = zoom * (ink ? ruler.advanceOf(text) : ruler.advanceOf(" ") * (WIDE_BLANKS[text] ?? 0));
		shape = {
			text,
			style,
			advance,
			kerning: 0,
			ascent,
			descent,
			left: 0,
			top: -ascent,
			width: advance,
			height,
			ink,
		};
		known.set(text, shape);
		return shape;
	};
}

function bitmapShaper(style: GlyphStyle, size: number, face: BitmapFace): Shaper {
	const space = face.glyphs.get(" ")?.xadvance ?? face.size * SPACE_WIDTH;
	const scale = size / face.size;
	return (text, previous) => {
		const glyph = isBlank(text) ? undefined : glyphFor(face, text);
		const kerns = previous?.style.family === style.family && previous.style.weight === style.weight;
		const ascent = face.base * scale + style.raise;
		return {
			text,
			style,
			advance: (glyph?.xadvance ?? space * (isBlank(text) ? (WIDE_BLANKS[text] ?? 0) : 1)) * scale,
			kerning: kerns ? (face.kernings.get(previous.text + text) ?? 0) * scale : 0,
			ascent,
			descent: face.lineHeight * scale - ascent,
			left: (glyph?.xoffset ?? 0) * scale,
			top: (glyph?.yoffset ?? 0) * scale - ascent,
			width: (glyph?.width ?? 0) * scale,
			height: (glyph?.height ?? 0) * scale,
			// An empty rectangle would show the whole atlas.
			ink: glyph && glyph.width > 0 && glyph.height > 0 ? glyph : undefined,
		};
	};
}

/** A bitmap glyph is one character, so there a letter such as ß, whose capital is two, stays as it is. */
function capitalOf(grapheme: string, { family }: GlyphStyle, language: string): string {
	const capital = toUpperCase(grapheme, language);
	return typeIs(family, "string") || utf8.len(capital)[0] === utf8.len(grapheme)[0] ? capital : grapheme;
}

/** Measures each grapheme of some markup, and the ellipsis that may end it. */
export function shapeText(
	{ graphemes, scopes, language }: Markup,
	settings: TextSettings,
	size: number,
	rulerOf: RulerSource,
): ShapedText {
	const styleOf = createStyler(settings, size);
	const [fullSize, smallSize] = [new Map<GlyphStyle, Shaper>(), new Map<GlyphStyle, Shaper>()];
	function shaperOf(style: GlyphStyle, isSmallCapital = false): Shaper {
		const shapers = isSmallCapital ? smallSize : fullSize;
		let shaper = shapers.get(style);
		if (!shaper) {
			const face = faceOf(style);
			const pixels = style.size * (isSmallCapital ? SMALL_CAPITALS : 1);
			shaper = typeIs(face, "Font")
				? labelShaper(style, pixels, face, rulerOf)
				: bitmapShaper(style, pixels, face);
			shapers.set(style, shaper);
		}
		return shaper;
	}

	const shapes = new Array<ShapedGlyph>(graphemes.size());
	let [scope, style] = [OUTERMOST, styleOf(OUTERMOST)];
	let shaper: Shaper | undefined;
	for (const index of $range(0, graphemes.size() - 1)) {
		if (scopes[index] !== scope) {
			scope = scopes[index];
			style = styleOf(scope);
			shaper = undefined;
		}
		const text = style.capitals ? capitalOf(graphemes[index], style, language) : graphemes[index];
		const shrinks = text !== graphemes[index] && style.capitals === "small";
		shapes[index] = (shrinks ? shaperOf(style, true) : (shaper ??= shaperOf(style)))(text, shapes[index - 1]);
		if (text === SOFT_HYPHEN) shapes[index].hyphen = shaperOf(style)("-");
	}
	if (settings.truncate === "none") return { graphemes, shapes, ellipsis: [] };

	const { font } = settings;
	const dots = typeIs(font, "Font") || font.has("…") ? ["…"] : [".", ".", "."];
	return {
		graphemes,
		shapes,
		ellipsis: dots.map((dot) => ({ ...shaperOf(styleOf(OUTERMOST))(dot), isEllipsis: true })),
	};
}
