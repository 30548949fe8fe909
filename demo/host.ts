import { Loop, World } from "@rbxts/matter";
import { createUi, Element, Tree } from "@rbxts/matter-ui";
import { RunService } from "@rbxts/services";
import { label } from "./look";
import { ClientState, Scene, SceneContext } from "./scene";

export type SceneHeading = Pick<Scene, "name" | "caption" | "showsWorld" | "showsChat">;

const HEADER_HEIGHT = 64;

const BACKDROP: Tree = {
	className: "ScreenGui",
	name: "Backdrop",
	properties: { ScreenInsets: Enum.ScreenInsets.None, ResetOnSpawn: false, DisplayOrder: -1 },
	children: [
		{
			className: "Frame",
			properties: { Size: UDim2.fromScale(1, 1), BackgroundColor3: new Color3(1, 1, 1), BorderSizePixel: 0 },
			children: [
				{
					className: "UIGradient",
					properties: {
						Rotation: 70,
						Color: new ColorSequence(Color3.fromHex("#232c4d"), Color3.fromHex("#3a2740")),
					},
				},
			],
		},
	],
};

function page(title: string, caption: string): Tree {
	const line = { TextXAlignment: Enum.TextXAlignment.Left, TextColor3: new Color3(1, 1, 1) };
	return {
		className: "ScreenGui",
		name: "Demo",
		properties: { ResetOnSpawn: false, ZIndexBehavior: Enum.ZIndexBehavior.Sibling },
		children: [
			label("Title", {
				...line,
				Text: `<b>${title}</b>`,
				RichText: true,
				TextSize: 26,
				Position: UDim2.fromOffset(16, 0),
				Size: new UDim2(1, -120, 0, 28),
			}),
			label("Caption", {
				...line,
				Text: caption,
				TextSize: 16,
				TextTransparency: 0.25,
				TextWrapped: true,
				TextYAlignment: Enum.TextYAlignment.Top,
				Position: UDim2.fromOffset(16, 28),
				Size: new UDim2(1, -120, 0, 34),
			}),
			{
				className: "Frame",
				name: "Root",
				properties: {
					BackgroundTransparency: 1,
					Position: UDim2.fromOffset(0, HEADER_HEIGHT),
					Size: new UDim2(1, 0, 1, -HEADER_HEIGHT),
				},
			},
		],
	};
}

/** A small game of its own for one scene: a World, a Loop, and a Ui that joins them. */
export function openContext({ name, caption, showsWorld }: SceneHeading): { context: SceneContext; close: () => void } {
	const world = new World();
	const state = {} as Writable<ClientState>;
	const loop = new Loop<[World, ClientState]>(world, state);
	const ui = createUi({ world, loop });
	state.ui = ui;
	if (!showsWorld) world.spawn(Element({ tree: BACKDROP }));
	const root = ui.instanceOf(world.spawn(Element({ tree: page(name, caption) })))!.FindFirstChild("Root") as Frame;

	const connection = loop.begin({ default: RunService.PreRender }).default;
	return {
		context: { ui, world, loop, root },
		close: () => {
			connection.Disconnect();
			ui.destroy();
		},
	};
}
