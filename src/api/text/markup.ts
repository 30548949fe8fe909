import { lazy } from "../../core/lazy";
import * as is from "../../core/rules";
import { languageRule, normalLanguage } from "../../core/strings/languages";
import { convertMarkdown } from "../../core/text/markdown";
import {
	escapeText,
	Markup,
	markupRule,
	parseMarkup,
	plainTextOf,
	Variables,
	variablesRule,
} from "../../core/text/markup";
import { richTextOf } from "../../core/text/rich-text";
import { validate } from "../../core/validate";

/** What markup is read with. */
export interface MarkupOptions {
	readonly variables?: Variables;
	/** The names of your own effects, which would otherwise be unknown tags. */
	readonly effects?: ReadonlyArray<string>;
	/** How `{price:num}` and the other formats are written. "en" by default. */
	readonly language?: string;
}

/** A mistake in markup. Lines and columns count from 1, and columns count characters. */
export interface MarkupProblem {
	readonly line: number;
	readonly column: number;
	readonly cause: string;
}

const textboxTags = lazy(() => import("../../importers/custom-textboxes/tags"));
const optionsRule = is.shape({ variables: variablesRule, effects: is.listOf(is.text), language: languageRule });

function parse(subject: string, markup: string, options: MarkupOptions): Markup {
	validate(`${subject}: markup`, markup, markupRule);
	validate(`${subject}: options`, options, optionsRule);
	const { variables, effects = [], language = "en" } = options;
	return parseMarkup(subject, markup, { variables, effects: new Set(effects), language: normalLanguage(language) });
}

/** Markup that shows a text exactly as it is. Use it on whatever a player typed. */
export function escapeMarkup(text: string): string {
	validate("escapeMarkup: text", text, is.text);
	return escapeText(text);
}

/** Valid rich text for a label. Timing and effects are left out. */
export function markupToRichText(markup: string, options: MarkupOptions = {}): string {
	return richTextOf(parse("markupToRichText", markup, options));
}

/** The text that markup shows, without any tags. */
export function markupToPlainText(markup: string, options: MarkupOptions = {}): string {
	return plainTextOf(parse("markupToPlainText", markup, options));
}

/** Everything in markup that would be repaired or shown as typed, in order. Clean markup gives an empty list. */
export function checkMarkup(markup: string, options: MarkupOptions = {}): MarkupProblem[] {
	const { source, faults } = parse("checkMarkup", markup, options);
	const inOrder = [...faults].sort((a, b) => a.position < b.position);
	const problems: MarkupProblem[] = [];
	let [line, column] = [1, 1];
	for (const [position, code] of utf8.codes(source)) {
		while (inOrder[problems.size()]?.position === position)
			problems.push({ line, column, cause: inOrder[problems.size()].cause });
		if (code === 10) [line, column] = [line + 1, 1];
		else column++;
	}
	return problems;
}

/** Markup for a text with Custom Textboxes' tags. `<username>` becomes the variable `{username}`. */
export function markupFromCustomTextboxes(text: string): string {
	validate("markupFromCustomTextboxes: text", text, markupRule);
	return textboxTags().convertTextboxTags(text);
}

/** Markup for Markdown's bold, italic, `^raised^`, code, fences, escapes and `<nb>`. Other tags show as typed. */
export function markupFromMarkdown(markdown: string): string {
	validate("markupFromMarkdown: markdown", markdown, markupRule);
	return convertMarkdown(markdown);
}
