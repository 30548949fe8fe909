import { AnyEntity } from "@rbxts/matter";
import { Goals, PlayOptions, SequenceStep, SpringOptions, Target, TweenTiming } from "../../components/animation";
import { Clip, ClipDefinition, MarkerDefinition } from "../../core/animation/clip";
import { Event } from "../../core/event";
import * as is from "../../core/rules";
import { isList, refuse, validate } from "../../core/validate";
import { bindChannels } from "../../systems/animation/bind-channels";
import { Playback } from "../../systems/animation/playback";
import { AnimationScheduler, Animator } from "../../systems/animation/scheduler";
import { SpringMotion } from "../../systems/animation/spring-motion";
import { Springs } from "../../systems/animation/springs";
import {
	clipRule,
	clipTimeline,
	goalsRule,
	stepsRule,
	targetRule,
	TIMING_FIELDS,
} from "../../systems/animation/timeline";
import { Track } from "../../systems/animation/track";
import { PLAY_FIELDS } from "../../systems/animation/track-rules";
import { Tracks } from "../../systems/animation/tracks";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { SpringHandle, springOptionsRule } from "./spring-handle";
import { TrackHandle } from "./track-handle";

/** How a clip is played on many targets. */
export interface BatchOptions extends PlayOptions {
	/** Seconds by which each target starts later than the one before. */
	readonly stagger?: number;
}

/** How a tween is played. */
export interface TweenOptions extends PlayOptions, TweenTiming {}

/** How a sequence is played. */
export interface SequenceOptions extends PlayOptions {
	/** What the steps without a target of their own drive. */
	readonly target?: Target;
}

/** A moment of a clip: seconds, or a frame number at the clip's `fps`, from 0. */
export type Moment = number | { readonly frame: number };

type AnyClip = Clip | ClipDefinition;

const DEFAULT_FPS = 60;
const NO_OPTIONS = {};

const playRule = is.shape(PLAY_FIELDS);
const batchRule = is.shape({ ...PLAY_FIELDS, stagger: is.nonNegative });
const tweenRule = is.shape({ ...PLAY_FIELDS, ...TIMING_FIELDS });
const sequenceRule = is.shape({ ...PLAY_FIELDS, target: targetRule });
const anyListRule = is.listOf(is.anything);
const targetsRule = is.listOf(targetRule);
const momentRule = is.anyOf("seconds, or { frame }", is.nonNegative, is.shape({ frame: is.required(is.nonNegative) }));

/** `ui.animation`. A target is an Instance, an entity with an Element, or a plain table. */
export class AnimationService {
	/** Any track, tween or sequence has no more effect. `completed` is false if it was stopped or taken over. */
	readonly ended: Event<[entity: AnyEntity, completed: boolean]>;
	/** Any track has passed a marker. */
	readonly markerReached: Event<[entity: AnyEntity, name: string, data: MarkerDefinition["data"]]>;

	private readonly entities: Entities;
	private readonly tracks: Tracks;
	private readonly springs: Springs;
	private readonly scheduler: AnimationScheduler;

