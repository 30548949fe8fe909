import { AnyComponent, AnyEntity, World } from "@rbxts/matter";
import { Trove } from "@rbxts/trove";
import { ChangeFlag } from "../../bindings/matter/change-feed";
import { changeLogsOf, ComponentTable, componentTableOf } from "../../bindings/matter/storage";
import { ChangeHandler, isRemovalByReplace, logChange, setWatcher } from "../../bindings/matter/world-watcher";
import { ComponentOf } from "../../components/define";
import { Element } from "../../components/element";
import { messageOf, Problem } from "../../core/validate";
import { FOLLOWS_STYLES, readRankOf } from "../read-order";
import { ComponentHandlers, ComponentObserver, StopReason } from "./component-observer";
import { Published } from "./published";
import { Refusals } from "./refusals";
import { Runtime } from "./runtime";

type AnyObserver = ComponentObserver<object, defined>;

/** Reading a component may insert others, such as a tree's. A chain longer than this goes on in the next frame. */
const MAX_READ_PASSES = 8;

/** Returns whether there was a change. */
function applyChange(observer: AnyObserver, entity: AnyEntity, subject: string, isFromGame: boolean): boolean {
	const change = observer.feed.take(entity);
	if (change !== undefined) observer.apply(entity, change || undefined, subject, isFromGame);
	return change !== undefined;
}

/** The link between the world and the features: it reads changed components, and knows which entities are the Ui's. */
export class Entities {
	/** Applies the style changes that are waiting. It is set while any style sheet is in force. */
	applyStyles?: () => void;

	private readonly world: World;
	/** The kinds of component that the world has had. */
	private readonly usedKinds = new Set<unknown>();
	private firstUseHandler?: (kind: unknown) => void;
	private readonly flag: ChangeFlag = { isRaised: false };
	private readonly published: Published;
	private readonly refusals: Refusals;
	/** Sorted by `readRankOf`. */
	private readonly observers: AnyObserver[] = [];
	private readonly observersByComponent = new Map<unknown, AnyObserver>();
	private readonly publishedWithElement = new Set<unknown>();
	/** The entities that the Ui spawned. Their component tables tell them from a game's entity at a reused id. */
	private readonly owned = new Map<AnyEntity, ComponentTable>();
	/** Those of them that have lost a value since the last read, perhaps by a despawn or by `world.replace`. */
	private readonly maybeGone: AnyEntity[] = [];
	private readonly resetHandlers: Array<() => void> = [];
	private changeLogs: object;
	private hasRepeats = false;

	constructor(private readonly runtime: Runtime) {
		this.world = runtime.world;
		this.changeLogs = changeLogsOf(this.world);
		this.published = new Published(this.world);
		this.refusals = new Refusals(runtime, this.published);
		setWatcher(this.world, this.onChange);
	}

	observe<T extends object, S extends defined>(
		component: ComponentOf<T>,
		handlers: ComponentHandlers<T, S>,
	): ComponentObserver<T, S> {
		const observer = new ComponentObserver(this.world, component, handlers, this.runtime.clock, this.flag);
		this.observers.push(observer as unknown as AnyObserver);
		this.observers.sort((a, b) => readRankOf(a.component) < readRankOf(b.component));
		this.observersByComponent.set(component, observer as unknown as AnyObserver);
		observer.feed.restart();
		return observer;
	}

	/** Has a handler hear of each kind of component that the world has, or gets, once. It must not change the world. */
	onFirstUse(handler: (kind: unknown) => void): void {
		this.firstUseHandler = handler;
		for (const [, components] of this.world) for (const [kind] of components) this.usedKinds.add(kind);
		for (const kind of this.usedKinds) handler(kind);
	}

	observes(component: unknown): boolean {
		return this.observersByComponent.has(component);
	}

	/** Declares a published component. With `goesWithElement`, it is removed when its entity's Element goes. */
	publishes<T extends object>(component: ComponentOf<T>, goesWithElement = true): void {
		this.published.kinds.add(component);
		if (goesWithElement) this.publishedWithElement.add(component);
	}

