import { displace } from "./cframes";
import { Curve } from "./easing";
import { SpringResponse } from "./spring";

/** A value, and its axes if it has any. */
export interface Sample {
	readonly value: unknown;
	readonly axes: ReadonlyArray<number>;
}

/** How far each axis of a spring was from its goal at the layer's start, and how fast it was going. */
export interface SpringRelease {
	readonly response: SpringResponse;
	readonly offsets: ReadonlyArray<number>;
	readonly velocities: ReadonlyArray<number>;
}

/**
 * One track's contribution to one property. Its value is a function of the clock, so it needs no update while it moves:
 * `from + (to - from) * curve((now - start) * rate)`. With `axisCurves` or `spring`, those give the offset from `from`.
 */
export interface Layer {
	weight: number;
	priority: number;
	readonly relative: boolean;
	/** The property's axis at which the axes of `from` and `to` begin. */
	readonly firstAxis: number;
	/** A bit for each of the property's axes that it drives. */
	mask: number;
	from: Sample;
	to?: Sample;
	curve?: Curve;
	axisCurves?: ReadonlyArray<Curve>;
	spring?: SpringRelease;
	start: number;
	rate: number;
}

/** The mask of `count` axes. A type without axes has the one bit. */
export function maskOf(firstAxis: number, count: number): number {
	return (2 ** math.max(count, 1) - 1) * 2 ** firstAxis;
}

export function drives(mask: number, axis: number): boolean {
	return (mask & (1 << axis)) !== 0;
}

/** How far a layer has gone from `from` to `to`. */
export function progressAt(layer: Layer, now: number): number {
	return layer.curve ? layer.curve((now - layer.start) * layer.rate) : 0;
}

/** A layer's value on one of the property's axes. */
export function axisAt(layer: Layer, axis: number, now: number): number {
	const index = axis - layer.firstAxis;
	const from = layer.from.axes[index];
	const { spring } = layer;
	if (spring) {
		const [a, b] = spring.response((now - layer.start) * layer.rate);
		return from + a * spring.offsets[index] + b * spring.velocities[index];
	}
	if (layer.axisCurves) return from + layer.axisCurves[index]((now - layer.start) * layer.rate);
	return layer.curve ? from + (layer.to!.axes[index] - from) * progressAt(layer, now) : from;
}

/** A CFrame's layer is between two keys, or for a spring, displaced from its goal. */
export function frameAt(layer: Layer, now: number): CFrame {
	const from = layer.from.value as CFrame;
	if (layer.spring)
		return displace(
			from,
			layer.from.axes.map((_, axis) => axisAt(layer, axis, now)),
		);
	const progress = progressAt(layer, now);
	if (progress === 0) return from;
	return progress === 1 ? (layer.to!.value as CFrame) : from.Lerp(layer.to!.value as CFrame, progress);
}

/** A copy of a layer that stays as it is now, on the axes of `mask`. */
export function frozenAt(layer: Layer, mask: number, now: number): Layer {
	const { weight, priority, relative, firstAxis, from, to, curve, start } = layer;
	const frozen: Layer = { weight, priority, relative, firstAxis, mask, from, start, rate: 0 };
	if (typeIs(from.value, "CFrame")) {
		frozen.from = { value: frameAt(layer, now), axes: from.axes };
	} else if (!from.axes.isEmpty()) {
		frozen.from = { value: from.value, axes: from.axes.map((_, index) => axisAt(layer, firstAxis + index, now)) };
	} else if (curve) {
		const progress = progressAt(layer, now);
		[frozen.to, frozen.curve] = [to, () => progress];
	}
	return frozen;
}

/** Keeps layers in order of priority, highest first. */
export function insertByPriority<T extends Layer>(layers: T[], layer: T): void {
	let index = layers.size();
	while (index > 0 && layers[index - 1].priority < layer.priority) index--;
	layers.insert(index, layer);
}
