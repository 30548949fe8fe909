import { World } from "@rbxts/matter";
import { Activated, Element, Interactive, Layout, TalkProgress, themed, Tree } from "@rbxts/matter-ui";
import { button } from "../../look";
import { ClientState } from "../../scene";
import { Menu, MenuButton, MenuItem, Request } from "../components";
import { translate } from "../strings";

const NAMES: ReadonlyArray<MenuItem> = ["Attack", "Bag", "Smith", "Settings"];

const ROW = Layout({ kind: "row", cellSize: new Vector2(80, 48), gap: 6 });
const PLACE = {
	AnchorPoint: new Vector2(0.5, 1),
	BackgroundTransparency: 1,
	Position: new UDim2(0.5, 0, 1, -16),
	Size: UDim2.fromOffset(338, 48),
};

function menuButton(name: MenuItem, text: string, isLit: boolean): Tree {
	const colors = isLit ? { BackgroundColor3: themed("accent"), TextColor3: themed("onAccent") } : {};
	return {
		...button(name, { ...colors, Text: text, TextSize: 18 }),
		components: [MenuButton({ name }), Interactive({})],
	};
}

/** The menu gives way to a talk, and closes its panel for it. */
export function showMenu(world: World, { ui }: ClientState): void {
	const isTalking = ![...world.query(TalkProgress)].isEmpty();
	for (const [menu, state] of [...world.query(Menu)]) {
		let open = isTalking ? undefined : state.open;
		for (const [, { name }] of [...world.query(MenuButton, Activated)]) {
			if (name === "Attack") world.spawn(Request({ action: "attack" }));
			else if (name === "Smith") world.spawn(Request({ action: "talk" }));
			else open = open === name ? undefined : name;
		}
		const children = NAMES.map((name) => !isTalking && menuButton(name, translate(ui, name), name === open));
		const tree: Tree = {
			key: "menu",
			className: "Frame",
			name: "Menu",
			properties: PLACE,
			components: [ROW],
			children,
		};
		world.insert(menu, Menu({ open }), Element({ tree }));
	}
}
