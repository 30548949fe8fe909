import { World } from "@rbxts/matter";
import { Counter, Element, ProgressBar, themed, Tree } from "@rbxts/matter-ui";
import { bar, label, panel } from "../../look";
import { Health, Hero } from "../components";

const HUD = { AnchorPoint: Vector2.zero, Position: UDim2.fromOffset(16, 72), Size: UDim2.fromOffset(200, 72) };
const HEALTH = bar("success", { Position: UDim2.fromOffset(14, 14), Size: new UDim2(1, -28, 0, 16) });
const COINS = label("Coins", {
	FontFace: themed("boldFont"),
	Position: UDim2.fromOffset(14, 36),
	Size: new UDim2(1, -28, 0, 26),
	TextXAlignment: "Left",
});

export function showHud(world: World): void {
	for (const [hero, { coins }, { share }] of [...world.query(Hero, Health)]) {
		const children: Tree[] = [
			{ ...HEALTH, components: [ProgressBar({ value: share })] },
			{ ...COINS, components: [Counter({ value: coins, format: "%d coins" })] },
		];
		world.insert(hero, Element({ tree: { ...panel("Hud", HUD, children), key: "hud" } }));
	}
}
