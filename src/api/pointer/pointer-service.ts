import { AnyEntity } from "@rbxts/matter";
import { InputDevice, Interactive, InteractiveOptions } from "../../components/pointer";
import { Event } from "../../core/event";
import * as is from "../../core/rules";
import { validate } from "../../core/validate";
import { Draggables } from "../../systems/dragging/draggables";
import { Elements } from "../../systems/elements/elements";
import { FocusScopeComponents } from "../../systems/input/focus-scope-components";
import { interactiveRule, Interactives } from "../../systems/input/interactives";
import { PressGuard } from "../../systems/input/press-guard";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { InteractiveHandle } from "./interactive-handle";

/** How the Ui takes presses. */
export interface PointerOptions {
	/**
	 * For how many seconds a built-in control ignores presses after it appears, is uncovered or slides under the
	 * pointer. 0.3 by default.
	 */
	readonly guardTime?: number;
}

const optionsRule = is.shape({ guardTime: is.between(0, 5) });

/** `ui.pointer`: hover, press and activation, from the mouse, touch, the keyboard and the gamepad. */
export class PointerService {
	/** An `Interactive` entity was activated. A game system can read it with `useEvent`. */
	readonly activated: Event<[entity: AnyEntity, device: InputDevice]>;
	/** A `Draggable` entity was dropped on a `DropTarget`. */
	readonly dropped: Event<[item: AnyEntity, target: AnyEntity]>;
	private readonly interactives: Interactives;

	/** @internal */
	constructor(private readonly runtime: Runtime) {
		this.interactives = runtime.use(Interactives);
		this.activated = this.interactives.activated;
		this.dropped = runtime.use(Draggables).dropped;
		runtime.use(FocusScopeComponents);
	}

	/** Makes a GuiObject interactive. If it already is, it takes the new options and keeps its handle. */
	add(target: GuiObject | AnyEntity, options: InteractiveOptions = {}): InteractiveHandle {
		validate("pointer.add: options", options, interactiveRule);
		const entity = this.runtime.use(Elements).attach("pointer.add", target, Interactive({ ...options }));
		return this.interactiveOf(entity)!;
	}

	/** Changes the given options. */
	configure(options: PointerOptions): void {
		this.runtime.assertAlive("pointer.configure");
		validate("pointer.configure: options", options, optionsRule);
		const guard = this.runtime.use(PressGuard);
		guard.seconds = options.guardTime ?? guard.seconds;
	}

	/** The handle of an entity's `Interactive`, for its events. */
	interactiveOf(entity: AnyEntity): InteractiveHandle | undefined {
		validate("pointer.interactiveOf: entity", entity, is.entity);
		this.runtime.use(Elements).find(entity);
		const state = this.runtime.use(Entities).catchUp(this.interactives.observer, entity);
		if (!state) return undefined;
		return state.listener instanceof InteractiveHandle
			? state.listener
			: new InteractiveHandle(this.runtime, state);
	}
}
