import { PropertyValues } from "../../components/element";
import { themed } from "../../core/theme";
import { Tree, TreeProperties } from "../../core/tree";
import {
	BLOCK,
	CENTRED,
	column,
	corner,
	FILL,
	flex,
	group,
	inOrder,
	label,
	outline,
	padding,
	ROUND,
	row,
	shape,
	SURFACE,
} from "../../systems/widgets/shared/skin-pieces";
import { TEXT_LOOK, TOUCH_SIZE } from "./widgets/look";

/** The default look of a control. */
export interface ControlSkin {
	readonly tree: Tree;
	readonly whileDisabled: PropertyValues;
}

const WIDTH = 300;
const [SWITCH_WIDTH, SWITCH_HEIGHT, KNOB_MARGIN] = [52, 30, 3];
const MUTED = themed("mutedText");
const CARD = { ...SURFACE, AutomaticSize: Enum.AutomaticSize.Y, Size: UDim2.fromOffset(WIDTH, TOUCH_SIZE) };
const CENTRED_ROW = row(10, {
	HorizontalAlignment: Enum.HorizontalAlignment.Left,
	VerticalAlignment: Enum.VerticalAlignment.Center,
});

/** In a row, it takes the width that the others leave. */
function caption(name: string, text: string | undefined, properties: TreeProperties<TextLabel> = {}): Tree {
	const look = {
		RichText: false,
		Size: new UDim2(),
		Text: text ?? "",
		TextSize: 18,
		TextXAlignment: Enum.TextXAlignment.Left,
		Visible: text !== undefined,
	};
	return label(name, { ...look, ...properties }, [flex(Enum.UIFlexMode.Fill)]);
}

function valueCaption(title: string | undefined): Tree {
	return caption("Value", "", {
		FontFace: themed("boldFont"),
		TextXAlignment: title === undefined ? Enum.TextXAlignment.Left : Enum.TextXAlignment.Right,
	});
}

/** A card that is one button, with its parts side by side. */
function buttonCard(name: string, parts: Tree[]): Tree {
	const content = group("Content", { ...BLOCK, Size: new UDim2(1, 0, 0, TOUCH_SIZE - 8) }, [
		CENTRED_ROW,
		...inOrder(...parts),
	]);
	return {
		className: "TextButton",
		name,
		properties: { ...CARD, AutoButtonColor: false, Text: "" },
		children: [corner(12), padding(14, 7), content],
	};
}

function card(name: string, parts: Tree[], margin = padding(14, 10)): Tree {
	return {
		className: "Frame",
		name,
		properties: CARD,
		children: [corner(12), margin, column(6), ...inOrder(...parts)],
	};
}

export function toggleSkin(title?: string): ControlSkin {
	const knobSize = SWITCH_HEIGHT - 2 * KNOB_MARGIN;
	const knob = shape("Knob", themed("surface"), { Size: UDim2.fromOffset(knobSize, knobSize), ZIndex: 2 }, [
		corner(ROUND),
	]);
	const switchPart = shape("Switch", themed("outline"), { Size: UDim2.fromOffset(SWITCH_WIDTH, SWITCH_HEIGHT) }, [
		corner(ROUND),
		shape("Mark", themed("accent"), FILL, [corner(ROUND)]),
		group("Slot", { ...FILL, ZIndex: 2 }, [padding(KNOB_MARGIN, KNOB_MARGIN), knob]),
	]);
	return {
		tree: buttonCard("Toggle", [caption("Title", title ?? ""), switchPart]),
		whileDisabled: { "Content/Title/TextColor3": MUTED, "Content/Switch/Mark/BackgroundColor3": MUTED },
	};
}

export function tabsSkin(): ControlSkin {
	return { tree: card("Tabs", [], padding(8, 8)), whileDisabled: {} };
}

/** Two bars, since not every font has an arrow. */
function chevron(): Tree {
	const bar = (name: string, side: number) =>
		shape(name, MUTED, {
			...CENTRED,
			Position: new UDim2(0.5, 3 * side, 0.5, 0),
			Rotation: -45 * side,
			Size: UDim2.fromOffset(10, 2),
		});
	return group("Arrow", { Size: UDim2.fromOffset(16, 16) }, [bar("Left", -1), bar("Right", 1)]);
}

export function dropdownSkin(title?: string): ControlSkin {
	return {
		tree: buttonCard("Dropdown", [caption("Title", title), valueCaption(title), chevron()]),
		whileDisabled: { "Content/Title/TextColor3": MUTED, "Content/Value/TextColor3": MUTED },
	};
}

export function textFieldSkin(title?: string): ControlSkin {
	const box: Tree = {
		className: "TextBox",
		name: "Box",
		properties: {
			...TEXT_LOOK,
			AutomaticSize: Enum.AutomaticSize.Y,
			BackgroundColor3: themed("raised"),
			PlaceholderColor3: MUTED,
			Size: new UDim2(1, 0, 0, TOUCH_SIZE),
			Text: "",
			TextWrapped: true,
			TextXAlignment: Enum.TextXAlignment.Left,
		},
		children: [corner(8), padding(10, 4), outline()],
	};
	const heading = label("Title", {
		RichText: false,
		Text: title ?? "",
		TextSize: 18,
		TextXAlignment: Enum.TextXAlignment.Left,
		Visible: title !== undefined,
	});
	return {
		tree: card("TextField", [heading, box]),
		whileDisabled: { "Title/TextColor3": MUTED, "Box/TextColor3": MUTED },
	};
}

export function progressBarSkin(title?: string): ControlSkin {
	const header = group("Header", BLOCK, [CENTRED_ROW, ...inOrder(caption("Title", title), valueCaption(title))]);
	const rail = shape("Rail", themed("outline"), { Size: new UDim2(1, 0, 0, 10) }, [
		corner(ROUND),
		shape("Fill", themed("accent"), FILL, [corner(ROUND)]),
	]);
	return {
		tree: card("ProgressBar", [header, rail]),
		whileDisabled: {
			"Header/Title/TextColor3": MUTED,
			"Header/Value/TextColor3": MUTED,
			"Rail/Fill/BackgroundColor3": MUTED,
		},
	};
}
