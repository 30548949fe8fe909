import { AnyEntity, Component } from "@rbxts/matter";
import { Clip, ClipDefinition } from "../core/animation/clip";
import { Tree } from "../core/tree";
import { SpringOptions } from "./animation";
import { ComponentOf, defineComponent } from "./define";

/** The fields of `Presence`. */
export interface PresenceData {
	/** Plays on the element as it appears. */
	readonly enter?: Clip | ClipDefinition;
	/** Plays when the element goes. The element stays until the clip ends, and takes no input meanwhile. */
	readonly exit?: Clip | ClipDefinition;
}

/** Animates an Element's arrival and its departure, whether by a despawn or by a node that a tree has dropped. */
export const Presence = defineComponent<PresenceData>("Presence");

/** The fields of `Layout`. Lengths are pixels. */
export interface LayoutData {
	/** "column" by default. A grid fills its rows from the left, and wraps at the element's width. */
	readonly kind?: "row" | "column" | "grid";
	/** The space between two children. 0 by default. */
	readonly gap?: number;
	/** Every child is given this size. Without it they keep their own, and a grid's cells fit the largest. */
	readonly cellSize?: Vector2;
	/** Where the children are across a row or a column, or where a grid is across the width. "start" by default. */
	readonly align?: "start" | "center" | "end";
	/** How children glide to new places. With false they jump. */
	readonly spring?: boolean | Pick<SpringOptions, "frequency" | "dampingRatio">;
}

/**
 * Places an Element's children, in the order of its tree or else by LayoutOrder, and sizes a ScrollingFrame's canvas.
 */
export const Layout = defineComponent<LayoutData>("Layout");

/** The fields of `List`. */
export interface ListData<Item = unknown> extends LayoutData {
	readonly items: ReadonlyArray<Item>;
	/** A name for an item that no other has, and that stays the same as the item changes or moves. */
	readonly keyOf: (item: Item) => string | number;
	/** The tree of an item's cell. It runs when the cell comes into view, and again only if the item changes. */
	readonly render: (item: Item) => Tree;
	/** The key of the item that is in the middle of the view when the list first shows. */
	readonly startAt?: string | number;
	/** In a column a width of 0 fills the frame, and so does a height of 0 in a row. */
	readonly cellSize: Vector2;
}

/** `List` infers the type of its items. */
export type ListComponent = <Item>(data: ListData<Item>) => Component<ListData>;

/** A `Layout` in a ScrollingFrame that builds only the cells in view. */
export const List = defineComponent<ListData>("List") as ListComponent & ComponentOf<ListData>;

/** The fields of `Counter`. */
export interface CounterData {
	readonly value: number;
	/** A pattern for `string.format`, as in "%d coins", or a function. */
	readonly format?: string | ((value: number) => string);
	/** Seconds that it takes to reach a new value. 0.5 by default. */
	readonly duration?: number;
}

/**
 * Has a label's number count to `value`. It shows its first value at once, and counts between whole values in whole
 * steps.
 */
export const Counter = defineComponent<CounterData>("Counter");

/** Asks the Ui to despawn this entity once another is gone. */
export const DespawnWith = defineComponent<{ readonly entity: AnyEntity }>("DespawnWith");

/** Asks the Ui to despawn this entity some seconds after the component was first inserted. */
export const DespawnAfter = defineComponent<{ readonly seconds: number }>("DespawnAfter");
