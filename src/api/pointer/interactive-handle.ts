import { AnyEntity } from "@rbxts/matter";
import { InputDevice, Interactive } from "../../components/pointer";
import { createEvent } from "../../core/event";
import { Elements } from "../../systems/elements/elements";
import { InteractiveState, PointerEventName } from "../../systems/input/interactives";
import { Runtime } from "../../systems/runtime/runtime";
import { Handle } from "../handle";

/** An element that can be hovered, pressed and activated. */
export class InteractiveHandle implements Handle {
	/** The entity that carries `Interactive`. */
	readonly entity: AnyEntity;
	/** It was clicked or tapped, or A or Enter was pressed and let go while it was selected. */
	readonly activated = createEvent<[device: InputDevice]>();
	/** It was right-clicked, or the right stick was pressed while it was selected. */
	readonly secondaryActivated = createEvent<[device: InputDevice]>();
	/** It has been held still for half a second. */
	readonly longPressed = createEvent<[device: InputDevice]>();
	/** Hover began. */
	readonly entered = createEvent<[device: InputDevice]>();
	/** Hover ended. */
	readonly left = createEvent<[device: InputDevice]>();
	/** It is held down. */
	readonly pressed = createEvent<[device: InputDevice]>();
	/** It is no longer held down, whether or not that activated it. */
	readonly released = createEvent<[device: InputDevice]>();

	/** @internal */
	constructor(
		private readonly runtime: Runtime,
		private readonly state: InteractiveState,
	) {
		this.entity = state.entity;
		state.listener = this;
	}

	/** Whether the mouse or a finger is over it, or it is selected. */
	isHovered(): boolean {
		return this.state.isHovered;
	}

	/** Whether it is held down. */
	isPressed(): boolean {
		return this.state.isPressed;
	}

	/** Stops listening. A hover or press clip that shows plays back, and the Instance stays. */
	destroy(): void {
		if (this.state.unwatch) this.runtime.use(Elements).detach(this.entity, Interactive);
	}

	/** @internal */
	hear(eventName: PointerEventName, device: InputDevice): void {
		this.runtime.emit(this[eventName], device);
	}
}
