import { AnyEntity } from "@rbxts/matter";
import { TrackData, TrackPhase } from "../../components/animation";
import { curveOf } from "../../core/animation/easing";
import { maskOf } from "../../core/animation/layer";
import { allFinite } from "../../core/animation/value-types";
import { presize } from "../../core/presize";
import { TIME_TOLERANCE } from "../../core/timer-queue";
import { isAlone } from "../properties/blender";
import { Channel, currentSample, LayerOwner, OwnedLayer, velocityAt } from "./channel";
import { Playback } from "./playback";
import { AnimationScheduler } from "./scheduler";
import { durationOf, TweenSpec, tweenTimeline } from "./timeline";
import { Track, TrackHost, TrackListener } from "./track";

const DIRECT_FIELDS = new ReadonlySet(["target", "to", "duration", "easing"]);

/** Whether a tween plays once, forward, with nothing but a duration and a built-in easing. */
export function isPlainTween(data: TweenSpec): boolean {
	for (const [field] of pairs(data)) if (!DIRECT_FIELDS.has(field)) return false;
	return data.duration !== 0 && data.easing !== "step" && !typeIs(data.easing, "function");
}

/** What every direct layer has in common. They inherit it, which keeps each within one small table. */
const SOLE_LAYER = { weight: 1, priority: 0, relative: false, firstAxis: 0 };
rawset(SOLE_LAYER, "__index", SOLE_LAYER);

/**
 * A layer for each goal, if all are finite values for whole properties of the target that have axes.
 * Returns nothing for any other goals, which the general path then converts or refuses.
 */
export function bindDirectly(
	{ properties, blender }: AnimationScheduler,
	target: object,
	tween: TweenSpec,
): OwnedLayer[] | undefined {
	const layers: OwnedLayer[] = [];
	const [curve, rate] = [curveOf(tween.easing ?? "quadOut"), 1 / durationOf(tween)];
	for (const [name, goal] of pairs(tween.to)) {
		const slot = properties.findOrAdd(target, name);
		if (!slot || slot.valueType.axisCount === 0 || typeOf(goal) !== slot.valueType.name) return undefined;
		const to = { value: goal, axes: slot.valueType.unpack(goal as never) };
		if (!allFinite(to.axes)) return undefined;
		const layer = {
			slot,
			mask: 2 ** slot.valueType.axisCount - 1,
			from: to,
			to,
			curve,
			rate,
			start: blender.now,
			owner: false,
		};
		layers.push(setmetatable(layer, SOLE_LAYER as never) as unknown as OwnedLayer);
	}
	return layers.isEmpty() ? undefined : layers;
}

/**
 * The tween that games play most: a plain one of whole properties, which nobody touches before it ends. It needs no
 * timeline and no playhead, only one layer on each property and one timer. Asked for anything more, it turns into a
 * `Playback` with the same layers.
 */
export class DirectTween implements Track, LayerOwner {
	entity?: AnyEntity;
	listener?: TrackListener;
	publishedPhase?: TrackPhase;
	phase: "idle" | "running" = "running";
	private endedAt?: number;
	private playback?: Playback;

	constructor(
		private readonly host: TrackHost,
		readonly target: object,
		public options: TrackData,
		readonly channels: OwnedLayer[],
	) {}

	begin(): void {
		const { scheduler } = this.host;
		const { blender } = scheduler;
		for (const layer of this.channels) {
			const { slot, mask } = layer;
			blender.notice(slot);
			layer.from = currentSample(slot, 0, mask, blender.now);
			layer.owner = this;
			if (!slot.layers.isEmpty()) scheduler.takeOver(slot, mask);
			slot.holds++;
			blender.addTween(slot, layer);
		}
		scheduler.timers.set(this, blender.now + durationOf(this.options as TweenSpec));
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
		const timeline = tweenTimeline(options as TweenSpec);
		const startedAt = this.channels[0].start;
		for (const channel of this.channels as Channel[]) {
			channel.keys = [
				{ ...channel.from, time: 0, curve: channel.curve },
				{ ...channel.to!, time: timeline.length },
			];
			channel.span = maskOf(0, channel.slot.valueType.axisCount);
		}
		const playback = new Playback(host, this.target, timeline, options, this.channels as Channel[]);
		this.playback = playback;
		playback.listener = this.listener;

		if (this.endedAt !== undefined) {
			playback.playhead.moveTo(this.endedAt - startedAt + TIME_TOLERANCE, this.endedAt);
		} else {
			host.scheduler.timers.delete(this);
			host.replace(this, playback);
			playback.continueFrom(startedAt);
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

presize(DirectTween, 8);
