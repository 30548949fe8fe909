import { onPropertyChanged } from "../../bindings/events";
import { blendWhole, divideShares } from "../../core/animation/blend";
import { axisAt } from "../../core/animation/layer";
import { valueOfAxes } from "../../core/animation/value-types";
import { DenseSet } from "../../core/dense-set";
import { messageOf } from "../../core/validate";
import { Runtime } from "../runtime/runtime";
import { Motion } from "./motion";
import { BEING_WRITTEN, Slot, SlotLayer } from "./slot";

/** Stands for nil among the outputs. */
const NOTHING = {};

/** Works out each property's value from its base and its layers, and is the only one to write it. */
export class Blender {
	readonly motion = new Motion();
	/** The time of the layers. It reaches the clock's at `blend`, so what starts earlier in a frame moves in it. */
	now = 0;
	/** Property writes so far. */
	writes = 0;
	/** Values of resting slots that wait for sync. */
	outputs = new Map<Slot, unknown>();

	/** Their base or layers have changed. */
	private stale = new Set<Slot>();
	/** Moving sequences, which have no axes and are mixed afresh in each frame. */
	private readonly movingSequences = new DenseSet<Slot>();
	/** Moving slots whose base shows: each frame looks for a write of the game's. */
	private readonly polled = new DenseSet<Slot>();
	/** Resting Instances whose layers show. They listen for such a write instead. */
	private readonly listening = new Map<Slot, RBXScriptConnection>();

	private readonly shares: number[] = [];
	private readonly constants = [0, 0, 0, 0];

	constructor(private readonly runtime: Runtime) {
		runtime.trove.add(() => {
			for (const [, connection] of this.listening) connection.Disconnect();
			this.listening.clear();
		});
	}

	/** Says that a slot's base or one of its layers has changed. */
	touch(slot: Slot): void {
		if (slot.object) this.stale.add(slot);
	}

	/** Says that a slot has a new base. Without layers there is nothing to work out. */
	rebased(slot: Slot): void {
		if (slot.row === 0 && slot.object && slot.layers.isEmpty()) this.outputs.set(slot, slot.base ?? NOTHING);
		else this.touch(slot);
	}

	addLayer(slot: Slot, layer: SlotLayer): void {
		this.notice(slot);
		slot.insert(layer);
		this.touch(slot);
	}

	/** Takes a layer off. With `absorb`, its value stays as the base. Returns whether it was on. */
	removeLayer(slot: Slot, layer: SlotLayer, absorb = false): boolean {
		const index = slot.layers.indexOf(layer);
		if (index === -1) return false;

		this.notice(slot);
		if (absorb) slot.absorb(layer, layer.mask, this.now);
		slot.layers.remove(index);
		this.touch(slot);
		return true;
	}

	/** Takes off the offsets that finished relative tracks left. */
	removeRestingLayers(slot: Slot): void {
		for (const layer of slot.layers.filter((each) => each.restingAt !== undefined)) this.removeLayer(slot, layer);
	}

	/** Takes in what the game has written to a property since we last did. */
	notice(slot: Slot): void {
		if (!slot.object || slot.seen === BEING_WRITTEN) return;
		this.motion.updateSeen(slot);
		const value = slot.object[slot.key];
		if (value === slot.seen) return;

		slot.acceptWrite(value);
		this.stale.add(slot);
	}

	/** Lets a track that has run its course have the last word, over what the game wrote in its last frame. */
	overrule(slot: Slot): void {
		this.notice(slot);
		if (slot.overwritten !== undefined) slot.overwritten = undefined;
	}

	/** Forgets a slot whose object is gone, or cannot be written. */
	drop(slot: Slot): void {
		this.motion.removeRow(slot);
		this.stale.delete(slot);
		this.movingSequences.put(slot, false);
		this.polled.put(slot, false);
		this.outputs.delete(slot);
		this.listen(slot, false);
		slot.object = undefined;
	}

	blend(now: number): void {
		this.now = now;
		for (const slot of this.polled.items) if (slot.object![slot.key] !== slot.seen) this.stale.add(slot);
		for (const slot of this.movingSequences.items) this.stale.add(slot);
		if (this.motion.rowCount > 0) this.motion.evaluate(now);
		this.settle();
	}

	/** Brings the stale slots up to date. */
	settle(): void {
		const { stale } = this;
		if (stale.isEmpty()) return;

		for (const slot of stale) this.notice(slot);
		this.stale = new Set();
		for (const slot of stale) this.compile(slot);
	}

	/** What a property will hold after this frame's sync, as far as is known now. */
	valueOf(slot: Slot): unknown {
		this.settle();
		if (slot.row !== 0) return this.motion.valueOf(slot);
		const output = this.outputs.get(slot);
		return output === undefined ? slot.object?.[slot.key] : output === NOTHING ? undefined : output;
	}

	/** Shows another value than the blend's in this frame. */
	override(slot: Slot, value: unknown): void {
		this.settle();
		if (slot.row !== 0) this.motion.override(slot, value);
		else this.outputs.set(slot, value);
	}

	sync(): void {
		// The game may have had the last word since a value was given.
		for (const [slot] of this.outputs) if (slot.layers.isEmpty()) this.notice(slot);
		this.settle();
		const { motion, outputs } = this;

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

		if (outputs.isEmpty()) return;
		// A handler of the game's may run inside a write, and call the Ui.
		this.outputs = new Map();
		for (const [slot, value] of outputs) {
			const [written, problem] = pcall(this.writeOutput, slot, value === NOTHING ? undefined : value);
			if (!written) this.setAside(slot, problem);
		}
	}

	private readonly writeRows = (firstRow: number): number => this.motion.write(firstRow);

	private readonly writeOutput = (slot: Slot, value: unknown): void => {
		const { object, key } = slot;
		if (!object) return;

		if (value !== slot.seen && (value === undefined || value !== slot.wrote)) {
			slot.seen = BEING_WRITTEN;
			object[key] = value;
			slot.seen = slot.valueType.isKeptExactly ? value : object[key];
			slot.wrote = value;
			this.writes++;
		}
		if (slot.holds === 0 && typeIs(object, "table") && !this.stale.has(slot)) slot.object = undefined;
	};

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
			motion.seal(slot, constants, showsBase, this.now);
			if (this.outputs.has(slot)) this.outputs.delete(slot);
			if (slot.wrote !== undefined) slot.wrote = undefined;
		} else {
			motion.removeRow(slot);
			let value = slot.base;
			if (hasAxes) value = valueOfAxes(valueType, constants);
			else if (!layers.isEmpty()) value = blendWhole(slot.base, layers, this.now);
			this.outputs.set(slot, value ?? NOTHING);
		}

		const isMovingSequence = !hasAxes && layers.some((layer) => layer.curve !== undefined && layer.rate !== 0);
		this.movingSequences.put(slot, isMovingSequence);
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

				if (layer.axisCurves) {
					motion.addTerm(slot, axis, share, layer.axisCurves[own], layer.start, layer.rate);
				} else if (layer.curve && layer.to!.axes[own] !== from) {
					motion.addTerm(
						slot,
						axis,
						share * (layer.to!.axes[own] - from),
						layer.curve,
						layer.start,
						layer.rate,
					);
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