	/**
	 * For state that no component holds, such as a queue. The handler runs once all components have stopped for a
	 * reset.
	 */
	onReset(handler: () => void): void {
		this.resetHandlers.push(handler);
	}

	/** Whether the Ui spawned this entity, and may therefore despawn it. */
	owns(entity: AnyEntity): boolean {
		return this.componentsIfOwned(entity) !== undefined;
	}

	/** The components of an entity that the Ui `owns`. */
	componentsIfOwned(entity: AnyEntity): ComponentTable | undefined {
		const components = this.owned.get(entity);
		return components && components === componentTableOf(this.world, entity) ? components : undefined;
	}

	/** As `owns`, but also true of an entity that has just been despawned, while its components stop. */
	spawned(entity: AnyEntity): boolean {
		return this.owned.has(entity);
	}

	/** What is wrong with a component of the Ui's by its rule, if anything. The game's own components always pass. */
	problemWith(component: AnyComponent): Problem | undefined {
		return this.observersByComponent.get(getmetatable(component))?.handlers.rule(component);
	}

	/** Spawns an entity of the Ui's and starts its components at once. If one is refused, nothing is left. */
	spawn(subject: string, ...components: AnyComponent[]): AnyEntity {
		this.prepare(subject);
		const entity = this.spawnUnread(...components);
		for (const component of components) {
			const problem = this.applyNow(entity, component, subject);
			if (problem === undefined) continue;
			this.despawn(entity);
			error(problem, 0);
		}
		return entity;
	}

	/** Spawns an entity of the Ui's, whose components start when they are next read. */
	spawnUnread(...components: AnyComponent[]): AnyEntity {
		const entity = this.world.spawn(...components);
		this.owned.set(entity, componentTableOf(this.world, entity)!);
		return entity;
	}

	/** Spawns an entity of the Ui's for a state that its feature has made already, with a second component if given. */
	spawnRunning<T extends object, S extends defined>(
		observer: ComponentObserver<T, S>,
		data: T,
		state: S,
		second?: AnyComponent,
	): AnyEntity {
		const { world } = this;
		observer.feed.isMuted = true;
		const entity = second ? world.spawn(data as AnyComponent, second) : world.spawn(data as AnyComponent);
		observer.feed.isMuted = false;
		this.owned.set(entity, componentTableOf(world, entity)!);
		observer.adopt(entity, data, state);
		return entity;
	}

	/** Inserts or replaces a component, and acts on it at once. If it is refused, the entity is as it was. */
	insert(subject: string, entity: AnyEntity, component: AnyComponent): void {
		this.prepare(subject);
		const kind = getmetatable(component) as ComponentOf<object>;
		const previous = this.world.get(entity, kind);
		this.world.insert(entity, component);

		const problem = this.applyNow(entity, component, subject);
		if (problem === undefined) return;
		if (previous) this.world.insert(entity, previous);
		else this.world.remove(entity, kind);
		error(problem, 0);
	}

	/** Removes a component, published or not, if it is there, and stops it at once. */
	remove<T extends object>(entity: AnyEntity, component: ComponentOf<T>): void {
		this.published.forget(entity, component);
		if (!componentTableOf(this.world, entity)?.has(component)) return;
		this.world.remove(entity, component);
		const observer = this.observersByComponent.get(component);
		if (observer) this.readChange(observer, entity);
	}

	/** Inserts a component for the game to read, if the entity is still there. It comes back after `world.replace`. */
	publish(entity: AnyEntity, component: AnyComponent): void {
		this.published.insert(entity, component);
	}

