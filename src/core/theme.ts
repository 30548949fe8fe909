import { Themed } from "./tree";

/** The colours and fonts of every built-in skin. */
export interface Theme {
	/** Panels and cards. */
	readonly surface: Color3;
	/** Buttons and fields on a surface. */
	readonly raised: Color3;
	/** Outlines, and the empty part of a bar. */
	readonly outline: Color3;
	readonly text: Color3;
	readonly mutedText: Color3;
	readonly accent: Color3;
	/** Text on the accent, and on the four status colours. */
	readonly onAccent: Color3;
	readonly hint: Color3;
	readonly success: Color3;
	readonly warning: Color3;
	readonly danger: Color3;
	/** What dims the screen behind a popup. */
	readonly scrim: Color3;
	/** Of surfaces. It is multiplied by the player's preferred transparency, as is `scrimTransparency`. */
	readonly surfaceTransparency: number;
	readonly scrimTransparency: number;
	readonly font: Font;
	readonly boldFont: Font;
}

const FAMILY = "rbxasset://fonts/families/SourceSansPro.json";
const FONTS = { font: new Font(FAMILY), boldFont: new Font(FAMILY, Enum.FontWeight.Bold) };

/** The default theme. */
export const darkTheme: Theme = table.freeze({
	surface: Color3.fromHex("#171a23"),
	raised: Color3.fromHex("#272c3a"),
	outline: Color3.fromHex("#434b61"),
	text: Color3.fromHex("#f4f5f9"),
	mutedText: Color3.fromHex("#b3bacc"),
	accent: Color3.fromHex("#ffb547"),
	onAccent: Color3.fromHex("#1c1405"),
	hint: Color3.fromHex("#74bcff"),
	success: Color3.fromHex("#62d996"),
	warning: Color3.fromHex("#ffd25e"),
	danger: Color3.fromHex("#ff8a85"),
	scrim: Color3.fromHex("#06070b"),
	surfaceTransparency: 0.04,
	scrimTransparency: 0.4,
	...FONTS,
});

/** Dark text on paper-white surfaces. */
export const lightTheme: Theme = table.freeze({
	surface: Color3.fromHex("#fdfbf7"),
	raised: Color3.fromHex("#eee9df"),
	outline: Color3.fromHex("#c9c1b1"),
	text: Color3.fromHex("#1f1d19"),
	mutedText: Color3.fromHex("#57524a"),
	accent: Color3.fromHex("#9c4300"),
	onAccent: Color3.fromHex("#ffffff"),
	hint: Color3.fromHex("#0d58a6"),
	success: Color3.fromHex("#116638"),
	warning: Color3.fromHex("#775400"),
	danger: Color3.fromHex("#ad2420"),
	scrim: Color3.fromHex("#1f1d19"),
	surfaceTransparency: 0.02,
	scrimTransparency: 0.5,
	...FONTS,
});

/** A property value for a tree that follows the Ui's theme, as in `TextColor3: themed("text")`. */
export function themed<K extends keyof Theme>(key: K): Themed<Theme[K]> {
	return { themeKey: key };
}
