import * as is from "../rules";
import { Markup, TagScope } from "./markup";
import { MAX_TAG_NUMBER } from "./tags";
import { isSeparator } from "./unicode";
import { findWordStarts } from "./words";

/** How fast text is typed. */
export interface Pace {
	/** Seconds before each chunk. 0 is instant. 0.04 by default. */
	readonly interval?: number;
	/** The fewest and the most graphemes in a chunk, or words with `byWord`. `[1, 1]` by default. */
	readonly characterRange?: readonly [number, number];
	/** The same seed gives the same chunks. 0 by default. */
	readonly seed?: number;
	/** Seconds to rest after a sentence, and half as long after a clause; or seconds by character. */
	readonly punctuationPause?: number | Readonly<Record<string, number>>;
	/** Reveals whole words. */
	readonly byWord?: boolean;
}

/** When each part of a text appears, in seconds from the start. */
export interface TypingPlan {
	/** For each grapheme. */
	readonly times: ReadonlyArray<number>;
	readonly events: ReadonlyArray<{ readonly time: number; readonly name: string }>;
	readonly duration: number;
}

const DEFAULT_INTERVAL = 0.04;
const seconds = is.between(0, MAX_TAG_NUMBER);
const chunkSizes = is.listOf(is.integer(1, MAX_TAG_NUMBER), 2);

export const PACE_FIELDS = {
	interval: seconds,
	characterRange: is.satisfying(`the fewest and the most, as in [1, 3], from 1 to ${MAX_TAG_NUMBER}`, (value) => {
		const range = value as number[];
		return chunkSizes(value) === undefined && range.size() === 2 && range[0] <= range[1];
	}),
	seed: is.integer(-(2 ** 53), 2 ** 53),
	punctuationPause: is.anyOf("seconds, or seconds by character", seconds, is.mapOf(seconds)),
	byWord: is.boolean,
};

const PAUSE_SHARES = new Map<string, number>();
for (const mark of [".", "!", "?", "…", "。", "！", "？", "؟", "।"]) PAUSE_SHARES.set(mark, 1);
for (const mark of [",", ";", ":", "—", "、", "，", "；", "：", "،"]) PAUSE_SHARES.set(mark, 0.5);
const CLOSERS = new ReadonlySet(['"', "'", "”", "’", "»", ")", "」", "』"]);

/** The pause at the end of a word, which is before the grapheme at `index`. */
function pauseBefore(graphemes: ReadonlyArray<string>, index: number, pauses: Pace["punctuationPause"]): number {
	if (pauses === undefined || index === 0) return 0;
	const previous = graphemes[index - 1];
	const mark = CLOSERS.has(previous) && index > 1 ? graphemes[index - 2] : previous;
	return typeIs(pauses, "number") ? pauses * (PAUSE_SHARES.get(mark) ?? 0) : (pauses[mark] ?? 0);
}

function paceIn(innermost: TagScope, pace: Pace): LuaTuple<[interval: number, min: number, max: number]> {
	let interval: number | undefined;
	let range: readonly [number, number] | undefined;
	for (let scope = innermost; scope.tag; scope = scope.parent!) {
		const { name, values } = scope.tag;
		if (name === "typeDelay") interval ??= values.value as number;
		else if (name === "characterRange") range ??= [values.min as number, values.max as number];
	}
	range ??= pace.characterRange;
	return $tuple(interval ?? pace.interval ?? DEFAULT_INTERVAL, range?.[0] ?? 1, range?.[1] ?? 1);
}

/** Works out all the times beforehand, so that they do not depend on the frame rate. */
export function planTyping({ graphemes, scopes, cues }: Markup, pace: Pace): TypingPlan {
	const random = new Random(pace.seed ?? 0);
	const wordStarts = findWordStarts(pace.byWord || pace.punctuationPause !== undefined ? graphemes : []);
	const times = new Array<number>(graphemes.size());
	const events: Array<TypingPlan["events"][number]> = [];
	let [time, nextCue, leftInChunk] = [0, 0, 0];
	let [interval, min, max] = [0, 0, 0];

	function passCues(index: number): boolean {
		const first = nextCue;
		for (; nextCue < cues.size() && cues[nextCue].after === index; nextCue++) {
			const { name, values } = cues[nextCue].tag;
			if (name === "wait") time += values.value as number;
			else events.push({ time, name: values.value as string });
		}
		return nextCue > first;
	}

	for (const index of $range(0, graphemes.size() - 1)) {
		// A mark inside a word, as in 3.14, causes no pause.
		const endsWord = isSeparator(graphemes[index]) || (wordStarts.has(index) && !isSeparator(graphemes[index - 1]));
		const pause = endsWord ? pauseBefore(graphemes, index, pace.punctuationPause) : 0;
		if (passCues(index) || pause > 0) leftInChunk = 0;
		if (index === 0 || scopes[index] !== scopes[index - 1]) {
			const [newInterval, newMin, newMax] = paceIn(scopes[index], pace);
			if (newInterval !== interval || newMin !== min || newMax !== max) leftInChunk = 0;
			[interval, min, max] = [newInterval, newMin, newMax];
		}
		if (interval > 0) time += pause;

		if (!pace.byWord || index === 0 || wordStarts.has(index)) {
			if (leftInChunk === 0) {
				time += interval;
				leftInChunk = random.NextInteger(min, max);
			}
			leftInChunk--;
		}
		times[index] = time;
	}
	passCues(graphemes.size());
	return { times, events, duration: time };
}
