import Plasma from "@rbxts/plasma";
import { Trove } from "@rbxts/trove";
import { findPlayerGui, renderSignal } from "../bindings/client";
import { onEvent } from "../bindings/events";
import { createInstance } from "../bindings/instances";
import { Host } from "./host";
import { createDebugger, MatterDebugger, updateDebugger } from "./matter-internals";
import { Session } from "./session";
import { configureScreen, MATTER_DISPLAY_ORDER } from "./widgets/screen";

interface Opening {
	readonly gui: ScreenGui;
	readonly root: Plasma.Node;
	readonly trove: Trove;
}

/** A Matter debugger of our own. It is made when it first opens, and does no work while it is closed. */
export class OwnHost implements Host {
	readonly ownsPanels = true;
	draw?: (matter: MatterDebugger) => void;
	private matter?: MatterDebugger;
	private opening?: Opening;

	constructor(private readonly session: Session) {}

	isOpen(): boolean {
		return this.opening !== undefined;
	}

	show(): void {
		if (this.opening) return;
		const { ui } = this.session;
		this.matter ??= createDebugger(ui.driver.loop, ui.world);
		this.matter.show();

		const gui = configureScreen(createInstance("ScreenGui"), "MatterDebugger", MATTER_DISPLAY_ORDER);
		gui.IgnoreGuiInset = true;
		const trove = new Trove();
		// Deferred, so that it shows this frame's values whichever handler of PreRender runs first.
		trove.add(onEvent(renderSignal(), () => task.defer(this.step)));
		trove.add(Plasma.hydrateAutomaticSize() as unknown as RBXScriptConnection);
		this.opening = { gui, root: new Plasma(gui), trove };
	}

	hide(): void {
		const { opening } = this;
		if (!opening) return;

		this.opening = undefined;
		this.matter!.hide();
		opening.trove.clean();
		// The caller may be inside a Plasma frame of the game's.
		task.defer(() => {
			Plasma.start(opening.root, () => undefined);
			opening.gui.Destroy();
		});
	}

	destroy(): void {
		this.hide();
	}

	private readonly step = (): void => {
		const [{ opening, matter }, playerGui] = [this, findPlayerGui()];
		if (!opening || !playerGui) return;

		opening.gui.Parent = playerGui;
		Plasma.start(opening.root, () => {
			updateDebugger(matter!, this.session.windows.has("matter"));
			// A scope of its own, since Plasma never ends the effects of a root.
			if (this.draw) Plasma.scope(this.draw, matter!);
		});
	};
}
