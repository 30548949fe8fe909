import { createInstance, Members } from "../../bindings/instances";
import { isUiClass, writableTypeOf } from "../../bindings/ui-classes";
import { parseJson } from "../../core/data/parse-json";
import { describeWritten, expectationOf, readValue } from "../../core/data/values";
import * as is from "../../core/rules";
import { isThemed, MAX_TREE_DEPTH, MAX_TREE_SIZE, Themed, Tree } from "../../core/tree";
import { describe, messageOf, refuse, validate } from "../../core/validate";

/** A property that a tree tied to the theme. */
export interface ThemeUse {
	readonly instance: Instance;
	readonly property: string;
	readonly token: Themed<unknown>;
}

/** An Instance whose node carries components, and the path to them. */
export interface ComponentNode {
	readonly path: string;
	readonly instance: Instance;
	readonly components: object;
}

export interface BuiltTree {
	readonly root: Instance;
	readonly themeUses: ReadonlyArray<ThemeUse>;
	readonly componentNodes: ReadonlyArray<ComponentNode>;
}

export type ThemeResolver = (token: Themed<unknown>) => unknown;

/** Writing one of these changes other properties too, so they go first and the others have the last word. */
const SHORTHANDS = ["CornerRadius", "Font", "IgnoreGuiInset", "TextScaled"];

export const tagsRule = is.listOf(is.satisfying("a name", (tag) => typeIs(tag, "string") && tag !== ""));

const nodeRule = is.shape({
	className: is.required(
		is.satisfying(
			"a GUI class, a layout, a constraint, a modifier or Folder",
			(className) => typeIs(className, "string") && isUiClass(className),
		),
	),
	name: is.text,
	parent: () => ({ path: "", complaint: "is given; only the root of ui.tree.create can name its parent" }),
	properties: is.mapOf(is.anything),
	tags: tagsRule,
	components: is.ofType("table", "a list of components, or their fields by name"),
	children: is.listOf(is.anything, MAX_TREE_SIZE),
});

/** JavaScript writes NaN and infinity as null, which among properties and goals would pass for a 0 or a default. */
const VALUE_FIELDS = ["properties", "to"];

/** Data as it is, or read from JSON text. */
export function fromJson<T extends object>(subject: string, data: T | string): T {
	const value = typeIs(data, "string") ? parseJson(subject, data, VALUE_FIELDS) : data;
	validate(subject, value, is.ofType("table", "a table, or JSON text of one"));
	return value as T;
}

/** Refuses a tree of the wrong shape or past a limit, before anything is made. */
function checkShape(subject: string, tree: Tree): void {
	let size = 0;
	function check(path: string, node: Tree, depth: number): void {
		if (depth > MAX_TREE_DEPTH) refuse(`${subject} is more than ${MAX_TREE_DEPTH} levels deep.`);
		if (++size > MAX_TREE_SIZE) refuse(`${subject} has more than ${MAX_TREE_SIZE} Instances.`);
		validate(path, node, nodeRule);
		node.children?.forEach((child, index) => check(`${path}.children[${index}]`, child, depth + 1));
	}
	check(subject, tree, 1);
}

/** A written value, converted by the type of the Instance's property. `path` names it in a refusal. */
export function valueFor(path: string, instance: Instance, property: string, written: unknown): unknown {
	const typeName = writableTypeOf(instance, property);
	if (typeName === undefined) refuse(`${path} is not a property that a tree can give a ${instance.ClassName}.`);
	const value = readValue(property, typeName, written);
	if (value === undefined) refuse(`${path} is ${describeWritten(written)}; expected ${expectationOf(typeName)}.`);
	return value;
}

function assign(path: string, instance: Instance, property: string, written: unknown, resolve: ThemeResolver): void {
	const [resolved, plain] = pcall(() => (isThemed(written) ? resolve(written) : written));
	if (!resolved) refuse(`${path}: ${messageOf(plain)}`);
	const value = valueFor(path, instance, property, plain);
	const [assigned, problem] = pcall(() => ((instance as unknown as Members)[property] = value));
	if (!assigned) refuse(`${path} cannot be ${describe(value)}: ${messageOf(problem)}`);
}

/** Writes a node's properties, and stops at the first that is refused. */
export function assignAll(path: string, instance: Instance, properties: Members, resolve: ThemeResolver): void {
	const names = SHORTHANDS.filter((property) => properties[property] !== undefined);
	for (const [property] of pairs(properties)) if (!SHORTHANDS.includes(property)) names.push(property);
	for (const property of names)
		assign(`${path}.properties.${property}`, instance, property, properties[property], resolve);
}

/** Builds a tree, unparented. A bad one is refused with the path to its mistake, and leaves nothing behind. */
export function buildTree(subject: string, source: Tree | string, resolve: ThemeResolver): BuiltTree {
	const tree = fromJson(subject, source);
	checkShape(subject, tree);

	const themeUses: ThemeUse[] = [];
	const componentNodes: ComponentNode[] = [];
	let root: Instance | undefined;

	function build(path: string, node: Tree, parent: Instance | undefined): void {
		const [exists, instance] = pcall(() => createInstance(node.className) as Instance);
		if (!exists) refuse(`${path}.className is "${node.className}", which this version of Roblox cannot create.`);
		root ??= instance;
		instance.Parent = parent;

		const properties = (node.properties ?? {}) as Members;
		assignAll(path, instance, properties, resolve);
		for (const [property, token] of pairs(properties))
			if (isThemed(token)) themeUses.push({ instance, property, token });
		if (node.name !== undefined) instance.Name = node.name;
		for (const tag of node.tags ?? []) instance.AddTag(tag);
		if (node.components) componentNodes.push({ path: `${path}.components`, instance, components: node.components });
		node.children?.forEach((child, index) => build(`${path}.children[${index}]`, child, instance));
	}

	const [built, problem] = pcall(build, subject, tree, undefined);
	if (!built) {
		root?.Destroy();
		error(problem, 0);
	}
	return { root: root!, themeUses, componentNodes };
}
