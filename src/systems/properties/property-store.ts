import {
	ChildIndex,
	InstanceView,
	isDestroyed,
	Members,
	propertyTypeOf,
	readProperty,
	VIEW_PROPERTIES,
} from "../../bindings/instances";
import { drives, maskOf } from "../../core/animation/layer";
import { axesOf, typeOfValue, valueOfAxes } from "../../core/animation/value-types";
import { Themed } from "../../core/tree";
import { describe, refuse } from "../../core/validate";
import { DestroyWatcher } from "../runtime/destroy-watcher";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { Blender } from "./blender";
import { BaseSources, Slot } from "./slot";
import { HiddenValues } from "./view-properties";

type SlotsByKey = Map<string, Slot>;

const NO_SLOTS: ReadonlyMap<string, Slot> = new Map();

function addSlot(store: PropertyStore, object: object, key: string): Slot {
	return store.slot("", object, key);
}

/** The axes that have been given once `mask` is given too. Undefined means all of them. */
function mergeMasks({ given, givenAxes }: BaseSources, mask: number | undefined): number | undefined {
	if (mask === undefined || given === undefined) return mask;
	return givenAxes === undefined ? undefined : givenAxes | mask;
}

/** The one way to change a property: it finds an object's slots, and gives them their bases. Sync does the writing. */
export class PropertyStore {
	/** The slots of every Instance that the Ui has touched, until it is destroyed. */
	readonly instances = new Map<Instance, SlotsByKey>();
	private readonly tables = new WeakMap<object, SlotsByKey>();
	/** For each root of a path: the slots of the descendants that it has led to, and, weakly, those descendants. */
	private readonly reached = new WeakMap<object, Map<Slot, object>>();
	/** How many entries `noteReach` may add before it next drops those of destroyed Instances. */
	private reachesUntilSweep = 0;
	private readonly blender: Blender;
	private readonly destroyWatcher: DestroyWatcher;
	private readonly viewAfterSync: InstanceView;

	constructor(runtime: Runtime) {
		this.blender = runtime.use(Blender);
		this.destroyWatcher = runtime.use(DestroyWatcher);
		runtime.trove.add(() => this.instances.clear());
		const syncQueue = runtime.use(SyncQueue);
		this.viewAfterSync = {
			childrenOf: (parent) => syncQueue.childrenOf(parent).filter((child) => !syncQueue.leaving.has(child)),
			nameOf: (child) => this.get(child, "Name"),
		};
	}

	/**
	 * Finds children by the parents and names that they will have after this frame's sync. It skips those that are
	 * leaving.
	 */
	childIndex(): ChildIndex {
		return new ChildIndex(this.viewAfterSync);
	}

	find(object: object, key: string): Slot | undefined {
		return this.slotsOf(object)?.get(key);
	}

	/** As `slot`, but returns nothing where that would refuse. */
	findOrAdd(object: object, key: string): Slot | undefined {
		const known = this.instances.get(object as Instance)?.get(key);
		if (known?.object) return known;
		const [found, slot] = pcall(addSlot, this, object, key);
		return found ? slot : undefined;
	}

	/** The slot of a property. One that is not there, or cannot be written, is refused in the name of `subject`. */
	slot(subject: string, object: object, key: string): Slot {
		if (!typeIs(object, "table")) {
			const known = this.instances.get(object as Instance)?.get(key);
			return known?.object ? known : this.createForInstance(subject, object as Instance, key);
		}

		const slots = this.tables.get(object);
		const found = slots?.get(key);
		const value = (object as Members)[key];
		if (value === undefined) refuse(`${subject}: the table has no field "${key}"; give it a first value.`);
		if (table.isfrozen(object)) refuse(`${subject}: the table is frozen; animate a copy.`);

		const valueType = typeOfValue(value);
		if (found?.valueType === valueType) {
			found.object = object as Members;
			// If nothing comes to hold it, sync lets go of the table again.
			this.blender.touch(found);
			return found;
		}
		const slot = new Slot(object as Members, key, valueType, value);
		if (slots) slots.set(key, slot);
		else this.tables.set(object, new Map([[key, slot]]));
		this.blender.touch(slot);
		return slot;
	}

	/** For a feature's own writes: `set` for several properties. */
	setAll(subject: string, instance: Instance, values: object): void {
		for (const [key, value] of pairs(values as Members)) this.give(this.slot(subject, instance, key), value);
	}

	/** For a feature's own writes, whose values are known to be good. Nothing happens to a destroyed Instance. */
	set<T extends Instance, K extends WritablePropertyNames<T>>(instance: T, key: K, value: T[K]): void {
		const found = this.instances.get(instance)?.get(key as string);
		if (found) this.give(found, value);
		else if (!isDestroyed(instance)) this.give(this.slot("set", instance, key as string), value);
	}

	/** As `set`, but it makes no slot for a property that has the value already. */
	update(instance: Instance, key: string, value: unknown): void {
		const slot = this.instances.get(instance)?.get(key);
		const differs = slot
			? slot.base !== value || this.blender.hasGameWrite(slot)
			: instance[key as "Name"] !== value;
		if (differs) this.set(instance, key as "Name", value as string);
	}

	/** `update` for each value that is not in `previous` too. */
	updateAll(instance: Instance, values: Readonly<Members>, previous?: Readonly<Members>): void {
		const slots = this.instances.get(instance) ?? NO_SLOTS;
		for (const [key, value] of pairs(values)) {
			if (previous && value === previous[key]) continue;
			if (slots.has(key) || instance[key as "Name"] !== value) this.update(instance, key, value);
		}
	}

