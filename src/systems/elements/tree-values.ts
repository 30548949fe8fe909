import { ChildIndex, Members, propertyTypeOf, VIEW_PROPERTIES } from "../../bindings/instances";
import { typeOfValue, withAxes } from "../../core/animation/value-types";
import { refuseValue } from "../../core/data/value-problems";
import { MAX_WRITTEN_NUMBER } from "../../core/data/values";
import { isThemed, Themed } from "../../core/tree";
import { describe, messageOf, refuse } from "../../core/validate";
import { AxisRange, axisRangeOf, isPath, locate } from "../properties/paths";
import { Themes } from "../properties/themes";
import { convertValue, ThemeResolver } from "../properties/values";
import { TreeCursor } from "./tree-rules";

/** A value for a path in a tree's properties, and where it goes. */
export interface PathValue {
	readonly holder: Instance;
	readonly property: string;
	readonly range: AxisRange;
	readonly value: unknown;
}

/** Converts a value that a tree gives a property. Returns nothing if `property` is a path. */
export function treeValue(
	cursor: TreeCursor,
	instance: Instance,
	className: string,
	property: string,
	written: unknown,
	theme: ThemeResolver,
): unknown {
	const valueType = property === "Parent" ? undefined : propertyTypeOf(instance, className, property);
	const isTooLarge = typeIs(written, "number") && math.abs(written) > MAX_WRITTEN_NUMBER;
	if (valueType && !isTooLarge && valueType.accepts(written)) return written;
	if (isPath(property)) return undefined;

	if (valueType && isThemed(written)) {
		const [resolved, value] = pcall(resolveToken, theme, written);
		if (resolved && valueType.accepts(value)) return value;
	}
	const where = `${cursor.path()}.properties.${property}`;
	if (!valueType) refuse(`${where} is not a property that a tree can give a ${className}.`);
	if (isTooLarge) refuseValue(where, [valueType.name], written);
	return convertValue(where, property, valueType, written, theme);
}

function resolveToken(theme: ThemeResolver, token: Themed<unknown>): unknown {
	return theme.resolve(token);
}

/** Follows a path in a tree's properties, such as `Icon/Size.X.Offset`, and converts its value. */
export function pathValue(
	cursor: TreeCursor,
	instance: Instance,
	path: string,
	written: unknown,
	theme: ThemeResolver,
	children?: ChildIndex,
): PathValue {
	const where = `${cursor.path()}.properties["${path}"]`;
	const [found, property, members] = locate(where, instance, path, children);
	const holder = found as Instance;
	const whole = property === "Parent" ? undefined : propertyTypeOf(holder, holder.ClassName, property);
	if (!whole) refuse(`${where} is not a property that a tree can give a ${holder.ClassName}.`);
	const range = axisRangeOf(where, whole, members);
	return { holder, property, range, value: convertValue(where, property, range.valueType, written, theme) };
}

/** A property's value once a path has given all of it, or some of its axes. */
export function mergePath({ range, value }: PathValue, current: unknown): unknown {
	const whole = typeOfValue(current);
	return range.valueType.axisCount === whole.axisCount ? value : withAxes(whole, current, range.firstAxis, value);
}

/** A node's paths, shortest first, so that an axis comes after the whole that it is part of. */
export function pathsOf(properties: Members): string[] {
	const paths: string[] = [];
	for (const [name] of pairs(properties)) if (isPath(name)) paths.push(name);
	return paths.sort((a, b) => a.size() < b.size());
}

function write(instance: Instance, property: string, value: unknown): void {
	(instance as unknown as Members)[property] = value;
}

/** Writes a node's properties at once, except its paths. Returns whether it has any of those. */
export function assignProperties(
	cursor: TreeCursor,
	instance: Instance,
	className: string,
	properties: Members,
	themes: Themes,
): boolean {
	// A view writes other properties too, so the views go first and the others have the last word.
	for (const [view] of VIEW_PROPERTIES) {
		if (properties[view] !== undefined) assign(cursor, instance, className, view, properties[view], themes);
	}
	let hasPaths = false;
	for (const [property, written] of pairs(properties)) {
		if (!VIEW_PROPERTIES.has(property) && !assign(cursor, instance, className, property, written, themes))
			hasPaths = true;
	}
	return hasPaths;
}

/** Returns false, and does nothing, for a path. */
function assign(
	cursor: TreeCursor,
	instance: Instance,
	className: string,
	property: string,
	written: unknown,
	themes: Themes,
): boolean {
	const value = treeValue(cursor, instance, className, property, written, themes);
	if (value === undefined) return false;
	const [assigned, problem] = pcall(write, instance, property, value);
	if (!assigned)
		refuse(`${cursor.path()}.properties.${property} cannot be ${describe(value)}: ${messageOf(problem)}`);
	if (isThemed(written)) themes.follow(instance, property, written);
	return true;
}

/** Writes a node's paths at once. Its children must be there. */
export function assignPaths(cursor: TreeCursor, instance: Instance, properties: Members, themes: Themes): void {
	for (const path of pathsOf(properties)) {
		const written = properties[path];
		const target = pathValue(cursor, instance, path, written, themes);
		const { holder, property } = target;
		write(holder, property, mergePath(target, (holder as unknown as Members)[property]));
		if (isThemed(written) && path.sub(-property.size()) === property) themes.follow(holder, property, written);
	}
}
