import { AnyComponent } from "@rbxts/matter";
import { isDestroyed } from "../../bindings/instances";
import { isSame } from "../../core/equality";
import { Tree } from "../../core/tree";
import { PropertyStore } from "../properties/property-store";
import { SyncQueue } from "../runtime/sync-queue";
import { PropertyDiff } from "./property-diff";
import { MountedNode, NO_COMPONENTS, TreeBuilder } from "./tree-builder";

/** What a diff does to the nodes of a tree, once it is applied. */
export interface NodeActions {
	add(node: MountedNode, parent: MountedNode): void;
	drop(node: MountedNode, parent: MountedNode): void;
	/** Brings back a node that was playing its exit. */
	restore(node: MountedNode, parent: MountedNode): void;
	reorder(parent: MountedNode): void;
	setComponents(node: MountedNode, components: ReadonlyArray<AnyComponent>): void;
}

type Fields = ReadonlyMap<unknown, unknown>;

/** Whether a node that was built for one tree can be updated to another. */
export function isSameNode(a: Tree, b: Tree): boolean {
	return a.className === b.className && a.key === b.key && (a.key !== undefined || a.name === b.name);
}

function canBecome(node: MountedNode, tree: Tree): boolean {
	return isSameNode(node.tree, tree) && !isDestroyed(node.instance);
}

/** Siblings with the same identity are matched in order. A number stays a number, so that 1 and "1" are two keys. */
function identityOf({ key, className, name }: Tree): string | number {
	return typeIs(key, "number") ? key : key === undefined ? `${className} ${name}` : `key ${key}`;
}

/** The usual way for two nodes' properties to be equal, which is much quicker to find than `isSame`. */
function hasSameFields(a: unknown, b: unknown): boolean {
	if (!typeIs(a, "table") || !typeIs(b, "table")) return false;
	const [first, second] = [a as Fields, b as Fields];
	for (const [key, value] of first) if (second.get(key) !== value) return false;
	for (const [key] of second) if (!first.has(key)) return false;
	return true;
}

/**
 * Most nodes of a view that is made anew in each frame equal their last version. This finds that out far sooner than
 * checking and comparing them would, and gives the node the newer table.
 */
function adoptIfEqual(node: MountedNode, tree: Tree | false): boolean {
	if (!typeIs(tree, "table") || node.instance.Parent === undefined) return false;
	const [previous, fields] = [node.tree as unknown as Fields, tree as unknown as Fields];
	for (const [field, value] of fields) {
		const old = previous.get(field);
		if (value === old || field === "children") continue;
		if (!(field === "properties" && hasSameFields(value, old)) && !isSame(value, old)) return false;
	}
	for (const [field] of previous) if (!fields.has(field)) return false;

	if (tree.children !== node.tree.children) {
		if (!typeIs(tree.children, "table") || node.hasPaths) return false;
		let count = 0;
		for (const [index, child] of tree.children as unknown as Map<unknown, Tree | false>) {
			const match = node.children[count++] as MountedNode | undefined;
			if (index !== count || !match || (match.tree !== child && !adoptIfEqual(match, child))) return false;
		}
		if (count !== node.children.size()) return false;
	}
	node.tree = tree as Tree;
	return true;
}

function groupByIdentity(nodes: ReadonlyArray<MountedNode>): Map<string | number, MountedNode[]> {
	const groups = new Map<string | number, MountedNode[]>();
	for (const index of $range(nodes.size() - 1, 0, -1)) {
		const identity = identityOf(nodes[index].tree);
		const group = groups.get(identity);
		if (group) group.push(nodes[index]);
		else groups.set(identity, [nodes[index]]);
	}
	return groups;
}

/**
 * Compares a mounted tree with its next version. Comparing checks the new tree and builds its new nodes, but changes
 * nothing on screen, so a tree that is refused leaves the last good view whole.
 */
export class TreeDiff {
	private readonly changes: Array<() => void> = [];
	private readonly propertyDiff: PropertyDiff;
	private readonly planned = {
		trees: new Map<MountedNode, Tree>(),
		children: new Map<MountedNode, ReadonlyArray<MountedNode>>(),
	};

