import * as is from "./rules";
import { safeCall } from "./safe-call";
import { describe } from "./validate";

/** A pattern for `string.format` that shows one number, or a function that does. */
export type NumberFormat = string | ((value: number) => string);

const patternRule = is.satisfying("", (value) => {
	const [isValid, showsNumber] = pcall(() => typeIs(value, "string") && value.format(0) !== value.format(1));
	return isValid && showsNumber;
});

export const numberFormatRule = is.anyOf(
	'a function, or a pattern for one number, as in "%.1f" or "%d%%"',
	is.callback,
	patternRule,
);

/** Returns the text, or nothing and the reason if the user's function threw, yielded or gave no string. */
export function formatNumber(
	format: NumberFormat,
	value: number,
): LuaTuple<[text: string | undefined, problem?: string]> {
	if (typeIs(format, "string")) return $tuple(format.format(value));
	const [answered, text] = safeCall(format, value);
	if (answered && typeIs(text, "string")) return $tuple(text);
	return $tuple(undefined, answered ? `it returned ${describe(text)}` : tostring(text));
}
