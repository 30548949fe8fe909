import { AnyComponent, AnyEntity, World } from "@rbxts/matter";
import { refuse } from "../../core/validate";

// The private fields of a Matter 0.8 World. The files of this folder are the only ones that know them.

/** An entity's components by kind. `insert` and `remove` keep this table; `spawn` and `replace` make a new one. */
export type ComponentTable = Map<unknown, AnyComponent>;

export interface ChangeRecord<T> {
	readonly old?: T;
	readonly new?: T;
}

/** One listener's unread changes to one kind of component. Matter writes to every one that is registered. */
export type ChangeLog<T = unknown> = Map<AnyEntity, ChangeRecord<T>>;

interface PrivateWorld {
	readonly _changedStorage?: Map<unknown, ChangeLog[]>;
	readonly _entityArchetypes: Map<AnyEntity, string>;
	readonly _storages: Array<Map<string, Map<AnyEntity, ComponentTable>>>;
	_trackChanged(component: unknown, entity: AnyEntity, before: unknown, after: unknown): void;
}

/** The change logs by kind of component. `world.clear()` replaces this table, which is how a clear is noticed. */
export function changeLogsOf(world: World): Map<unknown, ChangeLog[]> {
	return (
		(world as unknown as PrivateWorld)._changedStorage ?? refuse("createUi: world is not a World of Matter 0.8.")
	);
}

export function addChangeLog(world: World, component: unknown, log: ChangeLog): void {
	const logs = changeLogsOf(world);
	logs.set(component, [...(logs.get(component) ?? []), log]);
}

export function removeChangeLog(world: World, component: unknown, log: ChangeLog): void {
	const logs = changeLogsOf(world);
	const others = (logs.get(component) ?? []).filter((other) => other !== log);
	if (others.isEmpty()) logs.delete(component);
	else logs.set(component, others);
}

/** Returns nothing if the entity does not exist. */
export function componentTableOf(world: World, entity: AnyEntity): ComponentTable | undefined {
	const archetype = (world as unknown as PrivateWorld)._entityArchetypes.get(entity);
	if (archetype === undefined) return undefined;
	for (const storage of (world as unknown as PrivateWorld)._storages) {
		const components = storage.get(archetype)?.get(entity);
		if (components) return components;
	}
}

/** Tells every change log, and so the game's `queryChanged`, that a component has a new value. */
export function logChange(world: World, component: unknown, entity: AnyEntity, before: unknown, after: unknown): void {
	(world as unknown as PrivateWorld)._trackChanged(component, entity, before, after);
}
