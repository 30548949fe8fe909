import { Dialogue, DialogueDefinition, ReplyContext, TalkOptions } from "../../components/dialogues";
import { Clip } from "../../core/animation/clip";
import { frozenCopy } from "../../core/frozen-copy";
import * as is from "../../core/rules";
import { nameRule } from "../../core/strings/phrase";
import { describe, refuse, validate } from "../../core/validate";
import { ServerLink } from "../../systems/network/server-link";
import { Conditions } from "../../systems/widgets/dialogues/conditions";
import { checkDialogue } from "../../systems/widgets/dialogues/dialogue";
import {
	CHANNELS,
	Choice,
	choiceRule,
	CloseMessage,
	closeMessageRule,
	Start,
} from "../../systems/widgets/dialogues/protocol";
import { MAX_QUEUED_TALKS, talkOptionsRule } from "../../systems/widgets/dialogues/rules";
import { LibrarySource, readLibrary } from "../library/read-library";
import { ServerTalk } from "./server-talk";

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
	private readonly conditions = new Conditions(this.functions, (message) => warn(`[matter-ui] ${message}`));
	/** By player, so that a client can reach no talk but its own. */
	private readonly talks = new Map<Player, Map<number, ServerTalk>>();
	private lastId = 0;

	/** @internal */
	constructor(private readonly link: ServerLink) {
		const limits = { maxBytes: MAX_MESSAGE_BYTES, perSecond: 10 };
		link.listen<Choice>(CHANNELS.choose, { ...limits, rule: choiceRule, burst: 20 }, (player, choice) =>
			this.talks.get(player)?.get(choice.id)?.hear(choice),
		);
		// A death can refuse a whole queue at once.
		const farewells = { ...limits, rule: closeMessageRule, burst: 2 * MAX_QUEUED_TALKS };
		link.listen<CloseMessage>(CHANNELS.leave, farewells, (player, { id, reason }) =>
			this.talks.get(player)?.get(id)?.finish(reason),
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
	start(player: Player, name: string, options: TalkOptions = {}): ServerTalk {
		validate("dialogues.start: player", player, playerRule);
		validate("dialogues.start: options", options, talkOptionsRule);
		const isHere = !this.link.resolve("dialogues.start", player).isEmpty();
		const dialogue =
			this.defined.get(name) ??
			this.loaded.get(name) ??
			refuse(`dialogues.start: there is no dialogue ${describe(name)}; name it with dialogues.define first.`);

		const id = ++this.lastId;
		const sent = frozenCopy({
			...options,
			enter: plainClip(options.enter),
			exit: plainClip(options.exit),
			variables: undefined,
		});
		const variables = { ...dialogue.options?.variables, ...options.variables };
		const talks = this.talks.get(player) ?? new Map<number, ServerTalk>();
		const talk = new ServerTalk(this.link, this.conditions, id, player, dialogue, variables, () =>
			talks.delete(id),
		);
		if (!isHere || talks.size() > MAX_QUEUED_TALKS) {
			talk.finish(isHere ? "refused" : "disconnected");
		} else {
			this.talks.set(player, talks.set(id, talk));
			this.link.send(player, CHANNELS.start, identity<Start>({ ...talk.nextTurn(true), name, options: sent }));
		}
		return talk;
	}

	private disconnect(player: Player): void {
		const talks = this.talks.get(player);
		this.talks.delete(player);
		if (talks) for (const [, talk] of talks) talk.finish("disconnected");
	}
}
