import { GuiService, UserInputService } from "@rbxts/services";
import { Trove } from "@rbxts/trove";
import { InputDevice } from "../../components/pointer";
import { onEvent, onPropertyChanged } from "../events";
import { objectsAt, selectedObject } from "./targets";

/** The mouse, or one finger. Positions are in AbsolutePosition's coordinates. */
export interface PointerInput {
	readonly kind: "down" | "move" | "up" | "cancel";
	/** The same for all of a finger's inputs, and for all of the mouse's. */
	readonly source: defined;
	readonly device: InputDevice;
	readonly x: number;
	readonly y: number;
	/** What was there when it went down or up, which the game may have changed by the time it is read. */
	readonly hits?: ReadonlyArray<GuiObject>;
	/** Whether the engine says that some GUI or action took it. */
	readonly isProcessed?: boolean;
}

/** A key, a gamepad button or the left stick, as it bears on the selected object. */
export interface SelectionInput {
	readonly kind: "confirm" | "direction";
	readonly source: Enum.KeyCode;
	readonly device: InputDevice;
	readonly isDown: boolean;
	/** A step along one axis of the screen. */
	readonly direction?: Vector2;
	readonly selected?: GuiObject;
}

/** "blur" says that the release of whatever is held will never arrive. */
export type Input = PointerInput | SelectionInput | { readonly kind: "blur" } | { readonly kind: "select" };

const MOUSE = "mouse";
/** Limits the memory of a Ui that is not being stepped. */
const MAX_QUEUED = 512;
/** The stick is released nearer its centre than it is pressed, so that it cannot flicker between the two. */
const [STICK_ON, STICK_OFF] = [0.5, 0.35];

const [LEFT, RIGHT, UP, DOWN] = [new Vector2(-1, 0), new Vector2(1, 0), new Vector2(0, -1), new Vector2(0, 1)];
const DIRECTIONS = new ReadonlyMap<Enum.KeyCode, Vector2>([
	[Enum.KeyCode.Left, LEFT],
	[Enum.KeyCode.Right, RIGHT],
	[Enum.KeyCode.Up, UP],
	[Enum.KeyCode.Down, DOWN],
	[Enum.KeyCode.DPadLeft, LEFT],
	[Enum.KeyCode.DPadRight, RIGHT],
	[Enum.KeyCode.DPadUp, UP],
	[Enum.KeyCode.DPadDown, DOWN],
]);

export const ARROW_KEYS: ReadonlyArray<Enum.KeyCode> = [
	Enum.KeyCode.Left,
	Enum.KeyCode.Right,
	Enum.KeyCode.Up,
	Enum.KeyCode.Down,
];
export const ENTER_KEYS: ReadonlyArray<Enum.KeyCode> = [Enum.KeyCode.Return, Enum.KeyCode.KeypadEnter];

/** The keys that activate the selected object. */
export const CONFIRM_KEYS = new ReadonlySet<Enum.KeyCode>([Enum.KeyCode.ButtonA, ...ENTER_KEYS]);

function deviceOf({ Name: name }: Enum.UserInputType): InputDevice {
	if (name === "Touch") return "touch";
	if (name.sub(1, 5) === "Mouse") return "mouse";
	return name.sub(1, 7) === "Gamepad" ? "gamepad" : "keyboard";
}

export function isGamepadKey({ Name: name }: Enum.KeyCode): boolean {
	return name.sub(1, 6) === "Button" || name.sub(1, 4) === "DPad";
}

function isPointerButton({ UserInputType: inputType }: InputObject): boolean {
	return inputType === Enum.UserInputType.MouseButton1 || inputType === Enum.UserInputType.Touch;
}

/** What the player used last. */
export function lastDevice(): InputDevice {
	return deviceOf(UserInputService.GetLastInputType());
}

/** The player's input, in order, from when it is made until `disconnect`. */
export class InputQueue {
	private inputs: Input[] = [];
	private readonly trove = new Trove();
	private readonly observed = new Map<GuiObject, RBXScriptConnection>();
	/** Where the observed objects have heard a press begin: since the last `drain`, and before it. */
	private guiPresses: Vector3[] = [];
	private drainedGuiPresses: ReadonlyArray<Vector3> = [];
	private stick?: Vector2;
	/** The Enter that ends typing is heard after the focus has gone. */
	private wasTyping = false;

