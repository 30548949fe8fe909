import { nextTime } from "../../core/animation/keys";
import { maskOf } from "../../core/animation/layer";
import { axesOf, isNear, valueOfAxes } from "../../core/animation/value-types";
import { isMovement } from "../properties/paths";
import { Slot } from "../properties/slot";
import { aim, captureStart, Channel, CurveContext, LayerOwner, OwnedLayer } from "./channel";
import { AnimationScheduler } from "./scheduler";

// What a track does to all the channels of its timeline at once.

/** Gives newly bound channels the starts that the old ones captured, so that a replayed tween goes the same way. */
export function withStartsOf(old: ReadonlyArray<Channel>, fresh: Channel[]): Channel[] {
	fresh.forEach((channel, index) => {
		const { keys, awaitsStart, window } = old[index];
		if (!channel.clip) [channel.keys, channel.awaitsStart] = [keys, awaitsStart];
		if (window) channel.window = window;
	});
	return fresh;
}

/** Removes the offsets that the same clips left earlier. Returns the time at which one of them was stopped, if any. */
export function replaceResting({ blender }: AnimationScheduler, channels: ReadonlyArray<Channel>): number | undefined {
	let stoppedAt: number | undefined;
	for (const { slot, clip } of channels) {
		if (!clip || !slot.resting) continue;
		for (const layer of table.clone(slot.resting)) {
			if (layer.clip!.identity !== clip.identity) continue;
			if (layer.restingAt! > 0 && layer.restingAt! < clip.length) stoppedAt = layer.restingAt;
			blender.removeLayer(slot, layer);
		}
	}
	return stoppedAt;
}

/**
 * Puts the channels on their properties. A tween starts from the current value, and takes over from older ones.
 * A sequence's channels are only prepared, since `SequenceSteps` adds each when its step begins.
 */
export function attach(
	scheduler: AnimationScheduler,
	owner: LayerOwner,
	channels: ReadonlyArray<Channel>,
	priority: number,
	resets: boolean,
): void {
	const { blender } = scheduler;
	for (const channel of channels) {
		const { slot, window } = channel;
		blender.notice(slot);
		if (window) {
			// Played again, a sequence starts from what it first found, not from what it left.
			window.firstBase ??= slot.base;
			if (!channel.relative) slot.restoreBase(window.firstBase, channel.span);
			channel.mask = 0;
		} else if (!channel.clip) {
			if (channel.awaitsStart) captureStart(channel, blender.now);
			scheduler.takeOver(slot, channel.span);
		}
		channel.owner = owner;
		if (channel.priority !== priority) channel.priority = priority;
		if (resets) channel.resets = true;
		if (!window) slot.insert(channel);
		blender.touch(slot);
	}
}

/** Points each channel at a time. If `snapTo` is given, those that move something show that time instead. */
export function aimAll(
	{ blender }: AnimationScheduler,
	channels: ReadonlyArray<Channel>,
	time: number,
	velocity: number,
	context: CurveContext,
	snapTo: number | undefined,
): void {
	for (const channel of channels) {
		const closes = channel.window?.closes ?? math.huge;
		if (snapTo !== undefined && isMovement(channel.slot))
			aim(channel, math.min(snapTo, closes), 0, blender.now, context);
		else if (time > closes || (time === closes && velocity >= 0)) aim(channel, closes, 0, blender.now, context);
		else aim(channel, time, velocity, blender.now, context);
		blender.touch(channel.slot);
	}
}

/** The time of the next key of any channel, in the direction `heading` and up to `limit`. */
export function nextKeyTime(channels: ReadonlyArray<Channel>, time: number, heading: number, limit: number): number {
	for (const { keys } of channels) limit = nextTime(keys, time, heading, limit);
	return limit;
}

/** A track's channels all have the same weight. */
export function setWeight({ blender }: AnimationScheduler, layers: ReadonlyArray<OwnedLayer>, weight: number): void {
	if (layers[0]?.weight === weight) return;
	for (const layer of layers) {
		layer.weight = weight;
		blender.touch(layer.slot);
	}
}

export function setPriority(
	{ blender }: AnimationScheduler,
	layers: ReadonlyArray<OwnedLayer>,
	priority: number,
): void {
	for (const layer of layers) {
		if (layer.priority === priority) continue;
		const wasOn = blender.removeLayer(layer.slot, layer);
		layer.priority = priority;
		if (wasOn) blender.addLayer(layer.slot, layer);
	}
}

/** A base that a property got while a track covered it. */
interface NewBase {
	readonly base: unknown;
	readonly origin?: string;
	/** A track that ends at either of these has ended where it began. */
	readonly oldBase: unknown;
	readonly firstKey: unknown;
}

function findCoveredChanges(channels: ReadonlyArray<Channel>): Map<Slot, NewBase> | undefined {
	let changes: Map<Slot, NewBase> | undefined;
	for (const { slot, keys, firstAxis, owner } of channels) {
		const change = slot.coveredChange;
		if (!change || changes?.has(slot) || !change.layers.some((layer) => (layer as OwnedLayer).owner === owner))
			continue;

		const { valueType } = slot;
		const axes = axesOf(valueType, slot.base);
		keys[0].axes.move(0, math.min(keys[0].axes.size(), axes.size()) - 1, firstAxis, axes);
		const firstKey = valueType.axisCount === 0 ? keys[0].value : valueOfAxes(valueType, axes);
		(changes ??= new Map()).set(slot, { oldBase: change.from, firstKey, base: slot.base, origin: slot.origin });
	}
	return changes;
}

/** Takes the channels off. With `restAt`, absolute ones leave their value as the base, and relative ones stay. */
export function detach(scheduler: AnimationScheduler, channels: ReadonlyArray<Channel>, restAt?: number): void {
	// Another sequence may have left the same clip's offsets meanwhile.
	if (restAt !== undefined && channels[0]?.window) replaceResting(scheduler, channels);
	const changes = restAt === undefined ? undefined : findCoveredChanges(channels);

	for (const channel of channels) {
		const stays = restAt !== undefined && channel.relative && channel.mask !== 0 && channel.weight > 0;
		if (stays && channel.slot.layers.includes(channel))
			scheduler.rest(channel, channel.window ? channel.clip!.length : restAt);
		else scheduler.blender.removeLayer(channel.slot, channel, restAt !== undefined && !channel.relative);
	}

	// A flash that has come back to where it began must not undo what changed under it.
	if (!changes) return;
	for (const [slot, { base, origin, oldBase, firstKey }] of changes) {
		const { valueType } = slot;
		const isBack = (value: unknown) =>
			valueType.axisCount === 0 ? value === slot.base : isNear(valueType, value, slot.base);
		if (!isBack(oldBase) && !isBack(firstKey)) continue;
		slot.restoreBase(base, maskOf(0, valueType.axisCount));
		slot.origin = origin;
	}
}

/** Adjusts each property's reference count. At zero, the store stops keeping a plain table alive. */
export function hold({ blender }: AnimationScheduler, layers: ReadonlyArray<OwnedLayer>, change: 1 | -1): void {
	for (const { slot } of layers) {
		slot.holds += change;
		if (slot.holds === 0) blender.touch(slot);
	}
}
