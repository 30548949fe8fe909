import { AnyEntity } from "@rbxts/matter";
import { ControlPart } from "../../../components/controls";
import * as is from "../../../core/rules";
import { refuse, validate } from "../../../core/validate";
import { Elements } from "../../elements/elements";
import { Runtime } from "../../runtime/runtime";
import { SyncQueue } from "../../runtime/sync-queue";
import { WidgetContext } from "./widget";

const guiObjectRule = is.instanceOf("GuiObject");

/**
 * Makes the context of one call of `render`. Its look-ups also find the children that sync has yet to parent, and note
 * in `sought` what each name led to.
 */
export function createWidgetContext(
	runtime: Runtime,
	subject: string,
	entity: AnyEntity,
	instance: GuiObject,
	isFirst: boolean,
	sought: Map<string, Instance | false>,
): WidgetContext {
	const syncQueue = runtime.use(SyncQueue);
	const childrenOf = (parent: Instance) =>
		[...parent.GetChildren(), ...syncQueue.arrivalsAt(parent)].filter(
			(child) => syncQueue.parentOf(child) === parent,
		);

	function note<T extends Instance | undefined>(name: string, found: T): T {
		sought.set(name, found ?? false);
		return found;
	}

	function find(name: string, depth = math.huge): GuiObject | undefined {
		let level = childrenOf(instance);
		while (depth-- > 0 && !level.isEmpty()) {
			const below: Instance[] = [];
			for (const child of level) {
				if (child.Name === name && child.IsA("GuiObject")) return note(name, child);
				for (const grandchild of childrenOf(child)) below.push(grandchild);
			}
			level = below;
		}
		return note(name, undefined);
	}

	function resolve(field: string, part: ControlPart): GuiObject {
		const where = `${subject}: ${field}`;
		const childOf = (parent: Instance, name: string) =>
			note(
				name,
				childrenOf(parent).find((child) => child.Name === name),
			) ?? refuse(`${where}: ${parent.GetFullName()} has no child named "${name}".`);
		const found = typeIs(part, "string")
			? part.split("/").reduce<Instance>(childOf, instance)
			: runtime.use(Elements).instanceOf(where, part);
		validate(where, found, guiObjectRule);
		return found as GuiObject;
	}

	return { world: runtime.world, entity, instance, isFirst, find, resolve };
}
