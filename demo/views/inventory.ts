import { component, World } from "@rbxts/matter";
import { Activated, Element, Interactive, Layout, Presence, Tree } from "@rbxts/matter-ui";
import { POP_IN, POP_OUT } from "../clips";
import { button, CENTRED } from "../look";

export const Bag = component<{ readonly items: ReadonlyArray<string>; readonly panel: Instance }>("Bag");
const Slot = component<{ readonly item: string }>("Slot");

const GRID = Layout({ kind: "grid", cellSize: new Vector2(64, 64), gap: 8, align: "center" });

function slot(item: string): Tree {
	const components = [Slot({ item }), Interactive({}), Presence({ enter: POP_IN, exit: POP_OUT })];
	return { ...button(item, { ...CENTRED, TextSize: 36 }, [{ className: "UIScale" }]), key: item, components };
}

/** Shows each bag's items in their order. A click on a slot drops its item. */
export function showInventory(world: World): void {
	const dropped = [...world.query(Slot, Activated)].map(([, { item }]) => item);
	for (const [entity, bag] of [...world.query(Bag)]) {
		const items = bag.items.filter((item) => !dropped.includes(item));
		if (!dropped.isEmpty()) world.insert(entity, bag.patch({ items }));

		const properties = { BackgroundTransparency: 1, Size: UDim2.fromScale(1, 1) };
		const tree: Tree = {
			key: "bag",
			className: "Frame",
			properties,
			components: [GRID],
			children: items.map(slot),
		};
		world.insert(entity, Element({ parent: bag.panel, tree }));
	}
}
