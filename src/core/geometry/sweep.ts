import { penetration } from "./overlap";
import { Shape } from "./shape";

/** Flat sides take a step each, and curves a few. Only a graze needs more. */
const MAX_STEPS = 32;
const PRECISION = 1e-6;

/**
 * Moves `mover` in a straight line from where it is, and finds where it first gets `depth` pixels into `obstacle`.
 * Returns the fraction of the move and the normal there, or no fraction if it never does. `mover` is left where it was.
 *
 * The gap between convex shapes is a convex function of that fraction, so Newton's method cannot step past the impact.
 */
export function sweep(
	mover: Shape,
	moveX: number,
	moveY: number,
	obstacle: Shape,
	depth: number,
): LuaTuple<[fraction: number | undefined, normalX: number, normalY: number]> {
	const { x, y } = mover;
	let fraction = 0;
	for (const _ of $range(1, MAX_STEPS)) {
		mover.x = x + moveX * fraction;
		mover.y = y + moveY * fraction;
		const [reached, normalX, normalY] = penetration(mover, obstacle);
		mover.x = x;
		mover.y = y;

		const closing = -(moveX * normalX + moveY * normalY);
		if (closing <= PRECISION) break;
		if (reached >= depth - PRECISION) return $tuple(fraction, normalX, normalY);
		fraction += (depth - reached) / closing;
		if (fraction > 1) break;
	}
	return $tuple(undefined, 0, 0);
}
