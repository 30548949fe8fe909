import { AnyComponent, AnyEntity } from "@rbxts/matter";
import { isDestroyed } from "../../bindings/instances";
import { componentTableOf } from "../../bindings/matter/storage";
import { ComponentOf } from "../../components/define";
import { Built, Element, ElementData } from "../../components/element";
import { Glyph } from "../../components/text";
import { isSameData } from "../../core/equality";
import * as is from "../../core/rules";
import { Tree } from "../../core/tree";
import { describe, refuse } from "../../core/validate";
import { Blender } from "../properties/blender";
import { PropertyStore } from "../properties/property-store";
import { ComponentObserver, NO_ENTITY, StopReason } from "../runtime/component-observer";
import { DestroyWatcher } from "../runtime/destroy-watcher";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { Exits } from "./exits";
import { RebuildWarning } from "./rebuild-warning";
import { MountedNode } from "./tree-builder";
import { isSameNode } from "./tree-diff";
import { fromJson } from "./tree-rules";
import { Trees } from "./trees";

export interface ElementState {
	readonly entity: AnyEntity;
	readonly instance: Instance;
	/** Missing for an adopted Instance. */
	readonly node?: MountedNode;
	/** True if the game spawned the entity. An Instance that a service adopted is left as it is at the end. */
	readonly isSpawnedByGame: boolean;
	/** The Instance that its `parent` stood for when it was last placed. */
	parent?: Instance;
}

/** An Element's Instance before the Element starts. */
interface ElementSource {
	readonly instance: Instance;
	readonly node?: MountedNode;
	readonly parent?: Instance;
}

const elementRule = is.shape({
	instance: is.instance,
	tree: is.anything,
	parent: is.anyOf("an Instance or an entity", is.instance, is.entity),
});

