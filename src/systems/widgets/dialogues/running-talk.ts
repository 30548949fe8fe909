import { AnyEntity } from "@rbxts/matter";
import {
	CheckedNode,
	Dialogue,
	DialogueLine,
	DialogueReply,
	LineHooks,
	TalkCloseReason,
	TalkControls,
	TalkOptions,
	TalkPhase,
	TalkProgress,
	TalkVariables,
} from "../../../components/dialogues";
import { isSame } from "../../../core/equality";
import { createEvent, Event } from "../../../core/event";
import { TIME_TOLERANCE } from "../../../core/timer-queue";
import { messageOf } from "../../../core/validate";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { SyncQueue } from "../../runtime/sync-queue";
import { Music } from "../../sound/music";
import { SoundHandle, Sounds } from "../../sound/sounds";
import { TextResolver } from "../../text/text-resolver";
import { TypingListener } from "../../text/typing";
import { SCENE_FIELDS, SceneOverrides } from "./scene-overrides";
import { SkinParts } from "./skin-parts";
import { TalkHooks } from "./talk-hooks";
import { TalkView } from "./view";

const AUTO_ADVANCE_TIME = 1;

/** Who decides where a talk may go: this client, or the server. */
export interface TalkAuthority {
	offers(talk: RunningTalk): ReadonlyArray<DialogueReply>;
	/**
	 * The player has chosen a reply, or has come to the end of a node with none. It answers with `follow` or `offer`.
	 */
	choose(talk: RunningTalk, reply: DialogueReply | undefined): void;
	onClose?(reason: TalkCloseReason): void;
}

/** What a talk needs of the feature that holds it. */
export interface TalkHost {
	readonly runtime: Runtime;
	readonly replied: Event<[entity: AnyEntity, reply: DialogueReply, node: string]>;
	readonly closed: Event<[entity: AnyEntity, reason: TalkCloseReason]>;
	handleOf(talk: RunningTalk): TalkControls;
	/** Reads any change that the game has made to its entity. Returns whether it is still open. */
	isLive(talk: RunningTalk): boolean;
	retire(talk: RunningTalk): void;
}

/** One walk through a dialogue. */
export class RunningTalk implements TypingListener {
	readonly lineStarted = createEvent<[line: DialogueLine, node: string]>();
	readonly lineTyped = createEvent<[line: DialogueLine, node: string]>();
	readonly eventReached = createEvent<[name: string]>();
	readonly continued = createEvent<[line: DialogueLine, node: string]>();
	readonly replied = createEvent<[reply: DialogueReply, node: string]>();
	readonly closed = createEvent<[reason: TalkCloseReason]>();

	phase: TalkPhase = "queued";
	nodeName: string;
	lineIndex = 0;
	offered: ReadonlyArray<DialogueReply> = [];
	variables: TalkVariables;
	handle?: TalkControls;

	private readonly runtime: Runtime;
	private readonly hooks: TalkHooks;
	private view?: TalkView;
	private sceneOverrides?: SceneOverrides;
	private voice?: SoundHandle;
	private shownLine?: DialogueLine;
	/** What comes next, once the hooks that are on their way have run. */
	private nextStep?: () => void;
	private advanceAt = math.huge;
	private wasPressed = false;

	constructor(
		private readonly host: TalkHost,
		readonly entity: AnyEntity,
		readonly dialogue: Dialogue,
		public options: TalkOptions,
		readonly skinParts: SkinParts,
		public authority: TalkAuthority,
	) {
		this.runtime = host.runtime;
		this.nodeName = dialogue.start;
		this.variables = options.variables ?? {};
		const onThrow = () => this.close("error");
		this.hooks = new TalkHooks(this.runtime, () => host.handleOf(this), onThrow);
	}

	isClosed(): boolean {
		return this.phase === "closed";
	}

	node(): CheckedNode {
		return this.dialogue.nodes[this.nodeName];
	}

	line(): DialogueLine {
		return this.node().lines[this.lineIndex];
	}

