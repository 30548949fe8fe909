import { AnyEntity, World } from "@rbxts/matter";
import { Trove } from "@rbxts/trove";
import { ChangeFeed, ChangeFlag } from "../../bindings/matter/change-feed";
import { componentTableOf } from "../../bindings/matter/storage";
import { ComponentOf } from "../../components/define";
import { Rule, validate } from "../../core/validate";
import { Clock } from "./clock";
import { Repeats } from "./repeats";

/** The `entity` of a state whose entity is gone. No world contains this id. */
export const NO_ENTITY = -1 as AnyEntity;

/**
 * Why a component stops: it or its entity was `removed`, a new value `replaced` it, its Element went and left it
 * `orphaned`, or the world was cleared or the Ui destroyed, which is a `reset`.
 */
export type StopReason = "removed" | "replaced" | "orphaned" | "reset";

/** What a feature does as a component comes, changes and goes. To refuse a value, throw before changing anything. */
export interface ComponentHandlers<T, S> {
	readonly rule: Rule;
	/** Whether this value depends on the entity's own Element, and so stops and starts with it. */
	readonly usesElement?: (data: T) => boolean;
	/** `subject` names the caller for an error message: the service's call, or the component. */
	readonly start: (entity: AnyEntity, data: T, subject: string) => S;
	/** Takes a new value in place. Without it, or if it returns false, the old value stops and the new one starts. */
	readonly update?: (state: S, data: T, previous: T, subject: string) => boolean;
	readonly stop: (state: S, reason: StopReason) => void;
	/** Wraps the reading of all the changes that are waiting, during which none of the game's code runs. */
	readonly batch?: (read: () => void) => void;
	/** True if a new value starts before the old one stops, so that it can take over from it. */
	readonly overlaps?: boolean;
	/**
	 * True if the component is removed when its work is done. A system that inserts it in every frame does not restart
	 * it.
	 */
	readonly ends?: boolean;
	/** For a finished component that is still inserted in every frame: makes the test for whether it must run again. */
	readonly watchDrift?: (state: S) => (() => boolean) | undefined;
	/** True if the component is part of how an Element looks, and so must keep running while that plays its exit. */
	readonly lastsThroughExit?: boolean;
	/**
	 * True if `stop` is called inside `world.remove`, so that an insertion in the same frame starts anew. It must not
	 * change the world.
	 */
	readonly stopsAtOnce?: boolean;
}

/** One component's running values, and the state that its feature keeps for each. */
export class ComponentObserver<T extends object, S extends defined> {
	readonly name: string;
	readonly feed: ChangeFeed<T>;
	readonly repeats: Repeats<T>;
	readonly states = new Map<AnyEntity, S>();
	private readonly values = new Map<AnyEntity, T>();
	/** The values that go on running while their entity's last Element plays its exit. */
	private readonly lingering = new Map<AnyEntity, { readonly data: T; readonly state: S }>();

	constructor(
		private readonly world: World,
		readonly component: ComponentOf<T>,
		readonly handlers: ComponentHandlers<T, S>,
		clock: Clock,
		flag: ChangeFlag,
	) {
		this.name = tostring(component);
		this.feed = new ChangeFeed(world, component, flag);
		this.repeats = new Repeats(clock);
	}

	/** Acts on an entity's new value, or on its removal. Throws if the value is refused. */
	apply(entity: AnyEntity, data: T | undefined, subject: string, isFromGame: boolean): void {
		if (!data) return this.stop(entity, "removed");
		const previous = this.values.get(entity);
		const { handlers } = this;
		const isKnown = data === previous;
		if (isKnown && (!isFromGame || !handlers.update)) return;

		if (!isKnown && handlers.rule(data)) validate(subject, data, handlers.rule);
		if (handlers.ends && isFromGame && this.repeats.record(entity, data) && !previous) {
			this.world.remove(entity, this.component);
			return;
		}

		if (previous && handlers.update?.(this.states.get(entity)!, data, previous, subject)) {
			// The update may have finished the component, or written a newer value.
			if (this.values.get(entity) === previous) this.values.set(entity, data);
			return;
		}
		if (isKnown && !handlers.ends) return;
		if (previous && !handlers.overlaps) this.stop(entity, "replaced");
		const state = handlers.start(entity, data, subject);
		if (previous) this.stop(entity, "replaced");
		this.adopt(entity, data, state);
	}

	/** Records a state as running for a value that the entity already has. */
	adopt(entity: AnyEntity, data: T, state: S): void {
		this.values.set(entity, data);
		this.states.set(entity, state);
	}

	/**
	 * Replaces a running component with a value that its feature has already acted on, such as a slider's after a drag.
	 * A newer value of the game's that is still unread stays, and is read as usual.
	 */
	write(entity: AnyEntity, before: T, after: T): void {
		this.feed.overwrite(entity, before, after);
		this.values.set(entity, after);
	}

	stop(entity: AnyEntity, reason: StopReason): void {
		const state = this.states.get(entity);
		if (state === undefined) return;
		this.values.delete(entity);
		this.states.delete(entity);
		if (reason !== "replaced" && this.handlers.ends) this.repeats.forget(entity);
		this.handlers.stop(state, reason);
	}

	/** Drops a finished state without calling `stop`. Returns whether the entity still has that value. */
	forget(entity: AnyEntity): boolean {
		const [data, state] = [this.values.get(entity), this.states.get(entity)];
		if (state === undefined) return false;
		this.values.delete(entity);
		this.states.delete(entity);
		if (this.repeats.isRepeated(entity)) this.repeats.markDone(entity, this.handlers.watchDrift?.(state));
		return this.valueOn(entity) === data;
	}

	/** Has a value that was waiting for the entity's Element started when this component is next read. */
	startWithElement(entity: AnyEntity, value: T): void {
		if (!this.feed.has(entity) && this.handlers.usesElement?.(value)) this.feed.record(entity, value);
	}

	/**
	 * Stops a value that depends on the entity's Element, or has `exit` stop it once the Element has left the screen.
	 */
	stopWithElement(entity: AnyEntity, reason: StopReason, exit: Trove | undefined): void {
		const { handlers } = this;
		if (!handlers.usesElement?.(this.values.get(entity)!)) return;
		if (!exit || !handlers.lastsThroughExit) return this.stop(entity, reason);

		const lingering = { data: this.values.get(entity)!, state: this.states.get(entity)! };
		this.forget(entity);
		this.lingering.set(entity, lingering);
		// The entity may get another Element meanwhile, on which this state must publish nothing.
		(lingering.state as { entity?: AnyEntity }).entity = NO_ENTITY;
		exit.add(() => {
			if (this.lingering.get(entity) === lingering) this.lingering.delete(entity);
			if (this.states.get(entity) !== lingering.state) handlers.stop(lingering.state, reason);
		});
	}

	/**
	 * Gives a lingering value back to its entity. Unless the entity has the component by the next read, it stops then.
	 */
	resume(entity: AnyEntity): void {
		const lingering = this.lingering.get(entity);
		if (!lingering || this.states.has(entity)) return;
		(lingering.state as { entity?: AnyEntity }).entity = entity;
		this.adopt(entity, lingering.data, lingering.state);
		this.feed.record(entity, this.valueOn(entity));
	}

	private valueOn(entity: AnyEntity): T | undefined {
		return componentTableOf(this.world, entity)?.get(this.component) as T | undefined;
	}
}
