import { AnyEntity } from "@rbxts/matter";
import { AnimTrack, Sequence, SequenceStep, Target, TrackData, Tween } from "../../components/animation";
import { ComponentOf } from "../../components/define";
import { Clip, ClipDefinition, loopRule } from "../../core/animation/clip";
import * as is from "../../core/rules";
import { Rule } from "../../core/validate";
import { Elements } from "../elements/elements";
import { ComponentObserver } from "../runtime/component-observer";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Playback, PlaybackHost } from "./playback";
import { priorityOf, priorityRule } from "./priority";
import { AnimationScheduler } from "./scheduler";
import { joinLate, takeOverSameClip } from "./takeover";
import * as timelines from "./timeline";

type TrackObserver = ComponentObserver<TrackData, Playback>;

export const speedRule = is.between(-1e6, 1e6);
export const weightRule = is.between(0, 1e6);

export const PLAY_FIELDS = {
	loop: loopRule,
	yoyo: is.boolean,
	reverse: is.boolean,
	speed: speedRule,
	delay: is.nonNegative,
	weight: weightRule,
	priority: priorityRule,
	fadeTime: is.nonNegative,
	reset: is.boolean,
	resetToStart: is.boolean,
	restart: is.boolean,
	additive: is.boolean,
	startedAt: is.finite,
	cull: is.boolean,
	ignoreReducedMotion: is.boolean,
};

/** The fields that a patch changes in place. A change to any other starts the track afresh. */
const LIVE_FIELDS = ["speed", "weight", "priority", "reverse", "paused", "fadeTime"] as const;

function differsBeyondLiveFields(a: object, b: object): boolean {
	for (const [key, value] of pairs(a))
		if (!LIVE_FIELDS.includes(key as never) && value !== b[key as never]) return true;
	return false;
}

/** Gives `AnimTrack`, `Tween` and `Sequence` components their playbacks. */
export class Tracks implements PlaybackHost, timelines.TimelineResolver {
	readonly scheduler: AnimationScheduler;
	private readonly observers: Record<timelines.Timeline["kind"], TrackObserver>;
	private readonly entities: Entities;
	private readonly elements: Elements;
	private readonly compiled = new WeakMap<ClipDefinition, Clip>();

	/** Shared by a clip's playbacks. A timeline holds its clip, so the values must be weak too. */
	private readonly clipTimelines = setmetatable(new Map<Clip, timelines.Timeline>(), { __mode: "kv" });

	constructor(runtime: Runtime) {
		this.scheduler = runtime.use(AnimationScheduler);
		this.entities = runtime.use(Entities);
		this.elements = runtime.use(Elements);
		this.elements.onRelease(this.scheduler.cancelAll);
		this.observers = {
			clip: this.observe(AnimTrack, { clip: is.required(timelines.clipRule) }, (subject, { clip }) =>
				this.timelineOf(this.clip(subject, clip)),
			),
			tween: this.observe(Tween, { to: timelines.goalsRule, ...timelines.TIMING_FIELDS }, (_, tween) =>
				timelines.tweenTimeline(tween),
			),
			sequence: this.observe(Sequence, { steps: timelines.stepsRule }, (subject, { steps }) =>
				timelines.sequenceTimeline(subject, steps, this),
			),
		};
	}

	// For the service, which has checked the fields.

	startClip(subject: string, data: TrackData & { readonly clip: Clip | ClipDefinition }): Playback {
		return this.entities.start(subject, this.observers.clip, data);
	}

	startTween(subject: string, data: TrackData & timelines.TweenSpec): Playback {
		return this.entities.start(subject, this.observers.tween, data);
	}

	startSequence(subject: string, data: TrackData & { readonly steps: ReadonlyArray<SequenceStep> }): Playback {
		return this.entities.start(subject, this.observers.sequence, data);
	}

	/** The playback of an entity's track, even if that was spawned since the last frame. */
	find(entity: AnyEntity): Playback | undefined {
		const { clip, tween, sequence } = this.observers;
		const { entities } = this;
		return entities.catchUp(clip, entity) ?? entities.catchUp(tween, entity) ?? entities.catchUp(sequence, entity);
	}

	/** Every playback that has an entity. */
	all(): Playback[] {
		const playbacks: Playback[] = [];
		for (const [, { states }] of pairs(this.observers)) for (const [, playback] of states) playbacks.push(playback);
		return playbacks;
	}

	clip(subject: string, clip: Clip | ClipDefinition): Clip {
		if (clip instanceof Clip) return clip;
		const compiled = this.compiled.get(clip) ?? new Clip(subject, clip);
		// An easing's closure may hold its own definition, which the cache would then keep alive.
		if (!compiled.hasCustomEasing) this.compiled.set(clip, compiled);
		return compiled;
	}

