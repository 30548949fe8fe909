import { GuiService } from "@rbxts/services";
import { findPlayerGui } from "../client";

const NOTHING: ReadonlyArray<GuiObject> = [];

/** The GuiObjects at a point in AbsolutePosition's coordinates, from front to back. Roblox's menu covers them all. */
export function objectsAt(x: number, y: number): ReadonlyArray<GuiObject> {
	return GuiService.MenuIsOpen ? NOTHING : (findPlayerGui()?.GetGuiObjectsAtPosition(x, y) ?? NOTHING);
}

/** Whether the engine keeps input from what is behind an object. */
export function sinksInput(object: GuiObject): boolean {
	return object.Active || object.IsA("GuiButton") || object.IsA("TextBox");
}

/** Whether neither an Instance nor any of its ancestors has `Interactable` turned off. */
export function isInteractable(instance: Instance): boolean {
	for (let current: Instance | undefined = instance; current; current = current.Parent) {
		if (current.IsA("GuiObject") && !current.Interactable) return false;
	}
	return true;
}

/** The ScrollingFrames that hold an Instance. */
export function scrollersAbove(instance: Instance): ScrollingFrame[] {
	const scrollers: ScrollingFrame[] = [];
	for (let current = instance.Parent; current; current = current.Parent) {
		if (current.IsA("ScrollingFrame")) scrollers.push(current);
	}
	return scrollers;
}

export function selectedObject(): GuiObject | undefined {
	return GuiService.SelectedObject;
}

/** Returns false, and does nothing, for an object outside PlayerGui, which the engine would warn of. */
export function selectObject(object: GuiObject | undefined): boolean {
	if (object && !findPlayerGui()?.IsAncestorOf(object)) return false;
	if (GuiService.SelectedObject !== object) GuiService.SelectedObject = object;
	return true;
}
