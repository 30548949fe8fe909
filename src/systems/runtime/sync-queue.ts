import { findPlayerGui } from "../../bindings/client";
import { isDestroyed } from "../../bindings/instances";
import { SCREEN } from "../elements/screen";
import { buildTree } from "../elements/tree-builder";
import { DestroyWatcher } from "./destroy-watcher";
import { Runtime } from "./runtime";

/** Changes to the Instance tree, and other acts that the player notices. They wait for sync. */
export class SyncQueue {
	/** Hears of each Instance that sync is going to parent. */
	onPlace?: (instance: Instance, parent: Instance) => void;

	private acts: Array<() => void> = [];
	/** Those that go to PlayerGui, once there is one. */
	private readonly awaitingPlayerGui = new Set<Instance>();
	private screenGui?: ScreenGui;

	constructor(private readonly runtime: Runtime) {
		runtime.trove.add(() => this.screenGui?.Destroy());
	}

	/** Runs at the end of this frame's sync, after the property writes. */
	atSync(act: () => void): void {
		this.acts.push(act);
	}

	/** Parents an Instance at sync, unless it has been destroyed by then. */
	setParent(instance: Instance, parent: Instance | undefined): void {
		if (parent) this.onPlace?.(instance, parent);
		this.awaitingPlayerGui.delete(instance);
		this.atSync(() => pcall(() => (instance.Parent = parent)));
	}

	/** Puts a ScreenGui on the player's screen. */
	show(gui: Instance): void {
		this.awaitingPlayerGui.add(gui);
	}

	destroy(instance: Instance): void {
		this.awaitingPlayerGui.delete(instance);
		this.atSync(() => instance.Destroy());
	}

	/** The ScreenGui of the built-in widgets. It is made on first use, and again if the game destroys it. */
	screen(): ScreenGui {
		if (this.screenGui && !isDestroyed(this.screenGui)) return this.screenGui;

		this.screenGui = buildTree("screen", SCREEN, () => undefined).root as ScreenGui;
		this.runtime.use(DestroyWatcher).watch(this.screenGui, (destroyed) => {
			if (this.screenGui === destroyed) this.screenGui = undefined;
		});
		this.show(this.screenGui);
		return this.screenGui;
	}

	sync(): void {
		const { acts, awaitingPlayerGui } = this;
		if (!acts.isEmpty()) {
			this.acts = [];
			for (const act of acts) this.runtime.attempt("A change to the screen", act);
		}

		const playerGui = awaitingPlayerGui.isEmpty() ? undefined : findPlayerGui();
		if (!playerGui) return;
		for (const gui of [...awaitingPlayerGui]) pcall(() => (gui.Parent = playerGui));
		awaitingPlayerGui.clear();
	}
}
