import { Talk } from "../../../components/dialogues";
import { describe, refuse } from "../../../core/validate";
import { ClientLink } from "../../network/client-link";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { ContentRegistry } from "../library/content-registry";
import { fingerprintOf } from "./fingerprint";
import { CHANNELS, CloseMessage, Start, Turn } from "./protocol";
import { ServerAuthority } from "./server-authority";
import { Talks } from "./talks";

const SUBJECT = "a talk from the server";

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
