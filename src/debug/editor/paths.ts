import { isReadOnly, Members, readProperty, uniqueChild } from "../../bindings/instances";
import { Animatable, animatableRule } from "../../core/animation/keys";
import { typeOfValue, ValueType } from "../../core/animation/value-types";
import { refuse } from "../../core/validate";
import { Blender } from "../../systems/properties/blender";
import { PropertyStore } from "../../systems/properties/property-store";
import { Runtime } from "../../systems/runtime/runtime";
import { SplitPath } from "./model/rows";

/** What the editor suggests. Any other property can be typed. */
const COMMON_PROPERTIES = [
	"Position Size Rotation AnchorPoint Visible ZIndex BackgroundColor3 BackgroundTransparency",
	"Text TextColor3 TextTransparency TextSize TextStrokeTransparency MaxVisibleGraphemes",
	"ImageColor3 ImageTransparency ImageRectOffset GroupColor3 GroupTransparency CanvasPosition",
	"Color Transparency Thickness Offset Scale CornerRadius AspectRatio Enabled",
	"Padding PaddingLeft PaddingRight PaddingTop PaddingBottom",
]
	.join(" ")
	.split(" ");

const MAX_SUGGESTED_CHILDREN = 50;

function addWithAxes(paths: string[], path: string, { members = {} }: ValueType): void {
	paths.push(path);
	const axes = [...(members as unknown as Map<string, [number, ValueType]>)].sort(([, a], [, b]) => a[0] < b[0]);
	for (const [name, [, member]] of axes) addWithAxes(paths, `${path}.${name}`, member);
}

/** The start of the paths that lead from a root to an Instance in it: "", or as in "Panel/Icon/". */
export function pathPrefix(root: Instance, instance: Instance): string {
	return instance === root ? "" : `${pathPrefix(root, instance.Parent!)}${instance.Name}/`;
}

/** The common properties of an Instance under a root, and those of its children, each followed by its axes. */
export function suggestPaths(root: Instance, parent: Instance): string[] {
	const paths: string[] = [];
	const children = parent.GetChildren().filter((_, index) => index < MAX_SUGGESTED_CHILDREN);
	for (const instance of [parent, ...children]) {
		for (const property of COMMON_PROPERTIES) {
			const [exists, value] = readProperty(instance, property);
			if (exists && !animatableRule(value))
				addWithAxes(paths, pathPrefix(root, instance) + property, typeOfValue(value));
		}
	}
	return paths;
}

/** Splits a path, and finds its object. In `Label.Text` the first name is a child's, which only the root can tell. */
export function splitPath(root: Instance | undefined, path: string): SplitPath & { readonly instance?: Instance } {
	const objectPath = path.split("/");
	const names = objectPath.pop()!.split(".");
	let instance = root;
	for (const name of objectPath) instance = instance?.FindFirstChild(name);
	while (instance && names.size() > 1 && !readProperty(instance, names[0])[0] && instance.FindFirstChild(names[0])) {
		instance = instance.FindFirstChild(names[0]);
		objectPath.push(names.shift()!);
	}
	return { objectPath, property: names.join("."), instance };
}

/** Whether a root has the object and the property that a path names. */
export function hasPath(root: Instance, path: string): boolean {
	const { instance, property } = splitPath(root, path);
	return instance !== undefined && readProperty(instance, property.split(".")[0])[0];
}

/** The part of a value that axis names such as ["X", "Offset"] lead to, if it has one. */
export function axisOf(value: unknown, names: ReadonlyArray<string>): unknown {
	let part = value;
	for (const name of names) {
		if (typeOfValue(part).members?.[name] === undefined) return undefined;
		part = (part as Members)[name];
	}
	return part;
}

/** What a property holds when no track drives it. */
function baseOf(runtime: Runtime, instance: Instance, property: string): unknown {
	const slot = runtime.use(PropertyStore).find(instance, property);
	if (!slot) return (instance as unknown as Members)[property];
	runtime.use(Blender).notice(slot);
	return slot.base;
}

/** What a path holds when no track drives it. One that cannot have a track is refused. */
export function baseAt(runtime: Runtime, root: Instance, path: string): Animatable {
	const { objectPath, instance, property } = splitPath(root, path);
	const axes = property.split(".");
	const name = axes.shift()!;
	const value = hasPath(root, path) ? axisOf(baseOf(runtime, instance!, name), axes) : undefined;
	if (value === undefined) {
		refuse(`${root.Name} has no "${path}"; type a path such as Rotation, Size.X.Offset or Icon/Visible.`);
	}
	if (isReadOnly(name)) refuse(`"${path}" is read-only.`);
	if (animatableRule(value)) refuse(`"${path}" is a ${typeOf(value)} that cannot be animated.`);
	// A game could not tell siblings of one name apart.
	objectPath.reduce((parent, child) => uniqueChild(`"${path}"`, parent, child), root);
	return value as Animatable;
}
