/**
 * Where a GuiObject's centre is seen, also in a BillboardGui or a SurfaceGui, or a point in AbsolutePosition's
 * coordinates.
 */
type HeadlessTarget = GuiObject | Vector2;

/** The player's input. It arrives at the start of the next frame, and only `glide` yields. */
interface Headless {
	readonly moveMouse: (target: HeadlessTarget) => void;
	/** Moves the mouse smoothly, over 0.4 seconds by default, and returns when it has arrived. */
	readonly glide: (target: HeadlessTarget, seconds?: number) => void;
	/** The left button by default. */
	readonly mouseDown: (button?: Enum.UserInputType) => void;
	readonly mouseUp: (button?: Enum.UserInputType) => void;
	/** Moves to the target, if there is one, and presses and releases within one frame. */
	readonly click: (target?: HeadlessTarget, button?: Enum.UserInputType) => void;
	/** Positive is forward, which scrolls up. A notch is 100 px, eased over about 0.3 seconds. */
	readonly wheel: (notches: number) => void;

	/** Fingers are told apart by number, 1 by default. */
	readonly touchStart: (target: HeadlessTarget, finger?: number) => void;
	readonly touchMove: (target: HeadlessTarget, finger?: number) => void;
	readonly touchEnd: (finger?: number) => void;
	readonly tap: (target: HeadlessTarget, finger?: number) => void;

	/** A key or a gamepad button. */
	readonly keyDown: (key: Enum.KeyCode) => void;
	readonly keyUp: (key: Enum.KeyCode) => void;
	readonly pressKey: (key: Enum.KeyCode) => void;
	/** The left stick by default. Up is positive. */
	readonly moveStick: (position: Vector2, stick?: Enum.KeyCode) => void;
	/** ButtonL2 or ButtonR2, from 0 to 1. `keyDown` pulls one all the way. */
	readonly pullTrigger: (trigger: Enum.KeyCode, pull: number) => void;
	/** Types at the caret of the focused TextBox, a character at a time. */
	readonly typeText: (text: string) => void;

	/** The player switches to another window, so the release of whatever is held is never heard. */
	readonly blurWindow: () => void;
	/**
	 * Puts Roblox's own GUI, such as a purchase prompt or the hotbar, over an area or over the whole screen.
	 * Mouse and touch input there reaches no GuiObject and no action, and UserInputService hears it as processed.
	 */
	readonly showCoreGui: (area?: Rect) => void;
	readonly hideCoreGui: () => void;
	/** Fires `PromptProductPurchaseFinished` on the client, as a prompt that is cancelled does. */
	readonly finishPurchase: (productId: number) => void;
	/** Roblox's menu takes all input, and calls every bound action with Cancel as it opens. */
	readonly setMenuOpen: (isOpen: boolean) => void;
	/** Forgets, at once, all that is held, queued, focused or selected, and closes Roblox's own GUI. */
	readonly resetInput: () => void;
}
