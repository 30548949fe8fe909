import { AnyComponent, AnyEntity } from "@rbxts/matter";
import { isDestroyed } from "../../bindings/instances";
import { ComponentOf } from "../../components/define";
import { Built, Element, ElementData } from "../../components/element";
import * as is from "../../core/rules";
import { describe, refuse } from "../../core/validate";
import { Blender } from "../properties/blender";
import { PropertyStore } from "../properties/property-store";
import { ComponentObserver, StopReason } from "../runtime/component-observer";
import { DestroyWatcher } from "../runtime/destroy-watcher";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { Themes } from "./themes";

export interface ElementState {
	readonly entity: AnyEntity;
	readonly instance: Instance;
	readonly built: boolean;
	/** The game spawned it. What a service adopted is left as it is at the end. */
	readonly isGames: boolean;
}

interface Obtained {
	readonly instance: Instance;
	readonly parent?: Instance;
}

const elementRule = is.shape({
	instance: is.instance,
	tree: is.anything,
	parent: is.anyOf("an Instance or an entity", is.instance, is.entity),
});

/** Gives each Element its Instance, and lets go of it. */
export class Elements {
	readonly observer: ComponentObserver<ElementData, ElementState>;
	private readonly byInstance = new Map<Instance, ElementState[]>();
	/** A replacement is obtained before the old Element stops, so that a bad one costs nothing. */
	private readonly successors = new Map<AnyEntity, Obtained>();
	private readonly releaseHandlers: Array<(instance: Instance) => void> = [];
	private readonly entities: Entities;
	private readonly destroyWatcher: DestroyWatcher;
	private readonly syncQueue: SyncQueue;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.destroyWatcher = runtime.use(DestroyWatcher);
		this.syncQueue = runtime.use(SyncQueue);
		this.entities.publishes(Built);
		this.observer = this.entities.observe(Element, {
			rule: elementRule,
			start: (entity, data, subject) => this.start(entity, data, subject),
			update: (state, data, previous, subject) => this.update(state, data, previous, subject),
			stop: (state, reason) => this.stop(state, reason),
		});
	}

	/** The entity whose Element an Instance is. The game's own comes before one that a service made. */
	entityOf(instance: Instance): AnyEntity | undefined {
		const states = this.byInstance.get(instance)?.filter(({ entity }) => this.runtime.world.contains(entity));
		return (states?.find((state) => state.isGames) ?? states?.[0])?.entity;
	}

	/** An entity's Instance, even if its Element was spawned since the last frame. */
	find(entity: AnyEntity): Instance | undefined {
		return this.entities.catchUp(this.observer, entity)?.instance;
	}

	/** An Instance as it is, or an entity's. One that is destroyed, or an entity without an Element, is refused. */
	instanceOf(subject: string, target: Instance | AnyEntity): Instance {
		if (typeIs(target, "number")) {
			return this.find(target) ?? refuse(`${subject}: entity ${target} has no Element; give it one first.`);
		}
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

	/** Undoes `attach`. An entity that it made goes with its last component. */
	detach<T extends object>(entity: AnyEntity, component: ComponentOf<T>): void {
		this.entities.remove(entity, component);
		const state = this.observer.states.get(entity);
		if (state && !state.built && !state.isGames && this.entities.countRunning(entity) === 1)
			this.entities.despawn(entity);
	}

	/** Hears that an Element of the game's lets go of its Instance, before the Instance's own values come back. */
	onRelease(handler: (instance: Instance) => void): void {
		this.releaseHandlers.push(handler);
	}

	/** Finds or builds a value's Instance. This is all that can be refused. */
	private obtain(entity: AnyEntity, data: ElementData, subject: string): Obtained {
		const { tree } = data;
		if ((data.instance === undefined) === (tree === undefined)) {
			refuse(`${subject} needs either an instance or a tree.`);
		}
		if (tree === undefined) {
			if (data.parent !== undefined)
				refuse(`${subject}: only a tree takes a parent; an instance stays where it is.`);
			return { instance: this.instanceOf(subject, data.instance!) };
		}
		const parent = this.parentOf(data, subject);
		return { parent, instance: this.runtime.use(Themes).build(`${subject}.tree`, tree, entity) };
	}

	private parentOf({ parent }: ElementData, subject: string): Instance | undefined {
		return parent === undefined ? undefined : this.instanceOf(`${subject}.parent`, parent);
	}

	private start(entity: AnyEntity, data: ElementData, subject: string): ElementState {
		const { instance, parent } = this.successors.get(entity) ?? this.obtain(entity, data, subject);
		this.successors.delete(entity);
		const state = { entity, instance, built: data.tree !== undefined, isGames: !this.entities.owns(entity) };
		if (state.built) {
			this.place(instance, parent);
			this.entities.publish(entity, Built({ instance }));
		}

		this.byInstance.set(instance, [...(this.byInstance.get(instance) ?? []), state]);
		this.destroyWatcher.watch(instance, this.instanceDestroyed);
		this.entities.onElementAdded(entity);
		return state;
	}

	private update(state: ElementState, data: ElementData, previous: ElementData, subject: string): boolean {
		const isSame = data.instance === previous.instance && data.tree === previous.tree;
		if (isSame && data.parent === previous.parent) return true;
		if (isSame && state.built) {
			this.place(state.instance, this.parentOf(data, subject));
			return true;
		}
		this.successors.set(state.entity, this.obtain(state.entity, data, subject));
		return false;
	}

	private place(instance: Instance, parent: Instance | undefined): void {
		if (!parent && instance.IsA("LayerCollector")) this.syncQueue.show(instance);
		else this.syncQueue.setParent(instance, parent ?? this.syncQueue.screen());
	}

	private stop(state: ElementState, reason: StopReason): void {
		const { entity, instance } = state;
		this.entities.onElementRemoved(entity, reason === "replaced");

		const others = (this.byInstance.get(instance) ?? []).filter((other) => other !== state);
		if (others.isEmpty()) {
			this.byInstance.delete(instance);
			this.destroyWatcher.unwatch(instance, this.instanceDestroyed);
		} else {
			this.byInstance.set(instance, others);
		}

		if (state.built) this.syncQueue.destroy(instance);
		if (state.built || (state.isGames && !others.some((other) => other.isGames))) {
			for (const handler of this.releaseHandlers) handler(instance);
			if (!state.built) this.restore(instance);
		}
	}

	private restore(instance: Instance): void {
		const properties = this.runtime.use(PropertyStore);
		for (const slot of properties.slotsUnder(instance)) {
			this.runtime.use(Blender).removeRestingLayers(slot);
			properties.takeBack(slot);
		}
	}

	private readonly instanceDestroyed = (instance: Instance): void => {
		for (const { entity } of this.byInstance.get(instance) ?? []) {
			// The game may have given the entity a new Element since.
			if (this.find(entity) !== instance) continue;
			this.observer.stop(entity, "orphaned");
			if (this.entities.owns(entity)) this.entities.despawn(entity);
			else this.entities.remove(entity, Element);
		}
	};
}
