import { AnyEntity } from "@rbxts/matter";
import { isDestroyed, isShown } from "../../bindings/instances";
import { TrackData, TrackPhase } from "../../components/animation";
import { Clip } from "../../core/animation/clip";
import { Curve } from "../../core/animation/easing";
import { presize } from "../../core/presize";
import { TIME_TOLERANCE } from "../../core/timer-queue";
import { bindChannels } from "./bind-channels";
import { Channel, CurveContext, LayerOwner, OwnedLayer, velocityAt } from "./channel";
import * as layers from "./channel-set";
import { guardEasing } from "./guard-easing";
import { Playhead } from "./playhead";
import { priorityOf } from "./priority";
import { SequenceSteps } from "./steps";
import { cuesAt, nextCueTime, Timeline } from "./timeline";
import { Track, TrackHost, TrackListener } from "./track";
import { WeightFade } from "./weight-fade";

/**
 * Plays one timeline on one target. It sleeps between its events: keys, markers, and the ends of delays, passes and
 * fades.
 */
export class Playback implements Track, LayerOwner, CurveContext {
	entity?: AnyEntity;
	listener?: TrackListener;
	phase: "idle" | "waiting" | "running" = "idle";
	readonly playhead: Playhead;
	publishedPhase?: TrackPhase;
	weightFade?: WeightFade;
	pausedAt?: number;
	/** True after a scrub while paused: it shows that very time, even to a player who asked for reduced motion. */
	private isPosed?: boolean;
	private steps?: SequenceSteps;
	private hidden?: boolean;
	private failed?: boolean;

	constructor(
		private readonly host: TrackHost,
		readonly target: object | undefined,
		readonly timeline: Timeline,
		public options: TrackData,
		public channels: Channel[],
	) {
		this.playhead = new Playhead(timeline.length, options.speed ?? 1);
	}

	toPlayback(): Playback {
		return this;
	}

	/** The clip, unless this is a tween or a sequence. */
	clip(): Clip | undefined {
		return this.timeline.kind === "clip" ? this.timeline.entries[0].clip : undefined;
	}

	/** The moment of the clock that it is at, which stands still while it is paused. */
	now(): number {
		return this.pausedAt ?? this.host.scheduler.blender.now;
	}

	time(): number {
		return this.phase === "running" ? this.playhead.timeAt(this.now()) : this.playhead.time;
	}

	weight(): number {
		return this.weightFade?.weight ?? this.options.weight ?? 1;
	}

	targetWeight(): number {
		return this.weightFade?.isFadeOut ? 0 : (this.options.weight ?? 1);
	}

	isFadingOut(): boolean {
		return this.weightFade?.isFadeOut === true;
	}

	isPlaying(): boolean {
		return this.phase !== "idle" && this.pausedAt === undefined && !this.isFadingOut();
	}

	/** Every object that it drives. */
	targets(): object[] {
		if (this.timeline.kind !== "sequence") return [this.target!];
		const targets = new Set(this.target ? [this.target] : []);
		for (const { target } of this.timeline.entries) if (target) targets.add(target);
		return [...targets];
	}

	/** False once any of them is destroyed. */
	hasTargets(): boolean {
		return !this.targets().some((target) => typeIs(target, "Instance") && isDestroyed(target));
	}

	begin(): void {
		const { options, playhead, host } = this;
		const { now } = host.scheduler.blender;
		playhead.restart(options, this.clip()?.definition.loop, now + this.delayOf(options));
		this.phase = "waiting";
		if ((options.fadeTime ?? 0) > 0) this.weightFade = new WeightFade(0);
		this.listener?.onBegin();
		layers.hold(host.scheduler, this.channels, 1);
		host.onBeginning(this);

		if (playhead.anchor <= now) this.enter();
		if (options.paused) this.pausedAt = now;
		this.refresh();
	}

	/** Takes over layers that have been running since `startedAt`, from a direct tween. */
	continueFrom(startedAt: number): void {
		this.playhead.restart(this.options, undefined, startedAt);
		this.phase = "running";
		for (const channel of this.channels) channel.owner = this;
		this.refresh();
	}

