import { DialogueDefinition, TalkOptions } from "../systems/widgets/dialogues/types";
import { defineComponent } from "./define";

/** The fields of `Talk`. */
export interface TalkData extends TalkOptions {
	readonly dialogue: DialogueDefinition;
}

/**
 * A talk is `queued` behind another; `typing` a line; `waiting` for a press after it; `choosing` among replies;
 * `pending` while hooks run or the server answers; or `closed`.
 */
export type TalkPhase = "queued" | "typing" | "waiting" | "choosing" | "pending" | "closed";

/** Runs a dialogue. It is removed when the talk ends, and removing it ends the talk. */
export const Talk = defineComponent<TalkData>("Talk");

/** Published beside a `Talk`. `line` counts from 1. */
export const TalkProgress = defineComponent<{
	readonly node: string;
	readonly line: number;
	readonly phase: TalkPhase;
}>("TalkProgress");
