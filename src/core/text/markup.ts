import { EMOJI_NAME, emojiAt, emojiNamed } from "../emoji/expand";
import * as is from "../rules";
import { isList, listKeys, refuse, Rule } from "../validate";
import { NUMBER_FORMATS, plainNumber } from "./format-value";
import { canonicalName, isBuiltInTag, readTag, Tag } from "./tags";
import { cleanText, containBidi, splitGraphemes, toValidUtf8 } from "./unicode";

/** The limit on markup, and on its text once the variables are filled in. */
export const MAX_MARKUP_BYTES = 32_768;
const MAX_MARKUP_DEPTH = 32;
const MAX_TAG_BYTES = 400;

/** Values for the `{name}`s of markup. They show as they are, and are never parsed. */
export type Variables = Readonly<Record<string, string | number>>;

export const markupRule = is.textUpTo(MAX_MARKUP_BYTES);

/** Variables by name, or a list of them for `{1}`, `{2}` and so on. */
export function variablesOf(valueRule: Rule, limit?: number): Rule {
	const [numbered, named] = [is.listOf(valueRule, limit), is.mapOf(valueRule, limit)];
	return (value) => (isList(value) ? numbered(value) : named(value));
}

export const variablesRule = variablesOf(
	is.anyOf(`a number, or a string within the limit of markup`, markupRule, is.finite),
);

/** Markup, with the values of its variables. */
export interface MarkupSource {
	readonly text: string;
	readonly variables?: Variables;
}

/** An open tag, inside those of its parents. The outermost scope has no tag. */
export interface TagScope {
	readonly tag?: Tag;
	readonly parent?: TagScope;
	readonly depth: number;
	/** The byte where its tag was written. */
	readonly position: number;
}

/** A `<wait>` or an `<event>`. */
export interface TypingCue {
	readonly tag: Tag;
	/** How many graphemes come before it. */
	after: number;
}

/** A mistake that the parser repaired, or showed as typed. */
export interface MarkupFault {
	/** A byte of `Markup.source`. */
	readonly position: number;
	readonly cause: string;
}

/** Parsed markup. */
export interface Markup {
	/** What was parsed: valid UTF-8, with `\n` for line ends. */
	readonly source: string;
	readonly graphemes: ReadonlyArray<string>;
	/** The innermost scope of each grapheme. */
	readonly scopes: ReadonlyArray<TagScope>;
	readonly cues: ReadonlyArray<TypingCue>;
	readonly faults: ReadonlyArray<MarkupFault>;
	/** The language whose rules `<uc>` and `<sc>` follow. */
	readonly language: string;
}

export interface ParseOptions {
	readonly variables?: Variables;
	/** The names of the user's own effects. */
	readonly effects?: ReadonlySet<string>;
	/** The language of numbers, dates and capitals, in lower case. "en" by default. */
	readonly language?: string;
	/** Gives the text for the value of a `{name:translate}`. */
	readonly translateValue?: (value: string) => string | undefined;
}

/** Bytes of the source, and the markup that shows what they showed. */
interface Replacement {
	readonly position: number;
	readonly length: number;
	readonly markup: string;
}

export const OUTERMOST: TagScope = { depth: 0, position: 0 };

const ENTITIES: Record<string, string | undefined> = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };
const ESCAPES = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };
const QUOTE_ESCAPES = { '"': "&quot;", "'": "&apos;" };

/** Escapes the characters that Roblox's rich text would read as markup. */
export function escapeRichText(text: string): string {
	return text.gsub("[<>&]", ESCAPES)[0];
}

/** Keeps the characters on its two sides from being read together. Roblox hides it too. */
const COMMENT = "<!---->";

/** Markup that shows a text as it is, wherever in other markup it is put. */
export function escapeText(text: string): string {
	return escapeRichText(containBidi(toValidUtf8(text)))
		.gsub(`["']`, QUOTE_ESCAPES)[0]
		.gsub("{%f[%w_%z]", `{${COMMENT}`)[0]
		.gsub(`:${EMOJI_NAME}%f[:%z]`, (name) =>
			emojiNamed(name) === undefined ? `:${name}` : `:${COMMENT}${name}`,
		)[0]
		.gsub(`^${EMOJI_NAME}:`, (name) => (emojiNamed(name) === undefined ? `${name}:` : `${name}${COMMENT}:`))[0];
}

/** Patterns for a `<` or `&` that starts nothing as it stands, but could once a variable is filled in. */
const UNFINISHED: Record<string, string[] | undefined> = { "<": ["^<[^<>{]*{", "^<!"], "&": ["^&%a*{"] };

