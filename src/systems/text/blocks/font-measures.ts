import { measureFont, MeasureResult, prefersLargerText } from "../../../bindings/text";
import { FontRuler } from "../../../core/text/shaping";
import { TimerQueue } from "../../../core/timer-queue";
import { Runtime } from "../../runtime/runtime";

const FIRST_RETRY = 0.25;
const LONGEST_RETRY = 8;
/** After this many failures, text shows with guessed widths while the tries go on. */
const FAILURES_BEFORE_GUESSING = 3;
const GUESSED_ADVANCE = 0.5;

/** What is known of one Roblox font. What is asked and not known is noted, and guessed meanwhile. */
class MeasuredFont implements FontRuler {
	readonly advances = new Map<string, number>();
	readonly heights = new Map<number, number>();
	wanted = { graphemes: new Set<string>(), sizes: new Set<number>() };
	/** It is being measured, or waits to be tried again. */
	busy = false;
	failures = 0;

	constructor(
		readonly font: Font,
		private readonly lacking: Set<MeasuredFont>,
	) {}

	advanceOf(grapheme: string): number {
		const advance = this.advances.get(grapheme);
		if (advance !== undefined) return advance;
		this.wanted.graphemes.add(grapheme);
		this.lacking.add(this);
		return GUESSED_ADVANCE;
	}

	heightAt(textSize: number): number {
		const height = prefersLargerText() ? this.heights.get(textSize) : textSize;
		if (height !== undefined) return height;
		this.wanted.sizes.add(textSize);
		this.lacking.add(this);
		return textSize;
	}
}

/** How good the measures behind a result are. While they are `missing`, the result should not be shown. */
export type Accuracy = "exact" | "guessed" | "missing";

/** Measures Roblox fonts through the engine's async call, once for each grapheme. */
export class FontMeasures {
	private readonly fonts = new Map<string, MeasuredFont>();
	/** Those that lacked a measure during the last `measured`. */
	private readonly lacking = new Set<MeasuredFont>();
	private readonly arrivals = new Map<MeasuredFont, MeasureResult>();
	private readonly retries = new TimerQueue<MeasuredFont>();

	constructor(private readonly runtime: Runtime) {}

	/** Runs `body`, has what it lacked measured, and runs it again if the engine answers at once. */
	measured<T>(body: (rulerOf: (font: Font) => FontRuler) => T): LuaTuple<[T, Accuracy]> {
		const { lacking } = this;
		lacking.clear();
		let result = body(this.rulerOf);
		let answered = false;
		for (const font of lacking) answered = this.request(font) || answered;
		if (answered) {
			lacking.clear();
			result = body(this.rulerOf);
		}

		const isPatient = [...lacking].some(({ failures }) => failures < FAILURES_BEFORE_GUESSING);
		return $tuple(result, lacking.isEmpty() ? "exact" : isPatient ? "missing" : "guessed");
	}

	/** Takes in the engine's answers. Returns whether text that waits should ask again. */
	read(now: number): boolean {
		let changed = !this.arrivals.isEmpty();
		for (const [font] of this.arrivals) this.accept(font);
		for (;;) {
			const [font] = this.retries.takeDue(now);
			if (!font) return changed;
			font.busy = false;
			changed = true;
		}
	}

	/** The player prefers another text size. */
	forgetHeights(): void {
		for (const [, font] of this.fonts) font.heights.clear();
	}

	private readonly rulerOf = (font: Font): FontRuler => {
		const key = `${font.Family} ${font.Weight.Value} ${font.Style.Value}`;
		const known = this.fonts.get(key) ?? new MeasuredFont(font, this.lacking);
		this.fonts.set(key, known);
		return known;
	};

	/** Returns whether the answer came at once. */
	private request(font: MeasuredFont): boolean {
		if (font.busy) return false;
		const { wanted } = font;
		font.wanted = { graphemes: new Set(), sizes: new Set() };
		font.busy = true;
		measureFont(font.font, wanted, (result) => this.arrivals.set(font, result));
		if (!this.arrivals.has(font)) return false;
		this.accept(font);
		return true;
	}

	private accept(font: MeasuredFont): void {
		const { advances, heights, problem } = this.arrivals.get(font)!;
		this.arrivals.delete(font);
		for (const [grapheme, advance] of advances) {
			font.advances.set(grapheme, advance);
			font.wanted.graphemes.delete(grapheme);
		}
		for (const [size, height] of heights) font.heights.set(size, height);

		font.busy = problem !== undefined;
		font.failures = font.busy ? font.failures + 1 : 0;
		if (!font.busy) return;
		if (font.failures === 1)
			this.runtime.report(
				`The font ${font.font.Family} could not be measured, and will be tried again: ${problem}`,
			);
		this.retries.set(
			font,
			this.runtime.clock.now + math.min(FIRST_RETRY * 2 ** (font.failures - 1), LONGEST_RETRY),
		);
	}
}
