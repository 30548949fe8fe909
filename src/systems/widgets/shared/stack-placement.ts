import * as is from "../../../core/rules";

const ANCHORS = {
	topLeft: new Vector2(0, 0),
	top: new Vector2(0.5, 0),
	topRight: new Vector2(1, 0),
	left: new Vector2(0, 0.5),
	right: new Vector2(1, 0.5),
	bottomLeft: new Vector2(0, 1),
	bottom: new Vector2(0.5, 1),
	bottomRight: new Vector2(1, 1),
};

/** An edge or a corner of the screen. */
export type StackEdge = keyof typeof ANCHORS;

/** Where a stack of notifications or subtitles is, and how much it shows. */
export interface StackOptions {
	readonly edge?: StackEdge;
	/** Pixels. A narrow screen takes away from it. */
	readonly width?: number;
	/** Pixels between the stack and its edge. */
	readonly margin?: number;
	/** The share of the screen's height that it may fill. The first card always shows. */
	readonly heightShare?: number;
	readonly maxVisible?: number;
}

export type StackPlacement = Required<StackOptions>;

export const STACK_FIELDS = {
	edge: is.oneOf("topLeft", "top", "topRight", "left", "right", "bottomLeft", "bottom", "bottomRight"),
	width: is.integer(160, 4_000),
	margin: is.integer(0, 1_000),
	heightShare: is.fraction,
	maxVisible: is.integer(1, 50),
};

/** Pixels that are kept free at the screen's sides. */
const GUTTER = 8;
/** How far a card travels as it comes and goes. */
const SLIDE = 24;

/** The properties of the frame that holds the cards. */
export function areaOf({ edge, margin, heightShare }: StackPlacement) {
	const anchor = ANCHORS[edge];
	// The margin is from the top or the bottom, unless the stack is at the middle of a side.
	const side = anchor.Y === 0.5 ? margin : GUTTER;
	return {
		AnchorPoint: anchor,
		Position: new UDim2(anchor.X, side * (1 - 2 * anchor.X), anchor.Y, margin * (1 - 2 * anchor.Y)),
		Size: new UDim2(1, -side - GUTTER, heightShare, 0),
	};
}

/** A card grows away from the bottom of the screen, and otherwise downward. */
export function cardAnchorOf(edge: StackEdge): Vector2 {
	return new Vector2(0, ANCHORS[edge].Y === 1 ? 1 : 0);
}

/** Where a card rests, behind `before` pixels of other cards, in a stack of `total` pixels. */
export function restingPlace(edge: StackEdge, before: number, total: number): UDim2 {
	const { Y } = ANCHORS[edge];
	return new UDim2(0, 0, Y, math.round(Y === 1 ? -before : before - Y * total));
}

/** From a card's resting place to where it enters and exits: toward the stack's edge. */
export function slideOf(edge: StackEdge): UDim2 {
	const { X, Y } = ANCHORS[edge];
	return X === 0.5 ? UDim2.fromOffset(0, SLIDE * (2 * Y - 1)) : UDim2.fromOffset(2 * SLIDE * (2 * X - 1), 0);
}
