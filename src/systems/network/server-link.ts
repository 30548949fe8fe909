import { Trove } from "@rbxts/trove";
import { onEvent } from "../../bindings/events";
import { createRemotes, playerService } from "../../bindings/remotes";
import { createEvent, fireEvent } from "../../core/event";
import * as is from "../../core/rules";
import { refuse, Rule, validate, warnUser } from "../../core/validate";
import { HANDSHAKE } from "./handshake";
import { fitsIn, MAX_UNRELIABLE_BYTES } from "./payload";
import { RateLimit } from "./rate-limit";

/** One player, a list of them, or everyone who is on this server now. */
export type Recipients = Player | ReadonlyArray<Player> | "all";

/** What a client may send on a channel. Anything else is dropped without a word, so that it cannot flood the log. */
export interface Admission {
	readonly rule: Rule;
	readonly maxBytes: number;
	readonly perSecond: number;
	readonly burst: number;
}

export interface SendOptions<T> {
	/** While the client is not ready, this message replaces a waiting one of the same channel and key. */
	readonly key?: string;
	/** Makes the payload that replaces the waiting one. */
	readonly combine?: (waiting: T, payload: T) => T;
	/** It may be lost, or come late. One that is too large for that goes reliably. */
	readonly unreliable?: boolean;
	/** Called if it is pushed out of the queue of a client that is not ready. */
	readonly onDrop?: () => void;
}

interface QueuedMessage {
	readonly channel: string;
	readonly payload: unknown;
	readonly key?: string;
	readonly onDrop?: () => void;
}

interface Peer {
	ready: boolean;
	/** Identifies the Ui that said it was ready. */
	token?: unknown;
	hasOverflowed?: boolean;
	readonly queue: QueuedMessage[];
	readonly limits: Map<string, RateLimit>;
}

interface Listener extends Admission {
	readonly handler: (player: Player, payload: unknown) => void;
}

/** How many messages may wait for one client. Past it the oldest is dropped. */
const MAX_QUEUED = 200;

const playerRule = is.instanceOf("Player");
const recipientsRule = is.anyOf(
	'a Player, a list of them or "all"',
	playerRule,
	is.listOf(playerRule),
	is.oneOf("all"),
);

/** The server's end of the link to each player's Ui: named channels over one pair of remotes. */
export class ServerLink {
	readonly reported = createEvent<[message: string]>();
	/** Cleaned at `server.destroy()`, while messages can still be sent. */
	readonly trove = new Trove();
	destroyed = false;

	private readonly players = playerService();
	private readonly remotes = createRemotes();
	private readonly peers = new Map<Player, Peer>();
	private readonly listeners = new Map<string, Listener>();
	private readonly readyHandlers: Array<(player: Player) => void> = [];
	private readonly goneHandlers: Array<(player: Player) => void> = [];

	constructor() {
		const { trove, remotes } = this;
		trove.add(
			onEvent(remotes.reliable.OnServerEvent, (player, channel, payload) =>
				this.receive(player, channel, payload),
			),
		);
		// Clients send nothing here, but the engine logs an event that has no listener.
		trove.add(onEvent(remotes.unreliable.OnServerEvent, () => {}));
		trove.add(onEvent(this.players.PlayerRemoving, (player) => this.forget(player)));

		const admission = { rule: is.finite, maxBytes: 16, perSecond: 2, burst: 10 };
		this.listen(HANDSHAKE.ready, admission, (player, token) => this.welcome(player, token));
	}

	assertAlive(subject: string): void {
		if (this.destroyed) refuse(`${subject}: this UiServer is destroyed; make a new one with createUiServer.`);
	}

	/** Says that something was not sent. */
	report(message: string): void {
		warnUser(message);
		fireEvent(this.reported, message);
	}

	/** The players meant, each once, without those who have left. Bad recipients are refused. */
	resolve(subject: string, to: Recipients): Player[] {
		this.assertAlive(subject);
		validate(`${subject}: to`, to, recipientsRule);
		const named = to === "all" ? this.players.GetPlayers() : typeIs(to, "Instance") ? [to] : to;
		return [...new Set(named)].filter((player) => this.isHere(player));
	}

