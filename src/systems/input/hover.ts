import { lastDevice } from "../../bindings/input/devices";
import { hitsNow, Input, PointerInput } from "../../bindings/input/queue";
import { isMenuOpen, selectedObject } from "../../bindings/input/targets";
import { InputDevice } from "../../components/pointer";
import { Runtime } from "../runtime/runtime";
import { HoverArea } from "./hover-area";
import { routeHover } from "./routing";
import { Subscription, Subscriptions } from "./subscriptions";

/** Which subscriptions have the mouse, a finger or the selection on them. */
export class Hover {
	private hovered = new Map<Subscription, InputDevice>();
	/** The mouse, unless another device has been used since it moved, and each finger that is down. */
	private readonly pointers = new Map<defined, PointerInput>();
	/** One for each element that a pointer hovers. */
	private areas = new Map<GuiObject, HoverArea>();
	private readonly subscriptions: Subscriptions;

	constructor(private readonly runtime: Runtime) {
		this.subscriptions = runtime.use(Subscriptions);
	}

	isEmpty(): boolean {
		return this.hovered.isEmpty();
	}

	hear(input: Input): void {
		const { pointers } = this;
		if (input.kind === "blur") return pointers.clear();
		if (input.kind === "select" || input.kind === "uncover" || input.kind === "secondary") return;

		if (input.device === "touch" || input.device === "gamepad") {
			for (const [source, { device }] of pointers) if (device === "mouse") pointers.delete(source);
		}
		if (input.kind === "cancel" || (input.kind === "up" && input.device === "touch")) pointers.delete(input.source);
		else if (input.kind === "down" || input.kind === "move" || input.kind === "up")
			pointers.set(input.source, input);
	}

	update(): void {
		const selected = selectedObject();
		if (!selected && this.pointers.isEmpty() && this.hovered.isEmpty()) return;

		const { subscriptions } = this;
		const [before, now] = [this.hovered, this.find(selected)];
		this.hovered = now;
		for (const [subscription, device] of before)
			if (!now.has(subscription)) subscriptions.tell(subscription.listener.onHover, false, device);
		for (const [subscription, device] of now)
			if (!before.has(subscription)) subscriptions.tell(subscription.listener.onHover, true, device);
	}

	clear(): void {
		this.hovered = new Map();
		this.areas.clear();
		this.pointers.clear();
	}

	private find(selected: GuiObject | undefined): Map<Subscription, InputDevice> {
		const { subscriptions } = this;
		const found = new Map<Subscription, InputDevice>();
		if (selected && subscriptions.isUsable(selected)) {
			const device = lastDevice() === "gamepad" ? "gamepad" : "keyboard";
			for (const subscription of subscriptions.on(selected)) found.set(subscription, device);
		}

		const now = this.runtime.clock.realNow;
		const earlier = this.areas;
		for (const [instance, area] of earlier) if (isMenuOpen() || !area.update(now)) earlier.delete(instance);
		this.areas = new Map();
		for (const [, pointer] of this.pointers) {
			const { x, y, device } = pointer;
			const hits = hitsNow(pointer);
			const instances = [...routeHover(hits)];
			for (const [instance, area] of earlier)
				if (!instances.includes(instance) && area.contains(x, y, hits)) instances.push(instance);

			for (const instance of instances) {
				if (subscriptions.on(instance).isEmpty() || !subscriptions.isUsable(instance)) continue;
				if (!pointer.worldHits?.includes(instance))
					this.areas.set(instance, earlier.get(instance) ?? new HoverArea(instance, hits, now));
				for (const subscription of subscriptions.on(instance)) found.set(subscription, device);
			}
		}
		return found;
	}
}
