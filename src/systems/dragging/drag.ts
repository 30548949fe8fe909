import { AnyEntity } from "@rbxts/matter";
import { Trove } from "@rbxts/trove";
import { toGuiPoint } from "../../bindings/input/gui-point";
import { hitsNow, PointerInput } from "../../bindings/input/queue";
import { selectedObject } from "../../bindings/input/targets";
import { Dragging } from "../../components/dragging";
import { pressedAmong, routePress } from "../input/routing";
import { Subscriptions } from "../input/subscriptions";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { ElementTags } from "../styles/element-tags";
import { DraggedCopy } from "./dragged-copy";
import { DropTargets, DropTargetState } from "./drop-targets";
import { scrollNearEdge } from "./edge-scroll";

/** Carried by the gamepad, the copy sits a little up and to the right, so that the selected object still shows. */
const CARRIED_GRIP = new Vector2(0.25, 0.75);

/** The player let go, or the drag was cut short, or the item itself has gone. */
export type DragOutcome = "released" | "cancelled" | "vanished";

function centreOf(object: GuiObject): Vector2 {
	return object.AbsolutePosition.add(object.AbsoluteSize.div(2));
}

function withAncestors(instance: Instance | undefined): Instance[] {
	return instance ? [instance, ...withAncestors(instance.Parent)] : [];
}

/** One drag: an item follows a pointer, or the gamepad carries it from selection to selection. */
export class Drag {
	/** Cleaned when it ends. */
	readonly trove = new Trove();
	private readonly copy: DraggedCopy;
	private position?: Vector2;
	private over?: DropTargetState;
	private untagTarget?: () => void;

	/** `pointer` is where the press began, and then where it was last. A carried item has none. */
	constructor(
		private readonly runtime: Runtime,
		readonly entity: AnyEntity,
		readonly element: GuiObject,
		public pointer: PointerInput | undefined,
	) {
		let grip = CARRIED_GRIP;
		if (pointer) {
			const [x, y] = toGuiPoint(element, pointer.x, pointer.y);
			const size = element.AbsoluteSize;
			grip = new Vector2(x, y)
				.sub(element.AbsolutePosition)
				.div(new Vector2(math.max(size.X, 1), math.max(size.Y, 1)));
		}
		this.copy = new DraggedCopy(runtime, element, grip);
		this.trove.add(runtime.use(ElementTags).lend(element, "Dragging"));
		this.trove.add(() => this.untagTarget?.());
	}

	/** Finds what it is over, scrolls, and publishes `Dragging`. */
	update(): void {
		const { runtime, pointer, entity } = this;
		const selected = selectedObject();
		const position = pointer ? new Vector2(pointer.x, pointer.y) : centreOf(selected ?? this.element);
		const hits = pointer && hitsNow(pointer);
		const over = this.findTarget(hits);
		if (hits) scrollNearEdge(runtime, hits, position);
		if (position === this.position && over === this.over) return;

		if (over !== this.over) {
			this.untagTarget?.();
			this.untagTarget = over && runtime.use(ElementTags).lend(over.instance, "DraggedOver");
		}
		[this.position, this.over] = [position, over];
		this.copy.moveTo(position);
		runtime.use(Entities).publish(entity, Dragging({ position, over: over?.entity }));
	}

	/** Returns the entity that it was dropped on, if it was let go over one. */
	finish(outcome: DragOutcome): AnyEntity | undefined {
		const target = outcome === "released" ? this.findTarget(this.pointer && hitsNow(this.pointer)) : undefined;
		this.trove.clean();
		if (target || outcome === "vanished" || !this.position) this.copy.destroy();
		else this.copy.glideBack();
		return target?.entity;
	}

	private findTarget(hits: ReadonlyArray<GuiObject> | undefined): DropTargetState | undefined {
		const { runtime, pointer } = this;
		let objects: ReadonlyArray<Instance> = withAncestors(selectedObject());
		if (pointer && hits)
			objects = pressedAmong(hits, routePress(runtime.use(Subscriptions), hits, pointer.x, pointer.y));
		return runtime.use(DropTargets).firstAmong(objects, this.entity, this.element);
	}
}
