import { refuse } from "../core/validate";
import { Host } from "./host";
import { MatterDebugger } from "./matter-internals";

/** The game's debugger. Our windows are drawn right after its panels. */
export class GuestHost implements Host {
	readonly ownsPanels = false;
	draw?: (matter: MatterDebugger) => void;
	private readonly restore: () => void;
	private isClosing = false;

	constructor(private readonly matter: MatterDebugger) {
		const drawPanels = matter.update;
		const drawBoth = () => {
			drawPanels(matter);
			this.draw?.(matter);
		};
		matter.update = drawBoth;
		this.restore = () => {
			// If another Ui's debugger has wrapped `update` since, its wrapper must stay.
			if (matter.update === drawBoth) matter.update = drawPanels;
		};
	}

	isOpen(): boolean {
		return this.matter.enabled;
	}

	show(): void {
		if (!this.matter.loop) refuse("debugger.show: the game's debugger has no Loop; call its autoInitialize first.");
		this.isClosing = false;
		this.matter.show();
	}

	hide(): void {
		// Closing runs Plasma, which cannot be done from one of the game's systems while its debugger is open.
		this.isClosing = true;
		task.defer(() => {
			if (this.isClosing && this.matter.enabled) this.matter.hide();
		});
	}

	destroy(): void {
		this.draw = undefined;
		this.restore();
	}
}
