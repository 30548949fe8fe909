import { component, World } from "@rbxts/matter";
import * as Ui from "@rbxts/matter-ui";
import { POP_IN, POP_OUT } from "../clips";
import { button, CENTRED, padding, panel } from "../../look";
import { ClientState } from "../../scene";
import { Bag, Menu, Request } from "../components";
import { ITEMS } from "../items";
import { Item } from "../protocol";
import { translate } from "../strings";

const Slot = component<{ readonly id: number }>("Slot");

const POP = Ui.Presence({ enter: POP_IN, exit: POP_OUT });
const GRID = Ui.Layout({ kind: "grid", cellSize: new Vector2(64, 64), gap: 8 });
const PLACE = {
	AnchorPoint: new Vector2(0.5, 1),
	Position: new UDim2(0.5, 0, 1, -76),
	Size: UDim2.fromOffset(304, 160),
};
const SLOT = [Ui.Interactive({}), Ui.Draggable({ pickUp: "hold" }), Ui.DropTarget({}), POP];

function slot(ui: Ui.Ui, { id, kind }: Item): Ui.Tree {
	const { name, icon, effect } = ITEMS[kind];
	const text = `<b>${translate(ui, name)}</b>\n${translate(ui, effect)}`;
	const components = [...SLOT, Slot({ id }), Ui.Tooltip({ text })];
	const look = { ...CENTRED, Text: icon, TextSize: 36 };
	return { ...button(name, look, [{ className: "UIScale" }]), key: id, components };
}

/** Shows the bag while it is open. A click uses an item, and a drop puts it in another's place. */
export function showInventory(world: World, { ui }: ClientState): void {
	for (const [, { id }] of [...world.query(Slot, Ui.Activated)]) world.spawn(Request({ action: "use", id }));
	for (const [, { id }, { target }] of [...world.query(Slot, Ui.Dropped)])
		world.spawn(Request({ action: "move", id, target: world.get(target, Slot)?.id }));

	const isOpen = [...world.query(Menu)].some(([, { open }]) => open === "Bag");
	for (const [bag, { items }] of [...world.query(Bag)]) {
		const slots = items.map((item) => slot(ui, item));
		const tree = panel("Inventory", PLACE, [padding(12), { className: "UIScale" }, ...slots]);
		if (isOpen) world.insert(bag, Ui.Element({ tree: { ...tree, key: "bag", components: [GRID, POP] } }));
		else world.remove(bag, Ui.Element);
	}
}
