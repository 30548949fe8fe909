import { Element, Hovered, Interactive, Pressed } from "@rbxts/matter-ui";
import { GuiService } from "@rbxts/services";
import { contains, headless, make, ramp, record, setUp, writesDuring } from "../../support/harness";

const AWAY = new Vector2(900, 500);

function at(x: number, y: number, width = 100, height = 100) {
	return { Position: UDim2.fromOffset(x, y), Size: UDim2.fromOffset(width, height) };
}

function setUpButton(options = {}) {
	const harness = setUp();
	const button = make("TextButton", harness.screen, at(100, 100));
	const handle = harness.ui.pointer.add(button, options);
	return { ...harness, button, handle, activations: record(handle.activated), input: headless() };
}

export = () => {
	describe("hover", () => {
		it("is published on a game's entity in the frame of the input", () => {
			const { ui, step, frame } = setUp();
			const card = frame();
			const entity = ui.world.spawn(Element({ instance: card }), Interactive({}));
			step();
			headless().moveMouse(card);
			step();
			expect(ui.world.get(entity, Hovered)?.device).to.equal("mouse");
			headless().moveMouse(AWAY);
			step();
			expect(ui.world.get(entity, Hovered)).to.equal(undefined);
		});

		const endings: Record<string, (button: TextButton) => void> = {
			"moves away": (button) => (button.Position = UDim2.fromOffset(500, 100)),
			"is hidden": (button) => (button.Visible = false),
			"loses its screen": (button) => ((button.Parent as ScreenGui).Enabled = false),
			"is disabled": (button) => (button.Interactable = false),
			"is covered by a frame that sinks all input": (button) =>
				make("Frame", button.Parent, { InputSink: Enum.InputSink.All, ZIndex: 2, ...at(100, 100) }),
		};
		for (const [name, change] of pairs(endings)) {
			it(`ends under a still pointer when the element ${name}`, () => {
				const { button, handle, input, run, step } = setUpButton();
				const leavings = record(handle.left);
				input.moveMouse(button);
				run(1);
				expect(handle.isHovered()).to.equal(true);
				change(button);
				step();
				expect(handle.isHovered()).to.equal(false);
				expect(leavings.size()).to.equal(1);
			});
		}

		it("begins when an element is animated under a still pointer", () => {
			const { ui, button, handle, input, run } = setUpButton();
			input.moveMouse(AWAY);
			run(1);
			ui.animation.to(button, { Position: UDim2.fromOffset(850, 450) });
			run(0.4);
			expect(handle.isHovered()).to.equal(true);
		});

		it("does not outlast a touch, even where the mouse was left", () => {
			const { button, handle, input, step } = setUpButton();
			input.moveMouse(button);
			input.touchStart(button);
			step();
			expect(handle.isPressed()).to.equal(true);
			input.touchEnd();
			step();
			expect(handle.isHovered()).to.equal(false);
		});

		it("finds a mouse that was there first, below any inset", () => {
			const { ui, step, frame } = setUp();
			headless().setScreen({ width: 844, height: 390, left: 59, topBar: 36 });
			headless().moveMouse(new Vector2(95, 95));
			step();
			const handle = ui.pointer.add(frame());
			step();
			expect(handle.isHovered()).to.equal(true);
		});
	});

	describe("a press", () => {
		it("activates on release over the element, and not elsewhere", () => {
			const { ui, button, handle, activations, input, step } = setUpButton();
			const everyones = record(ui.pointer.activated);
			input.moveMouse(button);
			input.mouseDown();
			step();
			expect(ui.world.get(handle.entity, Pressed)?.device).to.equal("mouse");
			input.moveMouse(AWAY);
			step();
			expect(ui.world.get(handle.entity, Pressed)).to.equal(undefined);
			input.mouseUp();
			input.mouseDown();
			input.moveMouse(button);
			input.mouseUp();
			input.click(button, Enum.UserInputType.MouseButton2);
			step();
			expect(activations.size()).to.equal(0);
			input.click(button);
			input.tap(button);
			step();
			expect(activations.map(([device]) => device).join(" ")).to.equal("mouse touch");
			expect(everyones[1][0]).to.equal(handle.entity);
		});

		it("belongs to the first finger, while another works another element", () => {
			const { ui, button, handle, activations, input, step, frame } = setUpButton();
			const other = frame(at(300, 100));
			const others = record(ui.pointer.add(other).activated);
			input.touchStart(button, 1);
			input.tap(button, 2);
			input.tap(other, 3);
			step();
			expect(`${handle.isPressed()} ${activations.size()} ${others.size()}`).to.equal("true 0 1");
			input.touchEnd(1);
			step();
			expect(activations.size()).to.equal(1);
		});

		it("goes to the innermost element, through labels and ScrollingFrames, but not through a button", () => {
			const { ui, step, frame } = setUp();
			const panel = frame(at(0, 0, 400, 100));
			const inner = frame(at(0, 0), panel);
			const caption = make("TextLabel", inner, at(0, 0));
			const list = make("ScrollingFrame", panel, { Active: true, ...at(100, 0) });
			const native = make("TextButton", panel, at(200, 0));
			const [outer, inside] = [ui.pointer.add(panel), ui.pointer.add(inner)];
			const [outers, insides] = [record(outer.activated), record(inside.activated)];
			for (const target of [list, native, caption]) headless().click(target);
			step();
			expect(`${outers.size()} ${insides.size()}`).to.equal("1 1");
			expect(outer.isHovered() && inside.isHovered()).to.equal(true);
		});

		it("does not fall through a button of the game's that hides itself", () => {
			const { screen, button, activations, input, step } = setUpButton();
			const cover = make("TextButton", screen, { ZIndex: 2, ...at(100, 100) });
			cover.Activated.Connect(() => (cover.Visible = false));
			input.click(button);
			step();
			expect(`${cover.Visible} ${activations.size()}`).to.equal("false 0");
		});

		it("is no tap once it has scrolled a list", () => {
			const { screen, button, handle, activations, input, step } = setUpButton();
			button.Parent = make("ScrollingFrame", screen, {
				CanvasSize: UDim2.fromOffset(0, 900),
				...at(0, 0, 400, 400),
			});
			input.touchStart(new Vector2(150, 190));
			step();
			input.touchMove(new Vector2(150, 150));
			step();
			expect(handle.isPressed()).to.equal(false);
			input.touchEnd();
			step();
			expect(activations.size()).to.equal(0);
		});

		it("ends without activation when the window loses focus", () => {
			const { button, handle, activations, input, step } = setUpButton();
			input.touchStart(button);
			step();
			input.blurWindow();
			step();
			expect(`${handle.isPressed()} ${handle.isHovered()} ${activations.size()}`).to.equal("false false 0");
		});

		it("comes from A or Enter on the selected element, which counts as hovered", () => {
			const { screen, button, handle, activations, input, step } = setUpButton();
			const below = make("TextButton", screen, at(100, 300));
			GuiService.SelectedObject = button;
			input.keyDown(Enum.KeyCode.ButtonA);
			step();
			expect(handle.isHovered() && handle.isPressed()).to.equal(true);
			input.keyUp(Enum.KeyCode.ButtonA);
			input.pressKey(Enum.KeyCode.Return);
			input.keyDown(Enum.KeyCode.ButtonA);
			input.pressKey(Enum.KeyCode.DPadDown);
			input.keyUp(Enum.KeyCode.ButtonA);
			step();
			expect(activations.map(([device]) => device).join(" ")).to.equal("gamepad keyboard");
			expect(GuiService.SelectedObject).to.equal(below);
			expect(handle.isHovered()).to.equal(false);
		});

		it("does not come from the Enter that ends typing", () => {
			const { screen, button, activations, input, step } = setUpButton();
			GuiService.SelectedObject = button;
			make("TextBox", screen, at(400, 0)).CaptureFocus();
			input.pressKey(Enum.KeyCode.Return);
			step();
			expect(activations.size()).to.equal(0);
		});
	});

	describe("clips", () => {
		const clips = {
			hoverClip: ramp("Rotation", 0, 6, 0.1, true),
			pressClip: ramp("Size.X.Offset", 0, -60, 0.1, true),
			activateClip: ramp("TextTransparency", 1, 0, 0.5),
		};

		it("play on hover, press and activation, and leave no drift", () => {
			const { button, activations, input, step, run } = setUpButton(clips);
			input.moveMouse(new Vector2(195, 150));
			step();
			expect(button.Rotation).to.be.near(1, 1e-4);
			input.mouseDown();
			run(0.2);
			expect(button.Size.X.Offset).to.equal(40);
			input.mouseUp();
			run(0.25);
			expect(activations.size()).to.equal(1);
			expect(button.TextTransparency).to.be.near(0.5, 1e-4);

			for (const pass of $range(1, 20)) {
				input.moveMouse(pass % 2 === 1 ? button : AWAY);
				step(0.013 * (pass % 5));
			}
			run(0.5);
			expect(`${button.Rotation} ${button.Size.X.Offset}`).to.equal("0 100");
		});

		it("play back when the handle is destroyed in mid-hover", () => {
			const { ui, button, handle, input, run } = setUpButton(clips);
			input.moveMouse(button);
			run(0.2);
			expect(button.Rotation).to.equal(6);
			handle.destroy();
			run(0.2);
			expect(button.Rotation).to.equal(0);
			expect(ui.world.size()).to.equal(0);
		});
	});

	it("refuses bad input and keeps nothing of it", () => {
		const { ui, screen, frame } = setUp();
		const refusals: Array<[() => unknown, string]> = [
			[() => ui.pointer.add(screen as never), "expected a GuiObject"],
			[() => ui.pointer.add(frame(), { hover: 1 } as never), "options.hover is unknown"],
			[() => ui.pointer.add(frame(), { hoverClip: ramp("Icon/Rotation", 0, 1) }), 'no child named "Icon"'],
		];
		for (const [call, message] of refusals) expect(contains(tostring(pcall(call)[1]), message)).to.equal(true);
		expect(ui.world.size()).to.equal(0);
	});

	it("writes nothing at rest, and lets go of the engine with its last element", () => {
		const { ui, step, run, frame } = setUp();
		const { connections } = headless().counts();
		const card = frame();
		const entity = ui.world.spawn(Element({ instance: card }), Interactive({}));
		step();
		headless().touchStart(card);
		expect(writesDuring(() => run(0.1)).size()).to.equal(0);
		expect(ui.pointer.interactiveOf(entity)!.isPressed()).to.equal(true);
		card.Destroy();
		step();
		expect(ui.world.get(entity, Pressed) ?? ui.world.get(entity, Hovered)).to.equal(undefined);
		expect(headless().counts().connections).to.equal(connections);
	});
};
