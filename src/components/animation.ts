import { AnyEntity } from "@rbxts/matter";
import { Clip, ClipDefinition } from "../core/animation/clip";
import { Easing } from "../core/animation/easing";
import { Animatable } from "../core/animation/keys";
import { defineComponent } from "./define";

/** What is animated: an Instance, an entity with an Element, or a plain table. */
export type Target = Instance | AnyEntity | object;

/** Values by path, as in `{ Rotation: 90, "Icon/Size.X.Offset": 40 }`. */
export type Goals = Readonly<Record<string, Animatable>>;

/** How a clip, a tween or a sequence is played. */
export interface PlayOptions {
	/** True for ever, or the number of passes. */
	readonly loop?: boolean | number;
	/** Each pass goes there and back. */
	readonly yoyo?: boolean;
	/** Plays from the end, or turns a running track round where it is. */
	readonly reverse?: boolean;
	/** 1 by default. It may be zero or negative. */
	readonly speed?: number;
	/** Seconds before it starts. Until then it has no effect. */
	readonly delay?: number;
	/** 1 by default. */
	readonly weight?: number;
	/** Absolute tracks of a higher priority cover lower ones. 0 by default, which is also `Idle`. */
	readonly priority?: number | Enum.AnimationPriority;
	/** Seconds over which the weight fades in. 0 by default. */
	readonly fadeTime?: number;
	/** Takes the track's effect away at its end. */
	readonly reset?: boolean;
	/** Leaves the first frame at its end. */
	readonly resetToStart?: boolean;
	/** Starts over, where a clip that is running on the target would be taken over at its current time. */
	readonly restart?: boolean;
	/** Plays absolute keys as offsets from the first key. */
	readonly additive?: boolean;
	/** When it began, by `Workspace.GetServerTimeNow`, so that late joiners are in step. */
	readonly startedAt?: number;
	/** Keeps time, but neither samples nor writes, while the target is hidden. */
	readonly cull?: boolean;
	/** Moves even for a player who asked for reduced motion. */
	readonly ignoreReducedMotion?: boolean;
}

/** What the components of tracks share. A patch acts in place, unless it changes what is played or its target. */
export interface TrackData extends PlayOptions {
	/** By default, the entity's own Element. */
	readonly target?: Target;
	readonly paused?: boolean;
	/** With false, the track waits for its handle's `play`, and stays after each end. */
	readonly autoplay?: boolean;
}

/** The length and easing of a tween. */
export interface TweenTiming {
	/** Seconds. 0.25 by default. */
	readonly duration?: number;
	/** "quadOut" by default. */
	readonly easing?: Easing;
	/** Where colours are eased. "rgb" by default. */
	readonly colorSpace?: "rgb" | "oklab";
}

/** One step of a sequence. A step without a `target` drives the sequence's. */
export type SequenceStep =
	| { readonly clip: Clip | ClipDefinition; readonly target?: Target; readonly additive?: boolean }
	| ({ readonly to: Goals; readonly target?: Target } & TweenTiming)
	| { readonly wait: number }
	| { readonly call: () => void }
	| { readonly series: ReadonlyArray<SequenceStep> }
	| { readonly parallel: ReadonlyArray<SequenceStep> };

/** The feel of a spring. */
export interface SpringOptions {
	/** Swings a second, were there no damping. 4 by default. */
	readonly frequency?: number;
	/** Below 1 it overshoots. 1 by default. */
	readonly dampingRatio?: number;
	/** How near its goal it must stay to sleep. By default a ten-thousandth of the way. */
	readonly precision?: number;
	/** As for a track. 0 by default. */
	readonly priority?: number | Enum.AnimationPriority;
	/** Moves even for a player who asked for reduced motion. */
	readonly ignoreReducedMotion?: boolean;
}

/** Plays a clip. It is removed at its end, unless it has relative tracks, whose offsets stay until it is despawned. */
export const AnimTrack = defineComponent<TrackData & { readonly clip: Clip | ClipDefinition }>("AnimTrack");

/** Tweens properties from their current values, and is removed at its end. */
export const Tween = defineComponent<TrackData & TweenTiming & { readonly to: Goals }>("Tween");

/** Plays steps in series as one track, and is removed at its end. */
export const Sequence = defineComponent<TrackData & { readonly steps: ReadonlyArray<SequenceStep> }>("Sequence");

/** The fields of `Spring`. */
export interface SpringData extends SpringOptions {
	/** By default, the entity's own Element. */
	readonly target?: Target;
	readonly to: Goals;
	readonly paused?: boolean;
}

/** Springs properties toward goals, and is removed when it sleeps. A patch keeps position and velocity. */
export const Spring = defineComponent<SpringData>("Spring");

/**
 * A track is `delayed` before it starts, `playing`, `paused`, `fading` out after a stop with a fade time, or
 * `resting` while it waits to be played or holds the offsets that it left.
 */
export type TrackPhase = "delayed" | "playing" | "paused" | "fading" | "resting";

/** Published beside an `AnimTrack`, a `Tween` or a `Sequence`. */
export const TrackState = defineComponent<{ readonly phase: TrackPhase }>("TrackState");
