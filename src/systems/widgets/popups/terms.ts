import { isSame } from "../../../core/equality";

/** A part of a text that changes this many times in a row, each within TICK_SECONDS of the last, is ticking. */
const TICKS = 3;
const TICK_SECONDS = 1.5;
/** A number with its sign, separators and symbol, such as "-1,200", "0:59" or "5%". */
const NUMBER = "[-+$]*%d[%d.,:]*[%%$]?";

/** What a player agrees to by pressing a popup's button. */
export interface Terms {
	/** Any change to these makes other terms. */
	readonly fixed: object;
	/** The plain text of each label, in which a timer may tick. */
	readonly texts: ReadonlyArray<string>;
}

/** A text without its numbers, spaces and punctuation, which is what stays the same while a timer ticks in it. */
export function wordsOf(text: string): string {
	return text.gsub("[%d%s%p]", "")[0];
}

/** A text's words, and then each of its numbers. */
function partsOf(text: string): string[] {
	const parts = [wordsOf(text)];
	for (const [number] of text.gmatch(NUMBER)) parts.push(number as string);
	return parts;
}

function countsDown(before: string, after: string): boolean {
	const [from, to] = [before, after].map((part) => tonumber(part.gsub("%D", "")[0]) ?? math.huge);
	return from - to === 1 && before.gsub("%d", "")[0] === after.gsub("%d", "")[0];
}

/** Finds the updates of a popup that the player needs time to read, and tells them from the ticks of a timer. */
export class TermsWatcher {
	/** The real time at which the terms last changed. */
	changedAt = -math.huge;
	/** For each part of each text: when it last changed, and how many times in a row. */
	private readonly streaks = new Map<string, { readonly at: number; readonly count: number }>();

	compare(before: Terms, after: Terms, now: number): void {
		if (!isSame(before.fixed, after.fixed)) this.changedAt = now;
		after.texts.forEach((text, label) => {
			const oldText = before.texts[label] ?? "";
			if (text === oldText) return;
			const [old, parts] = [partsOf(oldText), partsOf(text)];
			for (const index of $range(0, math.max(old.size(), parts.size()) - 1)) {
				const [from, to] = [old[index] ?? "", parts[index] ?? ""];
				if (from !== to && this.countChange(`${label} ${index}`, now) < TICKS && !countsDown(from, to))
					this.changedAt = now;
			}
		});
	}

	private countChange(part: string, now: number): number {
		const last = this.streaks.get(part);
		const count = last && now - last.at <= TICK_SECONDS ? last.count + 1 : 1;
		this.streaks.set(part, { at: now, count });
		return count;
	}
}
