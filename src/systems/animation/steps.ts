// Which of a sequence's parts drive which axes at a time. "Siblings" are its parts on one property, in order of opening.

import { Slot } from "../properties/slot";
import { aim, Channel, currentSample, CurveContext, startFrom } from "./channel";
import { AnimationScheduler } from "./scheduler";

/** Of the first `count` siblings, none drives anything before it opens, nor, once closed, what a later one has taken. */
function maskSiblings(siblings: ReadonlyArray<Channel>, count: number, time: number): void {
	let taken = 0;
	for (const index of $range(siblings.size() - 1, 0, -1)) {
		const channel = siblings[index];
		const { opens, closes } = channel.window!;
		const isOpen = index < count && opens <= time;
		channel.mask = !isOpen ? 0 : channel.relative || time < closes ? channel.span : channel.span & ~taken;
		if (isOpen && !channel.relative) taken |= channel.span;
	}
}

/** A tween starts from what the steps before it have made by the time that it opens, and takes over from others. */
function openTweens(
	scheduler: AnimationScheduler,
	siblings: ReadonlyArray<Channel>,
	time: number,
	context: CurveContext,
): void {
	const { blender } = scheduler;
	siblings.forEach((channel, index) => {
		const { slot } = channel;
		const window = channel.window!;
		if (channel.clip || window.hasOpened || window.opens > time) return;

		window.hasOpened = true;
		blender.notice(slot);
		if (channel.awaitsStart) {
			maskSiblings(siblings, index, window.opens);
			for (const earlier of siblings) {
				if (earlier.mask !== 0)
					aim(earlier, math.min(window.opens, earlier.window!.closes), 0, blender.now, context);
			}
			startFrom(channel, currentSample(slot, channel.firstAxis, channel.span, blender.now));
		}
		scheduler.takeOver(slot, channel.span, channel.owner);
	});
}

export function maskSteps(
	scheduler: AnimationScheduler,
	channels: ReadonlyArray<Channel>,
	time: number,
	velocity: number,
	context: CurveContext,
): void {
	const bySlot = new Map<Slot, Channel[]>();
	for (const channel of channels) {
		if (!bySlot.has(channel.slot)) bySlot.set(channel.slot, []);
		bySlot.get(channel.slot)!.push(channel);
	}
	// Going backward, a step that opens at this very time is already behind.
	const probe = velocity < 0 && time > 0 ? time * (1 - 2 ** -50) : time;
	for (const [, siblings] of bySlot) {
		openTweens(scheduler, siblings, time, context);
		maskSiblings(siblings, siblings.size(), probe);
	}
}

/** The steps so far give up some axes of a property to a newer tween or spring. Those still to come keep theirs. */
export function releaseStepAxes(channels: ReadonlyArray<Channel>, slot: Slot, mask: number, time: number): void {
	for (const channel of channels) {
		if (channel.slot !== slot || channel.relative || channel.window!.opens > time) continue;
		channel.span &= ~mask;
		channel.mask &= ~mask;
	}
}
