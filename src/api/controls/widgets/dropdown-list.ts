import { AnyEntity, component } from "@rbxts/matter";
import { DropdownData } from "../../../components/controls";
import { FocusScope } from "../../../components/focus";
import { Beside } from "../../../components/placement";
import { Interactive } from "../../../components/pointer";
import { List } from "../../../components/views";
import { themed } from "../../../core/theme";
import { Tree } from "../../../core/tree";
import { WidgetContext } from "../../../systems/widgets/custom/widget";
import { BORDER, inset, rounded, TEXT_LOOK, TOUCH_SIZE } from "./look";
import { raised } from "./overlay";

/** On an option's row, and without an option, on the backdrop. */
export const ClosesList = component<{ readonly dropdown: AnyEntity; readonly option?: string }>("ClosesList");

/** The half row shows that a longer list scrolls. */
const MOST_ROWS = 6.5;
const MARGIN = 4;
const CLOSE_KEYS = [Enum.KeyCode.ButtonB, Enum.KeyCode.Backspace];

/** The script and the line of a function, which all its closures share. */
export function sourceOf(render: Callback): string {
	return [...debug.info(render, "sl")].join(":");
}

function defaultRow(option: string, isChosen: boolean): Tree {
	return {
		className: "TextButton",
		name: option,
		properties: {
			...TEXT_LOOK,
			BackgroundColor3: themed(isChosen ? "accent" : "raised"),
			Text: option,
			TextColor3: themed(isChosen ? "onAccent" : "text"),
			TextTruncate: Enum.TextTruncate.AtEnd,
			TextXAlignment: Enum.TextXAlignment.Left,
		},
		children: [rounded(6), inset(10, 0)],
	};
}

function optionRow(dropdown: AnyEntity, look: Tree, option: string, isChosen: boolean): Tree {
	const components = (look.components ?? []) as object[];
	if (components.isEmpty() && next(components)[0] !== undefined)
		error("a row's components are given by name; give them as a list.", 0);
	return raised({
		...look,
		tags: [...(look.tags ?? []), ...(isChosen ? ["Option", "Chosen"] : ["Option"])],
		// A FocusScope starts on the lowest SelectionOrder.
		properties: { ...look.properties, SelectionOrder: isChosen ? -1 : 0 },
		components: [...components, Interactive({}), ClosesList({ dropdown, option })],
	} as Tree);
}

/** The open list, over a backdrop that takes the presses outside it. */
export function dropdownList(data: DropdownData, { entity, instance }: WidgetContext): Tree[] {
	const { options, value, render = defaultRow, rowHeight = TOUCH_SIZE } = data;
	// A List draws a row again when its item changes. So the item says which function draws it.
	const source = sourceOf(render);
	const backdrop: Tree = {
		className: "TextButton",
		name: "Backdrop",
		properties: {
			BackgroundTransparency: 1,
			InputSink: Enum.InputSink.All,
			Selectable: false,
			Size: UDim2.fromScale(1, 1),
			Text: "",
			ZIndex: 0,
		},
		components: [Interactive({ keys: CLOSE_KEYS }), ClosesList({ dropdown: entity })],
	};
	const list: Tree = {
		className: "ScrollingFrame",
		name: "Options",
		properties: {
			BackgroundColor3: themed("raised"),
			BorderSizePixel: 0,
			ScrollBarImageColor3: themed("mutedText"),
			ScrollBarThickness: 4,
			Selectable: false,
		},
		components: [
			Beside({
				target: instance,
				size: new Vector2(0, math.min(options.size(), MOST_ROWS) * rowHeight + 2 * MARGIN),
			}),
			List({
				items: options.map((option) => ({ option, isChosen: option === value, source })),
				keyOf: ({ option }) => option,
				render: ({ option, isChosen }) => optionRow(entity, render(option, isChosen), option, isChosen),
				cellSize: new Vector2(0, rowHeight),
				startAt: value,
				spring: false,
			}),
			Interactive({ guarded: true }),
			FocusScope({}),
		],
		children: [rounded(10), inset(MARGIN, MARGIN), BORDER],
	};
	return [backdrop, list];
}
