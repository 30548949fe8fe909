import { curveOf } from "../../../core/animation/easing";
import { Animatable, countBefore } from "../../../core/animation/keys";
import { axesOf, typeOfValue, ValueType } from "../../../core/animation/value-types";
import { isFinite } from "../../../core/validate";
import { handlesOf, moveHandle } from "./bezier-handles";
import { ClipDraft, DraftKey } from "./draft";
import { changeKeys, moveItems } from "./edits";

/** One axis of a track, as the curve view plots it. */
export interface AxisCurve {
	readonly keys: ReadonlyArray<DraftKey>;
	/** The value of each key on this axis. */
	readonly values: ReadonlyArray<number>;
}

/** A point of the curve view that can be dragged: a key, or a handle of the segment that leaves the key. */
export interface CurvePoint {
	readonly keyIndex: number;
	/** 0 for the handle beside the key, 1 for that beside the next key, and missing for the key itself. */
	readonly handle?: number;
	readonly time: number;
	readonly value: number;
}

/** The names of a type's axes, in order, as in "X.Scale". A number's one axis has an empty name. */
export function axisNames({ members, axisCount }: ValueType): string[] {
	const names = table.create(axisCount, "");
	for (const [name, [first, member]] of pairs(members ?? {})) {
		axisNames(member).forEach((inner, index) => (names[first + index] = inner === "" ? name : `${name}.${inner}`));
	}
	return names;
}

export function axisCurve(keys: ReadonlyArray<DraftKey>, axis: number): AxisCurve {
	return { keys, values: keys.map(({ value }) => axesOf(typeOfValue(value), value)[axis]) };
}

/** The least and the greatest of some numbers. */
export function rangeOf(values: ReadonlyArray<number>): [low: number, high: number] {
	return [values.reduce((a, b) => math.min(a, b)), values.reduce((a, b) => math.max(a, b))];
}

/** The axis on which the keys differ most. */
export function widestAxis(keys: ReadonlyArray<DraftKey>): number {
	let [widest, greatest] = [0, 0];
	for (const axis of $range(0, typeOfValue(keys[0].value).axisCount - 1)) {
		const [low, high] = rangeOf(axisCurve(keys, axis).values);
		if (high - low > greatest) [widest, greatest] = [axis, high - low];
	}
	return widest;
}

export function curveAt({ keys, values }: AxisCurve, time: number): number {
	const index = countBefore(keys, time, true) - 1;
	if (index < 0 || index === keys.size() - 1) return values[math.max(index, 0)];
	const [from, to] = [keys[index], keys[index + 1]];
	// A key's own easing function may throw, or return anything.
	const [eased, share] = pcall(() => curveOf(from.easing)?.((time - from.time) / (to.time - from.time)));
	return values[index] + (values[index + 1] - values[index]) * (eased && isFinite(share) ? share : 0);
}

/** The keys from one time to another, and the handles of each segment there that is long enough and not flat. */
export function curvePoints({ keys, values }: AxisCurve, from: number, to: number, minSeconds: number): CurvePoint[] {
	const points: CurvePoint[] = [];
	let lastTime = -math.huge;
	const last = math.min(countBefore(keys, to, true), keys.size() - 1);
	for (const keyIndex of $range(math.max(countBefore(keys, from, false) - 1, 0), last)) {
		const [{ time, easing }, value] = [keys[keyIndex], values[keyIndex]];
		const seconds = keyIndex + 1 < keys.size() ? keys[keyIndex + 1].time - time : 0;
		const rise = seconds < minSeconds ? 0 : values[keyIndex + 1] - value;
		// Keys that would be drawn over each other are left out.
		if (rise === 0 && time - lastTime < minSeconds / 8) continue;
		lastTime = time;
		points.push({ keyIndex, time, value });

		const handles = rise === 0 ? undefined : handlesOf(easing);
		for (const handle of handles ? [0, 1] : []) {
			const [x, y] = [handles![2 * handle], handles![2 * handle + 1]];
			points.push({ keyIndex, handle, time: time + x * seconds, value: value + y * rise });
		}
	}
	return points;
}

/** Drags a point of a curve to a time and a value. A handle makes its segment's easing a Bézier. */
export function moveCurvePoint(
	draft: ClipDraft,
	{ keys, values }: AxisCurve,
	axis: number,
	{ keyIndex, handle, time, value }: CurvePoint,
): ClipDraft {
	const key = keys[keyIndex];
	const ids = new Set([key.id]);
	if (handle !== undefined) {
		const x = (time - key.time) / (keys[keyIndex + 1].time - key.time);
		const y = (value - values[keyIndex]) / (values[keyIndex + 1] - values[keyIndex]);
		return changeKeys(draft, ids, (old) => ({ ...old, easing: moveHandle(handlesOf(key.easing)!, handle, x, y) }));
	}

	const valueType = typeOfValue(key.value);
	const axes = axesOf(valueType, key.value);
	axes[axis] = value;
	const moved = valueType.pack(axes[0], axes[1], axes[2], axes[3]) as Animatable;
	const changed = value === values[keyIndex] ? draft : changeKeys(draft, ids, (old) => ({ ...old, value: moved }));
	return time === key.time ? changed : moveItems(changed, ids, time - key.time);
}