	/** Sends now, or when the player's Ui is ready. The payload must not be changed afterwards. */
	send<T>(player: Player, channel: string, payload: T, options: SendOptions<T> = {}): void {
		const peer = this.peerOf(player);
		if (!peer) return;

		if (!peer.ready) this.enqueue(player, peer, channel, payload, options);
		else if (options.unreliable && fitsIn([channel, payload], MAX_UNRELIABLE_BYTES))
			this.remotes.unreliable.FireClient(player, channel, payload);
		else this.remotes.reliable.FireClient(player, channel, payload);
	}

	isReady(player: Player): boolean {
		return this.peers.get(player)?.ready === true;
	}

	/** Hears what clients send on a channel, once it has passed the checks. */
	listen<T>(channel: string, admission: Admission, handler: (player: Player, payload: T) => void): void {
		this.listeners.set(channel, { ...admission, handler: handler as Listener["handler"] });
	}

	/** A player has a new Ui. What the handler sends arrives before what was queued. */
	onReady(handler: (player: Player) => void): void {
		this.readyHandlers.push(handler);
	}

	/** A player has left, or their Ui was destroyed. */
	onGone(handler: (player: Player) => void): void {
		this.goneHandlers.push(handler);
	}

	destroy(): void {
		if (this.destroyed) return;
		this.trove.clean();
		this.destroyed = true;

		this.peers.clear();
		this.remotes.folder.Destroy();
	}

	private isHere(player: Player): boolean {
		return player.Parent === this.players;
	}

	private peerOf(player: Player): Peer | undefined {
		if (this.destroyed || !this.isHere(player)) return undefined;
		if (!this.peers.has(player)) {
			// A PlayerRemoving handler of the game's may have sent to someone after we forgot them.
			for (const [other] of this.peers) if (!this.isHere(other)) this.peers.delete(other);
			this.peers.set(player, { ready: false, queue: [], limits: new Map() });
		}
		return this.peers.get(player);
	}

	private enqueue<T>(
		player: Player,
		peer: Peer,
		channel: string,
		payload: T,
		{ key, combine, onDrop }: SendOptions<T>,
	): void {
		const { queue } = peer;
		const index = key === undefined ? -1 : queue.findIndex((old) => old.key === key && old.channel === channel);
		const replaced = index === -1 ? undefined : queue.remove(index);
		const combined = replaced && combine ? combine(replaced.payload as T, payload) : payload;
		queue.push({ channel, key, onDrop, payload: combined });
		if (queue.size() <= MAX_QUEUED) return;

		queue.shift()!.onDrop?.();
		if (peer.hasOverflowed) return;
		peer.hasOverflowed = true;
		this.report(
			`${player.Name} has no Ui yet, and over ${MAX_QUEUED} messages are waiting; the oldest are dropped.`,
		);
	}

	private receive(player: Player, channel: unknown, payload: unknown): void {
		if (channel === HANDSHAKE.gone) return this.lose(player);

		const listener = typeIs(channel, "string") ? this.listeners.get(channel) : undefined;
		const peer = listener && this.peerOf(player);
		if (!listener || !peer) return;

		const limit = peer.limits.get(channel as string) ?? new RateLimit(listener.perSecond, listener.burst);
		peer.limits.set(channel as string, limit);
		if (limit.admit(os.clock()) && fitsIn(payload, listener.maxBytes) && !listener.rule(payload))
			listener.handler(player, payload);
	}

	private welcome(player: Player, token: unknown): void {
		const peer = this.peers.get(player)!;
		if (peer.ready && peer.token === token) return;
		// A Ui whose script was destroyed never says that it is gone.
		this.lose(player);

		peer.ready = true;
		peer.token = token;
		this.send(player, HANDSHAKE.welcome, token);
		for (const handler of this.readyHandlers) handler(player);
		for (const { channel, payload } of peer.queue) this.send(player, channel, payload);
		peer.queue.clear();
	}

	private lose(player: Player): void {
		if (!this.isReady(player)) return;
		this.peers.get(player)!.ready = false;
		for (const handler of this.goneHandlers) handler(player);
	}

	private forget(player: Player): void {
		for (const handler of this.goneHandlers) handler(player);
		this.peers.delete(player);
	}
}
