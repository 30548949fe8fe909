import { Tree, TreeProperties } from "../../../core/tree";
import { column, group, label, padding } from "./skin-pieces";

// What the skins of notifications and subtitles share.

/** Room for an outline, which the card would clip. It is half the gap between two cards as well. */
const CARD_INSET = 3;

export const LEFT = { HorizontalAlignment: Enum.HorizontalAlignment.Left };

/** A size limit, which `CardStack` finds by its name and sets. */
const LIMIT: Tree = { className: "UISizeConstraint", name: "Limit" };

/** Rich text that takes the room that it needs. It is translated before it gets here. */
export function richLabel(name: string, properties: TreeProperties<TextLabel>, children: Tree[] = []): Tree {
	const defaults = {
		AutoLocalize: false,
		AutomaticSize: Enum.AutomaticSize.XY,
		Size: new UDim2(),
		TextXAlignment: Enum.TextXAlignment.Left,
	};
	return label(name, { ...defaults, ...properties }, [LIMIT, ...children]);
}

export function repeatMark(count: number): string {
	return count > 1 ? `<b>(x${count})</b>` : "";
}

/** The area that a stack's cards may fill. */
export function stackTree(name: string, zIndex: number): Tree {
	return group(name, { ZIndex: zIndex }, [LIMIT]);
}

/** What moves and fades as one. It is as tall as its content. */
export const CARD: Tree = {
	className: "CanvasGroup",
	name: "Card",
	properties: {
		AutomaticSize: Enum.AutomaticSize.Y,
		BackgroundTransparency: 1,
		GroupTransparency: 1,
		Size: UDim2.fromScale(1, 0),
	},
	children: [padding(CARD_INSET, CARD_INSET), column(0), LIMIT],
};
