import { findPlayerGui } from "../../bindings/client";
import { isDestroyed } from "../../bindings/instances";
import { buildTree } from "../elements/tree-builder";
import { SCREEN } from "../elements/screen";
import { Lifetimes } from "./destroy-watcher";
import { Runtime } from "./runtime";

/** Changes to the Instance tree, and other acts that the player notices. They wait for sync. */
export class Structure {
	/** Hears of each Instance that sync is going to parent. */
	onPlace?: (instance: Instance, parent: Instance) => void;

	private acts: Array<() => void> = [];
	/** Those that go to PlayerGui, once there is one. */
	private readonly homeless = new Set<Instance>();
	private screenGui?: ScreenGui;

	constructor(private readonly runtime: Runtime) {
		runtime.onDestroy(() => this.screenGui?.Destroy());
	}

	/** Runs at the end of this frame's sync, after the property writes. */
	atSync(act: () => void): void {
		this.acts.push(act);
	}

	/** Parents an Instance at sync, unless it has been destroyed by then. */
	setParent(instance: Instance, parent: Instance | undefined): void {
		if (parent) this.onPlace?.(instance, parent);
		this.homeless.delete(instance);
		this.atSync(() => pcall(() => (instance.Parent = parent)));
	}

	/** Puts a ScreenGui on the player's screen. */
	show(gui: Instance): void {
		this.homeless.add(gui);
	}

	destroy(instance: Instance): void {
		this.homeless.delete(instance);
		this.atSync(() => instance.Destroy());
	}

	/** The ScreenGui of the built-in widgets. It is made on first use, and again if the game destroys it. */
	screen(): ScreenGui {
		if (this.screenGui && !isDestroyed(this.screenGui)) return this.screenGui;

		this.screenGui = buildTree("screen", SCREEN, () => undefined).root as ScreenGui;
		this.runtime.use(Lifetimes).watch(this.screenGui, (destroyed) => {
			if (this.screenGui === destroyed) this.screenGui = undefined;
		});
		this.show(this.screenGui);
		return this.screenGui;
	}

	sync(): void {
		const { acts, homeless } = this;
		if (!acts.isEmpty()) {
			this.acts = [];
			for (const act of acts) this.runtime.attempt("A change to the screen", act);
		}

		const playerGui = homeless.isEmpty() ? undefined : findPlayerGui();
		if (!playerGui) return;
		for (const gui of [...homeless]) pcall(() => (gui.Parent = playerGui));
		homeless.clear();
	}
}
