import { AnyEntity } from "@rbxts/matter";
import { PointerInput } from "../../bindings/input/queue";
import { isMenuOpen, scrollersAbove, selectedObject } from "../../bindings/input/targets";
import { Draggable, DraggableData, Dragging, Dropped } from "../../components/dragging";
import { createEvent } from "../../core/event";
import * as is from "../../core/rules";
import { guiObjectOf } from "../elements/part-finder";
import { Keys } from "../input/keys";
import { Pointers } from "../input/pointers";
import { Presses } from "../input/presses";
import { Selection } from "../input/selection";
import { Subscriptions, TakeOverCause } from "../input/subscriptions";
import { Lists } from "../layout/lists";
import { TemporaryValues } from "../properties/temporary-values";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Drag, DragOutcome } from "./drag";
import { DropTargets } from "./drop-targets";
import { scrollRangeOf } from "./edge-scroll";

const CANCEL_KEYS = [Enum.KeyCode.ButtonB, Enum.KeyCode.Backspace];

interface DraggableState {
	readonly entity: AnyEntity;
	readonly element: GuiObject;
	readonly values: TemporaryValues;
	data: DraggableData;
	unwatch?: () => void;
}

/** Runs `Draggable` components. One item is dragged at a time. */
export class Draggables {
	drag?: Drag;
	readonly dropped = createEvent<[item: AnyEntity, target: AnyEntity]>();

	private lastDrop?: { readonly item: AnyEntity; readonly frame: number };
	private readonly entities: Entities;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		runtime.use(DropTargets);
		this.entities.publishes(Dragging);
		this.entities.publishes(Dropped);
		this.entities.onReset(() => (this.lastDrop = undefined));
		this.entities.observe<DraggableData, DraggableState>(Draggable, {
			rule: is.shape({ disabled: is.boolean, pickUp: is.oneOf("press", "hold") }),
			usesElement: () => true,
			start: (entity, data, subject) => this.start(entity, data, subject),
			update: (item, data) => {
				item.data = data;
				if (data.disabled === true && this.drag?.entity === item.entity) this.finish("cancelled");
				return true;
			},
			stop: (item) => {
				if (this.drag?.entity === item.entity) this.finish("vanished");
				item.unwatch!();
				item.values.release();
			},
		});
	}

	update(): void {
		if (this.lastDrop && this.lastDrop.frame !== this.runtime.clock.frame) this.withdrawDrop();
		const { drag } = this;
		if (!drag) return;
		const hasLostSelection = !drag.pointer && selectedObject() === undefined;
		if (hasLostSelection || isMenuOpen() || !this.runtime.use(Subscriptions).isUsable(drag.element))
			this.finish("cancelled");
		else drag.update();
	}

	private start(entity: AnyEntity, data: DraggableData, subject: string): DraggableState {
		const element = guiObjectOf(this.runtime, subject, entity);
		const values = new TemporaryValues(this.runtime, "Draggable");
		const item: DraggableState = { entity, element, data, values };
		const isUnderPointer = () => this.drag?.entity === entity && this.drag.pointer !== undefined;
		values.give(element, "Selectable", true);
		item.unwatch = this.runtime.use(Pointers).watch(element, {
			takesOver: (cause, origin) => this.pickUp(item, cause, origin),
			onDrag: (_x, _y, input) => {
				if (isUnderPointer()) this.drag!.pointer = input;
			},
			onDrop: (isReleased) => {
				if (isUnderPointer()) this.finish(isReleased ? "released" : "cancelled");
			},
		});
		return item;
	}

	private pickUp(
		{ entity, element, data }: DraggableState,
		cause: TakeOverCause,
		origin: PointerInput | undefined,
	): boolean {
		if (this.drag || data.disabled === true || cause !== this.causeFor(element, data, origin)) return false;
		this.drag = new Drag(this.runtime, entity, element, origin);
		const lists = this.runtime.use(Lists);
		lists.heldElement = element;
		this.drag.trove.add(() => (lists.heldElement = undefined));
		if (!origin) this.carry(this.drag);
		return true;
	}

	/** A finger that moves at once in something that scrolls is swiping, so there it must first hold still. */
	private causeFor(element: GuiObject, { pickUp }: DraggableData, origin: PointerInput | undefined): TakeOverCause {
		if (!origin) return pickUp === "hold" ? "held" : "pressed";
		const scrolls = (frame: ScrollingFrame) => frame.ScrollingEnabled && scrollRangeOf(frame) !== Vector2.zero;
		return origin.device === "touch" && scrollersAbove(element).some(scrolls) ? "held" : "moved";
	}

	/** Has the next A or Enter put the item down, and lets the selection reach every target that takes it. */
	private carry({ trove, element, entity }: Drag): void {
		const { runtime } = this;
		trove.add(
			runtime.use(Presses).awaitConfirm((isConfirmed) => this.finish(isConfirmed ? "released" : "cancelled")),
		);
		trove.add(runtime.use(Keys).listen(element, CANCEL_KEYS, () => this.finish("cancelled")));
		trove.add(runtime.use(DropTargets).makeSelectable(entity));
	}

	private withdrawDrop(): void {
		if (this.lastDrop) this.entities.remove(this.lastDrop.item, Dropped);
		this.lastDrop = undefined;
	}

	private finish(outcome: DragOutcome): void {
		const { drag } = this;
		if (!drag) return;
		this.drag = undefined;
		const target = drag.finish(outcome);
		this.entities.remove(drag.entity, Dragging);
		if (target !== undefined) return this.publishDrop(drag.entity, target);

		// A carried item that is put back takes the selection back with it.
		const returnsSelection = !drag.pointer && outcome !== "vanished" && selectedObject() !== undefined;
		if (returnsSelection && this.runtime.use(Subscriptions).isUsable(drag.element))
			this.runtime.use(Selection).set(drag.element);
	}

	private publishDrop(item: AnyEntity, target: AnyEntity): void {
		this.withdrawDrop();
		this.lastDrop = { item, frame: this.runtime.clock.frame };
		this.entities.publish(item, Dropped({ target }));
		this.runtime.emit(this.dropped, item, target);
	}
}
