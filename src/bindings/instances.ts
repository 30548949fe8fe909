import { typeNamed, typeOfProperty, ValueType } from "../core/animation/value-types";
import { refuse } from "../core/validate";

/** An Instance or a plain table, seen as properties by name. */
export type Members = Record<string, unknown>;

const READ_ONLY = new ReadonlySet([
	"AbsoluteCanvasSize",
	"AbsoluteCellCount",
	"AbsoluteCellSize",
	"AbsoluteContentSize",
	"AbsolutePosition",
	"AbsoluteRotation",
	"AbsoluteSize",
	"AbsoluteWindowSize",
	"ClassName",
	"ContentText",
	"GuiState",
	"IsLoaded",
	"LocalizedText",
	"TextBounds",
	"TextFits",
]);

function read(object: Members, name: string): unknown {
	return object[name];
}

/** Whether an Instance has a property of that name, as opposed to a child, a method or an event, and its value. */
export function readProperty(instance: Instance, name: string): LuaTuple<[boolean, unknown]> {
	const [exists, value] = pcall(read, instance as unknown as Members, name);
	if (!exists || typeIs(value, "function") || typeIs(value, "RBXScriptSignal")) return $tuple(false, undefined);
	const isChild = typeIs(value, "Instance") && value.Parent === instance && value.Name === name;
	return $tuple(!isChild, value);
}

export function isReadOnly(property: string): boolean {
	return READ_ONLY.has(property);
}

/** The tree of Instances as some reader should see it, which may be ahead of the engine's. */
export interface InstanceView {
	readonly childrenOf: (parent: Instance) => ReadonlyArray<Instance>;
	readonly nameOf: (child: Instance) => string;
}

const ENGINE_VIEW: InstanceView = { childrenOf: (parent) => parent.GetChildren(), nameOf: (child) => child.Name };

/** Finds children by name. It lists a parent's children once, so many look-ups among siblings take linear time. */
export class ChildIndex {
	private readonly parents = new Map<Instance, Map<string, Instance[]>>();

	constructor(private readonly view = ENGINE_VIEW) {}

	has(parent: Instance, name: string): boolean {
		return (this.parents.get(parent) ?? this.list(parent)).has(name);
	}

	/** The child of that name. None, or two, are refused in the name of `subject`. */
	unique(subject: string, parent: Instance, name: string): Instance {
		const children = (this.parents.get(parent) ?? this.list(parent)).get(name);
		if (!children) refuse(`${subject}: ${parent.GetFullName()} has no child named "${name}".`);
		if (children.size() > 1)
			refuse(
				`${subject}: ${parent.GetFullName()} has ${children.size()} children named "${name}"; rename all but one.`,
			);
		return children[0];
	}

	private list(parent: Instance): Map<string, Instance[]> {
		const byName = new Map<string, Instance[]>();
		for (const child of this.view.childrenOf(parent)) {
			const name = this.view.nameOf(child);
			const namesakes = byName.get(name);
			if (namesakes) namesakes.push(child);
			else byName.set(name, [child]);
		}
		this.parents.set(parent, byName);
		return byName;
	}
}

/** `ChildIndex.unique` for a single look-up. */
export function uniqueChild(subject: string, parent: Instance, name: string): Instance {
	return new ChildIndex().unique(subject, parent, name);
}

/** The engine has no call for this. It refuses to make an Instance its own parent, and says so if it is locked. */
export function isDestroyed(instance: Instance): boolean {
	if (instance.Parent !== undefined || instance === game) return false;
	const [, problem] = pcall(() => (instance.Parent = instance));
	return tostring(problem).find("is locked", 1, true)[0] !== undefined;
}

/** Whether nothing between an Instance and the top of its tree hides it, and it is under an enabled GUI. */
export function isShown(instance: Instance): boolean {
	for (let current: Instance | undefined = instance; current; current = current.Parent) {
		if (current.IsA("GuiObject") && !current.Visible) return false;
		if (current.IsA("LayerCollector")) return current.Enabled && current.Parent !== undefined;
	}
	return !instance.IsA("GuiBase2d") && !instance.IsA("UIBase") && instance.Parent !== undefined;
}

export function createInstance<C extends keyof CreatableInstances>(className: C): CreatableInstances[C] {
	return new Instance(className);
}

/** Returns nothing for an Instance that is not Archivable. */
export function cloneInstance<T extends Instance>(instance: T): T | undefined {
	return instance.Clone();
}

/** Properties that are views of others: writing one writes those, and reading it does not show all that they hold. */
export const VIEW_PROPERTIES: ReadonlyMap<string, ReadonlyArray<string>> = new Map([
	["CornerRadius", ["TopLeftRadius", "TopRightRadius", "BottomLeftRadius", "BottomRightRadius"]],
	["Font", ["FontFace"]],
	["IgnoreGuiInset", ["ScreenInsets"]],
	["TextScaled", ["TextScaled", "TextWrapped"]],
]);

const propertyTypes = new Map<string, Map<string, ValueType>>();

/** The type of a writable property, if the Instance has it. A class always gives the same answer, so it is kept. */
export function propertyTypeOf(instance: Instance, className: string, property: string): ValueType | undefined {
	const known = propertyTypes.get(className)?.get(property);
	if (known) return known;

	const [exists, value] = readProperty(instance, property);
	if (!exists || isReadOnly(property)) return undefined;
	const valueType = typeIs(value, "Instance") ? typeNamed("nil") : typeOfProperty(property, value);
	propertyTypes.set(
		className,
		(propertyTypes.get(className) ?? new Map<string, ValueType>()).set(property, valueType),
	);
	return valueType;
}

/** The values that some properties have on a new Instance of a class, once `prepare` has had it. */
export function valuesOnNew(
	className: string,
	properties: ReadonlyArray<string>,
	prepare?: (instance: Instance) => void,
): Members {
	const sample = new Instance(className as "Frame");
	prepare?.(sample);
	const values: Members = {};
	for (const property of properties) values[property] = readProperty(sample, property)[1];
	sample.Destroy();
	return values;
}
