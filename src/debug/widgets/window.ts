import Plasma from "@rbxts/plasma";
import { Session, WindowName } from "../session";
import { gui, listLayout } from "./gui";

/** The width inside a docked window. With its chrome it fits a phone. */
export const COLUMN_WIDTH = 300;
/** The pixels that Plasma's title bar and margins add to a window's contents. */
export const WINDOW_CHROME = new Vector2(40, 65);

const MIN_HEIGHT = 80;

export interface WindowOptions {
	readonly name: WindowName;
	readonly title: string;
	readonly width?: number;
	/** Taller contents scroll, as they do if the screen is too low. */
	readonly maxHeight?: number;
}

/** A Plasma window around one column. Its close button takes it off the session's windows. */
export function window(session: Session, options: WindowOptions, children: () => void): void {
	const { name, title, width = COLUMN_WIDTH, maxHeight = math.huge } = options;
	const height = math.clamp(session.dockHeight - WINDOW_CHROME.Y, MIN_HEIGHT, maxHeight);
	const look = { title, closable: true, maxSize: new Vector2(width, height) };
	const handle = Plasma.window(look, () => {
		// Active, so that a click between two controls does not reach the game.
		const column = { Size: UDim2.fromOffset(width, 0), AutomaticSize: Enum.AutomaticSize.Y, Active: true };
		gui("Frame", { ...column, Name: `Window:${name}` }, () => {
			listLayout();
			children();
		});
	});
	if (handle.closed()) session.windows.delete(name);
}