	/** Despawns an entity of the Ui's, and stops its components at once. An entity of the game's is left alone. */
	despawn(entity: AnyEntity): void {
		if (!this.owns(entity)) return;
		const components = this.owned.get(entity)!;
		this.world.despawn(entity);
		// The Element goes first, since it decides whether the others last through an exit.
		this.observersByComponent.get(Element)?.stop(entity, "removed");
		for (const [kind] of components) this.observersByComponent.get(kind)?.stop(entity, "removed");
		this.owned.delete(entity);
	}

	/**
	 * Ends a component whose work is done and whose feature has cleaned up, so `stop` is not called.
	 * An entity of the Ui's is despawned, unless it is an Element. Any other entity loses the component.
	 */
	finish<T extends object, S extends defined>(observer: ComponentObserver<T, S>, entity: AnyEntity): void {
		if (!observer.forget(entity)) return;
		observer.feed.isMuted = true;
		if (this.owns(entity) && !this.owned.get(entity)!.has(Element)) {
			this.owned.delete(entity);
			this.world.despawn(entity);
		} else {
			this.world.remove(entity, observer.component);
		}
		observer.feed.isMuted = false;
	}

	/** Reads an entity's change now, for a call that needs its state before the next frame, and returns that state. */
	catchUp<T extends object, S extends defined>(observer: ComponentObserver<T, S>, entity: AnyEntity): S | undefined {
		if (!this.runtime.destroyed) this.noticeClear();
		if (observer.feed.has(entity)) {
			if (FOLLOWS_STYLES.has(observer.component)) this.applyStyles?.();
			this.readChange(observer as unknown as AnyObserver, entity);
		}
		return observer.states.get(entity);
	}

	/** How many of an entity's components are running. */
	countRunning(entity: AnyEntity): number {
		return this.observers.reduce((count, observer) => (observer.states.has(entity) ? count + 1 : count), 0);
	}

	/** Has the components that depend on an entity's new Element started. */
	onElementAdded(entity: AnyEntity): void {
		for (const [kind, value] of componentTableOf(this.world, entity)!) {
			this.observersByComponent.get(kind)?.startWithElement(entity, value);
		}
	}

	/** An Element's exit has turned round, so the components that lasted through it are its entity's again. */
	onElementReturned(entity: AnyEntity): void {
		for (const observer of this.observers) observer.resume(entity);
	}

	/**
	 * Stops the components that depend on an entity's Element. Unless another Element is coming, they are removed too.
	 */
	onElementRemoved(entity: AnyEntity, reason: StopReason, exit: Trove | undefined): void {
		const { observers } = this;
		const ownReason = reason === "replaced" || reason === "reset" ? reason : "orphaned";
		for (const index of $range(observers.size() - 1, 0, -1)) {
			if (observers[index].states.has(entity)) observers[index].stopWithElement(entity, ownReason, exit);
		}

		// After `world.clear()` the id may belong to a new entity, and `ui.destroy()` strips every entity by itself.
		const components = reason === "reset" ? undefined : componentTableOf(this.world, entity);
		if (!components) return;
		for (const kind of this.publishedWithElement) this.published.forget(entity, kind);
		for (const [kind, value] of table.clone(components)) {
			if (this.publishedWithElement.has(kind)) this.remove(entity, kind as ComponentOf<object>);
			else if (reason !== "replaced" && this.observersByComponent.get(kind)?.handlers.usesElement?.(value))
				this.remove(entity, kind as ComponentOf<object>);
		}
	}

	/** Reads every changed component. Returns whether there was any. */
	read(): boolean {
		this.noticeClear();
		const hasChanges = this.flag.isRaised;
		for (let pass = 0; pass < MAX_READ_PASSES && this.flag.isRaised; pass++) {
			this.flag.isRaised = false;
			this.published.restore();
			for (const observer of this.observers) this.readAll(observer);
		}
		if (!this.maybeGone.isEmpty()) {
			for (const entity of this.maybeGone) if (!this.owns(entity)) this.owned.delete(entity);
			this.maybeGone.clear();
		}
		return hasChanges;
	}

