import { AnyEntity } from "@rbxts/matter";
import { findHumanoid, isDead } from "../../../bindings/avatar";
import { findLocalPlayer } from "../../../bindings/client";
import {
	Dialogue,
	DialogueReply,
	Talk,
	TalkCloseReason,
	TalkControls,
	TalkData,
	TalkOptions,
	TalkProgress,
	TalkVariables,
} from "../../../components/dialogues";
import { isSameDataExcept } from "../../../core/equality";
import { createEvent } from "../../../core/event";
import * as is from "../../../core/rules";
import { Elements } from "../../elements/elements";
import { Trees } from "../../elements/trees";
import { ComponentObserver, StopReason } from "../../runtime/component-observer";
import { Runtime } from "../../runtime/runtime";
import { Strings } from "../../text/strings";
import { ActionRunner } from "../shared/action-runner";
import { WidgetRegistry } from "../shared/widget-registry";
import { Conditions } from "./conditions";
import { checkDialogue, stringKeysOf } from "./dialogue";
import { PanelMotion } from "./panel-motion";
import { MAX_QUEUED_TALKS, TALK_FIELDS } from "./rules";
import { RunningTalk, TalkAuthority, TalkHost } from "./running-talk";
import { SCENE_FIELDS } from "./scene-overrides";
import { buildSkin, SkinParts } from "./skin-parts";

/** A change to one of these acts in place. A change to any other field starts the talk again. */
const LIVE_FIELDS = new ReadonlySet(["variables", "whenBusy", "startWhileDead", "closeOnDeath", ...SCENE_FIELDS]);

function localAuthority(conditions: Conditions): TalkAuthority {
	const holds = ({ nodeName, variables }: RunningTalk, reply: DialogueReply) =>
		conditions.holds(reply, { player: findLocalPlayer()!, node: nodeName, variables });
	return {
		offers(talk) {
			return talk.node().replies.filter((reply) => holds(talk, reply));
		},
		choose(talk, reply) {
			// The game may have changed while the player was making up their mind.
			if (reply && !holds(talk, reply)) talk.offer();
			else talk.follow(reply);
		},
	};
}

/** Runs `Talk` components one at a time: one is on the screen, and the others wait in a queue. */
export class Talks extends WidgetRegistry<TalkData, RunningTalk, TalkControls> implements TalkHost {
	readonly observer: ComponentObserver<TalkData, RunningTalk>;
	readonly replied = createEvent<[entity: AnyEntity, reply: DialogueReply, node: string]>();
	readonly closed = createEvent<[entity: AnyEntity, reason: TalkCloseReason]>();
	defaults: TalkOptions = {};

	current?: RunningTalk;

	private readonly queue: RunningTalk[] = [];
	/**
	 * Talks that closed as they started, before the observer had recorded them. Their entities go in the next frame.
	 */
	private refused: RunningTalk[] = [];
	/** The Humanoid that the current talk last saw alive. */
	private living?: Humanoid;
	private readonly authority: TalkAuthority;
	private readonly panelMotion: PanelMotion;

	constructor(runtime: Runtime) {
		super(runtime);
		this.panelMotion = runtime.use(PanelMotion);
		this.authority = localAuthority(
			new Conditions(runtime.use(ActionRunner).functions, (text) => runtime.report(text)),
		);
		this.observer = this.entities.observe<TalkData, RunningTalk>(Talk, {
			rule: is.shape({ ...TALK_FIELDS, dialogue: is.required(is.ofType("table", "a dialogue")) }),
			ends: true,
			start: (entity, data, subject) => this.start(entity, data, subject),
			update: (talk, data, previous, subject) => {
				if (!isSameDataExcept(data, previous, LIVE_FIELDS)) {
					// The open talk ends before its successor starts, so a bad one must be refused now.
					this.prepare(data, subject).skinParts.gui.Destroy();
					return false;
				}
				talk.setOptions(this.optionsOf(talk.dialogue, data));
				return true;
			},
			stop: (talk, reason) => this.stop(talk, reason),
		});
	}

	/** The talks that are open: the one on the screen, and then those that wait. */
	list(): RunningTalk[] {
		return this.current ? [this.current, ...this.queue] : [...this.queue];
	}

