import { Animatable } from "../core/animation/keys";
import { isSequence } from "../core/animation/sequences";
import { axesOf, typeOfValue } from "../core/animation/value-types";
import { formatValue } from "./editor/model/typed-values";

// These round values, so that they can be read at a glance.

export function brief(value: number, decimals = 3): string {
	// Adding 0 turns -0 into 0.
	return tostring(math.round(value * 10 ** decimals) / 10 ** decimals + 0);
}

export function briefValue(value: unknown): string {
	const valueType = typeOfValue(value);
	if (valueType.axisCount > 0)
		return axesOf(valueType, value)
			.map((axis) => brief(axis))
			.join(", ");
	if (typeIs(value, "string")) return `"${value}"`;
	return isSequence(value) || typeIs(value, "EnumItem") ? formatValue(value as Animatable) : tostring(value);
}

export function milliseconds(seconds: number): string {
	return "%.3f".format(seconds * 1000);
}

export function nameOf(target: object | undefined): string {
	if (target === undefined) return "several targets";
	return typeIs(target, "Instance") ? target.Name : "a table";
}

export function containsText(text: string, part: string): boolean {
	return text.lower().find(part.lower(), 1, true)[0] !== undefined;
}
