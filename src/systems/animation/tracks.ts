import { AnyComponent, AnyEntity } from "@rbxts/matter";
import {
	AnimTrack,
	Sequence,
	SequenceStep,
	Target,
	TrackData,
	TrackPhase,
	TrackState,
	Tween,
} from "../../components/animation";
import { ComponentOf, withChanges } from "../../components/define";
import { Clip, ClipDefinition, MarkerDefinition } from "../../core/animation/clip";
import { clipFromStored, isStoredClip } from "../../core/animation/clip-json";
import { parseJson } from "../../core/data/parse-json";
import { writeJson } from "../../core/data/write-json";
import { createEvent } from "../../core/event";
import * as is from "../../core/rules";
import { Rule, validate } from "../../core/validate";
import { Elements } from "../elements/elements";
import { Exits } from "../elements/exits";
import { ComponentObserver, StopReason } from "../runtime/component-observer";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { bindChannels, bindTween } from "./bind-channels";
import { Channel } from "./channel";
import { bindDirectly, DirectTween, isPlainTween } from "./direct-tween";
import { Playback } from "./playback";
import { AnimationScheduler } from "./scheduler";
import { joinLate, takeOverSameClip } from "./takeover";
import {
	clipRule,
	clipTimeline,
	goalsRule,
	sequenceTimeline,
	stepsRule,
	targetRule,
	Timeline,
	TimelineEvent,
	TimelineResolver,
	TIMING_FIELDS,
	TweenSpec,
	tweenTimeline,
} from "./timeline";
import { Track, TrackHost } from "./track";
import { patchTrack } from "./track-patches";
import { PLAY_FIELDS } from "./track-rules";

type TrackObserver = ComponentObserver<TrackData, Track>;
type ClipData = TrackData & { readonly clip: Clip | ClipDefinition };
type SequenceData = TrackData & { readonly steps: ReadonlyArray<SequenceStep> };

const STATES: Readonly<Record<TrackPhase, AnyComponent>> = {
	delayed: TrackState({ phase: "delayed" }),
	playing: TrackState({ phase: "playing" }),
	paused: TrackState({ phase: "paused" }),
	fading: TrackState({ phase: "fading" }),
	resting: TrackState({ phase: "resting" }),
};

function isPlayback(track: Track): track is Playback {
	return getmetatable(track) === (Playback as unknown);
}

/** Runs `AnimTrack`, `Tween` and `Sequence` components, and publishes their `TrackState`. */
export class Tracks implements TrackHost, TimelineResolver {
	readonly ended = createEvent<[entity: AnyEntity, completed: boolean]>();
	readonly markerReached = createEvent<[entity: AnyEntity, name: string, data: MarkerDefinition["data"]]>();
	readonly scheduler: AnimationScheduler;
	private readonly observers: Record<Timeline["kind"], TrackObserver>;
	private readonly entities: Entities;
	private readonly elements: Elements;
	private readonly compiled = new WeakMap<ClipDefinition, Clip>();
	/** Shared by a clip's playbacks. A timeline holds its clip, so the values must be weak too. */
	private readonly clipTimelines = setmetatable(new Map<Clip, Timeline>(), { __mode: "kv" });
	/** The playbacks of clips, by the clip's identity and by target. */
	private readonly byClip = new Map<string, Map<object, Playback[]>>();

	constructor(private readonly runtime: Runtime) {
		this.scheduler = runtime.use(AnimationScheduler);
		this.entities = runtime.use(Entities);
		this.elements = runtime.use(Elements);
		this.elements.onRelease(this.scheduler.cancelAll);
		this.entities.publishes(TrackState, false);
		this.observers = {
			clip: this.observe(AnimTrack, { clip: is.required(clipRule) }, (subject, data, entity) =>
				this.createClip(subject, data, entity),
			),
			tween: this.observe(
				Tween,
				{ to: is.required(is.ofType("table")), ...TIMING_FIELDS },
				(subject, data, entity) => this.createTween(subject, data, entity),
			),
			sequence: this.observe(Sequence, { steps: stepsRule }, (subject, data, entity) =>
				this.createSequence(subject, data, entity),
			),
		};
	}

	// These three are for the service, which has checked the fields. Each spawns an entity.

	startClip(subject: string, fields: ClipData): Playback {
		this.prepare(subject);
		return this.spawn(this.observers.clip, this.createClip(subject, AnimTrack(fields)));
	}

	startTween(subject: string, fields: TrackData & TweenSpec): Track {
		this.prepare(subject);
		return this.spawn(this.observers.tween, this.createTween(subject, Tween(fields)));
	}

	startSequence(subject: string, fields: SequenceData): Playback {
		this.prepare(subject);
		return this.spawn(this.observers.sequence, this.createSequence(subject, Sequence(fields)));
	}

