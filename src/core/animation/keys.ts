import { Themed } from "../tree";
import { expected, Rule } from "../validate";
import { Curve, curveOf, Easing } from "./easing";
import { Sample } from "./layer";
import { isSequence, pointsOf } from "./sequences";
import { allFinite, axesOf, typeOfValue, ValueType } from "./value-types";

/** What a track can drive. Booleans, strings, enums and fonts step from key to key, and the rest blends. */
export type Animatable =
	| number
	| UDim
	| UDim2
	| Vector2
	| Vector3
	| CFrame
	| Color3
	| Rect
	| NumberRange
	| NumberSequence
	| ColorSequence
	| boolean
	| string
	| EnumItem
	| WrittenValue;

/** A value in one of the forms that trees take too: a theme's token, or a list or table of axes or stops. */
export type WrittenValue = Themed<unknown> | Font | ReadonlyArray<unknown> | Readonly<Record<string, unknown>>;

export interface Key extends Sample {
	readonly time: number;
	/** The easing of the segment that leaves this key. Without one, the value holds. */
	readonly curve?: Curve;
	/** True if the curve is the user's code, which may throw. */
	readonly custom?: boolean;
}

export const animatableRule: Rule = (value) => {
	if (typeIs(value, "boolean") || typeIs(value, "string") || typeIs(value, "EnumItem") || typeIs(value, "Font"))
		return undefined;
	// A table is a written value, which is checked once the property's type is known.
	if (typeIs(value, "table") && next(value)[0] !== undefined) return undefined;

	const valueType = typeOfValue(value);
	const isGood =
		valueType.axisCount > 0 || typeIs(value, "CFrame")
			? valueType.accepts(value)
			: isSequence(value) && pointsOf(value).every(({ axes }) => allFinite(axes));
	return isGood ? undefined : expected(value, "a finite value of a type that can be animated");
};

export function createKey(valueType: ValueType, time: number, value: unknown, easing?: Easing): Key {
	const axes = axesOf(valueType, value);
	const curve = valueType.axisCount > 0 || isSequence(value) || typeIs(value, "CFrame") ? curveOf(easing) : undefined;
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
