import { AnyComponent, AnyEntity, World } from "@rbxts/matter";
import { ChangeLog, ChangeRecord } from "./storage";

const { replace } = World as unknown as { readonly replace: Callback };

/** The stack level of the World's method, seen from a change log's `__newindex` through `_trackChanged`. */
const WORLD_METHOD_LEVEL = 3;

/**
 * A change log that hears only of the components which `world.replace` drops. Matter logs those like any removal,
 * so the calling method is what tells them from a `remove` or a `despawn`.
 */
export function createReplaceLog(onDropped: (entity: AnyEntity, value: AnyComponent) => void): ChangeLog {
	return setmetatable(new Map<AnyEntity, ChangeRecord<unknown>>(), {
		__newindex: (_, entity, change) => {
			const record = change as ChangeRecord<AnyComponent>;
			if (record.new === undefined && debug.info(WORLD_METHOD_LEVEL, "f")[0] === replace)
				onDropped(entity as AnyEntity, record.old!);
		},
	});
}
