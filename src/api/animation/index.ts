export { AnimTrack, Sequence, Spring, TrackState, Tween } from "../../components/animation";
export type {
	Goals,
	PlayOptions,
	SequenceStep,
	SpringData,
	SpringOptions,
	Target,
	TrackData,
	TrackPhase,
	TweenTiming,
} from "../../components/animation";
export { clipFromCascade } from "../converters";
export type { CascadeConfig } from "../../importers/cascade";
export { defineClip } from "../../core/animation/clip";
export type { Clip, ClipDefinition, KeyDefinition, MarkerDefinition, TrackDefinition } from "../../core/animation/clip";
export { clipFromJson, clipToJson } from "../../core/animation/clip-json";
export type { Easing, EasingName } from "../../core/animation/easing";
export type { Animatable, WrittenValue } from "../../core/animation/keys";
export { evaluateSequence } from "../../core/animation/sequences";
export type { AnimationService, BatchOptions, Moment, SequenceOptions, TweenOptions } from "./animation-service";
export type { SpringHandle } from "./spring-handle";
export type { TrackHandle } from "./track-handle";
