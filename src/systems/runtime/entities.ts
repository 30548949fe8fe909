import { AnyComponent, AnyEntity, World } from "@rbxts/matter";
import { epochOf } from "../../bindings/change-feed";
import { ComponentOf } from "../../components/define";
import { Element } from "../../components/element";
import { messageOf } from "../../core/validate";
import { READ_ORDER } from "../read-order";
import { ComponentHandlers, ComponentObserver } from "./component-observer";
import { Runtime } from "./runtime";

type AnyObserver = ComponentObserver<object, defined>;

function applyChecked(observer: AnyObserver, entity: AnyEntity, subject: string): void {
	observer.apply(entity, subject, true);
}

/** The link between the world and the features: who hears of which component, and which entities are ours. */
export class Entities {
	private readonly world: World;
	/** Sorted by `READ_ORDER`. */
	private readonly observers: AnyObserver[] = [];
	private readonly observersByComponent = new Map<unknown, AnyObserver>();
	private readonly published: Array<ComponentOf<object>> = [];
	/** Those that services and features spawned. All others are the game's, and are never despawned. */
	private readonly owned = new Set<AnyEntity>();
	private readonly resetHandlers: Array<() => void> = [];
	private epoch: object;
	private changed = false;

	constructor(private readonly runtime: Runtime) {
		this.world = runtime.world;
		this.epoch = epochOf(this.world);
	}

	observe<T extends object, S extends defined>(
		component: ComponentOf<T>,
		handlers: ComponentHandlers<T, S>,
	): ComponentObserver<T, S> {
		const observer = new ComponentObserver(this.world, component, handlers, () => (this.changed = true));
		assert(READ_ORDER.includes(component), `${component} is missing from READ_ORDER`);
		this.observers.push(observer as unknown as AnyObserver);
		this.observers.sort((a, b) => READ_ORDER.indexOf(a.component) < READ_ORDER.indexOf(b.component));
		this.observersByComponent.set(component, observer as unknown as AnyObserver);
		observer.feed.connect();
		return observer;
	}

	/** Names a component that a feature puts on entities for the game to read, so that it goes with the Element. */
	publishes<T extends object>(component: ComponentOf<T>): void {
		this.published.push(component as unknown as ComponentOf<object>);
	}

	/** For state that no component holds, such as a queue. Runs once all components have stopped for a reset. */
	onReset(handler: () => void): void {
		this.resetHandlers.push(handler);
	}

	owns(entity: AnyEntity): boolean {
		return this.owned.has(entity);
	}

	/** Spawns an entity of our own and starts its components at once. If one is refused, nothing is left. */
	spawn(subject: string, ...components: AnyComponent[]): AnyEntity {
		this.prepare(subject);
		const entity = this.world.spawn(...components);
		this.owned.add(entity);
		for (const component of components) {
			const [started, problem] = pcall(this.applyValue, entity, component, subject);
			if (started) continue;
			this.despawn(entity);
			error(problem, 0);
		}
		return entity;
	}

	/** As `spawn`, for one component whose fields the caller has checked. Returns its state. */
	start<T extends object, S extends defined>(subject: string, observer: ComponentObserver<T, S>, data: T): S {
		this.prepare(subject);
		const entity = this.world.spawn(observer.component(data));
		this.owned.add(entity);
		const [started, problem] = pcall(applyChecked, observer as unknown as AnyObserver, entity, subject);
		if (started) return observer.states.get(entity)!;

		this.despawn(entity);
		error(problem, 0);
	}

	/** Gives a state that had finished an entity again. */
	respawn<T extends object, S extends defined>(
		subject: string,
		observer: ComponentObserver<T, S>,
		data: T,
		state: S,
	): AnyEntity {
		this.prepare(subject);
		const entity = this.world.spawn(data as AnyComponent);
		this.owned.add(entity);
		observer.adopt(entity, data, state);
		return entity;
	}

	/** Inserts or replaces a component, and acts on it at once. If it is refused, the entity is as it was. */
	insert(subject: string, entity: AnyEntity, component: AnyComponent): void {
		this.prepare(subject);
		const kind = getmetatable(component) as ComponentOf<object>;
		const previous = this.world.get(entity, kind);
		this.world.insert(entity, component);
		const [applied, problem] = pcall(this.applyValue, entity, component, subject);
		if (applied) return;

		if (previous) this.world.insert(entity, previous);
		else this.world.remove(entity, kind);
		error(problem, 0);
	}

	/** Removes a component, if it is there, and stops it at once. */
	remove<T extends object>(entity: AnyEntity, component: ComponentOf<T>): void {
		if (!this.world.contains(entity) || this.world.get(entity, component) === undefined) return;
		this.world.remove(entity, component);
		this.observersByComponent.get(component)?.apply(entity, "");
	}

