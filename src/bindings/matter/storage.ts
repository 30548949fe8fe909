import { AnyComponent, AnyEntity, World } from "@rbxts/matter";
import { refuse } from "../../core/validate";

// The private fields of a Matter 0.8 World. The files of this folder are the only ones that know them.

/** An entity's components by kind. `insert` and `remove` keep this table; `spawn` and `replace` make a new one. */
export type ComponentTable = Map<unknown, AnyComponent>;

interface PrivateWorld {
	readonly _changedStorage?: object;
	readonly _entityArchetypes: Map<AnyEntity, string>;
	readonly _storages: Array<Map<string, Map<AnyEntity, ComponentTable>>>;
}

/** The table behind `queryChanged`. `world.clear()` replaces it, which is how a clear is noticed. */
export function changeLogsOf(world: World): object {
	return (
		(world as unknown as PrivateWorld)._changedStorage ?? refuse("createUi: world is not a World of Matter 0.8.")
	);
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
