import { themed } from "../../../../core/theme";
import { Tree, TreeProperties } from "../../../../core/tree";
import {
	BLOCK,
	column,
	fewLines,
	flex,
	group,
	label,
	maxWidth,
	padding,
	row,
	screenGui,
	scroller,
	SURFACE,
	TOUCH_SIZE,
} from "../../shared/skin-pieces";

// The slots that every built-in dialogue skin has, each with what the skins share.

/** Pixels between a panel and the edge of the screen. */
export const MARGIN = 14;
export const LEFT = { TextXAlignment: Enum.TextXAlignment.Left };

/** The reply is kept out of the screen, so that it is not built before it is needed. */
export interface BuiltInSkin {
	readonly screen: Tree;
	readonly reply: Tree;
}

export function dialogueScreen(width: number, margin: number, children: Tree[]): Tree {
	const properties = {
		...BLOCK,
		AnchorPoint: new Vector2(0.5, 1),
		Position: new UDim2(0.5, 0, 1, -MARGIN),
		Size: new UDim2(1, -2 * margin, 0, 0),
	};
	return screenGui("Dialogue", Enum.ScreenInsets.CoreUISafeInsets, [
		group("Panel", properties, [maxWidth(width), column(8), ...children]),
	]);
}

export function box(children: Tree[]): Tree {
	const properties = {
		...BLOCK,
		...SURFACE,
		AutoButtonColor: false,
		LayoutOrder: 1,
		// Frees the mouse in first person.
		Modal: true,
		ScaleType: Enum.ScaleType.Crop,
		Selectable: false,
	};
	return { className: "ImageButton", name: "Box", properties, children };
}

export function speaker(properties: TreeProperties<TextLabel>, width?: number): Tree {
	return label("Speaker", { FontFace: themed("boldFont"), TextColor3: themed("accent"), ...properties }, [
		fewLines(width),
	]);
}

export function page(properties: TreeProperties<TextLabel>): Tree {
	const text = label("Text", { TextSize: 22, TextYAlignment: Enum.TextYAlignment.Top, ...properties });
	return scroller("Page", { LayoutOrder: 2 }, [padding(0, 0, { PaddingRight: new UDim(0, 6) }), text]);
}

/** What stands beside a portrait, in the room that is left. */
export function beside(children: Tree[]): Tree {
	return group("Words", { ...BLOCK, LayoutOrder: 2 }, [flex(Enum.UIFlexMode.Shrink), column(4), ...children]);
}

/** Replies stand side by side where there is room. */
export function replies(gap: number, children: Tree[]): Tree {
	const layout = row(gap, { Wraps: true, HorizontalFlex: Enum.UIFlexAlignment.Fill });
	return scroller("Replies", {}, [layout, ...children]);
}

export function reply(children: Tree[]): Tree {
	const properties = {
		...SURFACE,
		AutomaticSize: Enum.AutomaticSize.Y,
		Size: UDim2.fromOffset(280, TOUCH_SIZE),
		Text: "",
	};
	const layout = row(10, { VerticalAlignment: Enum.VerticalAlignment.Center });
	return {
		className: "TextButton",
		name: "Reply",
		properties,
		children: [layout, ...children],
	};
}

export function replyLabel(properties: TreeProperties<TextLabel>): Tree {
	return label("Label", { LayoutOrder: 2, ...properties }, [flex(Enum.UIFlexMode.Shrink)]);
}

export function replyKey(properties: TreeProperties<TextLabel>, children: Tree[] = []): Tree {
	const defaults = {
		AutomaticSize: Enum.AutomaticSize.XY,
		BorderSizePixel: 0,
		FontFace: themed("boldFont"),
		Size: UDim2.fromOffset(24, 24),
		TextSize: 16,
		TextWrapped: false,
	};
	return label("Key", { ...defaults, ...properties }, children);
}