	/** The playback of an entity's track, even if that was inserted since the last frame. */
	find(entity: AnyEntity): Playback | undefined {
		const { clip, tween, sequence } = this.observers;
		const { entities } = this;
		return (
			entities.catchUp(clip, entity) ??
			entities.catchUp(tween, entity) ??
			entities.catchUp(sequence, entity)
		)?.toPlayback();
	}

	/** Reads any change that the game has made to a playback's component since the last frame. */
	catchUp({ entity, timeline }: Playback): void {
		if (entity !== undefined) this.entities.catchUp(this.observers[timeline.kind], entity);
	}

	/** Changes fields of a playback's component, and acts on them at once. A change of weight takes `fadeTime`. */
	patch(playback: Playback, changes: TrackData, fadeTime?: number): void {
		const { entity, options } = playback;
		const patched = withChanges(options, changes);
		if (entity !== undefined) this.observers[playback.timeline.kind].write(entity, options, patched);
		playback.setOptions(patched, fadeTime);
	}

	/** Every track that has an entity. */
	all(): Track[] {
		const tracks: Track[] = [];
		for (const [, { states }] of pairs(this.observers)) for (const [, track] of states) tracks.push(track);
		return tracks;
	}

	clip(subject: string, clip: Clip | ClipDefinition): Clip {
		if (clip instanceof Clip) return clip;
		const compiled =
			this.compiled.get(clip) ??
			(isStoredClip(clip)
				? clipFromStored(subject, parseJson(subject, writeJson(clip)))
				: new Clip(subject, clip));
		// An easing's closure may hold its own definition, which the cache would then keep alive.
		if (!compiled.hasCustomEasing) this.compiled.set(clip, compiled);
		return compiled;
	}

	target(subject: string, target: Target): object {
		return typeIs(target, "table") ? target : this.elements.instanceOf(subject, target as Instance);
	}

	onBeginning(playback: Playback): void {
		const sameClip =
			playback.timeline.kind === "clip"
				? this.byClip.get(playback.clip()!.identity)?.get(playback.target!)
				: undefined;
		if (sameClip && sameClip.size() > 1) takeOverSameClip(this, playback, table.clone(sameClip));
		if (playback.options.startedAt !== undefined) joinLate(this, playback, playback.options.startedAt);
	}

	onPhaseChanged(track: Track, phase: TrackPhase): void {
		track.publishedPhase = phase === "playing" ? undefined : phase;
		if (track.entity !== undefined) this.entities.publish(track.entity, STATES[phase]);
	}

	onMarker(playback: Playback, marker: TimelineEvent): void {
		playback.listener?.onMarker(playback, marker);
		if (playback.entity !== undefined)
			this.runtime.emit(this.markerReached, playback.entity, marker.name!, marker.data);
	}

	onEnded(track: Track, completed: boolean, leftOffsets: boolean): void {
		const { entity } = track;
		if (entity === undefined) return;
		this.runtime.emit(this.ended, entity, completed);
		// The game's component stays while its offsets do, so that removing it can take them away.
		const stays = track.options.autoplay === false || (leftOffsets && !this.entities.owns(entity));
		if (stays) this.onPhaseChanged(track, "resting");
		else this.retire(track);
	}

	revive(playback: Playback): void {
		const observer = this.observers[playback.timeline.kind];
		this.entities.prepare("track.play");
		playback.options = observer.component({ ...playback.options, target: playback.target });
		playback.publishedPhase = undefined;
		this.register(playback, this.entities.spawnRunning(observer, playback.options, playback, STATES.playing));
	}

	retire(track: Track): void {
		const { entity } = track;
		if (entity === undefined) return;
		this.unregister(track);
		const observer = this.observers[isPlayback(track) ? track.timeline.kind : "tween"];
		if (observer.states.get(entity) === track) this.entities.finish(observer, entity);
		if (this.runtime.world.contains(entity)) this.republish(entity);
	}

	replace(tween: Track, playback: Playback): void {
		const { entity } = tween;
		if (entity === undefined) return;
		const { states } = this.observers.tween;
		this.unregister(tween);
		this.register(playback, entity);
		if (states.get(entity) === tween) states.set(entity, playback);
	}

	private prepare(subject: string): void {
		this.entities.prepare(subject);
		this.entities.applyStyles?.();
	}

	private createClip(subject: string, data: ClipData, entity?: AnyEntity): Playback {
		const clip = this.clip(subject, data.clip);
		const timeline = this.clipTimelines.get(clip) ?? clipTimeline(clip);
		this.clipTimelines.set(clip, timeline);
		return this.createPlayback(subject, data, timeline, this.target(subject, data.target ?? entity!));
	}

	private createTween(subject: string, data: TrackData & TweenSpec, entity?: AnyEntity): Playback | DirectTween {
		const target = this.target(subject, data.target ?? entity!);
		const layers =
			isPlainTween(data) && !this.scheduler.isMotionReduced()
				? bindDirectly(this.scheduler, target, data)
				: undefined;
		if (layers) return new DirectTween(this, target, data, layers);

		validate(entity === undefined ? `${subject}: goals` : `${subject}.to`, data.to, goalsRule);
		const channels: Channel[] = [];
		bindTween(subject, this.scheduler, target, 0, data, channels);
		return new Playback(this, target, tweenTimeline(data), data, channels);
	}

