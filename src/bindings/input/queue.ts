import { GuiService, UserInputService } from "@rbxts/services";
import { Trove } from "@rbxts/trove";
import { InputDevice } from "../../components/pointer";
import { onEvent, onPropertyChanged } from "../events";
import { worldGuiOf } from "../world";
import { onCoreGuiClosed } from "./core-gui";
import { CONFIRM_KEYS, deviceOf, lastDevice } from "./devices";
import { isMenuOpen, objectsAt, selectedObject } from "./targets";
import { WorldHits } from "./world-hits";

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
	/** The observed objects in SurfaceGuis and BillboardGuis that it is on, if any. They are the last of `hits`. */
	readonly worldHits?: ReadonlyArray<GuiObject>;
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
	/** Whether some GUI or action took it, although nothing in PlayerGui was selected or being typed in. */
	readonly isSunk: boolean;
}

/** The right mouse button, which has a `pointer`, or a press of the right stick. */
export interface SecondaryInput {
	readonly kind: "secondary";
	readonly isDown: boolean;
	readonly pointer?: PointerInput;
	readonly selected?: GuiObject;
}

/** "blur" says that the release of whatever is held will never arrive, and "uncover" that core GUI has closed. */
export type Input =
	| PointerInput
	| SelectionInput
	| SecondaryInput
	| { readonly kind: "blur" }
	| { readonly kind: "select" }
	| { readonly kind: "uncover" };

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

function isPointerButton({ UserInputType: inputType }: InputObject): boolean {
	return inputType === Enum.UserInputType.MouseButton1 || inputType === Enum.UserInputType.Touch;
}

/** What is under a pointer now, from front to back. */
export function hitsNow({ x, y, worldHits }: PointerInput): ReadonlyArray<GuiObject> {
	return worldHits && !isMenuOpen() ? [...objectsAt(x, y), ...worldHits] : objectsAt(x, y);
}

function withHits(input: PointerInput): PointerInput {
	return { ...input, hits: hitsNow(input) };
}

/** The player's input, in order, from when it is made until `disconnect`. */
export class InputQueue {
	private inputs: Input[] = [];
	private readonly trove = new Trove();
	private readonly observed = new Map<GuiObject, RBXScriptConnection>();
	/** Where the observed objects have heard a press begin: since the last `drain`, and before it. */
	private guiPresses: Vector3[] = [];
	private drainedGuiPresses: ReadonlyArray<Vector3> = [];
	private readonly world = new WorldHits();
	private stick?: Vector2;
	/** The Enter that ends typing is heard after the focus has gone. */
	private wasTyping = false;

	constructor() {
		const connections = [
			onEvent(UserInputService.InputBegan, (input, isProcessed) => this.hearEdge(input, true, isProcessed)),
			onEvent(UserInputService.InputEnded, (input) => this.hearEdge(input, false)),
			onEvent(UserInputService.InputChanged, (input) => this.hearChange(input)),
			onEvent(UserInputService.WindowFocusReleased, () => {
				this.world.forgetFingers();
				this.push({ kind: "blur" });
			}),
			onEvent(UserInputService.TextBoxFocusReleased, () => {
				this.wasTyping = true;
				this.push({ kind: "select" });
			}),
			onPropertyChanged(GuiService, "SelectedObject", () => this.push({ kind: "select" })),
			...onCoreGuiClosed(() => this.push({ kind: "uncover" })),
		];
		for (const connection of connections) this.trove.add(connection);
		this.push({ kind: "select" });
		this.pushMouse();
	}

