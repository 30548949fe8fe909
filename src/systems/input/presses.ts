import { PointerInput, SelectionInput } from "../../bindings/input/queue";
import { objectsAt, scrollersAbove, selectedObject } from "../../bindings/input/targets";
import { InputDevice } from "../../components/pointer";
import { Runtime } from "../runtime/runtime";
import { PressGuard, SLOP_PIXELS } from "./press-guard";
import { pressedAmong, routePress } from "./routing";
import { ScrollLocks } from "./scroll-locks";
import { REMOVED_LISTENER, Subscription, Subscriptions } from "./subscriptions";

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
	grabber?: Subscription;
	unlockScrolling?: () => void;
	/** Under a finger: where each ScrollingFrame was. A swipe that moves one is no tap. */
	canvases?: Map<ScrollingFrame, Vector2>;
}

/** Follows each press from its start to an activation, a drop, or nothing. */
export class Presses {
	private readonly bySource = new Map<defined, Press>();
	/** A subscription has one press at a time, so a second finger steals nothing. */
	private readonly taken = new Set<Subscription>();
	private readonly subscriptions: Subscriptions;
	private readonly scrollLocks: ScrollLocks;
	private readonly guard: PressGuard;

	constructor(runtime: Runtime) {
		this.subscriptions = runtime.use(Subscriptions);
		this.scrollLocks = runtime.use(ScrollLocks);
		this.guard = runtime.use(PressGuard);
	}

	hearPointer(input: PointerInput): void {
		const press = this.bySource.get(input.source);
		if (input.kind === "down" || input.kind === "cancel") {
			if (press) this.finish(press, false);
			if (input.kind === "down") this.beginAt(input);
		} else if (press && !this.canGoOn(press)) {
			this.finish(press, false);
		} else if (press) {
			if (press.grabber) this.drag(press, press.grabber, input);
			else this.setOver(press, this.isOver(press, input));
			if (input.kind === "up") this.finish(press, press.isOver && !press.grabber);
		}
	}

	hearConfirm({ source, device, isDown, selected }: SelectionInput): void {
		const press = this.bySource.get(source);
		if (press) this.finish(press, !isDown && selected === press.instance && this.subscriptions.isUsable(selected));
		if (!isDown || !selected || !this.subscriptions.isUsable(selected)) return;
		this.begin({
			source,
			device,
			instance: selected,
			subscriptions: this.subscriptions.on(selected),
			seenUntil: this.guard.seenUntil(),
			isOver: false,
		});
	}

	/** Ends the presses whose element has been hidden, disabled, shut out or scrolled, or has lost the selection. */
	update(): void {
		if (this.bySource.isEmpty()) return;
		for (const [, press] of table.clone(this.bySource)) if (!this.canGoOn(press)) this.finish(press, false);
	}

	cancelAll(): void {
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
		press.grabber = subscriptions.find(({ listener }) => listener.onGrab?.(x, y) === true);
		if (device !== "touch") return;

		if (press.grabber) press.unlockScrolling = this.scrollLocks.lock(scrollersAbove(instance));
		else press.canvases = this.canvasesUnder(origin.hits!);
	}

	private canvasesUnder(hits: ReadonlyArray<GuiObject>): Map<ScrollingFrame, Vector2> {
		const canvases = new Map<ScrollingFrame, Vector2>();
		for (const hit of hits) if (hit.IsA("ScrollingFrame")) canvases.set(hit, hit.CanvasPosition);
		return canvases;
	}

	private begin(press: Press): boolean {
		if (!this.guard.allows(press.instance, press.origin)) return false;
		if (press.subscriptions.isEmpty() || press.subscriptions.some((subscription) => this.taken.has(subscription)))
			return false;
		for (const subscription of press.subscriptions) this.taken.add(subscription);
		this.bySource.set(press.source, press);
		this.setOver(press, true);
		return this.bySource.has(press.source);
	}

	/** A release or a wheel in the same place is no drag, although the element may have moved since. */
	private drag(press: Press, grabber: Subscription, input: PointerInput): void {
		const { x, y } = press.latest ?? press.origin!;
		press.latest = input;
		if (input.x !== x || input.y !== y) this.subscriptions.tell(grabber.listener.onDrag, input.x, input.y);
	}

	private canGoOn({ instance, subscriptions, grabber, origin, canvases }: Press): boolean {
		if (
			grabber
				? grabber.listener === REMOVED_LISTENER
				: subscriptions.every(({ listener }) => listener === REMOVED_LISTENER)
		)
			return false;
		if (!origin && selectedObject() !== instance) return false;
		if (canvases) for (const [scroller, start] of canvases) if (scroller.CanvasPosition !== start) return false;
		return this.subscriptions.isUsable(instance);
	}

	private isOver({ origin, instance }: Press, { x, y, hits }: PointerInput): boolean {
		// Near where it went down it is still on the element, even if the press has made that shrink.
		if (math.max(math.abs(x - origin!.x), math.abs(y - origin!.y)) <= SLOP_PIXELS) return true;
		const under = hits ?? objectsAt(x, y);
		return pressedAmong(under, routePress(this.subscriptions, under, x, y)).includes(instance);
	}

	private setOver(press: Press, isOver: boolean): void {
		if (press.isOver === isOver) return;
		press.isOver = isOver;
		for (const subscription of press.subscriptions)
			this.subscriptions.tell(subscription.listener.onPress, isOver, press.device);
	}

	private finish(press: Press, activates: boolean): void {
		if (this.bySource.get(press.source) !== press) return;
		const { instance, subscriptions, device } = press;
		this.bySource.delete(press.source);
		for (const subscription of subscriptions) this.taken.delete(subscription);
		press.unlockScrolling?.();
		this.setOver(press, false);
		this.subscriptions.tell(press.grabber?.listener.onDrop);

		// As in the engine, a button that is not Active can be pressed, but not activated.
		if (!activates || (instance.IsA("GuiButton") && !instance.Active)) return;
		for (const subscription of subscriptions)
			this.subscriptions.tell(subscription.listener.onActivate, device, press.seenUntil);
	}
}
