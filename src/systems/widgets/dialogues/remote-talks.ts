import { Talk } from "../../../components/dialogues";
import { CHANNELS, Choice, Farewell, Start, Turn } from "./protocol";
import { DialogueReply, TalkCloseReason } from "./types";
import { describe, refuse } from "../../../core/validate";
import { Shelf } from "../library/content-registry";
import { ClientLink } from "../../network/client-link";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { Conversation, Guide } from "./running-talk";
import { Talks } from "./talks";

/** A choice is sent again after this many seconds, since the server drops what comes too fast. */
const RESEND_TIME = 1;
const MAX_SENDS = 15;
const SUBJECT = "a talk from the server";

/** Leaves one talk's decisions to the server. */
class ServerGuide implements Guide {
	private asked?: { readonly reply?: DialogueReply; readonly choice: Choice; sends: number; sendAt: number };

	constructor(
		private readonly runtime: Runtime,
		readonly talk: Conversation,
		private state: Turn,
		private readonly onGone: () => void,
	) {}

	offers(): ReadonlyArray<DialogueReply> {
		return this.state.offered.mapFiltered((index) => this.talk.node().replies[index]);
	}

	choose(talk: Conversation, reply: DialogueReply | undefined): void {
		const { id, turn } = this.state;
		const choice = { id, turn, reply: reply && talk.node().replies.indexOf(reply) };
		this.asked = { reply, choice, sends: 0, sendAt: 0 };
		this.update();
	}

	onClose(_talk: Conversation, reason: TalkCloseReason): void {
		this.onGone();
		if (reason !== "finished") this.runtime.use(ClientLink).send(CHANNELS.leave, { id: this.state.id, reason });
	}

	hear(state: Turn): void {
		const { talk, asked } = this;
		if (!asked) return;

		[this.state, this.asked] = [state, undefined];
		talk.variables = { ...talk.variables, ...state.variables };
		talk.guard(() => {
			if (!state.moved) return talk.offer();
			expectSameNode(state.node, (asked.reply ?? talk.node()).next);
			talk.follow(asked.reply);
		});
	}

	update(): void {
		const { asked, runtime } = this;
		if (!asked || runtime.clock.now < asked.sendAt) return;
		if (++asked.sends > MAX_SENDS) return this.talk.close("disconnected");
		asked.sendAt = runtime.clock.now + RESEND_TIME;
		runtime.use(ClientLink).send(CHANNELS.choose, asked.choice);
	}
}

function expectSameNode(theirs: string | undefined, ours: string | undefined): void {
	if (theirs !== ours)
		refuse(
			`the server's node is ${describe(theirs)} and ours ${describe(ours)}; define one dialogue on both sides.`,
		);
}

/** Runs the talks that the server starts. */
export class GuidedTalks {
	private readonly guides = new Map<number, ServerGuide>();
	private readonly link: ClientLink;

	constructor(private readonly runtime: Runtime) {
		this.link = runtime.use(ClientLink);
		this.link.listen<Start>(CHANNELS.start, (start) => {
			const started = runtime.attempt("A talk from the server", () => this.start(start));
			if (!started) this.link.send(CHANNELS.leave, { id: start.id, reason: "error" });
		});
		this.link.listen<Turn>(CHANNELS.turn, (turn) => this.live(turn.id)?.hear(turn));
		this.link.listen<Farewell>(CHANNELS.close, ({ id, reason }) => this.live(id)?.talk.close(reason));
		this.link.onClose(() => {
			for (const [id] of table.clone(this.guides)) this.live(id)?.talk.close("disconnected");
		});
	}

	update(): void {
		if (this.guides.isEmpty()) return;
		for (const [, guide] of this.guides) guide.update();
	}

	private live(id: number): ServerGuide | undefined {
		const guide = this.guides.get(id);
		return guide && this.runtime.use(Talks).isLive(guide.talk) ? guide : undefined;
	}

	private start(start: Start): void {
		const { runtime } = this;
		const { id, name, options, variables } = start;
		const dialogue = runtime.use(Shelf).dialogue(SUBJECT, name);
		expectSameNode(start.node, dialogue.start);

		const entity = runtime.use(Entities).spawn(SUBJECT, Talk({ ...options, variables, dialogue }));
		const talk = runtime.use(Talks).binding.states.get(entity)!;
		if (talk.phase === "closed") return this.link.send(CHANNELS.leave, { id, reason: "refused" });
		const guide = new ServerGuide(runtime, talk, start, () => this.guides.delete(id));
		talk.guide = guide;
		this.guides.set(id, guide);
	}
}
