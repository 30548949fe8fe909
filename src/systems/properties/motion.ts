import { Members } from "../../bindings/instances";
import { Curve } from "../../core/animation/easing";
import { Layer, SpringRelease } from "../../core/animation/layer";
import { SpringResponse } from "../../core/animation/spring";
import { axesOf, NUMBER, valueOf, ValueType } from "../../core/animation/value-types";
import { toFloat32 } from "../../core/data/float32";
import { Slot } from "./slot";

/** An array that is indexed from 1, as Luau's are, which saves an addition on each access. */
type Column<T> = Record<number, T>;

/** A spring's curve has a second result, which its term multiplies by the spring's velocity. */
type TermCurve = (time: number) => LuaTuple<[number, number | undefined]>;

/** Each row has four cells, one for each axis that a type can have. */
const STRIDE = 4;

function firstCell(row: number): number {
	return (row - 1) * STRIDE + 1;
}

/**
 * The properties that are moving, in dense parallel arrays.
 *
 * A blend is linear in its layers' values, so between two keys each axis is a constant plus a few terms of the form
 * `gain * curve((now - start) * rate)`. A frame only adds up the terms; weights, priorities and keys are worked out
 * again when one of them changes.
 */
export class Motion {
	rowCount = 0;
	termCount = 0;
	/** The slot that is being written, in case a handler of the game's runs and calls the Ui. */
	writing: Slot | false = false;

	readonly slots: Column<Slot> = {};
	private readonly objects: Column<Members> = {};
	private readonly keys: Column<string> = {};
	/** False for a number in a plain table, which needs no rounding or reading back. */
	private readonly types: Column<ValueType | false> = {};
	/** What each property reads since `write` last changed it, or false once its slot has been told. */
	private readonly unseen: Column<unknown> = {};
	/** The head of each row's chain of terms, or 0. */
	private readonly firstTerms: Column<number> = {};

	private readonly constants: Column<number> = {};
	private readonly sums: Column<number> = {};
	private readonly written: Column<number> = {};

	private readonly cells: Column<number> = {};
	private readonly gains: Column<number> = {};
	private readonly secondGains: Column<number> = {};
	private readonly curves: Column<TermCurve> = {};
	private readonly starts: Column<number> = {};
	private readonly rates: Column<number> = {};
	private readonly nextTerms: Column<number> = {};

	/** Adds up every moving axis. */
	evaluate(now: number): void {
		const { constants, sums, cells, gains, secondGains, curves, starts, rates } = this;
		(constants as number[]).move(0, this.rowCount * STRIDE - 1, 0, sums as number[]);
		let lastCurve: TermCurve | undefined;
		let [lastTime, first, second] = [0, 0, undefined as number | undefined];
		for (const term of $range(1, this.termCount)) {
			const [cell, curve, time] = [cells[term], curves[term], (now - starts[term]) * rates[term]];
			// The axes of a property are neighbours, as are the tracks that began together, and they share the result.
			if (time !== lastTime || curve !== lastCurve) {
				[first, second] = curve(time);
				lastCurve = curve;
				lastTime = time;
			}
			sums[cell] += second === undefined ? gains[term] * first : gains[term] * first + secondGains[term] * second;
		}
	}

	/** Writes the rows from `firstRow` on whose value has changed, and returns how many. */
	write(firstRow: number): number {
		const { slots, objects, keys, types, unseen, sums, written } = this;
		let writes = 0;
		for (const row of $range(firstRow, this.rowCount)) {
			const valueType = types[row];
			const cell = row * 4 - 3;
			let a = sums[cell];
			if (valueType === false) {
				if (a === written[cell]) continue;
				objects[row][keys[row]] = a;
				written[cell] = a;
				writes++;
				continue;
			}

			const slot = slots[row];
			// A handler of the game's may have stopped a track during an earlier write.
			if (slot === undefined) break;
			const { tidy } = valueType;
			let value: unknown;
			if (valueType.axisCount === 1) {
				if (tidy) [a] = tidy(a, 0, 0, 0);
				if (a === written[cell]) continue;
				value = a;
			} else {
				let [b, c, d] = [sums[cell + 1], sums[cell + 2], sums[cell + 3]];
				if (tidy) [a, b, c, d] = tidy(a, b, c, d);
				if (
					a === written[cell] &&
					b === written[cell + 1] &&
					c === written[cell + 2] &&
					d === written[cell + 3]
				)
					continue;
				written[cell + 1] = b;
				written[cell + 2] = c;
				written[cell + 3] = d;
				value = valueType.pack(a, b, c, d);
			}
			written[cell] = a;

			const [object, key] = [objects[row], keys[row]];
			this.writing = slot;
			object[key] = value;
			this.writing = false;
			if (slots[row] !== slot) this.updateSeen(slot, object[key]);
			else unseen[row] = valueType.isKeptExactly || valueType.isKeptAsFloat ? value : object[key];
			writes++;
		}
		return writes;
	}

