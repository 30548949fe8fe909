import { AnyEntity } from "@rbxts/matter";
import { DialogueDefinition, DialogueReply, Talk, TalkCloseReason, TalkOptions } from "../../components/dialogues";
import { Event } from "../../core/event";
import * as is from "../../core/rules";
import { nameRule } from "../../core/strings/phrase";
import { validate } from "../../core/validate";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { Music } from "../../systems/sound/music";
import { checkDialogue } from "../../systems/widgets/dialogues/dialogue";
import { RemoteTalks } from "../../systems/widgets/dialogues/remote-talks";
import { talkOptionsRule } from "../../systems/widgets/dialogues/rules";
import { RunningTalk } from "../../systems/widgets/dialogues/running-talk";
import { Talks } from "../../systems/widgets/dialogues/talks";
import { ContentRegistry } from "../../systems/widgets/library/content-registry";
import { TalkHandle } from "./talk-handle";

const dialogueRule = is.anyOf("a dialogue, or the name of one", is.ofType("table"), is.text);
const musicRule = is.optional(is.instanceOf("Sound"));

/** `ui.dialogues`. One talk is on the screen at a time. */
export class DialogueService {
	/** The player has chosen a reply in any talk, at that node. */
	readonly replied: Event<[entity: AnyEntity, reply: DialogueReply, node: string]>;
	/** Any talk has ended. */
	readonly closed: Event<[entity: AnyEntity, reason: TalkCloseReason]>;

	private readonly entities: Entities;
	private readonly talks: Talks;
	private readonly registry: ContentRegistry;

	/** @internal */
	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.talks = runtime.use(Talks);
		this.replied = this.talks.replied;
		this.closed = this.talks.closed;
		this.talks.createHandle = (talk) => new TalkHandle(this.talks, talk);
		this.registry = runtime.use(ContentRegistry);
		runtime.use(RemoteTalks);
	}

	/** Starts a talk, from a dialogue or from the name that `define` or the library gave one. */
	start(dialogue: DialogueDefinition | string, options: TalkOptions = {}): TalkHandle {
		validate("dialogues.start: dialogue", dialogue, dialogueRule);
		validate("dialogues.start: options", options, talkOptionsRule);
		const found = typeIs(dialogue, "string") ? this.registry.dialogue("dialogues.start", dialogue) : dialogue;
		const entity = this.entities.spawn("dialogues.start", Talk({ ...options, dialogue: found }));
		return this.talkOf(entity)!;
	}

	/** Names a dialogue, so that `start`, actions and the server can ask for it. */
	define(name: string, dialogue: DialogueDefinition): void {
		this.runtime.assertAlive("dialogues.define");
		validate("dialogues.define: name", name, nameRule);
		this.registry.defined.set(name, checkDialogue("dialogues.define: dialogue", dialogue));
	}

	/** The options of every talk from now on, under those of its dialogue and of its start. */
	setDefaults(options: TalkOptions): void {
		validate("dialogues.setDefaults: options", options, talkOptionsRule);
		this.talks.defaults = { ...options };
	}

	/** The game's own music, which `pauseMusic` pauses, as does a talk that brings its own. */
	setGameMusic(sound: Sound | undefined): void {
		this.runtime.assertAlive("dialogues.setGameMusic");
		validate("dialogues.setGameMusic: sound", sound, musicRule);
		this.runtime.use(Music).setGameMusic(sound);
	}

	/** The talk that is on the screen, if any. */
	getCurrent(): TalkHandle | undefined {
		const { current } = this.talks;
		return current && this.talks.isLive(current) ? this.handleOf(current) : undefined;
	}

	/** The handle of an entity's `Talk`, for its events. */
	talkOf(entity: AnyEntity): TalkHandle | undefined {
		validate("dialogues.talkOf: entity", entity, is.entity);
		return this.talks.findHandle(entity) as TalkHandle | undefined;
	}

	/** Closes the talk on the screen, and those that wait. */
	closeAll(): void {
		for (const talk of this.talks.list()) this.handleOf(talk).close();
	}

	private handleOf(talk: RunningTalk): TalkHandle {
		return this.talks.handleOf(talk) as TalkHandle;
	}
}