	target(subject: string, target: Target): object {
		return typeIs(target, "table") ? target : this.elements.instanceOf(subject, target as Instance);
	}

	beginning(playback: Playback): void {
		if (playback.timeline.kind === "clip") takeOverSameClip(this, playback);
		if (playback.options.startedAt !== undefined) joinLate(this, playback, playback.options.startedAt);
	}

	revive(playback: Playback): void {
		const { kind } = playback.timeline;
		const { component } = this.observers[kind];
		playback.options = component({ ...playback.options, target: playback.target });
		this.register(playback, this.entities.respawn("track.play", this.observers[kind], playback.options, playback));
	}

	finished(playback: Playback, leftOffsets: boolean): void {
		const { entity } = playback;
		if (entity === undefined || playback.options.autoplay === false) return;
		// The game's component stands for its offsets for as long as they rest.
		if (!leftOffsets || this.entities.owns(entity)) this.retire(playback);
	}

	retire(playback: Playback): void {
		const { entity } = playback;
		if (entity === undefined) return;
		this.unregister(playback);
		const observer = this.observers[playback.timeline.kind];
		if (observer.states.get(entity) === playback) this.entities.finish(observer, entity);
	}

	private timelineOf(clip: Clip): timelines.Timeline {
		const timeline = this.clipTimelines.get(clip) ?? timelines.clipTimeline(clip);
		this.clipTimelines.set(clip, timeline);
		return timeline;
	}

	private register(playback: Playback, entity: AnyEntity): void {
		playback.entity = entity;
		if (playback.target) this.scheduler.join(playback.target, playback);
		for (const { target } of playback.timeline.entries) if (target) this.scheduler.join(target, playback);
	}

	private unregister(playback: Playback): void {
		playback.entity = undefined;
		for (const target of playback.targets()) this.scheduler.leave(target, playback);
	}

	private observe<T extends TrackData>(
		component: ComponentOf<T>,
		fields: Record<string, Rule>,
		timelineOf: (subject: string, data: T) => timelines.Timeline,
	): TrackObserver {
		const observer = this.entities.observe<T, Playback>(component, {
			rule: is.shape({
				...PLAY_FIELDS,
				target: timelines.targetRule,
				paused: is.boolean,
				autoplay: is.boolean,
				...fields,
			}),
			usesElement: (data) => data.target === undefined,
			start: (entity, data, subject) => this.start(entity, data, subject, timelineOf(subject, data)),
			update: (playback, data, previous, subject) => this.update(playback, data, previous, subject),
			// A new value of the same clip takes the old one's track over, and a bad one leaves it playing.
			overlaps: true,
			stop: (playback) => {
				if (playback.entity === undefined) return;
				const isGames = !this.entities.owns(playback.entity);
				this.unregister(playback);
				playback.stop(0);
				if (isGames) playback.withdraw();
			},
		});
		return observer as unknown as TrackObserver;
	}

	private start(entity: AnyEntity, data: TrackData, subject: string, timeline: timelines.Timeline): Playback {
		// A sequence whose steps all have targets needs none.
		const needsTarget = timeline.kind !== "sequence" || data.target !== undefined;
		const target = needsTarget ? this.target(subject, data.target ?? entity) : this.elements.find(entity);
		const playback = new Playback(this, subject, target, timeline, data);
		this.register(playback, entity);
		if (data.autoplay !== false) playback.begin();
		return playback;
	}

	private update(playback: Playback, data: TrackData, previous: TrackData, subject: string): boolean {
		if (differsBeyondLiveFields(data, previous) || differsBeyondLiveFields(previous, data)) return false;

		const turns = (data.reverse ?? false) !== (previous.reverse ?? false);
		const weight = playback.weight();
		playback.options = data;
		if (data.speed !== previous.speed) playback.setSpeed(data.speed ?? 1);
		if (data.weight !== previous.weight) playback.fadeFrom(weight, data.fadeTime ?? 0);
		if (data.priority !== previous.priority) playback.setPriority(priorityOf(data.priority));

		const isSameAgain = LIVE_FIELDS.every((field) => data[field] === previous[field]);
		if (playback.phase === "idle") {
			if (data.autoplay !== false && (turns || isSameAgain)) playback.play(subject);
		} else if (turns) {
			playback.turnRound();
		} else if (isSameAgain && data.restart) {
			return false;
		}

		if (data.paused) playback.pause();
		else if (previous.paused) playback.resume();
		return true;
	}
}
