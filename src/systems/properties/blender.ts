import { onPropertyChanged } from "../../bindings/events";
import { Members } from "../../bindings/instances";
import { blendWhole, divideShares } from "../../core/animation/blend";
import { axisAt } from "../../core/animation/layer";
import { isNear, valueOfAxes } from "../../core/animation/value-types";
import { DenseSet } from "../../core/dense-set";
import { messageOf } from "../../core/validate";
import { Runtime } from "../runtime/runtime";
import { Motion } from "./motion";
import { Slot, SlotLayer } from "./slot";
import { HiddenValues } from "./view-properties";

/** Whether a layer is all that drives a property, so that the property's value is the layer's. */
export function isAlone({ layers, valueType }: Slot, layer: SlotLayer): boolean {
	return layers.size() === 1 && layers[0] === layer && layer.mask === (1 << valueType.axisCount) - 1;
}

/** Works out each property's value from its base and its layers, and is the only one to write it. */
export class Blender {
	readonly motion = new Motion();
	/** The time of the layers. It reaches the clock's at `blend`, so what starts earlier in a frame moves in it. */
	now = 0;
	/**
	 * Goes up whenever the game's code may have run. A slot that was checked in this epoch has no new write of the
	 * game's.
	 */
	epoch = 1;
	/** Property writes so far. */
	writes = 0;

	/**
	 * The slots whose base or layers have changed since they were last compiled. They keep their order, so that rows lie
	 * in memory as their objects do, which makes writing them faster.
	 */
	private stale = new DenseSet<Slot>();
	/** Moving sequences and CFrames, which have no axes and are mixed afresh in each frame. */
	private readonly movingWholes = new DenseSet<Slot>();
	/** Moving slots whose base shows: each frame looks for a write of the game's. */
	private readonly polled = new DenseSet<Slot>();
	/** Resting slots whose base shows through layers. A change signal tells them of the game's writes. */
	private readonly listening = new Map<Slot, RBXScriptConnection>();

	/** The resting slots that have been given an output since the last sync. Some may have lost it again. */
	outputs: Slot[] = [];
	/** The resting slot that is being written, in case a handler of the game's runs and calls the Ui. */
	private writing: Slot | false = false;
	private readonly shares: number[] = [];
	private readonly constants = [0, 0, 0, 0];

	constructor(private readonly runtime: Runtime) {
		runtime.trove.add(() => {
			for (const [, connection] of this.listening) connection.Disconnect();
			this.listening.clear();
		});
	}

	/** Says that the game's code may have written to properties since they were last checked. */
	expectGameWrites(): void {
		this.epoch++;
	}

	/** Says that a slot's base or one of its layers has changed. */
	touch(slot: Slot): void {
		if (slot.object) this.stale.put(slot);
	}

	/** Says that a slot has a new base. Without layers there is nothing to work out. */
	rebased(slot: Slot): void {
		if (slot.row !== 0 || !slot.object || !slot.layers.isEmpty()) return this.touch(slot);
		slot.checkedIn = this.epoch;
		this.setOutput(slot, slot.base);
	}

	addLayer(slot: Slot, layer: SlotLayer): void {
		this.notice(slot);
		slot.insert(layer);
		this.touch(slot);
	}

	/**
	 * Adds a tween's layer. If it is alone on its property there is nothing to blend, and it goes straight into a row.
	 */
	addTween(slot: Slot, layer: SlotLayer): void {
		// A stale slot may still have the row, or the watches, of layers that it has just lost.
		const isAtRest = slot.layers.isEmpty() && !this.stale.has(slot) && !slot.hasOutput && !slot.hidden;
		slot.insert(layer);
		if (isAtRest) this.motion.addTween(slot, layer);
		if (!isAtRest || slot.row === 0) this.touch(slot);
		else if (slot.wrote !== undefined) slot.wrote = undefined;
	}

	/** Ends a tween's layer that is alone on its property, which then rests at the goal. */
	finishTween(slot: Slot, layer: SlotLayer): void {
		this.discardGameWrite(slot);
		slot.layers.pop();
		slot.settleAt(layer.to!);
		this.motion.removeRow(slot);
		this.rebased(slot);
	}

	/**
	 * Says that a spring's layer has a new goal and start. If it is alone on its property, its row is changed in place.
	 */
	retarget(slot: Slot, layer: SlotLayer): void {
		if (slot.row !== 0 && layer.rate === 1 && isAlone(slot, layer))
			this.motion.restart(slot, layer.from.axes, layer.spring!, layer.start);
		else this.touch(slot);
	}

	/** Takes a layer off. With `absorb`, its value stays as the base. Returns whether it was on. */
	removeLayer(slot: Slot, layer: SlotLayer, absorb = false): boolean {
		const index = slot.layers.indexOf(layer);
		if (index === -1) return false;

		this.notice(slot);
		if (absorb) slot.absorb(layer, layer.mask, this.now);
		slot.layers.remove(index);
		if (layer.restingAt !== undefined) slot.resting!.remove(slot.resting!.indexOf(layer));
		if (slot.coveredChange && slot.layers.isEmpty()) slot.coveredChange = undefined;
		this.touch(slot);
		return true;
	}

