import { findLocalPlayer } from "../../bindings/avatar";
import { TalkVariables } from "../../components/dialogues";
import { Phrase } from "../../core/strings/phrase";
import { Markup, plainTextOf, Variables } from "../../core/text/markup";
import { richTextOf } from "../../core/text/rich-text";
import { Runtime } from "../runtime/runtime";
import { MarkupReader } from "./markup-reader";
import { Strings } from "./strings";

/** Reads the phrases of one talk or popup, with its variables. `{username}` is the player's name unless one says otherwise. */
export class TextResolver {
	readonly variables: Variables;

	constructor(
		private readonly runtime: Runtime,
		readonly subject: string,
		given: TalkVariables = {},
	) {
		const variables: Record<string, string | number> = { username: findLocalPlayer()?.DisplayName ?? "" };
		for (const [name, value] of pairs(given)) variables[name] = typeIs(value, "boolean") ? tostring(value) : value;
		this.variables = variables;
	}

	source(phrase: Phrase): string {
		return this.runtime.use(Strings).resolve(this.subject, phrase);
	}

	markup(phrase: Phrase): Markup {
		return this.runtime.use(MarkupReader).read(this.subject, this.source(phrase), this.variables);
	}

	rich(phrase: Phrase | undefined): string | undefined {
		return phrase === undefined ? undefined : richTextOf(this.markup(phrase));
	}

	plain(phrase: Phrase | undefined): string | undefined {
		return phrase === undefined ? undefined : plainTextOf(this.markup(phrase));
	}
}
