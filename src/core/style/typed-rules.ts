import * as is from "../rules";
import { Themed, TreeClass, Written } from "../tree";
import { validate } from "../validate";
import { ContextValue } from "./context";
import { readSelectors } from "./parse-selectors";
import { Declaration, MAX_RULES, StyleRule } from "./rule";
import { Scanner } from "./scanner";
import { Transition, TRANSITION, transitionRule } from "./transition";

type PropertyNamesOf<T> = T extends Instance ? WritablePropertyNames<T> : never;
type ValuesOf<T, K> = T extends unknown ? (K extends keyof T ? T[K] : never) : never;
type UiInstance = CreatableInstances[TreeClass];
type StyleValue<T> = T | Themed<T> | Written<T> | ContextValue;

/** The properties of all the UI classes. An Instance takes those that it has. */
export type StyleProperties = {
	readonly [K in Exclude<PropertyNamesOf<UiInstance>, "Name" | "Parent">]?: StyleValue<ValuesOf<UiInstance, K>>;
};

/**
 * Values for paths such as `Size.X.Offset` and `UIStroke/Color`. `defineStyleSheet` checks them, and the compiler does
 * not.
 */
type StylePathValues = { readonly [path: `${string}${"/" | "."}${string}`]: unknown };

/** One rule of a sheet, as a typed object. */
export interface StyleRuleDefinition {
	/** As in a sheet's text: ".TextButton + %Primary:hover". */
	readonly selector: string;
	readonly properties?: StyleProperties | (StyleProperties & StylePathValues);
	/** Seconds, or a whole transition. */
	readonly transition?: number | Transition;
}

const MAX_SELECTOR_BYTES = 10_000;

const definitionsRule = is.listOf(
	is.shape({
		selector: is.required(is.textUpTo(MAX_SELECTOR_BYTES)),
		properties: is.mapOf(is.anything),
		transition: (value) => (typeIs(value, "table") ? transitionRule(value) : is.nonNegative(value)),
	}),
	MAX_RULES,
);

export function rulesOf(subject: string, definitions: ReadonlyArray<StyleRuleDefinition>): StyleRule[] {
	validate(`${subject}: rules`, definitions, definitionsRule);
	return definitions.map(({ selector, properties, transition }, index) => {
		const path = `rules[${index}]`;
		const scanner = new Scanner(`${subject}: ${path}.selector`, selector);
		const selectors = readSelectors(scanner);
		if (!scanner.isAtEnd()) scanner.expect("the end of the selector");

		const declarations: Declaration[] = [];
		for (const [valuePath, written] of pairs((properties ?? {}) as Record<string, unknown>))
			declarations.push({ path: valuePath, written, place: () => `${path}.properties` });
		declarations.sort((a, b) => a.path < b.path);
		if (transition !== undefined)
			declarations.push({ path: TRANSITION, written: transition, place: () => `${path}.transition` });
		return { name: selector, selectors, declarations, place: () => `${path}.selector` };
	});
}
