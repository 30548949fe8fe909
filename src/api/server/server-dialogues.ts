import { Dialogue, DialogueDefinition, ReplyContext, TalkOptions } from "../../components/dialogues";
import { Clip } from "../../core/animation/clip";
import * as is from "../../core/rules";
import { nameRule } from "../../core/strings/phrase";
import { describe, refuse, validate, warnUser } from "../../core/validate";
import { OutgoingMessage } from "../../systems/network/outgoing-message";
import { SendQueue } from "../../systems/network/send-queue";
import { ServerLink } from "../../systems/network/server-link";
import { Conditions } from "../../systems/widgets/dialogues/conditions";
import { checkDialogue } from "../../systems/widgets/dialogues/dialogue";
import { CHANNELS, Choice, choiceRule, CloseMessage, closeMessageRule } from "../../systems/widgets/dialogues/protocol";
import { MAX_QUEUED_TALKS, talkOptionsRule } from "../../systems/widgets/dialogues/rules";
import { LibrarySource, readLibrary } from "../library/read-library";
import { ServerTalk, ServerTalkHost, ServerTalkOptions } from "./server-talk";

const MAX_MESSAGE_BYTES = 100;
const playerRule = is.instanceOf("Player");

/** A remote carries plain tables only, so a compiled clip travels as its definition. */
function plainClip(clip: TalkOptions["enter"]): TalkOptions["enter"] {
	return clip instanceof Clip ? clip.definition : clip;
}

/** `server.dialogues`: talks whose replies the server checks and hears. */
export class ServerDialogues {
	private readonly defined = new Map<string, Dialogue>();
	private loaded = new Map<string, Dialogue>();
	private readonly functions = new Map<string, Callback>();
	private readonly host: ServerTalkHost;
	/** Each player's talks, in order: the open ones, and closed ones whose `replied` handlers are still running. */
	private readonly talks = new Map<Player, ServerTalk[]>();
	private lastId = 0;

	/** @internal */
	constructor(
		private readonly link: ServerLink,
		queue: SendQueue,
	) {
		const conditions = new Conditions(this.functions, warnUser);
		this.host = { link, queue, conditions, onChange: (player) => this.activateNext(player) };

		const limits = { maxBytes: MAX_MESSAGE_BYTES, perSecond: 10 };
		link.listen<Choice>(CHANNELS.choose, { ...limits, rule: choiceRule, burst: 20 }, (player, choice) =>
			this.find(player, choice.id)?.hear(choice),
		);
		// A death can refuse a whole queue at once.
		const leaveLimits = { ...limits, rule: closeMessageRule, burst: 2 * MAX_QUEUED_TALKS };
		link.listen<CloseMessage>(CHANNELS.leave, leaveLimits, (player, { id, reason }) =>
			this.find(player, id)?.finish(reason),
		);
		link.onGone((player) => this.disconnect(player));
		link.trove.add(() => {
			for (const [player] of table.clone(this.talks)) this.disconnect(player);
		});
	}

	/** Names a dialogue. Each client gives the same one that name, with `ui.dialogues.define`. */
	define(name: string, dialogue: DialogueDefinition): void {
		this.link.assertAlive("dialogues.define");
		validate("dialogues.define: name", name, nameRule);
		this.defined.set(name, checkDialogue("dialogues.define: dialogue", dialogue));
	}

	/** Takes the dialogues of a library that the clients load too, in place of any loaded before. */
	load(source: LibrarySource): void {
		this.link.assertAlive("dialogues.load");
		this.loaded = readLibrary("dialogues.load", source, {})[0].dialogue;
	}

	/** Gives a name to a condition, for the replies that name theirs. */
	register(name: string, condition: (context: ReplyContext) => boolean): void {
		validate("dialogues.register: name", name, nameRule);
		validate("dialogues.register: condition", condition, is.callback);
		this.functions.set(name, condition);
	}

	/** Starts a named dialogue on a player's screen, as soon as their Ui is ready. */
	start(player: Player, name: string, options: ServerTalkOptions = {}): ServerTalk {
		validate("dialogues.start: player", player, playerRule);
		validate("dialogues.start: options", options, is.ofType("table"));
		const checked = new OutgoingMessage<TalkOptions>(
			"dialogues.start: options",
			{ ...options, enter: plainClip(options.enter), exit: plainClip(options.exit) },
			talkOptionsRule,
		);
		const isHere = !this.link.resolve("dialogues.start", player).isEmpty();
		const dialogue =
			this.defined.get(name) ??
			this.loaded.get(name) ??
			refuse(`dialogues.start: there is no dialogue ${describe(name)}; name it with dialogues.define first.`);

		const talk = new ServerTalk(this.host, ++this.lastId, player, name, dialogue);
		if (!isHere) talk.finish("disconnected");
		else if (!this.admit(talk, options.whenBusy ?? dialogue.options?.whenBusy)) talk.finish("refused");
		talk.start(options.variables ?? {}, checked);
		return talk;
	}

	private admit(talk: ServerTalk, whenBusy: TalkOptions["whenBusy"]): boolean {
		const talks = this.talks.get(talk.player) ?? [];
		const open = talks.filter((other) => other.isOpen());
		const current = open[0] as ServerTalk | undefined;
		if (current && whenBusy === "replace") {
			talks.insert(talks.indexOf(current), talk);
			current.closeOnBothSides("replaced");
			return true;
		}
		if ((current && whenBusy === "refuse") || open.size() > MAX_QUEUED_TALKS) return false;

		this.talks.set(talk.player, [...talks, talk]);
		this.activateNext(talk.player);
		return true;
	}

	/** Only a player's first open talk takes replies, and not while a reply to the same dialogue is being handled. */
	private activateNext(player: Player): void {
		const talks = (this.talks.get(player) ?? []).filter((talk) => talk.isOpen() || talk.isHandlingReply);
		if (talks.isEmpty()) this.talks.delete(player);
		else this.talks.set(player, talks);

		const first = talks.find((talk) => talk.isOpen());
		if (first && !talks.some((talk) => talk.isHandlingReply && talk.name === first.name)) first.activate();
	}

	/** It looks among that player's talks, so that a client can reach none but its own. */
	private find(player: Player, id: number): ServerTalk | undefined {
		return this.talks.get(player)?.find((talk) => talk.id === id && talk.isOpen());
	}

	private disconnect(player: Player): void {
		// From the back, so that no waiting talk becomes the first on the way.
		const talks = [...(this.talks.get(player) ?? [])];
		while (!talks.isEmpty()) talks.pop()!.finish("disconnected");
	}
}
