import { Popup } from "../../../components/popups";
import { popupRule } from "./rules";
import { PopupControls, PopupOptions } from "./types";
import { refuse } from "../../../core/validate";
import { Binding } from "../../runtime/component-observer";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { PopupWindow, WindowHost } from "./window";

const MAX_OPEN = 50;

/** Gives `Popup` components their windows. */
export class Popups implements WindowHost {
	readonly binding: Binding<PopupOptions, PopupWindow>;
	/** From the bottom up. */
	readonly stack: PopupWindow[] = [];
	/** The service sets this, since handles belong to the layer above. */
	createHandle!: (window: PopupWindow) => PopupControls;
	private readonly entities: Entities;

	constructor(readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.binding = this.entities.bind<PopupOptions, PopupWindow>(Popup, {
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

	handleOf(window: PopupWindow): PopupControls {
		return (window.handle ??= this.createHandle(window));
	}

	/** Takes in what the game has done to its entity. Returns whether it is still open. */
	isLive(window: PopupWindow): boolean {
		if (!window.result) this.entities.catchUp(this.binding, window.entity);
		return !window.result;
	}

	retire(window: PopupWindow): void {
		this.stack.remove(this.stack.indexOf(window));
		if (this.binding.states.get(window.entity) === window) this.entities.finish(this.binding, window.entity);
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