	/** Resumes it, or plays it again after its end. */
	play(subject = "track.play"): void {
		if (this.isFadingOut()) this.leave(undefined);
		if (this.phase === "idle") {
			const { target, timeline, options, host } = this;
			const fresh = bindChannels(subject, host.scheduler, target, timeline, options.additive === true);
			this.channels = layers.withStartsOf(this.channels, fresh);
			if (this.entity === undefined) host.revive(this);
			this.begin();
		}
		this.resume();
	}

	pause(): void {
		if (this.phase === "idle" || this.pausedAt !== undefined) return;
		this.pausedAt = this.now();
		this.weightFade?.update(this.pausedAt);
		this.refresh();
	}

	resume(): void {
		if (this.pausedAt === undefined) return;
		const seconds = this.host.scheduler.blender.now - this.pausedAt;
		this.pausedAt = undefined;
		if (this.isPosed) this.isPosed = undefined;
		this.playhead.anchor += seconds;
		this.weightFade?.postpone(seconds);
		this.refresh();
	}

	/** Jumps to a time, past any delay. No cues fire on the way. An idle track shows that time, paused. */
	scrub(time: number): void {
		if (this.phase === "idle") {
			this.play("track.scrub");
			this.pause();
		}
		if (this.phase === "waiting") this.enter();
		const { playhead } = this;
		playhead.moveTo(time, this.now());
		this.isPosed = this.pausedAt !== undefined;
		// Rewound while paused, it has a whole pass ahead of it.
		playhead.fresh = this.isPosed && playhead.time === playhead.length - playhead.edge();
		this.refresh();
	}

	/**
	 * Acts on a new value of its component, whose clip, goals or steps are the same. A change of weight takes
	 * `fadeTime`.
	 */
	setOptions(options: TrackData, fadeTime = options.fadeTime ?? 0): void {
		const { playhead, options: previous } = this;
		const { scheduler } = this.host;
		const weight = this.weight();
		this.options = options;

		const turns = (options.reverse ?? false) !== (previous.reverse ?? false) && this.phase !== "idle";
		if (turns || options.speed !== previous.speed) {
			playhead.steer(
				options.speed ?? 1,
				turns ? -playhead.direction : playhead.direction,
				this.phase === "running" ? this.now() : undefined,
			);
		}
		if (this.phase === "waiting") playhead.anchor += this.delayOf(options) - this.delayOf(previous);
		if (options.loop !== previous.loop || options.yoyo !== previous.yoyo)
			playhead.setLoop(options, this.clip()?.definition.loop);
		if (options.weight !== previous.weight) this.fadeFrom(weight, fadeTime);
		if (options.priority !== previous.priority)
			layers.setPriority(scheduler, this.channels, priorityOf(options.priority));
		if (options.reset !== previous.reset) for (const channel of this.channels) channel.resets = options.reset;
		if (!options.cull && this.hidden) this.hidden = undefined;

		if (options.paused) this.pause();
		else this.resume();
		this.refresh();
	}

	stop(fadeTime: number): void {
		if (this.phase === "idle") return;
		if (fadeTime === 0 || this.phase === "waiting") return this.finish(false);

		if (!this.isFadingOut()) this.listener?.onFinish(false);
		this.weightFade = new WeightFade(this.weight());
		this.weightFade.isFadeOut = true;
		// A paused track stays at its time while it fades.
		this.playhead.held = this.pausedAt !== undefined;
		if (this.pausedAt !== undefined) this.playhead.moveTo(this.time(), this.pausedAt);
		this.resume();
		this.weightFade.fadeTo(0, fadeTime, this.now());
		this.refresh();
	}

	cancel(): void {
		this.stop(0);
		this.host.retire(this);
	}

	/** Ends it as if it had never played. */
	endWithoutEffect(completed = false): void {
		this.leave(undefined);
		this.host.onEnded(this, completed, false);
	}

	/** Takes away the offsets that it left at rest. */
	withdraw(): void {
		layers.detach(this.host.scheduler, this.channels);
	}

