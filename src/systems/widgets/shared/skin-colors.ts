import { parseHexColor, readableOn } from "../../../core/color";
import { themed } from "../../../core/theme";
import { themeColorOf, Tint } from "../../../core/tint";
import { Themed } from "../../../core/tree";

/** A colour as a tree takes it. */
export type TreeColor = Color3 | Themed<Color3>;

export function colorOf(tint: Tint): TreeColor {
	const name = themeColorOf(tint);
	if (name !== undefined) return themed(name);
	return typeIs(tint, "string") ? parseHexColor(tint)! : tint;
}

/** The colour of text that stands on a tint. */
export function textColorOn(tint: Tint): TreeColor {
	const name = themeColorOf(tint);
	if (name === undefined) return readableOn(colorOf(tint) as Color3);
	if (name === "surface" || name === "raised" || name === "outline") return themed("text");
	if (name === "text" || name === "mutedText") return themed("surface");
	// A scrim darkens, whatever the theme.
	if (name === "scrim") return readableOn(new Color3());
	return themed(name === "onAccent" ? "accent" : "onAccent");
}
