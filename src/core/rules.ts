import { expected, isFinite, listKeys, Problem, Rule, under } from "./validate";

type Table = ReadonlyMap<unknown, unknown>;

/** The numbers that a rule accepts. */
interface NumberLimits {
	readonly min: number;
	readonly max: number;
	readonly isWhole: boolean;
}

const requiredRules = new WeakSet<Rule>();
const limitsByRule = new WeakMap<Rule, NumberLimits>();

function withLimits(limits: NumberLimits, rule: Rule): Rule {
	limitsByRule.set(rule, limits);
	return rule;
}

/** The nearest number that a `between` or an `integer` rule accepts. Returns nothing for any other rule. */
export function clampTo(rule: Rule, value: number): number | undefined {
	const limits = limitsByRule.get(rule);
	return limits && math.clamp(limits.isWhole ? math.round(value) : value, limits.min, limits.max);
}

export const anything: Rule = () => undefined;

export function satisfying(expectation: string, test: (value: unknown) => boolean): Rule {
	return (value) => (test(value) ? undefined : expected(value, expectation));
}

export function ofType(name: keyof CheckableTypes, expectation = `a ${name}`): Rule {
	return (value) => (typeOf(value) === name ? undefined : expected(value, expectation));
}

/** A finite number, both limits included. */
export function between(min: number, max = math.huge): Rule {
	const expectation = max === math.huge ? `a finite number, ${min} or more` : `a number from ${min} to ${max}`;
	return withLimits({ min, max, isWhole: false }, (value) =>
		isFinite(value) && value >= min && value <= max ? undefined : expected(value, expectation),
	);
}

export function integer(min: number, max = math.huge): Rule {
	const expectation = max === math.huge ? `a whole number, ${min} or more` : `a whole number from ${min} to ${max}`;
	const rule = satisfying(expectation, (value) => isFinite(value) && value % 1 === 0 && value >= min && value <= max);
	return withLimits({ min, max, isWhole: true }, rule);
}

export function textUpTo(bytes: number): Rule {
	return satisfying(
		`a string of at most ${bytes} bytes`,
		(value) => typeIs(value, "string") && value.size() <= bytes,
	);
}

export function instanceOf(className: keyof Instances): Rule {
	return satisfying(`a ${className}`, (value) => typeIs(value, "Instance") && value.IsA(className));
}

export function itemOf(enumType: Enum): Rule {
	return satisfying(`an Enum.${enumType}`, (value) => typeIs(value, "EnumItem") && value.EnumType === enumType);
}

export function oneOf(...choices: defined[]): Rule {
	const expectation = `one of ${choices.map((choice) => tostring(choice)).join(", ")}`;
	return satisfying(expectation, (value) => choices.includes(value as defined));
}

/** A value that follows one of the rules. If it has the form of one but a bad field, the problem names that field. */
export function anyOf(expectation: string, ...rules: Rule[]): Rule {
	return (value) => {
		let inField: Problem | undefined;
		for (const rule of rules) {
			const problem = rule(value);
			if (!problem) return undefined;
			if (problem.path !== "") inField ??= problem;
		}
		return inField ?? expected(value, expectation);
	};
}

export function optional(rule: Rule): Rule {
	return (value) => (value === undefined ? undefined : rule(value));
}

/** Marks a field of a `shape` that may not be left out. */
export function required(rule: Rule): Rule {
	const marked: Rule = (value) => rule(value);
	requiredRules.add(marked);
	return marked;
}

export function listOf(rule: Rule, limit = math.huge): Rule {
	return (value) => {
		if (!typeIs(value, "table")) return expected(value, "a list");
		const size = (value as unknown[]).size();
		if (size > limit) return { path: "", complaint: `has ${size} items; the limit is ${limit}` };
		for (const [key] of value as Table) {
			if (!typeIs(key, "number") || key < 1 || key > size)
				return expected(value, "a list with no gaps or named keys");
		}
		if (rule === anything) return undefined;
		for (const index of $range(0, size - 1)) {
			const problem = rule((value as unknown[])[index]);
			if (problem) return under(index, problem);
		}
	};
}

/** A table whose keys are strings of the user's choice. */
export function mapOf(rule: Rule, limit = math.huge): Rule {
	return (value) => {
		if (!typeIs(value, "table")) return expected(value, "a table");
		let size = 0;
		for (const [key, item] of value as Table) {
			if (++size > limit) return { path: "", complaint: `has too many entries; the limit is ${limit}` };
			if (!typeIs(key, "string")) return expected(value, "a table with names for keys");
			const problem = rule(item);
			if (problem) return under(key, problem);
		}
	};
}

/** A table with these fields and no others. A field is optional unless `required` marks it. */
export function shape(fields: Readonly<Record<string, Rule>>): Rule {
	const requiredKeys: string[] = [];
	for (const [key, rule] of pairs(fields)) if (requiredRules.has(rule)) requiredKeys.push(key);

	return (value) => {
		if (!typeIs(value, "table")) return expected(value, "a table");
		for (const [key, field] of value as Table) {
			const rule = fields[key as string] as Rule | undefined;
			const problem = rule
				? rule(field)
				: { path: "", complaint: `is unknown; the fields are ${listKeys(fields)}` };
			if (problem) return under(key, problem);
		}
		for (const key of requiredKeys) {
			if (rawget(value, key) === undefined)
				return under(key, fields[key](undefined) ?? expected(undefined, "a value"));
		}
	};
}

export const boolean = ofType("boolean", "true or false");
export const text = ofType("string");
export const callback = ofType("function");
export const instance = ofType("Instance", "an Instance");
export const finite: Rule = (value) => (isFinite(value) ? undefined : expected(value, "a finite number"));
export const nonNegative = between(0);
export const fraction = between(0, 1);
export const positive = satisfying("a finite number above 0", (value) => isFinite(value) && value > 0);
export const entity = satisfying("an entity", (value) => isFinite(value) && value % 1 === 0);