	/** Patches the `variables` of a talk's component. */
	setVariables(talk: RunningTalk, changes: TalkVariables): void {
		const data = this.isLive(talk) ? this.runtime.world.get(talk.entity, Talk) : undefined;
		if (data)
			this.entities.insert(
				"talk.setVariables",
				talk.entity,
				Talk({ ...data, variables: { ...data.variables, ...changes } }),
			);
	}

	retire(talk: RunningTalk): void {
		if (talk === this.current) this.current = undefined;
		else if (this.queue.includes(talk)) this.queue.remove(this.queue.indexOf(talk));
		this.entities.remove(talk.entity, TalkProgress);
		this.runtime.use(Elements).publishRoot(talk.entity, undefined);
		this.finish(talk);
	}

	update(): void {
		this.panelMotion.update();
		if (!this.refused.isEmpty()) {
			for (const talk of this.refused) this.finish(talk);
			this.refused = [];
		}
		if (this.current && this.current.options.closeOnDeath !== false && this.hasDied()) this.current.close("death");
		while (!this.current && !this.queue.isEmpty()) {
			const talk = this.queue.shift()!;
			if (this.mayStart(talk)) this.begin(talk);
			else talk.close("refused");
		}
		this.current?.guard(this.updateCurrent);
	}

	private readonly updateCurrent = (): void => this.current!.update();

	/** Does all that can refuse a talk. */
	private prepare(
		data: TalkData,
		subject: string,
	): { dialogue: Dialogue; options: TalkOptions; skinParts: SkinParts } {
		const dialogue = checkDialogue(`${subject}: dialogue`, data.dialogue);
		for (const key of stringKeysOf(dialogue)) this.runtime.use(Strings).resolve(subject, key);
		const options = this.optionsOf(dialogue, data);
		const skinParts = buildSkin(`${subject}: skin`, this.runtime.use(Trees), options.skin);
		this.panelMotion.check(subject, skinParts.panel, options);
		return { dialogue, options, skinParts };
	}

	private start(entity: AnyEntity, data: TalkData, subject: string): RunningTalk {
		const { dialogue, options, skinParts } = this.prepare(data, subject);
		const talk = new RunningTalk(this, entity, dialogue, options, skinParts, this.authority);
		if (!this.admit(talk)) talk.close("refused");
		if (talk.phase === "closed") this.refused.push(talk);
		return talk;
	}

	/** Precedence: the component's options, the dialogue's, then the defaults. */
	private optionsOf(dialogue: Dialogue, data: TalkOptions): TalkOptions {
		return [this.defaults, dialogue.options ?? {}, data].reduce<TalkOptions>(
			(merged, layer) => ({ ...merged, ...layer, variables: { ...merged.variables, ...layer.variables } }),
			{},
		);
	}

	private admit(talk: RunningTalk): boolean {
		const { whenBusy = "queue" } = talk.options;
		const isBusy = this.current !== undefined || !this.queue.isEmpty();
		if (!this.mayStart(talk)) return false;
		if (!isBusy || whenBusy === "replace") {
			this.current?.close("replaced");
			this.begin(talk);
			return true;
		}
		if (whenBusy === "refuse" || this.queue.size() >= MAX_QUEUED_TALKS) return false;
		this.queue.push(talk);
		talk.setPhase("queued");
		return true;
	}

	private mayStart(talk: RunningTalk): boolean {
		return talk.options.startWhileDead === true || !isDead(findHumanoid());
	}

	private begin(talk: RunningTalk): void {
		this.current = talk;
		this.living = undefined;
		this.hasDied();
		this.runtime.use(Elements).publishRoot(talk.entity, talk.skinParts.gui);
		talk.begin();
	}

	/** A character that is removed while alive, as one that falls off the map is, has died too. */
	private hasDied(): boolean {
		const [before, humanoid] = [this.living, findHumanoid()];
		this.living = isDead(humanoid) ? undefined : humanoid;
		return before !== undefined && before !== this.living;
	}

	private stop(talk: RunningTalk, reason: StopReason): void {
		talk.close(reason === "replaced" ? "replaced" : "despawned", reason === "reset");
	}
}
