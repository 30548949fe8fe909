import { AnyComponent, AnyEntity } from "@rbxts/matter";
import { componentTableOf } from "../../bindings/matter/storage";
import { ComponentOf } from "../../components/define";
import { Element } from "../../components/element";
import { isSame, isSameData } from "../../core/equality";
import { Tree } from "../../core/tree";
import { PropertyStore } from "../properties/property-store";
import { Themes } from "../properties/themes";
import { readRankOf } from "../read-order";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { Exits } from "./exits";
import { applyDifference, findComponent } from "./node-components";
import { BuiltNodes, MountedNode, NO_COMPONENTS, TreeBuilder } from "./tree-builder";
import { NodeActions, TreeDiff } from "./tree-diff";
import { fromJson, TreeCursor } from "./tree-rules";

function checkAndBuild(builder: TreeBuilder, tree: Tree): MountedNode {
	if (!builder.built.has(tree)) builder.cursor.checkTree(tree);
	return builder.build(tree);
}

/** Builds trees, updates them in place, and keeps an entity for each node that has components. */
export class Trees implements NodeActions {
	/** The nodes that have an entity, by their Instance. */
	readonly nodes = new Map<Instance, MountedNode>();
	private readonly entities: Entities;
	private readonly syncQueue: SyncQueue;
	private readonly exits: Exits;
	/** Set during `batch`. */
	private built?: BuiltNodes;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.syncQueue = runtime.use(SyncQueue);
		this.exits = runtime.use(Exits);
	}

	/**
	 * Builds a tree that will not be updated, unparented, and starts its components at once. Its entities last as long
	 * as their Instances. `parent` is where the caller will put it. If anything is refused, nothing is left.
	 */
	build(subject: string, tree: Tree | string, parent?: Instance): Instance {
		const node = this.mount(subject, tree);
		if (parent) this.syncQueue.announce(node.instance, parent);
		const [started, problem] = pcall(() => this.startNow(new TreeCursor(subject), node));
		if (started) return node.instance;

		this.unmount(node);
		node.instance.Destroy();
		error(problem, 0);
	}

	/**
	 * Builds a tree's Instances, unparented. A bad tree is refused with the path to its mistake, and leaves nothing.
	 */
	mount(subject: string, source: Tree | string): MountedNode {
		return this.withBuilder(subject, checkAndBuild, fromJson(subject, source), this.built);
	}

	/** Runs a function that mounts many trees, and none of the game's code. A tree that comes again is then copied. */
	batch(body: () => void): void {
		this.built = new Map();
		body();
		this.built = undefined;
	}

	/** Changes a mounted tree into another of the same class. If that is refused, nothing has changed. */
	update(subject: string, node: MountedNode, tree: Tree): void {
		if (tree === node.tree) return;
		const compare = (builder: TreeBuilder) => {
			const diff = new TreeDiff(builder, this, this.runtime.use(PropertyStore), this.syncQueue);
			diff.compare(node, tree);
			return diff;
		};
		this.withBuilder(subject, compare, tree).apply();
	}

	/** Puts the components of a node and of all below it on entities. They start when components are next read. */
	spawnEntities(node: MountedNode): void {
		if (node.components !== NO_COMPONENTS && node.entity === undefined) this.setComponents(node, node.components);
		for (const child of node.children) this.spawnEntities(child);
	}

	/** Makes an Element's own entity the one that carries its root's components. */
	attach(root: MountedNode, entity: AnyEntity): void {
		root.entity = entity;
		this.nodes.set(root.instance, root);
		root.componentTable = componentTableOf(this.runtime.world, entity);
		for (const component of root.components) this.runtime.world.insert(entity, component);
	}

	/** Puts back the components of a root that `world.replace` has dropped from its entity. */
	reattach(root: MountedNode): void {
		const [before, now] = [root.componentTable, componentTableOf(this.runtime.world, root.entity!)];
		if (now === before || !now) return;
		root.componentTable = now;
		for (const component of root.components) {
			const dropped = before?.get(getmetatable(component));
			if (dropped && !now.has(getmetatable(component))) this.runtime.world.insert(root.entity!, dropped);
		}
	}

	/** Undoes `attach`. */
	detach(root: MountedNode): void {
		const entity = root.entity!;
		const attached = root.componentTable;
		[root.entity, root.componentTable] = [undefined, undefined];
		// After a despawn or a `world.replace`, whatever the id has is the game's.
		if (componentTableOf(this.runtime.world, entity) !== attached) return;
		for (const component of root.components)
			this.entities.remove(entity, getmetatable(component) as ComponentOf<object>);
	}

	/** Despawns the entities of a node and of all below it. */
	unmount(node: MountedNode): void {
		if (node.leaving) for (const child of [...node.leaving]) this.exits.finish(child.instance);
		for (const child of node.children) this.unmount(child);
		if (node.entity === undefined) return;
		this.entities.despawn(node.entity);
		node.entity = undefined;
	}

	/** Despawns a node's entities now, and destroys its Instance at sync. */
	destroy(node: MountedNode): void {
		this.unmount(node);
		this.syncQueue.destroy(node.instance);
	}

	add(node: MountedNode, parent: MountedNode): void {
		this.syncQueue.setParent(node.instance, parent.instance);
		if (node.tree.className === "Camera")
			this.syncQueue.atSync(() => ((parent.instance as ViewportFrame).CurrentCamera = node.instance as Camera));
		this.spawnEntities(node);
	}

	drop(node: MountedNode, parent: MountedNode): void {
		const onEnd = () => {
			parent.leaving?.delete(node);
			this.destroy(node);
		};
		if (this.exits.begin(node.instance, true, onEnd)) (parent.leaving ??= new Set()).add(node);
		else onEnd();
	}

	restore(node: MountedNode, parent: MountedNode): void {
		parent.leaving!.delete(node);
		this.exits.turnRound(node.instance);
	}

	reorder({ instance, children }: MountedNode): void {
		if (!children.isEmpty()) this.syncQueue.announce(children[0].instance, instance);
	}

	/**
	 * Only the fields that differ from the last tree's are changed, so what the player or a system did to the others
	 * stays.
	 */
	setComponents(node: MountedNode, components: ReadonlyArray<AnyComponent>): void {
		const { world } = this.runtime;
		let previous = node.components;
		node.components = components;
		if (!node.componentTable && (node.entity === undefined || !this.entities.owns(node.entity))) {
			if (components.isEmpty()) return;
			this.spawnEntity(node);
			previous = NO_COMPONENTS;
		}

		const entity = node.entity!;
		for (const component of previous) {
			const kind = getmetatable(component) as ComponentOf<object>;
			if (!findComponent(components, kind) && world.get(entity, kind)) world.remove(entity, kind);
		}
		for (const component of components) {
			const kind = getmetatable(component) as ComponentOf<object>;
			const last = findComponent(previous, kind);
			if (isSame(component, last)) continue;
			const current = last && world.get(entity, kind);
			if (current)
				world.insert(entity, current === last ? component : applyDifference(current, last!, component));
			// A new closure is no reason to run a finished component again.
			else if (!isSameData(component, last)) world.insert(entity, component);
		}
	}

	private spawnEntity(node: MountedNode): void {
		node.entity = this.entities.spawn("tree", Element({ instance: node.instance }));
		this.nodes.set(node.instance, node);
	}

	private startNow(cursor: TreeCursor, node: MountedNode): void {
		if (!node.components.isEmpty()) {
			this.spawnEntity(node);
			const rank = (component: AnyComponent) => readRankOf(getmetatable(component));
			for (const component of [...node.components].sort((a, b) => rank(a) < rank(b)))
				this.entities.insert(`${cursor.path()}.components`, node.entity!, component);
		}
		for (const child of node.children) {
			cursor.trail.push(node.tree.children!.indexOf(child.tree));
			this.startNow(cursor, child);
			cursor.trail.pop();
		}
	}

	private withBuilder<T>(
		subject: string,
		body: (builder: TreeBuilder, tree: Tree) => T,
		tree: Tree,
		built: BuiltNodes = new Map(),
	): T {
		const builder = new TreeBuilder(new TreeCursor(subject), this.runtime.use(Themes), this.entities, built);
		const [succeeded, result] = pcall(body, builder, tree);
		if (succeeded) return result;
		builder.built.clear();
		for (const root of builder.roots) root.Destroy();
		error(result, 0);
	}
}