	constructor() {
		const connections = [
			onEvent(UserInputService.InputBegan, (input, isProcessed) => this.hearEdge(input, true, isProcessed)),
			onEvent(UserInputService.InputEnded, (input) => this.hearEdge(input, false)),
			onEvent(UserInputService.InputChanged, (input) => this.hearChange(input)),
			onEvent(UserInputService.WindowFocusReleased, () => this.push({ kind: "blur" })),
			onEvent(UserInputService.TextBoxFocusReleased, () => {
				this.wasTyping = true;
				this.push({ kind: "select" });
			}),
			onPropertyChanged(GuiService, "SelectedObject", () => this.push({ kind: "select" })),
		];
		for (const connection of connections) this.trove.add(connection);
		this.push({ kind: "select" });
		if (lastDevice() !== "mouse") return;

		const [inset] = GuiService.GetGuiInset();
		const { X: x, Y: y } = UserInputService.GetMouseLocation().sub(inset);
		this.push({ kind: "move", source: MOUSE, device: "mouse", x, y });
	}

	/** What has come since the last call, if anything. */
	drain(): ReadonlyArray<Input> | undefined {
		const { inputs } = this;
		if (inputs.isEmpty()) return undefined;
		this.inputs = [];
		[this.drainedGuiPresses, this.guiPresses] = [this.guiPresses, []];
		this.wasTyping = false;
		return inputs;
	}

	/** Starts or stops noting the presses that the engine delivers to an object itself. */
	observe(object: GuiObject, isObserved: boolean): void {
		const connection = this.observed.get(object);
		if (isObserved && !connection) {
			this.observed.set(object, onEvent(object.InputBegan, this.hearGuiInput));
		} else if (!isObserved && connection) {
			connection.Disconnect();
			this.observed.delete(object);
		}
	}

	/** Whether the engine delivered a press from the last `drain` to any observed object. */
	wasDelivered({ x, y }: PointerInput): boolean {
		return this.drainedGuiPresses.some(({ X, Y }) => math.abs(X - x) + math.abs(Y - y) < 1);
	}

	disconnect(): void {
		this.trove.clean();
		for (const [object] of this.observed) this.observe(object, false);
	}

	private readonly hearGuiInput = (input: InputObject): void => {
		if (isPointerButton(input) && this.guiPresses.push(input.Position) > MAX_QUEUED) this.guiPresses.shift();
	};

	private push(input: Input): void {
		if (this.inputs.size() >= MAX_QUEUED) this.inputs = [{ kind: "blur" }];
		this.inputs.push(input);
	}

	private pushPointer(kind: PointerInput["kind"], input: InputObject, isProcessed?: boolean): void {
		const device = deviceOf(input.UserInputType);
		const source = device === "touch" ? input : MOUSE;
		const { X: x, Y: y } = input.Position;
		const last = this.inputs[this.inputs.size() - 1] as Input | undefined;
		if (kind === "move" && last?.kind === "move" && last.source === source) this.inputs.pop();
		const hits = kind === "down" || kind === "up" ? objectsAt(x, y) : undefined;
		this.push({ kind, source, device, x, y, hits, isProcessed });
	}

	private pushKey(input: InputObject, isDown: boolean, direction?: Vector2): void {
		const device = deviceOf(input.UserInputType);
		const isTyping =
			device === "keyboard" && (this.wasTyping || UserInputService.GetFocusedTextBox() !== undefined);
		const selected = isTyping || GuiService.MenuIsOpen ? undefined : selectedObject();
		const kind = direction ? "direction" : "confirm";
		this.push({ kind, source: input.KeyCode, device, isDown, direction, selected });
	}

	private hearEdge(input: InputObject, isDown: boolean, isProcessed?: boolean): void {
		const key = input.KeyCode;
		if (isPointerButton(input)) {
			const isCancelled = input.UserInputState === Enum.UserInputState.Cancel;
			this.pushPointer(isDown ? "down" : isCancelled ? "cancel" : "up", input, isProcessed);
		} else if (CONFIRM_KEYS.has(key) || DIRECTIONS.has(key)) {
			this.pushKey(input, isDown, DIRECTIONS.get(key));
		} else if (key === Enum.KeyCode.Thumbstick1) {
			this.hearStick(input);
		}
	}

	private hearChange(input: InputObject): void {
		const device = deviceOf(input.UserInputType);
		if (device === "mouse" || device === "touch") this.pushPointer("move", input);
		else if (input.KeyCode === Enum.KeyCode.Thumbstick1) this.hearStick(input);
	}

	private hearStick(input: InputObject): void {
		const [x, y] = [input.Position.X, -input.Position.Y];
		const held = this.stick;
		if (held && held.X * x + held.Y * y >= STICK_OFF) return;
		if (held) this.pushKey(input, false, held);

		this.stick = undefined;
		if (math.max(math.abs(x), math.abs(y)) < STICK_ON) return;
		this.stick = math.abs(x) > math.abs(y) ? (x > 0 ? RIGHT : LEFT) : y > 0 ? DOWN : UP;
		this.pushKey(input, true, this.stick);
	}
}
