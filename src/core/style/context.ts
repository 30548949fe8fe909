import * as is from "../rules";
import { isThemed, Themed } from "../tree";
import { refuse, validate } from "../validate";

/** A value that a style rule takes from its sheet's context. Make one with `fromContext`. */
export interface ContextValue {
	readonly contextPath: string;
}

/** The values that a sheet's `$Paths` lead to. */
export type StyleContext = object;

export const MAX_VALUE_SIZE = 128;

/** In a typed rule, what `$Colors.Ink` is in a sheet's text: `fromContext("Colors.Ink")`. */
export function fromContext(path: string): ContextValue {
	validate("fromContext: path", path, is.text);
	return { contextPath: path };
}

function isContextValue(value: unknown): value is ContextValue {
	return typeIs(value, "table") && typeIs((value as ContextValue).contextPath, "string");
}

/** Copies a written value, and calls `replace` for each reference to the context or the theme in it. */
export function substitute(written: unknown, replace: (reference: ContextValue | Themed<unknown>) => unknown): unknown {
	let size = 0;
	function copy(value: unknown): unknown {
		if (++size > MAX_VALUE_SIZE) refuse(`a value has more than ${MAX_VALUE_SIZE} parts.`);
		if (isContextValue(value) || isThemed(value)) return replace(value);
		if (!typeIs(value, "table")) return value;
		const fields = new Map<unknown, unknown>();
		for (const [key, field] of pairs(value as Map<unknown, unknown>)) fields.set(key, copy(field));
		return fields;
	}
	return copy(written);
}

function follow(context: object, names: string[]): unknown {
	let value: unknown = context;
	for (const name of names) value = typeIs(value, "table") ? (value as Record<string, unknown>)[name] : undefined;
	return value;
}

/** The context comes first. Failing that, `$Context.` is the context itself, and `$Theme.` is the Ui's theme. */
export function lookUp(context: StyleContext, { contextPath }: ContextValue): unknown {
	const names = contextPath.split(".");
	const value = follow(context, names) ?? follow({ Context: context }, names);
	if (value !== undefined) return value;
	if (names[0] === "Theme" && names.size() === 2) return { themeKey: names[1] };
	refuse(`the context has no $${contextPath}.`);
}
