// A damped spring in closed form. Offsets are from the goal, and times from the moment of release.

import { Curve } from "./easing";

export interface SpringTuning {
	/** Of the undamped spring, in radians a second. */
	readonly omega: number;
	readonly dampingRatio: number;
}

/** Nearer to critical damping than this, the other two solutions divide by almost nothing. */
const CRITICAL_BAND = 1e-6;

/** An axis's offset and velocity at its release. They are read at each call, so a new release needs no new curve. */
export interface SpringRelease {
	readonly offsets: ReadonlyArray<number>;
	readonly velocities: ReadonlyArray<number>;
}

/** The offset of one axis as a function of the time since its release. */
export function springCurve(
	{ omega, dampingRatio }: SpringTuning,
	{ offsets, velocities }: SpringRelease,
	axis: number,
): Curve {
	const decay = omega * dampingRatio;
	const spread = omega * math.sqrt(math.abs(1 - dampingRatio * dampingRatio));
	if (math.abs(dampingRatio - 1) < CRITICAL_BAND) {
		return (t) => {
			const offset = offsets[axis];
			return math.exp(-decay * t) * (offset + (velocities[axis] + decay * offset) * t);
		};
	}
	if (dampingRatio < 1) {
		return (t) => {
			const offset = offsets[axis];
			return (
				math.exp(-decay * t) *
				(offset * math.cos(spread * t) + ((velocities[axis] + decay * offset) / spread) * math.sin(spread * t))
			);
		};
	}
	return (t) => {
		const offset = offsets[axis];
		const push = (velocities[axis] + decay * offset) / spread;
		return (
			((offset + push) * math.exp((spread - decay) * t) + (offset - push) * math.exp((-spread - decay) * t)) / 2
		);
	};
}

/**
 * After `time`, an offset `x` and a velocity `v` have become `a * x + b * v` and `c * x + d * v`.
 * The four factors are the same for every axis.
 */
export function springStep(
	{ omega, dampingRatio }: SpringTuning,
	time: number,
): LuaTuple<[a: number, b: number, c: number, d: number]> {
	const decay = omega * dampingRatio;
	let even = math.exp(-decay * time);
	let odd = even * time;
	if (math.abs(dampingRatio - 1) >= CRITICAL_BAND) {
		const spread = omega * math.sqrt(math.abs(1 - dampingRatio * dampingRatio));
		if (dampingRatio < 1) {
			odd = (even * math.sin(spread * time)) / spread;
			even *= math.cos(spread * time);
		} else {
			const [slow, fast] = [math.exp((spread - decay) * time), math.exp((-spread - decay) * time)];
			odd = (slow - fast) / (2 * spread);
			even = (slow + fast) / 2;
		}
	}
	return $tuple(even + decay * odd, odd, -omega * omega * odd, even - decay * odd);
}

/**
 * When the spring is within `precision` of its goal for good, and too slow to leave.
 * It bounds the motion's envelope, so passing through the goal at speed is not rest.
 */
export function restTime(
	{ omega, dampingRatio }: SpringTuning,
	offset: number,
	velocity: number,
	precision: number,
): number {
	const spread = omega * math.sqrt(math.abs(1 - dampingRatio * dampingRatio));
	const decay = omega * dampingRatio - (dampingRatio > 1 ? spread : 0);
	const push = math.abs(velocity + omega * dampingRatio * offset);
	if (math.abs(offset) + math.abs(velocity) / omega <= precision) return 0;
	if (decay <= 0) return math.huge;

	// |x(t)| is at most (|offset| + push * min(t, 1 / spread)) * exp(-decay * t). A few rounds close in on its root.
	let time = 1 / decay;
	for (const _ of $range(1, 4)) {
		time = math.max(math.log((math.abs(offset) + push * math.min(time, 1 / spread)) / precision), 1) / decay;
	}
	return time;
}
