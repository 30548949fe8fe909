import { classesThatAre, typesOfProperty } from "../../bindings/ui-classes";
import { typeNamed } from "../../core/animation/value-types";
import { describeWritten, refuseValue } from "../../core/data/value-problems";
import { readValue } from "../../core/data/values";
import { substitute } from "../../core/style/context";
import { Declaration, StyleRule } from "../../core/style/rule";
import { readTransition, TRANSITION, TRANSITION_FORMS } from "../../core/style/transition";
import { messageOf, refuse } from "../../core/validate";
import { AxisRange, axisRangeOf } from "../properties/paths";
import { parseStylePath, propertyPathOf, StylePath } from "./style-path";

/**
 * A value by the name of each type that it can be: `Color` is a Color3 on a UIStroke, and a sequence on a UIGradient.
 */
export type ValuesByType = ReadonlyMap<string, unknown>;

/** A declaration that has been checked against the engine's classes. */
export interface CheckedDeclaration extends Declaration, StylePath {
	readonly ruleName: string;
	/** For each type that the property has in the classes that the rule can reach, the axes that the path picks. */
	readonly ranges: ReadonlyMap<string, AxisRange>;
	/** Missing if it depends on the context or the theme. */
	readonly values?: ValuesByType;
}

const TRANSITION_PATH: StylePath = { children: [], property: TRANSITION, members: [] };

function transitionValues(where: () => string, written: unknown): ValuesByType {
	const transition =
		readTransition(written) ??
		refuse(`${where()}: ${TRANSITION} is ${describeWritten(written)}; expected ${TRANSITION_FORMS}.`);
	const properties = transition.properties?.map((path) => propertyPathOf(parseStylePath(where, path)));
	return new Map([[TRANSITION, { ...transition, properties }]]);
}

/** Converts a value whose references have been replaced. One that fits none of the property's types is refused. */
export function valuesOf(subject: string, declaration: CheckedDeclaration, written: unknown): ValuesByType {
	const { path, property, ranges, place } = declaration;
	const where = () => `${subject}: ${place()}`;
	if (property === TRANSITION) return transitionValues(where, written);

	const values = new Map<string, unknown>();
	for (const [typeName, { valueType }] of ranges) values.set(typeName, readValue(property, valueType.name, written));
	if (!values.isEmpty()) return values;

	const wanted = new Set([...ranges].map(([, { valueType }]) => valueType.name));
	refuseValue(`${where()}: ${path}`, [...wanted].sort(), written);
}

/** The UI classes that at least one of a rule's selectors can select. */
function selectableClasses({ selectors }: StyleRule): Set<string> {
	const selectable = new Set<string>();
	for (const chain of selectors) {
		const { classes } = chain[chain.size() - 1];
		for (const [className] of classesThatAre(classes[0] ?? "Instance")) {
			if (classes.every((wanted) => classesThatAre(wanted).has(className))) selectable.add(className);
		}
	}
	return selectable;
}

/** A child may be of any class, so `selectable` limits only the properties of the selected Instance itself. */
function rangesOf(where: () => string, path: StylePath, selectable: ReadonlySet<string>): Map<string, AxisRange> {
	const typeNames = new Set<string>();
	for (const [className, typeName] of typesOfProperty(path.property))
		if (!path.children.isEmpty() || selectable.has(className)) typeNames.add(typeName);

	const ranges = new Map<string, AxisRange>();
	let firstProblem: unknown;
	for (const typeName of [...typeNames].sort()) {
		const [fits, range] = pcall(axisRangeOf, path.property, typeNamed(typeName), path.members);
		if (fits) ranges.set(typeName, range);
		else firstProblem ??= range;
	}
	if (ranges.isEmpty() && firstProblem !== undefined) refuse(`${where()}: ${messageOf(firstProblem)}`);
	return ranges;
}

function check(
	subject: string,
	rule: StyleRule,
	selectable: ReadonlySet<string>,
	declaration: Declaration,
): CheckedDeclaration {
	const where = () => `${subject}: ${declaration.place()}`;
	const isTransition = declaration.path === TRANSITION;
	const path = isTransition ? TRANSITION_PATH : parseStylePath(where, declaration.path);
	const ranges = isTransition ? new Map<string, AxisRange>() : rangesOf(where, path, selectable);
	if (!isTransition && ranges.isEmpty())
		refuse(`${where()}: expected a property of ${rule.name}, found '${declaration.path}'.`);

	let isLive = false;
	const [copied, written] = pcall(substitute, declaration.written, (reference) => {
		isLive = true;
		return reference;
	});
	if (!copied) refuse(`${where()}: ${messageOf(written)}`);
	const checked = { ...declaration, ...path, written, ruleName: rule.name, ranges };
	return isLive ? checked : { ...checked, values: valuesOf(subject, checked, written) };
}

/** Checks a rule's classes, paths and values, so that a mistake is found before anything is styled. */
export function checkRule(subject: string, rule: StyleRule): CheckedDeclaration[] {
	for (const chain of rule.selectors) {
		for (const { classes } of chain) {
			const unknown = classes.find((className) => classesThatAre(className).isEmpty());
			if (unknown !== undefined) refuse(`${subject}: ${rule.place()}: expected a UI class, found '${unknown}'.`);
		}
	}

	const selectable = selectableClasses(rule);
	const declarations: CheckedDeclaration[] = [];
	for (const declaration of rule.declarations) {
		const checked = check(subject, rule, selectable, declaration);
		// The engine turns TextWrapped on with TextScaled. Declaring it too means that it is restored with the rest.
		if (checked.property === "TextScaled" && checked.written === true)
			declarations.push({ ...checked, property: "TextWrapped" });
		declarations.push(checked);
	}
	return declarations;
}
