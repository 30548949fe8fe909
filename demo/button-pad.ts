import { Element } from "@rbxts/matter-ui";
import { button } from "./look";
import { SceneContext } from "./scene";

/** Rows of buttons across the context, at a share of its height. Returns a way to find each by its name. */
export function buttonPad(
	{ ui, world, root }: SceneContext,
	height: number,
	actions: ReadonlyArray<readonly [name: string, act: () => void]>,
): (name: string) => TextButton {
	const layout = {
		FillDirection: Enum.FillDirection.Horizontal,
		HorizontalAlignment: Enum.HorizontalAlignment.Center,
		Padding: new UDim(0, 8),
		SortOrder: Enum.SortOrder.LayoutOrder,
		Wraps: true,
	};
	const entity = world.spawn(
		Element({
			parent: root,
			tree: {
				className: "Frame",
				properties: {
					AnchorPoint: new Vector2(0.5, height),
					AutomaticSize: Enum.AutomaticSize.Y,
					BackgroundTransparency: 1,
					Position: new UDim2(0.5, 0, height, 16 - 32 * height),
					Size: new UDim2(1, -16, 0, 0),
				},
				children: [
					{ className: "UIListLayout", properties: layout },
					...actions.map(([name], index) =>
						button(name, { LayoutOrder: index, Size: UDim2.fromOffset(106, 46), TextSize: 20 }),
					),
				],
			},
		}),
	);
	const find = (name: string) => ui.instanceOf(entity)!.FindFirstChild(name) as TextButton;
	for (const [name, act] of actions) find(name).Activated.Connect(act);
	return find;
}

/** In a tour: moves the mouse to a button, clicks it, and waits. */
export function press(headless: Headless, target: GuiObject, pause = 0.1): void {
	headless.glide(target, 0.25);
	headless.click();
	task.wait(pause);
}
