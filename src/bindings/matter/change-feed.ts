import { AnyComponent, AnyEntity, World } from "@rbxts/matter";
import { ComponentOf } from "../../components/define";
import {
	addChangeLog,
	ChangeLog,
	changeLogsOf,
	ChangeRecord,
	componentTableOf,
	logChange,
	removeChangeLog,
} from "./storage";

// Matter's `queryChanged` drains a burst in quadratic time, loses the order of spawning, works only inside a system,
// and breaks at `world.clear()`. A feed registers a change log of its own, and has none of these faults.

/** Shared by all the feeds of a Ui, so that an idle frame checks one field. */
export interface ChangeFlag {
	isRaised: boolean;
}

/** Whether a Ui is reading this component's changes. */
export function hasFeed(world: World, component: unknown): boolean {
	return (changeLogsOf(world).get(component) ?? []).some((log) => getmetatable(log) !== undefined);
}

/** The entities whose component was inserted, replaced or removed, in the order in which they first changed. */
export class ChangeFeed<T extends object> {
	/** While this is true, changes are ignored. The Ui sets it around writes that it has already acted on. */
	isMuted = false;
	private readonly log: ChangeLog<T> = new Map();
	private order: AnyEntity[] = [];

	constructor(
		private readonly world: World,
		private readonly component: ComponentOf<T>,
		flag: ChangeFlag,
	) {
		setmetatable(this.log, {
			__newindex: (log, entity, record) => {
				if (this.isMuted) return;
				rawset(log, entity, record);
				this.order.push(entity as AnyEntity);
				flag.isRaised = true;
			},
		});
	}

	/** Starts listening. What the world already holds counts as changed. */
	connect(): void {
		addChangeLog(this.world, this.component, this.log);
		this.log.clear();
		for (const [entity, components] of this.world) {
			const component = components.get(this.component);
			if (component) this.log.set(entity, { new: component as T });
		}
		this.order.sort();
	}

	disconnect(): void {
		removeChangeLog(this.world, this.component, this.log);
	}

	has(entity: AnyEntity): boolean {
		return this.log.has(entity);
	}

	/** Counts a value as changed although it is not, so that it is read again. */
	touch(entity: AnyEntity, value: T | undefined): void {
		this.log.set(entity, { new: value });
	}

	/** Removes and returns an entity's unread change. Its `new` is missing after a removal. */
	take(entity: AnyEntity): ChangeRecord<T> | undefined {
		const record = this.log.get(entity);
		if (record) this.log.delete(entity);
		return record;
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
		const { world, component } = this;
		const components = componentTableOf(world, entity);
		if (components?.get(component) !== (before as unknown)) return;

		components!.set(component, after as AnyComponent);
		if ((changeLogsOf(world).get(component)?.size() ?? 0) <= 1) return;
		this.isMuted = true;
		logChange(world, component, entity, before, after);
		this.isMuted = false;
	}
}
