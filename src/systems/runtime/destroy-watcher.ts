import { onEvent } from "../../bindings/events";
import { isDestroyed } from "../../bindings/instances";
import { Runtime } from "./runtime";

export type DestroyListener = (instance: Instance) => void;

/** Tells features, at `read`, that an Instance was destroyed. One connection serves all its listeners. */
export class DestroyWatcher {
	private readonly listeners = new Map<Instance, DestroyListener[]>();
	private readonly connections = new Map<Instance, RBXScriptConnection>();
	private destroyed: Instance[] = [];
	private suspects: Instance[] = [];

	constructor(runtime: Runtime) {
		runtime.trove.add(() => {
			for (const [instance] of this.listeners) this.forget(instance);
		});
	}

	watch(instance: Instance, listener: DestroyListener): void {
		this.listen(instance, listener);
		if (!this.connections.has(instance))
			this.connections.set(
				instance,
				onEvent(instance.Destroying, () => this.destroyed.push(instance)),
			);
	}

	/**
	 * Adds a listener without connecting to the Instance. Unless something else watches it, `suspect` must be called.
	 */
	listen(instance: Instance, listener: DestroyListener): void {
		const listeners = this.listeners.get(instance);
		if (!listeners) this.listeners.set(instance, [listener]);
		else if (!listeners.includes(listener)) listeners.push(listener);
	}

	/** Has an Instance checked at the next `read`. */
	suspect(instance: Instance): void {
		if (this.listeners.has(instance)) this.suspects.push(instance);
	}

	unwatch(instance: Instance, listener: DestroyListener): void {
		const listeners = this.listeners.get(instance);
		const index = listeners?.indexOf(listener) ?? -1;
		if (!listeners || index === -1) return;
		listeners.remove(index);
		if (listeners.isEmpty()) this.forget(instance);
	}

	/** Treats an Instance as destroyed, for one that its owner has dropped without destroying it. */
	release(instance: Instance): void {
		this.destroyed.push(instance);
	}

	read(): void {
		const { destroyed, suspects } = this;
		if (destroyed.isEmpty() && suspects.isEmpty()) return;
		[this.destroyed, this.suspects] = [[], []];

		for (const instance of destroyed) this.announce(instance);
		for (const instance of suspects)
			if (this.listeners.has(instance) && isDestroyed(instance)) this.announce(instance);
	}

	private announce(instance: Instance): void {
		const listeners = this.listeners.get(instance);
		this.forget(instance);
		for (const listener of listeners ?? []) listener(instance);
	}

	private forget(instance: Instance): void {
		this.connections.get(instance)?.Disconnect();
		this.connections.delete(instance);
		this.listeners.delete(instance);
	}
}
