// Which of a sequence's parts drive which axes at a time. "Siblings" are its parts on one property, in order of opening.

import { Slot } from "../properties/slot";
import { aim, currentPose, Aimer, Part, startFrom } from "./channel";
import { Stage } from "./scheduler";

/** Of the first `count` siblings, none drives anything before it opens, nor, once closed, what a later one has taken. */
function maskSiblings(siblings: ReadonlyArray<Part>, count: number, time: number): void {
	let taken = 0;
	for (const index of $range(siblings.size() - 1, 0, -1)) {
		const part = siblings[index];
		const { opens, closes } = part.window!;
		const isOpen = index < count && opens <= time;
		part.mask = !isOpen ? 0 : part.relative || time < closes ? part.span : part.span & ~taken;
		if (isOpen && !part.relative) taken |= part.span;
	}
}

/** A tween starts from what the steps before it have made by the time that it opens, and takes over from others. */
function openTweens(stage: Stage, siblings: ReadonlyArray<Part>, time: number, aimer: Aimer): void {
	const { blender } = stage;
	siblings.forEach((part, index) => {
		const { slot } = part;
		const window = part.window!;
		if (part.clip || window.hasOpened || window.opens > time) return;

		window.hasOpened = true;
		blender.notice(slot);
		if (part.awaitsStart) {
			maskSiblings(siblings, index, window.opens);
			for (const earlier of siblings) {
				if (earlier.mask !== 0)
					aim(earlier, math.min(window.opens, earlier.window!.closes), 0, blender.now, aimer);
			}
			startFrom(part, currentPose(slot, part.firstAxis, part.span, blender.now));
		}
		stage.takeOver(slot, part.span, part.owner);
	});
}

export function maskSteps(
	stage: Stage,
	parts: ReadonlyArray<Part>,
	time: number,
	velocity: number,
	aimer: Aimer,
): void {
	const bySlot = new Map<Slot, Part[]>();
	for (const part of parts) {
		if (!bySlot.has(part.slot)) bySlot.set(part.slot, []);
		bySlot.get(part.slot)!.push(part);
	}
	// Going backward, a step that opens at this very time is already behind.
	const probe = velocity < 0 && time > 0 ? time * (1 - 2 ** -50) : time;
	for (const [, siblings] of bySlot) {
		openTweens(stage, siblings, time, aimer);
		maskSiblings(siblings, siblings.size(), probe);
	}
}

/** The steps so far give up some axes of a property to a newer tween or spring. Those still to come keep theirs. */
export function surrenderSteps(parts: ReadonlyArray<Part>, slot: Slot, mask: number, time: number): void {
	for (const part of parts) {
		if (part.slot !== slot || part.relative || part.window!.opens > time) continue;
		part.span &= ~mask;
		part.mask &= ~mask;
	}
}
