import { World } from "@rbxts/matter";
import { Counter, Element, ProgressBar, themed, Tree } from "@rbxts/matter-ui";
import { bar, label, panel } from "../../look";
import { ClientState } from "../../scene";
import { Health, Hero, Settings } from "../components";
import { translate } from "../strings";

const HUD = { AnchorPoint: Vector2.zero, Position: UDim2.fromOffset(16, 72), Size: UDim2.fromOffset(260, 72) };
const HEALTH = bar("success", { Position: UDim2.fromOffset(14, 14), Size: new UDim2(1, -28, 0, 16) });
const LINE = { Position: UDim2.fromOffset(14, 36), Size: new UDim2(1, -28, 0, 26) };
const NAME = { ...LINE, Size: UDim2.fromOffset(116, 26), TextTruncate: "AtEnd", TextXAlignment: "Left" } as const;
const COINS = label("Coins", { ...LINE, FontFace: themed("boldFont"), TextXAlignment: "Right" });

export function showHud(world: World, { ui }: ClientState): void {
	const [[, { heroName }]] = [...world.query(Settings)];
	for (const [hero, { coins }, { share }] of [...world.query(Hero, Health)]) {
		const children: Tree[] = [
			{ ...HEALTH, components: [ProgressBar({ value: share })] },
			label("HeroName", { ...NAME, Text: heroName === "" ? translate(ui, "Hero") : heroName }),
			{ ...COINS, components: [Counter({ value: coins, format: translate(ui, "%d coins") })] },
		];
		world.insert(hero, Element({ tree: { ...panel("Hud", HUD, children), key: "hud" } }));
	}
}
