import { themed } from "../../../../core/theme";
import { BLOCK, column, group, outline, padding, picture, row, shape } from "../../shared/skin-pieces";
import * as pieces from "./pieces";

const PIXEL = 4;
const INK = themed("text");

const ARROW = group(
	"Continue",
	{ AnchorPoint: Vector2.one, Position: new UDim2(1, -10, 1, -10), Size: UDim2.fromOffset(5 * PIXEL, 3 * PIXEL) },
	[0, 1, 2].map((step) =>
		shape("Step", themed("accent"), {
			Position: UDim2.fromOffset(step * PIXEL, step * PIXEL),
			Size: UDim2.fromOffset((5 - 2 * step) * PIXEL, PIXEL),
		}),
	),
);

const PORTRAIT = picture("Portrait", { ResampleMode: Enum.ResamplerMode.Pixelated, Size: UDim2.fromOffset(72, 72) }, [
	outline(INK, PIXEL / 2),
]);

const BOLD = { ...pieces.LEFT, FontFace: themed("boldFont") };

const REPLY = pieces.reply([
	outline(INK, PIXEL / 2),
	padding(12, 8),
	pieces.replyKey({ TextColor3: themed("accent"), TextSize: 22 }),
	pieces.replyLabel(BOLD),
]);

const SCREEN = pieces.dialogueScreen(660, pieces.MARGIN + PIXEL, [
	group("Menu", BLOCK, [padding(0, 4), pieces.replies(2 * PIXEL, [padding(PIXEL / 2, PIXEL / 2)])]),
	pieces.box([
		outline(INK, PIXEL),
		group("Body", { ...BLOCK, Size: new UDim2(1, 0, 0, 124) }, [
			padding(16, 12, { PaddingBottom: new UDim(0, 22) }),
			column(8),
			pieces.speaker({ ...pieces.LEFT, TextSize: 24 }),
			shape("Rule", INK, { LayoutOrder: 1, Size: new UDim2(1, 0, 0, PIXEL / 2) }),
			group("Row", { ...BLOCK, LayoutOrder: 2 }, [
				padding(2, 4),
				row(16),
				PORTRAIT,
				pieces.beside([pieces.page(BOLD)]),
			]),
		]),
		ARROW,
	]),
]);

/** A square window with a heavy frame, as in old role-playing games. The replies are a menu of their own. */
export const RETRO: pieces.BuiltInSkin = { screen: SCREEN, reply: REPLY };
