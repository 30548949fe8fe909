import { themed, Tree } from "@rbxts/matter-ui";
import { bar, corner, label, padding } from "../look";

// The looks of the settings panel's rows. Each puts the components that it is given on the node that is the control,
// and names its parts as that control expects.

const ROW = { BackgroundTransparency: 1, Size: new UDim2(1, -8, 0, 48) };
const AT_RIGHT = { AnchorPoint: new Vector2(1, 0.5), Position: UDim2.fromScale(1, 0.5) };
const FIELD = {
	...AT_RIGHT,
	BackgroundColor3: themed("raised"),
	FontFace: themed("font"),
	Size: new UDim2(0.6, 0, 0, 44),
	TextColor3: themed("text"),
	TextSize: 18,
	TextXAlignment: Enum.TextXAlignment.Left,
};

function title(text: string): Tree {
	return label("Title", { Size: UDim2.fromScale(1, 1), Text: text, TextSize: 18, TextXAlignment: "Left" });
}

function row(text: string, ...parts: Tree[]): Tree {
	return { className: "Frame", properties: ROW, children: [title(text), ...parts] };
}

function disc(name: string, color: "accent" | "surface"): Tree {
	const place = { AnchorPoint: new Vector2(0, 0.5), Position: UDim2.fromScale(0, 0.5), ZIndex: 2 };
	const properties = { ...place, BackgroundColor3: themed(color), Size: UDim2.fromOffset(24, 24) };
	return { className: "Frame", name, properties, children: [corner(12)] };
}

export function toggleRow(text: string, components: object[]): Tree {
	const fill = {
		BackgroundColor3: themed("accent"),
		Position: UDim2.fromOffset(-3, -3),
		Size: new UDim2(1, 6, 1, 6),
	};
	const mark: Tree = { className: "Frame", name: "Mark", properties: fill, children: [corner(15)] };
	const track: Tree = {
		className: "Frame",
		properties: { ...AT_RIGHT, BackgroundColor3: themed("outline"), Size: UDim2.fromOffset(52, 30) },
		children: [corner(15), padding(3), mark, disc("Knob", "surface")],
	};
	return { className: "TextButton", properties: { ...ROW, Text: "" }, components, children: [title(text), track] };
}

/** Half of an arrow that points down, since not every font has one. */
function arrowStroke(side: number): Tree {
	const place = { ...AT_RIGHT, Position: new UDim2(1, 3 * side - 4, 0.5, 0), Rotation: -45 * side };
	const look = { BackgroundColor3: themed("mutedText"), BorderSizePixel: 0, Size: UDim2.fromOffset(10, 2) };
	return { className: "Frame", properties: { ...place, ...look } };
}

export function dropdownRow(text: string, components: object[]): Tree {
	const children = [corner(8), padding(10), arrowStroke(-1), arrowStroke(1)];
	return row(text, { className: "TextButton", name: "Choice", properties: FIELD, components, children });
}

export function textFieldRow(text: string, components: object[]): Tree {
	const properties = { ...FIELD, ClipsDescendants: true, PlaceholderColor3: themed("mutedText") };
	return row(text, { className: "TextBox", name: "Box", properties, components, children: [corner(8), padding(10)] });
}

/** For a `Slider` in `sliderRow`. */
export const SLIDER_PARTS = { track: "Track", thumb: "Track/Thumb", fill: "Track/Bar/Fill", label: "Value" };

const TRACK: Tree = {
	className: "TextButton",
	name: "Track",
	properties: {
		BackgroundTransparency: 1,
		Position: UDim2.fromScale(0.4, 0),
		Size: new UDim2(0.6, -52, 1, 0),
		Text: "",
	},
	children: [bar("accent", { ...AT_RIGHT, Size: new UDim2(1, 0, 0, 6) }), disc("Thumb", "accent")],
};
const VALUE = label("Value", { ...AT_RIGHT, Size: new UDim2(0, 48, 1, 0), TextSize: 18, TextXAlignment: "Right" });

export function sliderRow(text: string, components: object[]): Tree {
	return { ...row(text, TRACK, VALUE), components };
}
