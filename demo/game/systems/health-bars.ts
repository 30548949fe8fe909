import { World } from "@rbxts/matter";
import { Element, Follow, Presence, ProgressBar, Tree } from "@rbxts/matter-ui";
import { FADE_OUT } from "../clips";
import { bar, CENTRED } from "../../look";
import { Enemy, Health } from "../components";

const BAR = bar("danger", { Size: UDim2.fromScale(1, 1) });
const HOLDER = { ...CENTRED, BackgroundTransparency: 1, Size: UDim2.fromOffset(72, 10), ZIndex: 0 };
const ABOVE = new Vector3(0, 2.5, 0);

/** Gives each enemy a bar that follows its health, and fades when the enemy despawns. */
export function showHealthBars(world: World): void {
	for (const [enemy, { body }, { share }] of [...world.query(Enemy, Health)]) {
		const children = [{ ...BAR, components: [ProgressBar({ value: share })] }];
		const tree: Tree = { key: "bar", className: "CanvasGroup", name: "HealthBar", properties: HOLDER, children };
		world.insert(enemy, Element({ tree }), Follow({ target: body, offset: ABOVE }), Presence({ exit: FADE_OUT }));
	}
}
