import { AnyEntity, World } from "@rbxts/matter";
import { ChangeFeed } from "../../bindings/change-feed";
import { ComponentOf } from "../../components/define";
import { Rule, validate } from "../../core/validate";

/**
 * Why a component stops: it or its entity was `removed`, a new value `replaced` it, its Element went and left it
 * `orphaned`, or the world was cleared or the Ui destroyed, which is a `reset`.
 */
export type StopReason = "removed" | "replaced" | "orphaned" | "reset";

/** How a feature gives a component life. `start` and `update` throw to refuse, and must then have changed nothing. */
export interface ComponentHandlers<T, S> {
	readonly rule: Rule;
	/** Whether this value depends on the entity's own Element, and so stops and starts with it. */
	readonly usesElement?: (data: T) => boolean;
	/** `subject` names the caller for an error message: the service's call, or the component. */
	readonly start: (entity: AnyEntity, data: T, subject: string) => S;
	/** Takes a new value in place. Without it, or if it returns false, the old value stops and the new one starts. */
	readonly update?: (state: S, data: T, previous: T, subject: string) => boolean;
	/** A new value starts before the old one stops, so that it can take over from it. */
	readonly overlaps?: boolean;
	readonly stop: (state: S, reason: StopReason) => void;
}

/** One component's live values, and the state that its feature keeps for each. */
export class ComponentObserver<T extends object, S extends defined> {
	readonly feed: ChangeFeed<T>;
	readonly states = new Map<AnyEntity, S>();
	private readonly values = new Map<AnyEntity, T>();

	constructor(
		private readonly world: World,
		readonly component: ComponentOf<T>,
		private readonly handlers: ComponentHandlers<T, S>,
		onChange: () => void,
	) {
		this.feed = new ChangeFeed(world, component, onChange);
	}

	/** Acts on an entity's waiting change, if it has one. Throws if the new value is refused. */
	apply(entity: AnyEntity, subject: string, isChecked = false): void {
		const change = this.feed.take(entity);
		if (!change) return;

		const data = change.new;
		if (!data) return this.stop(entity, "removed");
		const previous = this.values.get(entity);
		if (data === previous) return;

		if (!isChecked) validate(subject, data, this.handlers.rule);
		if (previous && this.handlers.update?.(this.states.get(entity)!, data, previous, subject)) {
			if (this.values.has(entity)) this.values.set(entity, data);
			return;
		}
		if (previous && !this.handlers.overlaps) this.stop(entity, "replaced");
		const state = this.handlers.start(entity, data, subject);
		if (previous) this.stop(entity, "replaced");
		this.adopt(entity, data, state);
	}

	adopt(entity: AnyEntity, data: T, state: S): void {
		this.values.set(entity, data);
		this.states.set(entity, state);
	}

	stop(entity: AnyEntity, reason: StopReason): void {
		const state = this.states.get(entity);
		if (state === undefined) return;
		this.forget(entity);
		this.handlers.stop(state, reason);
	}

	/** Drops an entity's state without telling the feature. Returns whether the entity still carries that value. */
	forget(entity: AnyEntity): boolean {
		const data = this.values.get(entity);
		this.values.delete(entity);
		this.states.delete(entity);
		return data !== undefined && this.valueOn(entity) === data;
	}

	/** Has a value that waits for the entity's Element started when this component is next read. */
	startWithElement(entity: AnyEntity): void {
		const carried = this.feed.has(entity) ? undefined : this.dependentValue(entity);
		if (carried) this.feed.touch(entity, carried);
	}

	/** Stops a value that depends on the entity's Element. Unless the Element is `replaced`, the value is removed. */
	stopWithElement(entity: AnyEntity, replaced: boolean): void {
		const running = this.values.get(entity);
		if (running && this.handlers.usesElement?.(running)) this.stop(entity, replaced ? "replaced" : "orphaned");
		if (!replaced && this.dependentValue(entity)) this.world.remove(entity, this.component);
	}

	private dependentValue(entity: AnyEntity): T | undefined {
		const { usesElement } = this.handlers;
		const carried = usesElement && this.valueOn(entity);
		return carried && usesElement(carried) ? carried : undefined;
	}

	private valueOn(entity: AnyEntity): T | undefined {
		return this.world.contains(entity) ? (this.world.get(entity, this.component) as T | undefined) : undefined;
	}
}
