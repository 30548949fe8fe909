import { trimmed } from "../../src/core/strings/trim";
import { convertMarkdown } from "../../src/core/text/markdown";
import { MAX_MARKUP_BYTES } from "../../src/core/text/markup";
import { cleanText } from "../../src/core/text/unicode";

/** What a comment that starts with `<custom>` says of its function. */
export interface FormattedComment {
	/** In the HTML that Studio's documentation box shows. */
	readonly text: string;
	readonly codeSample?: string;
	readonly link?: string;
	readonly isDeprecated: boolean;
}

/** The tags that our Markdown parser writes, and Studio's names for them. All other text is escaped by the parser. */
const HTML_TAGS: Record<string, string | undefined> = {
	"<b>": "<strong>",
	"</b>": "</strong>",
	"<i>": "<em>",
	"</i>": "</em>",
	"</font>": "</code>",
	"<!---->": "",
};

/** A tag takes the line break that follows it. */
const AFTER_TAG = "[ \t]*\n?";

function markdownToHtml(markdown: string): string {
	return convertMarkdown(markdown).gsub("<[^<>]*>", (tag) =>
		tag.sub(1, 5) === "<font" ? "<code>" : (HTML_TAGS[tag] ?? tag),
	)[0];
}

/** A text of the same length, with its code spans and escapes blanked, so that a tag in one of those is not found. */
function withoutQuoted(text: string): string {
	const blank = (quoted: string) => "_".rep(quoted.size());
	return text.gsub("\\%p", blank)[0].gsub("%f[`]`[^`\n]+`%f[^`]", blank)[0];
}

/** Takes every occurrence of a flag out of a text, and says whether there was one. */
function takeFlag(text: string, flag: string): [rest: string, found: boolean] {
	const [searched, pieces] = [withoutQuoted(text), new Array<string>()];
	const pattern = `<${flag}>`;
	let position = 1;
	for (
		let [first, last] = searched.find(pattern);
		first !== undefined;
		[first, last] = searched.find(pattern, position)
	) {
		pieces.push(text.sub(position, first - 1));
		position = (text.find("^[ \t]*\n", last! + 1)[1] ?? last!) + 1;
	}
	return [pieces.join("") + text.sub(position), position > 1];
}

/** Everything after `<cs>`, or else after a fence, is the code sample. Studio can show one, below the text. */
function splitSample(comment: string): [text: string, sample?: string] {
	const searched = withoutQuoted(comment);
	const [tagStart, tagEnd] = searched.find(`<cs>${AFTER_TAG}`);
	const [start, last] = tagStart !== undefined ? [tagStart, tagEnd] : searched.find("```+");
	if (start === undefined) return [comment];

	let sample = comment.sub(last! + 1);
	// A fence may name its language.
	if (tagStart === undefined) sample = sample.gsub("^[%w+#-]*[ \t]*\n", "")[0];
	sample = sample.gsub("</cs>", "")[0].gsub("```+", "")[0];
	// Studio shows no tabs in a sample.
	return [comment.sub(1, start - 1), ((sample.match("^.*%S")[0] as string | undefined) ?? "").gsub("\t", "    ")[0]];
}

/** Turns the line breaks after `<nb>` into spaces, up to `</nb>` or the end. The parser does the same for Markdown. */
function joinLines(text: string): string {
	const parts = text.split("<nb>").map((part, index) => {
		if (index === 0) return part;
		const [closer] = part.find("</nb>", 1, true);
		const joined = part
			.sub(1, (closer ?? 0) - 1)
			.gsub("^\n", "")[0]
			.gsub("\n+", " ")[0];
		return closer === undefined ? joined : joined + part.sub(closer + "</nb>".size());
	});
	return parts.join("");
}

/** Reads a function's comment. One that does not start with `<custom>` is not ours. */
export function formatComment(comment: string): FormattedComment | undefined {
	const [, customEnd] = comment.find("^%s*<custom>");
	if (customEnd === undefined || comment.size() > MAX_MARKUP_BYTES) return undefined;

	const [described, codeSample] = splitSample(cleanText(comment.sub(customEnd + 1)));
	const [withoutDeprecation, isDeprecated] = takeFlag(described, "dep");
	const [withLink, isMarkdown] = takeFlag(withoutDeprecation, "md");
	const [linkStart, linkEnd] = withoutQuoted(withLink).find("<doc>[^<]*</doc>");
	const link = linkStart === undefined ? undefined : trimmed(withLink.sub(linkStart + 5, linkEnd! - 6));
	const rest =
		linkStart === undefined
			? withLink
			: withLink.sub(1, linkStart - 1) + withLink.sub(linkEnd! + 1).gsub("^[ \t]*\n", "")[0];

	const text = trimmed(isMarkdown ? markdownToHtml(rest) : joinLines(rest));
	return { text, codeSample: codeSample === "" ? undefined : codeSample, link, isDeprecated };
}
