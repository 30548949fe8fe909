import { Ui } from "../api/ui";
import { Finding } from "../audit/finding";
import { ClipEditor } from "./editor/model/clip-editor";
import * as is from "../core/rules";
import { Runtime } from "../systems/runtime/runtime";

const WINDOW_NAMES = ["matter", "elements", "why", "tracks", "overlays", "budget", "time", "editor"] as const;

/** One of the debugger's windows. "matter" stands for Matter's own panels. */
export type WindowName = (typeof WINDOW_NAMES)[number];

/** @internal */
export const windowsRule = is.listOf(is.oneOf(...WINDOW_NAMES));

/** What the windows share, and what outlasts closing them. @internal */
export class Session {
	readonly runtime: Runtime;
	readonly editor = new ClipEditor();
	/** The names of the overlays that are on. */
	readonly overlays = new Set<string>();
	/** The audit's latest, while its overlay is on. */
	findings: ReadonlyArray<Finding> = [];
	windows: Set<WindowName>;
	/** The room for a window, in pixels. */
	dockHeight = 0;
	selected?: Instance;
	/** The next click on the screen selects what is under it. */
	picking = false;
	/** What the debugger has changed of the Ui's clock was this before. */
	clockBefore: { suspended?: boolean; timeScale?: number } = {};

	constructor(
		readonly ui: Ui,
		windows: ReadonlyArray<WindowName>,
		readonly budget: number,
	) {
		this.runtime = ui.runtime;
		this.windows = new Set(windows);
	}
}
