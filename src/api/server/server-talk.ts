import { Dialogue, DialogueReply, TalkCloseReason, TalkVariables } from "../../components/dialogues";
import { createEvent, fireEvent } from "../../core/event";
import { validate } from "../../core/validate";
import { ServerLink } from "../../systems/network/server-link";
import { Conditions } from "../../systems/widgets/dialogues/conditions";
import { CHANNELS, Choice, Turn } from "../../systems/widgets/dialogues/protocol";
import { variablesRule } from "../../systems/widgets/dialogues/rules";

/** A talk that the server runs with one player. */
export class ServerTalk {
	/** The player chose a reply that was on offer, and whose condition still held. It fires before the talk moves on. */
	readonly replied = createEvent<[reply: DialogueReply, node: string]>();
	/** Only "finished" is the server's own finding. The player's client can give the other reasons at will. */
	readonly closed = createEvent<[reason: TalkCloseReason]>();

	private node: string;
	private turn = 0;
	private offered: ReadonlyArray<number> = [];
	private open = true;

	/** @internal */
	constructor(
		private readonly link: ServerLink,
		private readonly conditions: Conditions,
		private readonly id: number,
		/** Who is being talked to. */
		readonly player: Player,
		private readonly dialogue: Dialogue,
		private variables: TalkVariables,
		private readonly onClose: () => void,
	) {
		this.node = dialogue.start;
	}

	/** The name of the node that it is at. */
	getNode(): string {
		return this.node;
	}

	/** What its conditions and its text are given. */
	getVariables(): TalkVariables {
		return { ...this.variables };
	}

	/** Changes the variables that it names. The player gets them with the next node. */
	setVariables(variables: TalkVariables): void {
		validate("talk.setVariables: variables", variables, variablesRule);
		this.variables = { ...this.variables, ...variables };
	}

	/** True until it ends. */
	isOpen(): boolean {
		return this.open;
	}

	/** Ends it, on the player's screen too. Calling it again does nothing. */
	close(): void {
		if (this.open) this.link.send(this.player, CHANNELS.close, { id: this.id, reason: "closed" });
		this.finish("closed");
	}

	/** @internal */
	finish(reason: TalkCloseReason): void {
		if (!this.open) return;
		this.open = false;
		this.onClose();
		// Deferred, so that a talk that is refused at once can still be listened to.
		task.defer(() => fireEvent(this.closed, reason));
	}

	/** @internal */
	nextTurn(moved: boolean): Turn {
		const { replies } = this.dialogue.nodes[this.node];
		this.offered = replies.mapFiltered((reply, index) => (this.holds(reply) ? index : undefined));
		const { id, node, offered, variables } = this;
		return { id, turn: ++this.turn, node, offered, variables, moved };
	}

	/** @internal */
	hear({ turn, reply: index }: Choice): void {
		if (turn !== this.turn) return;
		const node = this.dialogue.nodes[this.node];
		const reply = index === undefined ? undefined : node.replies[index];
		const isAllowed =
			index === undefined ? this.offered.isEmpty() : this.offered.includes(index) && this.holds(reply!);
		if (!isAllowed) return this.send(this.nextTurn(false));

		if (reply && this.open) fireEvent(this.replied, reply, this.node);
		const target = (reply ?? node).next;
		if (target === undefined) {
			this.send({ id: this.id, turn: ++this.turn, offered: [], variables: this.variables, moved: true });
			this.finish("finished");
		} else if (this.open) {
			this.node = target;
			this.send(this.nextTurn(true));
		}
	}

	private send(turn: Turn): void {
		if (this.open) this.link.send(this.player, CHANNELS.turn, turn);
	}

	private holds(reply: DialogueReply): boolean {
		return this.conditions.holds(reply, { player: this.player, node: this.node, variables: this.getVariables() });
	}
}
