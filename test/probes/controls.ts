import { GuiService, Workspace } from "@rbxts/services";
import { make, playerGui } from "../support/harness";
import { listen, MIDDLE } from "./input";
import { check, checkNear, Probe } from "./probe";

const px = UDim2.fromOffset;
const FULL = UDim2.fromScale(1, 1);

export const CONTROL_PROBES: Probe[] = [
	{
		name: "Folder in a layout",
		run: ({ screen }) => {
			make("UIListLayout", screen);
			make("Frame", screen, { Size: px(200, 200), ZIndex: 5 });
			const raised = make("Frame", make("Folder", screen), { Position: px(30, 20), Size: px(50, 50), ZIndex: 6 });
			task.wait();
			checkNear("Its top", raised.AbsolutePosition.Y - screen.AbsolutePosition.Y, 20);
			const { X, Y } = raised.AbsolutePosition;
			const hits = playerGui().GetGuiObjectsAtPosition(X + 10, Y + 10);
			check(
				hits.find((hit) => hit.IsDescendantOf(screen)) === raised,
				"The Frame with the lower ZIndex is in front.",
			);
		},
	},
	{
		name: "Screen point",
		run: ({ screen }) => {
			screen.ScreenInsets = Enum.ScreenInsets.None;
			const whole = make("Frame", screen, { Size: FULL });
			task.wait();
			const camera = Workspace.CurrentCamera!;
			const [ahead] = camera.WorldToScreenPoint(camera.CFrame.mul(new Vector3(0, 0, -10)));
			const middle = whole.AbsolutePosition.add(whole.AbsoluteSize.div(2));
			checkNear("The point's X", ahead.X, middle.X);
			checkNear("The point's Y", ahead.Y, middle.Y);
		},
	},
	{
		name: "Text under the caret",
		run: (bench) => {
			const box = make("TextBox", bench.screen, { ...MIDDLE, ClearTextOnFocus: false, Text: "" });
			box.CaptureFocus();
			task.wait();
			box.Text = "éé";
			box.CursorPosition = 3;
			bench.ask(
				"Type x, without clicking first.",
				() => box.Text !== "éé",
				(input) => input.typeText("x"),
			);
			check(box.Text === "éxé" && box.CursorPosition === 4, `It holds "${box.Text}", at ${box.CursorPosition}.`);
		},
	},
	{
		name: "Selected TextBox",
		run: (bench) => {
			const box = make("TextBox", bench.screen, MIDDLE);
			task.wait();
			GuiService.SelectedObject = box;
			bench.afterwards(() => (GuiService.SelectedObject = undefined));
			const { ButtonA } = Enum.KeyCode;
			const wasPressed = listen(bench, "InputEnded", ({ KeyCode }) => KeyCode === ButtonA);
			bench.ask(
				"Press A on a gamepad.",
				() => box.IsFocused() || wasPressed(),
				(input) => input.pressKey(ButtonA),
			);
			task.wait(0.2);
			check(box.IsFocused(), "The box did not take the focus.");
		},
	},
	{
		name: "Sunk wheel",
		run: (bench) => {
			const list = make("ScrollingFrame", bench.screen, { ...MIDDLE, CanvasSize: px(0, 2000) });
			const cover = make("TextButton", bench.screen, {
				...MIDDLE,
				InputSink: Enum.InputSink.All,
				Text: "Here",
				ZIndex: 2,
			});
			const wasTurned = listen(
				bench,
				"InputChanged",
				({ UserInputType }) => UserInputType === Enum.UserInputType.MouseWheel,
			);
			bench.ask("Turn the mouse wheel toward you over the button.", wasTurned, (input) => {
				input.moveMouse(cover);
				input.wheel(-3);
			});
			task.wait(0.3);
			check(list.CanvasPosition.Y === 0, `The frame beneath scrolled by ${list.CanvasPosition.Y} px.`);
		},
	},
];
