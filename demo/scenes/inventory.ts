import { Element, Layout } from "@rbxts/matter-ui";
import { buttonPad, press } from "../button-pad";
import { panel } from "../look";
import { Scene } from "../scene";
import { Health, showHealthBars } from "../views/health-bars";
import { Bag, showInventory } from "../views/inventory";

const ITEMS = ["🗡️", "🛡️", "🏹", "🧪", "💎", "🗝️", "📜", "🍖", "🪙", "🔥", "🧭", "🪓"];

const inset = (top: number, height: number) => ({
	BackgroundTransparency: 1,
	Position: UDim2.fromOffset(16, top),
	Size: new UDim2(1, -32, 0, height),
});

const PANEL = panel("Bag", { Position: UDim2.fromScale(0.5, 0.4), Size: UDim2.fromOffset(320, 320) }, [
	{ className: "Frame", name: "Slots", properties: inset(16, 208) },
	{ className: "Frame", name: "Bars", properties: inset(244, 60), components: [Layout({ gap: 8 })] },
]);

export const scene: Scene = {
	name: "Views of game state",
	caption: "Two short systems say what the bag and the bars should be.",
	order: 20,
	open: (stage) => {
		const { ui, world, loop, root } = stage;
		const card = ui.instanceOf(world.spawn(Element({ tree: PANEL, parent: root })))!;
		const bag = world.spawn(
			Bag({ items: ITEMS.filter((_, index) => index < 7), panel: card.FindFirstChild("Slots")! }),
		);
		const spawnEnemy = () => world.spawn(Health({ share: 1, holder: card.FindFirstChild("Bars")! }));
		const enemies = [spawnEnemy(), spawnEnemy(), spawnEnemy()];
		loop.scheduleSystems([showInventory, showHealthBars]);

		function changeItems(change: (items: string[]) => void): void {
			const items = [...world.get(bag, Bag)!.items];
			change(items);
			world.insert(bag, world.get(bag, Bag)!.patch({ items }));
		}
		function loot(items: string[]): void {
			const found = ITEMS.find((item) => !items.includes(item));
			if (found !== undefined) items.unshift(found);
		}
		function hit(): void {
			const health = world.get(enemies[0], Health)!;
			if (health.share > 0.4) return world.insert(enemies[0], health.patch({ share: health.share - 0.35 }));
			world.despawn(enemies.shift()!);
			enemies.push(spawnEnemy());
		}
		const button = buttonPad(stage, 1, [
			["Loot", () => changeItems(loot)],
			["Sort", () => changeItems((items) => items.sort())],
			["Hit", hit],
		]);

		return (headless) => {
			task.wait(0.8);
			for (const name of ["Loot", "Loot", "Hit", "Sort", "Hit"]) press(headless, button(name), 0.4);
			press(headless, card.FindFirstChild(ITEMS[2], true) as GuiObject, 0.5);
			press(headless, button("Hit"), 1);
		};
	},
};
