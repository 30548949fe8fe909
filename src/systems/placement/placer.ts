import { insetArea } from "../../bindings/client";
import { isInGame, scaleOf } from "../../bindings/geometry";
import { isDestroyed } from "../../bindings/instances";
import { PropertyStore } from "../properties/property-store";
import { Slot } from "../properties/slot";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";

/** Keeps a point that is far off the screen within what an offset can hold. */
const MAX_PIXELS = 1e5;

/** The nearest ancestor of a class that an Instance will have after sync. */
export function comingAncestor<C extends keyof Instances>(
	syncQueue: SyncQueue,
	instance: Instance,
	className: C,
): Instances[C] | undefined {
	const parent = syncQueue.parentOf(instance);
	return parent === undefined || parent.IsA(className)
		? (parent as Instances[C] | undefined)
		: comingAncestor(syncQueue, parent, className);
}

/** The area that an element of a GUI must stay in, in AbsolutePosition's coordinates. */
export function boundsIn(gui: LayerCollector): Rect {
	return gui.IsA("ScreenGui")
		? insetArea(Enum.ScreenInsets.CoreUISafeInsets)
		: new Rect(gui.AbsolutePosition, gui.AbsolutePosition.add(gui.AbsoluteSize));
}

/** Gives one element base values on behalf of a component, and takes them back. */
export class Placer {
	private readonly given = new Map<Slot, unknown>();
	private readonly properties: PropertyStore;
	private readonly syncQueue: SyncQueue;

	constructor(
		runtime: Runtime,
		private readonly subject: string,
	) {
		this.properties = runtime.use(PropertyStore);
		this.syncQueue = runtime.use(SyncQueue);
	}

	/** Without a value, it takes back the one that it gave. */
	give<T extends Instance, K extends WritablePropertyNames<T>>(instance: T, key: K, value: T[K] | undefined): void {
		const { given, properties } = this;
		const found = properties.find(instance, key as string);
		if (value === (found && given.get(found)) || isDestroyed(instance)) return;
		const slot = found ?? properties.slot(this.subject, instance, key as string);
		if (value === undefined) {
			given.delete(slot);
			properties.takeBack(slot);
		} else {
			given.set(slot, value);
			properties.give(slot, value);
		}
	}

	/** Puts an element's anchor at a point in AbsolutePosition's coordinates. */
	moveTo(element: GuiObject, x: number, y: number): void {
		const [left, top, scale] = this.originOf(element);
		const pixels = (distance: number) => math.round(math.clamp(distance / scale, -MAX_PIXELS, MAX_PIXELS));
		if (scale > 0) this.give(element, "Position", UDim2.fromOffset(pixels(x - left), pixels(y - top)));
	}

	release(): void {
		for (const [slot] of this.given) this.properties.takeBack(slot);
		this.given.clear();
	}

	/** The point that an element's offsets count from, and the pixels that one of them covers. */
	private originOf(element: GuiObject): LuaTuple<[x: number, y: number, scale: number]> {
		const holder = comingAncestor(this.syncQueue, element, "GuiBase2d");
		if (!holder) return $tuple(0, 0, 1);
		if (holder.IsA("GuiObject") && !isInGame(holder)) return this.originOf(holder);
		const scale = scaleOf(holder);
		let corner =
			holder.IsA("ScreenGui") && !isInGame(holder) ? insetArea(holder.ScreenInsets).Min : holder.AbsolutePosition;
		if (holder.IsA("ScrollingFrame")) corner = corner.sub(holder.CanvasPosition);
		const padding = holder.FindFirstChildOfClass("UIPadding");
		if (!padding) return $tuple(corner.X, corner.Y, scale);
		const { PaddingLeft: left, PaddingTop: top } = padding;
		const size = holder.AbsoluteSize;
		return $tuple(
			corner.X + left.Scale * size.X + left.Offset * scale,
			corner.Y + top.Scale * size.Y + top.Offset * scale,
			scale,
		);
	}
}
