import { Easing, easingRule } from "../animation/easing";
import * as is from "../rules";
import { isFinite } from "../validate";

/** How a styled property moves to a new value. */
export interface Transition {
	/** Seconds. */
	readonly duration: number;
	/** "quadOut" by default. */
	readonly easing?: Easing;
	/** The properties or paths to ease. By default, all that can be blended. */
	readonly properties?: ReadonlyArray<string>;
}

/** It is declared like a property, and so cascades like one. */
export const TRANSITION = "Transition";
export const TRANSITION_FORMS = 'seconds, or [seconds, an easing such as "quadOut", "Property", ...]';

export const transitionRule = is.shape({
	duration: is.required(is.nonNegative),
	easing: easingRule,
	properties: is.listOf(is.text),
});

/** Converts a written value to a transition. Returns nothing if it is not one. */
export function readTransition(written: unknown): Transition | undefined {
	let transition = written;
	if (isFinite(written)) {
		transition = { duration: written };
	} else if (typeIs(written, "table") && !(written as defined[]).isEmpty()) {
		const items = written as defined[];
		const properties = items.size() > 2 ? items.filter((_, index) => index >= 2) : undefined;
		transition = { duration: items[0], easing: items[1], properties };
	}
	return transitionRule(transition) ? undefined : (transition as Transition);
}