	/** What a property will hold after this frame's sync, as far as is known now. */
	get<T extends Instance, K extends keyof T & string>(instance: T, key: K): T[K] {
		const slot = this.find(instance, key);
		return slot?.object ? (this.blender.valueOf(slot) as T[K]) : instance[key];
	}

	/**
	 * Gives a base from the game, or from a feature on its behalf. `token` has it follow the theme, and `mask` says
	 * that only some axes are meant.
	 */
	give(slot: Slot, value: unknown, token?: Themed<unknown>, mask?: number): void {
		this.blender.notice(slot);
		const sources = slot.sources();
		if (mask !== undefined || sources.givenAxes !== undefined) sources.givenAxes = mergeMasks(sources, mask);
		sources.given = value;
		if (sources.token !== token) sources.token = token;
		if (slot.layers.isEmpty()) {
			slot.rebase(value);
			this.blender.rebased(slot);
		} else {
			slot.overwritten = maskOf(0, slot.valueType.axisCount);
			this.rebase(slot, value);
		}
	}

	/** Takes back what `give` gave, and what finished tracks left. */
	takeBack(slot: Slot): void {
		this.blender.notice(slot);
		slot.sources().given = undefined;
		this.rebase(slot, slot.styled ?? slot.sources().own, slot.styled === undefined ? undefined : slot.styleOrigin);
	}

	/** A base from a style rule, which `origin` names. Without a value, what was there before comes back. */
	style(slot: Slot, value: unknown, origin?: string): void {
		this.blender.notice(slot);
		slot.styled = value;
		slot.styleOrigin = origin;
		this.rebase(slot, value ?? slot.sources().given ?? slot.sources().own, origin);
	}

	/** Changes the value that the object has when nothing else gives it one. */
	setOwn(slot: Slot, value: unknown, origin?: string): void {
		this.blender.notice(slot);
		const sources = slot.sources();
		sources.own = value;
		slot.hidden?.forget();
		if (slot.styled !== undefined) return;
		const { given, givenAxes } = sources;
		if (given === undefined) return this.rebase(slot, value, origin);
		if (givenAxes === undefined) return;
		const [kept, own] = [axesOf(slot.valueType, given), axesOf(slot.valueType, value)];
		const axes = own.map((axis, index) => (drives(givenAxes, index) ? kept[index] : axis));
		this.give(slot, valueOfAxes(slot.valueType, axes), undefined, givenAxes);
	}

	/** Notes that a track on `root` drives a descendant's slot, so that clearing `root` finds it. */
	noteReach(root: object, slot: Slot): void {
		const slots = this.reached.get(root) ?? setmetatable(new Map<Slot, object>(), { __mode: "v" });
		if (slots.has(slot)) return;

		if (--this.reachesUntilSweep < 0) {
			for (const [old, holder] of slots) if (!old.object && typeIs(holder, "Instance")) slots.delete(old);
			this.reachesUntilSweep = slots.size();
		}
		this.reached.set(root, slots.set(slot, slot.object!));
		if (typeIs(root, "Instance")) this.destroyWatcher.watch(root, this.forget);
	}

	/** An object's own slots, and those that its tracks have reached. */
	slotsUnder(object: object): Slot[] {
		const holders = table.clone(this.reached.get(object) ?? new Map<Slot, object>());
		for (const [, slot] of this.slotsOf(object) ?? new Map<string, Slot>()) holders.set(slot, object);

		const slots: Slot[] = [];
		for (const [slot, holder] of holders) {
			const isIdleField =
				typeIs(holder, "table") && typeOfValue((holder as Members)[slot.key]) === slot.valueType;
			if (isIdleField) slot.object = holder as Members;
			if (slot.object) slots.push(slot);
		}
		return slots;
	}

	private rebase(slot: Slot, value: unknown, origin?: string): void {
		if (!slot.layers.isEmpty())
			slot.coveredChange = { from: slot.coveredChange?.from ?? slot.base, layers: table.clone(slot.layers) };
		slot.rebase(value, origin);
		this.blender.rebased(slot);
	}

	private slotsOf(object: object): SlotsByKey | undefined {
		return typeIs(object, "table") ? this.tables.get(object) : this.instances.get(object as Instance);
	}

	private createForInstance(subject: string, instance: Instance, key: string): Slot {
		const valueType = propertyTypeOf(instance, instance.ClassName, key);
		if (!valueType)
			refuse(
				readProperty(instance, key)[0]
					? `${subject}: ${key} is read-only.`
					: `${subject}: ${describe(instance)} has no property "${key}".`,
			);

		let slots = this.instances.get(instance);
		if (!slots) {
			if (isDestroyed(instance)) refuse(`${subject}: ${describe(instance)} is destroyed.`);
			slots = new Map();
			this.instances.set(instance, slots);
			this.destroyWatcher.watch(instance, this.forget);
		}
		const object = instance as unknown as Members;
		const slot = new Slot(object, key, valueType, object[key]);
		const viewed = VIEW_PROPERTIES.get(key);
		if (viewed) slot.hidden = new HiddenValues(viewed);
		slots.set(key, slot);
		return slot;
	}

	private readonly forget = (instance: Instance): void => {
		for (const [, slot] of this.instances.get(instance) ?? new Map<string, Slot>()) this.blender.drop(slot);
		this.instances.delete(instance);
		this.reached.delete(instance);
	};
}
