import { AnyComponent, AnyEntity, World } from "@rbxts/matter";
import { ChangeFlag } from "../../bindings/matter/change-feed";
import { createReplaceLog } from "../../bindings/matter/replace-watcher";
import { addChangeLog, ChangeLog, componentTableOf, removeChangeLog } from "../../bindings/matter/storage";

/** Writes the components that the Ui publishes for the game to read, and puts them back after `world.replace`. */
export class Published {
	private readonly logs = new Map<unknown, ChangeLog>();
	/** What `world.replace` has dropped since the last frame, by entity and kind. */
	private readonly dropped = new Map<AnyEntity, Map<unknown, AnyComponent>>();

	constructor(
		private readonly world: World,
		private readonly flag: ChangeFlag,
	) {}

	has(kind: unknown): boolean {
		return this.logs.has(kind);
	}

	/** Makes a kind of component a published one. `insert` does so by itself. */
	register(kind: unknown): void {
		if (this.logs.has(kind)) return;
		const log = createReplaceLog((entity, value) => {
			this.dropped.set(entity, (this.dropped.get(entity) ?? new Map<unknown, AnyComponent>()).set(kind, value));
			this.flag.isRaised = true;
		});
		this.logs.set(kind, log);
		addChangeLog(this.world, kind, log);
	}

	insert(entity: AnyEntity, value: AnyComponent): void {
		this.register(getmetatable(value));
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

	/** Listens again after `world.clear()`, which drops every change log. */
	reconnect(): void {
		this.dropped.clear();
		for (const [kind, log] of this.logs) addChangeLog(this.world, kind, log);
	}

	disconnect(): void {
		for (const [kind, log] of this.logs) removeChangeLog(this.world, kind, log);
	}
}
