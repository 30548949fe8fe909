import { UserInputService } from "@rbxts/services";
import { InputDevice } from "../../components/pointer";

export const ARROW_KEYS: ReadonlyArray<Enum.KeyCode> = [
	Enum.KeyCode.Left,
	Enum.KeyCode.Right,
	Enum.KeyCode.Up,
	Enum.KeyCode.Down,
];
export const ENTER_KEYS: ReadonlyArray<Enum.KeyCode> = [Enum.KeyCode.Return, Enum.KeyCode.KeypadEnter];

/** The keys that activate the selected object. */
export const CONFIRM_KEYS = new ReadonlySet<Enum.KeyCode>([Enum.KeyCode.ButtonA, ...ENTER_KEYS]);

export function deviceOf({ Name: name }: Enum.UserInputType): InputDevice {
	if (name === "Touch") return "touch";
	if (name.sub(1, 5) === "Mouse") return "mouse";
	return name.sub(1, 7) === "Gamepad" ? "gamepad" : "keyboard";
}

export function isGamepadKey({ Name: name }: Enum.KeyCode): boolean {
	return name.sub(1, 6) === "Button" || name.sub(1, 4) === "DPad";
}

/** What the player used last. */
export function lastDevice(): InputDevice {
	return deviceOf(UserInputService.GetLastInputType());
}
