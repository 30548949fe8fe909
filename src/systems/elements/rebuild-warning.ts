import { AnyEntity } from "@rbxts/matter";
import { Runtime } from "../runtime/runtime";

const FRAMES_BEFORE_WARNING = 10;

/** Warns, once for each entity, of a tree without a key that is built anew in frame after frame. */
export class RebuildWarning {
	private readonly streaks = new Map<AnyEntity, { frame: number; length: number; hasWarned?: boolean }>();

	constructor(private readonly runtime: Runtime) {}

	record(entity: AnyEntity): void {
		const { frame } = this.runtime.clock;
		const streak = this.streaks.get(entity) ?? { frame: frame - 1, length: 0 };
		this.streaks.set(entity, streak);
		if (streak.frame === frame) return;

		streak.length = streak.frame === frame - 1 ? streak.length + 1 : 1;
		streak.frame = frame;
		if (streak.length < FRAMES_BEFORE_WARNING || streak.hasWarned) return;
		streak.hasWarned = true;
		this.runtime.report(
			`The tree of entity ${entity} is built anew in every frame; give its root a key, and it is updated in place.`,
		);
	}

	forget(entity: AnyEntity): void {
		this.streaks.delete(entity);
	}
}
