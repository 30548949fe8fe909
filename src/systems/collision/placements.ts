import { isShown } from "../../bindings/instances";
import { createSettings, isSameArea, isSameBox } from "../../core/geometry/pose";
import { Blender } from "../properties/blender";
import { PropertyStore } from "../properties/property-store";
import { Slot } from "../properties/slot";
import { Runtime } from "../runtime/runtime";
import { enginePose, Placement } from "./placement";
import { PlacementTree } from "./placement-tree";
import { applySetting } from "./settings";

/** An element that has kept its Position for this many frames is no longer polled. */
const FRAMES_TO_REST = 6;

/**
 * Keeps each placement where its Instance will be after sync. An element at rest is followed by change signals. One
 * that moves has its Position polled instead, which is cheaper, and sees a write before its deferred signal arrives.
 */
export class Placements {
	/** The frame whose contacts are to be found next. */
	frame = 1;
	readonly tree = new PlacementTree(
		(placement) => this.start(placement),
		(placement) => this.drop(placement),
	);
	private polled = new Set<Placement>();
	private dirty: Placement[] = [];
	private pass = 1;
	private readonly blender: Blender;
	private readonly properties: PropertyStore;

	constructor(runtime: Runtime) {
		this.blender = runtime.use(Blender);
		this.properties = runtime.use(PropertyStore);
	}

	/** Applies every change so far, and those that this frame's sync will write. */
	update(): void {
		this.blender.settle();
		this.readSignals();
		this.readBlender();
		this.pollMoving();
		this.placeDirty();
	}

	/** Applies only the changes that signals have reported, for a query between frames. */
	catchUp(): void {
		this.readSignals();
		this.placeDirty();
	}

	/** Looks for a new Position, without waiting for its signal. */
	poll(placement: Placement): void {
		if (!placement.sources.has("Position")) return;
		const position = this.properties.get(placement.instance as GuiObject, "Position");
		if (position !== placement.position) this.applyValue(placement, "Position", position);
	}

	/** Makes sync write this Position in place of the requested one, and moves the placement there now. */
	overridePosition(placement: Placement, position: UDim2): void {
		const element = placement.instance as GuiObject;
		const slot = this.properties.find(element, "Position");
		if (slot?.object && !slot.layers.isEmpty()) this.blender.override(slot, position);
		else this.properties.set(element, "Position", position);
		this.applyValue(placement, "Position", position);
		this.placeDirty();
	}

	markDirty(placement: Placement): void {
		if (placement.isDirty) return;
		placement.isDirty = true;
		this.dirty.push(placement);
	}

	private start(placement: Placement): void {
		this.drop(placement);
		placement.settings = createSettings();
		this.readSettings(placement);
		// A parent that had no children has not computed its content area yet.
		if (placement.parent) this.markDirty(placement.parent);
	}

	private drop(placement: Placement): void {
		this.polled.delete(placement);
		placement.movedIn = undefined;
		placement.isMeasured = false;
	}

	private readSettings(placement: Placement): void {
		for (const [key, source] of placement.sources) {
			const value: unknown = this.properties.get(source, key as "Name");
			applySetting(placement.settings, source, key, value);
			if (key === "Position") placement.position = value as UDim2;
		}
		this.markDirty(placement);
	}

	private applyValue(placement: Placement, key: string, value: unknown): void {
		applySetting(placement.settings, placement.sources.get(key)!, key, value);
		this.markDirty(placement);
		if (key !== "Position") return;
		placement.position = value as UDim2;
		this.startPolling(placement);
	}

	private startPolling(placement: Placement): void {
		if (placement.movedIn === undefined) {
			this.polled.add(placement);
			this.tree.signals.setPolled(placement, true);
		}
		placement.movedIn = this.frame;
	}

	private readSignals(): void {
		const { signals } = this.tree;
		this.pass++;
		this.tree.update();
		const { written, unverified } = signals;
		if (written.isEmpty() && unverified.isEmpty()) return;

		signals.written = new Map();
		signals.unverified = new Set();
		for (const [placement, keys] of written) {
			for (const key of keys) {
				this.applyValue(placement, key, this.properties.get(placement.sources.get(key)!, key as "Name"));
			}
		}
		for (const placement of unverified) {
			if (!placement.isMeasured) this.markDirty(placement);
			else if (!isSameBox(placement.pose, enginePose(placement.instance as GuiBase2d))) this.measure(placement);
		}
	}

