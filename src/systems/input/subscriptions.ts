import { isInteractable, sinksInput } from "../../bindings/input/targets";
import { isShown } from "../../bindings/instances";
import { InputDevice } from "../../components/pointer";
import { Runtime } from "../runtime/runtime";
import { ModalScopes } from "./modals";

/**
 * What a feature hears of an Instance, at `interact`. With `onActivate` or `onGrab`, the Instance claims presses, and
 * covers what is behind it. A listener with neither only looks on, and changes nothing for any other.
 */
export interface PointerListener {
	readonly onHover?: (isHovered: boolean, device: InputDevice) => void;
	readonly onPress?: (isPressed: boolean, device: InputDevice) => void;
	readonly onActivate?: (device: InputDevice) => void;
	/** The mouse or a finger went down on it. With true, it holds the press wherever that goes, until `onDrop`. */
	readonly onGrab?: (x: number, y: number) => boolean;
	readonly onDrag?: (x: number, y: number) => void;
	readonly onDrop?: () => void;
	/** A direction was pressed, or is still held, while it is selected. With true, it repeats until `onNudgeEnd`. */
	readonly onNudge?: (direction: Vector2, isRepeat: boolean) => boolean;
	readonly onNudgeEnd?: () => void;
}

/** One listener on one Instance. */
export interface Subscription {
	readonly instance: GuiObject;
	/** Emptied when it stops, so that whatever still holds the watch tells it nothing. */
	listener: PointerListener;
}

export const REMOVED_LISTENER: PointerListener = {};
const NONE: ReadonlyArray<Subscription> = [];

/** Who listens to which Instance, and which of them input reaches. */
export class Subscriptions {
	/** The lists are replaced, never changed, so that a listener may stop any watch. */
	private readonly byInstance = new Map<Instance, ReadonlyArray<Subscription>>();
	private readonly modals: ModalScopes;

	constructor(private readonly runtime: Runtime) {
		this.modals = runtime.use(ModalScopes);
		runtime.trove.add(() => this.byInstance.clear());
	}

	isEmpty(): boolean {
		return this.byInstance.isEmpty();
	}

	on(instance: Instance): ReadonlyArray<Subscription> {
		return this.byInstance.get(instance) ?? NONE;
	}

	add(watch: Subscription): void {
		this.byInstance.set(watch.instance, [...this.on(watch.instance), watch]);
	}

	remove(watch: Subscription): void {
		const others = this.on(watch.instance).filter((other) => other !== watch);
		watch.listener = REMOVED_LISTENER;
		if (others.isEmpty()) this.byInstance.delete(watch.instance);
		else this.byInstance.set(watch.instance, others);
	}

	/** Calls one of a listener's functions, so that its failure does not stop the others. */
	tell<A extends unknown[]>(hear: ((...args: A) => unknown) | undefined, ...args: A): void {
		if (hear) this.runtime.attempt("A pointer listener", hear, ...args);
	}

	/** Whether an Instance is shown, is interactable, and is not shut out by a modal scope. */
	isUsable(instance: Instance): boolean {
		return isShown(instance) && isInteractable(instance) && this.modals.allows(instance);
	}

	claimsPresses(instance: Instance): boolean {
		for (const { listener } of this.on(instance)) if (listener.onActivate || listener.onGrab) return true;
		return false;
	}

	/**
	 * The usable watched objects that a pointer over `hits` is on, and the one among them that a press would go to.
	 * Behind the first object that covers others, only its ancestors count. A ScrollingFrame leaves presses to them.
	 */
	reach(hits: ReadonlyArray<GuiObject>): LuaTuple<[reached: GuiObject[], target: GuiObject | undefined]> {
		const reached: GuiObject[] = [];
		let cover: GuiObject | undefined;
		let target: GuiObject | undefined;
		for (const hit of hits) {
			if (cover && !hit.IsAncestorOf(cover)) continue;
			if (this.byInstance.has(hit) && this.isUsable(hit)) reached.push(hit);
			if (target) continue;

			const claims = this.claimsPresses(hit);
			if (!claims && !sinksInput(hit)) continue;
			cover ??= hit;
			if (claims || !hit.IsA("ScrollingFrame")) target = hit;
		}
		return $tuple(reached, target && reached.includes(target) ? target : undefined);
	}
}
