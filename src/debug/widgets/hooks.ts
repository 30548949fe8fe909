import Plasma from "@rbxts/plasma";
import { onEvent } from "../../bindings/events";
import { isKeyDown, rawInput } from "../../bindings/input/raw";

/** Connects a signal for as long as the calling widget is drawn. It runs the handler of the latest frame. */
export function useSignal<A extends unknown[]>(
	signal: RBXScriptSignal<(...args: A) => void>,
	handler: (...args: A) => void,
): void {
	const [latest] = Plasma.useState({ handler });
	latest.handler = handler;
	Plasma.useEffect(() => {
		const connection = onEvent(signal, ((...args: A) => latest.handler(...args)) as never);
		return () => connection.Disconnect();
	});
}

/** A costly answer, worked out again after some seconds, or as soon as `dependency` changes. */
export function useRecent<T extends defined>(seconds: number, compute: () => T, dependency?: unknown): T {
	const [recent] = Plasma.useState<{ value?: T; at: number; dependency?: unknown }>({ at: -math.huge });
	if (os.clock() - recent.at >= seconds || recent.dependency !== dependency) {
		recent.value = compute();
		recent.at = os.clock();
		recent.dependency = dependency;
	}
	return recent.value!;
}

export function isAnyKeyDown(...keys: Enum.KeyCode[]): boolean {
	return keys.some((key) => isKeyDown(key));
}

export interface DragHandlers {
	readonly press: (point: Vector2) => void;
	readonly move: (point: Vector2) => void;
	readonly release?: () => void;
}

/** Follows a press of the mouse or a finger wherever it goes. Points are from the surface's corner. */
export function useDrag(surface: GuiObject, handlers: DragHandlers): void {
	const [drag] = Plasma.useState<{ input?: InputObject }>({});
	const pointOf = ({ Position }: InputObject) => new Vector2(Position.X, Position.Y).sub(surface.AbsolutePosition);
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
		handlers.press(pointOf(input));
	});
	useSignal(rawInput().InputChanged, (input) => {
		const isMouseMove = isMouseHeld() && input.UserInputType === Enum.UserInputType.MouseMovement;
		if (isMouseMove || input === drag.input) handlers.move(pointOf(input));
	});
	useSignal(rawInput().InputEnded, (input) => {
		const isMouseUp = isMouseHeld() && input.UserInputType === Enum.UserInputType.MouseButton1;
		if (isMouseUp || input === drag.input) release();
	});
	useSignal(rawInput().WindowFocusReleased, release);
	Plasma.useEffect(() => release);
}
