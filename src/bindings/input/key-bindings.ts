import { ContextActionService, HttpService } from "@rbxts/services";
import { callOutsideCaller } from "../watchdog";
import { ARROW_KEYS, CONFIRM_KEYS } from "./devices";
import { selectedObject } from "./targets";

const { W, A, S, D, Space, Up, Down, Left, Right, ButtonA, Thumbstick1 } = Enum.KeyCode;

/** While something is selected, these are the selection's. */
const NAVIGATION_KEYS = [Up, Down, Left, Right, ButtonA, Thumbstick1] as Enum.KeyCode[];
const MOVEMENT_KEYS = [W, A, S, D, Space, ...NAVIGATION_KEYS];
/** Above the character's controls. */
const PRIORITY = Enum.ContextActionPriority.High.Value;
const STICK_DEAD_ZONE = 0.2;

/** Letting go always gets through, or a character that was walking would never stop. */
function isPush(state: Enum.UserInputState, input: InputObject): boolean {
	if (input.KeyCode !== Thumbstick1) return state === Enum.UserInputState.Begin;
	return state !== Enum.UserInputState.End && input.Position.Magnitude > STICK_DEAD_ZONE;
}

/** Binds an action that sinks each input for which `takes` is true. Returns the function that unbinds it. */
function bindAction(
	keys: ReadonlyArray<Enum.KeyCode>,
	priority: number,
	takes: (state: Enum.UserInputState, input: InputObject) => boolean,
): () => void {
	const name = `MatterUi ${HttpService.GenerateGUID(false)}`;
	const handler = (_name: string, state: Enum.UserInputState, input: InputObject) =>
		takes(state, input) ? Enum.ContextActionResult.Sink : Enum.ContextActionResult.Pass;
	callOutsideCaller(() => ContextActionService.BindActionAtPriority(name, handler, false, priority, ...keys));
	return () => ContextActionService.UnbindAction(name);
}

/**
 * Offers each press of some keys to `takes`, ahead of the character's controls and of earlier bindings. A press that
 * it takes goes no further. Returns the function that unbinds them.
 */
export function bindKeys(keys: ReadonlyArray<Enum.KeyCode>, takes: (key: Enum.KeyCode) => boolean): () => void {
	return bindAction(keys, PRIORITY, (state, { KeyCode: key }) => {
		const isForSelection = (CONFIRM_KEYS.has(key) || ARROW_KEYS.includes(key)) && selectedObject() !== undefined;
		return state === Enum.UserInputState.Begin && !isForSelection && takes(key);
	});
}

/**
 * Keeps the keys and the stick that walk and jump from the character, once `bindKeys` has passed them on. Returns the
 * function that gives them back.
 */
export function blockMovement(): () => void {
	return bindAction(MOVEMENT_KEYS, PRIORITY - 1, (state, input) => {
		const navigates = NAVIGATION_KEYS.includes(input.KeyCode) && selectedObject() !== undefined;
		return isPush(state, input) && !navigates;
	});
}