	/** Takes off the offsets that finished relative tracks left. */
	removeRestingLayers(slot: Slot): void {
		if (slot.resting) for (const layer of table.clone(slot.resting)) this.removeLayer(slot, layer);
	}

	/** Checks whether the game has written to a property since the Ui last did, and takes that value as its base. */
	notice(slot: Slot): void {
		const { object } = slot;
		if (!object || slot === this.writing || slot === this.motion.writing) return;
		if (slot.row !== 0) this.motion.updateSeen(slot);

		const value = object[slot.key];
		if (value === slot.seen) return;
		slot.acceptWrite(value);
		this.stale.put(slot);
	}

	/** Whether a property has a write of the game's that `notice` has yet to take. */
	hasGameWrite(slot: Slot): boolean {
		if (slot.row !== 0) this.motion.updateSeen(slot);
		return slot.object !== undefined && slot.object[slot.key] !== slot.seen;
	}

	/** For a track that has completed: its last value wins over what the game wrote in its last frame. */
	discardGameWrite(slot: Slot): void {
		this.notice(slot);
		if (slot.overwritten !== undefined) slot.overwritten = undefined;
	}

	/** Forgets a slot whose object is gone, or cannot be written. */
	drop(slot: Slot): void {
		this.motion.removeRow(slot);
		this.stale.put(slot, false);
		this.movingWholes.put(slot, false);
		this.polled.put(slot, false);
		if (slot.hasOutput) slot.hasOutput = false;
		this.listen(slot, false);
		slot.object = undefined;
	}

	blend(now: number): void {
		this.now = now;
		for (const slot of this.polled.items) this.notice(slot);
		for (const slot of this.movingWholes.items) this.stale.put(slot);
		if (this.motion.rowCount > 0) this.motion.evaluate(now);
		this.settle();
	}

	/** Brings the stale slots up to date. */
	settle(): void {
		const { stale } = this;
		if (stale.isEmpty()) return;

		for (const slot of stale.items) this.notice(slot);
		this.stale = new DenseSet();
		for (const slot of stale.items) this.compile(slot);
	}

	/** What a property will hold after this frame's sync, as far as is known now. */
	valueOf(slot: Slot): unknown {
		this.settle();
		if (slot.row !== 0) return this.motion.valueOf(slot);
		return slot.hasOutput ? slot.output : slot.object?.[slot.key];
	}

	/** Calls `visit` for each slot whose value will change in this frame's sync. */
	forEachChange(visit: (slot: Slot) => void): void {
		this.settle();
		for (const slot of this.outputs) if (slot.hasOutput) visit(slot);
		for (const row of $range(1, this.motion.rowCount)) visit(this.motion.slots[row]);
	}

	/** Shows another value than the blend's in this frame. */
	override(slot: Slot, value: unknown): void {
		this.settle();
		if (slot.row !== 0) this.motion.override(slot, value);
		else this.setOutput(slot, value);
	}

	sync(): void {
		// A write of the game's that came after a base was given wins over that base.
		for (const slot of this.outputs) if (slot.checkedIn !== this.epoch && slot.layers.isEmpty()) this.notice(slot);
		this.settle();
		const { motion } = this;

		let firstRow = 1;
		while (firstRow <= motion.rowCount) {
			const [written, result] = pcall(this.writeRows, firstRow);
			if (written) {
				this.writes += result;
				break;
			}
			// The last row takes the place of the one that is dropped.
			firstRow = motion.failedRow(firstRow);
			if (firstRow <= motion.rowCount) this.setAside(motion.slots[firstRow], result);
		}

		const { outputs } = this;
		if (outputs.isEmpty()) return;
		// A handler of the game's may run inside a write, and call the Ui.
		this.outputs = [];
		for (;;) {
			const [written, problem] = pcall(this.writeOutputs, outputs);
			if (written) return;
			this.setAside(this.writing as Slot, problem);
			this.writing = false;
		}
	}

	private readonly writeRows = (firstRow: number): number => this.motion.write(firstRow);

	/** Takes each slot's output before it is written, so that the rest can go on after one has thrown. */
	private readonly writeOutputs = (outputs: ReadonlyArray<Slot>): void => {
		for (const slot of outputs) {
			if (!slot.hasOutput) continue;
			const { object, key, hidden, output: value } = slot;
			slot.hasOutput = false;
			if (!object) continue;

			this.writing = slot;
			if (hidden) {
				this.writeView(slot, object, hidden, value);
			} else if (value !== slot.seen && (value === undefined || value !== slot.wrote)) {
				object[key] = value;
				this.writes++;
				if (slot.valueType.isKeptExactly) slot.seen = value;
				else this.readBack(slot, object[key], value);
			}
			if (slot.holds === 0 && slot.isField && !this.stale.has(slot)) slot.object = undefined;
		}
		this.writing = false;
	};

