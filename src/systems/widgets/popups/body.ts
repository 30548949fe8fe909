import { PopupOptions, PopupResult } from "../../../components/popups";
import { Tree } from "../../../core/tree";
import { Runtime } from "../../runtime/runtime";
import { TextResolver } from "../../text/text-resolver";
import { TextColors } from "./skin/card";

/** What the body of a popup is made from. */
export interface BodyContext {
	readonly runtime: Runtime;
	readonly options: PopupOptions;
	readonly resolver: TextResolver;
	readonly textColors: TextColors;
}

/** What a body may do to its popup. */
export interface BodyHost {
	readonly card: GuiObject;
	/** Hears a button for as long as the popup is open. */
	readonly onActivate: (button: GuiObject, handler: () => void) => void;
	/** Presses the first button that does not cancel. */
	readonly confirm: () => void;
	/** While it is not ready, the buttons that confirm do nothing. */
	readonly setReady: (isReady: boolean) => void;
}

/** What one kind adds to a popup. Making one checks its text and changes nothing. */
export interface PopupBody {
	/** Scrolls with the content. */
	readonly illustration?: Tree;
	/** Stays in view above the buttons. */
	readonly control?: Tree;
	/** Returns what the gamepad and the arrow keys start on, if that is not a button. */
	start?(host: BodyHost): GuiObject | undefined;
	/** Takes new options, which leave its own Instances as they are. */
	setOptions?(options: PopupOptions): void;
	/** Runs in each frame. */
	update?(): void;
	/** Returns true if the body uses the press itself, so that it does not confirm the popup. */
	takesPress?(): boolean;
	answer?(): Pick<PopupResult, "text" | "rating">;
	stop?(): void;
}

/** A part of a built-in skin, which is known to be there. */
export function partOf<T extends Instance>(root: Instance, name: string): T {
	return root.FindFirstChild(name, true) as T;
}