	constructor(
		private readonly builder: TreeBuilder,
		private readonly actions: NodeActions,
		properties: PropertyStore,
		private readonly syncQueue: SyncQueue,
	) {
		this.propertyDiff = new PropertyDiff(builder, properties, syncQueue, this.changes);
	}

	compare(node: MountedNode, tree: Tree): void {
		const previous = node.tree;
		if (tree === previous) return;
		this.builder.cursor.checkNode(tree);
		this.planned.trees.set(node, tree);

		if (tree.properties !== previous.properties || tree.name !== previous.name) this.propertyDiff.diff(node, tree);
		if (tree.tags !== previous.tags) this.compareTags(node.instance, previous.tags ?? [], tree.tags ?? []);
		if (tree.components !== previous.components) {
			const components = tree.components
				? this.builder.checkedComponents(tree.components, node.components)
				: NO_COMPONENTS;
			if (components !== node.components) this.changes.push(() => this.actions.setComponents(node, components));
		}
		if (tree.children !== previous.children) this.compareChildren(node, tree.children ?? []);
		if (node.hasPaths) this.propertyDiff.diffPaths(node, tree, this.planned);
	}

	apply(): void {
		for (const [node, tree] of this.planned.trees) node.tree = tree;
		for (const change of this.changes) change();
	}

	private compareTags(instance: Instance, before: ReadonlyArray<string>, after: ReadonlyArray<string>): void {
		if (isSame(before, after)) return;
		this.changes.push(() =>
			this.syncQueue.atSync(() => {
				for (const tag of before) if (!after.includes(tag)) instance.RemoveTag(tag);
				for (const tag of after) instance.AddTag(tag);
			}),
		);
	}

	/** Compares children for as long as each is where it was, and hands the rest to `compareMoved`. */
	private compareChildren(parent: MountedNode, trees: ReadonlyArray<Tree | false>): void {
		const { trail } = this.builder.cursor;
		const old = parent.children;
		let matched = 0;
		for (const index of $range(0, trees.size() - 1)) {
			const tree = trees[index];
			if (tree === false) continue;
			const node = old[matched] as MountedNode | undefined;
			if (!node || (node.tree !== tree && !adoptIfEqual(node, tree))) {
				if (!node || !typeIs(tree, "table") || !canBecome(node, tree))
					return this.compareMoved(parent, trees, index, matched);
				trail.push(index);
				this.compare(node, tree);
				trail.pop();
			}
			matched++;
		}
		if (matched < old.size()) this.compareMoved(parent, trees, trees.size(), matched);
	}

	/** Matches the trees from `firstIndex` on with the old children after the first `matched`, wherever those are. */
	private compareMoved(
		parent: MountedNode,
		trees: ReadonlyArray<Tree | false>,
		firstIndex: number,
		matched: number,
	): void {
		const { cursor } = this.builder;
		const old = parent.children;
		const children: MountedNode[] = old.move(0, matched - 1, 0, []);
		const unmatched = groupByIdentity([
			...old.move(matched, old.size() - 1, 0, []),
			...(parent.leaving ?? new Set<MountedNode>()),
		]);
		cursor.checkKeys(trees);

		for (const index of $range(firstIndex, trees.size() - 1)) {
			const tree = trees[index];
			if (tree === false) continue;
			cursor.trail.push(index);
			if (!typeIs(tree, "table")) cursor.checkNode(tree);
			const match = unmatched.get(identityOf(tree))?.pop();
			children.push(match && canBecome(match, tree) ? this.keep(match, tree, parent) : this.add(tree, parent));
			cursor.trail.pop();
		}
		this.planned.children.set(parent, children);
		this.changes.push(() => {
			const kept = new Set(children);
			parent.children = children;
			for (const child of old) if (!kept.has(child)) this.actions.drop(child, parent);
			this.actions.reorder(parent);
		});
	}

	private keep(node: MountedNode, tree: Tree, parent: MountedNode): MountedNode {
		if (parent.leaving?.has(node)) this.changes.push(() => this.actions.restore(node, parent));
		this.compare(node, tree);
		return node;
	}

	private add(tree: Tree, parent: MountedNode): MountedNode {
		this.builder.cursor.checkTree(tree);
		const node = this.builder.build(tree, undefined, parent.instance);
		this.changes.push(() => this.actions.add(node, parent));
		return node;
	}
}
