import Plasma from "@rbxts/plasma";
import { findPlayerGui } from "../../bindings/client";
import { createInstance } from "../../bindings/instances";

/** The highest DisplayOrder, which Matter gives its own debugger. */
export const MATTER_DISPLAY_ORDER = 2 ** 31 - 1;

const DEBUGGER_SCREENS = new ReadonlySet(["MatterDebugger", "MatterUiDebugger", "MatterUiOverlays"]);

export function configureScreen(gui: ScreenGui, name: string, displayOrder: number): ScreenGui {
	gui.Name = name;
	gui.DisplayOrder = displayOrder;
	gui.ResetOnSpawn = false;
	gui.AutoLocalize = false;
	gui.ClipToDeviceSafeArea = false;
	gui.ZIndexBehavior = Enum.ZIndexBehavior.Sibling;
	return gui;
}

/** The debugger leaves itself out of what it lists, picks and audits. */
export function isDebuggerScreen(instance: Instance): boolean {
	return instance.IsA("ScreenGui") && DEBUGGER_SCREENS.has(instance.Name);
}

const screenGui = Plasma.widget((name: string, displayOrder: number, children: (gui: ScreenGui) => void) => {
	const { gui } = Plasma.useInstance<{ gui: ScreenGui }>((refs) => {
		refs.gui = configureScreen(createInstance("ScreenGui"), name, displayOrder);
		return refs.gui as ScreenGui;
	});
	children(gui);
});

/** A ScreenGui in PlayerGui. Its offsets are in the coordinates of AbsolutePosition. */
export const screen = Plasma.widget((name: string, displayOrder: number, children: (gui: ScreenGui) => void) => {
	const playerGui = findPlayerGui();
	if (playerGui) Plasma.portal(playerGui, () => screenGui(name, displayOrder, children));
});
