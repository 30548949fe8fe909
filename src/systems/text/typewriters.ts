import { AnyEntity } from "@rbxts/matter";
import { isText } from "../../bindings/ui-classes";
import { Typewriter, TypewriterData, TypingState } from "../../components/text";
import { isSame, isSameDataExcept } from "../../core/equality";
import { createEvent } from "../../core/event";
import * as is from "../../core/rules";
import { soundRule } from "../../core/sound";
import { Markup, markupRule, variablesRule } from "../../core/text/markup";
import { PACE_FIELDS, planTyping } from "../../core/text/typing-plan";
import { TimerQueue } from "../../core/timer-queue";
import { describe, refuse } from "../../core/validate";
import { Elements } from "../elements/elements";
import { Blender } from "../properties/blender";
import { ComponentObserver } from "../runtime/component-observer";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Sounds } from "../sound/sounds";
import { TextBlocks } from "./blocks/text-blocks";
import { LabelSurfaces } from "./label-surfaces";
import { MarkupReader } from "./markup-reader";
import { Typing, TypingListener, TypingOutcome, TypingSurface } from "./typing";

export const TYPEWRITER_FIELDS = { ...PACE_FIELDS, sound: soundRule, variables: variablesRule, paused: is.boolean };

/** A change to any other field, such as `interval`, needs a new plan for the rest of the text. */
const UNPLANNED_FIELDS = new ReadonlySet(["paused", "skipped", "sound"]);

/** Types the text of `Typewriter` components. Between two chunks a typing waits in a timer queue, and costs nothing. */
export class Typewriters {
	readonly finished = createEvent<[entity: AnyEntity]>();
	readonly eventReached = createEvent<[name: string, entity: AnyEntity]>();

