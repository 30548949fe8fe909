import { AnyComponent } from "@rbxts/matter";
import { TextBlock } from "../../components/text";
import * as is from "../../core/rules";
import { markupRule } from "../../core/strings/phrase";
import { Tree } from "../../core/tree";
import { describe, expected, Rule } from "../../core/validate";
import { findComponent } from "../../systems/elements/node-components";
import { partRule } from "../../systems/elements/part-finder";
import { Widget } from "../../systems/widgets/custom/widget";

const MAX_TABS = 50;
const MAX_OPTIONS = 10_000;
const MAX_LABEL_BYTES = 200;
/** The most that a TextBox holds. */
const MAX_TEXT_BYTES = 200_000;

function validTextUpTo(bytes: number): Rule {
	return is.satisfying(
		`UTF-8 text of at most ${bytes} bytes`,
		(value) => typeIs(value, "string") && value.size() <= bytes && utf8.len(value)[1] === undefined,
	);
}

export const shortTextRule = validTextUpTo(MAX_LABEL_BYTES);

function optionsUpTo(limit: number): Rule {
	const listRule = is.listOf(shortTextRule, limit);
	return is.required((value) => {
		const problem = listRule(value);
		if (problem) return problem;
		const options = value as string[];
		if (options.isEmpty()) return { path: "", complaint: "is empty; give it at least one option" };
		const seen = new Set<string>();
		for (const option of options) {
			if (seen.has(option))
				return { path: "", complaint: `has ${describe(option)} twice; give each option its own text` };
			seen.add(option);
		}
	});
}

/** A Typewriter writes a tooltip's text, so it needs a label or a text block. */
function takesText({ name, className, components }: Tree): boolean {
	if (name !== "Text") return false;
	if (["TextLabel", "TextButton", "TextBox"].includes(className)) return true;
	if (!typeIs(components, "table")) return false;
	return (rawget(components, "TextBlock") ?? findComponent(components as AnyComponent[], TextBlock)) !== undefined;
}

const tooltipTreeRule: Rule = (value) => {
	if (!typeIs(value, "table") || !typeIs((value as Tree).className, "string")) return expected(value, "a tree");
	// The tree has not been checked yet, so it may hold anything, even itself.
	const seen = new Set<unknown>();
	function holdsText(node: unknown): boolean {
		if (!typeIs(node, "table") || seen.has(node)) return false;
		seen.add(node);
		const { children } = node as Tree;
		return takesText(node as Tree) || (typeIs(children, "table") && children.some(holdsText));
	}
	return holdsText(value)
		? undefined
		: { path: "", complaint: 'has no label named "Text"; add one to show the text' };
};

const disabled = is.boolean;

export const TOGGLE_FIELDS = { value: is.boolean, disabled, knob: partRule, mark: partRule };
export const TABS_FIELDS = {
	options: optionsUpTo(MAX_TABS),
	value: shortTextRule,
	disabled,
	pages: is.mapOf(partRule),
};
export const DROPDOWN_FIELDS = {
	options: optionsUpTo(MAX_OPTIONS),
	value: shortTextRule,
	disabled,
	label: partRule,
	render: is.callback,
	rowHeight: is.between(1, 1_000),
};
export const TEXT_FIELD_FIELDS = {
	value: validTextUpTo(MAX_TEXT_BYTES),
	disabled,
	placeholder: shortTextRule,
	maxLength: is.integer(1, MAX_TEXT_BYTES),
	box: partRule,
};
export const PROGRESS_BAR_FIELDS = { value: is.finite, disabled, fill: partRule, label: partRule };
export const TOOLTIP_FIELDS = {
	text: is.required(markupRule),
	delay: is.between(0, 60),
	disabled,
	tree: tooltipTreeRule,
};

/** A widget whose values must have these fields and no others. */
export function withFields<T extends object>(widget: Widget<T>, fields: Readonly<Record<string, Rule>>): Widget<T> {
	const rule = is.shape(fields);
	const check = (data: T) => {
		const problem = rule(data);
		return problem && { field: problem.path.gsub("^%.", "")[0], complaint: problem.complaint };
	};
	return { ...widget, check };
}
