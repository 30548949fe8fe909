import { GuiService, TextService, Workspace } from "@rbxts/services";
import { Trove } from "@rbxts/trove";
import { onEvent, onPropertyChanged } from "./events";
import { callOutsideCaller } from "./watchdog";

/** The largest size that the engine draws, at which its rounding to whole pixels matters least. */
const MEASURING_SIZE = 100;

/** What to find out about a font. */
export interface MeasureRequest {
	readonly graphemes: ReadonlySet<string>;
	readonly sizes: ReadonlySet<number>;
}

export interface MeasureResult {
	/** As shares of the line's height, so they hold at any size and whatever size the player prefers. */
	readonly advances: Map<string, number>;
	readonly heights: Map<number, number>;
	/** Why it stopped short. */
	problem?: string;
}

function measure(params: GetTextBoundsParams, { graphemes, sizes }: MeasureRequest, result: MeasureResult): void {
	function boundsOf(text: string, size: number): Vector2 {
		params.Text = text;
		params.Size = size;
		return TextService.GetTextBoundsAsync(params);
	}
	function shareOf(text: string): number {
		const { X, Y } = boundsOf(text, MEASURING_SIZE);
		return Y > 0 ? X / Y : 0;
	}

	// A space is measured between letters, where the engine cannot trim it.
	for (const grapheme of graphemes)
		result.advances.set(grapheme, grapheme === " " ? shareOf("n n") - shareOf("nn") : shareOf(grapheme));
	for (const size of sizes) result.heights.set(size, boundsOf("n", size).Y);
}

/** Measures in a thread of its own. If the font is loaded, `done` is called before this returns. */
export function measureFont(font: Font, request: MeasureRequest, done: (result: MeasureResult) => void): void {
	callOutsideCaller<Callback, void, thread>(task.spawn, () => {
		const params = new Instance("GetTextBoundsParams");
		params.Font = font;
		const result: MeasureResult = { advances: new Map(), heights: new Map() };
		const [measured, problem] = pcall(measure, params, request, result);
		if (!measured) result.problem = tostring(problem);
		params.Destroy();
		done(result);
	});
}

export function prefersLargerText(): boolean {
	return GuiService.PreferredTextSize !== Enum.PreferredTextSize.Medium;
}

/** The room that a frame has for text, in the pixels that its children's offsets count. */
export interface TextArea {
	/** Inside any UIPadding. */
	readonly size: Vector2;
	/** The top and the bottom together. */
	readonly paddingY: UDim;
	/** The product of the UIScales over it. */
	readonly zoom: number;
	/** The frame's, which glyphs must stay above under `ZIndexBehavior.Global`. */
	readonly zIndex: number;
	readonly gui?: LayerCollector;
	readonly screen: Vector2;
}

/** Nothing for a frame whose size is not known yet: it is scaled to nothing, or depends on a screen that it is not on. */
export function textAreaOf(frame: GuiObject): TextArea | undefined {
	let [zoom, isRelative] = [1, true];
	let gui: LayerCollector | undefined;
	for (let current: Instance | undefined = frame; current && !gui; current = current.Parent) {
		zoom *= current.FindFirstChildOfClass("UIScale")?.Scale ?? 1;
		if (current.IsA("GuiObject")) isRelative &&= current.Size.X.Scale !== 0;
		else if (current.IsA("LayerCollector")) gui = current;
	}
	if (!(zoom > 0.01) || (isRelative && !gui?.IsDescendantOf(game))) return undefined;

	const outer = frame.AbsoluteSize.div(zoom);
	const padding = frame.FindFirstChildOfClass("UIPadding");
	const paddingX = padding?.PaddingLeft.add(padding.PaddingRight) ?? new UDim();
	const paddingY = padding?.PaddingTop.add(padding.PaddingBottom) ?? new UDim();
	const inside = ({ Scale, Offset }: UDim, length: number) => math.max(length * (1 - Scale) - Offset, 0);
	const size = new Vector2(inside(paddingX, outer.X), inside(paddingY, outer.Y));
	if (!(size.Magnitude < math.huge)) return undefined;

	const viewport = !gui || gui.IsA("ScreenGui") ? Workspace.CurrentCamera?.ViewportSize : undefined;
	return { size, paddingY, zoom, zIndex: frame.ZIndex, gui, screen: viewport ?? gui?.AbsoluteSize ?? outer };
}

/**
 * Tells when a frame's text may need another layout, until the returned function is called: its size, its padding or
 * its ZIndex has changed, or it has come on screen, which need not change its size.
 */
export function watchTextFrame(frame: GuiObject, onChange: () => void): () => void {
	const trove = new Trove();
	const paddingTrove = trove.extend();

	function followPadding(): void {
		paddingTrove.clean();
		const padding = frame.FindFirstChildOfClass("UIPadding") as (UIPadding & ChangedSignal) | undefined;
		if (padding) paddingTrove.add(onEvent(padding.Changed, onChange));
	}
	function noteChild(child: Instance): void {
		if (!child.IsA("UIPadding")) return;
		followPadding();
		onChange();
	}

	followPadding();
	trove.add(onPropertyChanged(frame, "AbsoluteSize", onChange));
	trove.add(onPropertyChanged(frame, "ZIndex", onChange));
	trove.add(onEvent(frame.AncestryChanged, onChange));
	trove.add(onEvent(frame.ChildAdded, noteChild));
	trove.add(onEvent(frame.ChildRemoved, noteChild));
	return () => trove.clean();
}

/** The size of a text in one of the enum fonts, wrapped to `limit`. It does not yield. */
export function textSizeOf(text: string, size: number, font: Enum.Font, limit: Vector2): Vector2 {
	return TextService.GetTextSize(text, size, font, limit);
}
