import { playerLocale } from "../../bindings/locale";
import { MessageText } from "../../core/strings/message-text";
import { normalLanguage, StringTables } from "../../core/strings/string-tables";
import { escapeText } from "../../core/text/markup";
import { describe, refuse } from "../../core/validate";

/** A Ui's string tables, and the language that its player reads. */
export class Strings {
	readonly tables = new StringTables();
	chosen?: string;
	fallback = "en";

	language(): string {
		return this.chosen ?? normalLanguage(playerLocale() ?? this.fallback);
	}

	find(group: string, key: string | number): string | undefined {
		return this.tables.find(this.language(), group, key) ?? this.tables.find(this.fallback, group, key);
	}

	/**
	 * The markup that a checked phrase stands for. A key that no table has is refused.
	 * `prepare` changes a table's string before its variables, which may be a player's words, go in.
	 */
	resolve(subject: string, phrase: MessageText, prepare?: (text: string) => string): string {
		if (typeIs(phrase, "string")) return phrase;
		if ("plainText" in phrase) return escapeText(phrase.plainText);

		const { group, key, variables } = phrase;
		const found =
			this.find(group, key) ??
			refuse(
				`${subject}: the group "${group}" has no string ${describe(key)} in "${this.language()}" or "${this.fallback}"; add it with strings.define.`,
			);
		const text = prepare ? prepare(found) : found;
		if (!variables) return text;
		return text.gsub("{([%w_]+)}", (name) =>
			name in variables ? escapeText(tostring(variables[name])) : `{${name}}`,
		)[0];
	}
}
