import { MAX_KEYPOINTS } from "../animation/sequences";
import * as is from "../rules";
import { describe, isList, Problem, refuse, under } from "../validate";
import {
	AXIS_NAMES,
	enumRule,
	fontRule,
	INFINITY,
	isInRange,
	itemsOf,
	MAX_WRITTEN_NUMBER,
	readValue,
	shortListRule,
	stopRule,
} from "./values";

// Says why `readValue` could not convert a value. It runs only for an error message.

const EXPECTATIONS: Record<string, string | undefined> = {
	boolean: "true or false",
	number: `a finite number, within ±${MAX_WRITTEN_NUMBER}`,
	CFrame: "a CFrame: [x, y, z], its twelve components, or {position} with lookAt or with orientation in degrees",
	Color3: "a Color3: #RRGGBB, or [r, g, b] or {r, g, b} from 0 to 255",
	ColorSequence: `a ColorSequence: a colour, or 2 to ${MAX_KEYPOINTS} colours or {time, value} stops from time 0 to 1`,
	Font: 'a Font: a name such as "Gotham", an asset URI, or {family, weight, style}',
	Instance: "an Instance",
	nil: "an Instance",
	NumberSequence: `a NumberSequence: a number, or 2 to ${MAX_KEYPOINTS} numbers or {time, value} stops from time 0 to 1`,
};

const channelRule = is.between(0, 255);
const axisRule = is.satisfying(EXPECTATIONS.number!, isInRange);

/** How a value of that type is written, for an error message. */
function expectationOf(typeName: string): string {
	if (typeName.sub(1, 5) === "Enum.") {
		const names = itemsOf(typeName).map((item) => item.Name);
		return `an item of ${typeName}: ${names.join(", ")}`;
	}
	const names = AXIS_NAMES[typeName]?.join(", ");
	return EXPECTATIONS[typeName] ?? `a ${typeName}${names === undefined ? "" : `: [${names}] or {${names}}`}`;
}

/** A written value as an error message shows it. */
export function describeWritten(written: unknown): string {
	if (!enumRule(written)) return `enum ${(written as { enum: string }).enum}`;
	return isList(written) && !shortListRule(written) ? `[${written.map(describe).join(", ")}]` : describe(written);
}

function problemInAxes(typeName: string, names: ReadonlyArray<string>, written: object): Problem | undefined {
	const inOrder = isList(written);
	for (const [key, axis] of written as Map<unknown, unknown>) {
		const step = inOrder && typeIs(key, "number") ? key - 1 : key;
		if (!typeIs(step, "number") && !names.includes(key as string))
			return under(key, {
				path: "",
				complaint: `is unknown; the fields of a ${typeName} are ${names.join(", ")}`,
			});
		const rule = typeName === "Color3" ? channelRule : axisRule;
		const problem = axis === INFINITY && typeName === "Vector2" ? undefined : rule(axis);
		if (problem) return under(step, problem);
	}
}

function problemInFont(written: Readonly<Record<string, unknown>>): Problem | undefined {
	const check = (field: string, typeName: string) => problemUnder(field, typeName, written[field]);
	return (
		fontRule(written) ??
		(written.weight === undefined ? undefined : check("weight", "Enum.FontWeight")) ??
		(written.style === undefined ? undefined : check("style", "Enum.FontStyle"))
	);
}

function problemInStops(stopType: string, stops: ReadonlyArray<defined>): Problem | undefined {
	for (const index of $range(0, stops.size() - 1)) {
		const stop = stops[index] as { time?: unknown; value?: unknown };
		const isTimed = typeIs(stop, "table") && (stop.time !== undefined || stop.value !== undefined);
		const inStop = isTimed ? (stopRule(stop) ?? problemUnder("value", stopType, stop.value)) : undefined;
		const problem = isTimed ? inStop && under(index, inStop) : problemUnder(index, stopType, stop);
		if (problem) return problem;
	}
}

function problemUnder(key: defined, typeName: string, written: unknown): Problem | undefined {
	return readValue("", typeName, written) === undefined ? under(key, problemWith([typeName], written)) : undefined;
}

function problemInside(typeName: string, written: unknown): Problem | undefined {
	if (!typeIs(written, "table") || !enumRule(written)) return undefined;
	if (typeName === "Font") return isList(written) ? undefined : problemInFont(written as Record<string, unknown>);
	if (typeName === "NumberSequence" || typeName === "ColorSequence")
		return shortListRule(written)
			? undefined
			: problemInStops(typeName === "ColorSequence" ? "Color3" : "number", written as defined[]);
	const names = AXIS_NAMES[typeName];
	return names && problemInAxes(typeName, names, written);
}

/** What is wrong with a value that is none of these types. If one field of it is to blame, the path leads there. */
function problemWith(typeNames: ReadonlyArray<string>, written: unknown): Problem {
	const inside = typeNames.mapFiltered((typeName) => problemInside(typeName, written));
	// With several types, a field is to blame only if it is wrong in all of them.
	if (inside.size() === typeNames.size() && inside.every(({ path }) => path === inside[0].path)) return inside[0];
	return {
		path: "",
		complaint: `is ${describeWritten(written)}; expected ${typeNames.map(expectationOf).join("; or ")}`,
	};
}

/** Refuses a value that is none of these types. `where` names it. */
export function refuseValue(where: string, typeNames: ReadonlyArray<string>, written: unknown): never {
	const { path, complaint } = problemWith(typeNames, written);
	refuse(`${where}${path} ${complaint}.`);
}
