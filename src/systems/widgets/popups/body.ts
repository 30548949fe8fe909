import { PopupOptions, PopupResult } from "./types";
import { Tree } from "../../../core/tree";
import { Inks } from "./skin/card";
import { Wording } from "../../text/text-resolver";
import { Runtime } from "../../runtime/runtime";

/** What a kind is made from. */
export interface KindContext {
	readonly runtime: Runtime;
	readonly options: PopupOptions;
	readonly wording: Wording;
	readonly inks: Inks;
}

/** What a kind may do to its popup. */
export interface KindHost {
	readonly card: GuiObject;
	/** Hears a button for as long as the popup is open. */
	readonly onActivate: (button: GuiObject, handler: () => void) => void;
	/** Presses the first button that does not cancel. */
	readonly confirm: () => void;
	/** While it is not ready, the buttons that confirm do nothing. */
	readonly setReady: (isReady: boolean) => void;
}

/** What one kind adds to a popup. Making one checks its text and changes nothing. */
export interface Kind {
	/** Scrolls with the content. */
	readonly exhibit?: Tree;
	/** Stays in view above the buttons. */
	readonly control?: Tree;
	/** Returns what a gamepad starts on, if that is not a button. */
	start?(host: KindHost): GuiObject | undefined;
	/** In each frame. */
	update?(): void;
	/** With true, a press that would have confirmed has been used up. */
	takesPress?(): boolean;
	answer?(): Pick<PopupResult, "text" | "rating">;
	stop?(): void;
}

/** A part of a built-in skin, which is known to be there. */
export function partOf<T extends Instance>(root: Instance, name: string): T {
	return root.FindFirstChild(name, true) as T;
}
