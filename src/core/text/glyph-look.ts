import { TextSettings } from "./block-options";
import { GlyphPaint } from "./glyph-style";
import { GlyphPlacement } from "./layout";
import { LabelInk, ShapedGlyph } from "./shaping";

/** The Instances that draw a glyph, as data. */
export interface NodeSpec {
	readonly className: "TextLabel" | "ImageLabel" | "Frame" | "UIStroke" | "UIScale";
	readonly values: Readonly<Record<string, unknown>>;
	readonly children?: ReadonlyMap<string, NodeSpec>;
	/** For a decoration, which fades with its glyph: the property for that, and its value while the glyph is opaque. */
	readonly fades?: readonly [property: string, transparency: number];
}

export interface GlyphLook {
	readonly ink: NodeSpec;
	/** What lies behind. It is a sibling, because a child would cover its parent, and an outline the glyph before. */
	readonly backing?: NodeSpec;
}

const LABEL_PAINT = { color: "TextColor3", transparency: "TextTransparency" };
const IMAGE_PAINT = { color: "ImageColor3", transparency: "ImageTransparency" };
const JOINS: Record<string, Enum.LineJoinMode> = {
	round: Enum.LineJoinMode.Round,
	bevel: Enum.LineJoinMode.Bevel,
	miter: Enum.LineJoinMode.Miter,
};
const WHOLE = UDim2.fromScale(1, 1);

function isLabelInk(ink: ShapedGlyph["ink"]): ink is LabelInk {
	return (ink as LabelInk).font !== undefined;
}

/** The properties that colour and fade a shape's Instance. */
export function paintKeysOf({ ink }: ShapedGlyph): { readonly color: string; readonly transparency: string } {
	return isLabelInk(ink) ? LABEL_PAINT : IMAGE_PAINT;
}

/** A shape's character in one colour, with any other values. */
function inkOf(shape: ShapedGlyph, color: Color3, pixelated: boolean, values: Record<string, unknown>): NodeSpec {
	const ink = shape.ink!;
	values.BackgroundTransparency = 1;
	values[paintKeysOf(shape).color] = color;
	if (isLabelInk(ink)) {
		values.AutoLocalize = false;
		values.FontFace = ink.font;
		values.Text = shape.text;
		values.TextSize = ink.textSize;
		return { className: "TextLabel", values };
	}
	values.Image = ink.image;
	values.ImageRectOffset = new Vector2(ink.x, ink.y);
	values.ImageRectSize = new Vector2(ink.width, ink.height);
	values.ResampleMode = pixelated ? Enum.ResamplerMode.Pixelated : Enum.ResamplerMode.Default;
	return { className: "ImageLabel", values };
}

function decorationsOf(
	placement: GlyphPlacement,
	settings: TextSettings,
	zoom: number,
	ZIndex: number,
): Map<string, NodeSpec> | undefined {
	const { shape, x, y, baseline, from, to } = placement;
	const { mark, stroke, underline, strike, size, raise, color } = shape.style;
	const { shadowOffset, shadowColor, shadowTransparency } = settings;
	if (!mark && !underline && !strike && stroke.thickness === 0 && shadowOffset === Vector2.zero) return undefined;

	const parts = new Map<string, NodeSpec>();

	const pixels = (across: number, down: number) =>
		UDim2.fromOffset(math.round(across / zoom), math.round(down / zoom));

	function addCopy(name: string, paint: GlyphPaint, across: number, down: number, layer: number): void {
		const values = { Position: pixels(across, down), Size: WHOLE, ZIndex: ZIndex + layer };
		const fades = [paintKeysOf(shape).transparency, paint.transparency] as const;
		parts.set(name, { ...inkOf(shape, paint.color, settings.pixelated, values), fades });
	}

	function addBar(name: string, paint: GlyphPaint, top: number, height: number, layer: number): void {
		const values = {
			BackgroundColor3: paint.color,
			BorderSizePixel: 0,
			Position: pixels(from - x, baseline + top - y),
			Size: pixels(to - from, math.max(height, zoom)),
			ZIndex: ZIndex + layer,
		};
		parts.set(name, { className: "Frame", values, fades: ["BackgroundTransparency", paint.transparency] });
	}

	if (mark) addBar("Mark", mark, -shape.ascent, shape.ascent + shape.descent, 0);
	if (shadowOffset !== Vector2.zero)
		addCopy("Shadow", { color: shadowColor, transparency: shadowTransparency }, shadowOffset.X, shadowOffset.Y, 1);
	if (stroke.thickness > 0 && !isLabelInk(shape.ink)) {
		// A UIStroke would outline an image's rectangle, so copies in a ring make the outline.
		const [copies, reach] = [stroke.thickness > 3 ? 16 : 8, math.max(stroke.thickness, 1)];
		for (const index of $range(1, copies)) {
			const angle = (2 * math.pi * index) / copies;
			addCopy(`Outline${index}`, stroke, reach * math.cos(angle), reach * math.sin(angle), 2);
		}
	}
	if (underline) addBar("Underline", { color, transparency: 0 }, size * 0.08 - raise, size / 16, 3);
	if (strike) addBar("Strike", { color, transparency: 0 }, -size * 0.24 - raise, size / 16, 3);
	return parts.isEmpty() ? undefined : parts;
}

/** Above the four layers of decorations, which matters under `ZIndexBehavior.Global`. */
const INK_LAYER = 4;

/** The look of a placed glyph, in a frame of some ZIndex. */
export function lookOf(placement: GlyphPlacement, settings: TextSettings, ZIndex: number): GlyphLook {
	const { shape, x, y, width, height } = placement;
	const { color, transparency, stroke } = shape.style;
	const zoom = isLabelInk(shape.ink) ? shape.ink.zoom : 1;
	const children = new Map<string, NodeSpec>();
	const decorations = decorationsOf(placement, settings, zoom, ZIndex);

	if (zoom > 1) {
		const scale: NodeSpec = { className: "UIScale", values: { Scale: zoom } };
		children.set("Zoom", scale);
		decorations?.set("Zoom", scale);
	}
	if (stroke.thickness > 0 && isLabelInk(shape.ink)) {
		const values = { Color: stroke.color, Thickness: stroke.thickness / zoom, LineJoinMode: JOINS[stroke.joins] };
		children.set("Stroke", { className: "UIStroke", values, fades: ["Transparency", stroke.transparency] });
	}

	const { className, values } = inkOf(shape, color, settings.pixelated, {
		Position: UDim2.fromOffset(x, y),
		Size: UDim2.fromOffset(math.round(width / zoom), math.round(height / zoom)),
		Rotation: settings.rotation,
		ZIndex: ZIndex + INK_LAYER,
		[paintKeysOf(shape).transparency]: transparency,
	});
	return {
		ink: { className, values, children },
		backing: decorations && {
			className: "Frame",
			values: { BackgroundTransparency: 1, ZIndex },
			children: decorations,
		},
	};
}
