import {
	AnimTrack,
	clipFromJson,
	clipToJson,
	defineClip,
	Element,
	lightTheme,
	Properties,
	Spring,
	Style,
	themed,
	Tween,
} from "@rbxts/matter-ui";
import { headless, make, setUp } from "../../support/harness";

const RED = new Color3(1, 0, 0);

export = () => {
	describe("one value language", () => {
		it("is taken by base values, which follow the theme", () => {
			const { ui, screen, step } = setUp();
			const [first, second] = [make("TextLabel", screen), make("TextLabel", screen)];
			const values = {
				BackgroundColor3: themed("accent"),
				TextColor3: "#f00",
				TextXAlignment: "Left",
				Size: [0, 5, 0, 6],
				"Size.X.Offset": 40,
				"UIScale/Scale": 2,
			} as const;
			for (const label of [first, second]) make("UIScale", label);
			ui.world.spawn(Element({ instance: first }), Properties(values));
			ui.set(second, values);
			step();
			ui.setTheme(lightTheme);
			step();
			for (const label of [first, second]) {
				expect(label.BackgroundColor3).to.equal(lightTheme.accent);
				expect(label.TextColor3).to.equal(RED);
				expect(
					`${label.TextXAlignment.Name} ${label.Size === UDim2.fromOffset(40, 6)} ${label.FindFirstChildOfClass("UIScale")!.Scale}`,
				).to.equal("Left true 2");
			}
		});

		it("is taken by goals, keys and nested steps, in code and in JSON", () => {
			const { ui, screen, frame, run } = setUp();
			const clip = defineClip({
				tracks: {
					BackgroundColor3: {
						keys: [
							{ time: 0, value: themed("accent") },
							{ time: 0.2, value: "#f00" },
						],
					},
				},
			});
			const targets = [
				Tween({ to: { BackgroundColor3: "#f00" } }),
				Spring({ to: { BackgroundColor3: [255, 0, 0] } }),
				AnimTrack({ clip }),
				AnimTrack({ clip: clipFromJson(clipToJson(clip)) }),
			].map((track) => {
				const instance = frame();
				ui.world.spawn(Element({ instance }), track);
				return instance as GuiObject;
			});
			const steps = `[{ "parallel": [{ "series": [{ "to": { "UIStroke/Color": { "themeKey": "danger" } } }] }, { "clip": ${clipToJson(clip)} }] }]`;
			const stored = ui.tree.create(
				`{ "className": "Frame", "properties": { "UIStroke/Thickness": 3 }, "children": [{ "className": "UIStroke" }], "components": { "Sequence": { "steps": ${steps} } } }`,
				screen,
			) as Frame;
			run(2);
			for (const target of [...targets, stored]) expect(target.BackgroundColor3).to.equal(RED);
			const stroke = stored.FindFirstChildOfClass("UIStroke")!;
			expect(`${stroke.Color.ToHex()} ${stroke.Thickness}`).to.equal(`${ui.getTheme().danger.ToHex()} 3`);
			expect(() => ui.animation.to(targets[0], { BackgroundColor3: "red" })).to.throw("expected a Color3");
		});
	});

	describe("styles", () => {
		it("are applied before a new element's tracks and base values, also within its own tree", () => {
			const { ui, screen, run } = setUp();
			const fade = () => Tween({ to: { BackgroundTransparency: 0 }, duration: 1, easing: "linear" });
			const sheet = ".Frame { BackgroundTransparency: 1; ZIndex: 2; }";
			ui.styles.apply(screen, sheet);
			const card = ui.world.spawn(
				Element({ parent: screen, tree: { className: "Frame" } }),
				fade(),
				Properties({ ZIndex: 5 }),
			);
			const own = ui.world.spawn(
				Element({ tree: { className: "Folder", children: [{ className: "Frame", components: [fade()] }] } }),
				Style({ sheet }),
			);
			run(0.5);
			const frames = [ui.instanceOf(card), ui.instanceOf(own)!.FindFirstChild("Frame")] as Frame[];
			for (const each of frames) expect(each.BackgroundTransparency).to.be.near(0.5, 1e-3);
			expect(frames[0].ZIndex).to.equal(5);
		});

		it("and themes are not lost under a flash that ends where it began", () => {
			const { ui, screen, run } = setUp();
			const button = make("TextButton", screen, { Size: UDim2.fromOffset(100, 100) });
			const panel = ui.tree.create({ className: "Frame", properties: { BackgroundColor3: themed("accent") } });
			ui.styles.apply(
				screen,
				".TextButton { BackgroundColor3: #000; } .TextButton:hover { BackgroundColor3: #00f; }",
			);
			headless().moveMouse(button);
			run(0.2);
			ui.animation.to(button, { BackgroundColor3: RED }, { duration: 0.2, yoyo: true });
			ui.animation.sequence([{ to: { BackgroundColor3: RED } }, { to: { BackgroundColor3: themed("accent") } }], {
				target: panel,
			});
			run(0.1);
			headless().moveMouse(new Vector2(700, 500));
			ui.setTheme(lightTheme);
			run(1);
			expect(button.BackgroundColor3).to.equal(new Color3());
			expect(panel.BackgroundColor3).to.equal(lightTheme.accent);
		});
	});

	describe("what was borrowed", () => {
		it("comes back whole for a property that is a view of others", () => {
			const { ui, screen, frame, step } = setUp();
			const face = new Font("rbxasset://fonts/families/Roboto.json", Enum.FontWeight.Thin, Enum.FontStyle.Italic);
			const label = make("TextLabel", screen, { FontFace: face });
			const corner = make("UICorner", frame(), {
				TopLeftRadius: new UDim(0, 2),
				BottomRightRadius: new UDim(0, 30),
			});
			const entities = [
				ui.world.spawn(Element({ instance: label }), Properties({ Font: Enum.Font.Code })),
				ui.world.spawn(Element({ instance: corner }), Properties({ CornerRadius: new UDim(0, 2) })),
			];
			step();
			expect(`${label.Font.Name} ${corner.BottomRightRadius.Offset}`).to.equal("Code 2");
			corner.TopRightRadius = new UDim(0, 11);
			for (const entity of entities) ui.world.despawn(entity);
			step();
			expect(label.FontFace).to.equal(face);
			expect(`${corner.BottomRightRadius.Offset} ${corner.TopRightRadius.Offset}`).to.equal("30 11");
		});

		it("is written again if the engine clamped it the first time", () => {
			const { ui, screen, step } = setUp();
			const list = make("ScrollingFrame", screen, {
				Size: UDim2.fromOffset(100, 100),
				CanvasSize: UDim2.fromOffset(0, 150),
			});
			ui.set(list, { CanvasPosition: new Vector2(0, 300) });
			step();
			list.CanvasSize = UDim2.fromOffset(0, 900);
			ui.set(list, { CanvasPosition: new Vector2(0, 300) });
			step();
			expect(list.CanvasPosition.Y).to.equal(300);
		});
	});
};
