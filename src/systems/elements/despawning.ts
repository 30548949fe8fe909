import { AnyEntity } from "@rbxts/matter";
import { DespawnAfter, DespawnWith } from "../../components/views";
import * as is from "../../core/rules";
import { TimerQueue } from "../../core/timer-queue";
import { Blender } from "../properties/blender";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";

interface Lifetime {
	readonly entity: AnyEntity;
	readonly startedAt: number;
}

/** Despawns the entities that ask for it by `DespawnWith` or `DespawnAfter`. */
export class Despawning {
	/** For each entity, the one that it goes with. */
	private readonly owners: ReadonlyMap<AnyEntity, AnyEntity>;
	private readonly timers = new TimerQueue<Lifetime>();
	private readonly entities: Entities;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.owners = this.entities.observe(DespawnWith, {
			rule: is.shape({ entity: is.required(is.entity) }),
			start: (_, { entity }) => entity,
			stop: () => {},
		}).states;

		const schedule = (lifetime: Lifetime, { seconds }: { readonly seconds: number }) => {
			this.timers.set(lifetime, lifetime.startedAt + seconds);
			return lifetime;
		};
		this.entities.observe(DespawnAfter, {
			rule: is.shape({ seconds: is.required(is.nonNegative) }),
			// A new entity at a reused id must not inherit the old one's time.
			stopsAtOnce: true,
			start: (entity, data) => schedule({ entity, startedAt: runtime.use(Blender).now }, data),
			update: (lifetime, data) => schedule(lifetime, data) !== undefined,
			stop: (lifetime) => this.timers.delete(lifetime),
		});
	}

	update(): void {
		const { world, clock } = this.runtime;
		let hasDespawned = false;
		for (;;) {
			const [lifetime] = this.timers.takeDue(clock.now);
			if (!lifetime) break;
			if (world.contains(lifetime.entity)) world.despawn(lifetime.entity);
			hasDespawned = true;
		}
		// A despawned entity may be the owner of others, which go in the same frame.
		while (this.despawnOrphans()) hasDespawned = true;
		if (hasDespawned) this.entities.read();
	}

	private despawnOrphans(): boolean {
		const { world } = this.runtime;
		let hasDespawned = false;
		for (const [entity, owner] of this.owners) {
			if (world.contains(owner) || !world.contains(entity)) continue;
			world.despawn(entity);
			hasDespawned = true;
		}
		return hasDespawned;
	}
}