	/** Inserts a published component, if the entity is still there. */
	publish(entity: AnyEntity, component: AnyComponent): void {
		if (this.world.contains(entity)) this.world.insert(entity, component);
	}

	/** Despawns an entity of our own, and stops its components at once. */
	despawn(entity: AnyEntity): void {
		if (!this.owned.has(entity)) return;
		if (this.world.contains(entity)) this.world.despawn(entity);
		for (const index of $range(this.observers.size() - 1, 0, -1)) this.observers[index].stop(entity, "removed");
		this.owned.delete(entity);
	}

	/**
	 * A component's work is done, and its feature has cleaned up: `stop` is not called.
	 * An entity of our own goes, unless it is an Element; any other loses the component.
	 */
	finish<T extends object, S extends defined>(observer: ComponentObserver<T, S>, entity: AnyEntity): void {
		if (!observer.forget(entity)) {
			if (!this.world.contains(entity)) this.owned.delete(entity);
		} else if (this.owned.has(entity) && !this.world.get(entity, Element)) {
			this.owned.delete(entity);
			this.world.despawn(entity);
		} else {
			this.world.remove(entity, observer.component);
		}
	}

	/** Acts now on an entity's waiting change, for a call that needs its state before the next frame. */
	catchUp<T extends object, S extends defined>(observer: ComponentObserver<T, S>, entity: AnyEntity): S | undefined {
		if (!this.runtime.destroyed) this.noticeClear();
		if (observer.feed.has(entity)) this.readChange(observer as unknown as AnyObserver, entity);
		return observer.states.get(entity);
	}

	/** How many of an entity's components are running. */
	countRunning(entity: AnyEntity): number {
		return this.observers.reduce((count, observer) => (observer.states.has(entity) ? count + 1 : count), 0);
	}

	/** An entity has a new Element, so what depends on it starts. */
	onElementAdded(entity: AnyEntity): void {
		for (const observer of this.observers) observer.startWithElement(entity);
	}

	/** An entity's Element has gone, so what depends on it stops. Unless another is coming, that is removed too. */
	onElementRemoved(entity: AnyEntity, replaced: boolean): void {
		for (const index of $range(this.observers.size() - 1, 0, -1))
			this.observers[index].stopWithElement(entity, replaced);
		for (const component of this.published) this.remove(entity, component);
	}

	read(): void {
		this.noticeClear();
		if (!this.changed) return;

		this.changed = false;
		for (const observer of this.observers) {
			for (const entity of observer.feed.drain() ?? []) {
				if (observer.feed.has(entity)) this.readChange(observer, entity);
			}
		}
	}

	/** Stops everything. Our entities go, and the game's lose their UI components. */
	release(): void {
		for (const observer of this.observers) observer.feed.disconnect();
		this.stopAll();

		const leftovers: Array<[AnyEntity, ComponentOf<object>]> = [];
		for (const [entity, components] of this.world) {
			for (const [component] of components) {
				const isOurs = this.observersByComponent.has(component) || this.published.includes(component);
				if (isOurs) leftovers.push([entity, component]);
			}
		}
		for (const [entity, component] of leftovers) this.world.remove(entity, component);
	}

	private readonly applyValue = (entity: AnyEntity, component: AnyComponent, subject: string): void => {
		this.observersByComponent.get(getmetatable(component))?.apply(entity, subject);
	};

	private readChange(observer: AnyObserver, entity: AnyEntity): void {
		const [applied, problem] = pcall(() => observer.apply(entity, tostring(observer.component)));
		if (!applied) this.runtime.report(`Entity ${entity} was set aside: ${messageOf(problem)}`);
		if (!this.world.contains(entity)) this.owned.delete(entity);
	}

	/** Call it before a service changes anything. */
	prepare(subject: string): void {
		this.runtime.assertAlive(subject);
		this.noticeClear();
	}

	private noticeClear(): void {
		const epoch = epochOf(this.world);
		if (epoch === this.epoch) return;

		this.epoch = epoch;
		this.stopAll();
		for (const observer of this.observers) observer.feed.connect();
	}

	private stopAll(): void {
		for (const index of $range(this.observers.size() - 1, 0, -1)) {
			const observer = this.observers[index];
			for (const [entity] of [...observer.states]) observer.stop(entity, "reset");
		}
		for (const handler of this.resetHandlers) handler();
		for (const entity of this.owned) if (this.world.contains(entity)) this.world.despawn(entity);
		this.owned.clear();
	}
}
