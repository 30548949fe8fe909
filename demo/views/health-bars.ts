import { component, World } from "@rbxts/matter";
import { Element, Presence, Spring, themed, Tree } from "@rbxts/matter-ui";
import { FADE_OUT } from "../clips";

export const Health = component<{ readonly share: number; readonly holder: Instance }>("Health");

const BAR = { Size: new UDim2(1, 0, 0, 14), BackgroundColor3: themed("raised") };
const FILL = { Size: UDim2.fromScale(1, 1), BackgroundColor3: themed("danger"), BorderSizePixel: 0 };

/** Gives each enemy a bar that follows its health, and fades when the enemy despawns. */
export function showHealthBars(world: World): void {
	for (const [enemy, { share, holder }] of [...world.query(Health)]) {
		const width = Spring({ to: { "Size.X.Scale": share } });
		const fill: Tree = { className: "Frame", properties: FILL, components: [width] };
		const tree: Tree = { key: "bar", className: "CanvasGroup", properties: BAR, children: [fill] };
		world.insert(enemy, Element({ parent: holder, tree }), Presence({ exit: FADE_OUT }));
	}
}
