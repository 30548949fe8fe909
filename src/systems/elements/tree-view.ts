import { ChildIndex, Members } from "../../bindings/instances";
import { Tree } from "../../core/tree";
import { MountedNode } from "./tree-builder";

/** What a diff is about to make of the nodes that it has looked into. */
export interface PlannedChanges {
	readonly trees: ReadonlyMap<MountedNode, Tree>;
	readonly children: ReadonlyMap<MountedNode, ReadonlyArray<MountedNode>>;
}

/**
 * The Instances below a node as its tree has them. Paths are followed through this, because the Instances themselves
 * get their parents and names only at sync, and those that the tree has dropped may still be playing their exits.
 */
export class TreeView {
	readonly index: ChildIndex;
	private readonly nodes = new Map<Instance, MountedNode>();

	constructor(
		root: MountedNode,
		private readonly planned?: PlannedChanges,
	) {
		this.nodes.set(root.instance, root);
		this.index = new ChildIndex({
			childrenOf: (parent) => {
				const node = this.nodes.get(parent)!;
				const children = planned?.children.get(node) ?? node.children;
				for (const child of children) this.nodes.set(child.instance, child);
				return children.map(({ instance }) => instance);
			},
			nameOf: (child) => {
				const { name, properties, className } = this.treeOf(child);
				return name ?? ((properties as Members | undefined)?.Name as string | undefined) ?? className;
			},
		});
	}

	/** The node of the root, or of an Instance that a path has led to. */
	nodeOf(instance: Instance): MountedNode {
		return this.nodes.get(instance)!;
	}

	treeOf(instance: Instance): Tree {
		const node = this.nodeOf(instance);
		return this.planned?.trees.get(node) ?? node.tree;
	}
}
