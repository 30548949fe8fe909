import { absoluteAxis, blendWhole } from "../../core/animation/blend";
import { displacementOf, NO_DISPLACEMENT } from "../../core/animation/cframes";
import { Curve } from "../../core/animation/easing";
import { countBefore, Key } from "../../core/animation/keys";
import { axisAt, drives, Layer, Sample } from "../../core/animation/layer";
import { oklabCurves } from "../../core/animation/oklab";
import { Slot, SlotLayer } from "../properties/slot";

/** A track or a spring, as its layers know it. */
export interface LayerOwner {
	/** True if a newer tween or spring may take this layer's axes over. */
	allowsTakeover(layer: OwnedLayer): boolean;
	/** Gives up some axes of one of its layers. Their present value has already become the base. */
	releaseAxes(layer: OwnedLayer, mask: number): void;
	velocityOf(layer: OwnedLayer, axis: number): number;
}

/** What aiming a channel needs from its track. */
export interface CurveContext {
	/** Makes the user's easing safe to call. */
	guard(curve: Curve): Curve;
}

export interface OwnedLayer extends SlotLayer {
	readonly slot: Slot;
	/** Missing for an offset at rest, which must not keep its track or its target alive. */
	owner?: LayerOwner;
}

/** When a step of a sequence begins and ends, and what it found when it first ran. */
export interface StepWindow {
	readonly opens: number;
	readonly closes: number;
	firstBase?: unknown;
}

/** The keys of one path of a timeline, bound to a property. It is that property's layer while it plays. */
export interface Channel extends OwnedLayer {
	/** Their times are the timeline's. */
	keys: ReadonlyArray<Key>;
	/** A mask of the axes that it has keys for. `mask` leaves out those that it does not drive at the moment. */
	span: number;
	oklab?: boolean;
	/** True for a tween whose first key is still to be read from the property. */
	awaitsStart?: boolean;
	window?: StepWindow;
}

const ORIGIN: Sample = { value: undefined, axes: [0, 0, 0] };

function constant(progress: number): Curve {
	return () => progress;
}

/** Points a channel at the segment that holds `time`, for a playhead that is there at `now` and moves at `velocity`. */
export function aim(channel: Channel, time: number, velocity: number, now: number, context: CurveContext): void {
	const { keys } = channel;
	const passed = countBefore(keys, time, velocity >= 0);
	const [from, to] = [keys[math.max(passed - 1, 0)], keys[passed] as Key | undefined];
	channel.from = from;
	channel.curve = undefined;
	if (channel.axisCurves) channel.axisCurves = undefined;
	if (passed === 0 || !to || !from.curve || (velocity === 0 && time === from.time)) return;

	const length = to.time - from.time;
	const eased = from.custom ? context.guard(from.curve) : from.curve;
	const curve = velocity === 0 ? constant(eased((time - from.time) / length)) : eased;
	channel.to = to;
	channel.rate = velocity / length;
	channel.start = velocity === 0 ? now : now - (time - from.time) / velocity;
	if (channel.oklab) {
		channel.from = ORIGIN;
		channel.axisCurves = oklabCurves(from.axes, to.axes, curve);
	} else {
		channel.curve = curve;
	}
}

/**
 * Where a tween or a spring starts: the present blend of the base and the absolute layers, or what the game just wrote.
 */
export function currentSample(
	slot: Slot,
	firstAxis: number,
	mask: number,
	now: number,
	layers: ReadonlyArray<Layer> = slot.layers,
): Sample {
	const { overwritten = 0 } = slot;
	if (slot.valueType.axisCount === 0) {
		return { value: overwritten !== 0 ? slot.base : blendWhole(slot.base, layers, now), axes: [] };
	}
	const base = slot.axes();
	if (layers.isEmpty() && mask === 2 ** base.size() - 1) return { value: undefined, axes: base };

	const axes: number[] = [];
	for (let axis = firstAxis; drives(mask, axis); axis++) {
		axes.push(drives(overwritten, axis) ? base[axis] : absoluteAxis(base[axis], layers, axis, now));
	}
	return { value: undefined, axes };
}

/** Fills in a tween's first key from its property. */
export function captureStart(channel: Channel, now: number): void {
	const { value, axes } = currentSample(channel.slot, channel.firstAxis, channel.span, now);
	const first = channel.keys[0] as Writable<Sample>;
	first.value = value;
	first.axes = axes;
	channel.awaitsStart = false;
}

/** How fast a keyed layer's axis is changing, in units a second. */
export function velocityAt(layer: Layer, axis: number, now: number): number {
	const instant = math.min(1e-4, now - layer.start);
	return instant > 0 ? (axisAt(layer, axis, now) - axisAt(layer, axis, now - instant)) / instant : 0;
}

/** How fast the layers of a CFrame are moving and turning it. The instant is long, since a CFrame holds float32s. */
export function frameVelocity({ base, layers }: Slot, now: number): number[] {
	const instant = layers.reduce(
		(shortest, { start, rate }) => (rate === 0 ? shortest : math.min(shortest, now - start)),
		0.01,
	);
	if (instant < 1e-3) return [...NO_DISPLACEMENT];
	return displacementOf(
		blendWhole(base, layers, now) as CFrame,
		blendWhole(base, layers, now - instant) as CFrame,
	).map((axis) => axis / instant);
}
