import { AnyEntity } from "@rbxts/matter";
import { TypewriterData } from "../../components/text";
import { Markup } from "../../core/text/markup";
import { TypingPlan } from "../../core/text/typing-plan";
import { isBlank } from "../../core/text/unicode";
import { TIME_TOLERANCE } from "../../core/timer-queue";

/** How a typing ended. */
export type TypingOutcome = "finished" | "skipped" | "stopped";

/** It is called at once, from inside a system, so it must put off any user code until dispatch. */
export interface TypingListener {
	onEvent?(name: string): void;
	onEnd?(outcome: TypingOutcome): void;
}

/** A label or a text block, as a typewriter sees it. */
export interface TypingSurface {
	/** Shows the first `count` graphemes. `timeOf` tells when, on the Ui's clock, one of the new ones was due. */
	reveal(count: number, timeOf: (index: number) => number): void;
	/** The typing has ended. */
	readonly close: () => void;
}

/** The progress of one text that is being typed. */
export class Typing {
	listener?: TypingListener;
	/** Missing until the typing ends. */
	outcome?: TypingOutcome;
	/** How many graphemes show. */
	shown = 0;
	private eventsPassed = 0;
	private pausedAt?: number;

	constructor(
		readonly entity: AnyEntity,
		readonly instance: Instance,
		public data: TypewriterData,
		readonly markup: Markup,
		public plan: TypingPlan,
		readonly surface: TypingSurface,
		/** When it would have started, had it never been paused. */
		private origin: number,
	) {}

	setPaused(paused: boolean, now: number): void {
		if (paused) {
			this.pausedAt ??= now;
		} else if (this.pausedAt !== undefined) {
			this.origin += now - this.pausedAt;
			this.pausedAt = undefined;
		}
	}

	/** Goes on at another pace from the graphemes that show. */
	replan(plan: TypingPlan, now: number): void {
		this.origin = (this.pausedAt ?? now) - (plan.times[this.shown - 1] ?? 0);
		this.plan = plan;
	}

	/** When something next happens. */
	nextTime(): number {
		if (this.pausedAt !== undefined) return math.huge;
		const { times, events, duration } = this.plan;
		return this.origin + math.min(times[this.shown] ?? duration, events[this.eventsPassed]?.time ?? duration);
	}

	isOverAt(now: number): boolean {
		return this.origin + this.plan.duration <= now + TIME_TOLERANCE;
	}

	/**
	 * Reveals the graphemes and reports the events up to the time `due`. Returns whether anything but spaces appeared.
	 */
	advance(due: number, now: number, onEvent: (typing: Typing, name: string) => void): boolean {
		const { times, events } = this.plan;
		const [origin, limit] = [this.origin, due + TIME_TOLERANCE];
		let revealedInk = false;
		for (; this.shown < times.size() && origin + times[this.shown] <= limit; this.shown++)
			revealedInk ||= !isBlank(this.markup.graphemes[this.shown]);
		this.surface.reveal(this.shown, (index) => math.min(origin + times[index], now));

		while (this.eventsPassed < events.size() && origin + events[this.eventsPassed].time <= limit)
			onEvent(this, events[this.eventsPassed++].name);
		return revealedInk;
	}
}
