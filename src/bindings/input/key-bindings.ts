import { ContextActionService, HttpService } from "@rbxts/services";
import { callOutsideCaller } from "../watchdog";
import { ARROW_KEYS, CONFIRM_KEYS } from "./queue";
import { selectedObject } from "./targets";

/**
 * Offers each press of some keys to `takes`, ahead of the character's controls and of earlier bindings. A press that
 * it takes goes no further. Returns the function that unbinds them.
 */
export function bindKeys(keys: ReadonlyArray<Enum.KeyCode>, takes: (key: Enum.KeyCode) => boolean): () => void {
	const name = `MatterUi ${HttpService.GenerateGUID(false)}`;
	const offer = (_name: string, state: Enum.UserInputState, { KeyCode: key }: InputObject) => {
		const isForSelection = (CONFIRM_KEYS.has(key) || ARROW_KEYS.includes(key)) && selectedObject() !== undefined;
		const isTaken = state === Enum.UserInputState.Begin && !isForSelection && takes(key);
		return isTaken ? Enum.ContextActionResult.Sink : Enum.ContextActionResult.Pass;
	};
	const priority = Enum.ContextActionPriority.High.Value;
	callOutsideCaller(() => ContextActionService.BindActionAtPriority(name, offer, false, priority, ...keys));
	return () => ContextActionService.UnbindAction(name);
}
