import { hitsNow, PointerInput, SelectionInput } from "../../bindings/input/queue";
import { scrollersAbove, selectedObject } from "../../bindings/input/targets";
import { InputDevice } from "../../components/pointer";
import { TIME_TOLERANCE } from "../../core/timer-queue";
import { Runtime } from "../runtime/runtime";
import { PressGuard, SLOP_PIXELS } from "./press-guard";
import { pressedAmong, routePress } from "./routing";
import { ScrollLocks } from "./scroll-locks";
import { PointerListener, REMOVED_LISTENER, Subscription, Subscriptions, TakeOverCause } from "./subscriptions";

const LONG_PRESS_SECONDS = 0.5;

/** A mouse button, a finger or a confirm key that is held on something. */
interface Press {
	readonly source: defined;
	readonly device: InputDevice;
	/** What it would activate, or without that, the frontmost object that observes it. */
	readonly instance: GuiObject;
	readonly subscriptions: ReadonlyArray<Subscription>;
	readonly seenUntil: number;
	/** Missing for a key. */
	readonly origin?: PointerInput;
	/** Where it was last, once it has moved. */
	latest?: PointerInput;
	isOver: boolean;
	/** True once the pointer has gone too far for a click, even if it has come back. */
	hasMoved?: boolean;
	/** The real time at which it becomes a long press. Missing once it has, or has moved. */
	longAt?: number;
	/** True once a listener has taken its long press in place of an activation. */
	isSpent?: boolean;
	grabber?: Subscription;
	unlockScrolling?: () => void;
	/** Under a finger: where each ScrollingFrame was. A swipe that moves one is no tap. */
	canvases?: Map<ScrollingFrame, Vector2>;
}

function hasLeftOrigin({ origin }: Press, { x, y }: PointerInput): boolean {
	return math.max(math.abs(x - origin!.x), math.abs(y - origin!.y)) > SLOP_PIXELS;
}

function canvasesAmong(hits: ReadonlyArray<GuiObject>): Map<ScrollingFrame, Vector2> {
	const canvases = new Map<ScrollingFrame, Vector2>();
	for (const hit of hits) if (hit.IsA("ScrollingFrame")) canvases.set(hit, hit.CanvasPosition);
	return canvases;
}

/**
 * A canvas that moves under a still finger, as a talk's does while it types, makes no swipe. A finger that pulls at
 * long text inside the element does, even where that text is at its end.
 */
function hasSwiped({ instance, hasMoved, canvases }: Press): boolean {
	if (!hasMoved || !canvases) return false;
	for (const [scroller, start] of canvases) {
		if (scroller.CanvasPosition !== start) return true;
		if (scroller.IsDescendantOf(instance) && scroller.AbsoluteCanvasSize.Y > scroller.AbsoluteWindowSize.Y)
			return true;
	}
	return false;
}

/** Follows each press from its start to an activation, a drop, or nothing. */
export class Presses {
	private readonly bySource = new Map<defined, Press>();
	/** A subscription has one press at a time, so a second finger steals nothing. */
	private readonly taken = new Set<Subscription>();
	private onConfirm?: (isConfirmed: boolean) => void;
	private readonly subscriptions: Subscriptions;
	private readonly scrollLocks: ScrollLocks;
	private readonly guard: PressGuard;

	constructor(private readonly runtime: Runtime) {
		this.subscriptions = runtime.use(Subscriptions);
		this.scrollLocks = runtime.use(ScrollLocks);
		this.guard = runtime.use(PressGuard);
	}

	/**
	 * Has the next A or Enter call a function and press nothing. A click, a tap or a lost window calls it with false.
	 */
	awaitConfirm(onConfirm: (isConfirmed: boolean) => void): () => void {
		this.onConfirm = onConfirm;
		return () => (this.onConfirm = undefined);
	}

	hearPointer(input: PointerInput): void {
		if (input.kind === "down") this.onConfirm?.(false);
		const press = this.bySource.get(input.source);
		if (input.kind === "down" || input.kind === "cancel") {
			if (press) this.finish(press, false);
			if (input.kind === "down") this.beginAt(input);
		} else if (press && !this.canGoOn(press)) {
			this.finish(press, false);
		} else if (press) {
			if (!press.grabber && hasLeftOrigin(press, input)) {
				press.hasMoved = true;
				press.longAt = undefined;
				this.offer(press, "moved");
			}
			if (press.grabber) this.drag(press, press.grabber, input);
			else this.setOver(press, this.isOver(press, input));
			if (input.kind === "up") this.finish(press, !hasSwiped(press));
		}
	}

	hearConfirm({ source, device, isDown, selected }: SelectionInput): void {
		const press = this.bySource.get(source);
		if (press) this.finish(press, !isDown && selected === press.instance && this.subscriptions.isUsable(selected));
		if (isDown && this.onConfirm) return this.onConfirm(true);
		if (!isDown || !selected || !this.subscriptions.isUsable(selected)) return;

		const begun: Press = {
			source,
			device,
			instance: selected,
			subscriptions: this.subscriptions.on(selected),
			seenUntil: this.guard.seenUntil(),
			isOver: false,
		};
		if (this.begin(begun)) this.offer(begun, "pressed");
	}