	/** A sequence whose steps all have targets needs none of its own. */
	private createSequence(subject: string, data: SequenceData, entity?: AnyEntity): Playback {
		const timeline = sequenceTimeline(subject, data.steps, this);
		const own = entity === undefined ? undefined : this.elements.find(entity);
		return this.createPlayback(
			subject,
			data,
			timeline,
			data.target === undefined ? own : this.target(subject, data.target),
		);
	}

	private createPlayback(subject: string, data: TrackData, timeline: Timeline, target: object | undefined): Playback {
		return new Playback(
			this,
			target,
			timeline,
			data,
			bindChannels(subject, this.scheduler, target, timeline, data.additive === true),
		);
	}

	/** The entity is spawned with the phase that most tracks start in, which spares it a change of archetype. */
	private spawn<T extends Playback | DirectTween>(observer: TrackObserver, track: T): T {
		this.begin(track, this.entities.spawnRunning(observer, track.options, track, STATES.playing));
		return track;
	}

	private begin(track: Playback | DirectTween, entity: AnyEntity): void {
		this.register(track, entity);
		if (track.options.autoplay === false) this.onPhaseChanged(track, "resting");
		else track.begin();
	}

	/** An entity has lost a track. Its `TrackState` goes too, or now describes another track that it has. */
	private republish(entity: AnyEntity): void {
		const { clip, tween, sequence } = this.observers;
		const other = clip.states.get(entity) ?? tween.states.get(entity) ?? sequence.states.get(entity);
		if (other) this.entities.publish(entity, STATES[other.publishedPhase ?? "playing"]);
		else this.entities.remove(entity, TrackState);
	}

	private register(track: Track, entity: AnyEntity): void {
		track.entity = entity;
		if (!isPlayback(track)) return this.scheduler.register(track.target!, track);

		for (const target of track.targets()) this.scheduler.register(target, track);
		const identity = track.clip()?.identity;
		if (identity === undefined) return;
		const byTarget = this.byClip.get(identity) ?? new Map<object, Playback[]>();
		this.byClip.set(identity, byTarget.set(track.target!, [...(byTarget.get(track.target!) ?? []), track]));
	}

	private unregister(track: Track): void {
		track.entity = undefined;
		if (!isPlayback(track)) return this.scheduler.unregister(track.target!, track);

		for (const target of track.targets()) this.scheduler.unregister(target, track);
		const identity = track.clip()?.identity;
		if (identity === undefined) return;
		const byTarget = this.byClip.get(identity)!;
		const others = byTarget.get(track.target!)!.filter((other) => other !== track);
		if (others.isEmpty()) byTarget.delete(track.target!);
		else byTarget.set(track.target!, others);
		if (byTarget.isEmpty()) this.byClip.delete(identity);
	}

	private observe<T extends TrackData>(
		component: ComponentOf<T>,
		fields: Record<string, Rule>,
		create: (subject: string, data: T, entity: AnyEntity) => Playback | DirectTween,
	): TrackObserver {
		const observer: ComponentObserver<T, Track> = this.entities.observe<T, Track>(component, {
			rule: is.shape({ ...PLAY_FIELDS, target: targetRule, paused: is.boolean, autoplay: is.boolean, ...fields }),
			usesElement: (data) => data.target === undefined,
			ends: true,
			// A new value of the same clip takes the old one's track over, and a bad one leaves it playing.
			overlaps: true,
			start: (entity, data, subject) => {
				const track = create(subject, data, entity);
				this.begin(track, entity);
				if (track.entity !== undefined && track.publishedPhase === undefined)
					this.entities.publish(entity, STATES.playing);
				return track;
			},
			update: (track, data, _previous, subject) =>
				patchTrack(track, data, subject, observer.repeats.isRepeated(track.entity!)),
			watchDrift: ({ options, channels }) => ("to" in options ? this.scheduler.watchDrift(channels) : undefined),
			stop: (track, reason) => this.stop(track.toPlayback(), reason),
		});
		return observer as unknown as TrackObserver;
	}

	private stop(playback: Playback, reason: StopReason): void {
		const { entity } = playback;
		if (entity === undefined) return;
		const isSpawnedByGame = !this.entities.spawned(entity);
		this.unregister(playback);
		if (playback.phase !== "idle") this.runtime.emit(this.ended, entity, false);
		// An element that plays its exit goes on moving, and keeps its offsets.
		const isLeaving = reason === "orphaned" && this.runtime.use(Exits).isLeaving(playback.target as Instance);
		if (!isLeaving) playback.stop(0);
		else if (playback.phase !== "idle") this.revive(playback);
		if (isSpawnedByGame && !isLeaving) playback.withdraw();
		if (reason !== "replaced") this.republish(entity);
	}
}
