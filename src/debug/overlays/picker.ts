import Plasma from "@rbxts/plasma";
import { hasFill, showsText } from "../../audit/scene";
import { findPlayerGui } from "../../bindings/client";
import { Session } from "../session";
import { useGui } from "../widgets/gui";
import { useSignal } from "../widgets/hooks";
import { isDebuggerScreen } from "../widgets/screen";

function objectAt({ X, Y }: Vector3): GuiObject | undefined {
	const objects = findPlayerGui()!
		.GetGuiObjectsAtPosition(X, Y)
		.filter((object) => !isDebuggerScreen(object.FindFirstAncestorWhichIsA("LayerCollector") ?? object));
	// A transparent frame that only holds others is picked last.
	return objects.find((object) => hasFill(object) || showsText(object)) ?? objects[0];
}

/** A clear button over the whole game, so that the click that picks does nothing else. Returns what is pointed at. */
export const picker = Plasma.widget((session: Session) => {
	const [pointer] = Plasma.useState<{ position?: Vector3 }>({});
	const cover = useGui("TextButton", {
		Name: "Picker",
		Position: UDim2.fromScale(-1, -1),
		Size: UDim2.fromScale(3, 3),
	});
	useSignal(cover.InputChanged, (input) => (pointer.position = input.Position));
	useSignal(cover.InputBegan, (input) => (pointer.position = input.Position));
	useSignal(cover.Activated, () => {
		session.selected = pointer.position && objectAt(pointer.position);
		session.picking = false;
	});
	return pointer.position && objectAt(pointer.position);
});
