import { Element, Tree } from "@rbxts/matter-ui";
import { StarterGui } from "@rbxts/services";
import { openContext, SceneHeading } from "./host";
import { button } from "./look";
import { Scene, SceneContext } from "./scene";

const LIST: Tree = {
	className: "ScrollingFrame",
	properties: {
		Size: UDim2.fromScale(1, 1),
		BackgroundTransparency: 1,
		CanvasSize: new UDim2(),
		AutomaticCanvasSize: Enum.AutomaticSize.Y,
		ScrollBarThickness: 4,
	},
	children: [
		{
			className: "UIGridLayout",
			properties: {
				CellSize: UDim2.fromOffset(240, 52),
				CellPadding: UDim2.fromOffset(12, 12),
				HorizontalAlignment: Enum.HorizontalAlignment.Center,
				SortOrder: Enum.SortOrder.LayoutOrder,
			},
		},
	],
};

const BACK = button("Back", {
	AnchorPoint: new Vector2(1, 0),
	Position: new UDim2(1, -12, 0, 4),
	Size: UDim2.fromOffset(84, 44),
});

/** Roblox's player list would cover the Back button, and its chat window the title and the game's HUD. */
function showCoreGui(playerList: boolean, chat: boolean): void {
	StarterGui.SetCoreGuiEnabled(Enum.CoreGuiType.PlayerList, playerList);
	StarterGui.SetCoreGuiEnabled(Enum.CoreGuiType.Chat, chat);
}

/** Lets the player pick scenes, and come back. Returns what closes whichever is showing. */
export function openSceneMenu(scenes: ReadonlyArray<Scene>, opensFirst = false): () => void {
	let close: (() => void) | undefined;

	function turnTo(heading: SceneHeading): SceneContext {
		close?.();
		showCoreGui(false, heading.showsChat === true);
		const opened = openContext(heading);
		close = opened.close;
		return opened.context;
	}

	function showScene(scene: Scene): void {
		const context = turnTo(scene);
		const back = context.world.spawn(Element({ tree: BACK, parent: context.root.Parent }));
		(context.ui.instanceOf(back) as TextButton).Activated.Once(showMenu);
		scene.open(context);
	}

	function showMenu(): void {
		const { ui, world, root } = turnTo({ name: "matter-ui", caption: "Pick a scene." });
		const list = world.spawn(Element({ tree: LIST, parent: root }));
		for (const scene of scenes) {
			const entry = world.spawn(
				Element({ tree: button(scene.name, { LayoutOrder: scene.order }), parent: list }),
			);
			(ui.instanceOf(entry) as TextButton).Activated.Once(() => showScene(scene));
		}
	}

	if (opensFirst) showScene(scenes[0]);
	else showMenu();
	return () => {
		close?.();
		showCoreGui(true, true);
	};
}
