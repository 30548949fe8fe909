import { darkTheme, Element, lightTheme, Style, StyleExempt } from "@rbxts/matter-ui";
import { createScreen, headless, make, ramp, setUp, writesDuring } from "../../support/harness";

export = () => {
	it("styles later descendants, and follows renames, moves and traits", () => {
		const { ui, screen, step, frame } = setUp();
		ui.styles.apply(
			screen,
			"@Box { Rotation: 1 } %Hot { Rotation: 2 } @Bag > .Frame { ZIndex: 3 } %Hot > .Frame { ZIndex: 4 }",
		);
		step();
		const [box, holder] = [frame({ Name: "Box", Rotation: 9 }), frame()];
		const after = (change: () => void) => {
			change();
			step();
			return `${box.Rotation} ${box.ZIndex}`;
		};
		expect(after(() => {})).to.equal("1 1");
		expect(after(() => box.AddTag("Hot"))).to.equal("2 1");
		expect(after(() => box.RemoveTag("Hot"))).to.equal("1 1");
		expect(after(() => (box.Parent = holder))).to.equal("1 1");
		expect(after(() => (holder.Name = "Bag"))).to.equal("1 3");
		expect(after(() => holder.AddTag("Hot"))).to.equal("1 4");
		expect(after(() => (box.Name = "Crate"))).to.equal("9 4");
		expect(after(() => (holder.Parent = createScreen()))).to.equal("9 1");
	});

	it("styles an Element's tree before its first frame on screen", () => {
		const { ui, screen, step } = setUp();
		const menu = ui.world.spawn(
			Element({ tree: { className: "Frame" }, parent: screen }),
			Style({ sheet: "UIScale { Scale: 2 }" }),
		);
		const row = ui.world.spawn(
			Element({ tree: { className: "Frame", children: [{ className: "UIScale" }] }, parent: menu }),
		);
		step();
		expect(ui.instanceOf(row)!.FindFirstChildOfClass("UIScale")!.Scale).to.equal(2);
	});

	it("lets the nearer sheet win, and restores what was there as each is removed", () => {
		const { ui, screen, step, frame } = setUp();
		const panel = frame();
		const label = make("TextLabel", panel, { Rotation: 9 });
		const inner = ui.styles.apply(panel, ".GuiObject { Rotation: 2; TextScaled: true }");
		const outer = ui.styles.apply(screen, ".GuiObject { Rotation: 1; ZIndex: 5 }");
		step();
		expect(`${panel.Rotation} ${label.Rotation} ${label.ZIndex} ${label.TextWrapped}`).to.equal("1 2 5 true");
		inner.destroy();
		step();
		expect(`${label.Rotation} ${label.TextScaled} ${label.TextWrapped}`).to.equal("1 false false");
		outer.destroy();
		step();
		expect(`${label.Rotation} ${label.ZIndex}`).to.equal("9 1");
		expect(ui.world.size()).to.equal(0);
	});

	it("keeps exempt properties out of every sheet", () => {
		const { ui, screen, step, frame } = setUp();
		const [box, other] = [frame(), frame()];
		ui.styles.apply(screen, ".Frame { Rotation: 1; ZIndex: 5 }");
		ui.world.spawn(Element({ instance: other }), StyleExempt({ properties: ["ZIndex"] }));
		step();
		ui.styles.exempt(box, ["Rotation"]);
		step();
		expect(`${box.Rotation} ${box.ZIndex} ${other.Rotation} ${other.ZIndex}`).to.equal("0 5 1 1");
		expect(() => ui.styles.exempt(box, ["Rotatoin"])).to.throw("found 'Rotatoin'");
		ui.styles.exempt(box, []);
		step();
		expect(box.Rotation).to.equal(1);
	});

	it("leaves the glyphs of a text block alone", () => {
		const { ui, screen, run, frame } = setUp();
		const block = ui.text.render(frame(), "Hi");
		ui.styles.apply(screen, ".TextLabel { BackgroundTransparency: 0 }");
		run(0.1);
		expect(
			block
				.glyphs()
				.map((glyph) => glyph.BackgroundTransparency)
				.join(),
		).to.equal("1, 1");
	});

	it("gives the base that tracks blend over", () => {
		const { ui, screen, step, frame } = setUp();
		const box = frame();
		const style = ui.styles.apply(screen, ".Frame { Rotation: 10 }");
		ui.animation.play(box, ramp("Rotation", 50, 50, 9), { weight: 0.5 });
		step();
		expect(box.Rotation).to.equal(30);
		style.setSheet(".Frame { Rotation: 30 }");
		step();
		expect(box.Rotation).to.equal(40);
	});

	it("leaves the old sheet in force when a new one fails", () => {
		const { ui, screen, step, frame } = setUp();
		const box = frame();
		const style = ui.styles.apply(screen, ".Frame { Rotation: $Turn }", { Turn: 4 });
		expect(() => style.setSheet(".Frame { Rotation: }")).to.throw("style.setSheet: line 1, column 20");
		expect(() => style.setContext({})).to.throw("line 1, column 10: the context has no $Turn");
		expect(() => style.setContext({ Turn: "left" })).to.throw('Rotation is "left"; expected a finite number');
		expect(() => ui.styles.apply(screen, ".Frame { Rotation: $Theme.turn }")).to.throw('the theme has no "turn"');
		expect(() => ui.styles.apply(screen, { ruleCount: 1 })).to.throw("expected a style sheet");
		const { warnings } = headless().capture(() => {
			ui.world.insert(style.entity, Style({ sheet: "{" }));
			step();
		});
		expect(warnings.size()).to.equal(1);
		expect(box.Rotation).to.equal(4);
		style.setContext({ Turn: 6 });
		step();
		expect(box.Rotation).to.equal(6);
	});

	it("replaces a root's sheet, whose old handle then does nothing", () => {
		const { ui, screen, step, frame } = setUp();
		const box = frame();
		const old = ui.styles.apply(screen, ".Frame { Rotation: 1; ZIndex: 2 }");
		step();
		ui.styles.apply(screen, ".Frame { Rotation: 3 }");
		old.setSheet(".Frame { Rotation: 4 }");
		old.destroy();
		step();
		expect(`${box.Rotation} ${box.ZIndex}`).to.equal("3 1");
	});

	it("reports once a value that fits one class's property and not another's", () => {
		const { ui, screen, step, frame } = setUp();
		const layouts = [1, 2].map(() => make("UIListLayout", frame(), { Name: "Layout" }));
		ui.styles.apply(screen, "@Layout { Padding: [0, 1, 0, 1]; Wraps: true }");
		expect(headless().capture(step).warnings.size()).to.equal(1);
		expect(layouts[1].Wraps).to.equal(true);
	});

	it("writes only what uses a changed value of the context or the theme", () => {
		const { ui, screen, step, frame } = setUp();
		const [, , card] = ["A", "B", "Card"].map((Name) => frame({ Name }));
		const context = { a: 1, b: [0, 1] };
		const sheet = `@A { Rotation: $a } @B { AnchorPoint: $b }
			@Card { BackgroundColor3: $Theme.surface; BackgroundTransparency: $Theme.scrimTransparency }`;
		const style = ui.styles.apply(screen, sheet, context);
		step();
		expect(card.BackgroundColor3).to.equal(darkTheme.surface);

		context.b[0] = 1;
		style.setContext(context);
		expect(writesDuring(step).join()).to.equal("B.AnchorPoint");
		ui.setTheme({ surface: lightTheme.surface, text: lightTheme.text });
		expect(writesDuring(step).join()).to.equal("Card.BackgroundColor3");
		expect(card.BackgroundColor3).to.equal(lightTheme.surface);
		headless().setPreferences({ PreferredTransparency: 0 });
		step();
		expect(card.BackgroundTransparency).to.equal(0);
	});

	it("does not restyle the tree for one new Instance", () => {
		const { ui, screen, step, frame } = setUp();
		const quiet = frame({ Name: "Quiet" });
		const detached = make("Frame", undefined);
		quiet.Parent = detached;
		ui.styles.apply(detached, "%Hot { Rotation: 2 } @New { Rotation: 1 }");
		step();
		// Outside the DataModel a new tag is not announced, so only a needless restyle would find it.
		quiet.AddTag("Hot");
		frame({ Name: "New" }, detached);
		expect(writesDuring(step).join()).to.equal("New.Rotation");

		detached.Parent = screen;
		step();
		expect(quiet.Rotation).to.equal(2);
	});

	describe("states", () => {
		const SHEET = `.TextButton { ZIndex: 2 } .TextButton:hover { ZIndex: 3 } .TextButton:pressed { ZIndex: 4 }
			.TextButton:disabled { ZIndex: 5 } .TextButton:hover > .UIScale { Scale: 2 }`;

		it("follow the pointer and Interactable, on an element and on its parent", () => {
			const { ui, screen, step, frame } = setUp();
			const panel = frame();
			const button = make("TextButton", panel, { Size: UDim2.fromOffset(50, 50) });
			const scale = make("UIScale", button);
			ui.styles.apply(screen, SHEET);
			const after = (change: () => void) => {
				change();
				step();
				return `${button.ZIndex} ${scale.Scale}`;
			};
			expect(after(() => {})).to.equal("2 1");
			expect(after(() => headless().moveMouse(button))).to.equal("3 2");
			expect(after(() => headless().mouseDown())).to.equal("4 2");
			expect(after(() => headless().mouseUp())).to.equal("3 2");
			expect(after(() => (panel.Interactable = false))).to.equal("5 1");
			headless().moveMouse(new Vector2(500, 500));
			expect(after(() => (panel.Interactable = true))).to.equal("2 1");
		});

		it("let go of everything with the sheet, the root, the world or the Ui", () => {
			for (const ending of ["sheet", "root", "world", "ui"]) {
				const { ui, step, frame } = setUp();
				ui.getTheme();
				step();
				const { connections } = headless().counts();
				const panel = frame();
				const button = make("TextButton", panel, { Size: UDim2.fromOffset(50, 50) });
				const style = ui.styles.apply(panel, `${SHEET} %A @B { Transition: 9 } .TextButton { Transition: 9 }`);
				step();
				headless().moveMouse(button);
				step(1);

				if (ending === "sheet") style.destroy();
				if (ending === "root") panel.Destroy();
				if (ending === "world") ui.world.clear();
				if (ending === "ui") ui.destroy();
				else step();
				if (ending !== "root") expect(button.ZIndex).to.equal(1);
				expect(ui.world.size()).to.equal(0);
				style.setContext({});
				panel.Destroy();
				if (ending !== "ui") for (const _ of $range(1, 2)) step();
				expect(headless().counts().connections <= connections).to.equal(true);
			}
		});
	});

	describe("transitions", () => {
		function setUpTurn(transition: string) {
			const harness = setUp();
			const box = harness.frame();
			const sheet = `.Frame { Rotation: 10; Transition: ${transition} } %On { Rotation: 110; ZIndex: 11; Visible: false }`;
			harness.ui.styles.apply(harness.screen, sheet);
			harness.step(0);
			expect(box.Rotation).to.equal(10);
			box.AddTag("On");
			return { ...harness, box };
		}

		it("ease to a new value, turn back without a jump, and leave nothing behind", () => {
			const { ui, box, step } = setUpTurn('[1, "linear"]');
			step(0.5);
			expect(`${box.Rotation} ${box.ZIndex} ${box.Visible}`).to.equal("60 6 false");
			box.RemoveTag("On");
			step(0.5);
			expect(box.Rotation).to.equal(35);
			step(0.5);
			expect(`${box.Rotation} ${box.ZIndex} ${ui.world.size()}`).to.equal("10 1 1");
			expect(writesDuring(step).size()).to.equal(0);
		});

		it("cover only the properties that they name", () => {
			const { box, step } = setUpTurn('[1, "linear", "ZIndex"]');
			step(0.5);
			expect(`${box.Rotation} ${box.ZIndex}`).to.equal("110 6");
		});

		it("lie under the game's own tracks", () => {
			const { ui, box, step } = setUpTurn('[1, "linear"]');
			ui.animation.play(box, ramp("Rotation", 0, 0, 9), { weight: 0.5, priority: Enum.AnimationPriority.Core });
			ui.animation.play(box, ramp("Rotation", 5, 5, 9, true));
			step(0.5);
			expect(box.Rotation).to.equal(35);
		});
	});
};
