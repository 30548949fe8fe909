import { Ui } from "../api/ui";
import { Finding } from "../audit/finding";
import * as is from "../core/rules";
import { Runtime } from "../systems/runtime/runtime";
import { ClipEditor } from "./editor/model/clip-editor";
import { GAME_SHORTCUTS, Shortcuts } from "./editor/model/shortcuts";
import { EditorHost } from "./editor/editor-context";
import { EditRoot } from "./selection";

const WINDOW_NAMES = ["matter", "elements", "why", "tracks", "overlays", "budget", "time", "editor"] as const;

/** One of the debugger's windows. "matter" stands for Matter's own panels. */
export type WindowName = (typeof WINDOW_NAMES)[number];

/** @internal */
export const windowsRule = is.listOf(is.oneOf(...WINDOW_NAMES));

/** The state that the windows share. It lasts while they are closed. @internal */
export class Session implements EditorHost {
	readonly runtime: Runtime;
	readonly editor = new ClipEditor();
	readonly root = new EditRoot();
	readonly shortcuts = new Shortcuts(GAME_SHORTCUTS);
	/** The names of the overlays that are on. */
	readonly overlays = new Set<string>();
	/** The audit's latest findings, while its overlay is on. */
	findings: ReadonlyArray<Finding> = [];
	windows: Set<WindowName>;
	/** The height that a window may take, in pixels. */
	dockHeight = 0;
	selected?: Instance;
	/** The next click on the screen selects what is under it. */
	picking = false;
	/** The settings that the Ui's clock had before the Time window changed them. */
	clockBefore: { suspended?: boolean; timeScale?: number } = {};

	constructor(
		readonly ui: Ui,
		windows: ReadonlyArray<WindowName>,
		readonly budget: number,
	) {
		this.runtime = ui.runtime;
		this.windows = new Set(windows);
	}

	select(instance: Instance): void {
		this.selected = instance;
	}
}
