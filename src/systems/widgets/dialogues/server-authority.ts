import { DialogueReply, TalkCloseReason } from "../../../components/dialogues";
import { ClientLink } from "../../network/client-link";
import { Runtime } from "../../runtime/runtime";
import { CHANNELS, Choice, Turn } from "./protocol";
import { RunningTalk, TalkAuthority } from "./running-talk";
import { Talks } from "./talks";

/** A choice is sent again after this many seconds, since the server drops what comes too fast. */
const RESEND_TIME = 1;
const MAX_SENDS = 15;

/** Leaves one talk's decisions to the server. */
export class ServerAuthority implements TalkAuthority {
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

	onClose(reason: TalkCloseReason): void {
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
