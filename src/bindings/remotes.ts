import { Players, ReplicatedStorage, RunService } from "@rbxts/services";

const FOLDER_NAME = "MatterUiRemotes";

/** Each event carries a channel's name and one payload. */
export interface Remotes {
	readonly folder: Instance;
	readonly reliable: RemoteEvent;
	readonly unreliable: UnreliableRemoteEvent;
}

export function isServer(): boolean {
	return RunService.IsServer();
}

export function playerService(): Players {
	return Players;
}

/** On a client there are none until the server's have replicated, which may be never. */
export function findRemotes(): Remotes | undefined {
	const folder = ReplicatedStorage.FindFirstChild(FOLDER_NAME);
	if (!folder) return undefined;
	const reliable = folder.FindFirstChildOfClass("RemoteEvent");
	const unreliable = folder.FindFirstChildOfClass("UnreliableRemoteEvent");
	return reliable && unreliable && { folder, reliable, unreliable };
}

export function createRemotes(): Remotes {
	const folder = new Instance("Folder");
	const reliable = new Instance("RemoteEvent");
	const unreliable = new Instance("UnreliableRemoteEvent");
	folder.Name = FOLDER_NAME;
	reliable.Parent = folder;
	unreliable.Parent = folder;
	folder.Parent = ReplicatedStorage;
	return { folder, reliable, unreliable };
}

/** A client has one set of remotes however many Uis it has, so this cannot be a Ui's own state. */
let isClaimed = false;

/** The server's remotes, for one Ui at a time, so that nothing is shown twice. */
export function claimRemotes(): Remotes | undefined {
	const remotes = isClaimed ? undefined : findRemotes();
	if (!remotes || isServer()) return undefined;
	isClaimed = true;
	return remotes;
}

export function releaseRemotes(): void {
	isClaimed = false;
}

export function replicatedStorage(): ReplicatedStorage {
	return ReplicatedStorage;
}