	wake(): void {
		const { playhead, weightFade } = this;
		const now = this.now() + TIME_TOLERANCE;
		if (this.failed) return this.cancel();

		if (weightFade && weightFade.endsAt() <= now) {
			weightFade.complete();
			if (weightFade.isFadeOut) return this.endWithoutEffect();
		}
		if (this.phase === "waiting") this.enter();
		else if (playhead.arrival() <= now) this.arrive();
		this.refresh();
	}

	tick(): void {
		const { target, host } = this;
		const hidden = this.options.cull === true && typeIs(target, "Instance") && !isShown(target);
		this.weightFade?.update(this.now());
		if (!hidden) layers.setWeight(host.scheduler, this.channels, this.weight());
		if (hidden === (this.hidden ?? false)) return;

		// Held at the time that is already on screen, so that hiding writes nothing.
		if (hidden) this.aim(this.playhead.timeAt(this.now() - host.scheduler.runtime.clock.delta), 0);
		this.hidden = hidden;
		this.refresh();
	}

	/** A tween allows it, and so does a clip in a sequence once that step is over. */
	allowsTakeover(layer: OwnedLayer): boolean {
		const { clip, window } = layer as Channel;
		return !clip || (window !== undefined && window.closes <= this.time());
	}

	releaseAxes(layer: OwnedLayer, mask: number): void {
		const { blender } = this.host.scheduler;
		blender.touch(layer.slot);
		if (this.steps) return this.steps.releaseAxes(layer.slot, mask, this.time());

		layer.mask &= ~mask;
		if (layer.mask === 0) blender.removeLayer(layer.slot, layer);
		if (this.channels.every((channel) => channel.mask === 0)) this.finish(false);
	}

	onReducedMotionChanged(): void {
		this.refresh();
	}

	velocityOf(layer: OwnedLayer, axis: number): number {
		return velocityAt(layer, axis, this.host.scheduler.blender.now);
	}

	/** A failing easing is reported once, and its track is stopped in the next frame. */
	guard(curve: Curve): Curve {
		return guardEasing(curve, (cause) => {
			if (this.failed) return;
			const { timers, blender, runtime } = this.host.scheduler;
			this.failed = true;
			runtime.report(`A track's easing was set aside: ${cause}`);
			if (this.phase !== "idle") timers.set(this, blender.now);
		});
	}

	/** The time that movement shows instead of the playhead's, if the player has asked for reduced motion. */
	private snapTime(): number | undefined {
		const { options } = this;
		return options.ignoreReducedMotion || !this.host.scheduler.isMotionReduced()
			? undefined
			: this.playhead.finalTime(options);
	}

	private delayOf({ delay }: TrackData): number {
		return delay ?? this.clip()?.definition.delay ?? 0;
	}

	/** Goes from the weight that it had to that of its options. */
	private fadeFrom(weight: number, fadeTime: number): void {
		if (this.isFadingOut() || (this.phase === "waiting" && this.weightFade)) return;
		if (this.phase === "running") {
			this.weightFade = new WeightFade(weight);
			this.weightFade.fadeTo(this.targetWeight(), fadeTime, this.now());
		}
		layers.setWeight(this.host.scheduler, this.channels, this.weight());
	}

	private currentPhase(): TrackPhase {
		if (this.phase === "idle") return "resting";
		if (this.pausedAt !== undefined) return "paused";
		if (this.phase === "waiting") return "delayed";
		return this.isFadingOut() ? "fading" : "playing";
	}

	/** Starts to have an effect, once the delay is over. */
	private enter(): void {
		const { options } = this;
		const { scheduler } = this.host;
		const { kind } = this.timeline;
		const stoppedAt = kind === "tween" ? undefined : layers.replaceResting(scheduler, this.channels);
		if (stoppedAt !== undefined && kind === "clip" && !options.restart && options.startedAt === undefined) {
			this.playhead.moveTo(stoppedAt, this.now());
		}

		layers.attach(scheduler, this, this.channels, priorityOf(options.priority), options.reset === true);
		if (kind === "sequence") this.steps = new SequenceSteps(scheduler, this, this.channels);
		this.phase = "running";
		this.weightFade?.fadeTo(this.targetWeight(), options.fadeTime ?? 0, this.now());
	}

