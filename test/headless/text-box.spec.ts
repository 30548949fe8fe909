import { UserInputService } from "@rbxts/services";
import { createScreen, headless, make } from "../support/harness";
import { box, logEvents } from "./support";

const EVENTS = ["Text", "CursorPosition", "Focused", "FocusLost", "TextBoxFocused", "TextBoxFocusReleased"];

function field(Name: string, parent: Instance = createScreen()) {
	return make("TextBox", parent, { Name, Text: "Old", ...box(0, 0) });
}

export = () => {
	it("types at the caret until Enter", () => {
		const [target, log] = [field("A"), new Array<string>()];
		target.FocusLost.Connect((isSubmitted) => log.push(`${target.Text} ${isSubmitted}`));
		headless().click(target);
		headless().typeText("Hé!");
		for (const key of ["Backspace", "Left", "Tab"] as const) headless().pressKey(Enum.KeyCode[key]);
		headless().typeText("x");
		headless().pressKey(Enum.KeyCode.Return);
		headless().typeText("late");
		task.wait();
		expect(log.join(",")).to.equal("Hxé true");
		expect(target.Text).to.equal("Hxé");
	});

	it("types over what is selected", () => {
		const target = field("A");
		target.ClearTextOnFocus = false;
		target.CaptureFocus();
		target.SelectionStart = 2;
		headless().typeText("k");
		task.wait();
		expect(`${target.Text} ${target.CursorPosition} ${target.SelectionStart}`).to.equal("Ok 3 -1");
	});

	it("tells of focus, typing and Enter in Studio's order", () => {
		const target = field("A");
		target.CursorPosition = -1;
		const log = logEvents([target, UserInputService], EVENTS);
		headless().click(target);
		expect(log()).to.equal("A.Text A.CursorPosition A.Focused UserInputService.TextBoxFocused");
		headless().typeText("a");
		expect(log()).to.equal("A.CursorPosition A.Text");
		headless().pressKey(Enum.KeyCode.Return);
		expect(log()).to.equal("A.CursorPosition A.FocusLost UserInputService.TextBoxFocusReleased");
	});

	it("loses the focus to another box's CaptureFocus without a release", () => {
		const [first, second] = [field("A"), field("B")];
		first.CaptureFocus();
		const log = logEvents([first, UserInputService], EVENTS);
		second.CaptureFocus();
		expect(log()).to.equal("A.FocusLost UserInputService.TextBoxFocused");
	});

	it("loses the focus when it or an ancestor moves, but not when it is hidden", () => {
		const screen = createScreen();
		const holder = make("Frame", screen);
		const target = field("A", holder);
		const log = logEvents([target, UserInputService], ["FocusLost", "TextBoxFocusReleased", "AncestryChanged"]);
		target.CaptureFocus();
		holder.Visible = false;
		screen.Enabled = false;
		expect(`${log()}${target.IsFocused()}`).to.equal("true");
		holder.Parent = createScreen();
		expect(log()).to.equal("A.AncestryChanged A.FocusLost UserInputService.TextBoxFocusReleased");
		target.CaptureFocus();
		target.Destroy();
		expect(log()).to.equal("A.FocusLost UserInputService.TextBoxFocusReleased A.AncestryChanged");
		expect(UserInputService.GetFocusedTextBox()).never.to.be.ok();
	});
};
