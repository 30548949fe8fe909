import { AnyEntity } from "@rbxts/matter";
import { findHumanoid, findLocalPlayer, isDead } from "../../../bindings/avatar";
import { Talk, TalkData, TalkProgress } from "../../../components/dialogues";
import { Conditions } from "./conditions";
import { checkDialogue, stringKeysOf } from "./dialogue";
import { MAX_QUEUED_TALKS, TALK_FIELDS } from "./rules";
import { DialogueReply, TalkControls, TalkOptions } from "./types";
import * as is from "../../../core/rules";
import { Themes } from "../../elements/themes";
import { ActionRunner } from "../shared/action-runner";
import { Binding, StopReason } from "../../runtime/component-observer";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { Strings } from "../../text/strings";
import { Conversation, Guide, TalkHost } from "./running-talk";
import { buildSkin } from "./skin-parts";

function localGuide(conditions: Conditions): Guide {
	const holds = ({ nodeName, variables }: Conversation, reply: DialogueReply) =>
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

/** Gives `Talk` components their turns: one is on the screen, and the others wait. */
export class Talks implements TalkHost {
	readonly binding: Binding<TalkData, Conversation>;
	defaults: TalkOptions = {};
	/** The service sets this, since handles belong to the layer above. */
	createHandle!: (talk: Conversation) => TalkControls;
	current?: Conversation;

	private readonly queue: Conversation[] = [];
	/** Closed before their binding had taken them in, so their entities go in the next frame. */
	private refused: Conversation[] = [];
	/** The Humanoid that the current talk last saw alive. */
	private living?: Humanoid;
	private readonly guide: Guide;
	private readonly entities: Entities;

	constructor(readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.guide = localGuide(new Conditions(runtime.use(ActionRunner).functions, (text) => runtime.report(text)));
		this.binding = this.entities.bind<TalkData, Conversation>(Talk, {
			rule: is.shape({ ...TALK_FIELDS, dialogue: is.required(is.ofType("table", "a dialogue")) }),
			start: (entity, data, subject) => this.start(entity, data, subject),
			stop: (talk, reason) => this.stop(talk, reason),
		});
	}

	/** The talks that are open: the one on the screen, and then those that wait. */
	list(): Conversation[] {
		return this.current ? [this.current, ...this.queue] : [...this.queue];
	}

	handleOf(talk: Conversation): TalkControls {
		return (talk.handle ??= this.createHandle(talk));
	}

	isLive(talk: Conversation): boolean {
		if (talk.phase !== "closed") this.entities.catchUp(this.binding, talk.entity);
		return talk.phase !== "closed";
	}

	retire(talk: Conversation): void {
		if (talk === this.current) this.current = undefined;
		else if (this.queue.includes(talk)) this.queue.remove(this.queue.indexOf(talk));
		this.entities.remove(talk.entity, TalkProgress);
		this.finish(talk);
	}

	update(): void {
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

	private start(entity: AnyEntity, data: TalkData, subject: string): Conversation {
		const dialogue = checkDialogue(`${subject}: dialogue`, data.dialogue);
		for (const key of stringKeysOf(dialogue)) this.runtime.use(Strings).resolve(subject, key);
		const layers = [this.defaults, dialogue.options ?? {}, data];
		const options = layers.reduce<TalkOptions>(
			(merged, layer) => ({ ...merged, ...layer, variables: { ...merged.variables, ...layer.variables } }),
			{},
		);
		const slots = buildSkin(`${subject}: skin`, this.runtime.use(Themes), options.skin);
		const talk = new Conversation(this, entity, dialogue, options, slots, this.guide);
		if (!this.admit(talk)) talk.close("refused");
		if (talk.phase === "closed") this.refused.push(talk);
		return talk;
	}

	private admit(talk: Conversation): boolean {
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

	private mayStart(talk: Conversation): boolean {
		return talk.options.startWhileDead === true || !isDead(findHumanoid());
	}

	private begin(talk: Conversation): void {
		this.current = talk;
		this.living = undefined;
		this.hasDied();
		talk.begin();
	}

	/** A character that is removed while alive, as one that falls off the map is, has died too. */
	private hasDied(): boolean {
		const [before, humanoid] = [this.living, findHumanoid()];
		this.living = isDead(humanoid) ? undefined : humanoid;
		return before !== undefined && before !== this.living;
	}

	private stop(talk: Conversation, reason: StopReason): void {
		talk.close(reason === "replaced" ? "replaced" : "despawned", reason === "reset");
	}

	private finish(talk: Conversation): void {
		if (this.binding.states.get(talk.entity) === talk) this.entities.finish(this.binding, talk.entity);
	}
}
