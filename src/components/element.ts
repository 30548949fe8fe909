import { AnyEntity, Component } from "@rbxts/matter";
import { Tree, TreeProperties, ValuesFor } from "../core/tree";
import { ComponentOf, defineComponent } from "./define";

/** The fields of `Element`: give `instance` or `tree`. */
export interface ElementData {
	/** An Instance to adopt. It gets its own values back, and stays alive, when the Element goes. */
	readonly instance?: Instance;
	/**
	 * A tree to build, or JSON text of one. It is destroyed when the Element goes, and updated in place if it has a
	 * `key`.
	 */
	readonly tree?: Tree | string;
	/** Where a built tree goes. By default, the Ui's own ScreenGui, or PlayerGui for a ScreenGui. */
	readonly parent?: Instance | AnyEntity;
}

/** Makes an entity a UI element. */
export const Element = defineComponent<ElementData>("Element");

/**
 * Published on an Element that was built from a tree, and on a notification, subtitle, talk or popup that is on screen.
 */
export const Built = defineComponent<{ readonly instance: Instance }>("Built");

/** Values by property name. Those of frames, labels and buttons are typed. */
export type PropertyValues = Partial<WritableInstanceProperties<TextButton>> & { readonly [property: string]: unknown };

/**
 * `Properties` takes written values too. Given a class, as in `Properties<TextLabel>({ ... })`, it refuses unknown
 * names.
 */
export interface CheckedProperties {
	<T extends Instance = never>(
		values: [T] extends [never] ? TreeProperties<TextButton> & Readonly<Record<string, unknown>> : ValuesFor<T>,
	): Component<PropertyValues>;
}

/** An Element's base values, which tracks blend over. A property that is taken out gets its own value back. */
export const Properties = defineComponent<PropertyValues>("Properties") as CheckedProperties &
	ComponentOf<PropertyValues>;

/** Published on an entity whose component was refused, until that is mended or removed. `component` is its name. */
export const Invalid = defineComponent<{ readonly component: string; readonly message: string }>("Invalid");
