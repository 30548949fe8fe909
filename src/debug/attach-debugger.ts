import { Ui } from "../api/ui";
import { DebuggerOptions } from "./options";
import { UiDebugger } from "./ui-debugger";

/** Gives a Ui Matter's debugger, with windows for its elements, tracks, frame budget and clips. For clients only. */
export function attachDebugger<State extends unknown[]>(ui: Ui, options: DebuggerOptions<State> = {}): UiDebugger {
	// Loaded on first use, so that a game which never opens the debugger loads neither it nor Plasma.
	return import("./attach").expect().attach(ui, options);
}
