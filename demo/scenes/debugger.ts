import { attachDebugger, defineClip, Element, themed, Tree, UiDebugger } from "@rbxts/matter-ui";
import { Players } from "@rbxts/services";
import { button, corner, label, panel } from "../look";
import { Scene } from "../scene";

const sway = defineClip({
	name: "sway",
	tracks: {
		Rotation: {
			keys: [
				{ time: 0, value: -3, easing: "sineInOut" },
				{ time: 1, value: 3 },
			],
		},
	},
});

const pop = defineClip({
	name: "pop",
	markers: [{ time: 0.15, name: "Chime" }],
	tracks: {
		Size: {
			relative: true,
			keys: [
				{ time: 0, value: new UDim2(), easing: "quadOut" },
				{ time: 0.15, value: UDim2.fromOffset(40, 12), easing: "backOut" },
				{ time: 0.6, value: new UDim2() },
			],
		},
		BackgroundTransparency: {
			keys: [
				{ time: 0, value: 0 },
				{ time: 0.2, value: 0.3 },
				{ time: 0.5, value: 0 },
			],
		},
	},
});

const at = (x: number, y: number) => ({ AnchorPoint: new Vector2(0.5, 0.5), Position: new UDim2(x, 0, 0, y) });

function token(name: string, x: number, size: number, radius: number, color: "accent" | "raised"): Tree {
	const properties = { ...at(x, 124), Size: UDim2.fromOffset(size, size), BackgroundColor3: themed(color) };
	return { className: "Frame", name, properties, children: [corner(radius)] };
}

const CARD = panel("Reward", { Size: UDim2.fromOffset(280, 244) }, [
	{
		className: "Frame",
		name: "Title",
		properties: { ...at(0.5, 38), Size: UDim2.fromOffset(240, 40), BackgroundTransparency: 1 },
	},
	label("Note", { ...at(0.5, 74), Size: UDim2.fromOffset(240, 24), TextColor3: themed("mutedText"), TextSize: 18 }),
	token("Chest", 0.7, 44, 8, "raised"),
	token("Coin", 0.2, 28, 14, "accent"),
	button("Claim", { ...at(0.5, 198), BackgroundColor3: themed("accent"), TextColor3: themed("onAccent") }),
]);

/** One of the debugger's controls, by its text or its name. */
function controls(caption: string): GuiObject[] {
	const screen = Players.LocalPlayer.FindFirstChild("MatterUiDebugger", true)!;
	const isIt = (each: Instance) => each.Name === caption || (each.IsA("TextButton") && each.Text === caption);
	return screen.GetDescendants().filter(isIt) as GuiObject[];
}

function tour(headless: Headless, inspector: UiDebugger, claim: GuiObject): void {
	const click = (target: GuiObject) => {
		headless.glide(target, 0.25);
		headless.click();
		task.wait(0.15);
	};
	const drag = (from: Vector2, by: Vector2) => {
		headless.glide(from, 0.25);
		headless.mouseDown();
		headless.glide(from.add(by), 0.35);
		headless.mouseUp();
		task.wait(0.1);
	};

	headless.timeSystems(true);
	task.wait(0.3);
	headless.pressKey(Enum.KeyCode.F4);
	task.wait(0.2);
	click(controls("Pick")[0]);
	click(claim);
	click(controls("Editor")[0]);

	const key = controls("Key:BackgroundTransparency")[1].AbsolutePosition.add(new Vector2(5, 5));
	drag(key.add(new Vector2(-36, -6)), new Vector2(52, 34));
	drag(key, new Vector2(40, 0));
	drag(controls("Ruler")[0].AbsolutePosition.add(new Vector2(10, 10)), new Vector2(60, 0));
	task.wait(0.3);

	inspector.setWindows(["tracks", "overlays", "budget", "time"]);
	task.wait(0.1);
	for (const caption of ["Colliders", "Glyphs", "0.25×"]) click(controls(caption)[0]);
	task.wait(0.6);
	headless.timeSystems(false);
}

export const scene: Scene = {
	name: "Debugger",
	caption: "Press F4, or Claim, to open it.",
	order: 90,
	open: ({ ui, world, root }) => {
		const card = ui.instanceOf(world.spawn(Element({ tree: CARD, parent: root })))!;
		// Clear of the debugger's windows.
		const isNarrow = root.AbsoluteSize.X < 700;
		ui.set(card as Frame, { Position: isNarrow ? new UDim2(0.5, 0, 1, -126) : UDim2.fromOffset(424, 130) });
		const part = (name: string) => card.FindFirstChild(name) as GuiObject;
		ui.text.render(part("Title"), "<wave>Daily reward</wave>", { size: 34, xAlignment: "center" });
		ui.typewriter.write(part("Note"), "Come back tomorrow for a golden key.", { interval: 0.2 });
		ui.collision.addCollider(part("Chest"));
		ui.collision.addHitter(part("Coin"));
		ui.animation.to(part("Coin"), { "Position.X.Scale": 0.66 }, { duration: 1.2, loop: true, yoyo: true });
		ui.animation.play(part("Claim"), sway, { loop: true, yoyo: true, weight: 0.75 });

		// A real game lets only its developers in.
		const inspector = attachDebugger(ui, { authorize: () => true });
		inspector.setClip(pop);
		inspector.setWindows(isNarrow ? ["elements"] : ["matter", "elements", "why"]);
		(part("Claim") as TextButton).Activated.Connect(() => inspector.show());

		return (headless) => tour(headless, inspector, part("Claim"));
	},
};
