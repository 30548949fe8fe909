import { insetArea } from "../../bindings/client";
import { isInGame, scaleOf } from "../../bindings/geometry";
import { pixelsOf } from "../../core/geometry/pose";
import { TemporaryValues } from "../properties/temporary-values";
import { SyncQueue } from "../runtime/sync-queue";

// Points on the screen are in the coordinates of AbsolutePosition.

/** Keeps a point that is far off the screen within what an offset can hold. */
const MAX_PIXELS = 1e5;

/** The nearest ancestor of a class that an Instance will have after sync. */
export function ancestorAfterSync<C extends keyof Instances>(
	syncQueue: SyncQueue,
	instance: Instance,
	className: C,
): Instances[C] | undefined {
	const parent = syncQueue.parentOf(instance);
	return parent === undefined || parent.IsA(className)
		? (parent as Instances[C] | undefined)
		: ancestorAfterSync(syncQueue, parent, className);
}

/** The point that an element's offsets count from, and the pixels that one of them covers. */
function originOf(syncQueue: SyncQueue, element: GuiObject): LuaTuple<[x: number, y: number, scale: number]> {
	const holder = ancestorAfterSync(syncQueue, element, "GuiBase2d");
	if (!holder) return $tuple(0, 0, 1);
	if (holder.IsA("GuiObject") && !isInGame(holder)) return originOf(syncQueue, holder);
	const scale = scaleOf(holder);
	let corner =
		holder.IsA("ScreenGui") && !isInGame(holder) ? insetArea(holder.ScreenInsets).Min : holder.AbsolutePosition;
	if (holder.IsA("ScrollingFrame")) corner = corner.sub(holder.CanvasPosition);
	const padding = holder.FindFirstChildOfClass("UIPadding");
	if (!padding) return $tuple(corner.X, corner.Y, scale);
	const size = holder.AbsoluteSize;
	return $tuple(
		corner.X + pixelsOf(padding.PaddingLeft, size.X, scale),
		corner.Y + pixelsOf(padding.PaddingTop, size.Y, scale),
		scale,
	);
}

function offsetOf(pixels: number, scale: number): number {
	return math.round(math.clamp(pixels / scale, -MAX_PIXELS, MAX_PIXELS));
}

/** Gives an element the Position that puts its anchor at a point on the screen. */
export function moveTo(syncQueue: SyncQueue, values: TemporaryValues, element: GuiObject, x: number, y: number): void {
	const [left, top, scale] = originOf(syncQueue, element);
	if (scale > 0)
		values.give(element, "Position", UDim2.fromOffset(offsetOf(x - left, scale), offsetOf(y - top, scale)));
}
