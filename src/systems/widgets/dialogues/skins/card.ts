import { themed } from "../../../../core/theme";
import { BLOCK, corner, group, outline, padding, picture, row, shape } from "../../shared/skin-pieces";
import * as pieces from "./pieces";

const stroke = (name: string, x: number, rotation: number) =>
	shape(
		name,
		themed("accent"),
		{ Position: UDim2.fromOffset(x, 4), Size: UDim2.fromOffset(11, 3), Rotation: rotation },
		[corner(2)],
	);

const CHEVRON = group(
	"Continue",
	{ AnchorPoint: Vector2.one, Position: new UDim2(1, -14, 1, -12), Size: UDim2.fromOffset(17, 12) },
	[stroke("Left", 0, 45), stroke("Right", 6, -45)],
);

const PORTRAIT = picture(
	"Portrait",
	{ BackgroundColor3: themed("raised"), BackgroundTransparency: 0, Size: UDim2.fromOffset(80, 80) },
	[corner(12)],
);

const KEY = pieces.replyKey(
	{ BackgroundColor3: themed("accent"), BackgroundTransparency: 0, TextColor3: themed("onAccent") },
	[corner(7), padding(5, 0)],
);

const REPLY = pieces.reply([corner(12), outline(), padding(12, 8), KEY, pieces.replyLabel(pieces.LEFT)]);

const SCREEN = pieces.dialogueScreen(760, pieces.MARGIN, [
	pieces.replies(8, [padding(1, 1)]),
	pieces.box([
		corner(18),
		outline(),
		group("Body", { ...BLOCK, Size: new UDim2(1, 0, 0, 112) }, [
			padding(16, 16, { PaddingRight: new UDim(0, 26) }),
			row(14),
			PORTRAIT,
			pieces.beside([pieces.speaker({ ...pieces.LEFT, TextSize: 22 }), pieces.page(pieces.LEFT)]),
		]),
		CHEVRON,
	]),
]);

/** A rounded card with the portrait at its side, and replies that float next to it. */
export const CARD: pieces.BuiltInSkin = { screen: SCREEN, reply: REPLY };