	/** After `write` has thrown: the row that it was at. */
	failedRow(firstRow: number): number {
		const { slots, types, sums, written, writing } = this;
		this.writing = false;
		for (const row of $range(firstRow, this.rowCount)) {
			const cell = firstCell(row);
			if (types[row] ? slots[row] === writing : sums[cell] !== written[cell]) return row;
		}
		return this.rowCount + 1;
	}

	addTerm(
		slot: Slot,
		axis: number,
		gain: number,
		curve: Curve | SpringResponse,
		start: number,
		rate: number,
		secondGain = 0,
	): void {
		if (slot.row === 0) this.addRow(slot);
		const term = ++this.termCount;
		const { row } = slot;
		this.cells[term] = row * 4 - 3 + axis;
		this.gains[term] = gain;
		this.secondGains[term] = secondGain;
		this.curves[term] = curve as unknown as TermCurve;
		this.starts[term] = start;
		this.rates[term] = rate;
		this.nextTerms[term] = this.firstTerms[row];
		this.firstTerms[row] = term;
	}

	hasTerms(slot: Slot): boolean {
		return slot.row !== 0 && this.firstTerms[slot.row] !== 0;
	}

	/** Completes a row whose terms were just added, and adds it up. */
	seal(slot: Slot, constants: ReadonlyArray<number>, isPolled: boolean, now: number): void {
		const { row, valueType } = slot;
		const { sums, written, cells, gains, curves, starts, rates } = this;
		const cell = firstCell(row);

		this.types[row] = valueType === NUMBER && !isPolled && slot.isField ? false : valueType;

		const isKnown = slot !== this.writing && typeOf(slot.seen) === valueType.name;
		const shown = isKnown ? axesOf(valueType, slot.seen) : [0 / 0];
		for (const axis of $range(0, STRIDE - 1)) {
			const constant = constants[axis] ?? 0;
			this.constants[cell + axis] = constant;
			sums[cell + axis] = constant;
			written[cell + axis] = shown[axis] ?? 0;
		}
		for (let term = this.firstTerms[row]; term !== 0; term = this.nextTerms[term]) {
			const [first, second = 0] = curves[term]((now - starts[term]) * rates[term]);
			sums[cells[term]] += gains[term] * first + this.secondGains[term] * second;
		}
	}

	/** Gives a resting property a row that eases it from one value to another. It must show `from` now. */
	addTween(slot: Slot, { from, to, curve, start, rate }: Layer): void {
		const { constants, sums, written } = this;
		const [fromAxes, toAxes] = [from.axes, to!.axes];
		let cell = this.rowCount * STRIDE;
		for (const axis of $range(0, STRIDE - 1)) {
			const first = fromAxes[axis] ?? 0;
			cell++;
			constants[cell] = first;
			sums[cell] = first;
			written[cell] = first;
			const last = toAxes[axis] ?? 0;
			if (last !== first) this.addTerm(slot, axis, last - first, curve!, start, rate);
		}
	}

	/** Gives the row of a spring that is alone a new goal and release. Its present value must stay the same. */
	restart(slot: Slot, goal: ReadonlyArray<number>, { offsets, velocities }: SpringRelease, start: number): void {
		const { constants, cells, gains, secondGains, starts, nextTerms } = this;
		const first = firstCell(slot.row);
		for (let term = this.firstTerms[slot.row]; term !== 0; term = nextTerms[term]) {
			const axis = cells[term] - first;
			constants[first + axis] = goal[axis];
			gains[term] = offsets[axis];
			secondGains[term] = velocities[axis];
			starts[term] = start;
		}
	}