	private readBlender(): void {
		const { motion, outputs } = this.blender;
		const { owners } = this.tree;
		const { slots } = motion;
		for (const row of $range(1, motion.rowCount)) {
			const slot = slots[row];
			const placement = owners.get(slot.object!);
			if (!placement) continue;
			const { key } = slot;
			if (key === "Position" && placement.movedIn !== undefined) this.follow(placement, slot);
			else if (placement.sources.get(key) === (slot.object as unknown))
				this.applyValue(placement, key, motion.valueOf(slot));
		}
		for (const slot of outputs) {
			const placement = slot.hasOutput && owners.get(slot.object!);
			if (placement && placement.sources.get(slot.key) === (slot.object as unknown)) {
				this.applyValue(placement, slot.key, slot.output);
			}
		}
	}

	/** Does what `applyValue` does for an animated Position that is already polled, without allocating a UDim2. */
	private follow(placement: Placement, slot: Slot): void {
		const { settings } = placement;
		const [xScale, exactX, yScale, exactY] = this.blender.motion.axesOf(slot);
		const xOffset = math.round(exactX);
		const yOffset = math.round(exactY);
		placement.movedIn = this.frame;
		if (xOffset === settings.xOffset && yOffset === settings.yOffset) {
			if (xScale === settings.xScale && yScale === settings.yScale) return;
		}
		settings.xScale = xScale;
		settings.xOffset = xOffset;
		settings.yScale = yScale;
		settings.yOffset = yOffset;
		placement.position = false;
		// Placing it now, while its data is in the CPU cache, is faster even though a moving parent places it again.
		if (placement.childCount === 0) this.place(placement);
		else this.markDirty(placement);
	}

	private pollMoving(): void {
		const { frame, polled } = this;
		if (polled.isEmpty()) return;

		for (const placement of polled) {
			const isDriven = placement.movedIn === frame && placement.position === false;
			if (isDriven) continue;
			this.poll(placement);
			if (frame - placement.movedIn! < FRAMES_TO_REST) continue;

			this.polled.delete(placement);
			placement.movedIn = undefined;
			this.tree.signals.setPolled(placement, false);
			this.tree.signals.unverified.add(placement);
		}
		if (polled.isEmpty()) this.polled = new Set();
	}

	/** Measures a placement and its ancestors. The engine's geometry of what is hidden cannot be relied on. */
	private measure(placement: Placement): void {
		if (placement.measuredIn === this.pass || placement.kind === "outside") return;
		const { parent } = placement;
		if (parent) this.measure(parent);

		const isReady = placement.kind === "gui" || parent?.measuredIn === this.pass;
		if (isReady && isShown(placement.instance)) {
			placement.measuredIn = this.pass;
			placement.measure();
			this.readSettings(placement);
		} else {
			placement.isMeasured = false;
		}
	}

	private placeDirty(): void {
		while (!this.dirty.isEmpty()) {
			const { dirty } = this;
			this.dirty = [];
			for (const placement of dirty) if (placement.isDirty) this.place(placement);
		}
	}

	private place(placement: Placement): void {
		const { parent } = placement;
		if (parent?.isDirty) this.place(parent);

		const wasShown = placement.isShown;
		const isParentShown = parent
			? parent.isShown
			: placement.kind === "gui" && placement.instance.Parent !== undefined;
		placement.isShown = isParentShown && placement.settings.visible;
		if (!placement.isShown) placement.isMeasured = false;
		else if (!placement.isMeasured) this.measureShown(placement);
		placement.isDirty = false;

		const before = placement.childCount > 0 ? table.clone(placement.pose) : undefined;
		if (placement.isShown) placement.place();
		for (const body of placement.bodies) body.onPlaced();

		if (!before || (placement.isShown === wasShown && isSameArea(before, placement.pose))) return;
		placement.shiftedIn = this.frame;
		for (const child of placement.children) this.place(child);
	}

	/**
	 * Measures an element that has just become visible. If it shows only after sync, it is measured in the next frame,
	 * and until then its own properties place it.
	 */
	private measureShown(placement: Placement): void {
		this.measure(placement);
		if (placement.isMeasured) return;
		this.tree.signals.unverified.add(placement);
		if (placement.kind === "gui" || placement.isArranged()) placement.isShown = false;
	}
}
