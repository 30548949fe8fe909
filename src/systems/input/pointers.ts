import { Input, InputQueue } from "../../bindings/input/queue";
import { Entities } from "../runtime/entities";
import { Lifetimes } from "../runtime/destroy-watcher";
import { Runtime } from "../runtime/runtime";
import { Hover } from "./hover";
import { Nudges } from "./directions";
import { Presses } from "./presses";
import { Selection } from "./selection";
import { PointerListener, Watch, Watches } from "./subscriptions";

/** Turns queued input into hover, presses and activation, for the features that watch Instances. */
export class Pointers {
	/** Connected only while something is watched. */
	private queue?: InputQueue;
	private readonly watches: Watches;
	private readonly hover: Hover;
	private readonly presses: Presses;
	private readonly nudges: Nudges;
	private readonly selection: Selection;
	private readonly lifetimes: Lifetimes;

	constructor(runtime: Runtime) {
		this.watches = runtime.use(Watches);
		this.hover = runtime.use(Hover);
		this.presses = runtime.use(Presses);
		this.nudges = runtime.use(Nudges);
		this.selection = runtime.use(Selection);
		this.lifetimes = runtime.use(Lifetimes);
		runtime.use(Entities).onReset(() => this.letGo());
		runtime.onDestroy(() => this.rest());
	}

	/**
	 * Has a listener hear of an Instance, beside any others. It lasts until the Instance is destroyed or the returned
	 * function is called, and is told nothing more after that.
	 */
	watch(instance: GuiObject, listener: PointerListener): () => void {
		const watch: Watch = { instance, listener };
		this.queue ??= new InputQueue();
		this.watches.add(watch);
		this.lifetimes.watch(instance, this.forget);
		this.hover.stir();
		return () => this.unwatch(watch);
	}

	update(): void {
		const { queue } = this;
		if (!queue) return;
		if (this.watches.isEmpty()) return this.rest();

		const inputs = queue.drain();
		if (inputs) {
			for (const input of inputs) this.hear(input);
			this.selection.note();
		}
		this.presses.update();
		this.nudges.update();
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
				return this.nudges.hear(input);
			default:
				return this.presses.hearPointer(input);
		}
	}

	private letGo(): void {
		this.presses.cancelAll();
		this.nudges.release();
	}

	private rest(): void {
		this.queue?.disconnect();
		this.queue = undefined;
		this.letGo();
		this.hover.clear();
	}

	private unwatch(watch: Watch): void {
		this.watches.remove(watch);
		if (this.watches.on(watch.instance).isEmpty()) this.lifetimes.unwatch(watch.instance, this.forget);
	}

	private readonly forget = (instance: Instance): void => {
		for (const watch of this.watches.on(instance)) this.watches.remove(watch);
	};
}
