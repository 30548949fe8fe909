import { AnyComponent, AnyEntity } from "@rbxts/matter";
import { createInstance, Members } from "../../bindings/instances";
import { ComponentTable } from "../../bindings/matter/storage";
import { isSame } from "../../core/equality";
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

/** Builds the Instances of checked trees, unparented. Their components are listed, and not yet on any entity. */
export class TreeBuilder {
	/** The roots that have been built, which must be destroyed if a later part of the same call is refused. */
	readonly roots: Instance[] = [];

	constructor(
		readonly cursor: TreeCursor,
		readonly themes: Themes,
		private readonly entities: Entities,
	) {}

	/** `holder` is the parent that a child which is built unparented will have. */
	build(tree: Tree, parent?: Instance, holder = parent): MountedNode {
		const { cursor, themes } = this;
		const { className, name, tags } = tree;
		if (className === "Camera" && !holder?.IsA("ViewportFrame"))
			refuse(`${cursor.path()} is a Camera; a tree may hold one only as the child of a ViewportFrame.`);
		const [exists, instance] = pcall(createInstance as (className: string) => Instance, className);
		if (!exists)
			refuse(`${cursor.path()}.className is "${className}", which this version of Roblox cannot create.`);
		if (parent) instance.Parent = parent;
		else this.roots.push(instance);
		if (className === "Camera" && parent) (parent as ViewportFrame).CurrentCamera = instance as Camera;

		const properties = tree.properties as Members | undefined;
		const hasPaths = properties !== undefined && assignProperties(cursor, instance, className, properties, themes);
		if (name !== undefined) instance.Name = name;
		if (tags) for (const tag of tags) instance.AddTag(tag);

		const components = tree.components ? this.checkedComponents(tree.components) : NO_COMPONENTS;
		const children = tree.children ? this.buildChildren(tree.children, instance) : NO_NODES;
		if (hasPaths) assignPaths(cursor, instance, properties, themes);
		return { tree, instance, children, components, hasPaths };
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
