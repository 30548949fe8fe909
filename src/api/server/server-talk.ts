import { Dialogue, DialogueReply, TalkCloseReason, TalkOptions, TalkVariables } from "../../components/dialogues";
import { createEvent, Event, fireEvent } from "../../core/event";
import * as is from "../../core/rules";
import { describe, validate } from "../../core/validate";
import { OutgoingMessage, PlayerText } from "../../systems/network/outgoing-message";
import { SendQueue } from "../../systems/network/send-queue";
import { ServerLink } from "../../systems/network/server-link";
import { SupervisedEvent } from "../../systems/network/supervised-event";
import { Conditions } from "../../systems/widgets/dialogues/conditions";
import { fingerprintOf } from "../../systems/widgets/dialogues/fingerprint";
import { CHANNELS, Choice, CloseMessage, Start, Turn } from "../../systems/widgets/dialogues/protocol";
import { variablesRule } from "../../systems/widgets/dialogues/rules";

/** The variables of a talk that the server runs. A player's text is filtered before anyone is given it. */
export type ServerTalkVariables = Readonly<Record<string, string | number | boolean | PlayerText>>;

/** The options of a talk that the server runs. */
export interface ServerTalkOptions extends Omit<TalkOptions, "variables"> {
	readonly variables?: ServerTalkVariables;
}

/** @internal */
export interface ServerTalkHost {
	readonly link: ServerLink;
	readonly queue: SendQueue;
	readonly conditions: Conditions;
	/** One of the player's talks has closed, or its handlers have returned. */
	readonly onChange: (player: Player) => void;
}

/** How long the `replied` handlers of one reply may yield. */
const HANDLER_SECONDS = 30;

const variablesHolderRule = is.shape({ variables: variablesRule });

/** A talk that the server runs with one player. */
export class ServerTalk {
	/** The player chose a reply that was on offer, and whose condition still held. The talk waits for its handlers. */
	readonly replied: Event<[reply: DialogueReply, node: string]>;
	/** Only "finished" is the server's own finding. The player's client can give the other reasons at will. */
	readonly closed = createEvent<[reason: TalkCloseReason]>();
	/**
	 * Whether a `replied` handler is still running, which it may be after the talk has closed.
	 * @internal
	 */
	isHandlingReply = false;

	private readonly replies = new SupervisedEvent<[reply: DialogueReply, node: string]>();
	private node: string;
	private turn = 0;
	/** Missing while the player has nothing to answer: before the first turn, and between a choice and the next. */
	private offered?: ReadonlyArray<number>;
	private variables: TalkVariables = {};
	/** The call that last gave each variable, so that a slow filter cannot overwrite a newer value. */
	private readonly givenBy = new Map<string, object>();
	private open = true;
	private isActive = false;
	private wasSent = false;

	/** @internal */
	constructor(
		private readonly host: ServerTalkHost,
		/** @internal */
		readonly id: number,
		/** Who is being talked to. */
		readonly player: Player,
		/** @internal */
		readonly name: string,
		private readonly dialogue: Dialogue,
	) {
		this.replied = this.replies;
		this.node = dialogue.start;
	}

	/** The name of the node that it is at. */
	getNode(): string {
		return this.node;
	}

	/** What its conditions and its text are given. A player's text is among them once it has been filtered. */
	getVariables(): TalkVariables {
		return { ...this.variables };
	}

	/** Changes the variables that it names. The player gets them with the next node. */
	setVariables(variables: ServerTalkVariables): void {
		validate("talk.setVariables: variables", variables, is.ofType("table"));
		this.assign(variables, new OutgoingMessage("talk.setVariables: talk", { variables }, variablesHolderRule));
	}

	/** True until it ends. */
	isOpen(): boolean {
		return this.open;
	}

	/** Ends it, on the player's screen too. Calling it again does nothing. */
	close(): void {
		this.closeOnBothSides("closed");
	}

	/**
	 * Gives it its first variables, and sends it to the player.
	 * @internal
	 */
	start(given: ServerTalkVariables, options: OutgoingMessage<TalkOptions>): void {
		const { link, queue } = this.host;
		this.variables = { ...this.dialogue.options?.variables };
		this.assign(given, options, () => this.finish("error"));
		queue.add(this.player, () => {
			if (!this.open) return;
			const { id, node, variables, name } = this;
			const turn = this.isActive
				? this.nextTurn(false)
				: { id, turn: 0, node, offered: [], variables, moved: false };
			const start = {
				...turn,
				name,
				fingerprint: fingerprintOf(this.dialogue),
				options: { ...options.value, variables: undefined },
			};
			this.wasSent = true;
			link.send<Start>(this.player, CHANNELS.start, start, { onDrop: () => this.finish("disconnected") });
		});
	}

