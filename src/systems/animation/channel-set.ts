import { nextTime } from "../../core/animation/keys";
import { aim, currentPose, Aimer, OwnedLayer, Owner, Part, startFrom } from "./channel";
import { isMovement } from "./paths";
import { Stage } from "./scheduler";
import { maskSteps } from "./steps";

// What a track does to the parts of its timeline, all at once.

/** Gives parts that were bound afresh the starts that the old ones found, so that a tween goes the same way again. */
export function withStartsOf(old: ReadonlyArray<Part>, fresh: Part[]): Part[] {
	fresh.forEach((part, index) => {
		const { keys, awaitsStart, window } = old[index];
		if (!part.clip) [part.keys, part.awaitsStart] = [keys, awaitsStart];
		if (window) part.window = window;
	});
	return fresh;
}

/** Takes off the offsets that the same clips left. Returns the time at which one of them was stopped, if any. */
export function replaceResting(stage: Stage, parts: ReadonlyArray<Part>): number | undefined {
	let stoppedAt: number | undefined;
	for (const { slot, clip } of parts) {
		if (!clip || slot.layers.isEmpty()) continue;
		for (const layer of table.clone(slot.layers)) {
			if (layer.restingAt === undefined || layer.clip!.identity !== clip.identity) continue;
			if (layer.restingAt > 0 && layer.restingAt < clip.length) stoppedAt = layer.restingAt;
			stage.blender.removeLayer(slot, layer);
		}
	}
	return stoppedAt;
}

/** Puts the parts on their properties. A tween starts from the current value, and takes over from older ones. */
export function attach(
	stage: Stage,
	owner: Owner,
	parts: ReadonlyArray<Part>,
	priority: number,
	resets: boolean,
): void {
	const { blender } = stage;
	for (const part of parts) {
		const { slot, window } = part;
		blender.notice(slot);
		if (window) {
			// Played again, a sequence starts from what it first found, not from what it left.
			window.firstBase ??= slot.base;
			if (!part.relative) slot.restoreBase(window.firstBase, part.span);
			part.mask = 0;
			window.hasOpened = false;
		} else if (!part.clip) {
			if (part.awaitsStart) startFrom(part, currentPose(slot, part.firstAxis, part.span, blender.now));
			stage.takeOver(slot, part.span);
		}
		part.owner = owner;
		if (part.priority !== priority) part.priority = priority;
		if (resets) part.resets = true;
		slot.insert(part);
		blender.touch(slot);
	}
}

/** Points every part at a time. Unless that is exact, movement may snap, for reduced motion. */
export function aimAll(
	stage: Stage,
	parts: ReadonlyArray<Part>,
	time: number,
	velocity: number,
	aimer: Aimer,
	isExact: boolean,
) {
	const { blender } = stage;
	if (parts[0]?.window) maskSteps(stage, parts, time, velocity, aimer);

	for (const part of parts) {
		const closes = part.window?.closes ?? math.huge;
		const snapTo = !isExact && isMovement(part.slot) ? aimer.snapTime() : undefined;
		if (snapTo !== undefined) {
			aim(part, math.min(snapTo, closes), 0, blender.now, aimer);
		} else if (time > closes || (time === closes && velocity >= 0)) {
			aim(part, closes, 0, blender.now, aimer);
		} else {
			aim(part, time, velocity, blender.now, aimer);
		}
		blender.touch(part.slot);
	}
}

/** The next time, in a direction and up to `limit`, at which any part changes course. */
export function nextBoundary(parts: ReadonlyArray<Part>, time: number, heading: number, limit: number): number {
	for (const { keys, window } of parts) {
		limit = nextTime(keys, time, heading, limit);
		if (window) limit = nextTime([{ time: window.opens }, { time: window.closes }], time, heading, limit);
	}
	return limit;
}

export function setWeight(stage: Stage, parts: ReadonlyArray<OwnedLayer>, weight: number): void {
	for (const part of parts) {
		if (part.weight === weight) continue;
		part.weight = weight;
		stage.blender.touch(part.slot);
	}
}

export function setPriority(stage: Stage, parts: ReadonlyArray<OwnedLayer>, priority: number): void {
	for (const part of parts) {
		if (part.priority === priority) continue;
		const wasOn = stage.blender.removeLayer(part.slot, part);
		part.priority = priority;
		if (wasOn) stage.blender.addLayer(part.slot, part);
	}
}

/** Takes the parts off. With `restAt`, absolute ones leave their value as the base, and relative ones stay. */
export function detach(stage: Stage, parts: ReadonlyArray<Part>, restAt?: number): void {
	// Another sequence may have left the same clip's offsets meanwhile.
	if (restAt !== undefined && parts[0]?.window) replaceResting(stage, parts);
	for (const part of parts) {
		const stays = restAt !== undefined && part.relative && part.mask !== 0 && part.weight > 0;
		if (stays && part.slot.layers.includes(part)) stage.rest(part, part.window ? part.clip!.length : restAt);
		else stage.blender.removeLayer(part.slot, part, restAt !== undefined && !part.relative);
	}
}

/** Counts the parts among their slots' users, or no longer, so that an idle table is let go. */
export function hold(stage: Stage, parts: ReadonlyArray<OwnedLayer>, change: 1 | -1): void {
	for (const { slot } of parts) {
		slot.holds += change;
		if (slot.holds === 0) stage.blender.touch(slot);
	}
}
