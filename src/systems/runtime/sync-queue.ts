import { findPlayerGui } from "../../bindings/client";
import { createInstance, isDestroyed } from "../../bindings/instances";
import { DestroyWatcher } from "./destroy-watcher";
import { Runtime } from "./runtime";

/** Hears that an Instance will have another parent, or none, after this frame's sync. */
export type ReparentListener = (instance: Instance, parent: Instance | undefined) => void;

const SCREEN_ORDER = 100;

function setParentNow(instance: Instance, parent: Instance | undefined): void {
	instance.Parent = parent;
}

/** Holds back changes to the Instance tree, and other acts that the player would notice, until sync. */
export class SyncQueue {
	readonly listeners = new Set<ReparentListener>();
	/** Its keys are the Instances that are still on screen only to play their exits. */
	leaving: ReadonlyMap<Instance, unknown> = new Map();
	private acts: Array<() => void> = [];
	/** The parent that each Instance will have after sync, with false for none. */
	private parents = new Map<Instance, Instance | false>();
	/** By parent, in order: the Instances that have been announced for it. */
	private arrivals = new Map<Instance, Instance[]>();
	private readonly awaitingPlayerGui = new Set<Instance>();
	private screenGui?: ScreenGui;

	constructor(private readonly runtime: Runtime) {
		runtime.trove.add(() => this.screenGui?.Destroy());
	}

	/** Runs at the end of this frame's sync, after the property writes. */
	atSync(act: () => void): void {
		this.acts.push(act);
	}

	/** The parent that an Instance will have after sync. */
	parentOf(instance: Instance): Instance | undefined {
		const pending = this.parents.get(instance);
		return pending === undefined ? instance.Parent : pending || undefined;
	}

	/** The children that an Instance will have after sync. */
	childrenOf(parent: Instance): Instance[] {
		const children = parent.GetChildren();
		if (this.parents.isEmpty()) return children;
		for (const arrival of this.arrivalsAt(parent)) children.push(arrival);
		return children.filter((child) => this.parentOf(child) === parent);
	}

	/** The Instances that have been announced for `parent` and are not in it yet, in order. */
	arrivalsAt(parent: Instance): Instance[] {
		const [arrivals, listed] = [new Array<Instance>(), new Set<Instance>()];
		for (const arrival of this.arrivals.get(parent) ?? []) {
			if (arrival.Parent !== parent && !listed.has(arrival)) arrivals.push(arrival);
			listed.add(arrival);
		}
		return arrivals;
	}

	/** Tells styles and layouts where an Instance is going, so that they can act before it is there. */
	announce(instance: Instance, parent: Instance | undefined): void {
		const siblings = parent && this.arrivals.get(parent);
		if (siblings) siblings.push(instance);
		else if (parent) this.arrivals.set(parent, [instance]);
		this.parents.set(instance, parent ?? false);
		for (const listener of this.listeners) listener(instance, parent);
	}

	/** Parents an Instance at sync, unless it has been destroyed by then. */
	setParent(instance: Instance, parent: Instance | undefined): void {
		this.announce(instance, parent);
		this.awaitingPlayerGui.delete(instance);
		this.acts.push(() => pcall(setParentNow, instance, parent));
	}

	/** Puts a ScreenGui in PlayerGui at the first sync at which there is one. */
	show(gui: Instance): void {
		const playerGui = findPlayerGui();
		if (playerGui) this.announce(gui, playerGui);
		this.awaitingPlayerGui.add(gui);
	}

	destroy(instance: Instance): void {
		this.announce(instance, undefined);
		this.awaitingPlayerGui.delete(instance);
		this.acts.push(() => instance.Destroy());
	}

	/**
	 * The ScreenGui of the built-in widgets. It outlives the character and keeps to the safe area. It is made on first
	 * use, and again if the game destroys it.
	 */
	screen(): ScreenGui {
		if (this.screenGui && !isDestroyed(this.screenGui)) return this.screenGui;

		this.screenGui = createInstance("ScreenGui");
		this.screenGui.Name = "MatterUi";
		this.screenGui.ResetOnSpawn = false;
		this.screenGui.ScreenInsets = Enum.ScreenInsets.CoreUISafeInsets;
		this.screenGui.ZIndexBehavior = Enum.ZIndexBehavior.Sibling;
		this.screenGui.DisplayOrder = SCREEN_ORDER;
		this.runtime.use(DestroyWatcher).watch(this.screenGui, (destroyed) => {
			if (this.screenGui === destroyed) this.screenGui = undefined;
		});
		this.show(this.screenGui);
		return this.screenGui;
	}

	sync(): void {
		const { acts, awaitingPlayerGui } = this;
		if (!this.parents.isEmpty()) [this.parents, this.arrivals] = [new Map(), new Map()];
		if (!acts.isEmpty()) {
			this.acts = [];
			for (const act of acts) this.runtime.attempt("A change to the screen", act);
		}

		const playerGui = awaitingPlayerGui.isEmpty() ? undefined : findPlayerGui();
		if (!playerGui) return;
		for (const gui of [...awaitingPlayerGui]) pcall(setParentNow, gui, playerGui);
		awaitingPlayerGui.clear();
	}
}
