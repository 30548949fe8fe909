import { boxOf } from "../bindings/geometry";
import { isText, TextObject } from "../bindings/ui-classes";
import { boundsOf, Shape } from "../core/geometry/shape";
import { GLYPHS_TAG } from "../core/glyph-tag";
import { DrawLayer, LayerIndex } from "./layer-index";

/** A visible element, and where it comes in the order of drawing. */
export interface DrawnElement extends DrawLayer {
	readonly object: GuiObject;
	readonly box: Shape;
	/** The boxes that clip it on its surface. */
	readonly clips: ReadonlyArray<Shape>;
	readonly gradient?: UIGradient;
	readonly surface: DrawSurface;
	/** For a ScrollingFrame or a CanvasGroup: what is drawn in it. */
	inside?: DrawSurface;
	/** Its index in `surface.layers`, or where it would be. */
	depth: number;
}

/** The screen, or the inside of a ScrollingFrame or a CanvasGroup, which moves or fades as one. */
export interface DrawSurface {
	readonly owner?: DrawnElement;
	/** The elements that can be behind text, from back to front. */
	readonly layers: DrawnElement[];
	/** Made when it is first searched, by when all its layers are in. */
	index?: LayerIndex<DrawnElement>;
}

/** The frame of the text block that an Instance helps to draw, if any. Its findings belong to that frame. */
export function blockOf(instance: Instance): Instance | undefined {
	let holder = instance.Parent;
	while (holder && !holder.HasTag(GLYPHS_TAG)) holder = holder.Parent;
	return holder?.Parent;
}

/** The text that an element shows, which for an empty TextBox is its placeholder. */
function shownText(object: TextObject): string {
	return object.IsA("TextBox") && object.Text === "" ? object.PlaceholderText : object.ContentText;
}

export function showsText(object: Instance): object is TextObject {
	return isText(object) && object.TextTransparency < 1 && shownText(object).find("%S")[0] !== undefined;
}

/** The transparency of the image, video or 3D view that an element shows: 1 if it has none. */
export function pictureTransparency(object: GuiObject): number {
	if (object.IsA("ImageLabel") || object.IsA("ImageButton"))
		return object.Image === "" ? 1 : object.ImageTransparency;
	if (object.IsA("ViewportFrame")) return object.ImageTransparency;
	return object.IsA("VideoFrame") ? 0 : 1;
}

export function hasFill(object: GuiObject): boolean {
	return object.BackgroundTransparency < 1 || pictureTransparency(object) < 1;
}

export function supportsGradient(object: Instance): boolean {
	return object.IsA("GuiObject") && !object.IsA("ScrollingFrame") && !object.IsA("TextBox");
}

function gradientOf(object: GuiObject): UIGradient | undefined {
	if (!supportsGradient(object)) return undefined;
	return object.GetChildren().find((child): child is UIGradient => child.IsA("UIGradient") && child.Enabled);
}

/** Sorts by rank, and keeps the order of those that tie. */
function ranked<T extends defined>(items: T[], rankOf: (item: T) => number): T[] {
	const entries = items.map((item, index) => ({ item, index, rank: rankOf(item) }));
	return entries.sort((a, b) => (a.rank === b.rank ? a.index < b.index : a.rank < b.rank)).map(({ item }) => item);
}

/** Lists one GUI's visible elements, and adds those that draw something to their surface's layers. */
function draw(gui: Instance, screen: DrawSurface, isShown: (object: GuiObject) => boolean): DrawnElement[] {
	const isGlobal = gui.IsA("LayerCollector") && gui.ZIndexBehavior === Enum.ZIndexBehavior.Global;
	const elements: DrawnElement[] = [];

	function visit(instance: Instance, surface: DrawSurface, clips: ReadonlyArray<Shape>): void {
		if (instance.IsA("GuiObject")) {
			if (!isShown(instance)) return;
			const box = boxOf(instance);
			const [left, top, right, bottom] = boundsOf(box);
			const drawn: DrawnElement = {
				object: instance,
				box,
				left,
				top,
				right,
				bottom,
				clips,
				gradient: gradientOf(instance),
				surface,
				depth: 0,
			};
			elements.push(drawn);
			if (instance.IsA("ScrollingFrame") || instance.IsA("CanvasGroup")) {
				drawn.inside = { owner: drawn, layers: [] };
				[surface, clips] = [drawn.inside, []];
			} else if (instance.ClipsDescendants && instance.AbsoluteRotation === 0) {
				clips = [...clips, box];
			}
		}
		let children = instance.GetChildren().filter((child) => !child.IsA("LayerCollector") && !child.IsA("UIBase"));
		if (!isGlobal) children = ranked(children, (child) => (child.IsA("GuiObject") ? child.ZIndex : 1));
		for (const child of children) visit(child, surface, clips);
	}
	visit(gui, screen, []);

	for (const drawn of isGlobal ? ranked(elements, ({ object }) => object.ZIndex) : elements) {
		drawn.depth = drawn.surface.layers.size();
		if (drawn.inside || hasFill(drawn.object)) drawn.surface.layers.push(drawn);
	}
	return elements;
}

/** The GUIs on the same screen as `gui`, from the back up to the frontmost one that is audited. */
function guisWith(gui: Instance, audited: ReadonlySet<Instance>): Instance[] {
	if (!gui.IsA("ScreenGui") || !gui.Parent) return [gui];
	const screens = gui.Parent.GetChildren().filter(
		(child): child is ScreenGui => child.IsA("ScreenGui") && (child.Enabled || child === gui),
	);
	const ordered = ranked(screens, (screen) => screen.DisplayOrder);
	while (!audited.has(ordered[ordered.size() - 1])) ordered.pop();
	return ordered;
}

/** The visible elements under a root, parents first. The root counts as visible, since it was asked for. */
export function drawnUnder(root: Instance): DrawnElement[] {
	const own = root.IsA("LayerCollector") ? root : root.FindFirstAncestorWhichIsA("LayerCollector");
	const inner = root.GetDescendants().filter((each) => each.IsA("LayerCollector") && each.Enabled);
	const isShown = (object: GuiObject) => object.Visible || object === root || object.IsAncestorOf(root);

	const guis = [own ?? root, ...inner];
	const audited = new Set(guis);
	const drawings = new Map<Instance, DrawnElement[]>();
	const elements: DrawnElement[] = [];
	for (const gui of guis) {
		if (!drawings.has(gui)) {
			const screen: DrawSurface = { layers: [] };
			for (const each of guisWith(gui, audited)) drawings.set(each, draw(each, screen, isShown));
		}
		for (const drawn of drawings.get(gui)!) {
			if (drawn.object === root || drawn.object.IsDescendantOf(root)) elements.push(drawn);
		}
	}
	return elements;
}
