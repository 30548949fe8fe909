import { filterAsync } from "../../bindings/server-services";
import * as is from "../../core/rules";
import { hasField, MessageText } from "../../core/strings/message-text";
import { StringKey } from "../../core/strings/phrase";
import { toValidUtf8 } from "../../core/text/unicode";
import { messageOf, Rule, validate } from "../../core/validate";

/** Text that a player wrote. It is filtered before it is sent, and shown as plain text. */
export interface PlayerText {
	readonly playerText: string;
	/** They must be on this server. */
	readonly author: Player;
}

/** What the server can say: all that a client can, and players' text, also as a value in a string. */
export type ServerText =
	| MessageText
	| PlayerText
	| (Omit<StringKey, "variables"> & { readonly variables: Readonly<Record<string, string | number | PlayerText>> });

export const MAX_PLAYER_TEXT_BYTES = 1_000;
/** Later messages wait for the filter too, so it does not get longer than this. */
const FILTER_SECONDS = 10;
/** Deeper than any message, so that a cyclic table is left for the rule to refuse. */
const MAX_DEPTH = 6;

const playerTextRule = is.shape({
	playerText: is.textUpTo(MAX_PLAYER_TEXT_BYTES),
	author: is.required(is.instanceOf("Player")),
});

interface PendingText extends PlayerText {
	readonly fill: (filtered: string) => void;
}

/** A checked copy of what the server is to send. Players' text is left out of it until it has been filtered. */
export class OutgoingMessage<T> {
	readonly value: T;
	private readonly blanks: PendingText[] = [];

	constructor(
		readonly subject: string,
		given: unknown,
		rule: Rule,
	) {
		this.value = this.copy(given, 1) as T;
		validate(subject, this.value, rule);
	}

	needsFilter(): boolean {
		return !this.blanks.isEmpty();
	}

	/** Fills in the players' text. Returns why it could not, and the value must then not be sent. */
	filterAsync(): string | undefined {
		for (const { playerText, author, fill } of this.blanks) {
			const [succeeded, answer] = pcall(filterAsync, toValidUtf8(playerText), author);
			if (!succeeded) return `the text by ${author.Name} could not be filtered: ${messageOf(answer)}`;
			fill(answer);
		}
	}

	/** As `filterAsync`, without yielding and with a time limit. `onDone` is called once. */
	filter(onDone: (problem: string | undefined) => void): void {
		let isDone = false;
		const finish = (problem: string | undefined) => {
			if (isDone) return;
			isDone = true;
			onDone(problem);
		};
		task.spawn(() => finish(this.filterAsync()));
		if (!isDone) task.delay(FILTER_SECONDS, finish, `the text filter did not answer in ${FILTER_SECONDS} seconds`);
	}

	private copy(value: unknown, depth: number, isVariables = false): unknown {
		if (!typeIs(value, "table") || depth > MAX_DEPTH) return value;
		if (hasField(value, "playerText")) {
			const plain = { plainText: "" };
			this.leaveBlank(value, (filtered) => (plain.plainText = filtered));
			return plain;
		}

		const copied = new Map<unknown, unknown>();
		for (const [key, item] of pairs(value)) {
			// Variables are shown as plain text anyway, so they stay strings.
			const isBlank = isVariables && hasField(item, "playerText");
			if (isBlank) this.leaveBlank(item, (filtered) => copied.set(key, filtered));
			copied.set(key, isBlank ? "" : this.copy(item, depth + 1, key === "variables"));
		}
		return copied;
	}

	private leaveBlank(text: unknown, fill: PendingText["fill"]): void {
		validate(`${this.subject}: a player's text`, text, playerTextRule);
		this.blanks.push({ ...(text as PlayerText), fill });
	}
}