	begin(): void {
		this.guard(() => {
			this.view = new TalkView(this.runtime, this.skinParts, this.options, {
				onPress: (reply) => this.press(reply),
				onBroken: () => this.close("despawned"),
			});
			this.sceneOverrides = new SceneOverrides(this.runtime, this.options, this.view.screen.order - 1);
			this.startLine(0);
		});
	}

	/** Takes new variables, flags and changes to the scene, and stays at its line. */
	setOptions(options: TalkOptions): void {
		const changesScene = SCENE_FIELDS.some((field) => !isSame(options[field], this.options[field]));
		this.options = options;
		this.variables = options.variables ?? {};
		if (!changesScene || !this.sceneOverrides) return;
		this.sceneOverrides.restore(true);
		this.sceneOverrides = new SceneOverrides(this.runtime, options, this.view!.screen.order - 1);
	}

	update(): void {
		this.wasPressed = false;
		if (this.advanceAt < math.huge && this.view?.isCovered()) this.advanceAt += this.runtime.clock.delta;
		else if (this.runtime.clock.now + TIME_TOLERANCE >= this.advanceAt) this.advance();
		this.sceneOverrides?.update();
		this.view?.update();
	}

	advance(): void {
		this.catchUp();
		if (this.phase === "typing" && !this.line().unskippable) this.guard(() => this.view!.caption.skip());
		else if (this.phase === "waiting") this.guard(() => this.leaveLine());
	}

	/** `index` counts from 1. */
	reply(index: number): void {
		const reply = this.offered[index - 1] as DialogueReply | undefined;
		if (reply) this.guard(() => this.ask(reply));
	}

	/** Takes the next step now, for a call that cannot wait for the hooks. */
	catchUp(): void {
		while (this.nextStep) this.takeStep();
	}

	/** Shows the replies on offer after the last line, or without any, waits for a press. */
	offer(): void {
		const isLast = this.lineIndex === this.node().lines.size() - 1;
		const offered = isLast ? this.authority.offers(this) : [];
		// A condition is the game's code, and may have closed the talk.
		if (!this.view) return;

		this.setOffered(offered);
		this.view.showContinue(offered.isEmpty());
		this.setPhase(offered.isEmpty() ? "waiting" : "choosing");
		const { autoAdvance = false } = this.line();
		const delay = autoAdvance === true ? AUTO_ADVANCE_TIME : autoAdvance;
		this.advanceAt = offered.isEmpty() && delay !== false ? this.runtime.clock.now + delay : math.huge;
	}

	/** Goes where a reply leads, or without one, where the node does. */
	follow(reply: DialogueReply | undefined): void {
		if (!this.view) return;
		if (reply) {
			this.runtime.emit(this.replied, reply, this.nodeName);
			this.runtime.emit(this.host.replied, this.entity, reply, this.nodeName);
			this.hooks.run("onReply", this.dialogue.onReply, reply);
			this.hooks.run("onReply", reply.onReply, reply);
		}
		const target = (reply ?? this.node()).next;
		if (target === undefined) return this.close("finished");
		this.nodeName = target;
		this.startLine(0);
	}

	/** `isReset` says that the world was cleared or the Ui destroyed, so that nothing may linger. */
	close(reason: TalkCloseReason, isReset = false): void {
		if (this.phase === "closed") return;
		const { runtime, view, skinParts } = this;
		this.phase = "closed";
		[this.view, this.nextStep, this.advanceAt, this.offered] = [undefined, undefined, math.huge, []];

		this.host.retire(this);
		this.voice?.stop();
		this.sceneOverrides?.restore(!isReset);
		this.sceneOverrides = undefined;
		if (view) view.destroy(!isReset);
		else runtime.use(SyncQueue).destroy(skinParts.gui);

		this.authority.onClose?.(reason);
		if (reason === "finished") this.hooks.run("onFinish", this.dialogue.onFinish, undefined);
		this.hooks.run("onClose", this.dialogue.onClose, reason);
		runtime.emit(this.closed, reason);
		runtime.emit(this.host.closed, this.entity, reason);
	}

