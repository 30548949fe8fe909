import { PALETTE } from "../../src/debug/widgets/gui";

const DARK_GREEN = Color3.fromHex("116638");
const LIGHT_GREEN = PALETTE.good;

function applyTheme(theme: StudioTheme): void {
	const colorOf = (name: Enum.StudioStyleGuideColor["Name"]) => theme.GetColor(Enum.StudioStyleGuideColor[name]);
	const [background, text] = [colorOf("MainBackground"), colorOf("MainText")];
	const isLight = background.G > text.G;
	PALETTE.window = background;
	PALETTE.text = text;
	// Studio tells its own fields and buttons from the background by borders, which ours lack.
	PALETTE.field = isLight ? background.Lerp(text, 0.08) : colorOf("InputFieldBackground");
	PALETTE.well = background.Lerp(new Color3(), isLight ? 0.04 : 0.25);
	PALETTE.control = background.Lerp(text, 0.15);
	PALETTE.active = colorOf("DialogMainButton");
	PALETTE.onActive = colorOf("DialogMainButtonText");
	PALETTE.muted = colorOf("SubText");
	PALETTE.selected = colorOf("LinkText");
	PALETTE.warning = colorOf("WarningText");
	PALETTE.bad = colorOf("ErrorText");
	PALETTE.good = isLight ? DARK_GREEN : LIGHT_GREEN;
}

/** Gives the widgets Studio's colours, now and whenever its theme changes. */
export function followStudioTheme(): RBXScriptConnection {
	const studio = settings().Studio;
	const apply = () => applyTheme(studio.Theme as StudioTheme);
	apply();
	return studio.ThemeChanged.Connect(apply);
}
