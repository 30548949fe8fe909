import { AnyEntity } from "@rbxts/matter";
import {
	DialogueLine,
	DialogueReply,
	TalkCloseReason,
	TalkControls,
	TalkPhase,
	TalkVariables,
} from "../../components/dialogues";
import { Event } from "../../core/event";
import * as is from "../../core/rules";
import { refuse, validate } from "../../core/validate";
import { variablesRule } from "../../systems/widgets/dialogues/rules";
import { RunningTalk } from "../../systems/widgets/dialogues/running-talk";
import { Talks } from "../../systems/widgets/dialogues/talks";
import { Handle } from "../handle";

const indexRule = is.integer(1);

/** One walk through a dialogue. Once it has closed, its calls do nothing. */
export class TalkHandle implements Handle, TalkControls {
	/** The entity that has its `Talk`. */
	readonly entity: AnyEntity;
	/** A line is about to be typed. */
	readonly lineStarted: Event<[line: DialogueLine, node: string]>;
	/** A line shows in full. */
	readonly lineTyped: Event<[line: DialogueLine, node: string]>;
	/** The typing has passed an `<event=name>`. */
	readonly eventReached: Event<[name: string]>;
	/** The talk has moved on from a line without a reply. */
	readonly continued: Event<[line: DialogueLine, node: string]>;
	/** The player has chosen a reply at that node. */
	readonly replied: Event<[reply: DialogueReply, node: string]>;
	/** It has ended, and what it changed in the game has been put back. It fires once. */
	readonly closed: Event<[reason: TalkCloseReason]>;

	/** @internal */
	constructor(
		private readonly talks: Talks,
		private readonly talk: RunningTalk,
	) {
		this.entity = talk.entity;
		this.lineStarted = talk.lineStarted;
		this.lineTyped = talk.lineTyped;
		this.eventReached = talk.eventReached;
		this.continued = talk.continued;
		this.replied = talk.replied;
		this.closed = talk.closed;
	}

	/** What a press does: completes the line that is typing, or else moves on from it. */
	advance(): void {
		if (this.isOpen()) this.talk.advance();
	}

	/** Chooses among the replies on offer, counted from 1 as their keys are. While none is, it does nothing. */
	reply(index: number): void {
		validate("talk.reply: index", index, indexRule);
		const { talk } = this;
		if (this.isOpen()) talk.catchUp();
		const count = talk.offered.size();
		if (count > 0 && index > count)
			refuse(`talk.reply: index is ${index}; the replies on offer are 1 to ${count}.`);
		talk.reply(index);
	}

	/** Ends it with the reason "closed". */
	close(): void {
		if (this.isOpen()) this.talk.close("closed");
	}

	/** True from its start, a wait in the queue included, until it ends. */
	isOpen(): boolean {
		return this.talks.isLive(this.talk);
	}

	/** What it is doing. */
	getPhase(): TalkPhase {
		return this.isOpen() ? this.talk.phase : "closed";
	}

	/** The name of the node that it is at. */
	getNode(): string {
		return this.talk.nodeName;
	}

	/** The line that it is at. */
	getLine(): DialogueLine {
		return this.talk.line();
	}

	/** The replies on offer. There are none until a node's last line has been typed. */
	getReplies(): DialogueReply[] {
		return [...this.talk.offered];
	}

	/** What its conditions and its text are given. */
	getVariables(): TalkVariables {
		this.talks.isLive(this.talk);
		return { ...this.talk.variables };
	}

	/** Changes the variables that it names, for the lines and conditions to come. */
	setVariables(variables: TalkVariables): void {
		validate("talk.setVariables: variables", variables, variablesRule);
		this.talks.setVariables(this.talk, variables);
	}

	/** Its own copy of the skin, which is destroyed when it ends. */
	getGui(): ScreenGui {
		return this.talk.skinParts.gui;
	}

	/** The same as `close`. */
	destroy(): void {
		this.close();
	}
}
