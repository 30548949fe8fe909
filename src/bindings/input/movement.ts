import { ContextActionService, HttpService } from "@rbxts/services";
import { callOutsideCaller } from "../watchdog";
import { selectedObject } from "./targets";

const { W, A, S, D, Space, Up, Down, Left, Right, ButtonA, Thumbstick1 } = Enum.KeyCode;

/** While something is selected, these are the selection's. */
const NAVIGATION_KEYS = [Up, Down, Left, Right, ButtonA, Thumbstick1] as Enum.KeyCode[];
const MOVEMENT_KEYS = [W, A, S, D, Space, ...NAVIGATION_KEYS];
/** Above the character's controls, and below `bindKeys`. */
const PRIORITY = Enum.ContextActionPriority.High.Value - 1;
const STICK_DEAD_ZONE = 0.2;

/** Letting go always gets through, or a character that was walking would never stop. */
function isPush(state: Enum.UserInputState, input: InputObject): boolean {
	if (input.KeyCode !== Thumbstick1) return state === Enum.UserInputState.Begin;
	return state !== Enum.UserInputState.End && input.Position.Magnitude > STICK_DEAD_ZONE;
}

function sinkPush(_name: string, state: Enum.UserInputState, input: InputObject): Enum.ContextActionResult {
	const navigates = NAVIGATION_KEYS.includes(input.KeyCode) && selectedObject() !== undefined;
	return isPush(state, input) && !navigates ? Enum.ContextActionResult.Sink : Enum.ContextActionResult.Pass;
}

/** Keeps the keys and the stick that walk and jump from the character. Returns the function that gives them back. */
export function blockMovement(): () => void {
	const name = `MatterUi ${HttpService.GenerateGUID(false)}`;
	callOutsideCaller(() =>
		ContextActionService.BindActionAtPriority(name, sinkPush, false, PRIORITY, ...MOVEMENT_KEYS),
	);
	return () => ContextActionService.UnbindAction(name);
}
