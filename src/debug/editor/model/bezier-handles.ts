import { curveOf, Easing } from "../../../core/animation/easing";

/** The control points x1, y1, x2 and y2 of a cubic Bézier easing. */
export type BezierHandles = readonly [number, number, number, number];

/** The handles of an easing, or of a Bézier close to it. `step` has none. */
export function handlesOf(easing: Easing | undefined): BezierHandles | undefined {
	if (typeIs(easing, "table")) return easing as BezierHandles;
	const curve = curveOf(easing);
	// The user's own function may throw, so it is not sampled.
	if (!curve || typeIs(easing, "function")) return undefined;
	if (easing?.sub(-5) === "InOut" && easing !== "linearInOut") {
		// The slope of [x, 0, 1 - x, 1] in its middle is 1 / (1 - x).
		const x = math.clamp(1 - 0.02 / (curve(0.51) - curve(0.49)), 0.3, 1);
		return [x, 0, 1 - x, 1];
	}
	// With x at the thirds, the Bézier is the cubic through the curve's values there. That is exact up to cubic
	// easings.
	const [first, second] = [curve(1 / 3), curve(2 / 3)];
	return [1 / 3, 3 * first - 1.5 * second + 1 / 3, 2 / 3, 3 * second - 1.5 * first - 5 / 6];
}

/** Moves the first handle (0) or the second (1). Time cannot run backward, so x stays from 0 to 1. */
export function moveHandle(handles: BezierHandles, index: number, x: number, y: number): BezierHandles {
	const moved = [...handles];
	[moved[2 * index], moved[2 * index + 1]] = [math.clamp(x, 0, 1), y];
	return moved.map((each) => math.round(each * 1000) / 1000 + 0) as unknown as BezierHandles;
}
