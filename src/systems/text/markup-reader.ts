import { safeCall } from "../../core/safe-call";
import { MessageText } from "../../core/strings/message-text";
import { BY_SOURCE } from "../../core/strings/string-tables";
import { Markup, markupRule, parseMarkup, ParseOptions, plainTextOf, Variables } from "../../core/text/markup";
import { describe, messageOf } from "../../core/validate";
import { Runtime } from "../runtime/runtime";
import { Strings } from "./strings";

/** Gives markup in the player's language, or nothing to keep it. It must not yield. */
export type TextTranslator = (markup: string) => string | undefined;

/** Parses markup as one Ui understands it: translated, and with the effects that the game has defined. */
export class MarkupReader {
	readonly effects = new Set<string>();
	translator?: TextTranslator;

	private readonly strings: Strings;

	constructor(private readonly runtime: Runtime) {
		this.strings = runtime.use(Strings);
	}

	read(subject: string, source: string, variables?: Variables): Markup {
		return parseMarkup(subject, this.translate(source), this.optionsWith(variables));
	}

	/** Reads markup, the key of a string, or plain text. */
	readMessage(subject: string, message: MessageText): Markup {
		const { text, variables } = this.strings.resolve(subject, message);
		return this.read(subject, text, variables);
	}

	optionsWith(variables: Variables | undefined): ParseOptions {
		const { strings, effects, translateValue } = this;
		const language = this.translator || strings.servesPlayer() ? strings.language() : strings.fallback;
		return { variables, effects, language, translateValue };
	}

	private readonly translateValue = (value: string): string | undefined => {
		const markup = this.strings.find(BY_SOURCE, value);
		return markup === undefined ? undefined : plainTextOf(parseMarkup("translate", markup));
	};

	private translate(source: string): string {
		const hasWords = source !== "" && source.find("^{[%w_]+}$")[0] === undefined;
		if (!this.translator || !hasWords) return source;
		const [succeeded, answer] = safeCall(this.translator, source);
		if (succeeded && (answer === undefined || !markupRule(answer))) return (answer as string | undefined) ?? source;

		this.translator = undefined;
		const cause = succeeded ? `it gave ${describe(answer)}, not markup` : messageOf(answer);
		this.runtime.report(`The translator was set aside: ${cause}`);
		return source;
	}
}
