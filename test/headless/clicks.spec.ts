import { ContextActionService, GuiService, UserInputService } from "@rbxts/services";
import { afterSpec, createScreen, headless, make } from "../support/harness";
import { box, listen, logEvents } from "./support";

const POINT = new Vector2(50, 50);

function button(parent: Instance, Name: string, x = 0) {
	return make("TextButton", parent, { Name, ...box(x, 0) });
}

/** Clicks, and gives the buttons that fired MouseButton1Click and whether the press was processed. */
function click(...buttons: GuiButton[]): string {
	const log = logEvents(buttons, ["MouseButton1Click"]);
	let processed: boolean | undefined;
	UserInputService.InputBegan.Once((_, isProcessed) => (processed = isProcessed));
	headless().click(POINT);
	return `${log().gsub("%.%w+", "")[0]}/${processed}`;
}

export = () => {
	describe("who gets a click", () => {
		it("is the frontmost button, under any frame or label of its ScreenGui", () => {
			const screen = createScreen();
			const buttons = [button(screen, "Low"), button(screen, "High")];
			make("Frame", screen, { Active: true, ...box(0, 0) });
			make("TextLabel", screen, box(0, 0));
			expect(click(...buttons)).to.equal("High/true");
		});

		it("skips a button that is not Interactable, which hears nothing", () => {
			const screen = createScreen();
			const [low, high] = [button(screen, "Low"), button(screen, "High")];
			high.Interactable = false;
			const log = logEvents([high], ["InputBegan", "MouseEnter"]);
			expect(click(low, high)).to.equal("Low/true");
			low.Destroy();
			expect(click(high)).to.equal("/false");
			expect(log()).to.equal("");
		});

		it("clicks a button that is not Active, without activating it", () => {
			const target = button(createScreen(), "Target");
			target.Active = false;
			const log = logEvents([target], ["Activated"]);
			expect(click(target)).to.equal("Target/true");
			expect(log()).to.equal("");
		});

		it("stops at an Active frame of a ScreenGui in front", () => {
			const target = button(createScreen(), "Target");
			const cover = make("Frame", createScreen(), box(0, 0));
			expect(click(target)).to.equal("Target/true");
			cover.Active = true;
			expect(click(target)).to.equal("/true");
		});

		it("stops at InputSink, which also stops hover when it is All", () => {
			const screen = createScreen();
			const target = button(screen, "Target");
			const cover = make("Frame", screen, { InputSink: Enum.InputSink.Activate, ...box(0, 0) });
			expect(click(target)).to.equal("/true");
			expect(target.GuiState).to.equal(Enum.GuiState.Hover);
			cover.InputSink = Enum.InputSink.All;
			expect(click(target)).to.equal("/true");
			expect(target.GuiState).to.equal(Enum.GuiState.Idle);
		});

		it("is nobody under Roblox's own GUI", () => {
			const target = button(createScreen(), "Target");
			headless().showCoreGui(new Rect(200, 0, 300, 100));
			expect(click(target)).to.equal("Target/true");
			headless().showCoreGui(new Rect(0, 0, 60, 60));
			expect(click(target)).to.equal("/true");
			headless().hideCoreGui();
			expect(click(target)).to.equal("Target/true");
		});

		it("is nobody while Roblox's menu is open, which cancels bound actions", () => {
			const [target, states] = [button(createScreen(), "Target"), new Array<string>()];
			const hear = (_: string, state: Enum.UserInputState) => {
				states.push(state.Name);
			};
			ContextActionService.BindAction("Spec", hear, false, Enum.KeyCode.E);
			afterSpec(() => ContextActionService.UnbindAction("Spec"));
			headless().setMenuOpen(true);
			headless().pressKey(Enum.KeyCode.E);
			expect(click(target)).to.equal("/true");
			expect(`${GuiService.MenuIsOpen} ${states.join(",")}`).to.equal("true Cancel");
		});
	});

	describe("the order of events", () => {
		const EVENTS = ["MouseEnter", "MouseLeave", "InputBegan", "InputEnded", "GuiState", "Activated"];
		const BUTTON_EVENTS = [...EVENTS, "MouseButton1Down", "MouseButton1Up", "MouseButton1Click"];

		it("is Studio's for a hover, a press and a release", () => {
			const target = button(createScreen(), "A");
			const log = logEvents([target, UserInputService], BUTTON_EVENTS);
			let enteredAs: Enum.UserInputState | undefined;
			target.InputBegan.Once((input) => (enteredAs = input.UserInputState));
			headless().moveMouse(target);
			expect(log()).to.equal("A.MouseEnter A.InputBegan A.GuiState");
			expect(enteredAs).to.equal(Enum.UserInputState.Change);
			headless().mouseDown();
			expect(log()).to.equal("A.MouseButton1Down A.InputBegan A.GuiState UserInputService.InputBegan");
			headless().mouseUp();
			expect(log()).to.equal(
				"A.MouseButton1Click A.MouseButton1Up A.Activated A.InputEnded A.GuiState UserInputService.InputEnded",
			);
		});

		it("activates nothing when the release is over another button", () => {
			const screen = createScreen();
			const [a, b] = [button(screen, "A"), button(screen, "B", 200)];
			headless().moveMouse(a);
			headless().mouseDown();
			headless().moveMouse(b);
			task.wait();
			const log = logEvents([a, b], BUTTON_EVENTS);
			headless().mouseUp();
			expect(log()).to.equal("B.MouseButton1Up A.InputEnded");
		});

		it("activates after leaving and returning, and counts quick clicks", () => {
			const [target, counts] = [button(createScreen(), "A"), new Array<number>()];
			listen(target.Activated, (_, count) => counts.push(count));
			headless().moveMouse(target);
			headless().mouseDown();
			headless().moveMouse(new Vector2(500, 50));
			headless().moveMouse(target);
			task.wait();
			expect(target.GuiState).to.equal(Enum.GuiState.Press);
			headless().mouseUp();
			headless().click();
			task.wait(0.6);
			headless().click();
			task.wait();
			expect(counts.join(",")).to.equal("0,1,0");
		});
	});
};