	/** @internal */
	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.tracks = runtime.use(Tracks);
		this.ended = this.tracks.ended;
		this.markerReached = this.tracks.markerReached;
		this.springs = runtime.use(Springs);
		this.scheduler = runtime.use(AnimationScheduler);
	}

	/** Plays a clip. If it is running on the target, that track is taken over at its current time. */
	play(target: Target, clip: AnyClip, options: PlayOptions = NO_OPTIONS): TrackHandle {
		validate("animation.play: target", target, targetRule);
		validate("animation.play: options", options, playRule);
		validate("animation.play: clip", clip, clipRule);
		return this.handleOf(this.tracks.startClip("animation.play", { ...options, target, clip }));
	}

	/** Plays a clip on many targets, as one track. */
	playAll(targets: ReadonlyArray<Target>, clip: AnyClip, options: BatchOptions = NO_OPTIONS): TrackHandle {
		return this.startBatch("animation.playAll", targets, clip, options, true);
	}

	/** Makes a track that waits for `play`, and stays until it is destroyed. */
	create(target: Target, clip: AnyClip, options: PlayOptions = NO_OPTIONS): TrackHandle {
		validate("animation.create: target", target, targetRule);
		validate("animation.create: options", options, playRule);
		validate("animation.create: clip", clip, clipRule);
		return this.handleOf(this.tracks.startClip("animation.create", { ...options, target, clip, autoplay: false }));
	}

	/** Makes a batch that waits for `play`, and stays until it is destroyed. */
	createAll(targets: ReadonlyArray<Target>, clip: AnyClip, options: BatchOptions = NO_OPTIONS): TrackHandle {
		return this.startBatch("animation.createAll", targets, clip, options, false);
	}

	/** Tweens paths from their current values. It takes them over from older tweens and springs, without a jump. */
	to(target: Target, goals: Goals, options: TweenOptions = NO_OPTIONS): TrackHandle {
		if (!typeIs(target, "Instance")) validate("animation.to: target", target, targetRule);
		if (!typeIs(goals, "table")) validate("animation.to: goals", goals, goalsRule);
		validate("animation.to: options", options, tweenRule);
		return new TrackHandle(this.runtime, [
			this.tracks.startTween("animation.to", { target, to: goals, ...options }),
		]);
	}

	/** Springs paths toward goals. It takes them over from older tweens and springs, and keeps their velocity. */
	spring(target: Target, goals: Goals, options: SpringOptions = NO_OPTIONS): SpringHandle {
		if (!typeIs(target, "Instance")) validate("animation.spring: target", target, targetRule);
		if (!typeIs(goals, "table")) validate("animation.spring: goals", goals, goalsRule);
		if (options !== NO_OPTIONS) validate("animation.spring: options", options, springOptionsRule);
		return new SpringHandle(
			this.springs,
			this.springs.start("animation.spring", { target, to: goals, ...options }),
		);
	}

	/** Plays clips, tweens, waits and calls, in series or in parallel, as one track. */
	sequence(steps: ReadonlyArray<SequenceStep>, options: SequenceOptions = NO_OPTIONS): TrackHandle {
		validate("animation.sequence: options", options, sequenceRule);
		validate("animation.sequence: steps", steps, stepsRule);
		return this.handleOf(this.tracks.startSequence("animation.sequence", { ...options, steps }));
	}

	/** The handle of an entity's `AnimTrack`, `Tween` or `Sequence`, for its events and its playhead. */
	trackOf(entity: AnyEntity): TrackHandle | undefined {
		validate("animation.trackOf: entity", entity, is.entity);
		const playback = this.tracks.find(entity);
		return playback && this.handleOf(playback);
	}

	/** The handles of a target's clips, tweens and sequences, oldest first. Paused and waiting ones are included. */
	getTracks(target: Target): TrackHandle[] {
		const handles: TrackHandle[] = [];
		for (const animator of this.animators("animation.getTracks", target)) {
			if (animator instanceof SpringMotion) continue;
			const track = animator as Track;
			handles.push(track.listener instanceof TrackHandle ? track.listener : this.handleOf(track.toPlayback()));
		}
		return handles;
	}

	/** Shows one moment of a clip, as if it had been stopped there. No markers fire. */
	pose(target: Target, clip: AnyClip, moment: Moment): void {
		validate("animation.pose: target", target, targetRule);
		this.poseEach("animation.pose", [target], clip, moment);
	}

	/** Shows one moment of a clip on many targets. */
	poseAll(targets: ReadonlyArray<Target>, clip: AnyClip, moment: Moment): void {
		this.poseEach("animation.poseAll", targets, clip, moment);
	}

	/** Pauses the tracks and springs of a target or of a list of them, or only those of one clip. */
	pause(target: Target | ReadonlyArray<Target>, clip?: AnyClip): void {
		for (const animator of this.animators("animation.pause", target, clip)) this.setPaused(animator, true);
	}

	/** Resumes the tracks and springs of a target or of a list of them, or only those of one clip. */
	resume(target: Target | ReadonlyArray<Target>, clip?: AnyClip): void {
		for (const animator of this.animators("animation.resume", target, clip)) this.setPaused(animator, false);
	}

	/** Stops the tracks and springs of a target or of a list of them where they are, or only those of one clip. */
	stop(target: Target | ReadonlyArray<Target>, clip?: AnyClip): void {
		this.stopAll(this.animators("animation.stop", target, clip));
	}

	/** Stops all that animates a target or a list of them, and brings back the values from before any animation. */
	clear(target: Target | ReadonlyArray<Target>): void {
		this.stopAll(this.animators("animation.clear", target));
		for (const object of this.objectsOf("animation.clear", target)) this.scheduler.revert(object);
	}

	/** Stops the Ui's clock, or with false starts it again. Tracks, typewriters and timers all wait. */
	suspend(suspended = true): void {
		validate("animation.suspend: suspended", suspended, is.boolean);
		this.runtime.clock.suspended = suspended;
	}

	/** Whether the Ui's clock is stopped. */
	isSuspended(): boolean {
		return this.runtime.clock.suspended;
	}

	private setPaused(animator: Animator, paused: boolean): void {
		if (animator instanceof SpringMotion) {
			this.springs.catchUp(animator);
			if (animator.entity !== undefined) this.springs.patch(animator, { paused });
			return;
		}
		const playback = (animator as Track).toPlayback();
		this.tracks.catchUp(playback);
		if (playback.phase !== "idle") this.tracks.patch(playback, { paused });
	}

	private handleOf(playback: Playback): TrackHandle {
		return playback.listener instanceof TrackHandle ? playback.listener : new TrackHandle(this.runtime, [playback]);
	}

	/** Tries a clip on every target first, so that one bad member starts none. */
	private checkAll(subject: string, targets: ReadonlyArray<Target>, clip: AnyClip): LuaTuple<[object[], Clip]> {
		this.entities.prepare(subject);
		validate(`${subject}: targets`, targets, targetsRule);
		validate(`${subject}: clip`, clip, clipRule);
		const compiled = this.tracks.clip(subject, clip);
		const objects = targets.map((target) => this.tracks.target(subject, target));
		for (const object of objects) bindChannels(subject, this.scheduler, object, clipTimeline(compiled), false);
		return $tuple(objects, compiled);
	}

	private startBatch(
		subject: string,
		targets: ReadonlyArray<Target>,
		given: AnyClip,
		options: BatchOptions,
		autoplay: boolean,
	) {
		validate(`${subject}: options`, options, batchRule);
		const [objects, clip] = this.checkAll(subject, targets, given);
		const shared = { ...options, autoplay, stagger: undefined };

		const delay = options.delay ?? clip.definition.delay ?? 0;
		const seen = new Set<object>();
		const members: Playback[] = [];
		for (const target of objects) {
			if (seen.has(target)) continue;
			seen.add(target);
			const ownDelay = delay + members.size() * (options.stagger ?? 0);
			members.push(this.tracks.startClip(subject, { ...shared, target, clip, delay: ownDelay }));
		}
		// An empty batch completes at once.
		if (members.isEmpty()) members.push(this.tracks.startSequence(subject, { steps: [], autoplay }));
		return new TrackHandle(this.runtime, members);
	}

	private poseEach(subject: string, targets: ReadonlyArray<Target>, given: AnyClip, moment: Moment): void {
		validate(`${subject}: moment`, moment, momentRule);
		const [objects, clip] = this.checkAll(subject, targets, given);
		const time = typeIs(moment, "number") ? moment : moment.frame / (clip.definition.fps ?? DEFAULT_FPS);
		for (const target of objects) {
			const playback = this.tracks.startClip(subject, { target, clip, paused: true });
			playback.scrub(time);
			playback.cancel();
		}
	}

	private stopAll(animators: ReadonlyArray<Animator>): void {
		for (const animator of animators) {
			if (animator instanceof Playback && animator.options.autoplay === false) {
				animator.stop(0);
				if (animator.options.paused) this.tracks.patch(animator, { paused: false });
			} else {
				animator.cancel();
			}
		}
	}

	/** A destroyed Instance has nothing left to pause or to stop, so it is not refused. */
	private objectsOf(subject: string, given: Target | ReadonlyArray<Target>): object[] {
		this.entities.prepare(subject);
		// Paths lead to named fields, so a table that is only a list cannot be a target itself.
		const isBatch = isList(given) && anyListRule(given) === undefined;
		validate(`${subject}: target`, given, isBatch ? targetsRule : targetRule);
		const targets = (isBatch ? given : [given]) as ReadonlyArray<Target>;
		return targets.map((target) => (typeIs(target, "number") ? this.tracks.target(subject, target) : target));
	}

	private animators(
		subject: string,
		target: Target | ReadonlyArray<Target>,
		clip?: AnyClip,
	): ReadonlyArray<Animator> {
		const animators: Animator[] = [];
		const seen = new Set<Animator>();
		for (const object of this.objectsOf(subject, target)) {
			// A sequence may drive several of the targets.
			for (const animator of this.scheduler.animatorsOn(object)) {
				if (!seen.has(animator)) animators.push(animator);
				seen.add(animator);
			}
		}
		if (clip === undefined) return animators;

		if (!typeIs(clip, "table")) refuse(`${subject}: the second argument must be a clip, or left out.`);
		const { identity } = this.tracks.clip(subject, clip);
		return animators.filter((animator) => animator instanceof Playback && animator.clip()?.identity === identity);
	}
}
