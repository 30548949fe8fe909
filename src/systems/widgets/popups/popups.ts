import { AnyEntity } from "@rbxts/matter";
import { Answered, Popup, PopupControls, PopupOptions, PopupResult } from "../../../components/popups";
import { createEvent } from "../../../core/event";
import { refuse } from "../../../core/validate";
import { Elements } from "../../elements/elements";
import { ComponentObserver } from "../../runtime/component-observer";
import { Runtime } from "../../runtime/runtime";
import { WidgetRegistry } from "../shared/widget-registry";
import { popupRule } from "./rules";
import { PopupWindow, WindowHost } from "./window";

const MAX_OPEN = 50;

/** Gives `Popup` components their windows. */
export class Popups extends WidgetRegistry<PopupOptions, PopupWindow, PopupControls> implements WindowHost {
	readonly observer: ComponentObserver<PopupOptions, PopupWindow>;
	readonly closed = createEvent<[entity: AnyEntity, result: PopupResult]>();
	/** From the bottom up. */
	readonly stack: PopupWindow[] = [];

	constructor(runtime: Runtime) {
		super(runtime);
		this.observer = this.entities.observe<PopupOptions, PopupWindow>(Popup, {
			rule: popupRule,
			overlaps: true,
			ends: true,
			update: (window, options, _previous, subject) => window.setOptions(options, subject),
			start: (entity, options, subject) => {
				if (this.stack.size() >= MAX_OPEN)
					refuse(`${subject}: ${MAX_OPEN} popups are open, which is the limit.`);
				const window = new PopupWindow(this, entity, options, subject);
				this.stack.push(window);
				this.entities.remove(entity, Answered);
				runtime.use(Elements).publishRoot(entity, window.screen.gui);
				return window;
			},
			stop: (window, reason) =>
				window.close({ reason: reason === "replaced" ? "closed" : "despawned", confirmed: false }),
		});
	}

	retire(window: PopupWindow): void {
		this.stack.remove(this.stack.indexOf(window));
		const { entity, result } = window;
		this.runtime.emit(this.closed, entity, result!);
		this.finish(window);
		// A popup that a new value has replaced leaves the entity to its successor.
		if (this.stack.some((other) => other.entity === entity)) return;
		this.runtime.use(Elements).publishRoot(entity, undefined);
		if (result!.reason !== "despawned" || window.wasDestroyed)
			this.entities.publish(entity, Answered({ ...result! }));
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
