import * as is from "../rules";
import { validate } from "../validate";

export type KeypointSequence = NumberSequence | ColorSequence;

/** A keypoint as plain numbers: a value and an envelope, or red, green and blue. */
export interface Point {
	readonly time: number;
	readonly axes: number[];
}

/** The engine's limit. */
export const MAX_KEYPOINTS = 20;

export function isSequence(value: unknown): value is KeypointSequence {
	return typeIs(value, "NumberSequence") || typeIs(value, "ColorSequence");
}

export function pointsOf(sequence: KeypointSequence): Point[] {
	return typeIs(sequence, "NumberSequence")
		? sequence.Keypoints.map(({ Time, Value, Envelope }) => ({ time: Time, axes: [Value, Envelope] }))
		: sequence.Keypoints.map(({ Time, Value }) => ({ time: Time, axes: [Value.R, Value.G, Value.B] }));
}

export function sequenceOf(typeName: string, points: ReadonlyArray<Point>): KeypointSequence {
	if (typeName === "NumberSequence") {
		return new NumberSequence(
			points.map(({ time, axes }) => new NumberSequenceKeypoint(time, axes[0], math.max(axes[1], 0))),
		);
	}
	const colorOf = ([r, g, b]: number[]) => new Color3(math.clamp(r, 0, 1), math.clamp(g, 0, 1), math.clamp(b, 0, 1));
	return new ColorSequence(points.map(({ time, axes }) => new ColorSequenceKeypoint(time, colorOf(axes))));
}

function between(from: Point, to: Point, time: number): number[] {
	const share = to.time > from.time ? (time - from.time) / (to.time - from.time) : 0;
	return from.axes.map((axis, index) => axis + (to.axes[index] - axis) * share);
}

/** Two keypoints at one time make a hard edge, which has a value on each side. */
function sample(points: ReadonlyArray<Point>, time: number, side: "before" | "after"): number[] {
	const following = points.findIndex((point) => (side === "before" ? point.time >= time : point.time > time));
	if (following === -1) return points[points.size() - 1].axes;
	return following === 0 ? points[0].axes : between(points[following - 1], points[following], time);
}

function distance(a: number[], b: number[]): number {
	return a.reduce((sum, axis, index) => sum + math.abs(axis - b[index]), 0);
}

/** Drops the keypoints that matter least, until the engine takes them. */
function simplify(points: Point[]): Point[] {
	while (points.size() > MAX_KEYPOINTS) {
		let [cheapest, leastLoss] = [1, math.huge];
		for (const index of $range(1, points.size() - 2)) {
			const { time, axes } = points[index];
			const loss = distance(axes, between(points[index - 1], points[index + 1], time));
			if (loss < leastLoss) [cheapest, leastLoss] = [index, loss];
		}
		points.remove(cheapest);
	}
	return points;
}

/** The weighted sum of sequences of one type, whatever their keypoints. The weights add up to 1. */
export function mixSequences(sequences: KeypointSequence[], weights: number[]): KeypointSequence {
	if (sequences.size() === 1) return sequences[0];

	const sources = sequences.map(pointsOf);
	const times = new Set<number>();
	for (const points of sources) for (const { time } of points) times.add(time);

	const mixAt = (time: number, side: "before" | "after"): number[] => {
		const sum = sources[0][0].axes.map(() => 0);
		sources.forEach((points, source) => {
			sample(points, time, side).forEach((axis, index) => (sum[index] += axis * weights[source]));
		});
		return sum;
	};

	const mixed: Point[] = [];
	for (const time of [...times].sort()) {
		const [before, after] = [mixAt(time, "before"), mixAt(time, "after")];
		mixed.push({ time, axes: before });
		if (distance(before, after) > 1e-6) mixed.push({ time, axes: after });
	}
	return sequenceOf(typeOf(sequences[0]), simplify(mixed));
}

/** A NumberSequence's or ColorSequence's value at a time from 0 to 1. Envelopes are ignored. */
export function evaluateSequence(sequence: NumberSequence, time: number): number;
export function evaluateSequence(sequence: ColorSequence, time: number): Color3;
export function evaluateSequence(sequence: KeypointSequence, time: number): number | Color3 {
	validate("evaluateSequence: sequence", sequence, is.satisfying("a NumberSequence or ColorSequence", isSequence));
	validate("evaluateSequence: time", time, is.finite);
	const [a, b, c] = sample(pointsOf(sequence), time, "after");
	return typeIs(sequence, "NumberSequence") ? a : new Color3(a, b, c);
}
