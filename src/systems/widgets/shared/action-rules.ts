import { Action, ENTRY_KINDS } from "../../../components/actions";
import * as is from "../../../core/rules";
import { soundRule } from "../../../core/sound";
import { expected, isList, Problem, Rule, under } from "../../../core/validate";

export const MAX_ACTIONS = 1_000;

const fieldsRule = is.shape({
	instantSound: soundRule,
	pauseMusic: is.boolean,
	delay: is.nonNegative,
	sound: soundRule,
	icon: is.text,
	popup: is.text,
	dialogue: is.text,
	chest: is.text,
	call: is.text,
	data: is.anything,
	keepOpen: is.boolean,
	goto: is.integer(0),
});

function checkAction(value: unknown, listSize: number): Problem | undefined {
	const problem = fieldsRule(value);
	if (problem) return problem;

	const action = value as Action;
	const opened = ENTRY_KINDS.filter((kind) => action[kind] !== undefined);
	if (opened.size() > 1) return { path: "", complaint: `opens a ${opened.join(" and a ")}; keep one` };
	if ((action.goto ?? 0) >= listSize) return under("goto", expected(action.goto, `0 to ${listSize - 1}`));
}

export const hookRule: Rule = (value) => {
	if (typeIs(value, "function")) return undefined;
	if (!typeIs(value, "table")) return expected(value, "a function, an action or a list of actions");
	if (!isList(value)) return checkAction(value, 1);
	return is.listOf((action) => checkAction(action, value.size()), MAX_ACTIONS)(value);
};
