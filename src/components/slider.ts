import { AnyEntity } from "@rbxts/matter";
import { defineComponent } from "./define";

/** The values that a slider can take, and how they are spread along its track. */
export interface SliderLimits {
	/** 0 by default. */
	readonly min?: number;
	/** 1 by default. */
	readonly max?: number;
	/** Values are `min` plus whole steps, or `max`. With 0, the default, they are continuous. */
	readonly step?: number;
	/** "linear" by default. A logarithmic range may not reach zero. */
	readonly scale?: "linear" | "logarithmic";
}

/** A part of a slider: a GuiObject, an entity with an Element, or a path from the slider's own, as in "Track/Thumb". */
export type SliderPart = GuiObject | AnyEntity | string;

/** How a slider behaves, whatever it looks like. */
export interface SliderSettings extends SliderLimits {
	/** `min` by default. It is brought to the nearest value that the slider can take. */
	readonly value?: number;
	/** Makes it a range, from `value` up to this, with two thumbs. */
	readonly upperValue?: number;
	/** A vertical slider has `min` at the bottom. */
	readonly vertical?: boolean;
	/** Puts `min` at the other end. */
	readonly reversed?: boolean;
	/** How the label shows a value: a pattern for `string.format`, as in "%.0f°", or a function. */
	readonly format?: string | ((value: number) => string);
	/** It ignores the player, and `Interactable` is turned off on its track. */
	readonly disabled?: boolean;
}

/** The fields of `Slider`. Every part may be left out. */
export interface SliderData extends SliderSettings {
	/** What is pressed and selected. By default, the entity's own Element. */
	readonly track?: SliderPart;
	/** A child of the track. */
	readonly thumb?: SliderPart;
	/** A child of the track, for `upperValue`. */
	readonly upperThumb?: SliderPart;
	/** Stretched across its parent: from `min` to the value, or between the two values of a range. */
	readonly fill?: SliderPart;
	/** A TextLabel, a TextButton or a TextBox. */
	readonly label?: SliderPart;
}

/** Makes an Element a slider. `value` and `upperValue` follow the player, and a patch of any field acts in place. */
export const Slider = defineComponent<SliderData>("Slider");
