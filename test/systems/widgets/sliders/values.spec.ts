import { Element, Presence, Slider, SliderOptions, Tree } from "@rbxts/matter-ui";
import { assertAccessible } from "../../../support/audit";
import { contains, headless, make, ramp, setUp } from "../../../support/harness";
import { setUpSlider } from "../../../support/sliders";

export = () => {
	it("reaches both ends when the step does not divide the range", () => {
		const { clickAt } = setUpSlider({ min: 0, max: 10, step: 3, value: 3 });
		expect([800, 1070, 1099].map((x) => clickAt(x)).join(" ")).to.equal("0 9 10");
	});

	it("leaves no floating-point tails, and no minus zero", () => {
		const { dragThrough, label, slider, changes } = setUpSlider({ min: -0.3, max: 0.7, step: 0.1 });
		for (const tenth of $range(1, 10)) dragThrough(799 + 30 * tenth);
		expect(changes.map(([value]) => value).join(" ")).to.equal("-0.2 -0.1 0 0.1 0.2 0.3 0.4 0.5 0.6 0.7");
		dragThrough(889);
		expect(label.Text).to.equal("0.0");
		slider.setValue(0.1 + 0.2);
		expect(slider.getValue()).to.equal(0.3);
	});

	it("spreads a logarithmic range by ratios, above zero or below", () => {
		const { clickAt, slider, thumb, step } = setUpSlider({ min: 20, max: 20_000, scale: "logarithmic" });
		expect(`${clickAt(900)} ${clickAt(1000)}`).to.equal("200 2000");
		slider.setLimits(-1000, -1);
		slider.setValue(-10);
		step();
		expect(thumb.AbsolutePosition.X).to.be.near(1000, 0.01);
	});

	it("holds still when min is max", () => {
		const { clickAt, thumb } = setUpSlider({ min: 5, max: 5 });
		expect(`${clickAt(1000)} ${thumb.AbsolutePosition.X}`).to.equal("5 800");
	});

	it("formats its label by a pattern or a function, and sets a failing one aside once", () => {
		expect(setUpSlider({ format: "%d°" }).label.Text).to.equal("30°");
		const { label, slider, step } = setUpSlider({ step: 1, format: (value) => (value < 50 ? "low" : error("no")) });
		expect(label.Text).to.equal("low");
		const { warnings } = headless().capture(() => {
			for (const value of [60, 70]) {
				slider.setValue(value);
				step();
			}
		});
		expect(`${label.Text} ${warnings.size()}`).to.equal("70 1");
	});

	it("is a component that a game system spawns, reads and patches", () => {
		const { ui, screen, step } = setUp();
		const tree = {
			className: "Frame",
			properties: { Size: UDim2.fromOffset(200, 20) },
			children: [{ className: "Frame", name: "Thumb" }],
		} as const;
		const entity = ui.world.spawn(
			Element({ tree, parent: screen }),
			Slider({ max: 100, value: 10, thumb: "Thumb" }),
		);
		step();
		const thumb = screen.FindFirstChild("Thumb", true) as Frame;
		headless().click(new Vector2(150, 10));
		step();
		expect(ui.world.get(entity, Slider)!.value).to.equal(75);
		ui.world.insert(entity, ui.world.get(entity, Slider)!.patch({ value: 10, reversed: true }));
		step();
		expect(thumb.AbsolutePosition.X).to.be.near(180, 0.01);
		expect(ui.sliders.sliderOf(entity)!.getValue()).to.equal(10);
	});

	it("refuses bad options, and leaves nothing behind", () => {
		const { ui, screen, step } = setUp();
		const refusals: Array<[SliderOptions, string]> = [
			[{ min: 5, max: 1 }, "min (5) is above max (1)"],
			[{ step: -1 }, "options.step is -1"],
			[{ value: 0 / 0 }, "options.value is NaN"],
			[{ max: math.huge }, "options.max is inf"],
			[{ scale: "logarithmic" }, "cannot reach zero"],
			[{ min: -1, scale: "logarithmic" }, "cannot reach zero"],
			[{ value: 1, upperValue: 0 }, "above upperValue"],
			[{ format: "100%" }, "options.format"],
			[{ format: "{value} m" }, "options.format"],
		];
		for (const [options, message] of refusals) {
			const [, problem] = pcall(() => ui.sliders.create({ ...options, parent: screen }));
			expect(contains(tostring(problem), message)).to.equal(true);
		}
		step();
		expect(ui.world.size() + screen.GetChildren().size()).to.equal(0);
	});

	it("refuses a bad change or part, and stays as it was", () => {
		const { ui, screen, track, slider, clickAt } = setUpSlider();
		const refusals: Array<[() => unknown, string]> = [
			[() => slider.setValue(0 / 0), "value is NaN"],
			[() => slider.setValue(40, 50), "no range"],
			[() => slider.setLimits(9, 1), "is above max"],
			[() => ui.sliders.add(track, { thumb: "Knob" }), 'no child named "Knob"'],
			[() => ui.sliders.add(track, { thumb: make("Frame", screen) }), "make it a child of the track"],
			[() => ui.sliders.add(track, { label: "Fill" }), "expected a TextLabel"],
		];
		for (const [call, message] of refusals) expect(contains(tostring(pcall(call)[1]), message)).to.equal(true);
		expect(clickAt(1000)).to.equal(90);
	});

	it("gives the game's parts their own values back", () => {
		const { ui, slider, track, thumb, label, dragThrough, step } = setUpSlider();
		dragThrough(1000);
		slider.destroy();
		slider.destroy();
		step();
		expect(`${thumb.Position.X.Scale} ${label.Text} ${track.NextSelectionLeft}`).to.equal("0 Label nil");
		expect(ui.world.size()).to.equal(0);
		expect(contains(tostring(pcall(() => slider.setValue(1))[1]), "is destroyed")).to.equal(true);
	});

	it("takes the parts that a keyed tree replaces, also while the old ones play their exits", () => {
		const { ui, screen, step } = setUp();
		const fade = Presence({ exit: ramp("BackgroundTransparency", 0, 1) });
		const track = (key: string) => {
			const children: Tree[] = [
				{ className: "Frame", key, name: "Thumb", tags: [key], components: [fade] },
				{ className: "TextLabel", key: `${key} label`, name: "Value" },
			];
			const components = [Slider({ value: 0.25, thumb: "Thumb", label: "Value" })];
			return Element({ parent: screen, tree: { key: "track", className: "Frame", components, children } });
		};
		const entity = ui.world.spawn(track("old"));
		step();
		ui.world.insert(entity, track("new"));
		step();
		step();
		const root = ui.instanceOf(entity)!;
		const thumb = root.GetChildren().find((child) => child.HasTag("new")) as Frame;
		expect(`${thumb.Position.X.Scale} ${(root.FindFirstChild("Value") as TextLabel).Text}`).to.equal("0.25 0.25");
	});

	describe("the default skin", () => {
		it("is dragged by its track, dims when disabled, and leaves nothing behind", () => {
			const { ui, screen, step } = setUp();
			const { mutedText } = ui.getTheme();
			const before = headless().counts();
			const slider = ui.sliders.create({ parent: screen, min: 30, max: 120, step: 1, value: 70 });
			step(0.3);
			const part = (name: string) => slider.instance.FindFirstChild(name, true) as TextLabel;
			headless().click(part("Track").AbsolutePosition.add(new Vector2(1, 1)));
			step();
			expect(`${slider.getValue()} ${part("Value").Text}`).to.equal("30 30");
			slider.setDisabled(true);
			step();
			expect(part("Thumb").BackgroundColor3).to.equal(mutedText);
			slider.destroy();
			step();
			step();
			expect(headless().counts().instances).to.equal(before.instances);
			expect(headless().counts().connections).to.equal(before.connections);
		});

		it("passes the audit", () => {
			const harness = setUp();
			const below = { Position: UDim2.fromOffset(0, 150) };
			const beside = { AnchorPoint: new Vector2(1, 0), Position: UDim2.fromScale(1, 0) };
			harness.ui.sliders.create({ title: "Field of view", min: 30, max: 120, format: "%d°" });
			harness.ui.sliders.create({ title: "Level", max: 100, upperValue: 80, disabled: true, properties: below });
			harness.ui.sliders.create({ title: "Music", vertical: true, properties: beside });
			harness.step();
			assertAccessible(harness, harness.ui.screen());
		});
	});
};
