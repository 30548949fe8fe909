import { Goals, SequenceStep, Target, TweenTiming } from "../../components/animation";
import { Clip, ClipDefinition, MarkerDefinition } from "../../core/animation/clip";
import { easingRule } from "../../core/animation/easing";
import { animatableRule, countBefore, nextTime } from "../../core/animation/keys";
import * as is from "../../core/rules";
import { expected, refuse, Rule, validate } from "../../core/validate";
import { Playhead } from "./playhead";

/** A marker, or a sequence's call. */
export interface TimelineEvent {
	readonly time: number;
	readonly name?: string;
	readonly data?: MarkerDefinition["data"];
	readonly call?: () => void;
	/** That of its step, if the step has one of its own. */
	readonly target?: object;
}

export type TweenSpec = TweenTiming & { readonly to: Goals };

/** A clip or a tween at its place in a timeline. */
export interface TimelineEntry {
	readonly start: number;
	readonly target?: object;
	readonly clip?: Clip;
	readonly additive?: boolean;
	readonly tween?: TweenSpec;
}

/** What a track plays: a clip, a tween, or a sequence of those. */
export interface Timeline {
	readonly length: number;
	readonly cues: ReadonlyArray<TimelineEvent>;
	readonly entries: ReadonlyArray<TimelineEntry>;
	readonly kind: "clip" | "tween" | "sequence";
}

/** How a timeline's builder gets from what the user wrote to what it needs. */
export interface TimelineResolver {
	clip(subject: string, clip: Clip | ClipDefinition): Clip;
	target(subject: string, target: Target): object;
}

const DEFAULT_DURATION = 0.25;
const MAX_STEPS = 1_000;
const MAX_NESTING = 32;
const NO_CUES: TimelineEvent[] = [];

export const targetRule = is.anyOf("an Instance, an entity or a table", is.ofType("table"), is.instance, is.entity);
export const clipRule = is.ofType("table", "a clip");
export const goalsRule = is.required(is.mapOf(animatableRule));
export const stepsRule = is.required(is.listOf(is.anything, MAX_STEPS));
export const TIMING_FIELDS = { duration: is.nonNegative, easing: easingRule, colorSpace: is.oneOf("rgb", "oklab") };

const STEP_RULES: Record<string, Rule> = {
	clip: is.shape({ clip: clipRule, target: targetRule, additive: is.boolean }),
	to: is.shape({ to: goalsRule, target: targetRule, ...TIMING_FIELDS }),
	wait: is.shape({ wait: is.nonNegative }),
	call: is.shape({ call: is.callback }),
	series: is.shape({ series: is.listOf(is.anything, MAX_STEPS) }),
	parallel: is.shape({ parallel: is.listOf(is.anything, MAX_STEPS) }),
};

const stepRule: Rule = (step) => {
	if (typeIs(step, "table")) {
		for (const [kind, rule] of pairs(STEP_RULES)) if (kind in step) return rule(step);
	}
	return expected(step, "a step with one of clip, to, wait, call, series or parallel");
};

export function durationOf(tween: TweenSpec): number {
	return tween.duration ?? DEFAULT_DURATION;
}

/** The cues at a time, in the order in which a playhead meets them. */
export function cuesAt({ cues }: Timeline, time: number, heading: number): ReadonlyArray<TimelineEvent> {
	const [first, last] = [countBefore(cues, time, false), countBefore(cues, time, true) - 1];
	if (last < first) return NO_CUES;

	const met: TimelineEvent[] = [];
	for (const step of $range(0, last - first)) met.push(cues[heading > 0 ? first + step : last - step]);
	return met;
}

/** The time of the next cue that a playhead has to fire, or of the end of its pass. */
export function nextCueTime({ cues }: Timeline, playhead: Playhead): number {
	if (cues.isEmpty()) return playhead.edge();
	return playhead.fresh ? playhead.time : nextTime(cues, playhead.time, playhead.heading(), playhead.edge());
}

export function clipTimeline(clip: Clip): Timeline {
	return { kind: "clip", length: clip.length, cues: clip.markers, entries: [{ start: 0, clip }] };
}

export function tweenTimeline(tween: TweenSpec): Timeline {
	return { kind: "tween", length: durationOf(tween), cues: NO_CUES, entries: [{ start: 0, tween }] };
}

function sortedBy<T extends defined>(items: T[], timeOf: (item: T) => number): T[] {
	const places = new Map(items.map((item, place) => [item, place] as const));
	return items.sort((a, b) => (timeOf(a) === timeOf(b) ? places.get(a)! < places.get(b)! : timeOf(a) < timeOf(b)));
}

export function sequenceTimeline(
	subject: string,
	steps: ReadonlyArray<SequenceStep>,
	resolver: TimelineResolver,
): Timeline {
	const entries: TimelineEntry[] = [];
	const cues: TimelineEvent[] = [];
	let count = 0;

	function layAll(path: string, group: ReadonlyArray<SequenceStep>, start: number, together: boolean, depth: number) {
		if (depth > MAX_NESTING) refuse(`${subject}: steps nest more than ${MAX_NESTING} deep.`);
		let finish = start;
		group.forEach((step, index) => {
			finish = math.max(finish, lay(`${path}[${index}]`, step, together ? start : finish, depth));
		});
		return finish;
	}

	/** Returns when the step ends. */
	function lay(path: string, step: SequenceStep, start: number, depth: number): number {
		if (++count > MAX_STEPS) refuse(`${subject}: there are more than ${MAX_STEPS} steps.`);
		validate(path, step, stepRule);
		if ("series" in step) return layAll(`${path}.series`, step.series, start, false, depth + 1);
		if ("parallel" in step) return layAll(`${path}.parallel`, step.parallel, start, true, depth + 1);
		if ("wait" in step) return start + step.wait;
		if ("call" in step) {
			cues.push({ time: start, call: step.call });
			return start;
		}

		const target = step.target === undefined ? undefined : resolver.target(`${path}.target`, step.target);
		if ("to" in step) {
			entries.push({ start, target, tween: step });
			return start + durationOf(step);
		}
		const clip = resolver.clip(path, step.clip);
		entries.push({ start, target, clip, additive: step.additive });
		for (const marker of clip.markers) cues.push({ ...marker, time: start + marker.time, target });
		return start + clip.length;
	}

	const length = layAll(`${subject}: steps`, steps, 0, false, 1);
	return {
		kind: "sequence",
		length,
		cues: sortedBy(cues, (cue) => cue.time),
		entries: sortedBy(entries, (entry) => entry.start),
	};
}
