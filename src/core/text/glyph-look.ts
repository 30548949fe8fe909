import { TextSettings } from "./block-options";
import { GlyphPaint } from "./glyph-style";
import { GlyphPlacement } from "./layout";
import { LabelInk, ShapedGlyph } from "./shaping";

type Values = Readonly<Record<string, unknown>>;

/** The Instances that draw a glyph, as data. */
export interface NodeSpec {
	readonly className: "TextLabel" | "ImageLabel" | "Frame" | "UIStroke" | "UIScale";
	readonly values: Values;
	/** The values that it has in common with other nodes, in a table that they all share. */
	readonly common?: Values;
	readonly children?: ReadonlyMap<string, NodeSpec>;
	/** For a decoration, which fades with its glyph: the property for that, and its value while the glyph is opaque. */
	readonly fades?: readonly [property: string, transparency: number];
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

/** The values that draw any character of a shape's font in one colour. */
function fontValuesOf(shape: ShapedGlyph, color: Color3, pixelated: boolean): Record<string, unknown> {
	const { ink } = shape;
	const values = { BackgroundTransparency: 1, [paintKeysOf(shape).color]: color };
	return isLabelInk(ink)
		? { ...values, AutoLocalize: false, FontFace: ink.font, TextSize: ink.textSize }
		: { ...values, ResampleMode: pixelated ? Enum.ResamplerMode.Pixelated : Enum.ResamplerMode.Default };
}

/** A shape's character in a rectangle. `common` holds the values of its font. */
function characterOf(
	{ ink, text }: ShapedGlyph,
	Position: UDim2,
	Size: UDim2,
	common: Values,
	children?: NodeSpec["children"],
): NodeSpec {
	if (isLabelInk(ink)) return { className: "TextLabel", values: { Position, Size, Text: text }, common, children };
	const { image, x, y, width, height } = ink!;
	const values = {
		Position,
		Size,
		Image: image,
		ImageRectOffset: new Vector2(x, y),
		ImageRectSize: new Vector2(width, height),
	};
	return { className: "ImageLabel", values, common, children };
}

function decorationsOf(
	placement: GlyphPlacement,
	settings: TextSettings,
	zoom: number,
	ZIndex: number,
): Map<string, NodeSpec> {
	const { shape, x, y, baseline, from, to } = placement;
	const { mark, stroke, underline, strike, size, raise, color } = shape.style;
	const { shadowOffset, shadowColor, shadowTransparency } = settings;

	const parts = new Map<string, NodeSpec>();

	const pixels = (across: number, down: number) =>
		UDim2.fromOffset(math.round(across / zoom), math.round(down / zoom));

	function addCopy(name: string, paint: GlyphPaint, across: number, down: number, layer: number): void {
		const common = { ...fontValuesOf(shape, paint.color, settings.pixelated), ZIndex: ZIndex + layer };
		const fades = [paintKeysOf(shape).transparency, paint.transparency] as const;
		parts.set(name, { ...characterOf(shape, pixels(across, down), WHOLE, common), fades });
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
	return parts;
}

/** Above the four layers of decorations, which matters under `ZIndexBehavior.Global`. */
const INK_LAYER = 4;

/** What all the glyphs of one style have in common. */
interface StyleLook {
	readonly zoom: number;
	readonly common: Values;
	readonly children?: ReadonlyMap<string, NodeSpec>;
	readonly hasBacking: boolean;
}

function styleLookOf(shape: ShapedGlyph, settings: TextSettings, ZIndex: number): StyleLook {
	const { color, transparency, stroke, mark, underline, strike } = shape.style;
	const isLabel = isLabelInk(shape.ink);
	const zoom = isLabelInk(shape.ink) ? shape.ink.zoom : 1;

	const children = new Map<string, NodeSpec>();
	if (zoom > 1) children.set("Zoom", { className: "UIScale", values: { Scale: zoom } });
	if (stroke.thickness > 0 && isLabel) {
		const values = { Color: stroke.color, Thickness: stroke.thickness / zoom, LineJoinMode: JOINS[stroke.joins] };
		children.set("Stroke", { className: "UIStroke", values, fades: ["Transparency", stroke.transparency] });
	}

	const common = fontValuesOf(shape, color, settings.pixelated);
	common.Rotation = settings.rotation;
	common.ZIndex = ZIndex + INK_LAYER;
	common[paintKeysOf(shape).transparency] = transparency;
	const hasBars = mark !== undefined || underline === true || strike === true;
	const hasCopies = settings.shadowOffset !== Vector2.zero || (stroke.thickness > 0 && !isLabel);
	return { zoom, common, children: children.isEmpty() ? undefined : children, hasBacking: hasBars || hasCopies };
}

/**
 * The Instance that shows a glyph, and what lies behind it. The backing is a sibling, because a child would cover its
 * parent, and an outline would cover the glyph before.
 */
export type GlyphLook = LuaTuple<[ink: NodeSpec, backing: NodeSpec | undefined]>;

/** Returns a function that gives the look of a placed glyph, in a frame of some ZIndex. */
export function createLookFinder(settings: TextSettings, ZIndex: number): (placement: GlyphPlacement) => GlyphLook {
	const styleLooks = new Map<object, StyleLook>();
	return (placement) => {
		const { shape, x, y, width, height } = placement;
		// Small capitals have two sizes of label in one style.
		const key = isLabelInk(shape.ink) ? shape.ink : shape.style;
		let styleLook = styleLooks.get(key);
		if (!styleLook) styleLooks.set(key, (styleLook = styleLookOf(shape, settings, ZIndex)));

		const { zoom, common, children } = styleLook;
		const size = UDim2.fromOffset(math.round(width / zoom), math.round(height / zoom));
		const ink = characterOf(shape, UDim2.fromOffset(x, y), size, common, children);
		if (!styleLook.hasBacking) return $tuple(ink, undefined);

		const parts = decorationsOf(placement, settings, zoom, ZIndex);
		if (zoom > 1) parts.set("Zoom", children!.get("Zoom")!);
		const backing: NodeSpec = {
			className: "Frame",
			values: { BackgroundTransparency: 1, ZIndex },
			children: parts,
		};
		return $tuple(ink, backing);
	};
}