class Parser {
	private readonly pieces: string[] = [];
	private readonly pieceScopes: TagScope[] = [];
	private readonly cues: TypingCue[] = [];
	private readonly faults: MarkupFault[] = [];
	/** How many tags of each name were too deep to open, so that their closing tags close nothing else. */
	private readonly ignored = new Map<string, number>();
	private scope = OUTERMOST;
	private position = 1;
	private bytes = 0;
	private commentsCanClose = true;

	constructor(
		private readonly subject: string,
		private readonly source: string,
		private readonly options: ParseOptions,
		/** If given, it collects what `fillVariables` must replace. */
		private readonly replacements?: Replacement[],
	) {}

	parse(): Markup {
		const { source } = this;
		while (this.position <= source.size()) {
			const special = source.find("[<&{:]", this.position)[0] ?? source.size() + 1;
			if (special > this.position) {
				this.show(source.sub(this.position, special - 1));
				this.position = special;
				continue;
			}
			const character = source.sub(special, special);
			const length = this.readSpecial(character);
			if (length === undefined) this.showAsTyped(character);
			this.position += length ?? 1;
		}
		for (let scope = this.scope; scope.tag; scope = scope.parent!)
			this.fault(`<${scope.tag.name}> is never closed`, scope.position);
		return this.segment();
	}

	private show(text: string): void {
		this.bytes += text.size();
		this.pieces.push(text);
		this.pieceScopes.push(this.scope);
	}

	private showAsTyped(character: string): void {
		const { source, position, replacements } = this;
		this.show(character);
		// A variable's value must not complete the tag, the comment or the escape that this failed to start.
		if (
			replacements &&
			(UNFINISHED[character] ?? []).some((pattern) => source.find(pattern, position)[0] !== undefined)
		)
			replacements.push({ position, length: 1, markup: escapeRichText(character) });
	}

	private fault(cause: string, position = this.position): undefined {
		this.faults.push({ position, cause });
		return undefined;
	}

	/** Returns how many bytes it took, or nothing if the character is to show as typed. So does each reader below. */
	private readSpecial(character: string): number | undefined {
		if (character === "<") return this.tag();
		if (character === "&") return this.entity();
		return character === "{" ? this.variable() : this.emoji();
	}

	private emoji(): number | undefined {
		const [emoji, length] = emojiAt(this.source, this.position);
		if (emoji === undefined) return undefined;
		this.show(emoji);
		return length;
	}

	private entity(): number | undefined {
		const name = this.source.match("^&(%a+);", this.position)[0] as string | undefined;
		const character = ENTITIES[name ?? ""];
		if (character === undefined) return this.fault("this & starts no escape; write &amp;");
		this.show(character);
		return name!.size() + 2;
	}

	private variable(): number | undefined {
		const { source, position } = this;
		const { variables } = this.options;
		if (!variables) return undefined;
		let [, last, name, format] = source.find("^{([%w_]+) ?: ?(%w+)}", position);
		if (last === undefined) [, last, name, format] = source.find("^{([%w_]+)}", position);
		if (last === undefined) return undefined;

		const value = (variables[name!] ?? variables[tonumber(name) ?? name!]) as string | number | undefined;
		if (value === undefined) return this.fault(`there is no variable "${name}"`);
		const text = this.format(value, format as string | undefined);
		if (text === undefined)
			return this.fault(`"${format}" is not a format; there are ${listKeys(NUMBER_FORMATS)} and translate`);

		this.show(text);
		if (this.bytes + source.size() - last > MAX_MARKUP_BYTES)
			refuse(
				`${this.subject}: with {${name}} filled in, the text is past the limit of ${MAX_MARKUP_BYTES} bytes.`,
			);

		const length = last + 1 - position;
		if (this.replacements) {
			const before = source.sub(position - 1, position - 1);
			const completesName = before === "{" || (before === ":" && emojiNamed(text) !== undefined);
			this.replacements.push({ position, length, markup: (completesName ? COMMENT : "") + escapeText(text) });
		}
		return length;
	}

	/** A value of the wrong type for its format shows as it would without one. An unknown format gives nothing. */
	private format(value: string | number, format: string | undefined): string | undefined {
		const { language = "en", translateValue } = this.options;
		const numberFormat = NUMBER_FORMATS[format ?? ""];
		if (!numberFormat && format !== undefined && format !== "translate") return undefined;
		if (typeIs(value, "number")) return numberFormat?.(value, language) ?? plainNumber(value);
		return containBidi(cleanText((format === "translate" ? translateValue?.(value) : undefined) ?? value));
	}