	readonly observer: ComponentObserver<TypewriterData, Typing>;
	private readonly timers = new TimerQueue<Typing>();
	private readonly byInstance = new Map<Instance, Typing>();
	private readonly entities: Entities;
	private readonly elements: Elements;
	/** Its time is last frame's until `blend`, so text given early in a frame starts to appear in that frame. */
	private readonly blender: Blender;
	/** The value that `write` is inserting, which starts from the beginning even if it equals the last. */
	private restarting?: TypewriterData;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.elements = runtime.use(Elements);
		this.blender = runtime.use(Blender);
		this.entities.publishes(TypingState);
		this.observer = this.entities.observe<TypewriterData, Typing>(Typewriter, {
			rule: is.shape({ ...TYPEWRITER_FIELDS, text: is.required(markupRule), skipped: is.boolean }),
			usesElement: () => true,
			overlaps: true,
			ends: true,
			start: (entity, data, subject) => this.start(entity, data, subject),
			update: (typing, data, previous) => {
				if (
					data === this.restarting ||
					data.text !== previous.text ||
					!isSame(data.variables, previous.variables)
				)
					return false;
				if (!isSameDataExcept(data, previous, UNPLANNED_FIELDS))
					typing.replan(planTyping(typing.markup, data), this.blender.now);
				typing.data = data;
				this.schedule(typing);
				return true;
			},
			stop: (typing, reason) => {
				if (reason !== "replaced") this.entities.remove(typing.entity, TypingState);
				this.release(typing, "stopped");
			},
		});
	}

	/** Starts typing on a label or a text block, in place of what was being typed there. */
	write(subject: string, target: Instance | AnyEntity, data: TypewriterData, listener?: TypingListener): Typing {
		const component = Typewriter({ ...data });
		this.restarting = component;
		const typing = this.observer.states.get(this.elements.attach(subject, target, component))!;
		this.restarting = undefined;
		typing.listener = listener;
		return typing;
	}

	/** How long typing would take. */
	durationOf(subject: string, data: TypewriterData): number {
		return planTyping(this.runtime.use(MarkupReader).read(subject, data.text, data.variables), data).duration;
	}

	/** Whether a typing is still under way, counting what the game has done to its entity since the last frame. */
	isLive(typing: Typing): boolean {
		if (typing.outcome === undefined) this.entities.catchUp(this.observer, typing.entity);
		return typing.outcome === undefined;
	}

	/** Shows the rest at once, and delivers its events. */
	skip(typing: Typing): void {
		if (!this.isLive(typing)) return;
		typing.advance(math.huge, this.blender.now, this.emitEvent);
		this.finish(typing, "skipped");
	}

	/** Leaves the text as far as it has come. */
	stop(typing: Typing): void {
		if (this.isLive(typing)) this.finish(typing, "stopped");
	}

	setPaused(typing: Typing, paused: boolean): void {
		if (this.isLive(typing))
			this.entities.insert("typewriter", typing.entity, Typewriter({ ...typing.data, paused }));
	}

	advance(now: number): void {
		for (;;) {
			const [typing] = this.timers.takeDue(now);
			if (!typing) return;

			const { skipped, sound } = typing.data;
			const revealedInk = typing.advance(skipped ? math.huge : now, now, this.emitEvent);
			if (revealedInk && !skipped && sound !== undefined) this.runtime.use(Sounds).play(sound);

			if (skipped || typing.isOverAt(now)) this.finish(typing, skipped ? "skipped" : "finished");
			else if (typing.outcome === undefined) this.timers.set(typing, typing.nextTime());
		}
	}

	private start(entity: AnyEntity, data: TypewriterData, subject: string): Typing {
		const instance = this.elements.instanceOf(subject, entity);
		const markup = this.runtime.use(MarkupReader).read(subject, data.text, data.variables);
		const surface = this.open(subject, instance, markup, data, () => this.finish(typing, "stopped"));
		const plan = planTyping(markup, data);
		const typing: Typing = new Typing(entity, instance, data, markup, plan, surface, this.blender.now);

		const previous = this.byInstance.get(instance);
		if (previous && previous.entity !== entity) this.finish(previous, "stopped");
		this.byInstance.set(instance, typing);
		this.schedule(typing);
		return typing;
	}

	private open(
		subject: string,
		instance: Instance,
		markup: Markup,
		data: TypewriterData,
		onInterrupted: () => void,
	): TypingSurface {
		const block = this.runtime.use(TextBlocks).find(instance);
		if (block) return this.runtime.use(TextBlocks).openSurface(block, data, markup, onInterrupted);

		if (!isText(instance)) refuse(`${subject}: ${describe(instance)} is neither a label nor a text block.`);
		return this.runtime.use(LabelSurfaces).open(instance as TextLabel, markup);
	}

	private schedule(typing: Typing): void {
		const { now } = this.blender;
		typing.setPaused(typing.data.paused === true, now);
		this.publish(typing, typing.data.paused ? "paused" : "typing");
		this.timers.set(typing, typing.data.skipped ? now : typing.nextTime());
	}

	private publish({ entity }: Typing, phase: "typing" | "paused" | "finished"): void {
		const { world } = this.runtime;
		if (world.contains(entity) && world.get(entity, TypingState)?.phase !== phase)
			this.entities.publish(entity, TypingState({ phase }));
	}

	/** Ends a typing, and removes its component. */
	private finish(typing: Typing, outcome: TypingOutcome): void {
		if (typing.outcome !== undefined) return;
		if (outcome === "stopped") this.entities.remove(typing.entity, TypingState);
		else this.publish(typing, "finished");
		if (this.observer.forget(typing.entity)) this.elements.detach(typing.entity, Typewriter);
		this.release(typing, outcome);
	}

	private release(typing: Typing, outcome: TypingOutcome): void {
		typing.outcome = outcome;
		typing.surface.close();
		this.timers.delete(typing);
		if (this.byInstance.get(typing.instance) === typing) this.byInstance.delete(typing.instance);
		if (outcome !== "stopped") this.runtime.emit(this.finished, typing.entity);
		typing.listener?.onEnd?.(outcome);
	}

	private readonly emitEvent = (typing: Typing, name: string): void => {
		this.runtime.emit(this.eventReached, name, typing.entity);
		typing.listener?.onEvent?.(name);
	};
}
