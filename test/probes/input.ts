import { GuiService, UserInputService } from "@rbxts/services";
import { make } from "../support/harness";
import { Bench, check, Probe } from "./probe";

const px = UDim2.fromOffset;
export const MIDDLE = { AnchorPoint: new Vector2(0.5, 0.5), Position: UDim2.fromScale(0.5, 0.35), Size: px(240, 160) };

/** Returns a function that says whether UserInputService has told of such an input since. */
export function listen(
	{ afterwards }: Bench,
	event: "InputBegan" | "InputChanged" | "InputEnded",
	matches: (input: InputObject) => boolean,
): () => boolean {
	let wasHeard = false;
	const connection = UserInputService[event].Connect((input) => (wasHeard ||= matches(input)));
	afterwards(() => connection.Disconnect());
	return () => wasHeard;
}

function isOver(object: GuiObject, { Position: { X, Y } }: InputObject): boolean {
	const { X: x, Y: y } = new Vector2(X, Y).sub(object.AbsolutePosition);
	return x >= 0 && y >= 0 && x <= object.AbsoluteSize.X && y <= object.AbsoluteSize.Y;
}

/** Selects a button that has a neighbour to its left, and has the person try to go there. */
function tryToLeave(bench: Bench, selected: TextButton, neighbourParent: Instance): void {
	make("TextButton", neighbourParent, { ...MIDDLE, Position: new UDim2(0.5, -260, 0.35, 0), Text: "Neighbour" });
	task.wait();
	GuiService.SelectedObject = selected;
	bench.afterwards(() => (GuiService.SelectedObject = undefined));
	const { DPadLeft, Left } = Enum.KeyCode;
	const wasPressed = listen(bench, "InputBegan", ({ KeyCode }) => KeyCode === Left || KeyCode === DPadLeft);
	bench.ask(
		"Press the left arrow, or left on a gamepad. If this stays, the key is not reported.",
		wasPressed,
		(input) => input.pressKey(DPadLeft),
	);
	task.wait(0.2);
	check(GuiService.SelectedObject === selected, `The selection went to ${GuiService.SelectedObject}.`);
}

export const INPUT_PROBES: Probe[] = [
	{
		name: "Interactable ancestor",
		run: (bench) => {
			const panel = make("Frame", bench.screen, { ...MIDDLE, Interactable: false });
			const button = make("TextButton", panel, { Size: UDim2.fromScale(1, 1), Text: "Click here" });
			let wasActivated = false;
			button.Activated.Connect(() => (wasActivated = true));
			const { MouseButton1, Touch } = Enum.UserInputType;
			const isPress = ({ UserInputType: kind }: InputObject) => kind === MouseButton1 || kind === Touch;
			const wasClicked = listen(bench, "InputEnded", (input) => isPress(input) && isOver(button, input));
			bench.ask("Click the button.", wasClicked, (input) => input.click(button));
			task.wait(0.1);
			check(!wasActivated, "The button took the click.");
		},
	},
	{
		name: "Press on core GUI",
		run: (bench) => {
			bench.screen.IgnoreGuiInset = true;
			const beneath = make("TextButton", bench.screen, { Size: new UDim2(1, 0, 0, 58), Text: "" });
			const isOnButtons = ({ UserInputType, Position: { X, Y } }: InputObject) =>
				UserInputType === Enum.UserInputType.MouseButton1 && Y < 0 && X < GuiService.TopbarInset.Min.X;
			let wasPressed = false;
			beneath.InputBegan.Connect((input) => (wasPressed ||= isOnButtons(input)));
			const wasClicked = listen(bench, "InputEnded", isOnButtons);
			bench.ask("Click the middle of the chat button in the top bar.", wasClicked, (input) =>
				input.click(new Vector2(100, -30)),
			);
			check(!wasPressed, "The button beneath heard the press.");
		},
	},
	{
		name: "Stopping a swipe",
		run: (bench) => {
			const list = make("ScrollingFrame", bench.screen, { ...MIDDLE, CanvasSize: px(0, 2000) });
			const isTouch = (input: InputObject) => input.UserInputType === Enum.UserInputType.Touch;
			list.InputBegan.Connect((input) => (list.ScrollingEnabled &&= !isTouch(input)));
			const wasLifted = listen(bench, "InputEnded", (input) => isTouch(input) && !list.ScrollingEnabled);
			bench.ask("Swipe up on the grey box, with Studio's device emulator on.", wasLifted, (input) => {
				input.touchStart(list);
				task.wait(0.1);
				input.touchMove(list.AbsolutePosition);
				input.touchEnd();
			});
			check(list.CanvasPosition.Y < 10, `It scrolled by ${list.CanvasPosition.Y} px.`);
		},
	},
	{
		name: "Next selection",
		run: (bench) => {
			const button = make("TextButton", bench.screen, { ...MIDDLE, Text: "Selected" });
			button.NextSelectionLeft = button;
			tryToLeave(bench, button, bench.screen);
		},
	},
	{
		name: "Selection group",
		run: (bench) => {
			const outside = make("ScreenGui", bench.screen.Parent, { ResetOnSpawn: false });
			bench.afterwards(() => outside.Destroy());
			bench.screen.SelectionGroup = true;
			bench.screen.SelectionBehaviorLeft = Enum.SelectionBehavior.Stop;
			tryToLeave(bench, make("TextButton", bench.screen, { ...MIDDLE, Text: "Selected" }), outside);
		},
	},
	{
		name: "Undo key",
		run: (bench) => {
			const { LeftControl, RightControl, Z } = Enum.KeyCode;
			const isHeld = () => UserInputService.IsKeyDown(LeftControl) || UserInputService.IsKeyDown(RightControl);
			const wasPressed = listen(bench, "InputBegan", (input) => input.KeyCode === Z && isHeld());
			bench.ask("Press Ctrl+Z. If this stays, Studio keeps those keys for itself.", wasPressed, (input) => {
				input.keyDown(LeftControl);
				input.pressKey(Z);
			});
		},
	},
];