	private tag(): number | undefined {
		const { source, position } = this;
		if (source.sub(position, position + 3) === "<!--") return this.comment();

		const written = source.match("^</?%a[^<>]*>", position)[0] as string | undefined;
		if (written === undefined || written.size() > MAX_TAG_BYTES)
			return this.fault("this < starts no tag; write &lt;");

		const [slash, alias, rest] = written.match("^<(/?)([%w_]+)(.*)>$") as LuaTuple<[string, string, string]>;
		const name = canonicalName(alias);
		if (!isBuiltInTag(name) && !this.options.effects?.has(name))
			return this.fault(`<${slash}${name}> is not a tag`);

		const isBare = rest.find("%S")[0] === undefined;
		if (name === "br" && slash === "" && rest.match("^%s*/?$")[0] !== undefined) {
			this.show("\n");
		} else if (slash !== "" || (isBare && name === "characterRange")) {
			// Subtitle Engine's manual closes a characterRange without the slash.
			if (!isBare) return this.fault(`</${name}> takes no attributes`);
			this.close(name);
		} else {
			const tag = readTag(name, rest);
			if (typeIs(tag, "string")) return this.fault(tag);
			this.open(tag);
		}
		return written.size();
	}

	private comment(): number | undefined {
		const last = this.commentsCanClose ? this.source.find("-->", this.position + 4, true)[1] : undefined;
		if (last !== undefined) return last + 1 - this.position;
		this.commentsCanClose = false;
		return this.fault("this comment is never closed");
	}

	private open(tag: Tag): void {
		const { scope, position } = this;
		if (tag.kind === "cue") {
			this.cues.push({ tag, after: this.bytes });
		} else if (scope.depth < MAX_MARKUP_DEPTH) {
			this.scope = { tag, parent: scope, depth: scope.depth + 1, position };
		} else {
			this.ignored.set(tag.name, (this.ignored.get(tag.name) ?? 0) + 1);
			this.fault(`tags nest more than ${MAX_MARKUP_DEPTH} deep`);
		}
	}

	/** Tags that were opened inside the closed one stay open. */
	private close(name: string): void {
		const ignored = this.ignored.get(name) ?? 0;
		if (ignored > 0) {
			this.ignored.set(name, ignored - 1);
			return;
		}

		const crossed: TagScope[] = [];
		let closed = this.scope;
		for (; closed.tag && closed.tag.name !== name; closed = closed.parent!) crossed.push(closed);
		if (!closed.tag) return this.fault(`</${name}> closes nothing`);
		if (!crossed.isEmpty())
			this.fault(`</${name}> comes before </${crossed[0].tag!.name}>; close the inner tag first`);

		this.scope = closed.parent!;
		while (!crossed.isEmpty()) {
			const { tag, position } = crossed.pop()!;
			this.scope = { tag, parent: this.scope, depth: this.scope.depth + 1, position };
		}
	}

	/** A grapheme that a tag cuts through stays whole, in the scope where it starts. */
	private segment(): Markup {
		const { pieces, pieceScopes, cues } = this;
		const graphemes = splitGraphemes(pieces.join(""));
		const scopes = new Array<TagScope>(graphemes.size());
		let [offset, piece, pieceEnd, cue] = [0, -1, 0, 0];
		for (const index of $range(0, graphemes.size() - 1)) {
			while (offset >= pieceEnd) pieceEnd += pieces[++piece].size();
			while (cue < cues.size() && cues[cue].after <= offset) cues[cue++].after = index;
			scopes[index] = pieceScopes[piece];
			offset += graphemes[index].size();
		}
		while (cue < cues.size()) cues[cue++].after = graphemes.size();
		return {
			source: this.source,
			graphemes,
			scopes,
			cues,
			faults: this.faults,
			language: this.options.language ?? "en",
		};
	}
}

/** Parses markup, in time linear in its length. Only text past the limit is refused; all else is repaired. */
export function parseMarkup(subject: string, source: string, options: ParseOptions = {}): Markup {
	if (source.size() > MAX_MARKUP_BYTES)
		refuse(`${subject}: the text has ${source.size()} bytes; the limit is ${MAX_MARKUP_BYTES}.`);
	return new Parser(subject, cleanText(source), options).parse();
}

/** Markup that shows what the source would with its variables, for a caller that can pass on only a string. */
export function fillVariables(subject: string, source: string, options: ParseOptions): string {
	const replacements: Replacement[] = [];
	const clean = new Parser(subject, cleanText(source), options, replacements).parse().source;
	const pieces: string[] = [];
	let copied = 1;
	for (const { position, length, markup } of replacements) {
		pieces.push(clean.sub(copied, position - 1), markup);
		copied = position + length;
	}
	return pieces.join("") + clean.sub(copied);
}

/** What a reader sees, without any tags. */
export function plainTextOf(markup: Markup): string {
	return markup.graphemes.join("");
}
