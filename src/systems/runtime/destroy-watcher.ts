import { onEvent } from "../../bindings/events";
import { Runtime } from "./runtime";

export type DestroyListener = (instance: Instance) => void;

/** Tells features, at `read`, that an Instance was destroyed. One connection serves them all. */
export class DestroyWatcher {
	private readonly listeners = new Map<Instance, DestroyListener[]>();
	private readonly connections = new Map<Instance, RBXScriptConnection>();
	private destroyed: Instance[] = [];

	constructor(runtime: Runtime) {
		runtime.trove.add(() => {
			for (const [instance] of this.connections) this.forget(instance);
		});
	}

	watch(instance: Instance, listener: DestroyListener): void {
		const listeners = this.listeners.get(instance);
		if (!listeners) {
			this.listeners.set(instance, [listener]);
			this.connections.set(
				instance,
				onEvent(instance.Destroying, () => this.destroyed.push(instance)),
			);
		} else if (!listeners.includes(listener)) {
			listeners.push(listener);
		}
	}

	unwatch(instance: Instance, listener: DestroyListener): void {
		const listeners = this.listeners.get(instance);
		const index = listeners?.indexOf(listener) ?? -1;
		if (!listeners || index === -1) return;

		listeners.remove(index);
		if (listeners.isEmpty()) this.forget(instance);
	}

	read(): void {
		const { destroyed } = this;
		if (destroyed.isEmpty()) return;

		this.destroyed = [];
		for (const instance of destroyed) {
			const listeners = this.listeners.get(instance);
			this.forget(instance);
			for (const listener of listeners ?? []) listener(instance);
		}
	}

	private forget(instance: Instance): void {
		this.connections.get(instance)?.Disconnect();
		this.connections.delete(instance);
		this.listeners.delete(instance);
	}
}
