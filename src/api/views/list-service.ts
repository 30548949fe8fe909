import { AnyEntity } from "@rbxts/matter";
import * as is from "../../core/rules";
import { describe, refuse, validate } from "../../core/validate";
import { Elements } from "../../systems/elements/elements";
import { keyRule } from "../../systems/elements/tree-rules";
import { Lists } from "../../systems/layout/lists";
import { ScrollAlignment } from "../../systems/layout/virtual-list";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";

const alignRule = is.oneOf("start", "center", "end", "nearest");

/** `ui.lists`: one-off commands for `List` components, such as scrolling to an item. */
export class ListService {
	private readonly lists: Lists;

	/** @internal */
	constructor(private readonly runtime: Runtime) {
		this.lists = runtime.use(Lists);
	}

	/** Scrolls a list to the item with a key, in the next frame. `list` is the ScrollingFrame or its entity. */
	scrollTo(list: ScrollingFrame | AnyEntity, key: string | number, align: ScrollAlignment = "start"): void {
		const subject = "lists.scrollTo";
		const [entities, elements] = [this.runtime.use(Entities), this.runtime.use(Elements)];
		entities.prepare(subject);
		validate(`${subject}: key`, key, keyRule);
		validate(`${subject}: align`, align, alignRule);

		const frame = elements.instanceOf(subject, list);
		const entity = typeIs(list, "number") ? list : elements.entityOf(frame);
		const running = entity === undefined ? undefined : entities.catchUp(this.lists.observer, entity);
		if (!running) refuse(`${subject}: ${describe(frame)} has no List.`);
		if (!running.has(key)) refuse(`${subject}: no item has the key ${describe(key)}.`);
		running.scrollTo(key, align);
	}
}
