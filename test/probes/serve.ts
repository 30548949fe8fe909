import { ReplicatedStorage, TextChatService } from "@rbxts/services";

/** The server's side of the probes. It sends back what it is sent, unreliably, and what is typed after /probe. */
export function main(): void {
	const folder = new Instance("Folder");
	folder.Name = "ProbeRemotes";
	const reliable = new Instance("RemoteEvent", folder);
	const unreliable = new Instance("UnreliableRemoteEvent", folder);
	reliable.OnServerEvent.Connect((player, ...payload) => unreliable.FireClient(player, ...payload));
	folder.Parent = ReplicatedStorage;

	const command = new Instance("TextChatCommand", TextChatService);
	command.PrimaryAlias = "/probe";
	command.Triggered.Connect((_, text) => reliable.FireAllClients(text));
}
