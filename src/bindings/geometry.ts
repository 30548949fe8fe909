import { GuiService } from "@rbxts/services";
import { createBox, Shape } from "../core/geometry/shape";

/** An element's box as the engine reports it. During a frame, that does not yet include what sync will write. */
export function boxOf(element: GuiBase2d): Shape {
	const { AbsolutePosition: position, AbsoluteSize: size } = element;
	return createBox(position.X, position.Y, size.X, size.Y, element.AbsoluteRotation);
}

/** How many screen pixels one pixel of offset covers in an element: the product of the UIScales up to its GUI. */
export function scaleOf(instance: Instance): number {
	const own = instance.FindFirstChildOfClass("UIScale")?.Scale ?? 1;
	return instance.Parent && !instance.IsA("LayerCollector") ? own * scaleOf(instance.Parent) : own;
}

export function isInGame(instance: Instance): boolean {
	return instance.IsDescendantOf(game);
}

/** The size that a ScreenGui will have once it is on screen. */
export function screenSizeOf(gui: ScreenGui): Vector2 {
	const { Width, Height } = GuiService.GetInsetArea(gui.ScreenInsets);
	return new Vector2(Width, Height);
}