	/**
	 * Ends the presses whose element has been hidden, disabled, shut out or swiped, or has lost the selection, and
	 * finds long presses.
	 */
	update(): void {
		if (this.bySource.isEmpty()) return;
		for (const [, press] of table.clone(this.bySource)) {
			if (!this.canGoOn(press)) this.finish(press, false);
			else if (this.runtime.clock.realNow + TIME_TOLERANCE >= (press.longAt ?? math.huge)) this.holdLong(press);
		}
	}

	cancelAll(): void {
		this.onConfirm?.(false);
		for (const [, press] of table.clone(this.bySource)) this.finish(press, false);
	}

	private beginAt(origin: PointerInput): void {
		const { source, device, x, y } = origin;
		const route = routePress(this.subscriptions, origin.hits!, x, y);
		const subscriptions: Subscription[] = [];
		for (const each of pressedAmong(origin.hits!, route)) {
			const isTarget = each === route.target;
			if ((!isTarget && this.subscriptions.claimsPresses(each)) || !this.subscriptions.isUsable(each)) continue;
			for (const subscription of this.subscriptions.on(each))
				if (isTarget || !this.taken.has(subscription)) subscriptions.push(subscription);
		}
		if (subscriptions.isEmpty()) return;

		const { instance } =
			subscriptions.find((subscription) => subscription.instance === route.target) ?? subscriptions[0];
		const press: Press = {
			source,
			device,
			instance,
			subscriptions,
			origin,
			seenUntil: this.guard.seenUntil(),
			isOver: false,
		};
		if (!this.begin(press)) return;
		if (device === "touch") press.canvases = canvasesAmong(origin.hits!);
		this.grab(press, (listener) => listener.onGrab?.(x, y));
	}

	private holdLong(press: Press): void {
		press.longAt = undefined;
		if (press.grabber) return;
		for (const { listener } of press.subscriptions)
			if (listener.onLongPress?.(press.device) === true) press.isSpent = true;
		this.offer(press, "held");
	}

	private offer(press: Press, cause: TakeOverCause): void {
		this.grab(press, (listener) => listener.takesOver?.(cause, press.origin));
		if (press.grabber) this.setOver(press, false);
	}

	/** Gives the press to the first listener that wants it. A finger then drags that, and scrolls nothing. */
	private grab(press: Press, wants: (listener: PointerListener) => boolean | undefined): void {
		press.grabber = press.subscriptions.find(({ listener }) => wants(listener) === true);
		if (!press.grabber || press.device !== "touch") return;
		press.canvases = undefined;
		press.unlockScrolling = this.scrollLocks.lock(scrollersAbove(press.instance));
	}

	private begin(press: Press): boolean {
		if (!this.guard.allows(press.instance, press.origin)) return false;
		if (press.subscriptions.isEmpty() || press.subscriptions.some((subscription) => this.taken.has(subscription)))
			return false;
		for (const subscription of press.subscriptions) this.taken.add(subscription);
		this.bySource.set(press.source, press);
		press.longAt = this.runtime.clock.realNow + LONG_PRESS_SECONDS;
		this.setOver(press, true);
		return this.bySource.has(press.source);
	}

	/** A release or a wheel in the same place is no drag, although the element may have moved since. */
	private drag(press: Press, grabber: Subscription, input: PointerInput): void {
		const { x, y } = press.latest ?? press.origin!;
		press.latest = input;
		if (input.x !== x || input.y !== y) this.subscriptions.tell(grabber.listener.onDrag, input.x, input.y, input);
	}

	private canGoOn(press: Press): boolean {
		const { instance, grabber, origin } = press;
		const listening = grabber ? [grabber] : press.subscriptions;
		if (listening.every(({ listener }) => listener === REMOVED_LISTENER)) return false;
		if (!origin && selectedObject() !== instance) return false;
		return !hasSwiped(press) && this.subscriptions.isUsable(instance);
	}

	private isOver(press: Press, input: PointerInput): boolean {
		// Near where it went down it is still on the element, even if the press has made that shrink.
		if (!hasLeftOrigin(press, input)) return true;
		const under = input.hits ?? hitsNow(input);
		return pressedAmong(under, routePress(this.subscriptions, under, input.x, input.y)).includes(press.instance);
	}

	private setOver(press: Press, isOver: boolean): void {
		if (press.isOver === isOver) return;
		press.isOver = isOver;
		for (const subscription of press.subscriptions)
			this.subscriptions.tell(subscription.listener.onPress, isOver, press.device);
	}

	private finish(press: Press, isReleased: boolean): void {
		if (this.bySource.get(press.source) !== press) return;
		const { instance, subscriptions, device } = press;
		const activates = isReleased && press.isOver && !press.grabber && !press.isSpent;
		this.bySource.delete(press.source);
		for (const subscription of subscriptions) this.taken.delete(subscription);
		press.unlockScrolling?.();
		this.setOver(press, false);
		this.subscriptions.tell(press.grabber?.listener.onDrop, isReleased);

		// As in the engine, a button that is not Active can be pressed, but not activated.
		if (!activates || (instance.IsA("GuiButton") && !instance.Active)) return;
		for (const subscription of subscriptions)
			this.subscriptions.tell(subscription.listener.onActivate, device, press.seenUntil);
	}
}
