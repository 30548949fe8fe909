import { Members, readProperty, uniqueChild } from "../../bindings/instances";
import { maskOf } from "../../core/animation/layer";
import { ValueType } from "../../core/animation/value-types";
import { listKeys, refuse } from "../../core/validate";
import { PropertyStore } from "../properties/property-store";
import { Slot } from "../properties/slot";

/** Where a path leads: some of the axes of a property. */
export interface PropertyPath {
	readonly slot: Slot;
	readonly valueType: ValueType;
	readonly firstAxis: number;
	readonly mask: number;
}

function childOf(where: string, holder: object, name: string): object {
	if (typeIs(holder, "Instance")) return uniqueChild(where, holder, name);
	const child = (holder as Members)[name];
	if (!typeIs(child, "table") && !typeIs(child, "Instance"))
		refuse(`${where}: the table has no table named "${name}".`);
	return child;
}

/** In `Label.TextTransparency` the first name is a child's, and in `Size.X` a property's. */
function namesChild(holder: object, name: string): boolean {
	if (typeIs(holder, "Instance")) return !readProperty(holder, name)[0] && holder.FindFirstChild(name) !== undefined;
	const field = (holder as Members)[name];
	return typeIs(field, "table") || typeIs(field, "Instance");
}

/** Follows a path such as `Panel/Icon/Size.X.Scale`, to a place that takes values of `valueType`. */
export function resolvePath(
	subject: string,
	properties: PropertyStore,
	root: object,
	path: string,
	valueType: ValueType,
): PropertyPath {
	const where = `${subject}: "${path}"`;
	const isPlainName = path.find("[/.]")[0] === undefined;
	const place = isPlainName ? wholeOf(properties.slot(where, root, path)) : follow(where, properties, root, path);
	if (place.valueType.name !== valueType.name) {
		refuse(`${where} takes a ${place.valueType.name}, and was given a ${valueType.name}.`);
	}
	return place;
}

function wholeOf(slot: Slot): PropertyPath {
	return { slot, valueType: slot.valueType, firstAxis: 0, mask: maskOf(0, slot.valueType.axisCount) };
}

function follow(where: string, properties: PropertyStore, root: object, path: string): PropertyPath {
	const steps = path.split("/");
	const names = steps.pop()!.split(".");

	let holder = root;
	for (const step of steps) holder = childOf(where, holder, step);
	while (names.size() > 1 && namesChild(holder, names[0])) holder = childOf(where, holder, names.shift()!);

	const slot = properties.slot(where, holder, names.shift()!);
	let [firstAxis, found] = [0, slot.valueType];
	for (const name of names) {
		const member = found.members?.[name];
		if (!member) {
			refuse(
				`${where}: a ${found.name} has no axis "${name}"; it has ${found.members ? listKeys(found.members) : "none"}.`,
			);
		}
		[firstAxis, found] = [firstAxis + member[0], member[1]];
	}

	if (holder !== root) properties.noteReach(root, slot);
	return { slot, valueType: found, firstAxis, mask: maskOf(firstAxis, found.axisCount) };
}

const MOVEMENT = new ReadonlySet(["AnchorPoint", "CanvasPosition", "Offset", "Position", "Rotation", "Scale", "Size"]);

/** Whether a player who asked for reduced motion should not see this property change gradually. */
export function isMovement(slot: Slot): boolean {
	return MOVEMENT.has(slot.key) && typeIs(slot.object, "Instance");
}
