import { AnyComponent, AnyEntity, World } from "@rbxts/matter";

// Matter's `queryChanged` drains a burst in quadratic time, loses the order of spawning, misses a constant that is
// inserted again, works only inside a system, and breaks at `world.clear()`. So a Ui hears of changes in the World's
// private method that records them.

/** `old` is missing for an insertion, and `value` for a removal. The two may be the same table. */
export type ChangeHandler = (
	world: World,
	kind: unknown,
	entity: AnyEntity,
	old?: AnyComponent,
	value?: AnyComponent,
) => void;

const worldMethods = World as unknown as { readonly replace: Callback; readonly _trackChanged: ChangeHandler };

/** Tells the game's `queryChanged` of a change, and does not tell the watcher. */
export const logChange = worldMethods._trackChanged;

/** For a watcher to call directly: whether it is `world.replace` that drops the component. */
export function isRemovalByReplace(): boolean {
	// Above this function are the watcher and the World's method.
	return debug.info(3, "f")[0] === worldMethods.replace;
}

export function isWatched(world: World): boolean {
	return rawget(world, "_trackChanged") !== undefined;
}

/**
 * Has a function hear each change to a World as it happens, or without one, ends that. The function must not change
 * the world, and must pass the change on to `logChange`.
 */
export function setWatcher(world: World, watcher: ChangeHandler | undefined): void {
	rawset(world, "_trackChanged", watcher);
}
