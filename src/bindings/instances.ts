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

/** The child of that name. None, or two, are refused; `subject` says who asked. */
export function uniqueChild(subject: string, parent: Instance, name: string): Instance {
	const children = parent.GetChildren().filter((child) => child.Name === name);
	if (children.isEmpty()) refuse(`${subject}: ${parent.GetFullName()} has no child named "${name}".`);
	if (children.size() > 1) {
		refuse(
			`${subject}: ${parent.GetFullName()} has ${children.size()} children named "${name}"; rename all but one.`,
		);
	}
	return children[0];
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
