import { AnyEntity } from "@rbxts/matter";
import { isDestroyed } from "../../bindings/instances";
import { AnimTrack, PlayOptions } from "../../components/animation";
import { Activated, Hovered, InputDevice, Interactive, InteractiveOptions, Pressed } from "../../components/pointer";
import { Clip } from "../../core/animation/clip";
import { isSameData } from "../../core/equality";
import { createEvent } from "../../core/event";
import * as is from "../../core/rules";
import { validate } from "../../core/validate";
import { bindChannels } from "../animation/bind-channels";
import { clipRule, clipTimeline } from "../animation/timeline";
import { Tracks } from "../animation/tracks";
import { Elements } from "../elements/elements";
import { ComponentObserver, StopReason } from "../runtime/component-observer";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Pointers } from "./pointers";

type ClipName = keyof InteractiveOptions;
type Clips = Map<ClipName, Clip>;

/** What happens to an interactive element, by the names of its handle's events. */
export type PointerEventName = "entered" | "left" | "pressed" | "released" | "activated";

export interface InteractiveState {
	readonly entity: AnyEntity;
	readonly instance: GuiObject;
	clips: Clips;
	isHovered: boolean;
	isPressed: boolean;
	/** Missing once it has stopped. */
	unwatch?: () => void;
	/** Its handle, if one has been asked for. */
	listener?: { hear(eventName: PointerEventName, device: InputDevice): void };
}

export const interactiveRule = is.shape({ hoverClip: clipRule, pressClip: clipRule, activateClip: clipRule });
const guiObjectRule = is.instanceOf("GuiObject");

const FORWARD: PlayOptions = {};
const BACK: PlayOptions = { reverse: true, loop: false, delay: 0 };
const AFRESH: PlayOptions = { restart: true };

/** Publishes `Hovered` and `Pressed` on `Interactive` elements, and plays their clips. */
export class Interactives {
	readonly observer: ComponentObserver<InteractiveOptions, InteractiveState>;
	readonly activated = createEvent<[entity: AnyEntity, device: InputDevice]>();
	/** The entities that have `Activated`. */
	private readonly justActivated: AnyEntity[] = [];
	private readonly entities: Entities;
	private readonly tracks: Tracks;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.tracks = runtime.use(Tracks);
		this.entities.publishes(Hovered);
		this.entities.publishes(Pressed);
		this.entities.publishes(Activated);
		this.observer = this.entities.observe(Interactive, {
			rule: interactiveRule,
			usesElement: () => true,
			start: (entity, data, subject) => this.start(entity, data, subject),
			update: (state, data, previous, subject) => {
				if (!isSameData(data, previous)) this.swapClips(state, this.compile(subject, state.instance, data));
				return true;
			},
			stop: (state, reason) => this.stop(state, reason),
		});
	}

	/** Runs before input is applied, so that every system sees an activation in exactly one frame. */
	clearActivations(): void {
		while (!this.justActivated.isEmpty()) this.entities.remove(this.justActivated.pop()!, Activated);
	}

	private start(entity: AnyEntity, data: InteractiveOptions, subject: string): InteractiveState {
		const instance = this.runtime.use(Elements).instanceOf(subject, entity) as GuiObject;
		validate(`${subject}: the element`, instance, guiObjectRule);
		const clips = this.compile(subject, instance, data);
		const state: InteractiveState = { entity, instance, clips, isHovered: false, isPressed: false };
		state.unwatch = this.runtime.use(Pointers).watch(instance, {
			onHover: (isHovered, device) => {
				state.isHovered = isHovered;
				if (isHovered) this.entities.publish(entity, Hovered({ device }));
				else this.entities.remove(entity, Hovered);
				this.play(state, "hoverClip", isHovered ? FORWARD : BACK);
				state.listener?.hear(isHovered ? "entered" : "left", device);
			},
			onPress: (isPressed, device) => {
				state.isPressed = isPressed;
				if (isPressed) this.entities.publish(entity, Pressed({ device }));
				else this.entities.remove(entity, Pressed);
				this.play(state, "pressClip", isPressed ? FORWARD : BACK);
				state.listener?.hear(isPressed ? "pressed" : "released", device);
			},
			onActivate: (device) => {
				this.entities.publish(entity, Activated({ device }));
				this.justActivated.push(entity);
				this.play(state, "activateClip", AFRESH);
				state.listener?.hear("activated", device);
				this.runtime.emit(this.activated, entity, device);
			},
		});
		return state;
	}

	private stop(state: InteractiveState, reason: StopReason): void {
		state.unwatch?.();
		state.unwatch = undefined;
		if (reason !== "reset") this.swapClips(state, new Map());
		state.isHovered = false;
		state.isPressed = false;
		this.entities.remove(state.entity, Hovered);
		this.entities.remove(state.entity, Pressed);
	}

	/** Tries each clip on the element now, so that a wrong path is refused at the call and not at the first hover. */
	private compile(subject: string, instance: GuiObject, data: InteractiveOptions): Clips {
		const clips: Clips = new Map();
		for (const [name, given] of pairs(data)) {
			const clip = this.tracks.clip(`${subject}: ${name}`, given);
			bindChannels(`${subject}: ${name}`, this.tracks.scheduler, instance, clipTimeline(clip), false);
			clips.set(name, clip);
		}
		return clips;
	}

	private swapClips(state: InteractiveState, clips: Clips): void {
		const showing: ClipName[] = [];
		if (state.isHovered) showing.push("hoverClip");
		if (state.isPressed) showing.push("pressClip");
		const changed = showing.filter((name) => clips.get(name)?.identity !== state.clips.get(name)?.identity);

		for (const name of changed) this.play(state, name, BACK);
		state.clips = clips;
		for (const name of changed) this.play(state, name, FORWARD);
	}

	private play({ instance, clips }: InteractiveState, name: ClipName, options: PlayOptions): void {
		const clip = clips.get(name);
		if (!clip || isDestroyed(instance)) return;
		const spawn = () => this.entities.spawn("Interactive", AnimTrack({ ...options, target: instance, clip }));
		if (!this.runtime.attempt(`The ${name} of ${instance.Name}`, spawn)) clips.delete(name);
	}
}
