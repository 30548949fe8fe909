import { themed } from "../../../core/theme";
import { Tree, TreeProperties } from "../../../core/tree";
import { TreeColor } from "./skin-colors";

// What the skins of the built-in widgets are put together from.

/** The least that a finger can hit. */
export const TOUCH_SIZE = 44;
export const ROUND = 1_000;
/** Pixels for three lines of the largest text that a player can prefer. */
const FEW_LINES = 120;

export const CENTRED = { AnchorPoint: new Vector2(0.5, 0.5), Position: UDim2.fromScale(0.5, 0.5) };
/** As wide as its parent, and as high as what it holds. */
export const BLOCK = { Size: UDim2.fromScale(1, 0), AutomaticSize: Enum.AutomaticSize.Y };
export const FILL = { Size: UDim2.fromScale(1, 1) };
export const SURFACE = {
	BackgroundColor3: themed("surface"),
	BackgroundTransparency: themed("surfaceTransparency"),
	BorderSizePixel: 0,
};

export function screenGui(name: string, insets: Enum.ScreenInsets, children: Tree[]): Tree {
	const properties = { ResetOnSpawn: false, ScreenInsets: insets, ZIndexBehavior: Enum.ZIndexBehavior.Sibling };
	return { className: "ScreenGui", name, properties, children };
}

/** A frame that draws nothing. */
export function group(name: string, properties: TreeProperties<Frame>, children: Tree[] = []): Tree {
	return { className: "Frame", name, properties: { BackgroundTransparency: 1, ...properties }, children };
}

export function shape(name: string, color: TreeColor, properties: TreeProperties<Frame>, children: Tree[] = []): Tree {
	const filled = { BackgroundColor3: color, BorderSizePixel: 0, ...properties };
	return { className: "Frame", name, properties: filled, children };
}

export function label(name: string, properties: TreeProperties<TextLabel>, children: Tree[] = []): Tree {
	const defaults = {
		...BLOCK,
		BackgroundTransparency: 1,
		FontFace: themed("font"),
		RichText: true,
		Text: "",
		TextColor3: themed("text"),
		TextSize: 20,
		TextWrapped: true,
	};
	return { className: "TextLabel", name, properties: { ...defaults, ...properties }, children };
}

export function picture(name: string, properties: TreeProperties<ImageLabel>, children: Tree[] = []): Tree {
	const defaults = { BackgroundTransparency: 1, BorderSizePixel: 0, ScaleType: Enum.ScaleType.Fit };
	return { className: "ImageLabel", name, properties: { ...defaults, ...properties }, children };
}

/** It grows with what it holds, and scrolls past the height that the runtime gives its `Limit`. */
export function scroller(name: string, properties: TreeProperties<ScrollingFrame>, children: Tree[]): Tree {
	const defaults = {
		...BLOCK,
		AutomaticCanvasSize: Enum.AutomaticSize.Y,
		BackgroundTransparency: 1,
		BorderSizePixel: 0,
		CanvasSize: new UDim2(),
		ScrollBarImageColor3: themed("mutedText"),
		ScrollBarThickness: 4,
		ScrollingDirection: Enum.ScrollingDirection.Y,
		Selectable: false,
		VerticalScrollBarInset: Enum.ScrollBarInset.ScrollBar,
	};
	return {
		className: "ScrollingFrame",
		name,
		properties: { ...defaults, ...properties },
		children: [{ className: "UISizeConstraint", name: "Limit" }, ...children],
	};
}

export function column(gap: number, properties: TreeProperties<UIListLayout> = {}): Tree {
	const defaults = {
		HorizontalAlignment: Enum.HorizontalAlignment.Center,
		Padding: new UDim(0, gap),
		SortOrder: Enum.SortOrder.LayoutOrder,
	};
	return { className: "UIListLayout", properties: { ...defaults, ...properties } };
}

export function row(gap: number, properties: TreeProperties<UIListLayout> = {}): Tree {
	return column(gap, { FillDirection: Enum.FillDirection.Horizontal, ...properties });
}

export function flex(mode: Enum.UIFlexMode): Tree {
	return { className: "UIFlexItem", properties: { FlexMode: mode } };
}

export function padding(x: number, y: number, properties: TreeProperties<UIPadding> = {}): Tree {
	const [across, down] = [x === 0 ? undefined : new UDim(0, x), y === 0 ? undefined : new UDim(0, y)];
	const sides = { PaddingLeft: across, PaddingRight: across, PaddingTop: down, PaddingBottom: down };
	return { className: "UIPadding", properties: { ...sides, ...properties } };
}

export function corner(radius: number): Tree {
	return { className: "UICorner", properties: { CornerRadius: new UDim(0, radius) } };
}

export function outline(color: TreeColor = themed("outline"), thickness?: number): Tree {
	const properties = {
		ApplyStrokeMode: Enum.ApplyStrokeMode.Border,
		Color: color,
		LineJoinMode: Enum.LineJoinMode.Miter,
		Thickness: thickness,
	};
	return { className: "UIStroke", properties };
}

export function maxWidth(width: number): Tree {
	return { className: "UISizeConstraint", properties: { MaxSize: new Vector2(width, math.huge) } };
}

/**
 * For a label outside any scroller, such as a name, which line breaks in a variable could make as tall as they like.
 */
export function fewLines(width = math.huge): Tree {
	return { className: "UISizeConstraint", properties: { MaxSize: new Vector2(width, FEW_LINES) } };
}

/** What a bounce or a pulse animates. */
export const ZOOM: Tree = { className: "UIScale", name: "Zoom" };

/** Has a picture make room for the text on a phone that is held sideways. */
export const SHRINKS: Tree = { className: "UIScale", name: "Shrink" };

/** The parts that are there, in order, each with its place in a list. */
export function inOrder(...parts: Array<Tree | false>): Tree[] {
	return parts
		.filter((part): part is Tree => part !== false)
		.map((part, index) => ({ ...part, properties: { ...part.properties, LayoutOrder: index } }) as Tree);
}

/** As `inOrder`, with the layout that lists the parts. A lone label fills its holder, and needs none. */
export function listed(layout: Tree, ...parts: Array<Tree | false>): Tree[] {
	const trees = inOrder(...parts);
	if (trees.size() > 1 || trees.some(({ className }) => className !== "TextLabel")) trees.unshift(layout);
	return trees;
}
