import { Members, valuesOnNew, VIEW_PROPERTIES } from "../../bindings/instances";
import { isSame } from "../../core/equality";
import { isThemed, Tree } from "../../core/tree";
import { isPath } from "../properties/paths";
import { PropertyStore } from "../properties/property-store";
import { Slot } from "../properties/slot";
import { SyncQueue } from "../runtime/sync-queue";
import { MountedNode, TreeBuilder } from "./tree-builder";
import { mergePath, pathsOf, PathValue, pathValue, treeValue } from "./tree-values";
import { PlannedChanges, TreeView } from "./tree-view";

const NO_PROPERTIES: Members = {};

/** The views and the properties that they are views of. Writing one of a group changes the others. */
const LINKED = new Set<string>();
for (const [view, viewed] of VIEW_PROPERTIES) for (const property of [view, ...viewed]) LINKED.add(property);

/** Works out the writes that take a node's properties from one tree to the next. A bad value is refused. */
export class PropertyDiff {
	constructor(
		private readonly builder: TreeBuilder,
		private readonly properties: PropertyStore,
		private readonly syncQueue: SyncQueue,
		/** Receives the changes, which are made only once the whole tree has been accepted. */
		private readonly changes: Array<() => void>,
	) {}

	/** Leaves paths to `diffPaths`, which runs once the children have been compared. */
	diff(node: MountedNode, tree: Tree): void {
		const { instance, tree: previous } = node;
		const { cursor, themes } = this.builder;
		const before = (previous.properties ?? NO_PROPERTIES) as Members;
		const after = (tree.properties ?? NO_PROPERTIES) as Members;
		let hasLinked = false;

		for (const [property, written] of pairs(after)) {
			const old = before[property];
			if (written === old || (typeIs(written, "table") && isSame(written, old))) continue;
			const value = treeValue(cursor, instance, tree.className, property, written, themes);
			if (value === undefined) node.hasPaths = true;
			else if (LINKED.has(property)) hasLinked = true;
			else if (property !== "Name" || tree.name === undefined) this.set(instance, property, value, written);
		}
		for (const [property] of pairs(before)) {
			if (after[property] !== undefined || isPath(property)) continue;
			if (LINKED.has(property)) hasLinked = true;
			else if (property !== "Name" || tree.name === undefined)
				this.set(instance, property, valuesOnNew(tree.className, [property])[property]);
		}

		if (hasLinked) this.diffLinked(instance, tree.className, before, after);
		if (tree.name !== previous.name) this.set(instance, "Name", tree.name ?? after.Name ?? tree.className);
	}

	/** Puts back what the old paths changed, and applies the new ones over the values that the trees give. */
	diffPaths(node: MountedNode, tree: Tree, planned: PlannedChanges): void {
		const { cursor, themes } = this.builder;
		const values = new Map<Slot, unknown>();
		const tokens = new Map<Slot, unknown>();
		const [oldView, newView] = [new TreeView(node), new TreeView(node, planned)];
		const plainValue = ({ holder, property }: PathValue, holderTree: Tree) => {
			const written = (holderTree.properties as Members | undefined)?.[property];
			const slot = this.properties.slot(cursor.path(), holder, property);
			if (!values.has(slot)) {
				tokens.set(slot, written);
				values.set(
					slot,
					written === undefined
						? valuesOnNew(holder.ClassName, [property])[property]
						: treeValue(cursor, holder, holder.ClassName, property, written, themes),
				);
			}
			return slot;
		};

		const [before, after] = [
			(node.tree.properties ?? NO_PROPERTIES) as Members,
			(tree.properties ?? NO_PROPERTIES) as Members,
		];
		for (const path of pathsOf(before)) {
			// An old path may lead to a child that the game has destroyed since.
			pcall(() => {
				const target = pathValue(cursor, node.instance, path, before[path], themes, oldView.index);
				const holder = oldView.nodeOf(target.holder);
				plainValue(target, planned.trees.get(holder) ?? holder.tree);
			});
		}
		for (const path of pathsOf(after)) {
			const target = pathValue(cursor, node.instance, path, after[path], themes, newView.index);
			const slot = plainValue(target, newView.treeOf(target.holder));
			values.set(slot, mergePath(target, values.get(slot)));
			tokens.set(slot, path.sub(-target.property.size()) === target.property ? after[path] : undefined);
		}
		for (const [slot, value] of values) {
			this.changes.push(() => {
				if (value !== slot.sources().own) this.setNow(slot, value, tokens.get(slot));
			});
		}
	}

	private set(instance: Instance, property: string, value: unknown, written?: unknown): void {
		const slot = this.properties.slot("tree", instance, property);
		this.changes.push(() => this.setNow(slot, value, written));
	}

	private setNow(slot: Slot, value: unknown, written: unknown): void {
		this.builder.themes.follow(
			slot.object as unknown as Instance,
			slot.key,
			isThemed(written) ? written : undefined,
		);
		this.properties.setOwn(slot, value);
	}

	/**
	 * Linked properties depend on the order of writing, so a new Instance shows what a fresh build would make of them.
	 */
	private diffLinked(instance: Instance, className: string, before: Members, after: Members): void {
		const { cursor, themes } = this.builder;
		for (const [view, viewed] of VIEW_PROPERTIES) {
			const group = [view, ...viewed];
			if (group.every((property) => isSame(before[property], after[property]))) continue;
			const given = group.filter((property) => after[property] !== undefined);
			const values = given.map(
				(property) => treeValue(cursor, instance, className, property, after[property], themes) as defined,
			);

			// Without the view, its group is just plain properties.
			if (before[view] === undefined && after[view] === undefined) {
				for (const property of viewed) {
					if (isSame(before[property], after[property])) continue;
					this.set(
						instance,
						property,
						values[given.indexOf(property)] ?? valuesOnNew(className, [property])[property],
						after[property],
					);
				}
				continue;
			}
			const fresh = valuesOnNew(className, group, (newInstance) =>
				given.forEach((property, index) => ((newInstance as unknown as Members)[property] = values[index])),
			);
			const written = viewed.some((property) => fresh[property] !== undefined) ? viewed : [view];
			this.changes.push(() => {
				for (const property of group) {
					const token = after[property];
					themes.follow(instance, property, isThemed(token) ? token : undefined);
				}
				this.syncQueue.atSync(() => {
					for (const property of written) (instance as unknown as Members)[property] = fresh[property];
				});
			});
		}
	}
}
