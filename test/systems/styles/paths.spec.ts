import { defineStyleSheet, fromContext, parseStyleSheet, themed } from "@rbxts/matter-ui";
import { make, setUp } from "../../support/harness";

const WHITE = new Color3(1, 1, 1);

export = () => {
	it("sets some axes over earlier declarations, and leaves the others to the game", () => {
		const { ui, screen, frame, run } = setUp();
		const [plain, sized] = [frame({ Size: new UDim2(0.1, 1, 0.2, 2) }), frame({ Name: "Sized" })];
		const sheet =
			"@Sized { Size: [1, 5, 1, 6]; } .Frame { Size.X.Offset: 40; } %Tall { Size.Y: [0.5, 9]; } %Turned { Rotation: 5; }";
		const style = ui.styles.apply(screen, sheet);
		const after = (change: () => void) => {
			change();
			run(0.05);
			return plain.Size;
		};
		expect(after(() => {})).to.equal(new UDim2(0.1, 40, 0.2, 2));
		expect(sized.Size).to.equal(new UDim2(1, 40, 1, 6));
		expect(after(() => plain.AddTag("Tall"))).to.equal(new UDim2(0.1, 40, 0.5, 9));
		expect(after(() => plain.RemoveTag("Tall"))).to.equal(new UDim2(0.1, 40, 0.2, 2));

		// The game's write stays until the style of that property changes.
		after(() => (plain.Size = new UDim2(0.3, 7, 0.2, 8)));
		expect(after(() => plain.AddTag("Turned"))).to.equal(new UDim2(0.3, 7, 0.2, 8));
		expect(after(() => style.setSheet(".Frame { Size.X.Offset: 50; }"))).to.equal(new UDim2(0.3, 50, 0.2, 8));
		expect(after(() => style.destroy())).to.equal(new UDim2(0.3, 7, 0.2, 8));
		expect(sized.Size).to.equal(UDim2.fromOffset(100, 100));
	});

	it("styles a child by its path, as it comes, is renamed and its parent's traits change", () => {
		const { ui, screen, frame, run } = setUp();
		const root = frame();
		const [card, rootStroke] = [frame({}, root), make("UIStroke", root)];
		ui.styles.apply(root, '.Frame { UIStroke/Color: #fff; } %Hot { "My Icon/Text.TextSize": 30; }');
		run(0.05);
		const stroke = make("UIStroke", card);
		const label = make("TextLabel", frame({ Name: "My Icon" }, card), { Name: "Text", TextSize: 10 });
		const stray = make("TextLabel", frame({}, card), { Name: "Text", TextSize: 10 });
		run(0.05);
		expect(`${stroke.Color === WHITE} ${rootStroke.Color === WHITE} ${label.TextSize}`).to.equal("true false 10");

		card.AddTag("Hot");
		stroke.Name = "Other";
		run(0.05);
		expect(`${stroke.Color === WHITE} ${label.TextSize} ${stray.TextSize}`).to.equal("false 30 10");
		label.Parent!.Name = "Renamed";
		run(0.05);
		expect(label.TextSize).to.equal(10);
		expect(root.Parent).to.equal(screen);
	});

	it("lets the later rule win, whether it names the child by a path or by a selector", () => {
		const { ui, screen, frame, run } = setUp();
		const stroke = make("UIStroke", frame());
		const [byPath, bySelector] = [".Frame { UIStroke/Thickness: 2; }", ".UIStroke { Thickness: 3; }"];
		const style = ui.styles.apply(screen, byPath + bySelector);
		run(0.05);
		expect(stroke.Thickness).to.equal(3);
		style.setSheet(bySelector + byPath);
		run(0.05);
		expect(stroke.Thickness).to.equal(2);
	});

	it("eases a child by the transition of the element that the path starts from, there and back", () => {
		const { ui, screen, frame, run } = setUp();
		const card = frame();
		const [scale, stroke] = [make("UIScale", card), make("UIStroke", card)];
		ui.styles.apply(
			screen,
			'.Frame { Transition: [1, "linear", "UIScale/Scale"]; } %Hot { UIScale/Scale: 2; UIStroke/Thickness: 5; }',
		);
		run(0.05);
		card.AddTag("Hot");
		run(0.5);
		expect(scale.Scale).to.be.near(1.5, 0.04);
		expect(stroke.Thickness).to.equal(5);
		run(0.6);
		card.RemoveTag("Hot");
		run(0.25);
		expect(scale.Scale).to.be.near(1.75, 0.04);
	});

	it("takes paths in typed rules, with themed values and the context", () => {
		const { ui, screen, frame, run } = setUp();
		const card = frame();
		const stroke = make("UIStroke", card);
		const properties = { "UIStroke/Color": themed("accent"), "Size.X.Offset": fromContext("width") };
		const style = ui.styles.apply(screen, defineStyleSheet([{ selector: ".Frame", properties }]), { width: 30 });
		run(0.05);
		expect(stroke.Color).to.equal(ui.getTheme().accent);
		style.setContext({ width: 60 });
		ui.setTheme({ accent: WHITE });
		run(0.05);
		expect(`${card.Size === UDim2.fromOffset(60, 100)} ${stroke.Color === WHITE}`).to.equal("true true");
	});

	it("takes every form of value that a tree takes", () => {
		const { ui, screen, run } = setUp();
		const label = make("TextLabel", screen);
		const gradient = make("UIGradient", label);
		ui.styles.apply(
			screen,
			`.TextLabel {
				AnchorPoint: { x: 0.5, "y": 1, };
				TextXAlignment: "Right";
				TextColor3: { themeKey: "danger" };
				FontFace: { family: "rbxasset://fonts/families/Roboto.json", weight: "Bold" };
				UIGradient/Transparency: [{ time: 0, value: 0 }, { time: 0.25, value: 1 }, { time: 1, value: 0 }]
			}`,
		);
		run(0.05);
		expect(`${label.AnchorPoint} ${label.TextXAlignment.Name} ${label.FontFace.Weight.Name}`).to.equal(
			"0.5, 1 Right Bold",
		);
		expect(label.TextColor3).to.equal(ui.getTheme().danger);
		expect(gradient.Transparency.Keypoints[1].Time).to.equal(0.25);
	});

	it("refuses a bad path or a bad field, with its place", () => {
		for (const [declaration, message] of [
			["Size.Z: 1", 'column 10: Size: a UDim2 has no axis "Z"'],
			["Size.Offset: 1", 'no axis "Offset"'],
			["UIStroke/Colour: #fff", "found 'Colour'"],
			["UIStroke/: 1", "expected the rest of the path"],
			['"A//Size": 1', "has an empty step"],
			['Size.X.Offset: "wide"', 'Size.X.Offset is "wide"'],
			['AnchorPoint: { x: "0.5" }', 'AnchorPoint.x is "0.5"'],
			["AnchorPoint: { x: 1, x: 2 }", "given twice"],
		])
			expect(() => parseStyleSheet(`.Frame { ${declaration}; }`)).to.throw(message);
	});
};
