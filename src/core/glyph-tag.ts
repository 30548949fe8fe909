/**
 * Tags the Folder of a text block's glyphs. Style sheets and exports skip them, and the audit treats them as one text.
 */
export const GLYPHS_TAG = "MatterUiGlyphs";

/**
 * An attribute of that Folder, for the audit: by how many pixels a word that had to be split is too wide for a line.
 */
export const SPLIT_WORD_ATTRIBUTE = "SplitWord";

export function glyphFoldersIn(frame: Instance): Instance[] {
	return frame.GetChildren().filter((child) => child.HasTag(GLYPHS_TAG));
}
