import { AnyComponent, AnyEntity, World } from "@rbxts/matter";

type TrackChanged = (world: World, kind: unknown, entity: AnyEntity, old?: AnyComponent, value?: AnyComponent) => void;

const { replace, _trackChanged: trackChanged } = World as unknown as {
	readonly replace: Callback;
	readonly _trackChanged: TrackChanged;
};

/** Hears, as it happens, what a change log cannot tell. It must not change the world. */
export interface UnloggedChangeListener {
	/** The very table that the entity has was inserted again, as happens with a component kept in a constant. */
	onInsertedAgain(kind: unknown, entity: AnyEntity, value: AnyComponent): void;
	/** A log forgets a removal that an insertion follows. */
	onRemoved(kind: unknown, entity: AnyEntity, value: AnyComponent): void;
}

/** For a listener's `onRemoved` to call directly: whether it is `world.replace` that drops the component. */
export function isRemovalByReplace(): boolean {
	// Above this function are the listener, the watcher, and the World's method.
	return debug.info(4, "f")[0] === replace;
}

/** Puts a listener in front of the method that writes one World's change logs. Returns what takes it away. */
export function watchUnloggedChanges(world: World, listener: UnloggedChangeListener): () => void {
	const watcher: TrackChanged = (_, kind, entity, old, value) => {
		if (old !== undefined && (value === undefined || value === old)) {
			if (value) listener.onInsertedAgain(kind, entity, value);
			else listener.onRemoved(kind, entity, old);
		}
		trackChanged(world, kind, entity, old, value);
	};
	rawset(world, "_trackChanged", watcher);
	return () => rawset(world, "_trackChanged", undefined);
}
