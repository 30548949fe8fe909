import Plasma from "@rbxts/plasma";
import { useDrag } from "./drag";
import { bar, gui, padding, PALETTE, ROW_HEIGHT, useGui } from "./gui";
import { useSignal } from "./hooks";

export interface ButtonOptions {
	/** By default, that of its text. */
	readonly width?: number;
	/** Draws the button as switched on. */
	readonly active?: boolean;
	readonly disabled?: boolean;
	/** Its text is grey, but it still takes clicks. */
	readonly muted?: boolean;
	/** The name of the Instance, for a button whose text is a symbol or changes. */
	readonly name?: string;
	/** A line of a list, with no background and its text at the left. */
	readonly flat?: boolean;
}

export const button = Plasma.widget((text: string, onClick: () => void, options: ButtonOptions = {}) => {
	const { width, active, disabled, muted, flat } = options;
	const instance = useGui("TextButton", {
		Name: options.name ?? "Button",
		Text: text,
		TextColor3: active ? PALETTE.onActive : disabled || muted ? PALETTE.muted : PALETTE.text,
		TextXAlignment: flat ? Enum.TextXAlignment.Left : Enum.TextXAlignment.Center,
		TextTruncate: flat ? Enum.TextTruncate.AtEnd : Enum.TextTruncate.None,
		BackgroundColor3: active ? PALETTE.active : PALETTE.control,
		BackgroundTransparency: active ? 0 : flat ? 1 : disabled ? 0.6 : 0,
		AutoButtonColor: !disabled,
		Size: UDim2.fromOffset(width ?? 0, ROW_HEIGHT),
		AutomaticSize: width === undefined ? Enum.AutomaticSize.X : Enum.AutomaticSize.None,
	});
	useSignal(instance.Activated, () => disabled || onClick());
	gui("UICorner", { CornerRadius: new UDim(0, 4) });
	if (width === undefined || flat) padding(flat ? 4 : 7, 0);
});

/** A slider that shows a value from 0 to 1, and calls `onDrag` with a new one while it is pressed. */
export const scrubber = Plasma.widget((name: string, share: number, width: number, onDrag: (share: number) => void) => {
	const surface = useGui("TextButton", { Name: name, Size: UDim2.fromOffset(width, ROW_HEIGHT) });
	const follow = (point: Vector2) => onDrag(math.clamp(point.X / width, 0, 1));
	useDrag(surface, { press: follow, move: follow });

	const filled = math.round(math.clamp(share, 0, 1) * width);
	bar("Rail", PALETTE.control, UDim2.fromOffset(0, 9), UDim2.fromOffset(width, 4));
	bar("Fill", PALETTE.selected, UDim2.fromOffset(0, 9), UDim2.fromOffset(filled, 4));
	bar("Knob", PALETTE.text, UDim2.fromOffset(math.clamp(filled - 2, 0, width - 4), 4), UDim2.fromOffset(4, 14));
});
