import { AnyEntity } from "@rbxts/matter";
import { Tree } from "../core/tree";
import { defineComponent } from "./define";

/**
 * A part of a control: a GuiObject, an entity with an Element, or a path from the control's own, as in "Track/Knob".
 */
export type ControlPart = GuiObject | AnyEntity | string;

/** What every control takes. */
export interface ControlData<Value> {
	readonly value?: Value;
	/** It ignores the player, and its Element is neither `Interactable` nor `Selectable`. */
	readonly disabled?: boolean;
}

/** The fields of `Toggle`. `value` is false by default. */
export interface ToggleData extends ControlData<boolean> {
	/** Slides to the right of its parent while it is on. By default, the descendant named Knob, if there is one. */
	readonly knob?: ControlPart;
	/** Visible while it is on. By default, the descendant named Mark, if there is one. */
	readonly mark?: ControlPart;
}

/** Makes an Element a switch, which each activation flips. It has the tag On while it is on. */
export const Toggle = defineComponent<ToggleData>("Toggle");

/** A choice of one among several texts. `value` is the first option by default. */
export interface ChoiceData<Option extends string = string> extends ControlData<Option> {
	readonly options: ReadonlyArray<Option>;
}

/** The fields of `Tabs`. */
export interface TabsData<Option extends string = string> extends ChoiceData<Option> {
	/** For each option, what is visible only while it is chosen. */
	readonly pages?: Readonly<Record<string, ControlPart>>;
}

/**
 * Makes an Element a row of tabs. Its children that are named after the options are the buttons; without any, they are
 * built.
 */
export const Tabs = defineComponent<TabsData>("Tabs");

/** The fields of `Dropdown`. */
export interface DropdownData<Option extends string = string> extends ChoiceData<Option> {
	/** Shows the value. By default, the descendant named Value, or else the Element itself if it has text. */
	readonly label?: ControlPart;
	/** The tree of an option's row, in place of the default. Its root must be `Selectable`, as buttons are. */
	readonly render?: (option: Option, isChosen: boolean) => Tree;
	/** Pixels. 44 by default. */
	readonly rowHeight?: number;
}

/** Makes an Element a button that opens a list of options. */
export const Dropdown = defineComponent<DropdownData>("Dropdown");

/** On a `Dropdown` while its list is open. A game may insert and remove it too. */
export const DropdownOpen = defineComponent<object>("DropdownOpen");

/** The fields of `TextField`. `value` is empty by default. */
export interface TextFieldData extends ControlData<string> {
	/** Shown while it is empty. */
	readonly placeholder?: string;
	/** In graphemes, so that an emoji or an accented letter counts as one. */
	readonly maxLength?: number;
	/** By default, the Element itself if it is a TextBox, or else the descendant named Box. */
	readonly box?: ControlPart;
}

/** Makes an Element a field whose `value` is what the player types. */
export const TextField = defineComponent<TextFieldData>("TextField");

/** On a `TextField` while the player is typing in it. */
export const Editing = defineComponent<object>("Editing");

/** The fields of `ProgressBar`. `value` is 0 by default, and is brought between 0 and 1. */
export interface ProgressBarData extends ControlData<number> {
	/**
	 * Its width is the value's share of its parent. By default, the descendant named Fill; without one, it is built.
	 */
	readonly fill?: ControlPart;
	/** Shows the value as a percentage. By default, the descendant named Value, if there is one. */
	readonly label?: ControlPart;
}

/** Makes an Element a bar that glides to each new value. */
export const ProgressBar = defineComponent<ProgressBarData>("ProgressBar");

/** The fields of `Tooltip`. */
export interface TooltipData {
	/** Markup. An empty text shows nothing. */
	readonly text: string;
	/** Seconds of hover or selection before it shows. 0.4 by default. */
	readonly delay?: number;
	readonly disabled?: boolean;
	/** The tree to show in place of the default. Its label named Text is given the text. */
	readonly tree?: Tree;
}

/** Shows a text beside an Element that is hovered, selected, or held by a finger. */
export const Tooltip = defineComponent<TooltipData>("Tooltip");

/** On a `Tooltip` while it shows. */
export const TooltipShown = defineComponent<object>("TooltipShown");
