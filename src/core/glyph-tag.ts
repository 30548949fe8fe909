/**
 * Tags the Folder of a text block's glyphs. Style sheets and exports skip them, and the audit treats them as one text.
 */
export const GLYPHS_TAG = "MatterUiGlyphs";
