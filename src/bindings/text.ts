import { GuiService, TextService, Workspace } from "@rbxts/services";
import { Trove } from "@rbxts/trove";
import { onEvent, onPropertyChanged, watchPadding } from "./events";

/** A font's measures at one size, in pixels. */
export interface MeasureResult {
	readonly advances: Map<string, number>;
	height?: number;
	/** Why it stopped short. */
	problem?: string;
}

function measure(params: GetTextBoundsParams, graphemes: ReadonlySet<string>, result: MeasureResult): void {
	function boundsOf(text: string): Vector2 {
		params.Text = text;
		return TextService.GetTextBoundsAsync(params);
	}

	result.height = boundsOf("n").Y;
	// A space is measured between letters, where the engine cannot trim it.
	for (const grapheme of graphemes)
		result.advances.set(grapheme, grapheme === " " ? boundsOf("n n").X - boundsOf("nn").X : boundsOf(grapheme).X);
}

/** Measures in a thread of its own. If the font is loaded, `done` is called before this returns. */
export function measureFont(
	font: Font,
	textSize: number,
	graphemes: ReadonlySet<string>,
	done: (result: MeasureResult) => void,
): void {
	task.spawn(() => {
		const params = new Instance("GetTextBoundsParams");
		params.Font = font;
		params.Size = textSize;
		const result: MeasureResult = { advances: new Map() };
		const [measured, problem] = pcall(measure, params, graphemes, result);
		if (!measured) result.problem = tostring(problem);
		params.Destroy();
		done(result);
	});
}

export function preferredTextSize(): Enum.PreferredTextSize {
	return GuiService.PreferredTextSize;
}

/** The room that a frame has for text, in the pixels that its children's offsets count. */
export interface TextArea {
	/** Inside any scroll bar, inset border and UIPadding. */
	readonly size: Vector2;
	/** How much of the canvas a scroll bar on the left covers. */
	readonly left: number;
	/** The padding and the border at the top and the bottom together. */
	readonly paddingY: UDim;
	/** The product of the UIScales over it. */
	readonly zoom: number;
	/** The frame's, which glyphs must stay above under `ZIndexBehavior.Global`. */
	readonly zIndex: number;
	readonly gui?: LayerCollector;
	readonly screen: Vector2;
}

/** How much of a border lies inside its frame. */
const BORDER_SHARES = { Outline: 0, Middle: 0.5, Inset: 1 };

/**
 * The part of a ScrollingFrame that its bars leave to its canvas, and how much of the canvas is covered at the left.
 */
function windowOf(frame: ScrollingFrame, zoom: number): LuaTuple<[size: Vector2, left: number]> {
	const [outer, window] = [frame.AbsoluteSize.div(zoom), frame.AbsoluteWindowSize.div(zoom)];
	const bar = outer.X - window.X;
	const mode = frame.VerticalScrollBarInset.Name;
	const inset = mode === "Always" || (mode === "ScrollBar" && bar > 0) ? frame.ScrollBarThickness : 0;
	const left = frame.VerticalScrollBarPosition === Enum.VerticalScrollBarPosition.Left ? math.max(bar - inset, 0) : 0;
	return $tuple(new Vector2(outer.X - math.max(bar, inset), window.Y), left);
}

/**
 * Nothing for a frame whose size is not known yet: it is scaled to nothing, or depends on a screen that it is not on.
 */
export function textAreaOf(frame: GuiObject): TextArea | undefined {
	let [zoom, isRelative] = [1, true];
	let gui: LayerCollector | undefined;
	for (let current: Instance | undefined = frame; current && !gui; current = current.Parent) {
		zoom *= current.FindFirstChildOfClass("UIScale")?.Scale ?? 1;
		if (current.IsA("GuiObject")) isRelative &&= current.Size.X.Scale !== 0;
		else if (current.IsA("LayerCollector")) gui = current;
	}
	if (!(zoom > 0.01) || (isRelative && !gui?.IsDescendantOf(game))) return undefined;

	let [outer, left] = [frame.AbsoluteSize.div(zoom), 0];
	if (frame.IsA("ScrollingFrame")) [outer, left] = windowOf(frame, zoom);
	const borders = 2 * BORDER_SHARES[frame.BorderMode.Name] * frame.BorderSizePixel;
	const withBorders = ({ Scale, Offset }: UDim) => new UDim(Scale, Offset + math.ceil(borders * (1 - Scale)));
	const padding = frame.FindFirstChildOfClass("UIPadding");
	const paddingX = withBorders(padding?.PaddingLeft.add(padding.PaddingRight) ?? new UDim());
	const paddingY = withBorders(padding?.PaddingTop.add(padding.PaddingBottom) ?? new UDim());
	const inside = ({ Scale, Offset }: UDim, length: number) => math.max(length * (1 - Scale) - Offset, 0);
	const size = new Vector2(inside(paddingX, outer.X), inside(paddingY, outer.Y));
	if (!(size.Magnitude < math.huge)) return undefined;

	const viewport = !gui || gui.IsA("ScreenGui") ? Workspace.CurrentCamera?.ViewportSize : undefined;
	return { size, left, paddingY, zoom, zIndex: frame.ZIndex, gui, screen: viewport ?? gui?.AbsoluteSize ?? outer };
}

const AREA_PROPERTIES = ["AbsoluteSize", "BorderMode", "BorderSizePixel", "ZIndex"] as const;
const WINDOW_PROPERTIES = ["AbsoluteWindowSize", "VerticalScrollBarInset", "VerticalScrollBarPosition"] as const;

/**
 * Calls `onChange` when a frame's `TextArea` may have changed, until the returned function is called. Coming on screen
 * counts, since that need not change its size.
 */
export function watchTextFrame(frame: GuiObject, onChange: () => void): () => void {
	const trove = new Trove();
	watchPadding(frame, trove, onChange);
	for (const property of AREA_PROPERTIES) trove.add(onPropertyChanged(frame, property, onChange));
	if (frame.IsA("ScrollingFrame"))
		for (const property of WINDOW_PROPERTIES) trove.add(onPropertyChanged(frame, property, onChange));
	trove.add(onEvent(frame.AncestryChanged, onChange));

	return () => trove.clean();
}

/** The size of a text in one of the enum fonts, wrapped to `limit`. It does not yield. */
export function textSizeOf(text: string, size: number, font: Enum.Font, limit: Vector2): Vector2 {
	return TextService.GetTextSize(text, size, font, limit);
}
