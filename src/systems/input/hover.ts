import { Input, lastDevice, PointerInput } from "../../bindings/input/queue";
import { objectsAt, selectedObject } from "../../bindings/input/targets";
import { InputDevice } from "../../components/pointer";
import { Blender } from "../properties/blender";
import { Runtime } from "../runtime/runtime";
import { ModalScopes } from "./modals";
import { Subscription, Subscriptions } from "./subscriptions";

/** After input or a change on screen, something may still slide under a pointer that has nothing under it. */
const FRAMES_TO_SETTLE = 30;

/** Which watches have the mouse, a finger or the selection on them. */
export class Hover {
	private hovered = new Map<Subscription, InputDevice>();
	/** The mouse, unless another device has been used since it moved, and each finger that is down. */
	private readonly pointers = new Map<defined, PointerInput>();
	private unsettledFrames = 0;
	private changesSeen = 0;
	private readonly subscriptions: Subscriptions;
	private readonly blender: Blender;
	private readonly modals: ModalScopes;

	constructor(runtime: Runtime) {
		this.subscriptions = runtime.use(Subscriptions);
		this.blender = runtime.use(Blender);
		this.modals = runtime.use(ModalScopes);
	}

	/** Has hover looked at again, although no pointer has moved. */
	invalidate(): void {
		this.unsettledFrames = FRAMES_TO_SETTLE;
	}

	hear(input: Input): void {
		const { pointers } = this;
		this.invalidate();
		if (input.kind === "blur") return pointers.clear();
		if (input.kind === "select") return;

		if (input.device === "touch" || input.device === "gamepad") {
			for (const [source, { device }] of pointers) if (device === "mouse") pointers.delete(source);
		}
		if (input.kind === "cancel" || (input.kind === "up" && input.device === "touch")) pointers.delete(input.source);
		else if (input.kind === "down" || input.kind === "move" || input.kind === "up")
			pointers.set(input.source, input);
	}

	update(): void {
		const changes = this.blender.writes + this.modals.changes;
		if (changes !== this.changesSeen) this.invalidate();
		this.changesSeen = changes;
		if (this.unsettledFrames > 0) this.unsettledFrames--;
		else if (this.hovered.isEmpty()) return;

		const selected = selectedObject();
		if (!selected && this.pointers.isEmpty() && this.hovered.isEmpty()) return;

		const { subscriptions } = this;
		const [before, now] = [this.hovered, this.find(selected)];
		this.hovered = now;
		for (const [watch, device] of before)
			if (!now.has(watch)) subscriptions.tell(watch.listener.onHover, false, device);
		for (const [watch, device] of now)
			if (!before.has(watch)) subscriptions.tell(watch.listener.onHover, true, device);
	}

	clear(): void {
		this.hovered = new Map();
		this.pointers.clear();
	}

	private find(selected: GuiObject | undefined): Map<Subscription, InputDevice> {
		const { subscriptions } = this;
		const found = new Map<Subscription, InputDevice>();
		if (selected && subscriptions.isUsable(selected)) {
			const device = lastDevice() === "gamepad" ? "gamepad" : "keyboard";
			for (const watch of subscriptions.on(selected)) found.set(watch, device);
		}
		for (const [, { x, y, device }] of this.pointers) {
			const [reached] = subscriptions.reach(objectsAt(x, y));
			for (const instance of reached) for (const watch of subscriptions.on(instance)) found.set(watch, device);
		}
		return found;
	}
}
