import { Trove } from "@rbxts/trove";
import { onEvent } from "../../bindings/events";
import { claimRemotes, releaseRemotes, Remotes } from "../../bindings/remotes";
import { Runtime } from "../runtime/runtime";
import { HANDSHAKE } from "./handshake";

/** Seconds between a client's "ready" messages, which repeat until one is answered, since the server may drop some. */
const READY_INTERVAL = 1;
/** How many messages may wait for a Ui that is not being stepped. */
const MAX_INBOX = 4096;
const MAX_INBOX_FOR_UNRELIABLE = 1024;

type Message = readonly [channel: string, payload: unknown];

/** A Ui's end of the link to `createUiServer`. Without a server it does nothing. */
export class ClientLink {
	private readonly handlers = new Map<string, (payload: unknown) => void>();
	private readonly dropHandlers = new Map<string, (payload: unknown) => void>();
	private readonly closeHandlers: Array<() => void> = [];
	/** The server's "welcome" repeats this, so one that was meant for an earlier Ui can be ignored. */
	private readonly token = math.random();
	private remotes?: Remotes;
	private readonly connections = new Trove();
	private inbox: Message[] = [];
	private sayReadyAt = 0;

	constructor(private readonly runtime: Runtime) {
		this.listen(HANDSHAKE.welcome, (token) => {
			if (token === this.token) this.sayReadyAt = math.huge;
		});
		runtime.trove.add(() => {
			this.send(HANDSHAKE.gone);
			this.disconnect();
		});
	}

	/** Hears a channel, at `read`. A handler that throws is reported, and loses only that message. */
	listen<T>(channel: string, handler: (payload: T) => void): void {
		this.handlers.set(channel, handler as (payload: unknown) => void);
	}

	/** Hears at once that a message of a channel was dropped, because too many were waiting. */
	onDrop<T>(channel: string, handler: (payload: T) => void): void {
		this.dropHandlers.set(channel, handler as (payload: unknown) => void);
	}

	/** Hears, at `read`, that the server's side was destroyed. */
	onClose(handler: () => void): void {
		this.closeHandlers.push(handler);
	}

	/** Sends reliably, if there is a server. */
	send(channel: string, payload?: unknown): void {
		if (this.remotes?.folder.Parent) this.remotes.reliable.FireServer(channel, payload);
	}

	read(): void {
		if (!this.remotes && !this.connect()) return;

		const { inbox } = this;
		if (!inbox.isEmpty()) {
			this.inbox = [];
			for (const [channel, payload] of inbox) {
				const handler = this.handlers.get(channel);
				if (handler) this.runtime.attempt(`A message from the server on "${channel}"`, handler, payload);
			}
		}

		if (!this.remotes!.folder.Parent) {
			this.disconnect();
			for (const handler of this.closeHandlers) handler();
		} else if (os.clock() >= this.sayReadyAt) {
			this.sayReadyAt = os.clock() + READY_INTERVAL;
			this.send(HANDSHAKE.ready, this.token);
		}
	}

	private connect(): boolean {
		const remotes = claimRemotes();
		if (!remotes) return false;

		const receiveUpTo = (limit: number) => (channel: string, payload: unknown) => {
			if (this.inbox.size() < limit) this.inbox.push([channel, payload]);
			else this.dropHandlers.get(channel)?.(payload);
		};
		this.remotes = remotes;
		this.sayReadyAt = 0;
		this.connections.add(onEvent(remotes.reliable.OnClientEvent, receiveUpTo(MAX_INBOX)));
		this.connections.add(onEvent(remotes.unreliable.OnClientEvent, receiveUpTo(MAX_INBOX_FOR_UNRELIABLE)));
		return true;
	}

	private disconnect(): void {
		if (!this.remotes) return;
		this.connections.clean();
		this.remotes = undefined;
		releaseRemotes();
	}
}
