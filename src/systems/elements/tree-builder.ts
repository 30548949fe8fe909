import { AnyComponent, AnyEntity } from "@rbxts/matter";
import { cloneInstance, createInstance, Members } from "../../bindings/instances";
import { ComponentTable } from "../../bindings/matter/storage";
import { isSame } from "../../core/equality";
import { presize } from "../../core/presize";
import { Tree } from "../../core/tree";
import { refuse } from "../../core/validate";
import { Themes } from "../properties/themes";
import { Entities } from "../runtime/entities";
import { componentsOf } from "./node-components";
import { TreeCursor } from "./tree-rules";
import { assignPaths, assignProperties } from "./tree-values";

/** A node of a tree together with the Instance that was built for it. */
export interface MountedNode {
	tree: Tree;
	readonly instance: Instance;
	children: ReadonlyArray<MountedNode>;
	components: ReadonlyArray<AnyComponent>;
	/** True if its properties have had paths, which must be applied again after any change below it. */
	hasPaths: boolean;
	/** The entity that carries its components. A root's is its Element's. */
	entity?: AnyEntity;
	/** For a root: the table of its entity's components, which `world.replace` exchanges for another. */
	componentTable?: ComponentTable;
	/** Children that the tree has dropped, and that are still playing their exits. */
	leaving?: Set<MountedNode>;
}

const NO_NODES: ReadonlyArray<MountedNode> = [];
export const NO_COMPONENTS: ReadonlyArray<AnyComponent> = [];

/**
 * The first node with a name, at or below `node`. Unlike `FindFirstChild`, it finds those that sync has yet to parent.
 */
export function findNode(node: MountedNode, name: string): MountedNode | undefined {
	if (node.tree.name === name) return node;
	for (const child of node.children) {
		const found = findNode(child, name);
		if (found) return found;
	}
}

/** A copy is made of what the engine saves. It does not save these, and leaves out what is not Archivable. */
const UNSAVED_PROPERTIES = ["Archivable", "CurrentCamera", "CursorPosition", "DistanceStep", "SelectionStart"];

/** Whether a copy would have all that a node sets. A Camera sets its parent's CurrentCamera. */
function isSavedWhole(className: string, properties: Members | undefined): boolean {
	if (properties) for (const property of UNSAVED_PROPERTIES) if (properties[property] !== undefined) return false;
	return className !== "Camera";
}

/**
 * The nodes that have been built since the game's code last ran, by their trees. Neither can have changed meanwhile, so
 * another node for one of those trees is a copy, which the engine makes far sooner than a script can.
 */
export type BuiltNodes = Map<Tree, MountedNode>;

/** Builds the Instances of checked trees, unparented. Their components are listed, and not yet on any entity. */
export class TreeBuilder {
	/** The roots that have been built, which must be destroyed if a later part of the same call is refused. */
	readonly roots: Instance[] = [];
	/** Counts the nodes that keep their ancestors from being copied. */
	private uncopyable = 0;

	constructor(
		readonly cursor: TreeCursor,
		readonly themes: Themes,
		private readonly entities: Entities,
		readonly built: BuiltNodes,
	) {}

	/** `holder` is the parent that a child which is built unparented will have. */
	build(tree: Tree, parent?: Instance, holder = parent): MountedNode {
		const { cursor, themes } = this;
		const { className, name, tags } = tree;
		if (className === "Camera" && !holder?.IsA("ViewportFrame"))
			refuse(`${cursor.path()} is a Camera; a tree may hold one only as the child of a ViewportFrame.`);
		const model = this.built.get(tree);
		if (model) {
			const copy = this.copyOf(model, cloneInstance(model.instance)!);
			this.place(copy.instance, parent);
			return copy;
		}

		const [exists, instance] = pcall(createInstance as (className: string) => Instance, className);
		if (!exists)
			refuse(`${cursor.path()}.className is "${className}", which this version of Roblox cannot create.`);
		this.place(instance, parent);
		if (className === "Camera" && parent) (parent as ViewportFrame).CurrentCamera = instance as Camera;

		const uncopyableBefore = this.uncopyable;
		const properties = tree.properties as Members | undefined;
		const hasPaths = properties !== undefined && assignProperties(cursor, instance, className, properties, themes);
		if (name !== undefined) instance.Name = name;
		if (tags) for (const tag of tags) instance.AddTag(tag);

		const components = tree.components ? this.checkedComponents(tree.components) : NO_COMPONENTS;
		const children = tree.children ? this.buildChildren(tree.children, instance) : NO_NODES;
		if (hasPaths) assignPaths(cursor, instance, properties, themes);

		const node = { tree, instance, children, components, hasPaths };
		if (hasPaths || !isSavedWhole(className, properties)) this.uncopyable++;
		// Paths have changed the nodes below this one.
		if (hasPaths) this.built.clear();
		else if (this.uncopyable === uncopyableBefore) this.built.set(tree, node);
		return node;
	}

	/** Refuses a component that breaks its rule. Those that equal one of `known` have been checked before. */
	checkedComponents(written: object, known = NO_COMPONENTS): ReadonlyArray<AnyComponent> {
		const components = componentsOf(this.cursor, written);
		if (isSame(components, known)) return known;
		for (const component of components) {
			const problem = this.entities.problemWith(component);
			if (problem) refuse(`${this.cursor.path()}.components${problem.path} ${problem.complaint}.`);
		}
		return components;
	}

	private place(instance: Instance, parent: Instance | undefined): void {
		if (parent) instance.Parent = parent;
		else this.roots.push(instance);
	}

	/** The node of `instance`, which is a copy of the model's Instance. */
	private copyOf(model: MountedNode, instance: Instance): MountedNode {
		this.themes.followAs(instance, model.instance);
		let children = NO_NODES;
		if (!model.children.isEmpty()) {
			const instances = instance.GetChildren();
			children = model.children.map((child, index) => this.copyOf(child, instances[index]));
		}
		return { tree: model.tree, instance, children, components: model.components, hasPaths: false };
	}

	private buildChildren(trees: ReadonlyArray<Tree | false>, parent: Instance): MountedNode[] {
		const { trail } = this.cursor;
		const children: MountedNode[] = [];
		for (const index of $range(0, trees.size() - 1)) {
			const tree = trees[index];
			if (tree === false) continue;
			trail.push(index);
			children.push(this.build(tree, parent));
			trail.pop();
		}
		return children;
	}
}

presize(TreeBuilder, 6);
