import { SecondaryInput } from "../../bindings/input/queue";
import { Runtime } from "../runtime/runtime";
import { PressGuard } from "./press-guard";
import { routePress } from "./routing";
import { Subscriptions } from "./subscriptions";

/** Turns the right mouse button, and a press of the right stick, into secondary clicks. */
export class SecondaryClicks {
	private pressed?: GuiObject;
	private readonly subscriptions: Subscriptions;

	constructor(private readonly runtime: Runtime) {
		this.subscriptions = runtime.use(Subscriptions);
	}

	hear({ isDown, pointer, selected }: SecondaryInput): void {
		const { subscriptions, pressed } = this;
		const found = pointer ? routePress(subscriptions, pointer.hits!, pointer.x, pointer.y).target : selected;
		const target = found && subscriptions.isUsable(found) ? found : undefined;
		this.pressed = isDown && target && this.runtime.use(PressGuard).allows(target, pointer) ? target : undefined;
		if (isDown || !target || target !== pressed) return;
		for (const { listener } of subscriptions.on(target))
			subscriptions.tell(listener.onSecondary, pointer ? "mouse" : "gamepad");
	}

	cancel(): void {
		this.pressed = undefined;
	}
}
