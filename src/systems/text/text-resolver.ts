import { findLocalPlayer } from "../../bindings/client";
import { TalkVariables } from "../../components/dialogues";
import { Phrase } from "../../core/strings/phrase";
import { Markup, MarkupSource, plainTextOf, Variables } from "../../core/text/markup";
import { richTextOf } from "../../core/text/rich-text";
import { Runtime } from "../runtime/runtime";
import { MarkupReader } from "./markup-reader";
import { Strings } from "./strings";

/**
 * Reads the phrases of one talk or popup, with its variables. `{username}` is the player's name unless a variable has
 * that name.
 */
export class TextResolver {
	private readonly variables: Variables;

	constructor(
		private readonly runtime: Runtime,
		readonly subject: string,
		given: TalkVariables = {},
	) {
		const variables: Record<string, string | number> = { username: findLocalPlayer()?.DisplayName ?? "" };
		for (const [name, value] of pairs(given)) variables[name] = typeIs(value, "boolean") ? tostring(value) : value;
		this.variables = variables;
	}

	/** A string key's own variables come before those of the talk or popup. */
	source(phrase: Phrase): MarkupSource {
		const { text, variables = {} } = this.runtime.use(Strings).resolve(this.subject, phrase);
		const merged = { ...this.variables };
		for (const [name, value] of pairs(variables)) merged[tostring(name)] = value;
		return { text, variables: merged };
	}

	markup(phrase: Phrase): Markup {
		const { text, variables } = this.source(phrase);
		return this.runtime.use(MarkupReader).read(this.subject, text, variables);
	}

	rich(phrase: Phrase | undefined): string | undefined {
		return phrase === undefined ? undefined : richTextOf(this.markup(phrase));
	}

	plain(phrase: Phrase | undefined): string | undefined {
		return phrase === undefined ? undefined : plainTextOf(this.markup(phrase));
	}
}