	/** Writing a row leaves its slot alone, for speed. This brings the slot's `seen` up to date. */
	updateSeen(slot: Slot, seen?: unknown): void {
		const { row } = slot;
		const valueType = row === 0 ? undefined : this.types[row];
		if (valueType === false) {
			seen = this.written[row * 4 - 3];
		} else if (valueType) {
			seen ??= this.unseen[row];
			this.unseen[row] = false;
			if (seen === false) return;
			if (valueType.isKeptAsFloat) seen = toFloat32(seen as number);
		}
		slot.seen = seen;
	}

	/** A moving slot's value in this frame. */
	valueOf(slot: Slot): unknown {
		const [a, b, c, d] = this.axesOf(slot);
		return valueOf(slot.valueType, a, b, c, d);
	}

	/** A moving slot's axes in this frame, before they are rounded or clamped. */
	axesOf(slot: Slot): LuaTuple<[number, number, number, number]> {
		const { sums } = this;
		const cell = firstCell(slot.row);
		return $tuple(sums[cell], sums[cell + 1], sums[cell + 2], sums[cell + 3]);
	}

	/** Replaces a moving slot's value for this frame. */
	override(slot: Slot, value: unknown): void {
		axesOf(slot.valueType, value).forEach((axis, index) => (this.sums[firstCell(slot.row) + index] = axis));
	}

	clearTerms(slot: Slot): void {
		if (slot.row === 0) return;
		const { firstTerms } = this;
		while (firstTerms[slot.row] !== 0) {
			const term = firstTerms[slot.row];
			firstTerms[slot.row] = this.nextTerms[term];
			this.fillTerm(term);
		}
	}

	removeRow(slot: Slot): void {
		const { row } = slot;
		if (row === 0) return;
		this.clearTerms(slot);

		const last = this.rowCount--;
		if (row !== last) this.moveRow(last, row);
		slot.row = 0;
		delete this.slots[last];
		delete this.objects[last];
	}

	private addRow(slot: Slot): void {
		const row = ++this.rowCount;
		slot.row = row;
		this.slots[row] = slot;
		this.objects[row] = slot.object!;
		this.keys[row] = slot.key;
		this.types[row] = slot.valueType;
		this.unseen[row] = false;
		this.firstTerms[row] = 0;
	}

	private moveRow(from: number, to: number): void {
		this.slots[to] = this.slots[from];
		this.slots[to].row = to;
		this.objects[to] = this.objects[from];
		this.keys[to] = this.keys[from];
		this.types[to] = this.types[from];
		this.unseen[to] = this.unseen[from];
		this.firstTerms[to] = this.firstTerms[from];

		const shift = (to - from) * STRIDE;
		const { constants, sums, written } = this;
		for (const cell of $range(from * 4 - 3, from * 4)) {
			constants[cell + shift] = constants[cell];
			sums[cell + shift] = sums[cell];
			written[cell + shift] = written[cell];
		}
		for (let term = this.firstTerms[to]; term !== 0; term = this.nextTerms[term]) this.cells[term] += shift;
	}

	/** Moves the last term into the place of one that has been unchained. */
	private fillTerm(gap: number): void {
		const { firstTerms, nextTerms } = this;
		const last = this.termCount--;
		if (gap !== last) {
			this.cells[gap] = this.cells[last];
			this.gains[gap] = this.gains[last];
			this.secondGains[gap] = this.secondGains[last];
			this.curves[gap] = this.curves[last];
			this.starts[gap] = this.starts[last];
			this.rates[gap] = this.rates[last];
			nextTerms[gap] = nextTerms[last];

			const row = (this.cells[gap] - 1).idiv(STRIDE) + 1;
			let before = firstTerms[row];
			if (before === last) {
				firstTerms[row] = gap;
			} else {
				while (nextTerms[before] !== last) before = nextTerms[before];
				nextTerms[before] = gap;
			}
		}
		delete this.curves[last];
	}
}
