import * as MatterUi from "@rbxts/matter-ui";
import { Ui, UiServer, UiServerOptions } from "@rbxts/matter-ui";
import { afterSpec, FRAME, headless, owned } from "./harness";

/** A realm's own copy of the package. */
export function packageOf(realm: HeadlessRealm): typeof MatterUi {
	return realm.require("ReplicatedStorage/MatterUi") as typeof MatterUi;
}

/** A server that lasts for the spec. */
export function startServer(): HeadlessServer {
	const host = headless().startServer();
	afterSpec(() => host.stop());
	return host;
}

export interface Guest {
	readonly client: HeadlessClient;
	/** As the server sees them. */
	readonly player: Player;
	/** It steps itself, so `task.wait` runs it. */
	readonly ui: Ui;
}

/** Gives a client that has joined a Ui. */
export function withUi(client: HeadlessClient): Guest {
	return { client, player: client.player, ui: owned(packageOf(client).createUi()) };
}

/** Long enough for the handshake, or for a message to go each way. */
export function settle(): void {
	task.wait(6 * FRAME);
}

export interface Network {
	readonly host: HeadlessServer;
	readonly server: UiServer;
	/** The specs' own client, whose modules are those that a spec imports. */
	readonly first: Guest;
	/** Another player, with modules of their own. Each costs a load of the package. */
	readonly join: (name: string, locale?: string) => Guest;
}

/** A server with its UiServer, and one player whose Ui is ready. */
export function setUpNetwork(options?: UiServerOptions): Network {
	const host = startServer();
	const server = packageOf(host).createUiServer(options);
	afterSpec(() => server.destroy());
	const first = withUi(host.join());
	settle();
	return { host, server, first, join: (name, locale) => withUi(host.addClient(name, locale)) };
}

/** Sends what a modified client could. */
export function forge({ client }: Guest, channel: string, payload: unknown): void {
	const remote = client.game.GetService("ReplicatedStorage").FindFirstChildWhichIsA("RemoteEvent", true)!;
	remote.FireServer(channel, payload);
}
