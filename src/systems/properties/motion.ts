import { Members } from "../../bindings/instances";
import { Curve } from "../../core/animation/easing";
import { SpringRelease } from "../../core/animation/layer";
import { SpringResponse } from "../../core/animation/spring";
import { axesOf, NUMBER, valueOf } from "../../core/animation/value-types";
import { BEING_WRITTEN, Slot } from "./slot";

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

	readonly slots: Column<Slot> = {};
	private readonly objects: Column<Members> = {};
	/** For a number in a plain table, which needs no rounding or reading back: its key. False for any other row. */
	private readonly plainKeys: Column<string | false> = {};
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
		const { slots, objects, plainKeys, sums, written } = this;
		let writes = 0;
		for (const row of $range(firstRow, this.rowCount)) {
			const plainKey = plainKeys[row];
			const cell = row * 4 - 3;
			let a = sums[cell];
			if (plainKey !== false) {
				if (a === written[cell]) continue;
				objects[row][plainKey] = a;
				written[cell] = a;
				writes++;
				continue;
			}

			const slot = slots[row];
			// A handler of the game's may have stopped a track during an earlier write.
			if (slot === undefined) break;
			const { valueType, key } = slot;
			let [b, c, d] = [sums[cell + 1], sums[cell + 2], sums[cell + 3]];
			if (valueType.tidy) [a, b, c, d] = valueType.tidy(a, b, c, d);
			if (a === written[cell] && b === written[cell + 1] && c === written[cell + 2] && d === written[cell + 3])
				continue;
			written[cell] = a;
			written[cell + 1] = b;
			written[cell + 2] = c;
			written[cell + 3] = d;

			const object = objects[row];
			const value = valueType.axisCount === 1 ? a : valueType.pack(a, b, c, d);
			slot.seen = BEING_WRITTEN;
			object[key] = value;
			slot.seen = valueType.isKeptExactly ? value : object[key];
			writes++;
		}
		return writes;
	}

	/** After `write` has thrown: the row that it was at. */
	failedRow(firstRow: number): number {
		const { slots, plainKeys, sums, written } = this;
		for (const row of $range(firstRow, this.rowCount)) {
			const cell = firstCell(row);
			if (plainKeys[row] === false ? slots[row].seen === BEING_WRITTEN : sums[cell] !== written[cell]) return row;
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
		this.cells[term] = firstCell(slot.row) + axis;
		this.gains[term] = gain;
		this.secondGains[term] = secondGain;
		this.curves[term] = curve as unknown as TermCurve;
		this.starts[term] = start;
		this.rates[term] = rate;
		this.nextTerms[term] = this.firstTerms[slot.row];
		this.firstTerms[slot.row] = term;
	}

	hasTerms(slot: Slot): boolean {
		return slot.row !== 0 && this.firstTerms[slot.row] !== 0;
	}

	/**
	 * Completes a row whose terms were just added, and adds it up. `shown` is the property's present axes, if known.
	 */
	seal(
		slot: Slot,
		constants: ReadonlyArray<number>,
		isPolled: boolean,
		now: number,
		shown?: ReadonlyArray<number>,
	): void {
		const { row, valueType } = slot;
		const { sums, written, cells, gains, curves, starts, rates } = this;
		const cell = firstCell(row);

		this.plainKeys[row] = valueType === NUMBER && !isPolled && slot.isField ? slot.key : false;

		shown ??= typeOf(slot.seen) === valueType.name ? axesOf(valueType, slot.seen) : [0 / 0];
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

	/** Writing a plain row skips its slot's `seen`, for speed. This brings that up to date. */
	updateSeen(slot: Slot): void {
		if (slot.row !== 0 && this.plainKeys[slot.row] !== false) slot.seen = this.written[firstCell(slot.row)];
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
		this.firstTerms[row] = 0;
	}

	private moveRow(from: number, to: number): void {
		this.slots[to] = this.slots[from];
		this.slots[to].row = to;
		this.objects[to] = this.objects[from];
		this.plainKeys[to] = this.plainKeys[from];
		this.firstTerms[to] = this.firstTerms[from];

		const shift = (to - from) * STRIDE;
		const first = firstCell(from) - 1;
		const [constants, sums, written] = [
			this.constants as number[],
			this.sums as number[],
			this.written as number[],
		];
		constants.move(first, first + STRIDE - 1, first + shift, constants);
		sums.move(first, first + STRIDE - 1, first + shift, sums);
		written.move(first, first + STRIDE - 1, first + shift, written);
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