	/**
	 * Lets it offer replies, now that no other talk is ahead of it.
	 * @internal
	 */
	activate(): void {
		if (this.isActive) return;
		this.isActive = true;
		if (this.wasSent) this.sendTurn(false);
	}

	/** @internal */
	closeOnBothSides(reason: TalkCloseReason): void {
		if (this.open) this.send<CloseMessage>(CHANNELS.close, { id: this.id, reason });
		this.finish(reason);
	}

	/** @internal */
	finish(reason: TalkCloseReason): void {
		if (!this.open) return;
		this.open = false;
		// Deferred, so that a talk that is refused at once can still be listened to.
		task.defer(() => fireEvent(this.closed, reason));
		this.host.onChange(this.player);
	}

	/** @internal */
	hear({ turn, reply: index }: Choice): void {
		const { offered } = this;
		if (!offered) return this.host.link.send(this.player, CHANNELS.wait, this.id);
		if (turn !== this.turn) return;

		this.offered = undefined;
		const node = this.dialogue.nodes[this.node];
		const reply = index === undefined ? undefined : node.replies[index];
		const isAllowed = index === undefined ? offered.isEmpty() : offered.includes(index) && this.holds(reply!);
		if (!isAllowed || !this.open) return this.sendTurn(false);

		const target = (reply ?? node).next;
		const moveOn = () => {
			if (target === undefined || !this.open) return;
			this.node = target;
			this.sendTurn(true);
		};
		if (reply) this.runHandlers(reply, moveOn);
		else moveOn();

		// A talk that ends here has nothing more to offer, so it need not wait for the handlers.
		if (target !== undefined || !this.open) return;
		this.send<Turn>(CHANNELS.turn, {
			id: this.id,
			turn: ++this.turn,
			offered: [],
			variables: this.variables,
			moved: true,
		});
		this.finish("finished");
	}

	private runHandlers(reply: DialogueReply, onReturned: () => void): void {
		const { node, host } = this;
		// The firing itself counts as one, so that a handler that returns at once cannot end the wait early.
		let running = 1;
		let timeout: thread | undefined;
		const countDown = () => {
			if (--running > 0 || !this.isHandlingReply) return;
			this.isHandlingReply = false;
			if (timeout) task.cancel(timeout);
			onReturned();
			host.onChange(this.player);
		};

		this.isHandlingReply = true;
		this.replies.fire((handler) => {
			running++;
			const [succeeded, problem] = xpcall(handler, (cause) => debug.traceback(tostring(cause)), reply, node);
			countDown();
			if (!succeeded) error(problem, 0);
		});
		if (running > 1) timeout = task.delay(HANDLER_SECONDS, () => this.giveUpOnHandlers(node));
		countDown();
	}

	private giveUpOnHandlers(node: string): void {
		const { link, onChange } = this.host;
		this.isHandlingReply = false;
		if (link.destroyed) return;
		link.report(
			`A replied handler of the dialogue ${describe(this.name)}, at ${describe(node)}, has not returned in ${HANDLER_SECONDS} seconds, so the talk with ${this.player.Name} is over; start long work with task.spawn.`,
		);
		this.closeOnBothSides("error");
		onChange(this.player);
	}

	/** Takes plain values at once, and players' text when it has been filtered. */
	private assign(given: ServerTalkVariables, checked: OutgoingMessage<TalkOptions>, onFailure?: () => void): void {
		const take = (isFiltered: boolean) => {
			const variables = { ...this.variables };
			for (const [name, value] of pairs(checked.value.variables ?? {})) {
				if (this.givenBy.get(name) === checked && (isFiltered || !typeIs(given[name], "table")))
					variables[name] = value;
			}
			this.variables = variables;
		};
		for (const [name] of pairs(given)) this.givenBy.set(name, checked);
		take(false);
		if (checked.needsFilter()) this.host.queue.addFiltered([this.player], checked, () => take(true), onFailure);
	}

	private nextTurn(moved: boolean): Turn {
		const { replies } = this.dialogue.nodes[this.node];
		const offered = replies.mapFiltered((reply, index) => (this.holds(reply) ? index : undefined));
		const { id, node, variables } = this;
		this.offered = offered;
		return { id, turn: ++this.turn, node, offered, variables, moved };
	}

	/** The turn is made when it is sent, so that it has any variables that were waiting for the filter. */
	private sendTurn(moved: boolean): void {
		const { link, queue } = this.host;
		queue.add(this.player, () => this.open && link.send(this.player, CHANNELS.turn, this.nextTurn(moved)));
	}

	private send<T>(channel: string, payload: T): void {
		const { link, queue } = this.host;
		queue.add(this.player, () => link.send(this.player, channel, payload));
	}

	private holds(reply: DialogueReply): boolean {
		return this.host.conditions.holds(reply, {
			player: this.player,
			node: this.node,
			variables: this.getVariables(),
		});
	}
}
