import { AnyEntity } from "@rbxts/matter";
import { TrackData } from "../../components/animation";
import { loopRule } from "../../core/animation/clip";
import { createEvent, Event, makeEventsOnUse } from "../../core/event";
import * as is from "../../core/rules";
import { describe, refuse, validate } from "../../core/validate";
import { Playback } from "../../systems/animation/playback";
import { priorityOf, priorityRule } from "../../systems/animation/priority";
import { TimelineEvent } from "../../systems/animation/timeline";
import { Track } from "../../systems/animation/track";
import { speedRule, weightRule } from "../../systems/animation/track-rules";
import { Tracks } from "../../systems/animation/tracks";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { Handle } from "../handle";

type MarkerData = string | number | boolean | undefined;

const playRules = {
	fadeTime: is.optional(is.nonNegative),
	weight: is.optional(weightRule),
	speed: is.optional(speedRule),
};

/**
 * A playing clip, tween or sequence, on one target or on a batch. A batch has a member for each target, and the getters
 * report the first.
 */
export class TrackHandle implements Handle {
	/** The track's entity, or a batch's first. A track that plays again after its end gets a new one. */
	entity: AnyEntity;
	/** It has played to its end. A batch completes once, when its last member has. */
	declare readonly completed: Event;
	/** It was stopped, destroyed, turned round by another `play` or taken over by a newer tween, before its end. */
	declare readonly cancelled: Event;
	/** It has no more effect: right after `completed` or `cancelled`, or once a fade-out is over. */
	declare readonly ended: Event;
	/** It has begun another loop. */
	declare readonly looped: Event;
	/** It has passed a marker. In a batch this fires for each member. */
	declare readonly markerReached: Event<[name: string, data: MarkerData, target: object]>;

	private markerEvents?: Map<string, Event<[data: MarkerData, target: object]>>;
	/** How many members have not yet finished, and not yet ended. */
	private unfinished = 0;
	private unended = 0;
	private anyCompleted?: boolean;
	private destroyed?: boolean;

	/** @internal */
	constructor(
		private readonly runtime: Runtime,
		private members: Track[],
	) {
		this.entity = members[0].entity!;
		for (const member of members) {
			// A member that was taken over from another handle leaves that one.
			member.listener?.onFinish(false);
			member.listener?.onEnd();
			member.listener = this;
			if (member.phase === "idle") continue;
			this.unended++;
			if (!member.isFadingOut()) this.unfinished++;
		}
	}

	/**
	 * Starts it, resumes it after a pause, or plays it again after its end. It fades to `weight` over `fadeTime`
	 * seconds.
	 * An argument that is left out keeps the track's own setting.
	 */
	play(fadeTime?: number, weight?: number, speed?: number): void {
		validate("track.play: fadeTime", fadeTime, playRules.fadeTime);
		validate("track.play: weight", weight, playRules.weight);
		validate("track.play: speed", speed, playRules.speed);
		if ((fadeTime ?? weight ?? speed) !== undefined)
			for (const member of this.ownMembers()) this.patch(member, { fadeTime, weight, speed }, fadeTime);

		// In a batch that is under way, the members that have finished stay so.
		if (this.unfinished > 0) this.resume();
		else this.drive("track.play", (member) => member.play());
	}

	/** Holds it where it is. The rest of a delay is kept. */
	pause(): void {
		for (const member of this.ownMembers()) if (member.phase !== "idle") this.patch(member, { paused: true });
	}

	/** Goes on after a pause. */
	resume(): void {
		for (const member of this.ownMembers()) if (member.options.paused) this.patch(member, { paused: false });
	}

	/** Stops it where it is. With a fade time, its weight goes to 0 instead, so that it leaves nothing. */
	stop(fadeTime = 0): void {
		validate("track.stop: fadeTime", fadeTime, is.nonNegative);
		this.anyCompleted = undefined;
		for (const member of this.ownMembers()) {
			member.stop(fadeTime);
			this.recordPause(member);
		}
	}

	/** Jumps to a time, and fires no markers. A track that is not playing shows that time, paused. */
	scrub(time: number): void {
		validate("track.scrub: time", time, is.finite);
		this.drive("track.scrub", (member) => member.scrub(time));
	}

	/** Turns it round where it is. After its end, it plays back the way that it came. */
	reverse(): void {
		this.drive("track.reverse", (member) => {
			this.patch(member, { reverse: !member.options.reverse });
			if (member.phase === "idle") member.play("track.reverse");
		});
	}

	/** Zero holds it, and a negative speed plays it backward. */
	setSpeed(speed: number): void {
		validate("track.setSpeed: speed", speed, speedRule);
		for (const member of this.ownMembers()) this.patch(member, { speed });
	}

	/** Changes its weight, over `fadeTime` seconds. */
	setWeight(weight: number, fadeTime = 0): void {
		validate("track.setWeight: weight", weight, weightRule);
		validate("track.setWeight: fadeTime", fadeTime, is.nonNegative);
		for (const member of this.ownMembers()) this.patch(member, { weight }, fadeTime);
	}

	/** True for ever, or the number of passes in all. With false, the pass that is under way is the last. */
	setLoop(loop: boolean | number): void {
		validate("track.setLoop: loop", loop, loopRule);
		for (const member of this.ownMembers()) this.patch(member, { loop });
	}

	/** Absolute tracks of a higher priority cover lower ones. */
	setPriority(priority: number | Enum.AnimationPriority): void {
		validate("track.setPriority: priority", priority, priorityRule);
		for (const member of this.ownMembers()) this.patch(member, { priority });
	}

