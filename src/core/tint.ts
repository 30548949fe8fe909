import { parseHexColor } from "./color";
import * as is from "./rules";
import { isThemed, Themed } from "./tree";

const THEME_COLORS = [
	"surface",
	"raised",
	"outline",
	"text",
	"mutedText",
	"accent",
	"onAccent",
	"hint",
	"success",
	"warning",
	"danger",
	"scrim",
] as const;

/** The name of one of the theme's colours. */
export type ThemeColor = (typeof THEME_COLORS)[number];

/** A colour: a Color3, "#rrggbb", or one of the theme's, as "accent" or `themed("accent")`. */
export type Tint = Color3 | `#${string}` | ThemeColor | Themed<Color3>;

/** The theme's colour that a value names, in either form. */
export function themeColorOf(value: unknown): ThemeColor | undefined {
	const name = (isThemed(value) ? value.themeKey : value) as ThemeColor;
	return THEME_COLORS.includes(name) ? name : undefined;
}

export const tintRule = is.satisfying(
	`a Color3, "#rrggbb", or by name or themed(...) one of ${THEME_COLORS.join(", ")}`,
	(value) =>
		typeIs(value, "Color3") ||
		themeColorOf(value) !== undefined ||
		(typeIs(value, "string") && parseHexColor(value) !== undefined),
);
