import Plasma from "@rbxts/plasma";
import { ContextActionService, GuiService, UserInputService } from "@rbxts/services";
import { afterSpec, createScreen, headless, make, playerGui } from "../support/harness";
import { box, listen, logEvents } from "./support";

function namesAt(x: number, y: number): string {
	return playerGui()
		.GetGuiObjectsAtPosition(x, y)
		.map((hit) => hit.Name)
		.join(",");
}

export = () => {
	it("finds objects from front to back, by DisplayOrder, ZIndex and nesting", () => {
		const [front, back] = [createScreen(), createScreen()];
		front.DisplayOrder = 1;
		make("Frame", front, { Name: "Front", ...box(0, 0) });
		make("Frame", back, { Name: "High", ZIndex: 2, ...box(0, 0) });
		const low = make("Frame", back, { Name: "Low", ...box(0, 0) });
		make("Frame", low, { Name: "Child", ZIndex: 9, ...box(0, 0) });
		make("Frame", back, { Name: "Hidden", Visible: false, ...box(0, 0) });
		task.wait();
		expect(namesAt(50, 50)).to.equal("Front,High,Child,Low");
		back.ZIndexBehavior = Enum.ZIndexBehavior.Global;
		expect(namesAt(50, 50)).to.equal("Front,Child,High,Low");
	});

	it("hits what is drawn, under rotation and clipping", () => {
		const screen = createScreen();
		make("Frame", screen, { Name: "Bar", Rotation: 90, ...box(100, 190, 200, 20) });
		task.wait();
		expect(namesAt(200, 110)).to.equal("Bar");
		expect(namesAt(110, 200)).to.equal("");
		const clipper = make("Frame", screen, { Name: "Clipper", ClipsDescendants: true, ...box(400, 0) });
		make("Frame", clipper, { Name: "Inner", ...box(50, 0) });
		task.wait();
		expect(namesAt(470, 50)).to.equal("Inner,Clipper");
		expect(namesAt(520, 50)).to.equal("");
	});

	it("hits what the last frame drew", () => {
		const frame = make("Frame", createScreen(), box(0, 0));
		expect(namesAt(50, 50)).to.equal("");
		task.wait();
		expect(namesAt(50, 50)).to.equal("Frame");
		frame.Position = UDim2.fromOffset(200, 0);
		expect(namesAt(50, 50)).to.equal("Frame");
		task.wait();
		expect(namesAt(50, 50)).to.equal("");
	});

	it("clicks the top button, and tells UserInputService that the GUI took it", () => {
		const [screen, log] = [createScreen(), new Array<string>()];
		for (const name of ["Under", "Over"]) {
			const button = make("TextButton", screen, box(0, 0));
			button.Activated.Connect((_, clicks) => log.push(`${name} ${clicks}`));
		}
		listen(UserInputService.InputBegan, (input, isProcessed) => log.push(`${input.Position.Y} ${isProcessed}`));
		headless().click(new Vector2(50, 40));
		headless().click(new Vector2(500, 40));
		task.wait();
		expect(log.join(",")).to.equal("40 true,Over 0,40 false");
		expect(UserInputService.GetMouseLocation()).to.equal(new Vector2(500, 98));
	});

	it("freezes a mouse button's position, and moves a finger's", () => {
		const inputs = new Array<InputObject>();
		listen(UserInputService.InputBegan, (input) => inputs.push(input));
		headless().moveMouse(new Vector2(10, 10));
		headless().mouseDown();
		headless().moveMouse(new Vector2(90, 10));
		headless().touchStart(new Vector2(10, 10));
		headless().touchMove(new Vector2(70, 10));
		task.wait();
		expect(inputs.map((input) => input.Position.X).join(",")).to.equal("10,70");
		expect(UserInputService.IsMouseButtonPressed(Enum.UserInputType.MouseButton1)).to.equal(true);
	});

	it("reuses one InputObject for the mouse's movement, and one for each key of the gamepad", () => {
		const inputs = new Set<InputObject>();
		for (const event of ["InputBegan", "InputChanged", "InputEnded"] as const) {
			listen(UserInputService[event], (input) => inputs.add(input));
		}
		for (const x of [10, 20, 30]) headless().moveMouse(new Vector2(x, 0));
		for (const _ of $range(1, 2)) headless().pressKey(Enum.KeyCode.ButtonX);
		task.wait();
		expect(inputs.size()).to.equal(2);
	});

	it("tells of a stick once for each axis, and counts it as the last input from 0.2", () => {
		const positions = new Array<string>();
		listen(UserInputService.InputChanged, ({ Position }) => positions.push(`${Position.X} ${Position.Y}`));
		headless().moveStick(new Vector2(0.125, 0));
		task.wait();
		expect(UserInputService.GetLastInputType()).never.to.equal(Enum.UserInputType.Gamepad1);
		headless().moveStick(new Vector2(0.25, 1));
		task.wait();
		expect(positions.join(",")).to.equal("0.125 0,0.25 0,0.25 1");
		headless().moveMouse(Vector2.one);
		task.wait();
		expect(UserInputService.GetLastInputType()).to.equal(Enum.UserInputType.MouseMovement);
		expect(UserInputService.PreferredInput).to.equal(Enum.PreferredInput.Gamepad);
	});

	it("begins a trigger only at a full pull, and ends it at every return", () => {
		const log = logEvents([UserInputService], ["InputBegan", "InputEnded"]);
		for (const pull of [0.5, 0, 1, 0]) headless().pullTrigger(Enum.KeyCode.ButtonR2, pull);
		expect(log()).to.equal("UserInputService.InputEnded UserInputService.InputBegan UserInputService.InputEnded");
	});

	it("navigates with the gamepad, and stays in a group that stops it", () => {
		const screen = createScreen();
		const group = make("Frame", screen, { SelectionGroup: true, ...box(0, 0, 100, 200) });
		const buttons = [0, 100, 200].map((y) => make("TextButton", y < 200 ? group : screen, box(0, y)));
		let activations = 0;
		buttons[1].Activated.Connect(() => activations++);
		group.SelectionBehaviorDown = Enum.SelectionBehavior.Stop;
		GuiService.SelectedObject = buttons[0];
		for (const key of ["DPadDown", "DPadDown", "ButtonA"] as const) headless().pressKey(Enum.KeyCode[key]);
		task.wait();
		expect(activations).to.equal(1);
		group.SelectionBehaviorDown = Enum.SelectionBehavior.Escape;
		headless().moveStick(new Vector2(0, -1));
		task.wait();
		expect(GuiService.SelectedObject).to.equal(buttons[2]);
	});

	it("tells of a new selection in Studio's order, and keeps a destroyed one", () => {
		const screen = createScreen();
		const [a, b] = ["A", "B"].map((Name) => make("TextButton", screen, { Name }));
		GuiService.SelectedObject = a;
		const events = ["SelectionLost", "SelectionGained", "SelectedObject", "SelectionChanged"];
		const log = logEvents([a, b, screen, GuiService], events);
		GuiService.SelectedObject = b;
		GuiService.SelectedObject = b;
		expect(log()).to.equal(
			"A.SelectionLost B.SelectionGained GuiService.SelectedObject " +
				"A.SelectionChanged ScreenGui.SelectionChanged B.SelectionChanged",
		);
		b.Destroy();
		task.wait(0.1);
		expect(GuiService.SelectedObject).to.equal(b);
	});

	it("selects the highest, then the leftmost, then the one on top, of those that can be used", () => {
		const screen = createScreen();
		make("TextButton", screen, box(-5000, 0));
		make("TextButton", screen, { Interactable: false, ...box(0, 0) });
		make("TextButton", screen, box(0, 20));
		make("TextButton", screen, box(400, 10));
		const onTop = make("TextButton", screen, { ZIndex: 5, ...box(300, 10) });
		make("TextButton", screen, box(300, 10));
		GuiService.Select(screen);
		expect(GuiService.SelectedObject).to.equal(onTop);
	});

	it("starts and ends navigation with the Select button, unless that is turned off", () => {
		const button = make("TextButton", createScreen(), box(0, 0));
		const selectedAfterPress = () => {
			headless().pressKey(Enum.KeyCode.ButtonSelect);
			task.wait();
			return GuiService.SelectedObject;
		};
		expect(selectedAfterPress()).to.equal(button);
		expect(selectedAfterPress()).never.to.be.ok();
		GuiService.AutoSelectGuiEnabled = false;
		afterSpec(() => (GuiService.AutoSelectGuiEnabled = true));
		expect(selectedAfterPress()).never.to.be.ok();
	});

	it("drives Plasma's own button and slider", () => {
		const screen = createScreen();
		const root = new Plasma(screen);
		let [clicks, value] = [0, 0];
		const window = () => {
			if (Plasma.button("Go").clicked()) clicks++;
			value = Plasma.slider(100);
		};
		const draw = () => {
			task.wait();
			Plasma.start(root, () => Plasma.window("Test", window));
		};
		const buttons = () => screen.GetDescendants().filter((each): each is TextButton => each.IsA("TextButton"));
		draw();
		headless().click(buttons().find(({ Text }) => Text === "Go"));
		draw();
		headless().moveMouse(buttons().find(({ Name }) => Name === "dot")!);
		headless().mouseDown();
		headless().moveMouse(new Vector2(1200, 0));
		headless().mouseUp();
		draw();
		expect(`${clicks} ${value}`).to.equal("1 100");
	});

	it("binds an action that asks for a touch button, and makes none without a touch screen", () => {
		let calls = 0;
		const reload = () => {
			calls++;
		};
		ContextActionService.BindAction("reload", reload, true, Enum.KeyCode.R);
		afterSpec(() => ContextActionService.UnbindAction("reload"));
		ContextActionService.SetTitle("reload", "Reload");
		headless().keyDown(Enum.KeyCode.R);
		task.wait();
		expect(calls).to.equal(1);
		expect(ContextActionService.GetButton("reload")).to.equal(undefined);
	});

	it("asks bound actions by priority until one sinks the input", () => {
		const log = new Array<string>();
		const bind = (name: string, priority: number, result: Enum.ContextActionResult) => {
			const handler = () => {
				log.push(name);
				return result;
			};
			ContextActionService.BindActionAtPriority(name, handler, false, priority, Enum.KeyCode.E);
			afterSpec(() => ContextActionService.UnbindAction(name));
		};
		bind("high", 3, Enum.ContextActionResult.Pass);
		bind("low", 1, Enum.ContextActionResult.Pass);
		bind("middle", 2, Enum.ContextActionResult.Sink);
		listen(UserInputService.InputBegan, (_, isProcessed) => log.push(`${isProcessed}`));
		headless().keyDown(Enum.KeyCode.E);
		task.wait();
		expect(log.join(",")).to.equal("high,middle,true");
	});
};
