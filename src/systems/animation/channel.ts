import { absoluteAxis, blendWhole } from "../../core/animation/blend";
import { asOffsets } from "../../core/animation/clip";
import { Curve } from "../../core/animation/easing";
import { countBefore, createKey, Key } from "../../core/animation/keys";
import { drives, Layer, Sample } from "../../core/animation/layer";
import { oklabCurves } from "../../core/animation/oklab";
import { typeOfValue } from "../../core/animation/value-types";
import { refuse } from "../../core/validate";
import { PropertyStore } from "../properties/property-store";
import { Slot, SlotLayer } from "../properties/slot";
import { PropertyPath, resolvePath } from "./paths";
import { durationOf, Timeline, TimelineEntry, TweenSpec } from "./timeline";

/** A track or a spring, as its layers know it. */
export interface LayerOwner {
	/** Whether a newer tween or spring takes this layer's axes over. */
	allowsTakeover(layer: OwnedLayer): boolean;
	/** Gives up some axes of one of its layers, which has already left its value as the base. */
	releaseAxes(layer: OwnedLayer, mask: number): void;
	velocityOf(layer: OwnedLayer, axis: number): number;
}

/** What aiming a part needs from its track. */
export interface CurveContext {
	/** Makes the user's easing safe to call. */
	guard(curve: Curve): Curve;
	/** The time that movement shows instead of the playhead's, if the player has asked for reduced motion. */
	snapTime(): number | undefined;
}

export interface OwnedLayer extends SlotLayer {
	readonly slot: Slot;
	/** Missing for an offset at rest, which must not keep its track or its target alive. */
	owner?: LayerOwner;
}

/** One path of a timeline, bound to its property. */
export interface Channel extends OwnedLayer {
	/** In the timeline's time. */
	keys: ReadonlyArray<Key>;
	/** The axes that it has keys for. `mask` leaves out those that it does not drive at the moment. */
	span: number;
	oklab?: boolean;
	/** A tween whose first key is still to be taken from the property. */
	awaitsStart?: boolean;
	/** When it begins and ends, for a part of a sequence. */
	window?: { readonly opens: number; readonly closes: number; firstBase?: unknown; hasOpened?: boolean };
}

const ORIGIN: Sample = { value: undefined, axes: [0, 0, 0, 0] };

/**
 * What the parts of one channel have in common. They inherit it, and so stay within the eight fields beyond which
 * a table doubles in size.
 */
type Template = Omit<Channel, "slot" | "from" | "start" | "rate">;

function createTemplate(
	{ firstAxis, mask }: PropertyPath,
	fields: Pick<Channel, "keys" | "relative" | "clip" | "oklab">,
): Template {
	const template = { firstAxis, mask, span: mask, weight: 1, priority: 0, ...fields };
	rawset(template, "__index", template);
	return template;
}

function createChannel(slot: Slot, template: Template): Channel {
	return setmetatable({ slot, from: template.keys[0], start: 0, rate: 0 }, template as never) as unknown as Channel;
}

function bindTween(
	subject: string,
	properties: PropertyStore,
	root: object,
	start: number,
	tween: TweenSpec,
	channels: Channel[],
) {
	for (const [path, goal] of pairs(tween.to)) {
		const valueType = typeOfValue(goal);
		const first = createKey(valueType, start, goal, tween.easing ?? "quadOut");
		const last = { time: start + durationOf(tween), value: goal, axes: first.axes };
		const { slot, firstAxis, mask } = resolvePath(subject, properties, root, path, valueType);
		channels.push({
			slot,
			firstAxis,
			mask,
			span: mask,
			keys: [first, last],
			from: first,
			relative: false,
			oklab: tween.colorSpace === "oklab" && valueType.name === "Color3",
			awaitsStart: true,
			weight: 1,
			priority: 0,
			start: 0,
			rate: 0,
		});
	}
}

function bindClip(
	subject: string,
	properties: PropertyStore,
	root: object,
	entry: TimelineEntry,
	additive: boolean,
	channels: Channel[],
) {
	const { start, clip } = entry;
	for (const compiled of clip!.compiledTracks) {
		const place = resolvePath(subject, properties, root, compiled.path, compiled.valueType);
		const isAsDefined = start === 0 && !additive;
		let template = isAsDefined ? (compiled.template as Template | undefined) : undefined;
		if (template?.span !== place.mask) {
			const { keys, relative, oklab } = additive ? asOffsets(compiled) : compiled;
			const shifted = start === 0 ? keys : keys.map((key) => ({ ...key, time: start + key.time }));
			template = createTemplate(place, { keys: shifted, relative, clip, oklab });
			if (isAsDefined) compiled.template = template;
		}
		channels.push(createChannel(place.slot, template));
	}
}

/** Finds every property of a timeline. A bad path is refused before anything has changed. */
export function bindChannels(
	subject: string,
	properties: PropertyStore,
	target: object | undefined,
	timeline: Timeline,
	additive: boolean,
): Channel[] {
	const channels: Channel[] = [];
	for (const entry of timeline.entries) {
		const root = entry.target ?? target ?? refuse(`${subject}: a step has no target; give it or the sequence one.`);
		const firstChannel = channels.size();
		if (entry.tween) bindTween(subject, properties, root, entry.start, entry.tween, channels);
		else bindClip(subject, properties, root, entry, entry.additive ?? additive, channels);

		if (timeline.kind !== "sequence") continue;
		const closes = entry.start + (entry.tween ? durationOf(entry.tween) : entry.clip!.length);
		for (const index of $range(firstChannel, channels.size() - 1))
			channels[index].window = { opens: entry.start, closes };
	}
	return channels;
}

function constant(progress: number): Curve {
	return () => progress;
}

/** Points a part's layer at the segment that holds `time`, for a playhead that is there at `now` and moves on. */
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
 * Where a tween or a spring starts from: what the base and the absolute layers make of a place now, or what the game
 * has just put there.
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
		return { value: overwritten !== 0 ? slot.base : blendWhole(slot.base, layers, now), axes: ORIGIN.axes };
	}

	const base = slot.axes();
	if (layers.isEmpty() && mask === 2 ** base.size() - 1) return { value: undefined, axes: base };

	const axes: number[] = [];
	for (let axis = firstAxis; drives(mask, axis); axis++) {
		axes.push(drives(overwritten, axis) ? base[axis] : absoluteAxis(base[axis], layers, axis, now));
	}
	return { value: undefined, axes };
}

/** A tween's first key is its own, and waits for this. */
export function startFrom(channel: Channel, { value, axes }: Sample): void {
	const first = channel.keys[0] as Writable<Sample>;
	[first.value, first.axes, channel.awaitsStart] = [value, axes, undefined];
}
