import { Input, InputQueue } from "../../bindings/input/queue";
import { DestroyWatcher } from "../runtime/destroy-watcher";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { DirectionInput } from "./directions";
import { Hover } from "./hover";
import { Presses } from "./presses";
import { Selection } from "./selection";
import { PointerListener, Subscription, Subscriptions } from "./subscriptions";

/** Turns queued input into hover, presses and activation, for the features that watch Instances. */
export class Pointers {
	/** Connected only while something is watched. */
	private queue?: InputQueue;
	private readonly subscriptions: Subscriptions;
	private readonly hover: Hover;
	private readonly presses: Presses;
	private readonly directions: DirectionInput;
	private readonly selection: Selection;
	private readonly destroyWatcher: DestroyWatcher;

	constructor(runtime: Runtime) {
		this.subscriptions = runtime.use(Subscriptions);
		this.hover = runtime.use(Hover);
		this.presses = runtime.use(Presses);
		this.directions = runtime.use(DirectionInput);
		this.selection = runtime.use(Selection);
		this.destroyWatcher = runtime.use(DestroyWatcher);
		runtime.use(Entities).onReset(() => this.letGo());
		runtime.trove.add(() => this.rest());
	}

	/**
	 * Has a listener hear of an Instance, beside any others. It lasts until the Instance is destroyed or the returned
	 * function is called, and is told nothing more after that.
	 */
	watch(instance: GuiObject, listener: PointerListener): () => void {
		const watch: Subscription = { instance, listener };
		this.queue ??= new InputQueue();
		this.subscriptions.add(watch);
		this.destroyWatcher.watch(instance, this.forget);
		this.hover.invalidate();
		return () => this.unwatch(watch);
	}

	update(): void {
		const { queue } = this;
		if (!queue) return;
		if (this.subscriptions.isEmpty()) return this.rest();

		const inputs = queue.drain();
		if (inputs) {
			for (const input of inputs) this.hear(input);
			this.selection.note();
		}
		this.presses.update();
		this.directions.update();
		this.hover.update();
	}

	private hear(input: Input): void {
		this.hover.hear(input);
		switch (input.kind) {
			case "select":
				return;
			case "blur":
				return this.letGo();
			case "confirm":
				return this.presses.hearConfirm(input);
			case "direction":
				return this.directions.hear(input);
			default:
				return this.presses.hearPointer(input);
		}
	}

	private letGo(): void {
		this.presses.cancelAll();
		this.directions.release();
	}

	private rest(): void {
		this.queue?.disconnect();
		this.queue = undefined;
		this.letGo();
		this.hover.clear();
	}

	private unwatch(watch: Subscription): void {
		this.subscriptions.remove(watch);
		if (this.subscriptions.on(watch.instance).isEmpty()) this.destroyWatcher.unwatch(watch.instance, this.forget);
	}

	private readonly forget = (instance: Instance): void => {
		for (const watch of this.subscriptions.on(instance)) this.subscriptions.remove(watch);
	};
}
