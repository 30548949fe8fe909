import { Clip, ClipDefinition } from "../core/animation/clip";
import { defineComponent } from "./define";

/** What the player used. */
export type InputDevice = "mouse" | "touch" | "keyboard" | "gamepad";

/** The clips that an interactive element plays on itself. */
export interface InteractiveOptions {
	/** Plays when hover begins, and backwards when it ends. */
	readonly hoverClip?: Clip | ClipDefinition;
	/** Plays when a press begins, and backwards when it ends. */
	readonly pressClip?: Clip | ClipDefinition;
	/** Plays from its start at each activation. */
	readonly activateClip?: Clip | ClipDefinition;
}

/** Has an Element, which must be a GuiObject, hovered, pressed and activated. */
export const Interactive = defineComponent<InteractiveOptions>("Interactive");

/** Published on an Interactive while the mouse or a finger is over it, or it is selected. */
export const Hovered = defineComponent<{ readonly device: InputDevice }>("Hovered");

/** Published on an Interactive while it is held down. */
export const Pressed = defineComponent<{ readonly device: InputDevice }>("Pressed");

/** Published on an Interactive that was clicked, tapped or confirmed, until the Ui's next frame. */
export const Activated = defineComponent<{ readonly device: InputDevice }>("Activated");
