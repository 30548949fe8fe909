import { expected, Rule } from "../validate";
import { Curve, curveOf, Easing } from "./easing";
import { Sample } from "./layer";
import { isSequence, pointsOf } from "./sequences";
import { allFinite, axesOf, MAX_MAGNITUDE, typeOfValue, ValueType } from "./value-types";

/** What a track can drive. Booleans, strings and enums step from key to key; the rest blends. */
export type Animatable =
	| number
	| UDim
	| UDim2
	| Vector2
	| Vector3
	| Color3
	| Rect
	| NumberRange
	| NumberSequence
	| ColorSequence
	| boolean
	| string
	| EnumItem;

export interface Key extends Sample {
	readonly time: number;
	/** Of the segment that leaves this key. Without one, the value holds. */
	readonly curve?: Curve;
	/** The curve is the user's code, which may throw. */
	readonly custom?: boolean;
}

export const animatableRule: Rule = (value) => {
	if (typeIs(value, "number") && math.abs(value) < MAX_MAGNITUDE) return undefined;
	if (typeIs(value, "boolean") || typeIs(value, "string") || typeIs(value, "EnumItem")) return undefined;
	const valueType = typeOfValue(value);
	const isGood = isSequence(value)
		? pointsOf(value).every(({ axes }) => allFinite(axes))
		: valueType.axisCount > 0 && allFinite(axesOf(valueType, value));
	return isGood ? undefined : expected(value, "a finite value of a type that can be animated");
};

export function createKey(valueType: ValueType, time: number, value: unknown, easing?: Easing): Key {
	const axes = axesOf(valueType, value);
	const curve = valueType.axisCount > 0 || isSequence(value) ? curveOf(easing) : undefined;
	return typeIs(easing, "function") ? { time, value, axes, curve, custom: true } : { time, value, axes, curve };
}

/** How many of the items, which are in order of time, come before `time`, or with `inclusive` at it too. */
export function countBefore(items: ReadonlyArray<{ readonly time: number }>, time: number, inclusive: boolean): number {
	let [low, high] = [0, items.size()];
	while (low < high) {
		const middle = (low + high).idiv(2);
		const itemTime = items[middle].time;
		if (itemTime < time || (inclusive && itemTime === time)) low = middle + 1;
		else high = middle;
	}
	return low;
}

/** The time of the next item after `time` in a direction, or `limit` if that comes first. */
export function nextTime(
	items: ReadonlyArray<{ readonly time: number }>,
	time: number,
	heading: number,
	limit: number,
): number {
	if (heading > 0) return math.min(items[countBefore(items, time, true)]?.time ?? limit, limit);
	return math.max(items[countBefore(items, time, false) - 1]?.time ?? limit, limit);
}
