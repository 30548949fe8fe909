import { escapeText } from "./markup";
import { cleanText } from "./unicode";
import { lookUpIn } from "./unicode-data";

/** A run of `*`, `_` or `^` that may yet be closed. */
interface Opener {
	readonly piece: number;
	readonly mark: string;
	readonly length: number;
	readonly canClose: boolean;
	/** How many of its marks no tag has used. They show as typed. */
	left: number;
	tags: string;
}

/** Z is white space or the text's edge, P is punctuation or a symbol, and L is anything else. */
type CharacterKind = "Z" | "P" | "L";

/** A longer run would nest tags deeper than markup allows, so it shows as typed. */
const MAX_MARKS = 64;

const tableKindOf = lookUpIn("punctuation");

/** The kind of the character that has a byte at `position`. */
function kindAt(text: string, position: number): CharacterKind {
	if (position < 1 || position > text.size()) return "Z";
	if (text.byte(position)[0] >= 0x80)
		return tableKindOf(utf8.codepoint(text, utf8.offset(text, 0, position))[0]) as CharacterKind;
	return text.find("^%s", position)[0] !== undefined ? "Z" : text.find("^%p", position)[0] !== undefined ? "P" : "L";
}

function has(text: string, pattern: string): boolean {
	return text.find(pattern)[0] !== undefined;
}

/** Whether the carets at two bytes raise what is between them, unlike those of "2^10 or 2^20" and "^o^". */
function isCaretPair(text: string, first: number, last: number): boolean {
	if (kindAt(text, first + 1) === "Z" || kindAt(text, last - 1) === "Z") return false;
	const raised = text.sub(first + 1, last - 1);
	const [before, after] = [text.sub(first - 1, first - 1), text.sub(last + 1, last + 1)];
	if (before === "^" || has(after, "[%d^]") || (has(after, "%a") && has(raised, "[%s%p]"))) return false;
	const isAttached = kindAt(text, first - 1) === "L";
	return has(raised, "^%p+$") ? isAttached && has(raised, "^[*+-]+$") : isAttached || !has(raised, "^[oOw]$");
}

/** CommonMark's rule of three, which keeps `*a**b*` from pairing its first two runs. */
function canPair(opener: Opener, length: number, canOpen: boolean): boolean {
	return !(opener.canClose || canOpen) || (opener.length + length) % 3 !== 0 || length % 3 === 0;
}

function codeOf(text: string): string {
	return `<font face="RobotoMono">${escapeText(text)}</font>`;
}

class MarkdownConverter {
	private readonly pieces: string[] = [];
	private readonly openers: Opener[] = [];
	/** For each sort of closing run, the last piece known to have no opener for it. It keeps the search linear. */
	private readonly searchedUpTo = new Map<string, number>();
	/** Lengths of backtick runs that do not come again, which saves looking twice. */
	private readonly unmatchedTicks = new Set<number>();
	private position = 1;
	private closingCaret?: number;
	private joinsLines = false;

	constructor(private readonly source: string) {}

	convert(): string {
		while (this.position <= this.source.size()) this.pieces.push(this.readPiece());
		return this.pieces.join("");
	}

	/** Moves past a pattern if it is next, and returns its capture. */
	private take(pattern: string): string | undefined {
		const [, last, capture] = this.source.find(pattern, this.position);
		if (last !== undefined) this.position = last + 1;
		return capture as string | undefined;
	}

	private readPiece(): string {
		const plain = this.take("^([^\\`*_^<{:\n]+)");
		if (plain !== undefined) return escapeText(plain);
		const escaped = this.take("^\\(%p)");
		if (escaped !== undefined) return escaped === ":" ? "<!---->:<!---->" : escapeText(escaped);

		const marks = this.take("^(%*+)") ?? this.take("^(_+)");
		if (marks !== undefined) return this.readEmphasis(marks);
		if (this.take("^(%^)") !== undefined) return this.readCaret();

		const ticks = this.take("^(`+)");
		if (ticks !== undefined) return ticks.size() >= 3 ? this.readFence(ticks) : this.readCode(ticks);

		const slash = this.take("^<(/?)nb>");
		if (slash !== undefined) {
			this.joinsLines = slash === "";
			if (this.joinsLines) this.take("^\n");
			return "";
		}

		const breaks = this.take("^(\n+)");
		if (breaks === undefined) return this.take("^({[%w_]+:?%w*})") ?? escapeText(this.take("^(.)")!);
		if (breaks.size() > 1 || kindAt(this.source, this.source.find("[^ \t]", this.position)[0] ?? 0) === "Z")
			this.openers.clear();
		return this.joinsLines ? " " : breaks;
	}

