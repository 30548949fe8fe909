import { boxOf, scaleOf } from "../../../bindings/geometry";
import { toGuiPoint } from "../../../bindings/input/gui-point";
import { pixelsOf } from "../../../core/geometry/pose";
import { toLocal } from "../../../core/geometry/shape";

/**
 * How far a point on screen lies along the area that an element's children are placed in, from its left or its top,
 * and the length of that area. Both are in the pixels of the element's GUI.
 */
export function distanceAlong(
	element: GuiObject,
	isVertical: boolean,
	x: number,
	y: number,
): LuaTuple<[distance: number, length: number]> {
	[x, y] = toGuiPoint(element, x, y);
	const box = boxOf(element);
	const [localX, localY] = toLocal(box, x, y);
	const length = 2 * (isVertical ? box.halfHeight : box.halfWidth);
	const distance = (isVertical ? localY : localX) + length / 2;
	const padding = element.FindFirstChildOfClass("UIPadding");
	if (!padding) return $tuple(distance, length);

	const scale = scaleOf(element);
	const before = pixelsOf(isVertical ? padding.PaddingTop : padding.PaddingLeft, length, scale);
	const after = pixelsOf(isVertical ? padding.PaddingBottom : padding.PaddingRight, length, scale);
	return $tuple(distance - before, length - before - after);
}
