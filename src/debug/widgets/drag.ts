import Plasma from "@rbxts/plasma";
import { rawInput } from "../../bindings/input/raw";
import { useSignal } from "./hooks";

/** The events that report the pointer wherever it goes during a drag. */
export interface PointerSource {
	readonly InputChanged: RBXScriptSignal<(input: InputObject) => void>;
	readonly InputEnded: RBXScriptSignal<(input: InputObject) => void>;
	readonly WindowFocusReleased: RBXScriptSignal;
}

let pointerSource: PointerSource | undefined;

/** UserInputService is the default. It is silent in a Studio widget, so the plugin sets another source. */
export function setPointerSource(source: PointerSource): void {
	pointerSource = source;
}

export interface DragHandlers {
	readonly press: (point: Vector2, input: InputObject) => void;
	readonly move: (point: Vector2) => void;
	readonly release?: () => void;
}

/**
 * Follows a press of the mouse or a finger wherever it goes. Points are from where the surface's corner was at the
 * press, since the press may change the layout.
 */
export function useDrag(surface: GuiObject, handlers: DragHandlers): void {
	const source = pointerSource ?? (rawInput() as unknown as PointerSource);
	const [drag] = Plasma.useState<{ input?: InputObject; corner: Vector2 }>({ corner: Vector2.zero });
	const pointOf = ({ Position }: InputObject) => new Vector2(Position.X, Position.Y).sub(drag.corner);
	const isMouseHeld = () => drag.input?.UserInputType === Enum.UserInputType.MouseButton1;
	const release = () => {
		if (!drag.input) return;
		drag.input = undefined;
		handlers.release?.();
	};

	useSignal(surface.InputBegan, (input) => {
		const isPointer = input.UserInputType.Name === "MouseButton1" || input.UserInputType.Name === "Touch";
		// A finger that slides in from elsewhere begins here too.
		if (!isPointer || input.UserInputState !== Enum.UserInputState.Begin) return;
		release();
		drag.input = input;
		drag.corner = surface.AbsolutePosition;
		handlers.press(pointOf(input), input);
	});
	useSignal(source.InputChanged, (input) => {
		const isMouseMove = isMouseHeld() && input.UserInputType === Enum.UserInputType.MouseMovement;
		if (isMouseMove || input === drag.input) handlers.move(pointOf(input));
	});
	useSignal(source.InputEnded, (input) => {
		const isMouseUp = isMouseHeld() && input.UserInputType === Enum.UserInputType.MouseButton1;
		if (isMouseUp || input === drag.input) release();
	});
	useSignal(source.WindowFocusReleased, release);
	Plasma.useEffect(() => release);
	// A button that is let go outside a Studio widget fires no event in it.
	if (drag.input?.UserInputState === Enum.UserInputState.End) release();
}
