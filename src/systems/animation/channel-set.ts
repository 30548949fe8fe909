import { nextTime } from "../../core/animation/keys";
import { aim, Channel, currentSample, CurveContext, LayerOwner, OwnedLayer, startFrom } from "./channel";
import { isMovement } from "./paths";
import { AnimationScheduler } from "./scheduler";
import { maskSteps } from "./steps";

// What a track does to the parts of its timeline, all at once.

/** Gives parts that were bound afresh the starts that the old ones found, so that a tween goes the same way again. */
export function withStartsOf(old: ReadonlyArray<Channel>, fresh: Channel[]): Channel[] {
	fresh.forEach((channel, index) => {
		const { keys, awaitsStart, window } = old[index];
		if (!channel.clip) [channel.keys, channel.awaitsStart] = [keys, awaitsStart];
		if (window) channel.window = window;
	});
	return fresh;
}

/** Takes off the offsets that the same clips left. Returns the time at which one of them was stopped, if any. */
export function replaceResting(scheduler: AnimationScheduler, channels: ReadonlyArray<Channel>): number | undefined {
	let stoppedAt: number | undefined;
	for (const { slot, clip } of channels) {
		if (!clip || slot.layers.isEmpty()) continue;
		for (const layer of table.clone(slot.layers)) {
			if (layer.restingAt === undefined || layer.clip!.identity !== clip.identity) continue;
			if (layer.restingAt > 0 && layer.restingAt < clip.length) stoppedAt = layer.restingAt;
			scheduler.blender.removeLayer(slot, layer);
		}
	}
	return stoppedAt;
}

/** Puts the parts on their properties. A tween starts from the current value, and takes over from older ones. */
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
			window.hasOpened = false;
		} else if (!channel.clip) {
			if (channel.awaitsStart)
				startFrom(channel, currentSample(slot, channel.firstAxis, channel.span, blender.now));
			scheduler.takeOver(slot, channel.span);
		}
		channel.owner = owner;
		if (channel.priority !== priority) channel.priority = priority;
		if (resets) channel.resets = true;
		slot.insert(channel);
		blender.touch(slot);
	}
}

/** Points every part at a time. Unless that is exact, movement may snap, for reduced motion. */
export function aimAll(
	scheduler: AnimationScheduler,
	channels: ReadonlyArray<Channel>,
	time: number,
	velocity: number,
	context: CurveContext,
	isExact: boolean,
) {
	const { blender } = scheduler;
	if (channels[0]?.window) maskSteps(scheduler, channels, time, velocity, context);

	for (const channel of channels) {
		const closes = channel.window?.closes ?? math.huge;
		const snapTo = !isExact && isMovement(channel.slot) ? context.snapTime() : undefined;
		if (snapTo !== undefined) {
			aim(channel, math.min(snapTo, closes), 0, blender.now, context);
		} else if (time > closes || (time === closes && velocity >= 0)) {
			aim(channel, closes, 0, blender.now, context);
		} else {
			aim(channel, time, velocity, blender.now, context);
		}
		blender.touch(channel.slot);
	}
}

/** The next time, in a direction and up to `limit`, at which any part changes course. */
export function nextBoundary(channels: ReadonlyArray<Channel>, time: number, heading: number, limit: number): number {
	for (const { keys, window } of channels) {
		limit = nextTime(keys, time, heading, limit);
		if (window) limit = nextTime([{ time: window.opens }, { time: window.closes }], time, heading, limit);
	}
	return limit;
}

export function setWeight(scheduler: AnimationScheduler, channels: ReadonlyArray<OwnedLayer>, weight: number): void {
	for (const channel of channels) {
		if (channel.weight === weight) continue;
		channel.weight = weight;
		scheduler.blender.touch(channel.slot);
	}
}

export function setPriority(
	scheduler: AnimationScheduler,
	channels: ReadonlyArray<OwnedLayer>,
	priority: number,
): void {
	for (const channel of channels) {
		if (channel.priority === priority) continue;
		const wasOn = scheduler.blender.removeLayer(channel.slot, channel);
		channel.priority = priority;
		if (wasOn) scheduler.blender.addLayer(channel.slot, channel);
	}
}

/** Takes the parts off. With `restAt`, absolute ones leave their value as the base, and relative ones stay. */
export function detach(scheduler: AnimationScheduler, channels: ReadonlyArray<Channel>, restAt?: number): void {
	// Another sequence may have left the same clip's offsets meanwhile.
	if (restAt !== undefined && channels[0]?.window) replaceResting(scheduler, channels);
	for (const channel of channels) {
		const stays = restAt !== undefined && channel.relative && channel.mask !== 0 && channel.weight > 0;
		if (stays && channel.slot.layers.includes(channel))
			scheduler.rest(channel, channel.window ? channel.clip!.length : restAt);
		else scheduler.blender.removeLayer(channel.slot, channel, restAt !== undefined && !channel.relative);
	}
}

/** Counts the parts among their slots' users, or no longer, so that an idle table is let go. */
export function hold(scheduler: AnimationScheduler, channels: ReadonlyArray<OwnedLayer>, change: 1 | -1): void {
	for (const { slot } of channels) {
		slot.holds += change;
		if (slot.holds === 0) scheduler.blender.touch(slot);
	}
}