	private arrive(): void {
		const { playhead, options } = this;
		const { runtime } = this.host.scheduler;
		if (playhead.arrive(this.now()) && !this.isFadingOut()) {
			for (const cue of cuesAt(this.timeline, playhead.time, playhead.heading())) {
				if (cue.call) runtime.call(cue.call);
				else this.host.onMarker(this, cue);
			}
		}
		if (playhead.time !== playhead.edge()) return;

		if (!this.channels.isEmpty() && this.channels.every(({ slot }) => slot.object === undefined)) {
			// All the children that it drove are destroyed.
			this.finish(playhead.passesLeft <= 1);
		} else if (playhead.turn(options, runtime.clock.now)) {
			if (!playhead.isOnWayBack(options)) this.listener?.onLoop(this);
		} else if (this.isFadingOut()) {
			playhead.held = true;
		} else {
			this.finish(true);
		}
	}

	/** After any change of time, speed or direction: aims the layers again, and sets the timer for the next event. */
	private refresh(): void {
		if (this.phase === "idle") return;
		const { playhead, weightFade, timeline } = this;
		const { scheduler } = this.host;
		const moves = this.phase === "running" && this.pausedAt === undefined;
		let wakeAt = playhead.anchor;

		if (this.phase === "running") {
			if (!this.hidden) {
				layers.setWeight(scheduler, this.channels, this.weight());
				this.aim(this.time(), moves ? playhead.velocity() : 0);
			}
			const cueTime = nextCueTime(timeline, playhead);
			playhead.awaited =
				this.steps?.nextBoundary(playhead.time, playhead.heading(), cueTime) ??
				layers.nextKeyTime(this.channels, playhead.time, playhead.heading(), cueTime);
			wakeAt = math.min(playhead.arrival(), weightFade?.endsAt() ?? math.huge);
		}

		if (this.pausedAt !== undefined) wakeAt = math.huge;
		scheduler.timers.set(this, this.failed ? scheduler.blender.now : wakeAt);
		scheduler.ticking.put(this, moves && (weightFade?.fade !== undefined || this.options.cull === true));

		const phase = this.currentPhase();
		if (phase !== (this.publishedPhase ?? "playing")) this.host.onPhaseChanged(this, phase);
	}

	private aim(time: number, velocity: number, isExact = this.isPosed === true): void {
		const snapTo = isExact ? undefined : this.snapTime();
		if (this.steps) this.steps.aim(time, velocity, snapTo);
		else layers.aimAll(this.host.scheduler, this.channels, time, velocity, this, snapTo);
	}

	private finish(completed: boolean): void {
		const { options } = this;
		const isFadingOut = this.isFadingOut();
		if (!isFadingOut) this.listener?.onFinish(completed);
		if (this.phase === "waiting" || options.reset || isFadingOut)
			return this.endWithoutEffect(completed && !isFadingOut);

		const time = options.resetToStart ? 0 : this.time();
		if (completed) this.weightFade?.complete();
		layers.setWeight(this.host.scheduler, this.channels, this.weight());
		this.steps?.separateOffsets();
		this.aim(time, 0, completed || options.resetToStart === true || this.isPosed === true);
		// A write of the game's in the last frame survives a stop, but not a track that completes.
		if (completed) for (const { slot } of this.channels) this.host.scheduler.blender.discardGameWrite(slot);
		this.leave(time);
		this.host.onEnded(
			this,
			completed,
			this.channels.some((channel) => channel.relative),
		);
	}

	/** Leaves its properties: as they are at `restAt`, or without that, as if it had never played. */
	private leave(restAt: number | undefined): void {
		const { scheduler } = this.host;
		this.playhead.time = restAt ?? this.time();
		layers.detach(scheduler, this.channels, restAt);
		layers.hold(scheduler, this.channels, -1);
		scheduler.timers.delete(this);
		scheduler.ticking.put(this, false);
		this.phase = "idle";
		this.weightFade = undefined;
		this.pausedAt = undefined;
		this.isPosed = undefined;
		this.hidden = undefined;
		this.steps = undefined;
		this.listener?.onEnd();
	}
}

presize(Playback, 8);
