import { AnyComponent, AnyEntity, World } from "@rbxts/matter";
import { componentTableOf } from "../../bindings/matter/storage";

/** Writes the components that the Ui publishes for the game to read, and puts them back after `world.replace`. */
export class Published {
	readonly kinds = new Set<unknown>();

	/** What `world.replace` has dropped since the last frame, by entity and kind. */
	private readonly dropped = new Map<AnyEntity, Map<unknown, AnyComponent>>();

	constructor(private readonly world: World) {}

	/** Has a value that `world.replace` has dropped put back by `restore`. */
	noteDropped(entity: AnyEntity, kind: unknown, value: AnyComponent): void {
		this.dropped.set(entity, (this.dropped.get(entity) ?? new Map<unknown, AnyComponent>()).set(kind, value));
	}

	insert(entity: AnyEntity, value: AnyComponent): void {
		this.kinds.add(getmetatable(value));
		if (this.world.contains(entity)) this.world.insert(entity, value);
	}

	/** Keeps a value that has been withdrawn from coming back. */
	forget(entity: AnyEntity, kind: unknown): void {
		this.dropped.get(entity)?.delete(kind);
	}

	restore(): void {
		const { dropped, world } = this;
		if (dropped.isEmpty()) return;
		for (const [entity, values] of dropped) {
			const components = componentTableOf(world, entity);
			for (const [kind, value] of values) if (components && !components.has(kind)) world.insert(entity, value);
		}
		dropped.clear();
	}

	clear(): void {
		this.dropped.clear();
	}
}
