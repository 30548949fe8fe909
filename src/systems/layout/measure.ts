import { isInGame, scaleOf, screenSizeOf } from "../../bindings/geometry";
import { PropertyStore } from "../properties/property-store";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";

/** The space in a container for its children, in the pixels that their offsets count. */
export interface Room {
	/** Inside the padding. */
	readonly size: Vector2;
	/** The padding of both sides together. */
	readonly padding: Vector2;
}

/** Below this scale, an absolute size says too little about the size before scaling. */
const MIN_SCALE = 0.05;

/** Tells the sizes that Instances will have after this frame's sync, also of those that are not on screen yet. */
export class Measurer {
	private readonly properties: PropertyStore;
	private readonly syncQueue: SyncQueue;

	constructor(runtime: Runtime) {
		this.properties = runtime.use(PropertyStore);
		this.syncQueue = runtime.use(SyncQueue);
	}

	/** The engine's own figure if that is up to date, since it knows constraints and automatic sizes. */
	sizeOf(instance: Instance): Vector2 {
		const parent = this.syncQueue.parentOf(instance);
		if (!instance.IsA("GuiBase2d")) return parent ? this.roomIn(parent).size : Vector2.zero;

		const size = instance.IsA("GuiObject") ? this.properties.get(instance, "Size") : undefined;
		const scale = scaleOf(instance);
		const isCurrent =
			parent === instance.Parent && isInGame(instance) && (!size || size === (instance as GuiObject).Size);
		if (isCurrent && scale > MIN_SCALE) return instance.AbsoluteSize.div(scale);

		if (!size) return instance.IsA("ScreenGui") ? screenSizeOf(instance) : instance.AbsoluteSize;
		const room = parent ? this.roomIn(parent).size : Vector2.zero;
		return new Vector2(size.X.Scale * room.X + size.X.Offset, size.Y.Scale * room.Y + size.Y.Offset);
	}

	/**
	 * The sizes of children that are laid out along an axis. There, a scale of a canvas counts as one of the window,
	 * since child and canvas would otherwise grow each other for ever.
	 */
	sizesIn(container: Instance, children: ReadonlyArray<GuiObject>, axis: "X" | "Y"): Vector2[] {
		const window = container.IsA("ScrollingFrame") ? this.roomIn(container).size[axis] : undefined;
		return children.map((child) => {
			const size = this.sizeOf(child);
			const { Scale, Offset } = this.properties.get(child, "Size")[axis];
			if (window === undefined || Scale === 0) return size;
			const length = Scale * window + Offset;
			return axis === "X" ? new Vector2(length, size.Y) : new Vector2(size.X, length);
		});
	}

	roomIn(container: Instance, modifier = container.FindFirstChildOfClass("UIPadding")): Room {
		const outer = this.sizeOf(container);
		const isInset = container.IsA("GuiObject") && container.BorderMode === Enum.BorderMode.Inset;
		const border = isInset ? 2 * container.BorderSizePixel : 0;
		const pixels = (side: `Padding${"Left" | "Right" | "Top" | "Bottom"}`, length: number) => {
			const value = modifier && this.properties.get(modifier, side);
			return value ? value.Scale * length + value.Offset : 0;
		};
		const padding = new Vector2(
			pixels("PaddingLeft", outer.X) + pixels("PaddingRight", outer.X),
			pixels("PaddingTop", outer.Y) + pixels("PaddingBottom", outer.Y),
		);
		return {
			size: new Vector2(math.max(outer.X - padding.X - border, 0), math.max(outer.Y - padding.Y - border, 0)),
			padding,
		};
	}
}
