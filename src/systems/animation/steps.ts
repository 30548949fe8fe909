import { countBefore, nextTime } from "../../core/animation/keys";
import { drives } from "../../core/animation/layer";
import { Slot } from "../properties/slot";
import { captureStart, Channel, CurveContext } from "./channel";
import { aimAll } from "./channel-set";
import { OffsetSteps } from "./offset-steps";
import { AnimationScheduler } from "./scheduler";

/** A sequence's absolute channels on one property, in the order in which their steps begin. */
interface PropertySteps {
	readonly slot: Slot;
	readonly channels: Channel[];
	/** When each begins. */
	readonly openings: Array<{ readonly time: number }>;
	/** For each, the time from which neither it nor any before it can show through a later step. */
	readonly coveredFrom: number[];
	/** For each, by axis: the index of the last one up to it that drives the axis, or -1. */
	readonly lastOnAxes: Array<ReadonlyArray<number>>;
	/** When the last one ends. */
	closes: number;
	/** How many have begun at least once, which is when a tween captures its start. */
	begun: number;
	/** Those that are layers of the property now. */
	active: Channel[];
	/** True while it shows its last values, and needs no aiming. */
	isOver: boolean;
}

const NONE_ON_AXES = [-1, -1, -1, -1];

/** The index of the last step before `index` that may show, or -1. One that is over shows only on axes not `taken`. */
function previousShown(steps: PropertySteps, index: number, taken: number, time: number): number {
	if (index === 0 || time < steps.coveredFrom[index - 1]) return index - 1;
	return steps.lastOnAxes[index - 1].reduce(
		(latest, last, axis) => (drives(taken, axis) ? latest : math.max(latest, last)),
		-1,
	);
}

/**
 * Keeps on each property only those steps of a sequence that show at the playhead's time, so that moving to the next
 * step costs the same however long the sequence is.
 */
export class SequenceSteps {
	private readonly stepsByProperty = new Map<Slot, PropertySteps>();
	/** By property, and then by mask of axes. */
	private readonly offsets = new Map<Slot, Map<number, OffsetSteps>>();
	/** Every time at which a step begins or ends or has a key, in order. */
	private readonly boundaries: Array<{ readonly time: number }>;

	constructor(
		private readonly scheduler: AnimationScheduler,
		private readonly context: CurveContext,
		channels: ReadonlyArray<Channel>,
	) {
		const times = new Set<number>();
		for (const channel of channels) {
			const { opens, closes } = channel.window!;
			times.add(opens).add(closes);
			for (const { time } of channel.keys) times.add(time);
			if (channel.relative) this.addOffset(channel);
			else this.addAbsolute(channel);
		}
		this.boundaries = [...times].sort().map((time) => ({ time }));
	}

	nextBoundary(time: number, heading: number, limit: number): number {
		return nextTime(this.boundaries, time, heading, limit);
	}

	aim(time: number, velocity: number, snapTo: number | undefined): void {
		// Going backward, a step that begins at this very time is already behind.
		const probe = velocity < 0 && time > 0 ? time * (1 - 2 ** -50) : time;
		for (const [, steps] of this.stepsByProperty) {
			const isOver = time > steps.closes && snapTo === undefined;
			if (isOver ? steps.isOver : time < steps.openings[0].time && steps.active.isEmpty()) continue;
			steps.isOver = isOver;

			this.beginTweens(steps, time);
			this.activate(steps, countBefore(steps.openings, probe, true), probe);
			aimAll(this.scheduler, steps.active, time, velocity, this.context, snapTo);
		}
		for (const [, bySpan] of this.offsets) for (const [, steps] of bySpan) steps.aim(probe, time, velocity, snapTo);
	}

	/** For a sequence that is ending. Each step's offset rests by itself, since playing its clip again replaces it. */
	separateOffsets(): void {
		for (const [, bySpan] of this.offsets) for (const [, steps] of bySpan) steps.separate();
	}

	/** The steps so far give up some axes of a property to a newer tween or spring. Those still to come keep theirs. */
	releaseAxes(slot: Slot, mask: number, time: number): void {
		for (const channel of this.stepsByProperty.get(slot)!.channels) {
			if (channel.window!.opens > time) continue;
			channel.span &= ~mask;
			channel.mask &= ~mask;
		}
	}

	private addAbsolute(channel: Channel): void {
		const { slot } = channel;
		const { opens, closes } = channel.window!;
		const steps = this.stepsByProperty.get(slot) ?? {
			slot,
			channels: [],
			openings: [],
			coveredFrom: [],
			lastOnAxes: [],
			closes: 0,
			begun: 0,
			active: [],
			isOver: false,
		};
		this.stepsByProperty.set(slot, steps);
		const index = steps.channels.push(channel) - 1;
		const lastOnAxes = steps.lastOnAxes[index - 1] ?? NONE_ON_AXES;
		steps.lastOnAxes.push(lastOnAxes.map((last, axis) => (drives(channel.span, axis) ? index : last)));
		steps.openings.push({ time: opens });
		steps.closes = math.max(steps.closes, closes);
		steps.coveredFrom.push(steps.closes);
	}

	private addOffset(channel: Channel): void {
		const bySpan = this.offsets.get(channel.slot) ?? new Map<number, OffsetSteps>();
		const steps = bySpan.get(channel.span) ?? new OffsetSteps(this.scheduler, this.context);
		this.offsets.set(channel.slot, bySpan.set(channel.span, steps));
		steps.add(channel);
	}

	/**
	 * A tween starts from what the steps before it have made by the time that it begins, and takes over from others.
	 */
	private beginTweens(steps: PropertySteps, time: number): void {
		const { scheduler } = this;
		const { blender } = scheduler;
		for (; steps.begun < steps.channels.size() && steps.openings[steps.begun].time <= time; steps.begun++) {
			const channel = steps.channels[steps.begun];
			if (channel.clip) continue;

			blender.notice(steps.slot);
			if (channel.awaitsStart) {
				const { opens } = channel.window!;
				this.activate(steps, steps.begun, opens);
				aimAll(scheduler, steps.active, opens, 0, this.context, undefined);
				captureStart(channel, blender.now);
			}
			scheduler.takeOver(steps.slot, channel.span, channel.owner);
		}
	}

	/**
	 * Makes layers of those among the first `count` channels that show at `time`. One that is over loses the axes of
	 * later ones.
	 */
	private activate(steps: PropertySteps, count: number, time: number): void {
		const { slot, channels } = steps;
		const before = new Set(steps.active);
		for (const channel of before) channel.mask = 0;

		steps.active = [];
		let taken = 0;
		for (let index = count - 1; index >= 0; index = previousShown(steps, index, taken, time)) {
			const channel = channels[index];
			channel.mask = time < channel.window!.closes ? channel.span : channel.span & ~taken;
			taken |= channel.span;
			if (channel.mask === 0) continue;
			steps.active.push(channel);
			if (!before.has(channel)) this.scheduler.blender.addLayer(slot, channel);
		}
		for (const channel of before) if (channel.mask === 0) this.scheduler.blender.removeLayer(slot, channel);
	}
}
