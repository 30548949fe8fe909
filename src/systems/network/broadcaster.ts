import { publishAsync, publishedSize, subscribeAsync, uniqueId } from "../../bindings/server-services";
import * as is from "../../core/rules";
import { messageOf, refuse, Rule, validate } from "../../core/validate";
import { OutgoingMessage } from "./outgoing-message";
import { fromPortable, toPortable } from "./portable";
import { RateLimit } from "./rate-limit";
import { ServerLink } from "./server-link";

/** How a message to all servers went. `sent` means that Roblox took it; delivery is still best effort. */
export type BroadcastResult =
	| { readonly sent: true }
	| {
			readonly sent: false;
			readonly reason: "tooLarge" | "tooFrequent" | "filterFailed" | "publishFailed";
			readonly message: string;
	  };

const TOPIC = "MatterUi";
/** MessagingService's 1 kB, less a margin for what Roblox adds. */
const MAX_BYTES = 950;
/** A topic takes 40 messages a minute, and 80 more for each server. This is 40 a minute at most. */
const [PER_SECOND, BURST] = [0.5, 10];
const RETRY_SECONDS = [1, 2, 4];
const MAX_SUBSCRIBE_PAUSE = 60;
/** Far more than can arrive between two tries of one message. */
const MAX_REMEMBERED = 1_000;

/** Servers of different releases share a topic, so these fields must never change. */
interface BroadcastMessage {
	readonly id: string;
	readonly channel: string;
	readonly body: unknown;
}

const envelopeRule = is.shape({ id: is.required(is.text), channel: is.required(is.text), body: is.anything });

/** Sends messages to every server of the game, and has each shown once. */
export class Broadcaster {
	private readonly handlers = new Map<string, (body: unknown) => void>();
	private readonly limit = new RateLimit(PER_SECOND, BURST);
	private readonly seen = new Set<string>();
	private readonly seenInOrder: string[] = [];

	constructor(
		private readonly link: ServerLink,
		private readonly enabled: boolean,
	) {
		if (enabled) task.spawn(() => this.subscribe());
	}

	/** Hears what any server, this one too, broadcasts on a channel. */
	listen<T>(channel: string, rule: Rule, handler: (body: T) => void): void {
		this.handlers.set(channel, (body) => {
			validate(channel, body, rule);
			handler(body as T);
		});
	}

	sendAsync(subject: string, channel: string, draft: OutgoingMessage<unknown>): BroadcastResult {
		this.link.assertAlive(subject);
		if (!this.enabled) refuse(`${subject}: this UiServer was made with broadcasts: false.`);

		const unfiltered = draft.filterAsync();
		if (unfiltered !== undefined) return { sent: false, reason: "filterFailed", message: unfiltered };

		const envelope = { id: uniqueId(), channel, body: toPortable(subject, draft.value) };
		const [isEncodable, size] = pcall(publishedSize, envelope);
		if (!isEncodable) refuse(`${subject}: text that is not UTF-8 cannot be sent to other servers.`);
		if (size > MAX_BYTES)
			return { sent: false, reason: "tooLarge", message: `it takes ${size} bytes; the limit is ${MAX_BYTES}` };
		if (!this.limit.admit(os.clock())) {
			const message = `a server may send ${BURST} at once, and then one each ${1 / PER_SECOND} seconds`;
			return { sent: false, reason: "tooFrequent", message };
		}
		return this.publish(envelope);
	}

	private publish(envelope: BroadcastMessage): BroadcastResult {
		for (let tries = 0; ; tries++) {
			const [published, problem] = pcall(publishAsync, TOPIC, envelope);
			// A try that seemed to fail may have been delivered all the same.
			if (published || this.seen.has(envelope.id)) break;
			if (tries === RETRY_SECONDS.size() || this.link.destroyed)
				return { sent: false, reason: "publishFailed", message: messageOf(problem) };
			task.wait(RETRY_SECONDS[tries]);
		}
		// This server need not wait for its own copy, which may never come.
		this.receive(envelope);
		return { sent: true };
	}

	private subscribe(): void {
		const { link } = this;
		for (let pause = 1; !link.destroyed; pause = math.min(pause * 2, MAX_SUBSCRIBE_PAUSE)) {
			const [subscribed, outcome] = pcall(subscribeAsync, TOPIC, (message: unknown) => this.receive(message));
			if (subscribed) {
				if (link.destroyed) outcome.Disconnect();
				else link.trove.add(outcome);
				return;
			}
			if (pause === 2 ** RETRY_SECONDS.size() && !link.destroyed)
				link.report(`This server cannot hear broadcasts yet, and will keep trying: ${messageOf(outcome)}`);
			task.wait(pause);
		}
	}

	private receive(message: unknown): void {
		if (this.link.destroyed) return;
		const [handled, problem] = pcall(() => {
			validate("it", message, envelopeRule);
			const { id, channel, body } = message as BroadcastMessage;
			if (this.isNew(id)) this.handlers.get(channel)?.(fromPortable(body));
		});
		if (!handled) this.link.report(`A broadcast was set aside: ${messageOf(problem)}`);
	}

	private isNew(id: string): boolean {
		if (this.seen.has(id)) return false;
		this.seen.add(id);
		if (this.seenInOrder.push(id) > MAX_REMEMBERED) this.seen.delete(this.seenInOrder.shift()!);
		return true;
	}
}
