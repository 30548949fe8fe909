import { ChildIndex, Members, readProperty } from "../../bindings/instances";
import { maskOf } from "../../core/animation/layer";
import { typeOfValue, ValueType } from "../../core/animation/value-types";
import { listKeys, refuse } from "../../core/validate";
import { PropertyStore } from "./property-store";
import { Slot } from "./slot";

/** Some of the axes of a property, or all of it. */
export interface AxisRange {
	readonly valueType: ValueType;
	readonly firstAxis: number;
	readonly mask: number;
}

/** Where a path such as `Icon/Size.X` leads. */
export interface PropertyPath extends AxisRange {
	readonly slot: Slot;
}

/** Whether a name is a path, as opposed to a plain property's name. */
export function isPath(name: string): boolean {
	return name.find("[/.]")[0] !== undefined;
}

function childOf(where: string, holder: object, name: string, children: ChildIndex): object {
	if (typeIs(holder, "Instance")) return children.unique(where, holder, name);
	const child = (holder as Members)[name];
	if (!typeIs(child, "table") && !typeIs(child, "Instance"))
		refuse(`${where}: the table has no table named "${name}".`);
	return child;
}

/**
 * In `Label.TextTransparency` the first name is a child's, and in `Size.X` it is a property's. A name that is both, as
 * in `Text.TextSize` on a button, means the property only if that has the axis that follows.
 */
function namesChild(holder: object, name: string, following: string, children: ChildIndex): boolean {
	if (typeIs(holder, "Instance")) {
		const [isProperty, value] = readProperty(holder, name);
		if (isProperty && typeOfValue(value).members?.[following] !== undefined) return false;
		return children.has(holder, name);
	}
	const field = (holder as Members)[name];
	return typeIs(field, "table") || typeIs(field, "Instance");
}

/** Follows a path through children. Returns the object that has the property, its name, and the names of its axes. */
export function locate(
	where: string,
	root: object,
	path: string,
	children = new ChildIndex(),
): LuaTuple<[holder: object, property: string, members: string[]]> {
	const steps = path.split("/");
	const names = steps.pop()!.split(".");
	let holder = root;
	for (const step of steps) holder = childOf(where, holder, step, children);
	while (names.size() > 1 && namesChild(holder, names[0], names[1], children))
		holder = childOf(where, holder, names.shift()!, children);
	const property = names.shift()!;
	return $tuple(holder, property, names);
}

/** The axes that member names such as `X`, `Offset` pick from a type. */
export function axisRangeOf(where: string, whole: ValueType, members: ReadonlyArray<string>): AxisRange {
	let [firstAxis, valueType] = [0, whole];
	for (const name of members) {
		const member = valueType.members?.[name];
		if (!member)
			refuse(
				`${where}: a ${valueType.name} has no axis "${name}"; it has ${valueType.members ? listKeys(valueType.members) : "none"}.`,
			);
		[firstAxis, valueType] = [firstAxis + member[0], member[1]];
	}
	return { valueType, firstAxis, mask: maskOf(firstAxis, valueType.axisCount) };
}

/** Resolves a property's name, or a path such as `Panel/Icon/Size.X.Scale`. Pass `children` when there are many. */
export function resolvePath(
	subject: string,
	properties: PropertyStore,
	root: object,
	path: string,
	children?: ChildIndex,
): PropertyPath {
	const known = properties.instances.get(root as Instance)?.get(path);
	if (known?.object) return wholeOf(known);

	const where = `${subject}: "${path}"`;
	if (!isPath(path)) return wholeOf(properties.slot(where, root, path));
	const [holder, property, members] = locate(where, root, path, children ?? properties.childIndex());
	const slot = properties.slot(where, holder, property);
	const range = axisRangeOf(where, slot.valueType, members);
	if (holder !== root) properties.noteReach(root, slot);
	return { ...range, slot };
}

function wholeOf(slot: Slot): PropertyPath {
	return { slot, valueType: slot.valueType, firstAxis: 0, mask: maskOf(0, slot.valueType.axisCount) };
}

const MOVEMENT = new ReadonlySet([
	"AnchorPoint",
	"CanvasPosition",
	"CFrame",
	"Offset",
	"Position",
	"Rotation",
	"Scale",
	"Size",
]);

/** Whether a player who asked for reduced motion should not see this property change gradually. */
export function isMovement(slot: Slot): boolean {
	return MOVEMENT.has(slot.key) && !slot.isField;
}
