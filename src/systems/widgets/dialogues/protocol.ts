import { TalkCloseReason, TalkOptions, TalkVariables } from "../../../components/dialogues";
import * as is from "../../../core/rules";
import { MAX_REPLIES } from "./rules";

// A talk that the server runs moves in turns. A reply is known by its place in its node's list, from 0.

export const CHANNELS = {
	start: "dialogues.start",
	turn: "dialogues.turn",
	/** The server has heard the choice, and cannot answer yet. It carries the id of the talk. */
	wait: "dialogues.wait",
	close: "dialogues.close",
	choose: "dialogues.choose",
	leave: "dialogues.leave",
};

/** From the server: where the talk stands. */
export interface Turn {
	readonly id: number;
	/**
	 * Counts the turns, so that an answer to an earlier one is never taken for this one's. 0 while the talk waits for
	 * another.
	 */
	readonly turn: number;
	/** Missing once the talk is finished. */
	readonly node?: string;
	readonly offered: ReadonlyArray<number>;
	readonly variables: TalkVariables;
	/** False if the talk stays at its node: this is its first turn, or the choice was not accepted. */
	readonly moved: boolean;
}

export interface Start extends Turn {
	readonly name: string;
	readonly fingerprint: number;
	readonly options: TalkOptions;
}

/** From the player. Without a reply, they have read to the end of a node that offers none. */
export interface Choice {
	readonly id: number;
	readonly turn: number;
	readonly reply?: number;
}

/** From either side. */
export interface CloseMessage {
	readonly id: number;
	readonly reason: TalkCloseReason;
}

const idRule = is.required(is.integer(1));

export const choiceRule = is.shape({ id: idRule, turn: idRule, reply: is.integer(0, MAX_REPLIES - 1) });

/** Only the server says that a talk is finished. */
export const closeMessageRule = is.shape({
	id: idRule,
	reason: is.required(is.oneOf("closed", "replaced", "refused", "death", "despawned", "error", "disconnected")),
});
