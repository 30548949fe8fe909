import { axisAt, drives, frameAt, Layer, progressAt } from "./layer";
import { isSequence, KeypointSequence, mixSequences } from "./sequences";

/**
 * Fills `shares` with how much of each layer's value is in the result on an axis, and returns the base's share.
 * The layers are in order of priority, highest first.
 *
 * A level of absolute layers takes the sum of its weights, or what is left of 1, and divides that by weight.
 * A relative layer's share is its weight, on top of all that.
 */
export function divideShares(layers: ReadonlyArray<Layer>, axis: number, shares: number[]): number {
	const count = layers.size();
	let left = 1;
	let first = 0;
	while (first < count) {
		const { priority } = layers[first];
		let after = first;
		let total = 0;
		while (after < count && layers[after].priority === priority) {
			const layer = layers[after];
			shares[after] = drives(layer.mask, axis) ? layer.weight : 0;
			if (!layer.relative) total += shares[after];
			after++;
		}
		if (total > left) {
			for (const index of $range(first, after - 1)) {
				if (!layers[index].relative) shares[index] = (shares[index] / total) * left;
			}
		}
		left = math.max(left - total, 0);
		first = after;
	}
	return left;
}

/** An axis as the base and the absolute layers make it, before any offsets. */
export function absoluteAxis(base: number, layers: ReadonlyArray<Layer>, axis: number, now: number): number {
	if (layers.isEmpty()) return base;

	const shares: number[] = [];
	const baseShare = divideShares(layers, axis, shares);
	let sum = baseShare > 0 ? base * baseShare : 0;
	layers.forEach((layer, index) => {
		if (!layer.relative && shares[index] > 0) sum += shares[index] * axisAt(layer, axis, now);
	});
	return sum;
}

/** Blends a type without axes. Sequences and CFrames mix; of values that step, the one with the largest share wins. */
export function blendWhole(base: unknown, layers: ReadonlyArray<Layer>, now: number): unknown {
	const shares: number[] = [];
	const baseShare = divideShares(layers, 0, shares);
	if (typeIs(base, "CFrame")) return mixFrames(base, baseShare, layers, shares, now);

	const weights = new Map<defined, number>();
	const add = (value: unknown, weight: number) => {
		if (weight !== 0) weights.set(value as defined, (weights.get(value as defined) ?? 0) + weight);
	};

	add(base, baseShare);
	layers.forEach((layer, index) => {
		const progress = progressAt(layer, now);
		add(layer.from.value, shares[index] * (1 - progress));
		add(layer.to?.value, shares[index] * progress);
	});

	const entries = [...weights];
	if (isSequence(base)) {
		return mixSequences(
			entries.map(([sequence]) => sequence as KeypointSequence),
			entries.map(([, weight]) => weight),
		);
	}
	// A tie goes against the base, then by name, so that the order in which tracks started does not matter.
	const rank = (value: defined) => (value === base ? "" : `+${value}`);
	entries.sort(([a, aWeight], [b, bWeight]) => (aWeight === bWeight ? rank(a) > rank(b) : aWeight > bWeight));
	return entries[0][0];
}

/** The weighted mean of a CFrame and the layers over it. */
function mixFrames(
	base: CFrame,
	baseShare: number,
	layers: ReadonlyArray<Layer>,
	shares: ReadonlyArray<number>,
	now: number,
): CFrame {
	let [mixed, total] = [base, baseShare];
	layers.forEach((layer, index) => {
		const share = shares[index];
		if (share === 0) return;
		mixed = total === 0 ? frameAt(layer, now) : mixed.Lerp(frameAt(layer, now), share / (total + share));
		total += share;
	});
	return mixed;
}