	/** What has come since the last call, if anything. */
	drain(): ReadonlyArray<Input> | undefined {
		this.catchUpWithWorld();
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
			this.observed.set(
				object,
				onEvent(object.InputBegan, (input) => this.hearGuiInput(object, input)),
			);
			if (object.GuiState === Enum.GuiState.Hover && worldGuiOf(object)) this.world.enter(object);
		} else if (!isObserved && connection) {
			connection.Disconnect();
			this.observed.delete(object);
			this.world.leave(object);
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

	private hearGuiInput(object: GuiObject, input: InputObject): void {
		if (worldGuiOf(object)) {
			if (input.UserInputType === Enum.UserInputType.MouseMovement) this.world.enter(object);
			else if (isPointerButton(input)) this.world.press(object);
		} else if (isPointerButton(input) || input.UserInputType === Enum.UserInputType.MouseButton2) {
			if (this.guiPresses.push(input.Position) > MAX_QUEUED) this.guiPresses.shift();
		}
	}

	/** The engine does not promise to tell an object of an input before it tells UserInputService. */
	private catchUpWithWorld(): void {
		const { inputs, world } = this;
		let index = inputs.size() - 1;
		while (index >= 0 && inputs[index].kind !== "down") index--;
		const press = inputs[index] as PointerInput | undefined;
		const worldHits = world.takePressed(press?.device === "touch" ? (press.source as InputObject) : undefined);
		if (press && worldHits) inputs[index] = withHits({ ...press, worldHits });
		if (world.hasHoverChanged) this.pushMouse();
	}

	private pushMouse(): void {
		const worldHits = this.world.underMouse();
		if (lastDevice() !== "mouse") return;
		const [inset] = GuiService.GetGuiInset();
		const { X: x, Y: y } = UserInputService.GetMouseLocation().sub(inset);
		this.push({ kind: "move", source: MOUSE, device: "mouse", x, y, worldHits });
	}

	private pointerOf(kind: PointerInput["kind"], input: InputObject, isProcessed?: boolean): PointerInput {
		const device = deviceOf(input.UserInputType);
		const finger = device === "touch" ? input : undefined;
		const { X: x, Y: y } = input.Position;
		let worldHits: PointerInput["worldHits"];
		if (kind === "down") worldHits = this.world.takePressed(finger);
		else worldHits = finger ? this.world.underFinger(finger, kind !== "move") : this.world.underMouse();
		const pointer = { kind, source: finger ?? MOUSE, device, x, y, worldHits, isProcessed };
		return kind === "down" || kind === "up" ? withHits(pointer) : pointer;
	}

	private push(input: Input): void {
		if (this.inputs.size() >= MAX_QUEUED) this.inputs = [{ kind: "blur" }];
		this.inputs.push(input);
	}

	private pushPointer(kind: PointerInput["kind"], input: InputObject, isProcessed?: boolean): void {
		const pointer = this.pointerOf(kind, input, isProcessed);
		const last = this.inputs[this.inputs.size() - 1] as Input | undefined;
		if (kind === "move" && last?.kind === "move" && last.source === pointer.source) this.inputs.pop();
		this.push(pointer);
	}

	private pushKey(input: InputObject, isDown: boolean, direction?: Vector2, isProcessed = false): void {
		const device = deviceOf(input.UserInputType);
		const isTyping =
			device === "keyboard" && (this.wasTyping || UserInputService.GetFocusedTextBox() !== undefined);
		const selected = isTyping || GuiService.MenuIsOpen ? undefined : selectedObject();
		const kind = direction ? "direction" : "confirm";
		const isSunk = isProcessed && !isTyping && !selected;
		this.push({ kind, source: input.KeyCode, device, isDown, direction, selected, isSunk });
	}

	private hearEdge(input: InputObject, isDown: boolean, isProcessed?: boolean): void {
		const key = input.KeyCode;
		if (isPointerButton(input)) {
			const isCancelled = input.UserInputState === Enum.UserInputState.Cancel;
			this.pushPointer(isDown ? "down" : isCancelled ? "cancel" : "up", input, isProcessed);
		} else if (input.UserInputType === Enum.UserInputType.MouseButton2) {
			this.push({ kind: "secondary", isDown, pointer: withHits(this.pointerOf("move", input, isProcessed)) });
		} else if (key === Enum.KeyCode.ButtonR3) {
			this.push({ kind: "secondary", isDown, selected: GuiService.MenuIsOpen ? undefined : selectedObject() });
		} else if (CONFIRM_KEYS.has(key) || DIRECTIONS.has(key)) {
			this.pushKey(input, isDown, DIRECTIONS.get(key), isProcessed);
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
