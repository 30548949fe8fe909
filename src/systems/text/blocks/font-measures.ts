import { measureFont, MeasureResult, preferredTextSize } from "../../../bindings/text";
import { FontRuler, RulerSource } from "../../../core/text/shaping";
import { TimerQueue } from "../../../core/timer-queue";
import { Runtime } from "../../runtime/runtime";

const FIRST_RETRY = 0.25;
const LONGEST_RETRY = 8;
/** After this many failures, text shows with guessed widths while the tries go on. */
const FAILURES_BEFORE_GUESSING = 3;
/** As a share of the TextSize. */
const GUESSED_ADVANCE = 0.5;

/** The measures of one Roblox font at one size. One that is missing is noted for the next request, and guessed. */
class MeasuredFont implements FontRuler {
	readonly advances = new Map<string, number>();
	height?: number;
	wanted = new Set<string>();
	/** It is being measured, or waits to be tried again. */
	busy = false;
	failures = 0;

	constructor(
		readonly font: Font,
		readonly textSize: number,
		private readonly lacking: Set<MeasuredFont>,
	) {}

	advanceOf(grapheme: string): number {
		const advance = this.advances.get(grapheme);
		if (advance !== undefined) return advance;
		this.wanted.add(grapheme);
		this.lacking.add(this);
		return this.textSize * GUESSED_ADVANCE;
	}

	lineHeight(): number {
		if (this.height === undefined) this.lacking.add(this);
		return this.height ?? this.textSize;
	}
}

/** How good the measures behind a result are. While they are `missing`, the result should not be shown. */
export type Accuracy = "exact" | "guessed" | "missing";

/** Measures Roblox fonts through the engine's async call, once for each grapheme at each size. */
export class FontMeasures {
	private readonly fonts = new Map<string, MeasuredFont>();
	/** Those that lacked a measure during the last `measured`. */
	private readonly lacking = new Set<MeasuredFont>();
	private readonly arrivals = new Map<MeasuredFont, MeasureResult>();
	private readonly retries = new TimerQueue<MeasuredFont>();
	/** The families whose failure has been reported. */
	private readonly failing = new Set<string>();
	private preference?: Enum.PreferredTextSize;

	constructor(private readonly runtime: Runtime) {}

	/** Runs `body`, asks the engine for the measures that it lacked, and runs it again if they come at once. */
	measured<T>(body: (rulerOf: RulerSource) => T): LuaTuple<[T, Accuracy]> {
		const { lacking } = this;
		// The engine's measures include the player's enlargement.
		if (this.preference !== preferredTextSize()) this.fonts.clear();
		this.preference = preferredTextSize();

		lacking.clear();
		let result = body(this.rulerOf);
		let answered = false;
		for (const font of lacking) answered = this.request(font) || answered;
		if (answered) {
			lacking.clear();
			result = body(this.rulerOf);
		}

		const shouldWait = [...lacking].some(({ failures }) => failures < FAILURES_BEFORE_GUESSING);
		return $tuple(result, lacking.isEmpty() ? "exact" : shouldWait ? "missing" : "guessed");
	}

	/** Stores the engine's answers. Returns whether the blocks that wait for measures should try again. */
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

	private readonly rulerOf = (font: Font, textSize: number): FontRuler => {
		const key = `${font.Family} ${font.Weight.Value} ${font.Style.Value} ${textSize}`;
		const known = this.fonts.get(key) ?? new MeasuredFont(font, textSize, this.lacking);
		this.fonts.set(key, known);
		return known;
	};

	/** Returns whether the answer came at once. */
	private request(font: MeasuredFont): boolean {
		if (font.busy) return false;
		const { wanted } = font;
		font.wanted = new Set();
		font.busy = true;
		measureFont(font.font, font.textSize, wanted, (result) => this.arrivals.set(font, result));
		if (!this.arrivals.has(font)) return false;
		this.accept(font);
		return true;
	}

	private accept(font: MeasuredFont): void {
		const { advances, height, problem } = this.arrivals.get(font)!;
		this.arrivals.delete(font);
		for (const [grapheme, advance] of advances) {
			font.advances.set(grapheme, advance);
			font.wanted.delete(grapheme);
		}
		font.height ??= height;
		font.busy = problem !== undefined;
		font.failures = font.busy ? font.failures + 1 : 0;
		if (!font.busy) return;

		const { Family } = font.font;
		if (!this.failing.has(Family))
			this.runtime.report(`The font ${Family} could not be measured, and will be tried again: ${problem}`);
		this.failing.add(Family);
		this.retries.set(
			font,
			this.runtime.clock.now + math.min(FIRST_RETRY * 2 ** (font.failures - 1), LONGEST_RETRY),
		);
	}
}
