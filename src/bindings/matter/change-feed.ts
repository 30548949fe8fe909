import { AnyComponent, AnyEntity, World } from "@rbxts/matter";
import { ComponentOf } from "../../components/define";
import { componentTableOf } from "./storage";
import { logChange } from "./world-watcher";

/** Shared by all the feeds of a Ui, so that an idle frame checks one field. */
export interface ChangeFlag {
	isRaised: boolean;
}

/** The entities whose component was inserted, replaced or removed, in the order in which they first changed. */
export class ChangeFeed<T extends object> {
	/** While this is true, new changes are ignored. The Ui sets it around writes that it has already acted on. */
	isMuted = false;
	/** Each entity's unread value, or false after a removal. */
	private readonly changes = new Map<AnyEntity, T | false>();
	private order: AnyEntity[] = [];

	constructor(
		private readonly world: World,
		private readonly component: ComponentOf<T>,
		private readonly flag: ChangeFlag,
	) {}

	/** Forgets what it has heard, and counts all that the world holds as changed. */
	restart(): void {
		this.changes.clear();
		for (const [entity, components] of this.world) {
			const component = components.get(this.component);
			if (component) this.record(entity, component as T);
		}
		this.order.sort();
	}

	has(entity: AnyEntity): boolean {
		return this.changes.has(entity);
	}

	/** Has an entity's value read, whether or not it is new. Without a value, the component was removed. */
	record(entity: AnyEntity, value: T | undefined): void {
		const { changes } = this;
		if (!changes.has(entity)) {
			if (this.isMuted) return;
			this.order.push(entity);
			this.flag.isRaised = true;
		}
		changes.set(entity, value ?? false);
	}

	/** Removes and returns an entity's unread value, which is false after a removal. */
	take(entity: AnyEntity): T | false | undefined {
		const change = this.changes.get(entity);
		if (change !== undefined) this.changes.delete(entity);
		return change;
	}

	/** The entities that have changed since the last call. Some of their changes may have been taken meanwhile. */
	drain(): ReadonlyArray<AnyEntity> | undefined {
		const { order } = this;
		if (order.isEmpty()) return undefined;
		this.order = [];
		return order;
	}

	/**
	 * Replaces the value `before` with `after` without hearing of it, though the game's `queryChanged` does.
	 * Does nothing if the entity no longer has `before`.
	 */
	overwrite(entity: AnyEntity, before: T, after: T): void {
		const { world, component, changes } = this;
		const components = componentTableOf(world, entity);
		if (!components || components.get(component) !== (before as unknown)) return;

		components.set(component, after as AnyComponent);
		if (changes.has(entity)) changes.set(entity, after);
		logChange(world, component, entity, before as AnyComponent, after as AnyComponent);
	}
}