	private readCode(ticks: string): string {
		const { source, position } = this;
		const isHopeless = this.unmatchedTicks.has(ticks.size());
		const closer = isHopeless ? undefined : source.find("%f[`]" + ticks + "%f[^`]", position)[0];
		if (closer === undefined) {
			this.unmatchedTicks.add(ticks.size());
			return ticks;
		}
		this.position = closer + ticks.size();
		const code = source.sub(position, closer - 1).gsub("\n", " ")[0];
		// A space at each end lets code start or end with a backtick, and is dropped.
		return codeOf(has(code, "^ .* $") && has(code, "[^ ]") ? code.sub(2, -2) : code);
	}

	/** A fence that is not closed runs to the end. The name of its language is dropped. */
	private readFence(ticks: string): string {
		this.take("^[%w+#-]* *\n");
		const { source, position } = this;
		const closer = source.find(ticks, position, true)[0] ?? source.size() + 1;
		this.position = closer + ticks.size();
		return codeOf(source.sub(position, closer - 1).gsub("\n$", "")[0]);
	}

	/** CommonMark's rules of left-flanking and right-flanking runs. */
	private readEmphasis(marks: string): string {
		if (marks.size() > MAX_MARKS) return marks;
		const before = kindAt(this.source, this.position - marks.size() - 1);
		const after = kindAt(this.source, this.position);
		const flanksLeft = after === "L" || (after === "P" && before !== "L");
		const flanksRight = before === "L" || (before === "P" && after !== "L");
		// An underscore inside a word, as in snake_case, is only an underscore.
		if (has(marks, "^_") && before === "L" && after === "L") return marks;
		return this.pair(marks, flanksLeft, flanksRight);
	}

	private readCaret(): string {
		const caret = this.position - 1;
		if (caret === this.closingCaret) return this.pair("^", false, true);

		const [, last] = this.source.find("^[^^\n]+%^", this.position);
		// The mouth of a face such as ^_^ is not emphasis either.
		if (last === undefined || !isCaretPair(this.source, caret, last)) return `^${this.take("^(_+%^)") ?? ""}`;
		this.closingCaret = last;
		return this.pair("^", true, false);
	}

	/** Closes what a run can close, and keeps the rest of it as an opener. */
	private pair(marks: string, canOpen: boolean, canClose: boolean): string {
		const { openers, pieces } = this;
		const [mark, length] = [marks.sub(1, 1), marks.size()];
		let [left, closings] = [length, ""];
		while (canClose && left > 0) {
			const opener = this.findOpener(mark, length, canOpen);
			if (!opener) break;
			const used = math.min(left, opener.left, 2);
			const name = mark === "^" ? "sup" : used === 2 ? "b" : "i";
			left -= used;
			closings += `</${name}>`;
			opener.left -= used;
			opener.tags = `<${name}>${opener.tags}`;
			pieces[opener.piece] = mark.rep(opener.left) + opener.tags;
			while (openers[openers.size() - 1] !== opener) openers.pop();
			if (opener.left === 0) openers.pop();
		}

		pieces.push(closings);
		if (canOpen && left > 0) openers.push({ piece: pieces.size(), mark, length, canClose, left, tags: "" });
		return mark.rep(left);
	}

	private findOpener(mark: string, length: number, canOpen: boolean): Opener | undefined {
		const sort = `${mark}${length % 3}${canOpen}`;
		const searched = this.searchedUpTo.get(sort) ?? -1;
		for (const index of $range(this.openers.size() - 1, 0, -1)) {
			const opener = this.openers[index];
			if (opener.piece <= searched) break;
			if (opener.mark === mark && canPair(opener, length, canOpen)) return opener;
		}
		this.searchedUpTo.set(sort, this.pieces.size() - 1);
	}
}

/** Markup for a text in Markdown. Marks that are not closed show as typed. Variables and emoji names stay. */
export function convertMarkdown(source: string): string {
	return new MarkdownConverter(cleanText(source)).convert();
}