	/**
	 * A write that the engine only rounded counts as done. One that it clamped may succeed later, as a canvas grows.
	 */
	private readBack(slot: Slot, seen: unknown, written: unknown): void {
		slot.seen = seen;
		slot.wrote = seen !== written && isNear(slot.valueType, seen, written) ? written : undefined;
	}

	private writeView(slot: Slot, object: Members, hidden: HiddenValues, value: unknown): void {
		const showsOwn = slot.showsOwn();
		if (showsOwn ? value === slot.seen && !hidden.isSaved() : value === slot.wrote) return;

		if (!showsOwn) hidden.save(object);
		if (!showsOwn || !hidden.restore(object)) object[slot.key] = value;
		hidden.noteWritten(object);
		slot.seen = object[slot.key];
		slot.wrote = showsOwn ? undefined : value;
		this.writes++;
	}

	private setOutput(slot: Slot, value: unknown): void {
		if (!slot.hasOutput) this.outputs.push(slot);
		slot.hasOutput = true;
		slot.output = value;
	}

	private setAside(slot: Slot, problem: unknown): void {
		this.runtime.report(
			`${slot.key} of ${slot.object} cannot be written, and was set aside: ${messageOf(problem)}`,
		);
		this.drop(slot);
	}

	private compile(slot: Slot): void {
		const { motion, constants } = this;
		const { layers, valueType } = slot;
		motion.clearTerms(slot);
		if (slot.overwritten !== undefined) slot.overwritten = undefined;

		const hasAxes = valueType.axisCount > 0 && !layers.isEmpty();
		const showsBase = hasAxes && this.compileAxes(slot);
		const moves = motion.hasTerms(slot);
		if (moves) {
			slot.hidden?.save(slot.object!);
			motion.seal(slot, constants, showsBase, this.now);
			if (slot.hasOutput) slot.hasOutput = false;
			if (slot.wrote !== undefined) slot.wrote = undefined;
		} else {
			motion.removeRow(slot);
			let value = slot.base;
			if (hasAxes) value = valueOfAxes(valueType, constants);
			else if (!layers.isEmpty()) value = blendWhole(slot.base, layers, this.now);
			this.setOutput(slot, value);
		}

		const isMovingWhole =
			!hasAxes && layers.some((layer) => (layer.curve ?? layer.spring) !== undefined && layer.rate !== 0);
		this.movingWholes.put(slot, isMovingWhole);
		this.polled.put(slot, moves && showsBase);
		this.listen(slot, !moves && showsBase);
	}

	/** Turns each axis into a constant and terms. Returns whether the game's writes matter. */
	private compileAxes(slot: Slot): boolean {
		const { motion, shares, constants } = this;
		const { layers } = slot;
		let base: ReadonlyArray<number> | undefined;
		let showsBase = false;

		[constants[0], constants[1], constants[2], constants[3]] = [0, 0, 0, 0];
		for (const axis of $range(0, slot.valueType.axisCount - 1)) {
			const baseShare = divideShares(layers, axis, shares);
			if (baseShare > 0) {
				base ??= slot.axes();
				constants[axis] = base[axis] * baseShare;
				showsBase = true;
			}
			for (const index of $range(0, layers.size() - 1)) {
				const [layer, share] = [layers[index], shares[index]];
				if (layer.resets) showsBase = true;
				if (share === 0) continue;

				const own = axis - layer.firstAxis;
				const from = layer.from.axes[own];
				constants[axis] += share * (layer.rate === 0 ? axisAt(layer, axis, this.now) : from);
				if (layer.rate === 0) continue;

				const { spring, axisCurves, curve, start, rate } = layer;
				if (spring) {
					const [offset, velocity] = [spring.offsets[own], spring.velocities[own]];
					if (offset !== 0 || velocity !== 0)
						motion.addTerm(slot, axis, share * offset, spring.response, start, rate, share * velocity);
				} else if (axisCurves) {
					motion.addTerm(slot, axis, share, axisCurves[own], start, rate);
				} else if (curve && layer.to!.axes[own] !== from) {
					motion.addTerm(slot, axis, share * (layer.to!.axes[own] - from), curve, start, rate);
				}
			}
		}
		return showsBase;
	}

	private listen(slot: Slot, wanted: boolean): void {
		const connection = this.listening.get(slot);
		const object: unknown = slot.object;
		if (connection && !wanted) {
			connection.Disconnect();
			this.listening.delete(slot);
		} else if (!connection && wanted && typeIs(object, "Instance")) {
			this.listening.set(
				slot,
				onPropertyChanged(object, slot.key, () => this.touch(slot)),
			);
		}
	}
}
