import { button } from "./controls";
import { Refusal } from "./fields";
import { PALETTE, paragraph, row } from "./gui";

/** A question with its answers. Every question can also be cancelled. */
export interface Question {
	readonly text: string;
	readonly answers: ReadonlyArray<readonly [caption: string, act: () => void]>;
}

/** Shows the question that is waiting, if there is one. An answer that fails is shown by `refusal`. */
export function questionBar(asker: { question?: Question; readonly refusal: Refusal }): void {
	const { question } = asker;
	if (!question) return;
	paragraph(question.text, PALETTE.warning);
	row(() => {
		for (const [caption, act] of [...question.answers, ["Cancel", () => undefined] as const]) {
			button(caption, () => {
				asker.question = undefined;
				asker.refusal.attempt(act);
			});
		}
	});
}