/** Gives each Element its Instance, updates it, and lets go of it. */
export class Elements {
	readonly observer: ComponentObserver<ElementData, ElementState>;
	private readonly byInstance = new Map<Instance, ElementState[]>();
	/** A replacement is obtained before the old Element stops, so that a bad one leaves the old one as it is. */
	private readonly successors = new Map<AnyEntity, ElementSource>();
	/** The keyed trees that are playing their exits, in case the entity gets the same key again. */
	private readonly leaving = new Map<AnyEntity, MountedNode>();
	private readonly releaseHandlers: Array<(instance: Instance) => void> = [];
	private readonly rebuilds: RebuildWarning;
	private readonly entities: Entities;
	private readonly destroyWatcher: DestroyWatcher;
	private readonly syncQueue: SyncQueue;
	private readonly trees: Trees;
	private readonly exits: Exits;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.destroyWatcher = runtime.use(DestroyWatcher);
		this.syncQueue = runtime.use(SyncQueue);
		this.trees = runtime.use(Trees);
		this.exits = runtime.use(Exits);
		this.rebuilds = new RebuildWarning(runtime);
		this.entities.publishes(Built, false);
		this.observer = this.entities.observe(Element, {
			rule: elementRule,
			batch: (read) => this.trees.batch(read),
			start: (entity, data, subject) => this.start(entity, data, subject),
			update: (state, data, previous, subject) => this.update(state, data, previous, subject),
			stop: (state, reason) => this.stop(state, reason),
		});
	}

	/** The entity whose Element an Instance is. The game's own comes before one that a service made. */
	entityOf(instance: Instance): AnyEntity | undefined {
		const states = this.byInstance.get(instance)?.filter(({ entity }) => this.runtime.world.contains(entity));
		return (states?.find((state) => state.isSpawnedByGame) ?? states?.[0])?.entity;
	}

	/** An entity's Instance, even if its Element was spawned since the last frame. */
	find(entity: AnyEntity): Instance | undefined {
		return this.entities.catchUp(this.observer, entity)?.instance;
	}

	/** An Instance as it is, or an entity's. One that is destroyed, or an entity without an Element, is refused. */
	instanceOf(subject: string, target: Instance | AnyEntity): Instance {
		if (typeIs(target, "number"))
			return this.find(target) ?? refuse(`${subject}: entity ${target} has no Element; give it one first.`);
		if (!typeIs(target, "Instance"))
			refuse(`${subject}: expected an Instance or an entity, got ${describe(target)}.`);
		if (isDestroyed(target)) refuse(`${subject}: ${describe(target)} is destroyed.`);
		return target;
	}

	/** Puts a component on the entity of an Instance, which is made if there is none, and starts it at once. */
	attach(subject: string, target: Instance | AnyEntity, component: AnyComponent): AnyEntity {
		this.entities.prepare(subject);
		const instance = this.instanceOf(subject, target);
		const entity = typeIs(target, "number") ? target : this.entityOf(instance);
		if (entity === undefined) return this.entities.spawn(subject, Element({ instance }), component);

		this.entities.insert(subject, entity, component);
		return entity;
	}

	/**
	 * Spawns an entity for a new Instance that a feature has made, as a text block does for each glyph. The Instance
	 * gets no connection of its own, so the caller must pass it to `DestroyWatcher.suspect` if it may have been
	 * destroyed.
	 */
	spawnPart(instance: Instance, component: AnyComponent): AnyEntity {
		const state = { entity: NO_ENTITY, instance, isSpawnedByGame: false };
		state.entity = this.entities.spawnRunning(this.observer, Element({ instance }), state, component);
		const others = this.byInstance.get(instance);
		this.byInstance.set(instance, others ? [state, ...others] : [state]);
		this.destroyWatcher.listen(instance, this.instanceDestroyed);
		return state.entity;
	}

	/** Undoes `attach`. An entity that it made is despawned with its last component. */
	detach<T extends object>(entity: AnyEntity, component: ComponentOf<T>): void {
		this.entities.remove(entity, component);
		const state = this.observer.states.get(entity);
		if (!state || state.node || state.isSpawnedByGame || this.entities.countRunning(entity) > 1) return;
		// A node of a tree, or a glyph, keeps its entity for as long as it lasts.
		if (this.trees.nodes.get(state.instance)?.entity !== entity && !this.runtime.world.get(entity, Glyph))
			this.entities.despawn(entity);
	}

	/** Publishes `Built` with a widget's root, or without one removes it. On an Element, `Built` is the Element's. */
	publishRoot(entity: AnyEntity, instance: Instance | undefined): void {
		if (this.observer.states.get(entity)?.node) return;
		const built = componentTableOf(this.runtime.world, entity)?.get(Built) as
			{ readonly instance?: Instance } | undefined;
		if (!instance) this.entities.remove(entity, Built);
		else if (instance !== built?.instance) this.entities.publish(entity, Built({ instance }));
	}

	/** Hears that an Element of the game's lets go of its Instance, before the Instance's own values come back. */
	onRelease(handler: (instance: Instance) => void): void {
		this.releaseHandlers.push(handler);
	}

	/** Finds or builds a value's Instance. This is all that can be refused. */
	private obtain(entity: AnyEntity, data: ElementData, subject: string): ElementSource {
		if ((data.instance === undefined) === (data.tree === undefined))
			refuse(`${subject} needs either an instance or a tree.`);
		if (data.tree === undefined) {
			if (data.parent !== undefined)
				refuse(`${subject}: only a tree takes a parent; an instance stays where it is.`);
			return { instance: this.instanceOf(subject, data.instance!) };
		}

		const parent = this.parentOf(data, subject);
		const where = `${subject}.tree`;
		const tree = fromJson(where, data.tree);
		const node = this.takeLeaving(entity, tree, subject) ?? this.trees.mount(where, tree);
		return { parent, node, instance: node.instance };
	}

	private takeLeaving(entity: AnyEntity, tree: Tree, subject: string): MountedNode | undefined {
		const node = this.leaving.get(entity);
		if (!node || !isSameNode(node.tree, tree) || isDestroyed(node.instance)) return undefined;
		// The root has no entity meanwhile, so its components wait for `attach`.
		this.trees.update(`${subject}.tree`, node, tree);
		if (node.entity !== undefined) this.entities.despawn(node.entity);
		this.leaving.delete(entity);
		// If another tree has the entity now, what ran through the exit would be taken for that tree's, so it starts anew.
		if (!this.observer.states.has(entity)) this.entities.onElementReturned(entity);
		this.exits.turnRound(node.instance);
		return node;
	}

	private parentOf({ parent }: ElementData, subject: string): Instance | undefined {
		return parent === undefined ? undefined : this.instanceOf(`${subject}.parent`, parent);
	}

	private start(entity: AnyEntity, data: ElementData, subject: string): ElementState {
		const { instance, node, parent } = this.successors.get(entity) ?? this.obtain(entity, data, subject);
		this.successors.delete(entity);

		const isSpawnedByGame = !this.entities.owns(entity);
		const state = node
			? { entity, instance, isSpawnedByGame, node, parent }
			: { entity, instance, isSpawnedByGame };
		const others = this.byInstance.get(instance);
		this.byInstance.set(instance, others ? [...others, state] : [state]);
		this.destroyWatcher.watch(instance, this.instanceDestroyed);
		if (node) {
			this.place(instance, parent);
			this.trees.attach(node, entity);
			this.trees.spawnEntities(node);
			this.entities.publish(entity, Built({ instance }));
		} else if (state.isSpawnedByGame) {
			if (this.exits.isLeaving(instance)) this.exits.turnRound(instance);
			// Style sheets may not have heard of a new Instance yet, since signals can be deferred.
			this.syncQueue.announce(instance, this.syncQueue.parentOf(instance));
		}
		this.entities.onElementAdded(entity);
		return state;
	}

	private update(state: ElementState, data: ElementData, previous: ElementData, subject: string): boolean {
		const { entity, instance, node } = state;
		if (node) this.trees.reattach(node);
		const isUnchanged = data.instance === previous.instance && data.tree === previous.tree;
		// A parent entity may have been given another Instance.
		const hasMoved = typeIs(data.parent, "number") && (this.find(data.parent) ?? state.parent) !== state.parent;
		if (isUnchanged && data.parent === previous.parent && !hasMoved) return true;

		if (node && data.tree !== undefined && data.instance === undefined) {
			const tree = isUnchanged ? node.tree : fromJson(`${subject}.tree`, data.tree);
			if (tree.key === undefined ? isSameData(tree, node.tree) : isSameNode(tree, node.tree)) {
				const parent = this.parentOf(data, subject);
				this.trees.update(`${subject}.tree`, node, tree);
				if (parent !== state.parent) this.place(instance, parent);
				state.parent = parent;
				return true;
			}
			if (tree.key === undefined) this.rebuilds.record(entity);
		}
		this.successors.set(entity, this.obtain(entity, data, subject));
		return false;
	}

	private place(instance: Instance, parent: Instance | undefined): void {
		if (!parent && instance.IsA("LayerCollector")) this.syncQueue.show(instance);
		else this.syncQueue.setParent(instance, parent ?? this.syncQueue.screen());
	}

	private stop(state: ElementState, reason: StopReason): void {
		const { entity, instance, node } = state;
		const states = this.byInstance.get(instance)!;
		states.remove(states.indexOf(state));
		if (states.isEmpty()) {
			this.byInstance.delete(instance);
			this.trees.nodes.delete(instance);
			this.destroyWatcher.unwatch(instance, this.instanceDestroyed);
		}
		if (reason !== "replaced") this.rebuilds.forget(entity);

		const releases =
			node !== undefined || (state.isSpawnedByGame && !states.some((other) => other.isSpawnedByGame));
		const release = () => {
			if (this.leaving.get(entity) === node) this.leaving.delete(entity);
			for (const handler of this.releaseHandlers) handler(instance);
			if (node) this.trees.destroy(node);
			else this.restore(instance);
		};
		const waits = releases && (reason === "removed" || reason === "replaced");
		const exit = waits ? this.exits.begin(instance, node !== undefined, release, true) : undefined;

		this.entities.onElementRemoved(entity, reason, exit);
		if (node) {
			this.trees.detach(node);
			this.entities.remove(entity, Built);
			if (exit && node.tree.key !== undefined) this.leaving.set(entity, node);
		}
		if (releases && !exit) release();
	}

	private restore(instance: Instance): void {
		const properties = this.runtime.use(PropertyStore);
		for (const slot of properties.slotsUnder(instance)) {
			this.runtime.use(Blender).removeRestingLayers(slot);
			properties.takeBack(slot);
		}
	}

	private readonly instanceDestroyed = (instance: Instance): void => {
		for (const { entity } of [...(this.byInstance.get(instance) ?? [])]) {
			// The game may have given the entity a new Element since.
			if (this.find(entity) !== instance) continue;
			this.observer.stop(entity, "orphaned");
			if (this.entities.owns(entity)) this.entities.despawn(entity);
			else this.entities.remove(entity, Element);
		}
	};
}