	/** From the line's typewriter. */
	onEvent(name: string): void {
		this.runtime.emit(this.eventReached, name);
	}

	/** From the line's typewriter. One that the game has stopped counts as done, so that the talk can go on. */
	onEnd(): void {
		if (this.phase !== "typing") return;
		this.runtime.emit(this.lineTyped, this.line(), this.nodeName);
		this.runLineHooks("afterTyping");
		this.afterHooks(() => this.offer());
	}

	/** A step that fails ends the talk, so that the player is never left stuck in it. */
	guard(step: () => void): void {
		const [succeeded, problem] = pcall(step);
		if (succeeded || this.phase === "closed") return;
		if (this.view?.isBroken()) return this.close("despawned");
		this.runtime.report(`The talk of entity ${this.entity} was set aside: ${messageOf(problem)}`);
		this.close("error");
	}

	setPhase(phase: TalkPhase): void {
		this.phase = phase;
		const progress = TalkProgress({ node: this.nodeName, line: this.lineIndex + 1, phase });
		this.runtime.use(Entities).publish(this.entity, progress);
	}

	/** One press a frame, so that two devices, or two bindings of one key, cannot advance twice. */
	private press(reply: number | undefined): void {
		if (this.wasPressed || this.phase === "pending") return;
		this.wasPressed = true;
		if (reply === undefined) this.advance();
		else this.reply(reply);
	}

	private startLine(index: number): void {
		this.lineIndex = index;
		this.shownLine = undefined;
		const line = this.line();
		this.runtime.emit(this.lineStarted, line, this.nodeName);
		this.runLineHooks("beforeTyping", () => this.phase !== "closed" || this.shownLine !== undefined);
		this.afterHooks(() => this.showLine(line));
	}

	private showLine(line: DialogueLine): void {
		const { runtime } = this;
		this.shownLine = line;
		this.setPhase("typing");
		if (line.pauseMusic !== undefined) runtime.use(Music).setPaused(line.pauseMusic);
		if (line.voice !== undefined) this.voice = runtime.use(Sounds).start(line.voice);
		this.view!.showLine(line, this.resolver(), this);
	}

	private leaveLine(): void {
		this.runtime.emit(this.continued, this.line(), this.nodeName);
		this.runLineHooks("onContinue");
		if (this.lineIndex === this.node().lines.size() - 1) return this.ask(undefined);
		this.clearLine();
		this.startLine(this.lineIndex + 1);
	}

	private ask(reply: DialogueReply | undefined): void {
		this.clearLine();
		this.setPhase("pending");
		this.authority.choose(this, reply);
	}

	private clearLine(): void {
		this.advanceAt = math.huge;
		this.voice?.stop();
		this.setOffered([]);
		this.view!.showContinue(false);
	}

	private setOffered(offered: ReadonlyArray<DialogueReply>): void {
		if (offered.isEmpty() && this.offered.isEmpty()) return;
		this.offered = offered;
		this.view!.showReplies(offered, this.resolver());
	}

	private runLineHooks(name: keyof LineHooks, isDue?: () => boolean): void {
		const line = this.line();
		this.hooks.run(name, this.dialogue[name], line, isDue);
		this.hooks.run(name, line[name], line, isDue);
	}

	/** Dispatch keeps its order, so the step sees whatever those hooks and handlers have changed. */
	private afterHooks(step: () => void): void {
		this.setPhase("pending");
		this.nextStep = step;
		this.runtime.call(() => this.nextStep === step && this.host.isLive(this) && this.takeStep());
	}

	private takeStep(): void {
		const step = this.nextStep!;
		this.nextStep = undefined;
		this.guard(step);
	}

	private resolver(): TextResolver {
		return new TextResolver(this.runtime, `the node "${this.nodeName}"`, this.variables);
	}
}
