import { Input, InputQueue, PointerInput } from "../../bindings/input/queue";
import { Blender } from "../properties/blender";
import { DestroyWatcher } from "../runtime/destroy-watcher";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { DirectionInput } from "./directions";
import { Hover } from "./hover";
import { Keys } from "./keys";
import { ModalScopes } from "./modals";
import { PressGuard } from "./press-guard";
import { Presses } from "./presses";
import { routePress } from "./routing";
import { SecondaryClicks } from "./secondary-clicks";
import { Selection } from "./selection";
import { PointerListener, Subscription, Subscriptions } from "./subscriptions";

/** For this many frames after input or a change on screen, something may still slide under a pointer. */
const FRAMES_TO_SETTLE = 30;

/** Turns queued input into hover, presses and activation, for the features that watch Instances. */
export class Pointers {
	/** Connected only while something is watched. */
	private queue?: InputQueue;
	private readonly subscriptions: Subscriptions;
	private readonly hover: Hover;
	private readonly presses: Presses;
	private readonly secondaryClicks: SecondaryClicks;
	private readonly directions: DirectionInput;
	private readonly selection: Selection;
	private readonly destroyWatcher: DestroyWatcher;
	private readonly guard: PressGuard;
	private readonly blender: Blender;
	private readonly modals: ModalScopes;
	private readonly keys: Keys;
	private unsettledFrames = 0;
	private changesSeen = 0;

	constructor(runtime: Runtime) {
		this.subscriptions = runtime.use(Subscriptions);
		this.hover = runtime.use(Hover);
		this.presses = runtime.use(Presses);
		this.secondaryClicks = runtime.use(SecondaryClicks);
		this.directions = runtime.use(DirectionInput);
		this.selection = runtime.use(Selection);
		this.destroyWatcher = runtime.use(DestroyWatcher);
		this.guard = runtime.use(PressGuard);
		this.blender = runtime.use(Blender);
		this.modals = runtime.use(ModalScopes);
		this.keys = runtime.use(Keys);
		runtime.use(Entities).onReset(() => this.cancelInput());
		runtime.trove.add(() => this.disconnect());
	}

	/**
	 * Adds a listener to an Instance, beside any others. It lasts until the Instance is destroyed or the returned
	 * function is called, and is told nothing more after that.
	 */
	watch(instance: GuiObject, listener: PointerListener): () => void {
		const subscription: Subscription = { instance, listener };
		this.queue ??= new InputQueue();
		this.queue.observe(instance, true);
		this.subscriptions.add(subscription);
		this.destroyWatcher.watch(instance, this.forget);
		this.unsettledFrames = FRAMES_TO_SETTLE;
		return () => this.unwatch(subscription);
	}

	/** As `watch`, for a built-in control, which ignores presses until the player has had time to see it. */
	watchControl(instance: GuiObject, listener: PointerListener = {}): () => void {
		this.guard.add(instance);
		return this.watch(instance, listener);
	}

	update(): void {
		const { queue } = this;
		if (!queue) return;
		if (this.subscriptions.isEmpty()) return this.disconnect();

		const inputs = queue.drain();
		const changes = this.blender.writes + this.modals.changes;
		const hasChanged = changes !== this.changesSeen;
		if (inputs || hasChanged) this.unsettledFrames = FRAMES_TO_SETTLE;
		else if (this.unsettledFrames > 0) this.unsettledFrames--;
		this.changesSeen = changes;
		const isUnsettled = this.unsettledFrames > 0 || !this.hover.isEmpty();
		if (isUnsettled) this.guard.look(hasChanged);

		if (inputs) {
			for (const input of inputs) {
				if (input.kind === "down" && this.wasTakenElsewhere(queue, input)) {
					this.guard.hearTaken(input);
					this.hear({ ...input, kind: "cancel" });
				} else if (
					input.kind === "secondary" &&
					input.pointer &&
					this.wasTakenElsewhere(queue, input.pointer)
				) {
					this.secondaryClicks.cancel();
				} else {
					this.hear(input);
				}
			}
			this.selection.remember();
		}
		this.presses.update();
		this.directions.update();
		if (isUnsettled) this.hover.update();
	}

	/**
	 * Whether core GUI or an action of the game's took a press. The engine marks those as processed, like a press on
	 * any button, but then either nothing in PlayerGui explains that, or the objects under the pointer did not hear it.
	 */
	private wasTakenElsewhere(queue: InputQueue, press: PointerInput): boolean {
		if (!press.isProcessed || press.worldHits) return false;
		const { reached, isSunk } = routePress(this.subscriptions, press.hits!, press.x, press.y);
		return (
			!isSunk ||
			(reached.some((object) => !this.subscriptions.on(object).isEmpty()) && !queue.wasDelivered(press))
		);
	}

	private hear(input: Input): void {
		this.hover.hear(input);
		switch (input.kind) {
			case "select":
				return;
			case "blur":
				return this.cancelInput();
			case "uncover":
				return this.guard.uncoverAll();
			case "confirm":
				// An A or an Enter that something else took may have closed a prompt, which no event need announce.
				if (input.isSunk && !this.keys.hasTaken(input.source)) this.guard.uncoverAll();
				return this.presses.hearConfirm(input);
			case "secondary":
				return this.secondaryClicks.hear(input);
			case "direction":
				return this.directions.hear(input);
			default:
				this.guard.hear(input);
				return this.presses.hearPointer(input);
		}
	}

	private cancelInput(): void {
		this.presses.cancelAll();
		this.secondaryClicks.cancel();
		this.directions.release();
	}

	private disconnect(): void {
		this.queue?.disconnect();
		this.queue = undefined;
		this.cancelInput();
		this.hover.clear();
	}

	private unwatch(subscription: Subscription): void {
		this.subscriptions.remove(subscription);
		if (!this.subscriptions.on(subscription.instance).isEmpty()) return;
		this.destroyWatcher.unwatch(subscription.instance, this.forget);
		this.queue?.observe(subscription.instance, false);
	}

	private readonly forget = (instance: Instance): void => {
		for (const subscription of this.subscriptions.on(instance)) this.unwatch(subscription);
	};
}
