import { classesThatAre, typesOfProperty } from "../../bindings/ui-classes";
import { describeWritten, expectationOf, readValue } from "../../core/data/values";
import { substitute } from "../../core/style/context";
import { Declaration, StyleRule } from "../../core/style/rule";
import { readTransition, TRANSITION, TRANSITION_FORMS } from "../../core/style/transition";
import { messageOf, refuse } from "../../core/validate";

/** A value by the name of each type that it can be: `Color` is a Color3 on a UIStroke, and a sequence on a UIGradient. */
export type Values = ReadonlyMap<string, unknown>;

/** A declaration that has been checked against the engine's classes. */
export interface Setting extends Declaration {
	readonly ruleName: string;
	/** The property's types in the classes that the rule can select. */
	readonly types: ReadonlyArray<string>;
	/** Missing if it depends on the context or the theme. */
	readonly values?: Values;
}

/** The engine keeps one font under two names, and `Font` cannot be given back every value that it reads as. */
export function canonicalName(property: string): string {
	return property === "Font" ? "FontFace" : property;
}

function isStyleable(property: string): boolean {
	return property !== "Name" && !typesOfProperty(property).isEmpty();
}

/** Refuses a name that no rule could set. `where` begins the message. */
export function assertStyleable(where: () => string, property: string): void {
	if (!isStyleable(property)) refuse(`${where()}: expected a property that a sheet can set, found '${property}'.`);
}

/** Converts a value that holds no more references. One that fits none of the setting's types is refused. */
export function valuesOf(subject: string, setting: Setting, written: unknown): Values {
	const { property, types, place } = setting;
	const values = new Map<string, unknown>();
	if (property === TRANSITION) {
		const transition = readTransition(written);
		const names = transition?.properties;
		for (const name of names ?? []) assertStyleable(() => `${subject}: ${place()}`, name);
		if (transition) values.set(TRANSITION, { ...transition, properties: names?.map(canonicalName) });
	} else {
		for (const typeName of types) values.set(typeName, readValue(property, typeName, written));
	}
	if (!values.isEmpty()) return values;

	const expectation = property === TRANSITION ? TRANSITION_FORMS : types.map(expectationOf).join("; or ");
	refuse(`${subject}: ${place()}: ${property} is ${describeWritten(written)}; expected ${expectation}.`);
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

function typesIn(classes: ReadonlySet<string>, property: string): string[] {
	const types = new Set<string>();
	for (const [className, typeName] of typesOfProperty(property)) if (classes.has(className)) types.add(typeName);
	return [...types].sort();
}

function settingOf(subject: string, rule: StyleRule, classes: ReadonlySet<string>, declaration: Declaration): Setting {
	const where = () => `${subject}: ${declaration.place()}`;
	const property = canonicalName(declaration.property);
	if (property !== TRANSITION) assertStyleable(where, property);
	const types = property === TRANSITION ? [] : typesIn(classes, property);
	if (property !== TRANSITION && types.isEmpty())
		refuse(`${where()}: expected a property of ${rule.name}, found '${declaration.property}'.`);

	let isLive = false;
	const [copied, written] = pcall(substitute, declaration.written, (reference) => {
		isLive = true;
		return reference;
	});
	if (!copied) refuse(`${where()}: ${messageOf(written)}`);
	const setting = { property, written, place: declaration.place, ruleName: rule.name, types };
	return isLive ? setting : { ...setting, values: valuesOf(subject, setting, written) };
}

/** Checks a rule's classes, properties and values, so that a mistake is found before anything is styled. */
export function settingsOf(subject: string, rule: StyleRule): Setting[] {
	for (const chain of rule.selectors) {
		for (const { classes } of chain) {
			const stranger = classes.find((className) => classesThatAre(className).isEmpty());
			if (stranger !== undefined)
				refuse(`${subject}: ${rule.place()}: expected a UI class, found '${stranger}'.`);
		}
	}

	const selectable = selectableClasses(rule);
	const settings: Setting[] = [];
	for (const declaration of rule.declarations) {
		// The engine wraps scaled text by itself. As a style of its own, that is undone with the rest.
		if (declaration.property === "TextScaled" && declaration.written === true)
			settings.push(settingOf(subject, rule, selectable, { ...declaration, property: "TextWrapped" }));
		settings.push(settingOf(subject, rule, selectable, declaration));
	}
	return settings;
}
