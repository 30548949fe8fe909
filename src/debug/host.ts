import { MatterDebugger } from "./matter-internals";

/** A Matter debugger that our windows can be drawn with. */
export interface Host {
	/** True if we made the Matter debugger, and so may hide its panels. */
	readonly ownsPanels: boolean;
	/** Runs in each frame while it is open, inside Plasma's frame. */
	draw?: (matter: MatterDebugger) => void;
	isOpen(): boolean;
	show(): void;
	hide(): void;
	destroy(): void;
}
