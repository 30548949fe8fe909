import { component } from "@rbxts/matter";
import {
	AnimTrack,
	clipToJson,
	darkTheme,
	defineClip,
	Element,
	lightTheme,
	themed,
	Tree,
	Tween,
} from "@rbxts/matter-ui";
import { ReplicatedStorage, StarterGui } from "@rbxts/services";
import { afterSpec, headless, make, playerGui, ramp, setUp } from "../../support/harness";

const HUD = `{
	"className": "ScreenGui", "name": "Hud", "parent": "StarterGui",
	"children": [{
		"className": "TextLabel", "name": "Title", "tags": ["Heading"],
		"properties": {
			"Size": { "xScale": 0.5, "xOffset": 10, "yScale": 0, "yOffset": 40 },
			"AnchorPoint": { "x": 0.5, "y": 1 },
			"TextColor3": { "r": 255, "g": 128, "b": 0 },
			"TextXAlignment": "Left"
		},
		"children": [{ "className": "UICorner", "properties": { "CornerRadius": { "scale": 0.25, "offset": 2 } } }]
	}]
}`;

function setUpHud() {
	const harness = setUp();
	const hud = harness.ui.tree.create(HUD);
	afterSpec(() => hud.Destroy());
	return { ...harness, hud, title: hud.FindFirstChild("Title") as TextLabel };
}

const loose = (tree: object) => tree as Tree;
const names = (parent: Instance) =>
	parent
		.GetChildren()
		.map((child) => child.Name)
		.join();

