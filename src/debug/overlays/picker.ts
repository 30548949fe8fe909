import Plasma from "@rbxts/plasma";
import { findPlayerGui } from "../../bindings/client";
import { Session } from "../session";
import { useGui } from "../widgets/gui";
import { useSignal } from "../widgets/hooks";
import { isDebuggerScreen } from "../widgets/screen";

/** Whether an object draws anything, unlike a transparent frame that only holds others. */
function isDrawn(object: GuiObject): boolean {
	if (object.BackgroundTransparency < 1) return true;
	if (object.IsA("ImageLabel") || object.IsA("ImageButton")) return object.Image !== "";
	return (object.IsA("TextLabel") || object.IsA("TextButton") || object.IsA("TextBox")) && object.Text !== "";
}

function objectAt({ X, Y }: Vector3): GuiObject | undefined {
	const objects = findPlayerGui()!
		.GetGuiObjectsAtPosition(X, Y)
		.filter((object) => !isDebuggerScreen(object.FindFirstAncestorWhichIsA("LayerCollector") ?? object));
	return objects.find(isDrawn) ?? objects[0];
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
