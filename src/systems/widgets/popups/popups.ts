import { Popup, PopupControls, PopupOptions } from "../../../components/popups";
import { refuse } from "../../../core/validate";
import { ComponentObserver } from "../../runtime/component-observer";
import { Runtime } from "../../runtime/runtime";
import { WidgetRegistry } from "../shared/widget-registry";
import { popupRule } from "./rules";
import { PopupWindow, WindowHost } from "./window";

const MAX_OPEN = 50;

/** Gives `Popup` components their windows. */
export class Popups extends WidgetRegistry<PopupOptions, PopupWindow, PopupControls> implements WindowHost {
	readonly observer: ComponentObserver<PopupOptions, PopupWindow>;
	/** From the bottom up. */
	readonly stack: PopupWindow[] = [];

	constructor(runtime: Runtime) {
		super(runtime);
		this.observer = this.entities.observe<PopupOptions, PopupWindow>(Popup, {
			rule: popupRule,
			overlaps: true,
			start: (entity, options, subject) => {
				if (this.stack.size() >= MAX_OPEN)
					refuse(`${subject}: ${MAX_OPEN} popups are open, which is the limit.`);
				const window = new PopupWindow(this, entity, options, subject);
				this.stack.push(window);
				return window;
			},
			stop: (window, reason) =>
				window.close({ reason: reason === "replaced" ? "closed" : "despawned", confirmed: false }),
		});
	}

	retire(window: PopupWindow): void {
		this.stack.remove(this.stack.indexOf(window));
		this.finish(window);
	}

	update(): void {
		for (const index of $range(this.stack.size() - 1, 0, -1)) {
			const window = this.stack[index];
			if (!this.runtime.attempt("A popup", updateWindow, window))
				window.close({ reason: "despawned", confirmed: false });
		}
	}
}

function updateWindow(window: PopupWindow): void {
	window.update();
}
