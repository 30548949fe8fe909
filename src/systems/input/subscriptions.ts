import { PointerInput } from "../../bindings/input/queue";
import { isInteractable } from "../../bindings/input/targets";
import { isShown } from "../../bindings/instances";
import { InputDevice } from "../../components/pointer";
import { Runtime } from "../runtime/runtime";
import { ModalScopes } from "./modals";

/**
 * What a feature hears of an Instance, at `interact`. With `onActivate` or `onGrab`, the Instance takes the presses on
 * it. A listener with neither only observes, and takes nothing from any other.
 */
export interface PointerListener {
	readonly onHover?: (isHovered: boolean, device: InputDevice) => void;
	readonly onPress?: (isPressed: boolean, device: InputDevice) => void;
	/** `seenUntil` is the real time up to which the player had seen the screen when the press began. */
	readonly onActivate?: (device: InputDevice, seenUntil: number) => void;
	/** The mouse or a finger went down on it. With true, it holds the press wherever that goes, until `onDrop`. */
	readonly onGrab?: (x: number, y: number) => boolean;
	/**
	 * With true, it takes a press that is under way as `onGrab` would, and that activates nothing. A key has no
	 * `origin`.
	 */
	readonly takesOver?: (cause: TakeOverCause, origin: PointerInput | undefined) => boolean;
	readonly onDrag?: (x: number, y: number, input: PointerInput) => void;
	/** `isReleased` is false for a press that was cut short. */
	readonly onDrop?: (isReleased: boolean) => void;
	/** With true, the release activates nothing. */
	readonly onLongPress?: (device: InputDevice) => boolean;
	readonly onSecondary?: (device: InputDevice) => void;
	/** A direction was pressed, or is still held, while it is selected. With true, it repeats until `onNudgeEnd`. */
	readonly onNudge?: (direction: Vector2, isRepeat: boolean) => boolean;
	readonly onNudgeEnd?: () => void;
}

/** A key has just been pressed, a pointer has moved too far for a click, or either has been held still. */
export type TakeOverCause = "pressed" | "moved" | "held";

/** One listener on one Instance. */
export interface Subscription {
	readonly instance: GuiObject;
	/** Emptied when it is removed, so that a press or a hover that still refers to it calls nothing. */
	listener: PointerListener;
}

export const REMOVED_LISTENER: PointerListener = {};
const NONE: ReadonlyArray<Subscription> = [];

/** Who listens to which Instance. */
export class Subscriptions {
	/** The lists are replaced, never changed, so that a listener may remove any subscription. */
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

	add(subscription: Subscription): void {
		this.byInstance.set(subscription.instance, [...this.on(subscription.instance), subscription]);
	}

	remove(subscription: Subscription): void {
		const others = this.on(subscription.instance).filter((other) => other !== subscription);
		subscription.listener = REMOVED_LISTENER;
		if (others.isEmpty()) this.byInstance.delete(subscription.instance);
		else this.byInstance.set(subscription.instance, others);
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
}
