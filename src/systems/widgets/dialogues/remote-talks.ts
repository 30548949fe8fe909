import { DialogueReply, Talk, TalkCloseReason } from "../../../components/dialogues";
import { describe, refuse } from "../../../core/validate";
import { ClientLink } from "../../network/client-link";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { ContentRegistry } from "../library/content-registry";
import { fingerprintOf } from "./fingerprint";
import { CHANNELS, Choice, CloseMessage, Start, Turn } from "./protocol";
import { RunningTalk, TalkAuthority } from "./running-talk";
import { Talks } from "./talks";

/** A choice is sent again after this many seconds, since the server drops what comes too fast. */
const RESEND_TIME = 1;
const MAX_SENDS = 15;
const SUBJECT = "a talk from the server";

/** Leaves one talk's decisions to the server. */
class ServerAuthority implements TalkAuthority {
	private asked?: { readonly reply?: DialogueReply; readonly choice: Choice; sends: number; sendAt: number };

	constructor(
		private readonly runtime: Runtime,
		readonly talk: RunningTalk,
		private state: Turn,
		private readonly onGone: () => void,
	) {}

	offers(): ReadonlyArray<DialogueReply> {
		return this.state.offered.mapFiltered((index) => this.talk.node().replies[index]);
	}

	choose(talk: RunningTalk, reply: DialogueReply | undefined): void {
		const { id, turn } = this.state;
		const choice = { id, turn, reply: reply && talk.node().replies.indexOf(reply) };
		this.asked = { reply, choice, sends: 0, sendAt: 0 };
		this.update();
	}

	onClose(_talk: RunningTalk, reason: TalkCloseReason): void {
		this.onGone();
		if (reason !== "finished") this.runtime.use(ClientLink).send(CHANNELS.leave, { id: this.state.id, reason });
	}

	hear(state: Turn): void {
		const { talk, asked } = this;
		[this.state, this.asked] = [state, undefined];
		this.runtime.use(Talks).setVariables(talk, state.variables ?? {});
		if (asked && state.moved) talk.guard(() => talk.follow(asked.reply));
		else if (asked || talk.phase === "waiting" || talk.phase === "choosing") talk.guard(() => talk.offer());
	}

	/** The server is there, so the count towards giving up starts again. */
	keepWaiting(): void {
		if (this.asked) this.asked.sends = 0;
	}

	update(): void {
		const { asked, runtime } = this;
		if (!asked || runtime.clock.realNow < asked.sendAt) return;
		if (++asked.sends > MAX_SENDS) return this.talk.close("disconnected");
		asked.sendAt = runtime.clock.realNow + RESEND_TIME;
		runtime.use(ClientLink).send(CHANNELS.choose, asked.choice);
	}
}

/** Runs the talks that the server starts. */
export class RemoteTalks {
	private readonly authorities = new Map<number, ServerAuthority>();
	private readonly link: ClientLink;

	constructor(private readonly runtime: Runtime) {
		this.link = runtime.use(ClientLink);
		this.link.listen<Start>(CHANNELS.start, (start) => {
			const started = runtime.attempt("A talk from the server", () => this.start(start));
			if (!started) this.link.send(CHANNELS.leave, { id: start.id, reason: "error" });
		});
		this.link.onDrop<Start>(CHANNELS.start, ({ id }) =>
			this.link.send(CHANNELS.leave, { id, reason: "disconnected" }),
		);
		this.link.listen<number>(CHANNELS.wait, (id) => this.live(id)?.keepWaiting());
		this.link.listen<Turn>(CHANNELS.turn, (turn) => this.live(turn.id)?.hear(turn));
		this.link.listen<CloseMessage>(CHANNELS.close, ({ id, reason }) => this.live(id)?.talk.close(reason));
		this.link.onClose(() => {
			for (const [id] of table.clone(this.authorities)) this.live(id)?.talk.close("disconnected");
		});
	}

	update(): void {
		if (this.authorities.isEmpty()) return;
		for (const [, authority] of this.authorities) authority.update();
	}

	private live(id: number): ServerAuthority | undefined {
		const authority = this.authorities.get(id);
		return authority && this.runtime.use(Talks).isLive(authority.talk) ? authority : undefined;
	}

	private start(start: Start): void {
		const { runtime } = this;
		const { id, name, options, variables } = start;
		const dialogue = runtime.use(ContentRegistry).dialogue(SUBJECT, name);
		if (fingerprintOf(dialogue) !== start.fingerprint)
			refuse(
				`the server's dialogue ${describe(name)} differs from ours in its nodes, or in the order, ids, text or targets of its replies; define one dialogue on both sides.`,
			);

		const entity = runtime.use(Entities).spawn(SUBJECT, Talk({ ...options, variables, dialogue }));
		const talk = runtime.use(Talks).observer.states.get(entity)!;
		if (talk.phase === "closed") return this.link.send(CHANNELS.leave, { id, reason: "refused" });
		const authority = new ServerAuthority(runtime, talk, start, () => this.authorities.delete(id));
		talk.authority = authority;
		this.authorities.set(id, authority);
	}
}
