import { Ui } from "../src/api/ui";
import { PreviewCopy } from "./preview-copy";
import { Explorer } from "./studio/explorer";

/** One tab of the dock widget. */
export interface PluginPage {
	readonly name: string;
	/** Runs in each frame while the page is shown, before the Ui steps. */
	update(): void;
	draw(width: number, height: number): void;
	pressKey?(input: InputObject): void;
	/** Ends its preview, since the widget has closed or shows another page. Its work stays. */
	leave(): void;
	destroy(): void;
}

/** What the pages share. */
export interface PageContext {
	readonly plugin: Plugin;
	/** It is stepped by the widget, and only ever writes to the preview's copy. */
	readonly ui: Ui;
	readonly explorer: Explorer;
	readonly copy: PreviewCopy;
}