	endFrame(): void {
		if (!this.hasRepeats) return;
		this.hasRepeats = false;
		for (const { handlers, repeats } of this.observers)
			if (handlers.ends && repeats.sweep()) this.hasRepeats = true;
	}

	/** Stops everything. The Ui's entities are despawned, and the game's lose their UI components. */
	release(): void {
		setWatcher(this.world, undefined);
		this.stopAll();

		const leftovers: Array<[AnyEntity, ComponentOf<object>]> = [];
		for (const [entity, components] of this.world) {
			for (const [component] of components) {
				if (this.observersByComponent.has(component) || this.published.kinds.has(component))
					leftovers.push([entity, component]);
			}
		}
		for (const [entity, component] of leftovers) this.world.remove(entity, component);
	}

	/**
	 * A service calls this before it changes anything. It refuses a destroyed Ui, and catches up with `world.clear()`.
	 */
	prepare(subject: string): void {
		if (this.runtime.destroyed) this.runtime.assertAlive(subject);
		if (changeLogsOf(this.world) !== this.changeLogs) this.noticeClear();
	}

	private readonly onChange: ChangeHandler = (world, kind, entity, old, value) => {
		const observer = this.observersByComponent.get(kind);
		if (value) observer?.feed.record(entity, value);
		else if (old) {
			// A feed forgets a removal that an insertion follows.
			if (observer?.handlers.stopsAtOnce) observer.stop(entity, "removed");
			observer?.feed.record(entity, undefined);
			if (this.published.kinds.has(kind) && isRemovalByReplace()) {
				this.published.noteDropped(entity, kind, old);
				this.flag.isRaised = true;
			}
		}
		if (old) {
			if (this.owned.has(entity)) this.maybeGone.push(entity);
		} else if (value && !this.usedKinds.has(kind)) {
			this.usedKinds.add(kind);
			this.firstUseHandler?.(kind);
		}
		logChange(world, kind, entity, old, value);
	};

	/** Acts on a component that the Ui itself has just inserted. Returns the error if it is refused. */
	private applyNow(entity: AnyEntity, component: AnyComponent, subject: string): unknown {
		const observer = this.observersByComponent.get(getmetatable(component));
		if (!observer) return undefined;
		if (FOLLOWS_STYLES.has(observer.component)) this.applyStyles?.();

		const [applied, problem] = pcall(applyChange, observer, entity, subject, false);
		if (!applied) return problem;
		this.refusals.resolve(entity, observer.name);
	}

	private readAll(observer: AnyObserver): void {
		const entities = observer.feed.drain();
		if (!entities) return;
		if (FOLLOWS_STYLES.has(observer.component)) this.applyStyles?.();
		const readEach = () => {
			for (const entity of entities) this.readChange(observer, entity);
		};
		if (observer.handlers.batch) observer.handlers.batch(readEach);
		else readEach();
	}

	private readChange(observer: AnyObserver, entity: AnyEntity): void {
		const [applied, outcome] = pcall(applyChange, observer, entity, observer.name, true);
		if (!applied) this.refusals.add(entity, observer.name, messageOf(outcome));
		else if (outcome && this.refusals.byEntity.has(entity)) this.refusals.resolve(entity, observer.name);

		if (observer.handlers.ends) this.hasRepeats = true;
	}

	private noticeClear(): void {
		const changeLogs = changeLogsOf(this.world);
		if (changeLogs === this.changeLogs) return;
		this.changeLogs = changeLogs;
		this.published.clear();
		this.stopAll();
		for (const observer of this.observers) observer.feed.restart();
	}

	private stopAll(): void {
		for (const index of $range(this.observers.size() - 1, 0, -1)) {
			const observer = this.observers[index];
			for (const [entity] of table.clone(observer.states)) observer.stop(entity, "reset");
		}
		for (const handler of this.resetHandlers) handler();
		for (const [entity] of this.owned) if (this.owns(entity)) this.world.despawn(entity);
		this.owned.clear();
		this.refusals.byEntity.clear();
	}
}
