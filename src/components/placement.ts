import { ControlPart } from "./controls";
import { defineComponent } from "./define";

/** The fields of `Follow`. */
export interface FollowData {
	readonly target: BasePart | Attachment | Vector3;
	/** A Vector3 is studs along the world's axes. A Vector2 is pixels, for an element of a ScreenGui. */
	readonly offset?: Vector3 | Vector2;
	/** Keeps an element of a ScreenGui at the edge of the screen while its target is out of view. */
	readonly clampToScreen?: boolean;
	/** A part that is visible only while the element is clamped, and is turned so that its top faces the target. */
	readonly arrow?: ControlPart;
}

/**
 * Keeps a BillboardGui, or an element of a ScreenGui, over a place in the world. If the target goes, it keeps its last
 * place.
 */
export const Follow = defineComponent<FollowData>("Follow");

/** The fields of `Beside`. */
export interface BesideData {
	/**
	 * Another element, in the same GUI or, from a ScreenGui, in any other ScreenGui. A path leads from this element's
	 * parent, so a sibling's name will do.
	 */
	readonly target: ControlPart;
	/** Where it goes if there is room. "below" by default. */
	readonly side?: "above" | "below";
	/** Pixels. 4 by default. */
	readonly gap?: number;
	/** Gives it this size in pixels, or as much as there is room for. A width of 0 is the target's. */
	readonly size?: Vector2;
}

/** Keeps an Element above or below another, and on the screen. */
export const Beside = defineComponent<BesideData>("Beside");