	/** Seconds into the current pass. */
	getTime(): number {
		return this.firstMember().time();
	}

	/** Seconds of one pass, at speed 1. */
	getLength(): number {
		return this.firstMember().timeline.length;
	}

	/** As given to `play` or to `setSpeed`. */
	getSpeed(): number {
		return this.firstMember().playhead.speed;
	}

	/** Its priority as a number. Of `Enum.AnimationPriority`, `Core` is -1 and each other item is its `Value`. */
	getPriority(): number {
		return priorityOf(this.firstMember().options.priority);
	}

	/** Its weight at this moment of a fade. */
	getWeight(): number {
		return this.firstMember().weight();
	}

	/** The weight that it is fading to, or has. */
	getTargetWeight(): number {
		return this.firstMember().targetWeight();
	}

	/** True from `play` until it is paused, stopped or done, its delay included. */
	isPlaying(): boolean {
		return this.ownMembers().some((member) => member.isPlaying());
	}

	/** The time of the first marker of that name. */
	getMarkerTime(name: string): number {
		return this.findMarker("track.getMarkerTime", name).time;
	}

	/** An event for the markers of one name. */
	getMarkerSignal(name: string): Event<[data: MarkerData, target: object]> {
		this.findMarker("track.getMarkerSignal", name);
		this.markerEvents ??= new Map();
		if (!this.markerEvents.has(name)) this.markerEvents.set(name, createEvent());
		return this.markerEvents.get(name)!;
	}

	/** Stops it, takes away any offsets that it left, and despawns it. */
	destroy(): void {
		this.destroyed = true;
		this.anyCompleted = undefined;
		for (const member of this.ownMembers()) {
			member.cancel();
			member.withdraw();
		}
	}

	/** @internal */
	onMarker(member: Playback, { name, data, target = member.target! }: TimelineEvent): void {
		this.runtime.emit(this.markerReached, name!, data, target);
		const named = this.markerEvents?.get(name!);
		if (named) this.runtime.emit(named, data, target);
	}

	/** @internal */
	onLoop(member: Playback): void {
		if (member === this.firstActive()) this.runtime.emit(this.looped);
	}

	/** @internal */
	onFinish(completed: boolean): void {
		if (completed) this.anyCompleted = true;
		if (--this.unfinished === 0)
			this.runtime.emitIfUsed<"completed" | "cancelled">(this, this.anyCompleted ? "completed" : "cancelled");
	}

	/** @internal */
	onEnd(): void {
		if (--this.unended === 0) this.runtime.emitIfUsed<"ended">(this, "ended");
	}

	/** @internal */
	onBegin(): void {
		if (this.unfinished === 0) this.anyCompleted = undefined;
		this.unfinished++;
		this.unended++;
	}

	/** @internal */
	onTakeOver(member: Playback, successor: Playback): boolean {
		const isKept = member.options.autoplay === false || successor.options.autoplay === false;
		// A successor that plays the other way cancels this handle, or code that waits for a panel to close would hear
		// `completed` when it has opened.
		const turns = (member.options.reverse ?? false) !== (successor.options.reverse ?? false);
		if (this.members.size() > 1 || isKept || turns || successor.listener) return false;

		this.members = [successor];
		this.entity = successor.entity!;
		successor.listener = this;
		return true;
	}

	/** The members that are still this handle's, after any change that the game has made to their components. */
	private ownMembers(): Playback[] {
		for (const member of this.members) this.runtime.use(Tracks).catchUp(member.toPlayback());
		return this.members.map((member) => member.toPlayback()).filter((member) => member.listener === this);
	}

	private firstActive(): Playback {
		return (this.members.find((member) => member.toPlayback().phase !== "idle") ?? this.members[0]).toPlayback();
	}

	/** The member that the getters report. */
	private firstMember(): Playback {
		this.runtime.use(Tracks).catchUp(this.firstActive());
		return this.firstActive();
	}

	private patch(member: Playback, changes: TrackData, fadeTime?: number): void {
		this.runtime.use(Tracks).patch(member, changes, fadeTime);
	}

	/** Playing, scrubbing and stopping may pause or resume a track, which its component must then say. */
	private recordPause(member: Playback): void {
		const paused = member.pausedAt !== undefined;
		if (paused !== (member.options.paused ?? false)) this.patch(member, { paused });
	}

	/** For the calls that can bring a finished track back. Members whose target is gone are passed over. */
	private drive(subject: string, act: (member: Playback) => void): void {
		if (this.destroyed) refuse(`${subject}: this track is destroyed; play its clip again.`);
		this.runtime.use(Entities).prepare(subject);
		for (const member of this.ownMembers()) {
			if (!member.hasTargets()) continue;
			act(member);
			this.recordPause(member);
		}
		this.entity = this.firstMember().entity ?? this.entity;
	}

	private findMarker(subject: string, name: string): TimelineEvent {
		const { cues } = this.firstMember().timeline;
		const names = cues.mapFiltered((cue) => cue.name);
		return (
			cues.find((cue) => name !== undefined && cue.name === name) ??
			refuse(
				`${subject}: there is no marker ${describe(name)}; the markers are ${names.isEmpty() ? "none" : names.join(", ")}.`,
			)
		);
	}
}

makeEventsOnUse(TrackHandle, ["completed", "cancelled", "ended", "looped", "markerReached"]);
