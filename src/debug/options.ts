import type { Debugger } from "@rbxts/matter";
import { WindowName } from "./session";

/** Who may open the debugger, how, and what it shows first. */
export interface DebuggerOptions<State extends unknown[] = unknown[]> {
	/** Outside Studio, it opens only if this returns true. It may yield. By default, that of `debugger`, or nobody. */
	readonly authorize?: (player: Player) => boolean;
	/** The game's debugger, which then gets our windows. By default, the one on the Ui's Loop, or else a new one. */
	readonly debugger?: Debugger<State>;
	/** Opens and closes it. F4 by default, and false for none. */
	readonly key?: Enum.KeyCode | false;
	/** The windows that are open at the start. By default, "matter", "elements" and "why". */
	readonly windows?: ReadonlyArray<WindowName>;
	/** Opens it now. */
	readonly open?: boolean;
	/** Seconds of each frame that the Ui may take, for the Frame budget window. 0.002 by default. */
	readonly budget?: number;
}
