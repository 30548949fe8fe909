import { GuiService, UserInputService } from "@rbxts/services";
import { containsPoint, toLocal } from "../../core/geometry/shape";
import { findPlayerGui } from "../client";
import { boxOf } from "../geometry";
import { toGuiPoint } from "./gui-point";

const NOTHING: ReadonlyArray<GuiObject> = [];

/** Whether a point is in the part of an object that shows its children, which leaves out any scroll bars. */
function isInWindow(object: GuiObject, x: number, y: number): boolean {
	const box = boxOf(object);
	if (!object.IsA("ScrollingFrame")) return containsPoint(box, x, y);

	const [localX, localY] = toLocal(box, x, y);
	const isBarLeft = object.VerticalScrollBarPosition === Enum.VerticalScrollBarPosition.Left;
	const across = box.halfWidth + (isBarLeft ? -localX : localX);
	const down = box.halfHeight + localY;
	const window = object.AbsoluteWindowSize;
	return across >= 0 && across <= window.X && down >= 0 && down <= window.Y;
}

/** Whether an object is visible and interactable at a point, and none of its ancestors clips it away there. */
export function isReachableAt(object: GuiObject, x: number, y: number): boolean {
	for (let current: Instance | undefined = object; current; current = current.Parent) {
		if (!current.IsA("GuiObject")) {
			if (current.IsA("LayerCollector")) return current.Enabled;
			continue;
		}
		if (!current.Visible || !current.Interactable) return false;
		// Rotation turns clipping off, except in a CanvasGroup.
		const clips = current.IsA("CanvasGroup") || (current.ClipsDescendants && current.AbsoluteRotation === 0);
		if (clips && current !== object && !isInWindow(current, x, y)) return false;
	}
	return false;
}

export function isMenuOpen(): boolean {
	return GuiService.MenuIsOpen;
}

/**
 * The GuiObjects that a pointer can reach at a point in AbsolutePosition's coordinates, from front to back. The engine
 * does not promise to leave out what is hidden or clipped, so that is checked here.
 */
export function objectsAt(x: number, y: number): ReadonlyArray<GuiObject> {
	const listed = isMenuOpen() ? undefined : findPlayerGui()?.GetGuiObjectsAtPosition(x, y);
	return listed?.filter((object) => isReachableAt(object, x, y)) ?? NOTHING;
}

/** Whether a point that is on an object is on one of its scroll bars. */
export function isOnScrollBar(object: GuiObject, x: number, y: number): boolean {
	if (!object.IsA("ScrollingFrame") || object.AbsoluteWindowSize === object.AbsoluteSize) return false;
	[x, y] = toGuiPoint(object, x, y);
	return !isInWindow(object, x, y);
}

/** Whether the engine keeps presses from what is behind an object. */
export function stopsPresses(object: GuiObject): boolean {
	return object.IsA("GuiButton") || object.IsA("TextBox") || object.InputSink !== Enum.InputSink.None;
}

/** Whether the engine keeps hover from what is behind an object. */
export function stopsHover(object: GuiObject): boolean {
	return object.InputSink === Enum.InputSink.All;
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

export function focusedTextBox(): TextBox | undefined {
	return UserInputService.GetFocusedTextBox();
}
