import { CollectionService } from "@rbxts/services";

/** Hears that an Instance in the DataModel gains or loses one of these tags. */
export function onTagsChanged(tags: ReadonlySet<string>, handler: (instance: Instance) => void): RBXScriptConnection[] {
	const connections: RBXScriptConnection[] = [];
	for (const tag of tags) {
		connections.push(CollectionService.GetInstanceAddedSignal(tag).Connect(handler));
		connections.push(CollectionService.GetInstanceRemovedSignal(tag).Connect(handler));
	}
	return connections;
}
