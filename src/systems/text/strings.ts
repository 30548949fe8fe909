import { playerLocale } from "../../bindings/client";
import { normalLanguage } from "../../core/strings/languages";
import { MessageText } from "../../core/strings/message-text";
import { BY_SOURCE, StringTables } from "../../core/strings/string-tables";
import { MarkupSource } from "../../core/text/markup";
import { describe, refuse } from "../../core/validate";

/** The strings of the group "buttons" that every Ui has. */
const BUTTON_WORDS = new ReadonlyMap<string | number, string>([
	["ok", "OK"],
	["cancel", "Cancel"],
	["buy", "Buy"],
	["submit", "Submit"],
	["claim", "Claim"],
]);

/** A Ui's string tables, and the language that its player reads. */
export class Strings {
	readonly tables = new StringTables();
	chosen?: string;
	fallback = "en";

	language(): string {
		return this.chosen ?? normalLanguage(playerLocale() ?? this.fallback);
	}

	/** Whether the game has text in the player's language. If not, they read the fallback. */
	servesPlayer(): boolean {
		return this.chosen !== undefined || !this.tables.searchOrder(this.language()).isEmpty();
	}

	find(group: string, key: string | number): string | undefined {
		return this.tables.find(this.language(), group, key) ?? this.tables.find(this.fallback, group, key);
	}

	/** The markup and the variables that a checked message stands for. A key that no table has is refused. */
	resolve(subject: string, message: MessageText): MarkupSource {
		if (typeIs(message, "string")) return { text: message };
		// As a variable, plain text is neither translated nor parsed.
		if ("plainText" in message) return { text: "{text}", variables: { text: message.plainText } };

		const { group, key, variables } = message;
		const text =
			(group === "buttons" ? this.buttonText(key) : undefined) ??
			this.find(group, key) ??
			refuse(
				`${subject}: the group "${group}" has no string ${describe(key)} in "${this.language()}" or "${this.fallback}"; add it with strings.define.`,
			);
		return { text, variables };
	}

	/** The markup of a built-in button, from the group "buttons" or a localization table, or else in English. */
	private buttonText(id: string | number): string | undefined {
		const english = BUTTON_WORDS.get(id);
		if (english === undefined) return undefined;
		for (const language of [this.language(), this.fallback]) {
			const text = this.tables.find(language, "buttons", id) ?? this.tables.find(language, BY_SOURCE, english);
			if (text !== undefined) return text;
		}
		return english;
	}
}
