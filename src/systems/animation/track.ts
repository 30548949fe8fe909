import { AnyEntity } from "@rbxts/matter";
import { TrackData, TrackPhase } from "../../components/animation";
import { OwnedLayer } from "./channel";
import type { Playback } from "./playback";
import { AnimationScheduler, Animator } from "./scheduler";
import { TimelineEvent } from "./timeline";

/** Hears what becomes of a track. A handle is one. */
export interface TrackListener {
	onBegin(): void;
	onMarker(playback: Playback, marker: TimelineEvent): void;
	onLoop(playback: Playback): void;
	onFinish(completed: boolean): void;
	/** The track has no more effect: at once after `onFinish`, or when its fade-out is over. */
	onEnd(): void;
	/** The same clip was played again. Returns whether the listener goes on with the successor. */
	onTakeOver(playback: Playback, successor: Playback): boolean;
}

/** The running state of an `AnimTrack`, a `Tween` or a `Sequence`. */
export interface Track extends Animator {
	entity?: AnyEntity;
	listener?: TrackListener;
	/** "waiting" is the delay. */
	readonly phase: "idle" | "waiting" | "running";
	readonly pausedAt?: number;
	readonly target: object | undefined;
	readonly channels: ReadonlyArray<OwnedLayer>;
	/** Its component's value. */
	options: TrackData;
	/** What its entity's `TrackState` says. Missing for "playing", which keeps most tracks within a smaller table. */
	publishedPhase?: TrackPhase;
	isFadingOut(): boolean;
	/** The track in the form that can do everything. A direct tween turns into one, and is then no longer used. */
	toPlayback(): Playback;
}

/** What a track needs from the world of entities, and from the other tracks. */
export interface TrackHost {
	readonly scheduler: AnimationScheduler;
	/** It is about to begin: its playhead may be moved to that of an older track, or of the server. */
	onBeginning(playback: Playback): void;
	onPhaseChanged(playback: Playback, phase: TrackPhase): void;
	onMarker(playback: Playback, marker: TimelineEvent): void;
	/** It has no more effect, except for offsets that it left at rest. The host decides whether its entity stays. */
	onEnded(track: Track, completed: boolean, leftOffsets: boolean): void;
	/** Gives it an entity again. */
	revive(playback: Playback): void;
	/** Takes its entity or its component away. */
	retire(track: Track): void;
	/** Puts a playback in the place of the direct tween that it was made from. */
	replace(tween: Track, playback: Playback): void;
}
