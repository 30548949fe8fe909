import { isDestroyed } from "../../bindings/instances";
import { Runtime } from "../runtime/runtime";
import { PropertyStore } from "./property-store";
import { Slot } from "./slot";

/** Gives properties base values on behalf of a component, and takes them back when it stops. */
export class TemporaryValues {
	private readonly given = new Map<Slot, unknown>();
	private readonly properties: PropertyStore;

	constructor(
		runtime: Runtime,
		private readonly subject: string,
	) {
		this.properties = runtime.use(PropertyStore);
	}

	/** Without a value, it takes back the one that it gave. It skips the value that it gave last. */
	give<T extends Instance, K extends WritablePropertyNames<T>>(instance: T, key: K, value: T[K] | undefined): void {
		const slot = this.properties.find(instance, key as string);
		if (value !== (slot && this.given.get(slot))) this.overwrite(instance, key, value);
	}

	/** As `give`, but it also gives the last value again, in case the game has written another since. */
	overwrite<T extends Instance, K extends WritablePropertyNames<T>>(
		instance: T,
		key: K,
		value: T[K] | undefined,
	): void {
		const { given, properties } = this;
		if (isDestroyed(instance)) return;
		if (value === undefined) {
			const slot = properties.find(instance, key as string);
			if (slot && given.delete(slot)) properties.takeBack(slot);
		} else {
			const slot = properties.slot(this.subject, instance, key as string);
			given.set(slot, value);
			properties.give(slot, value);
		}
	}

	release(): void {
		for (const [slot] of this.given) this.properties.takeBack(slot);
		this.given.clear();
	}
}
