import * as is from "../../core/rules";
import { markupRule } from "../../core/strings/phrase";
import { Tree } from "../../core/tree";
import { describe, expected, Rule } from "../../core/validate";
import { Widget } from "../../systems/widgets/custom/widget";

const MAX_TABS = 50;
const MAX_OPTIONS = 10_000;
const MAX_LABEL_BYTES = 200;
/** The most that a TextBox holds. */
const MAX_TEXT_BYTES = 200_000;

const partRule = is.anyOf("a GuiObject, an entity or a path", is.instanceOf("GuiObject"), is.entity, is.text);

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
	tree: (value: unknown) =>
		typeIs(value, "table") && typeIs((value as Tree).className, "string") ? undefined : expected(value, "a tree"),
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
