// A damped spring in closed form. Offsets are from the goal, and times from the moment of release.

/**
 * After `time`, an offset `x` and a velocity `v` have become `a * x + b * v` and `c * x + d * v`.
 * The four factors are the same for every axis, and for every spring that is tuned alike.
 */
export type SpringResponse = (time: number) => LuaTuple<[a: number, b: number, c: number, d: number]>;

export interface SpringTuning {
	/** Of the undamped spring, in radians a second. */
	readonly omega: number;
	readonly dampingRatio: number;
	readonly response: SpringResponse;
}

/** Nearer to critical damping than this, the other two solutions divide by almost nothing. */
const CRITICAL_BAND = 1e-6;

/** By frequency, for as long as a spring uses them. Springs that share a response have it worked out once a frame. */
const tunings = setmetatable(new Map<number, SpringTuning>(), { __mode: "v" });

export function springTuning(frequency: number, dampingRatio: number): SpringTuning {
	const known = tunings.get(frequency);
	if (known?.dampingRatio === dampingRatio) return known;
	const omega = 2 * math.pi * frequency;
	const tuning = { omega, dampingRatio, response: responseOf(omega, dampingRatio) };
	tunings.set(frequency, tuning);
	return tuning;
}

function responseOf(omega: number, dampingRatio: number): SpringResponse {
	const decay = omega * dampingRatio;
	const spread = omega * math.sqrt(math.abs(1 - dampingRatio * dampingRatio));
	const stiffness = omega * omega;
	if (math.abs(dampingRatio - 1) < CRITICAL_BAND) {
		return (time) => {
			const even = math.exp(-decay * time);
			const odd = even * time;
			return $tuple(even + decay * odd, odd, -stiffness * odd, even - decay * odd);
		};
	}
	if (dampingRatio < 1) {
		return (time) => {
			const [envelope, angle] = [math.exp(-decay * time), spread * time];
			const [even, odd] = [envelope * math.cos(angle), (envelope * math.sin(angle)) / spread];
			return $tuple(even + decay * odd, odd, -stiffness * odd, even - decay * odd);
		};
	}
	return (time) => {
		const [slow, fast] = [math.exp((spread - decay) * time), math.exp((-spread - decay) * time)];
		const [even, odd] = [(slow + fast) / 2, (slow - fast) / (2 * spread)];
		return $tuple(even + decay * odd, odd, -stiffness * odd, even - decay * odd);
	};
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
