import { filterAsync } from "../../bindings/server-services";
import * as is from "../../core/rules";
import { hasField, MessageText } from "../../core/strings/message-text";
import { StringKey } from "../../core/strings/phrase";
import { toValidUtf8 } from "../../core/text/unicode";
import { messageOf, Rule, validate } from "../../core/validate";
import { ServerLink } from "./server-link";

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
		private readonly subject: string,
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

	/** Goes on at once if there is nothing to filter, and otherwise later, without yielding. A failure is reported. */
	whenFiltered(link: ServerLink, goOn: (isFiltered: boolean) => void): void {
		if (!this.needsFilter()) return goOn(true);
		task.spawn(() => {
			const problem = this.filterAsync();
			if (problem !== undefined) link.report(`${this.subject} was not sent: ${problem}`);
			goOn(problem === undefined);
		});
	}

	private copy(value: unknown, depth: number, isValues = false): unknown {
		if (!typeIs(value, "table") || depth > MAX_DEPTH) return value;
		if (hasField(value, "playerText")) {
			const plain = { plainText: "" };
			this.leaveBlank(value, (filtered) => (plain.plainText = filtered));
			return plain;
		}

		const copied = new Map<unknown, unknown>();
		for (const [key, item] of pairs(value)) {
			// The variables of a string are shown as plain text already.
			const isBlank = isValues && hasField(item, "playerText");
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
