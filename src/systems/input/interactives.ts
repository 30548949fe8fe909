import { AnyEntity } from "@rbxts/matter";
import { isGamepadKey } from "../../bindings/input/devices";
import { isInteractable } from "../../bindings/input/targets";
import { isDestroyed } from "../../bindings/instances";
import { AnimTrack, PlayOptions } from "../../components/animation";
import { ComponentOf } from "../../components/define";
import {
	Activated,
	Hovered,
	InputDevice,
	Interactive,
	InteractiveOptions,
	LongPressed,
	Pressed,
	SecondaryActivated,
} from "../../components/pointer";
import { Clip } from "../../core/animation/clip";
import { isSame, isSameData } from "../../core/equality";
import { createEvent } from "../../core/event";
import * as is from "../../core/rules";
import { bindChannels } from "../animation/bind-channels";
import { clipRule, clipTimeline } from "../animation/timeline";
import { Tracks } from "../animation/tracks";
import { guiObjectOf } from "../elements/part-finder";
import { ComponentObserver } from "../runtime/component-observer";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Keys } from "./keys";
import { Pointers } from "./pointers";
import { PressGuard } from "./press-guard";

const CLIP_NAMES = ["hoverClip", "pressClip", "activateClip"] as const;
type ClipName = (typeof CLIP_NAMES)[number];
type Clips = Map<ClipName, Clip>;

/** What happens to an interactive element, by the names of its handle's events. */
export type PointerEventName =
	"entered" | "left" | "pressed" | "released" | "activated" | "secondaryActivated" | "longPressed";

export interface InteractiveState {
	readonly entity: AnyEntity;
	readonly instance: GuiObject;
	clips: Clips;
	options: InteractiveOptions;
	isHovered: boolean;
	isPressed: boolean;
	/** Missing once it has stopped. */
	unwatch?: () => void;
	/** Its handle, if one has been asked for. */
	listener?: { hear(eventName: PointerEventName, device: InputDevice): void };
}

export const interactiveRule = is.shape({
	hoverClip: clipRule,
	pressClip: clipRule,
	activateClip: clipRule,
	keys: is.listOf(is.itemOf(Enum.KeyCode), 20),
	passive: is.boolean,
	guarded: is.boolean,
	takesLongPress: is.boolean,
});

const FORWARD: PlayOptions = {};
const BACK: PlayOptions = { reverse: true, loop: false, delay: 0 };
const AFRESH: PlayOptions = { restart: true };

/** Publishes `Hovered` and `Pressed` on `Interactive` elements, and plays their clips. */
export class Interactives {
	readonly observer: ComponentObserver<InteractiveOptions, InteractiveState>;
	readonly activated = createEvent<[entity: AnyEntity, device: InputDevice]>();
	/** The components that last for one frame, each with its entity. */
	private readonly momentary: Array<readonly [AnyEntity, ComponentOf<{ readonly device: InputDevice }>]> = [];
	private readonly entities: Entities;
	private readonly tracks: Tracks;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.tracks = runtime.use(Tracks);
		this.entities.publishes(Hovered);
		this.entities.publishes(Pressed);
		this.entities.publishes(Activated);
		this.entities.publishes(SecondaryActivated);
		this.entities.publishes(LongPressed);
		this.observer = this.entities.observe(Interactive, {
			rule: interactiveRule,
			usesElement: () => true,
			start: (entity, data, subject) => this.start(entity, data, subject),
			update: (state, data, previous, subject) => {
				if (isSameData(data, previous)) return true;
				this.swapClips(state, this.compile(subject, state.instance, data));
				state.options = data;
				if (
					!isSame(data.keys, previous.keys) ||
					data.passive !== previous.passive ||
					data.guarded !== previous.guarded
				) {
					this.unwatch(state);
					this.watch(state);
				}
				return true;
			},
			stop: (state, reason) => this.unwatch(state, reason !== "reset"),
		});
	}

	/** Runs before input is applied, so that every system sees an activation in exactly one frame. */
	clearActivations(): void {
		while (!this.momentary.isEmpty()) {
			const [entity, component] = this.momentary.pop()!;
			this.entities.remove(entity, component);
		}
	}

	private start(entity: AnyEntity, data: InteractiveOptions, subject: string): InteractiveState {
		const instance = guiObjectOf(this.runtime, subject, entity);
		const clips = this.compile(subject, instance, data);
		const state: InteractiveState = { entity, instance, clips, options: data, isHovered: false, isPressed: false };
		this.watch(state);
		return state;
	}

	private watch(state: InteractiveState): void {
		const { runtime } = this;
		const { entity, instance } = state;
		const { keys = [], passive = false, guarded = false } = state.options;
		const activate = (device: InputDevice) => {
			this.announce(state, Activated, "activated", device);
			this.play(state, "activateClip", AFRESH);
			runtime.emit(this.activated, entity, device);
		};

		const unguard = guarded ? runtime.use(PressGuard).add(instance) : undefined;
		const unlisten = runtime.use(Keys).listen(instance, keys, (key) => {
			if (isInteractable(instance)) activate(isGamepadKey(key) ? "gamepad" : "keyboard");
		});
		const unwatch = runtime.use(Pointers).watch(instance, {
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
			onActivate: passive ? undefined : activate,
			onSecondary: (device) => this.announce(state, SecondaryActivated, "secondaryActivated", device),
			onLongPress: (device) => {
				this.announce(state, LongPressed, "longPressed", device);
				return device === "touch" && state.options.takesLongPress === true;
			},
		});
		state.unwatch = () => {
			unwatch();
			unlisten();
			unguard?.();
		};
	}

	private announce(
		{ entity, listener }: InteractiveState,
		component: ComponentOf<{ readonly device: InputDevice }>,
		eventName: PointerEventName,
		device: InputDevice,
	): void {
		this.entities.publish(entity, component({ device }));
		this.momentary.push([entity, component]);
		listener?.hear(eventName, device);
	}

	private unwatch(state: InteractiveState, playsBack = true): void {
		state.unwatch?.();
		state.unwatch = undefined;
		if (playsBack && state.isHovered) this.play(state, "hoverClip", BACK);
		if (playsBack && state.isPressed) this.play(state, "pressClip", BACK);
		state.isHovered = false;
		state.isPressed = false;
		this.entities.remove(state.entity, Hovered);
		this.entities.remove(state.entity, Pressed);
	}

	/** Tries each clip on the element now, so that a wrong path is refused at the call and not at the first hover. */
	private compile(subject: string, instance: GuiObject, data: InteractiveOptions): Clips {
		const clips: Clips = new Map();
		for (const name of CLIP_NAMES) {
			const given = data[name];
			if (!given) continue;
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