export = () => {
	describe("create", () => {
		it("builds JSON at once, and converts each value by its property's type", () => {
			const { hud, title } = setUpHud();
			expect(hud.Parent).to.equal(StarterGui);
			expect(title.Size).to.equal(new UDim2(0.5, 10, 0, 40));
			expect(title.AnchorPoint).to.equal(new Vector2(0.5, 1));
			expect(title.TextColor3).to.equal(Color3.fromRGB(255, 128, 0));
			expect(title.TextXAlignment).to.equal(Enum.TextXAlignment.Left);
			expect(title.HasTag("Heading")).to.equal(true);
			expect(title.FindFirstChildOfClass("UICorner")!.CornerRadius).to.equal(new UDim(0.25, 2));
		});

		it("reads the other ways to write a value", () => {
			const { ui, screen } = setUp();
			const cases: Array<[className: string, property: string, written: defined, value: defined]> = [
				["Frame", "Size", [1, -8.6, 0, 40], new UDim2(1, -9, 0, 40)],
				["Frame", "Position", { xScale: 0.5 }, UDim2.fromScale(0.5, 0)],
				["Frame", "BackgroundColor3", "#f80", Color3.fromRGB(255, 136, 0)],
				["Frame", "BackgroundColor3", { r: 1, g: 0.5, b: 0 }, new Color3(1, 0.5, 0)],
				["Frame", "BackgroundColor3", [1, 1, 1], Color3.fromRGB(1, 1, 1)],
				["ScrollingFrame", "AutomaticCanvasSize", "Enum.AutomaticSize.Y", Enum.AutomaticSize.Y],
				["ImageLabel", "SliceCenter", [1, 2, 3, 4], new Rect(1, 2, 3, 4)],
				["TextLabel", "FontFace", "Arcade", Font.fromEnum(Enum.Font.Arcade)],
				["TextLabel", "FontFace", { family: "a", weight: "Bold" }, new Font("a", Enum.FontWeight.Bold)],
				["UISizeConstraint", "MaxSize", [300, "inf"], new Vector2(300, math.huge)],
				["UIGradient", "Transparency", [0, 1], new NumberSequence(0, 1)],
				["UIGradient", "Color", ["#000", [255, 0, 0]], new ColorSequence(new Color3(), new Color3(1, 0, 0))],
			];
			for (const [className, property, written, value] of cases) {
				const instance = ui.tree.create(loose({ className, properties: { [property]: written } }), screen);
				expect(instance[property as never]).to.equal(value);
			}
		});

		it("puts a GUI on the player's screen by default, and anything else on the Ui's", () => {
			const { ui } = setUp();
			const gui = ui.tree.create({ className: "ScreenGui", name: "Map" });
			afterSpec(() => gui.Destroy());
			expect(gui.Parent).to.equal(playerGui());
			expect(ui.tree.create({ className: "Frame" }).Parent).to.equal(ui.screen());
			expect(ui.tree.create({ className: "Frame" }, "PlayerGui.Map").Parent).to.equal(gui);
		});

		it("reads a file as an editor saved it", () => {
			const { ui, screen } = setUp();
			const source = '\u{FEFF}{\r\n// The map\r\n"className": "Frame", "name": "Café",\r\n}\r\n';
			expect(ui.tree.create(source, screen).Name).to.equal("Café");
		});

		it("names the path to a mistake, and builds nothing", () => {
			const { ui, screen } = setUp();
			const { instances } = headless().counts();
			const cases: Array<[object, string]> = [
				[
					{ className: "Frame", properties: { Size: [1, 2, 3] } },
					".properties.Size is [1, 2, 3]; expected a UDim2",
				],
				[
					{ className: "Frame", properties: { Size: { x: 1 } } },
					".properties.Size.x is unknown; the fields of a UDim2",
				],
				[{ className: "Frame", properties: { Rotation: 0 / 0 } }, ".properties.Rotation is NaN"],
				[
					{ className: "Frame", properties: { BorderColor3: [0, 0, 256] } },
					".properties.BorderColor3[2] is 256",
				],
				[
					{ className: "Frame", properties: { BorderMode: "Up" } },
					'.properties.BorderMode is "Up"; expected an',
				],
				[{ className: "Frame", properties: { Text: "" } }, ".properties.Text is not a property"],
				[{ className: "Frame", properties: { Parent: screen } }, ".properties.Parent is not a property"],
				[{ className: "Frame", properties: { ZIndex: { themeKey: "z" } } }, ".properties.ZIndex: themed"],
				[{ className: "Frame", props: {} }, ".props is unknown"],
				[{ className: "Frame", parent: "Workspace" }, ".parent is given"],
				[{ className: "Frame", components: { Bomb: {} } }, ".components.Bomb is unknown"],
				[{ className: "Frame", components: [Tween({ to: { Spin: 1 } })] }, ".components"],
			];
			for (const [child, message] of cases) {
				const good = { className: "Frame", components: [AnimTrack({ clip: ramp("Rotation", 0, 1) })] };
				const tree = loose({ className: "Frame", children: [good, child] });
				expect(() => ui.tree.create(tree, screen)).to.throw(`tree.create: tree.children[1]${message}`);
			}
			expect(() => ui.tree.create('{\n"className" "Frame"}')).to.throw("line 2, column 13: expected ':'");
			expect(headless().counts().instances).to.equal(instances);
			expect(ui.world.size()).to.equal(0);
		});

		it("refuses a value that is null, empty or more than the engine can hold", () => {
			const { ui, screen } = setUp();
			const cases = [
				['"properties": {"Size": {"xScale": null}}', "column 94: children[0].properties.Size.xScale is null"],
				['"properties": {"Visible": null}', "children[0].properties.Visible is null"],
				['"components": {"Tween": {"to": {"Size": {"yScale": null}}}}', "Tween.to.Size.yScale is null"],
				['"properties": {"BackgroundColor3": []}', "BackgroundColor3 is a table; expected a Color3"],
				['"properties": {"Rotation": 1e300}', "Rotation is 1e+300; expected a finite number, within"],
				['"properties": {"ZIndex": 3e9}', "ZIndex is 3000000000"],
				['"properties": {"Size": [0, 3e9, 0, 0]}', "Size[1] is 3000000000"],
			];
			const withChild = (fields: string) =>
				`{"className": "Frame", "children": [{"className": "Frame", ${fields}}]}`;
			for (const [fields, message] of cases)
				expect(() => ui.tree.create(withChild(fields), screen)).to.throw(message);
			expect(names(screen)).to.equal("");

			const frame = ui.tree.create(withChild('"name": null, "properties": null'), screen);
			expect(names(frame)).to.equal("Frame");
			expect(() => ui.tree.update(frame, '{"properties": {"Position": {"yScale": null}}}')).to.throw("is null");
			expect(() => ui.styles.apply(frame, ".Frame { Rotation: 1e300; }")).to.throw("Rotation is 1e+300");
		});

		it("makes no Instance at all of a tree with a class outside the UI, or past a limit", () => {
			const { ui, screen } = setUp();
			const { created } = headless().counts();
			for (const className of ["Script", "LocalScript", "ModuleScript", "Part", "RemoteEvent", "GuiObject"]) {
				const tree = loose({ className: "Frame", children: [{ className }] });
				expect(() => ui.tree.create(tree, screen)).to.throw(`children[0].className is "${className}"`);
			}
			const endless = { className: "Frame", children: [] as object[] };
			endless.children.push(endless);
			expect(() => ui.tree.create(loose(endless), screen)).to.throw("more than 64 levels deep");
			const wide = loose({ className: "Frame", children: table.create(10_000, { className: "Frame" }) });
			expect(() => ui.tree.create(wide, screen)).to.throw("more than 10000 Instances");
			expect(headless().counts().created).to.equal(created);
		});
	});

	describe("update and delete", () => {
		it("change properties, children and tags, by either form of path", () => {
			const { ui, hud, title } = setUpHud();
			ui.tree.update("StarterGui.Hud.Title", {
				properties: { Text: "Hi", Position: { yOffset: 8 } },
				removeChildren: ["UICorner"],
				addChildren: [{ className: "UIStroke" }, { className: "UIScale" }],
				removeTags: ["Heading"],
				addTags: ["Body"],
			});
			expect(title.Position).to.equal(UDim2.fromOffset(0, 8));
			expect(`${title.Text}; ${names(title)}; ${title.GetTags().join()}`).to.equal("Hi; UIStroke, UIScale; Body");

			ui.tree.delete("game.StarterGui.Hud.Title");
			expect(names(hud)).to.equal("");
			ui.tree.delete(hud);
			expect(() => ui.tree.delete("StarterGui.Hud")).to.throw('StarterGui has no child named "Hud"');
		});

		it("make no change if one is refused", () => {
			const { ui, title } = setUpHud();
			const before = ui.tree.toJson(title);
			const { instances } = headless().counts();
			const good = {
				properties: { Text: "Hi" },
				removeChildren: ["UICorner"],
				addChildren: [loose({ className: "Frame" })],
			};
			const update = (changes: object) => () => ui.tree.update("StarterGui.Hud.Title", { ...good, ...changes });

			expect(update({ properties: { Rotation: 5, Text: "x".rep(200_000) } })).to.throw("changes.properties.Text");
			expect(update({ removeChildren: ["UICorner", "Gone"] })).to.throw("changes.removeChildren[1]");
			expect(update({ addChildren: [{ className: "Frame" }, { className: "Script" }] })).to.throw(
				"addChildren[1]",
			);
			expect(ui.tree.toJson(title)).to.equal(before);
			expect(headless().counts().instances).to.equal(instances);
		});

		it("touch nothing outside the UI, and refuse a name that two share", () => {
			const { ui, hud } = setUpHud();
			const code = make("Folder", ReplicatedStorage, { Name: "Code" });
			afterSpec(() => code.Destroy());
			make("ModuleScript", code);
			for (const path of ["ReplicatedStorage.Code", "ReplicatedStorage.Code.ModuleScript", "StarterGui"]) {
				expect(() => ui.tree.delete(path)).to.throw("not part of a UI");
				expect(() => ui.tree.update(path, { properties: { Name: "x" } })).to.throw("not part of a UI");
			}
			make("Frame", hud, { Name: "Title" });
			expect(() => ui.tree.delete("StarterGui.Hud.Title")).to.throw("2 children named");
			expect(() => ui.tree.delete("StarterGui..Hud")).to.throw("expected a path");
		});

		it("tie a property to the theme, and untie it", () => {
			const { ui, title, step } = setUpHud();
			ui.tree.update(title, { properties: { TextColor3: themed("text"), BorderColor3: themed("text") } });
			expect(title.TextColor3).to.equal(darkTheme.text);
			ui.tree.update(title, { properties: { BorderColor3: "#000" } });
			ui.setTheme(lightTheme);
			step();
			expect(title.TextColor3).to.equal(lightTheme.text);
			expect(title.BorderColor3).to.equal(new Color3());
		});
	});

	describe("components", () => {
		it("start on an entity for each Instance that carries them, and go with it", () => {
			const { ui, screen, step } = setUp();
			const Health = component<{ points: number }>("Health");
			const icon: Tree = {
				className: "Frame",
				name: "Icon",
				components: [Tween({ to: { Rotation: 8 }, duration: 0 })],
			};
			const components = [Health({ points: 3 }), AnimTrack({ clip: ramp("Rotation", 0, 90) })];
			const panel = ui.tree.create({ className: "Frame", components, children: [icon] }, screen);
			step(0.5);
			expect(panel.Rotation).to.equal(45);
			expect((panel.FindFirstChild("Icon") as Frame).Rotation).to.equal(8);
			expect(ui.world.get(ui.entityOf(panel)!, Health)!.points).to.equal(3);

			ui.tree.delete(panel);
			step();
			expect(ui.world.size()).to.equal(0);
		});

		it("make an animated, collidable panel in one call", () => {
			const { ui, screen, step, frame } = setUp();
			const hitter = ui.collision.addHitter(frame({ Position: UDim2.fromOffset(300, 0) }));
			const source = `{ "className": "Frame", "properties": { "Size": [0, 50, 0, 50] },
				"components": { "Collider": {}, "Tween": { "to": { "Position": { "xOffset": 320 } }, "duration": 1 } } }`;
			const panel = ui.tree.create(source, screen);
			step();
			expect(hitter.touching().size()).to.equal(0);
			step(1);
			expect(hitter.touching()[0]).to.equal(panel);
		});

		it("come from JSON by name, also for an Element", () => {
			const { ui, screen, step } = setUp();
			const keys = [
				{ time: 0, value: new UDim2() },
				{ time: 1, value: UDim2.fromOffset(100, 0) },
			];
			const tree = `{ "className": "Frame", "components": {
				"AnimTrack": { "clip": ${clipToJson(defineClip({ tracks: { Position: { keys } } }))} },
				"Tween": { "to": { "BackgroundColor3": "#ff0000" } }
			} }`;
			const entity = ui.world.spawn(Element({ tree, parent: screen }));
			step(0.5);
			const panel = ui.instanceOf(entity) as Frame;
			expect(panel.Position).to.equal(UDim2.fromOffset(50, 0));
			expect(panel.BackgroundColor3).to.equal(new Color3(1, 0, 0));
			expect(ui.world.get(entity, AnimTrack)).to.be.ok();
		});
	});

	describe("toJson", () => {
		it("writes what differs from a new Instance, keeps ties to the theme, and leaves out scripts", () => {
			const { ui, screen } = setUp();
			const properties = { BackgroundColor3: themed("accent"), Rotation: 0.1, Visible: true };
			const frame = ui.tree.create({ className: "Frame", properties }, screen);
			make("LocalScript", frame);
			expect(ui.tree.toJson(frame)).to.equal(
				'{"className": "Frame", "properties": {"BackgroundColor3": {"themeKey": "accent"}, "Rotation": 0.1}}',
			);
		});

		it("round-trips random Instances", () => {
			const { ui, screen } = setUp();
			const random = new Random(8);
			const number = () => random.NextNumber();
			const whole = (most: number) => random.NextInteger(0, most);
			const pick = <T extends defined>(items: T[]) => items[whole(items.size() - 1)];
			const color = () =>
				pick([
					new Color3(number(), number(), number()),
					Color3.fromRGB(whole(255), whole(255), whole(255)),
					Color3.fromRGB(whole(1), whole(1), whole(1)),
				]);
			const makers: Record<string, () => object> = {
				TextButton: () => ({
					Size: new UDim2(number(), whole(99) - 50, -number(), whole(9)),
					AnchorPoint: new Vector2(number(), number()),
					Text: pick(["", 'a "b"\n\\', "日本語 <b>", "#fff"]),
					TextColor3: color(),
					Rotation: number() * 1000,
					TextTruncate: pick(Enum.TextTruncate.GetEnumItems()),
					FontFace: new Font("rbxassetid://5", pick(Enum.FontWeight.GetEnumItems())),
					Active: whole(1) === 1,
				}),
				ImageLabel: () => ({ Image: `rbxassetid://${whole(99)}`, SliceCenter: new Rect(0, whole(5), 8, 9) }),
				UIGradient: () => ({
					Color: new ColorSequence(color(), color()),
					Transparency: new NumberSequence(number()),
				}),
				UIListLayout: () => ({ Padding: new UDim(number(), whole(9)), Wraps: true }),
				UISizeConstraint: () => ({ MaxSize: new Vector2(whole(500), math.huge) }),
			};

			for (const _ of $range(1, 20)) {
				const original = make("Frame", screen);
				const given = new Map<string, object>();
				for (const [className, maker] of pairs(makers)) {
					given.set(className, maker());
					make(className as "Frame", original, given.get(className));
				}
				const json = ui.tree.toJson(original);
				const copy = ui.tree.create(json, screen);
				expect(ui.tree.toJson(copy)).to.equal(json);
				for (const [name, properties] of given) {
					const [a, b] = [original.FindFirstChild(name)!, copy.FindFirstChild(name)!];
					for (const [property] of pairs(properties))
						expect(b[property as never]).to.equal(a[property as never]);
				}
			}
		});
	});

	it("builds a damaged file whole, or refuses it in its own words and leaves nothing", () => {
		const { ui, screen } = setUp();
		const random = new Random(88);
		const pieces = ["", "{", "}", "[", "]", '"', ",", ":", "0", "-", "e9", "null", "[]", "true"];
		const { instances } = headless().counts();
		let refusals = 0;
		for (const _ of $range(1, 300)) {
			const at = random.NextInteger(1, HUD.size());
			const piece = pieces[random.NextInteger(0, pieces.size() - 1)];
			const source = HUD.sub(1, at - 1) + piece + HUD.sub(at + random.NextInteger(0, 3));
			const [built, result] = pcall(() => ui.tree.create(source, screen));
			if (built) result.Destroy();
			else expect(tostring(result).sub(1, 29)).to.equal("[matter-ui] tree.create: tree");
			if (!built) refusals++;
		}
		expect(refusals > 100 && refusals < 300).to.equal(true);
		expect(headless().counts().instances).to.equal(instances);
	});
};
