import { List, ListData } from "../../components/views";
import * as is from "../../core/rules";
import { describe, isList, refuse } from "../../core/validate";
import { Elements } from "../elements/elements";
import { keyRule } from "../elements/tree-rules";
import { ComponentObserver } from "../runtime/component-observer";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { LAYOUT_FIELDS } from "./rules";
import { VirtualList } from "./virtual-list";

const MAX_ITEMS = 1_000_000;

const listRule = is.shape({
	...LAYOUT_FIELDS,
	// The items are not walked here, since a system may insert a long list in every frame.
	items: is.required(
		is.satisfying(
			`a list of at most ${MAX_ITEMS} items`,
			(items) =>
				typeIs(items, "table") && (isList(items) ? items.size() <= MAX_ITEMS : next(items)[0] === undefined),
		),
	),
	keyOf: is.required(is.callback),
	startAt: keyRule,
	render: is.required(is.callback),
	cellSize: is.required(LAYOUT_FIELDS.cellSize),
});

/** Runs `List` components. */
export class Lists {
	readonly observer: ComponentObserver<ListData, VirtualList>;
	/** An element that is being dragged, whose cell must last although it scrolls out of view. */
	heldElement?: GuiObject;
	/** Replaced on each change, since drawing one list may start or stop another inside its cells. */
	private running: ReadonlyArray<VirtualList> = [];

	constructor(private readonly runtime: Runtime) {
		this.observer = runtime.use(Entities).observe<ListData, VirtualList>(List, {
			rule: listRule,
			usesElement: () => true,
			lastsThroughExit: true,
			start: (entity, data, subject) => {
				const frame = runtime.use(Elements).instanceOf(subject, entity);
				if (!frame.IsA("ScrollingFrame"))
					refuse(`${subject}: ${describe(frame)} cannot scroll; expected a ScrollingFrame.`);
				const list = new VirtualList(runtime, this, frame, data, subject);
				this.running = [...this.running, list];
				return list;
			},
			update: (list, data, _previous, subject) => {
				list.setData(subject, data);
				return true;
			},
			stop: (list) => {
				this.running = this.running.filter((other) => other !== list);
				list.destroy();
			},
		});
	}

	update(): void {
		// roblox-ts would read the size only once for a `for` loop.
		let index = 0;
		while (index < this.running.size()) this.runtime.attempt("A list", updateList, this.running[index++]);
	}
}

function updateList(list: VirtualList): void {
	list.update();
}
