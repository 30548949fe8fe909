import { Input, lastDevice, PointerInput } from "../../bindings/input/queue";
import { objectsAt, selectedObject } from "../../bindings/input/targets";
import { InputDevice } from "../../components/pointer";
import { Blender } from "../properties/blender";
import { Runtime } from "../runtime/runtime";
import { Modals } from "./modals";
import { Watch, Watches } from "./subscriptions";

/** After input or a change on screen, something may still slide under a pointer that has nothing under it. */
const FRAMES_TO_SETTLE = 30;

/** Which watches have the mouse, a finger or the selection on them. */
export class Hover {
	private hovered = new Map<Watch, InputDevice>();
	/** The mouse, unless another device has been used since it moved, and each finger that is down. */
	private readonly pointers = new Map<defined, PointerInput>();
	private unsettledFrames = 0;
	private changesSeen = 0;
	private readonly watches: Watches;
	private readonly blender: Blender;
	private readonly modals: Modals;

	constructor(runtime: Runtime) {
		this.watches = runtime.use(Watches);
		this.blender = runtime.use(Blender);
		this.modals = runtime.use(Modals);
	}

	/** Has hover looked at again, although no pointer has moved. */
	stir(): void {
		this.unsettledFrames = FRAMES_TO_SETTLE;
	}

	hear(input: Input): void {
		const { pointers } = this;
		this.stir();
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
		if (changes !== this.changesSeen) this.stir();
		this.changesSeen = changes;
		if (this.unsettledFrames > 0) this.unsettledFrames--;
		else if (this.hovered.isEmpty()) return;

		const selected = selectedObject();
		if (!selected && this.pointers.isEmpty() && this.hovered.isEmpty()) return;

		const { watches } = this;
		const [before, now] = [this.hovered, this.find(selected)];
		this.hovered = now;
		for (const [watch, device] of before) if (!now.has(watch)) watches.tell(watch.listener.onHover, false, device);
		for (const [watch, device] of now) if (!before.has(watch)) watches.tell(watch.listener.onHover, true, device);
	}

	clear(): void {
		this.hovered = new Map();
		this.pointers.clear();
	}

	private find(selected: GuiObject | undefined): Map<Watch, InputDevice> {
		const { watches } = this;
		const found = new Map<Watch, InputDevice>();
		if (selected && watches.isUsable(selected)) {
			const device = lastDevice() === "gamepad" ? "gamepad" : "keyboard";
			for (const watch of watches.on(selected)) found.set(watch, device);
		}
		for (const [, { x, y, device }] of this.pointers) {
			const [reached] = watches.reach(objectsAt(x, y));
			for (const instance of reached) for (const watch of watches.on(instance)) found.set(watch, device);
		}
		return found;
	}
}
