import { Trove } from "@rbxts/trove";
import { ENTER_KEYS } from "../../../bindings/input/devices";
import { blockMovement } from "../../../bindings/input/key-bindings";
import { PopupKind } from "../../../components/popups";
import { Keys } from "../../input/keys";
import { Pointers } from "../../input/pointers";
import { Selection } from "../../input/selection";
import { Runtime } from "../../runtime/runtime";
import { ModalScreen } from "../shared/modal-screens";

/**
 * The kinds that Enter answers. The others spend currency or need input first, so there it only starts the selection.
 */
const ANSWERED_BY_ENTER = new ReadonlySet<PopupKind>(["alert", "confirm", "chest"]);

/** What keys can do to a popup. */
export interface PopupKeyActions {
	readonly confirm: () => void;
	readonly goBack: () => void;
}

/** Gives a popup its keys, and keeps the movement keys from the character. Returns the function that undoes both. */
export function bindPopupKeys(
	runtime: Runtime,
	screen: ModalScreen,
	card: GuiObject,
	kind: PopupKind,
	actions: PopupKeyActions,
): () => void {
	const [keys, trove] = [runtime.use(Keys), new Trove()];
	const startSelection = () => runtime.use(Selection).set(screen.focusScope.findFocus?.());
	// A Backspace that was meant for a prompt's field must not throw its text away.
	const backKeys = kind === "prompt" ? [Enum.KeyCode.ButtonB] : [Enum.KeyCode.ButtonB, Enum.KeyCode.Backspace];

	trove.add(runtime.use(Pointers).watchControl(card));
	trove.add(keys.listen(card, backKeys, actions.goBack));
	trove.add(keys.listen(card, ENTER_KEYS, ANSWERED_BY_ENTER.has(kind) ? actions.confirm : startSelection));
	trove.add(blockMovement());
	return () => trove.clean();
}
