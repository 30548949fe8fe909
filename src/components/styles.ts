import { StyleContext } from "../core/style/context";
import { Sheet } from "../core/style/rule";
import { defineComponent } from "./define";

/** The fields of `Style`. A value that is refused leaves the one before it in force. */
export interface StyleData {
	/** A sheet, or the text of one. */
	readonly sheet: Sheet | string;
	/** What the sheet's `$Paths` lead to. Patching it restyles only what uses a value that has changed. */
	readonly context?: StyleContext;
}

/** Styles all the descendants of its entity's Element. */
export const Style = defineComponent<StyleData>("Style");

/** Keeps every sheet away from some properties of its entity's Element. */
export const StyleExempt = defineComponent<{ readonly properties: ReadonlyArray<string> }>("StyleExempt");

/** Gives an Element CollectionService tags, which sheets select as traits, for as long as the component lists them. */
export const Tags = defineComponent<{ readonly tags: ReadonlyArray<string> }>("Tags");
