import { AnyEntity } from "@rbxts/matter";
import { defineComponent } from "./define";

/** The fields of `Draggable`. */
export interface DraggableData {
	readonly disabled?: boolean;
	/** How A or Enter picks it up. With "hold" a short press still activates it. "press" by default. */
	readonly pickUp?: "press" | "hold";
}

/** Lets the player drag an Element. It stays where it is while a copy moves; what a drop does is up to the game. */
export const Draggable = defineComponent<DraggableData>("Draggable");

/** The fields of `DropTarget`. */
export interface DropTargetData {
	readonly disabled?: boolean;
	/** Whether it takes a dragged entity. It must not yield. By default it takes any. */
	readonly accepts?: (item: AnyEntity) => boolean;
}

/** Lets the player drop a `Draggable` on an Element. */
export const DropTarget = defineComponent<DropTargetData>("DropTarget");

/**
 * Published on a `Draggable` while it is dragged. `position` is the pointer's, or the middle of the selected object.
 */
export const Dragging = defineComponent<{ readonly position: Vector2; readonly over?: AnyEntity }>("Dragging");

/** Published on a `Draggable` that was dropped on a `DropTarget`, until the Ui's next frame. */
export const Dropped = defineComponent<{ readonly target: AnyEntity }>("Dropped");
