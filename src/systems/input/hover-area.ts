import { boxOf } from "../../bindings/geometry";
import { isReachableAt, scrollersAbove, stopsHover } from "../../bindings/input/targets";
import { isSame } from "../../core/equality";
import { boundsOf, containsPoint, Shape } from "../../core/geometry/shape";

/** An element that has not moved for this long has finished reacting to its hover. */
const REST_SECONDS = 0.3;
/** How far clear of its first place a hover may move an element. */
const MARGIN_PIXELS = 16;

/**
 * Where an element was when its hover began. A pointer there keeps hovering it, since otherwise a lift or a tilt would
 * take it from under the pointer, end the hover, and bring it back, over and over.
 */
export class HoverArea {
	private readonly first: Shape;
	private readonly canvases = new Map<ScrollingFrame, Vector2>();
	/** The object behind it, if any, that was sinking all input when the hover began. */
	private readonly backdrop?: GuiObject;
	private latest: Shape;

	constructor(
		private readonly instance: GuiObject,
		hits: ReadonlyArray<GuiObject>,
		private movedAt: number,
	) {
		this.first = this.latest = boxOf(instance);
		this.backdrop = hits.find((hit) => hit !== instance && stopsHover(hit) && !instance.IsAncestorOf(hit));
		for (const scroller of scrollersAbove(instance)) this.canvases.set(scroller, scroller.CanvasPosition);
	}

	/** Call it in each frame. Returns false once something other than the hover has moved the element. */
	update(now: number): boolean {
		const box = boxOf(this.instance);
		if (isSame(box, this.latest)) return true;

		const hadRested = now - this.movedAt > REST_SECONDS;
		[this.latest, this.movedAt] = [box, now];
		for (const [scroller, position] of this.canvases) if (scroller.CanvasPosition !== position) return false;
		const [left, top, right, bottom] = boundsOf(box);
		const [firstLeft, firstTop, firstRight, firstBottom] = boundsOf(this.first);
		const gap = math.max(left - firstRight, firstLeft - right, top - firstBottom, firstTop - bottom);
		return !hadRested && gap <= MARGIN_PIXELS;
	}

	contains(x: number, y: number, hits: ReadonlyArray<GuiObject>): boolean {
		const sink = hits.find(stopsHover);
		const isCovered = sink !== undefined && sink !== this.backdrop;
		return !isCovered && containsPoint(this.first, x, y) && isReachableAt(this.instance, x, y);
	}
}
