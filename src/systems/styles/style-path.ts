import { typesOfProperty } from "../../bindings/ui-classes";
import { typeNamed } from "../../core/animation/value-types";
import { refuse } from "../../core/validate";

/** A declaration's path, in its parts. `Icon/Size.X` has the child Icon, the property Size and the member X. */
export interface StylePath {
	readonly children: ReadonlyArray<string>;
	readonly property: string;
	readonly members: ReadonlyArray<string>;
}

const MAX_CHILDREN = 32;

/** `Font` and `FontFace` are two views of one font. Styles use `FontFace`, which can hold every font. */
export function canonicalName(property: string): string {
	return property === "Font" ? "FontFace" : property;
}

/** Refuses a name that no rule could set. `where` begins the message. */
export function assertStyleable(where: () => string, property: string): void {
	if (property === "Name" || typesOfProperty(property).isEmpty())
		refuse(`${where()}: expected a property that a sheet can set, found '${property}'.`);
}

function hasAxes(property: string): boolean {
	for (const [, typeName] of typesOfProperty(property)) if (typeNamed(typeName).members) return true;
	return false;
}

/**
 * Splits a path as a clip would. A sheet is checked before it meets any Instance, so a name before a dot is taken for a
 * property if some UI class has such a property with axes, and otherwise for a child, as in `Label.TextSize`.
 */
export function parseStylePath(where: () => string, path: string): StylePath {
	if (`/${path}/`.match("[/.][/.]")[0] !== undefined) refuse(`${where()}: the path '${path}' has an empty step.`);
	const children = path.split("/");
	const members = children.pop()!.split(".");
	if (children.size() + members.size() > MAX_CHILDREN)
		refuse(`${where()}: a path has more than ${MAX_CHILDREN} steps.`);
	while (members.size() > 1 && !hasAxes(members[0])) children.push(members.shift()!);

	const property = canonicalName(members.shift()!);
	assertStyleable(where, property);
	return { children, property, members };
}

/** A path without its axes, which is how a transition names what it eases. */
export function propertyPathOf({ children, property }: StylePath): string {
	return [...children, property].join("/");
}
