import { CollectionService } from "@rbxts/services";
import { onEvent } from "./events";

/** Calls the handler when an Instance in the DataModel gains or loses one of these tags. */
export function onTagsChanged(tags: ReadonlySet<string>, handler: (instance: Instance) => void): RBXScriptConnection[] {
	const connections: RBXScriptConnection[] = [];
	for (const tag of tags) {
		connections.push(onEvent(CollectionService.GetInstanceAddedSignal(tag), handler));
		connections.push(onEvent(CollectionService.GetInstanceRemovedSignal(tag), handler));
	}
	return connections;
}
