import { AnyEntity } from "@rbxts/matter";
import { TrackData, TrackPhase } from "../../components/animation";
import { TIME_TOLERANCE } from "../../core/timer-queue";
import { isAlone } from "../properties/blender";
import { captureStart, Channel, LayerOwner, OwnedLayer, velocityAt } from "./channel";
import { Playback } from "./playback";
import { TweenSpec, tweenTimeline } from "./timeline";
import { Track, TrackHost, TrackListener } from "./track";

const DIRECT_FIELDS = new ReadonlySet(["target", "to", "duration", "easing"]);

/** Whether a tween plays once, forward, with nothing but a duration and a built-in easing. */
export function isPlainTween(data: TweenSpec): boolean {
	for (const [field] of pairs(data)) if (!DIRECT_FIELDS.has(field)) return false;
	return data.duration !== 0 && data.easing !== "step" && !typeIs(data.easing, "function");
}

/** Whether every channel drives a whole property of the target itself, of a type that has axes. */
export function areWholeProperties(target: object, channels: ReadonlyArray<Channel>): boolean {
	for (const { slot, span } of channels)
		if (slot.object !== target || span !== 2 ** slot.valueType.axisCount - 1) return false;
	return !channels.isEmpty();
}

/**
 * The tween that games play most: a plain one of whole properties, which nobody touches before it ends. It needs no
 * timeline and no playhead, only one layer on each property and one timer. Asked for anything more, it turns into a
 * `Playback` with the same layers.
 */
export class DirectTween implements Track, LayerOwner {
	entity?: AnyEntity;
	listener?: TrackListener;
	phase: "idle" | "running" = "running";
	publishedPhase?: TrackPhase;
	private readonly startedAt: number;
	private endedAt?: number;
	private playback?: Playback;

	constructor(
		private readonly host: TrackHost,
		readonly target: object,
		public options: TrackData,
		readonly channels: Channel[],
	) {
		this.startedAt = host.scheduler.blender.now;
	}

	begin(): void {
		const { scheduler } = this.host;
		const { blender } = scheduler;
		const duration = this.channels[0].keys[1].time;
		for (const channel of this.channels) {
			const { slot, keys } = channel;
			blender.notice(slot);
			captureStart(channel, this.startedAt);
			scheduler.takeOver(slot, channel.span);
			channel.owner = this;
			channel.to = keys[1];
			channel.curve = keys[0].curve;
			channel.start = this.startedAt;
			channel.rate = 1 / duration;
			slot.holds++;
			blender.addTween(slot, channel);
		}
		scheduler.timers.set(this, this.startedAt + duration);
	}

	wake(): void {
		for (const channel of this.channels) {
			// The playback's timer is due at once, and it ends by the general rules of blending.
			if (!isAlone(channel.slot, channel) || channel.slot.coveredChange || !channel.slot.object) {
				this.toPlayback();
				return;
			}
		}
		for (const channel of this.channels) this.host.scheduler.blender.finishTween(channel.slot, channel);
		this.finish(true);
	}

	cancel(): void {
		this.toPlayback().cancel();
	}

	onReducedMotionChanged(): void {
		this.toPlayback();
	}

	isFadingOut(): boolean {
		return false;
	}

	allowsTakeover(): boolean {
		return true;
	}

	releaseAxes(layer: OwnedLayer, mask: number): void {
		const { blender, timers } = this.host.scheduler;
		layer.mask &= ~mask;
		if (layer.mask === 0) blender.removeLayer(layer.slot, layer);
		else blender.touch(layer.slot);

		for (const channel of this.channels) if (channel.mask !== 0) return;
		timers.delete(this);
		this.finish(false);
	}

	velocityOf(layer: OwnedLayer, axis: number): number {
		return velocityAt(layer, axis, this.host.scheduler.blender.now);
	}

	toPlayback(): Playback {
		if (this.playback) return this.playback;
		const { host, options } = this;
		const playback = new Playback(host, this.target, tweenTimeline(options as TweenSpec), options, this.channels);
		this.playback = playback;
		playback.listener = this.listener;
		playback.publishedPhase = this.publishedPhase;

		if (this.endedAt !== undefined) {
			playback.playhead.moveTo(this.endedAt - this.startedAt + TIME_TOLERANCE, this.endedAt);
		} else {
			host.scheduler.timers.delete(this);
			host.replace(this, playback);
			playback.continueFrom(this.startedAt);
		}
		return playback;
	}

	private finish(completed: boolean): void {
		for (const { slot } of this.channels) slot.holds--;
		this.phase = "idle";
		this.endedAt = this.host.scheduler.blender.now;
		this.listener?.onFinish(completed);
		this.listener?.onEnd();
		this.host.onEnded(this, completed, false);
	}
}
