import { AnyEntity } from "@rbxts/matter";
import { onEvent } from "../../bindings/events";
import { ControlPart } from "../../components/controls";
import * as is from "../../core/rules";
import { validate } from "../../core/validate";
import { PropertyStore } from "../properties/property-store";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { Elements } from "./elements";

const guiObjectRule = is.instanceOf("GuiObject");
export const partRule = is.anyOf("a GuiObject, an entity or a path", guiObjectRule, is.entity, is.text);

/** An entity's Element, for a component that works only on a GuiObject. Any other is refused. */
export function guiObjectOf(runtime: Runtime, subject: string, entity: AnyEntity): GuiObject {
	const instance = runtime.use(Elements).instanceOf(subject, entity);
	validate(`${subject}: the element`, instance, guiObjectRule);
	return instance as GuiObject;
}

/**
 * Finds the parts that a component names, such as a slider's thumb, in the tree as it will be after sync. A keyed tree
 * may add or replace a part while the component stays the same, so it also notices new descendants with those names.
 */
export class PartFinder {
	/** True if a part may have arrived since the last search. */
	isOutdated = false;
	/** The names that the last search looked for, each with what it found. */
	private readonly sought = new Map<string, Instance | false>();
	private connection?: RBXScriptConnection;

	constructor(
		private readonly runtime: Runtime,
		private readonly root: Instance,
		private readonly onOutdated?: () => void,
	) {}

	/** Runs a function that calls `find` and `resolve`, and watches the names that it asks for in place of the last. */
	search<T>(body: () => T): T {
		this.sought.clear();
		this.isOutdated = false;
		const parts = body();
		if (!this.sought.isEmpty())
			this.connection ??= onEvent(this.root.DescendantAdded, (child) => this.onAdded(child));
		return parts;
	}

	/** The nearest GuiObject of a name, at most `depth` levels down. One that is playing its exit comes last. */
	find(name: string, depth = math.huge): GuiObject | undefined {
		const syncQueue = this.runtime.use(SyncQueue);
		let leaving: GuiObject | undefined;
		let level = syncQueue.childrenOf(this.root);
		while (depth-- > 0 && !level.isEmpty()) {
			const below: Instance[] = [];
			for (const child of level) {
				if (child.Name === name && child.IsA("GuiObject")) {
					if (!syncQueue.leaving.has(child)) return this.note(name, child);
					leaving ??= child;
				}
				for (const grandchild of syncQueue.childrenOf(child)) below.push(grandchild);
			}
			level = below;
		}
		return this.note(name, leaving);
	}

	/** The GuiObject that a part stands for. One that is missing or breaks the rule is refused. */
	resolve(subject: string, part: ControlPart, rule = guiObjectRule): GuiObject {
		const found = typeIs(part, "string")
			? this.atPath(subject, part)
			: this.runtime.use(Elements).instanceOf(subject, part);
		validate(subject, found, rule);
		return found as GuiObject;
	}

	destroy(): void {
		this.connection?.Disconnect();
	}

	private atPath(subject: string, path: string): Instance {
		const children = this.runtime.use(PropertyStore).childIndex();
		return path.split("/").reduce((parent, name) => {
			// Noted first, so that a name which is refused is still watched.
			this.note(name, undefined);
			return this.note(name, children.unique(subject, parent, name));
		}, this.root);
	}

	private note<T extends Instance | undefined>(name: string, found: T): T {
		this.sought.set(name, found ?? false);
		return found;
	}

	private onAdded(child: Instance): void {
		const found = this.sought.get(child.Name);
		if (found === undefined || found === child || this.runtime.destroyed) return;
		this.isOutdated = true;
		this.onOutdated?.();
	}
}
