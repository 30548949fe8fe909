import { themed } from "../../../../core/theme";
import { Tree } from "../../../../core/tree";
import {
	BLOCK,
	column,
	corner,
	group,
	maxWidth,
	outline,
	padding,
	picture,
	ROUND,
	row,
	shape,
} from "../../shared/skin-pieces";
import * as pieces from "./pieces";

const TEXT_WIDTH = 860;

const FADING_ENDS: Tree = {
	className: "UIGradient",
	properties: {
		Transparency: new NumberSequence([
			new NumberSequenceKeypoint(0, 1),
			new NumberSequenceKeypoint(0.5, 0),
			new NumberSequenceKeypoint(1, 1),
		]),
	},
};

const hairline = (y: number) =>
	shape(
		"Hairline",
		themed("accent"),
		{ AnchorPoint: new Vector2(0, y), Position: UDim2.fromScale(0, y), Size: new UDim2(1, 0, 0, 2) },
		[FADING_ENDS],
	);

const DIAMOND = shape("Continue", themed("accent"), {
	AnchorPoint: new Vector2(0.5, 1),
	Position: new UDim2(0.5, 0, 1, -12),
	Rotation: 45,
	Size: UDim2.fromOffset(8, 8),
});

const NAMEPLATE = group("Nameplate", BLOCK, [
	row(10, { VerticalAlignment: Enum.VerticalAlignment.Center }),
	picture("Portrait", { Size: UDim2.fromOffset(44, 44) }, [corner(ROUND), outline(themed("accent"), 2)]),
	pieces.speaker({ AutomaticSize: Enum.AutomaticSize.XY, LayoutOrder: 1, Size: new UDim2(), TextSize: 20 }, 240),
]);

const REPLY = pieces.reply([corner(22), outline(themed("accent")), padding(20, 8), pieces.replyLabel({})]);

const SCREEN = pieces.dialogueScreen(math.huge, 0, [
	group("Menu", BLOCK, [maxWidth(TEXT_WIDTH), padding(pieces.MARGIN, 2), pieces.replies(10, [padding(1, 1)])]),
	pieces.box([
		hairline(0),
		hairline(1),
		group("Body", { ...BLOCK, AnchorPoint: new Vector2(0.5, 0), Position: UDim2.fromScale(0.5, 0) }, [
			maxWidth(TEXT_WIDTH),
			padding(20, 14, { PaddingBottom: new UDim(0, 30) }),
			column(6),
			NAMEPLATE,
			pieces.page({ TextSize: 25 }),
		]),
		DIAMOND,
	]),
]);

/** A band across the screen with centred text, like a film's captions, and replies as pills. */
export const CINEMATIC: pieces.BuiltInSkin = { screen: SCREEN, reply: REPLY };
