import { Clip, ClipDefinition } from "../core/animation/clip";
import { defineComponent } from "./define";

/** What the player used. */
export type InputDevice = "mouse" | "touch" | "keyboard" | "gamepad";

/** The clips that an interactive element plays on itself, and which input it takes. */
export interface InteractiveOptions {
	/** Plays when hover begins, and backwards when it ends. */
	readonly hoverClip?: Clip | ClipDefinition;
	/** Plays when a press begins, and backwards when it ends. */
	readonly pressClip?: Clip | ClipDefinition;
	/** Plays from its start at each activation. */
	readonly activateClip?: Clip | ClipDefinition;
	/** Keys or gamepad buttons that activate it while it is shown, wherever the selection is. */
	readonly keys?: ReadonlyArray<Enum.KeyCode>;
	/** It is hovered and pressed but never activated, and leaves presses to what holds it or lies behind it. */
	readonly passive?: boolean;
	/** It and all that is in it ignore presses until the player has had time to see it, as the built-in controls do. */
	readonly guarded?: boolean;
	/** A finger that has made a long press on it activates nothing as it lifts. */
	readonly takesLongPress?: boolean;
}

/** Has an Element, which must be a GuiObject, hovered, pressed and activated. */
export const Interactive = defineComponent<InteractiveOptions>("Interactive");

/** Published on an Interactive while the mouse or a finger is over it, or it is selected. */
export const Hovered = defineComponent<{ readonly device: InputDevice }>("Hovered");

/** Published on an Interactive while it is held down. */
export const Pressed = defineComponent<{ readonly device: InputDevice }>("Pressed");

/** Published on an Interactive that was clicked, tapped or confirmed, until the Ui's next frame. */
export const Activated = defineComponent<{ readonly device: InputDevice }>("Activated");

/**
 * Published on an Interactive that was right-clicked, or selected as the right stick was pressed, until the Ui's next
 * frame.
 */
export const SecondaryActivated = defineComponent<{ readonly device: InputDevice }>("SecondaryActivated");

/** Published on an Interactive that has been held still for half a second, until the Ui's next frame. */
export const LongPressed = defineComponent<{ readonly device: InputDevice }>("LongPressed");
