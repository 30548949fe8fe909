/** What is wrong with a value. `path` leads to the field from whatever was checked. */
export interface Problem {
	path: string;
	complaint: string;
}

/** Checks a value. It allocates nothing for a good one, so a rule can guard a hot call. */
export type Rule = (value: unknown) => Problem | undefined;

const MAX_QUOTED_BYTES = 60;
const MAX_LISTED = 20;

/** Throws an error with the package's prefix, and without a script's name and line. */
export function refuse(message: string): never {
	error(`[matter-ui] ${message}`, 0);
}

/** Warns with the package's prefix. Code that has a Ui calls `Runtime.report`, which also fires `ui.reported`. */
export function warnUser(message: string): void {
	warn(`[matter-ui] ${message}`);
}

/** What a caught error says, without our prefix. */
export function messageOf(problem: unknown): string {
	return tostring(problem).gsub("^%[matter%-ui%] ", "")[0];
}

/** A value as an error message shows it. */
export function describe(value: unknown): string {
	if (value === undefined) return "missing";
	if (typeIs(value, "string")) {
		return `"${value.size() > MAX_QUOTED_BYTES ? `${value.sub(1, MAX_QUOTED_BYTES)}...` : value}"`;
	}
	if (typeIs(value, "number")) return value !== value ? "NaN" : tostring(value);
	if (typeIs(value, "Instance")) return `the ${value.ClassName} "${value.Name}"`;
	if (typeIs(value, "table") || typeIs(value, "function")) return `a ${typeOf(value)}`;
	if (typeIs(value, "boolean") || typeIs(value, "EnumItem")) return tostring(value);
	return `the ${typeOf(value)} ${value}`;
}

export function expected(value: unknown, expectation: string): Problem {
	return { path: "", complaint: `is ${describe(value)}; expected ${expectation}` };
}

/** Puts a field's name, or an index from 0, in front of a problem's path. */
export function under(key: unknown, problem: Problem): Problem {
	const isName = typeIs(key, "string") && key.match("^[%a_][%w_]*$")[0] !== undefined;
	problem.path = (isName ? `.${key}` : `[${describe(key)}]`) + problem.path;
	return problem;
}

/** Refuses a value that breaks a rule. `subject` names it for the user, as in "animation.play: options". */
export function validate(subject: string, value: unknown, rule: Rule): void {
	const problem = rule(value);
	if (problem) refuse(`${subject}${problem.path} ${problem.complaint}.`);
}

export function isFinite(value: unknown): value is number {
	return typeIs(value, "number") && value - value === 0;
}

/** Tells a list from an object where either is allowed. An empty table counts as an object. */
export function isList(value: unknown): value is ReadonlyArray<defined> {
	return typeIs(value, "table") && rawget(value, 1) !== undefined;
}

/** The sorted keys of a table, for a message that lists what is allowed. */
export function listKeys(record: object): string {
	const keys: string[] = [];
	for (const [key] of pairs(record)) keys.push(tostring(key));
	return keys.sort().join(", ");
}

/** Sorts items and joins the first 20, so that a message stays readable however many there are. */
export function listSome(items: ReadonlyArray<string>): string {
	const listed = [...items].sort().filter((_, index) => index < MAX_LISTED);
	const rest = items.size() - listed.size();
	return listed.join(", ") + (rest > 0 ? `, and ${rest} more` : "");
}
