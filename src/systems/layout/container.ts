import { SpringOptions } from "../../components/animation";
import { LayoutData } from "../../components/views";
import { AnimationScheduler } from "../animation/scheduler";
import { SpringHost, SpringMotion } from "../animation/spring-motion";
import { PropertyStore } from "../properties/property-store";
import { Slot } from "../properties/slot";
import { Runtime } from "../runtime/runtime";
import { Measurer, Room } from "./measure";

/** Below every track of the game's, since a glide only takes the place of the base value. */
const GLIDE_PRIORITY = -1e6;
const NO_GOALS = {};

/** What a container has given one child. */
interface PlacedChild {
	position: UDim2;
	size?: Vector2;
	glide?: SpringMotion;
}

/** Whether a style sheet has given a property its present base, over what a container gave it. */
export function showsStyle(slot: Slot | undefined): boolean {
	return slot?.styled !== undefined && slot.base === slot.styled;
}

/** What `Layout` and `List` share: an element whose children it moves and sizes, and whose canvas it sizes. */
export class Container implements SpringHost {
	readonly scheduler: AnimationScheduler;

	private readonly placed = new Map<GuiObject, PlacedChild>();
	private readonly properties: PropertyStore;
	private readonly startedIn: number;
	private room?: Room;
	private shift = 0;
	/** True while the first frame's estimated sizes are being corrected. Children then jump to their places. */
	private isSettling = true;

	constructor(
		private readonly runtime: Runtime,
		readonly instance: Instance,
	) {
		this.scheduler = runtime.use(AnimationScheduler);
		this.properties = runtime.use(PropertyStore);
		this.startedIn = runtime.clock.frame;
	}

	/** Runs `arrange` in the container's room, and again in a narrower one if the result brings on a scroll bar. */
	fit<T extends { readonly content: Vector2 }>(
		data: LayoutData,
		arrange: (room: Vector2) => T,
		padding?: UIPadding,
		isRemeasured = false,
	): T {
		const { instance, properties } = this;
		const room = this.runtime.use(Measurer).roomIn(instance, padding);
		this.isSettling =
			(isRemeasured || room.size !== this.room?.size) && this.runtime.clock.frame <= this.startedIn + 2;
		this.room = room;
		this.shift = 0;
		let result = arrange(room.size);
		if (!instance.IsA("ScrollingFrame")) return result;

		const [isRow, bar] = [data.kind === "row", properties.get(instance, "ScrollBarThickness")];
		if (isRow ? result.content.X > room.size.X : result.content.Y > room.size.Y) {
			result = arrange(room.size.sub(isRow ? new Vector2(0, bar) : new Vector2(bar, 0)));
			// With an inset, the engine itself moves the canvas clear of a bar on the left.
			const coversLeft =
				instance.VerticalScrollBarPosition === Enum.VerticalScrollBarPosition.Left &&
				instance.VerticalScrollBarInset === Enum.ScrollBarInset.None;
			if (!isRow && coversLeft) this.shift = bar;
		}
		const { X: width, Y: height } = result.content.add(room.padding);
		properties.set(
			instance,
			"CanvasSize",
			isRow ? UDim2.fromOffset(math.ceil(width), 0) : UDim2.fromOffset(0, math.ceil(height)),
		);
		return result;
	}

	/**
	 * Gives a child a size, or without one, takes back the size that it was given. Returns whether that is a change.
	 */
	resize(child: GuiObject, size: Vector2 | undefined): boolean {
		const placed = this.placed.get(child);
		if (size === placed?.size && !(size && showsStyle(this.properties.find(child, "Size")))) return false;
		if (size) this.properties.set(child, "Size", UDim2.fromOffset(math.round(size.X), math.round(size.Y)));
		else this.takeBack(child, "Size");
		if (placed) placed.size = size;
		return true;
	}

	/** Moves a child's top left corner. Its first place is taken at once, and it glides to later ones. */
	place(child: GuiObject, corner: Vector2, size: Vector2, isResized: boolean, spring: LayoutData["spring"]): void {
		const anchor = this.properties.get(child, "AnchorPoint");
		const position = UDim2.fromOffset(
			math.round(this.shift + corner.X + anchor.X * size.X),
			math.round(corner.Y + anchor.Y * size.Y),
		);
		const placed = this.placed.get(child);
		if (placed?.position === position) {
			if (showsStyle(this.properties.find(child, "Position"))) this.properties.set(child, "Position", position);
			return;
		}

		if (!placed) this.placed.set(child, { position, size: isResized ? size : undefined });
		else if (spring === false || this.isSettling) placed.glide?.cancel();
		else this.glide(child, placed, position, typeIs(spring, "table") ? spring : undefined);
		if (placed) placed.position = position;
		this.properties.set(child, "Position", position);
	}

	/** Forgets a child, so that its next place is taken at once. With `restores`, it gets its own values back. */
	release(child: GuiObject, restores: boolean): void {
		const placed = this.placed.get(child);
		if (!placed) return;
		this.placed.delete(child);
		placed.glide?.cancel();
		if (!restores) return;
		this.takeBack(child, "Position");
		if (placed.size) this.takeBack(child, "Size");
	}

	destroy(): void {
		for (const [child] of table.clone(this.placed)) this.release(child, true);
		this.takeBack(this.instance, "CanvasSize");
	}

	onPathLost(): void {}

	onFinished(): void {}

	private glide(child: GuiObject, placed: PlacedChild, position: UDim2, feel?: SpringOptions): void {
		const options = { ...feel, to: NO_GOALS, priority: GLIDE_PRIORITY };
		placed.glide ??= new SpringMotion(this, child, options);
		placed.glide.setOptions(options);
		placed.glide.setGoals("Layout", { Position: position });
	}

	private takeBack(instance: Instance, property: string): void {
		const slot = this.properties.find(instance, property);
		if (slot) this.properties.takeBack(slot);
	}
}
