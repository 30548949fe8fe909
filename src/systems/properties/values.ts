import { typeOfValue, ValueType } from "../../core/animation/value-types";
import { refuseValue } from "../../core/data/value-problems";
import { readValue } from "../../core/data/values";
import { isThemed, Themed } from "../../core/tree";
import { describe, messageOf, refuse } from "../../core/validate";

/** Gives the present value of a theme's token. */
export interface ThemeResolver {
	resolve(token: Themed<unknown>): unknown;
}

/**
 * Converts any form in which a value can be written to a property's type: the value itself, a theme's token, a hex
 * colour, an enum item's name, or a list of axes. Trees, base values, goals and keys all go through it.
 * `where` names the value in a refusal.
 */
export function convertValue(
	where: string,
	property: string,
	valueType: ValueType,
	written: unknown,
	theme: ThemeResolver,
): unknown {
	if (isThemed(written)) {
		const [resolved, value] = pcall(() => theme.resolve(written as Themed<unknown>));
		if (!resolved) refuse(`${where}: ${messageOf(value)}`);
		written = value;
	}
	if (valueType.accepts(written)) return written;

	const value = readValue(property, valueType.name, written);
	if (value === undefined && typeOfValue(written).name === valueType.name)
		refuse(`${where} is ${describe(written)}; expected a finite ${valueType.name}.`);
	return value ?? refuseValue(where, [valueType.name], written);
}
