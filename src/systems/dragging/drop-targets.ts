import { AnyEntity } from "@rbxts/matter";
import { DropTarget, DropTargetData } from "../../components/dragging";
import * as is from "../../core/rules";
import { safeCall } from "../../core/safe-call";
import { messageOf } from "../../core/validate";
import { guiObjectOf } from "../elements/part-finder";
import { Pointers } from "../input/pointers";
import { Subscriptions } from "../input/subscriptions";
import { TemporaryValues } from "../properties/temporary-values";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";

export interface DropTargetState {
	readonly entity: AnyEntity;
	readonly instance: GuiObject;
	data: DropTargetData;
	/** True once a failure of `accepts` has been reported. */
	hasFailed?: boolean;
}

/** Runs `DropTarget` components, and finds the one that a drag is over. */
export class DropTargets {
	private readonly byInstance = new Map<Instance, DropTargetState>();

	constructor(private readonly runtime: Runtime) {
		runtime.use(Entities).observe(DropTarget, {
			rule: is.shape({ disabled: is.boolean, accepts: is.callback }),
			usesElement: () => true,
			start: (entity, data, subject) => {
				const instance = guiObjectOf(runtime, subject, entity);
				const target: DropTargetState = { entity, instance, data };
				this.byInstance.set(instance, target);
				// A GUI in the world tells only watched objects that the pointer is on them.
				return { target, unwatch: runtime.use(Pointers).watch(instance, {}) };
			},
			update: ({ target }, data) => {
				target.data = data;
				return true;
			},
			stop: ({ target, unwatch }) => {
				unwatch();
				if (this.byInstance.get(target.instance) === target) this.byInstance.delete(target.instance);
			},
		});
	}

	/** The first of some objects that takes an item. The item and what is in it never do. */
	firstAmong(objects: ReadonlyArray<Instance>, item: AnyEntity, element: GuiObject): DropTargetState | undefined {
		for (const object of objects) {
			const target = this.byInstance.get(object);
			if (target && object !== element && !element.IsAncestorOf(object) && this.takes(target, item))
				return target;
		}
	}

	/** Lets the selection reach every target that takes an item, until the returned function is called. */
	makeSelectable(item: AnyEntity): () => void {
		const values = new TemporaryValues(this.runtime, "DropTarget");
		for (const [, target] of this.byInstance)
			if (!target.instance.Selectable && this.takes(target, item))
				values.give(target.instance, "Selectable", true);
		return () => values.release();
	}

	private takes(target: DropTargetState, item: AnyEntity): boolean {
		const { accepts, disabled = false } = target.data;
		if (disabled || !this.runtime.use(Subscriptions).isUsable(target.instance)) return false;
		if (!accepts) return true;
		const [answered, answer] = safeCall(accepts, item);
		if (!answered && !target.hasFailed)
			this.runtime.report(`The accepts function of entity ${target.entity} failed: ${messageOf(answer)}`);
		target.hasFailed ||= !answered;
		return answered && answer === true;
	}
}
