import Plasma from "@rbxts/plasma";
import { messageOf } from "../../core/validate";
import { gui, padding, PALETTE, paragraph, ROW_HEIGHT, useGui } from "./gui";
import { useSignal } from "./hooks";

/** Runs the actions of some controls, and shows the error of the latest one beside them. */
export class Refusal {
	/** The field whose text caused the error, if any. */
	source?: object;
	private message?: string;

	attempt(action: () => void, source?: object): void {
		const [accepted, problem] = pcall(action);
		if (accepted) this.show(undefined);
		else this.show(messageOf(problem), source);
	}

	/** Shows an error in place of the last, or without one clears that. */
	show(message: string | undefined, source?: object): void {
		this.message = message;
		this.source = source;
	}

	/** Clears the error, if this field caused it. */
	withdraw(source: object): void {
		if (this.source === source) this.show(undefined);
	}

	draw(): void {
		if (this.message !== undefined) paragraph(this.message, PALETTE.bad);
	}
}

export interface FieldOptions {
	readonly width: number;
	readonly refusal: Refusal;
	/** Shown while it is empty. */
	readonly hint?: string;
}

function useTextBox(name: string, size: UDim2, properties: Partial<WritableInstanceProperties<TextBox>>): TextBox {
	const box = useGui("TextBox", {
		Name: name,
		Size: size,
		BackgroundColor3: PALETTE.field,
		BackgroundTransparency: 0,
		ClearTextOnFocus: false,
		ClipsDescendants: true,
		PlaceholderColor3: PALETTE.muted,
		TextColor3: PALETTE.text,
		TextXAlignment: Enum.TextXAlignment.Left,
		...properties,
	});
	gui("UICorner", { CornerRadius: new UDim(0, 4) });
	padding(5, 2);
	return box;
}

/** Shows a value, and hands over what is typed on leaving it. If `commit` throws, the text stays, marked as bad. */
export const field = Plasma.widget(
	(name: string, value: string, commit: (text: string) => void, { width, refusal, hint }: FieldOptions) => {
		const box = useTextBox(name, UDim2.fromOffset(width, ROW_HEIGHT), { PlaceholderText: hint ?? "" });
		// These are held while the field has the focus, so that the text goes to what was selected when typing began.
		const [target] = Plasma.useState({ value, commit });
		useSignal(box.FocusLost, (_, cause?: InputObject) => {
			const isUnchanged = box.Text === target.value || cause?.KeyCode === Enum.KeyCode.Escape;
			if (isUnchanged) refusal.withdraw(box);
			else refusal.attempt(() => target.commit(box.Text), box);
		});
		Plasma.useEffect(() => () => refusal.withdraw(box), value);

		const isRefused = refusal.source === box;
		if (isRefused) gui("UIStroke", { Color: PALETTE.bad, ApplyStrokeMode: Enum.ApplyStrokeMode.Border });
		if (box.IsFocused()) return;
		[target.value, target.commit] = [value, commit];
		if (!isRefused) box.Text = value;
	},
);

/** A one-line box that returns its text in each frame. */
export const searchBox = Plasma.widget((name: string, hint: string, width: number) => {
	return useTextBox(name, UDim2.fromOffset(width, ROW_HEIGHT), { PlaceholderText: hint }).Text;
});

/** A one-line box that takes the focus as it appears, and calls `submit` on Enter. Returns its text in each frame. */
export const entryBox = Plasma.widget(
	(name: string, initial: string, hint: string, width: number, submit: (text: string) => void) => {
		const [text] = Plasma.useState(initial);
		const box = useTextBox(name, UDim2.fromOffset(width, ROW_HEIGHT), { PlaceholderText: hint, Text: text });
		Plasma.useEffect(() => box.CaptureFocus());
		useSignal(box.FocusLost, (isEnter) => isEnter && submit(box.Text));
		return box.Text;
	},
);

export interface TextAreaOptions {
	/** Shown while it is empty. */
	readonly hint?: string;
	/** It is written to the box whenever it changes. */
	readonly text?: string;
	readonly readOnly?: boolean;
	readonly height?: number;
}

/** A scrolling box of many lines, which returns its text in each frame. */
export const textArea = Plasma.widget((name: string, { hint = "", text, readOnly, height = 120 }: TextAreaOptions) => {
	const properties = { Size: new UDim2(1, 0, 0, height), CanvasSize: new UDim2(), ScrollBarThickness: 6 };
	useGui("ScrollingFrame", { ...properties, AutomaticCanvasSize: Enum.AutomaticSize.Y });
	let box!: TextBox;
	Plasma.scope(() => {
		box = useTextBox(name, new UDim2(1, -8, 0, height), {
			AutomaticSize: Enum.AutomaticSize.Y,
			Font: Enum.Font.Code,
			MultiLine: true,
			PlaceholderText: hint,
			Text: text,
			TextEditable: !readOnly,
			TextWrapped: true,
			TextYAlignment: Enum.TextYAlignment.Top,
		});
	});
	// One click selects it all, ready to be copied.
	useSignal(box.Focused, () => {
		if (readOnly) [box.CursorPosition, box.SelectionStart] = [box.Text.size() + 1, 1];
	});
	return box.Text;
});
