import { themed } from "../../../../core/theme";
import { BLOCK, column, group, outline, padding, picture, row, shape } from "../../shared/skin-pieces";
import * as skinParts from "./pieces";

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

const BOLD = { ...skinParts.LEFT, FontFace: themed("boldFont") };

/** A square window with a heavy frame, as in old role-playing games. The replies are a menu of their own. */
export const RETRO = skinParts.dialogueScreen(660, skinParts.MARGIN + PIXEL, [
	group("Menu", BLOCK, [
		padding(0, 4),
		skinParts.replies(2 * PIXEL, [
			padding(PIXEL / 2, PIXEL / 2),
			skinParts.reply({}, [
				outline(INK, PIXEL / 2),
				padding(12, 8),
				skinParts.replyKey({ TextColor3: themed("accent"), TextSize: 22 }),
				skinParts.replyLabel(BOLD),
			]),
		]),
	]),
	skinParts.box([
		outline(INK, PIXEL),
		group("Body", { ...BLOCK, Size: new UDim2(1, 0, 0, 124) }, [
			padding(16, 12, { PaddingBottom: new UDim(0, 22) }),
			column(8),
			skinParts.speaker({ ...skinParts.LEFT, TextSize: 24 }),
			shape("Rule", INK, { LayoutOrder: 1, Size: new UDim2(1, 0, 0, PIXEL / 2) }),
			group("Row", { ...BLOCK, LayoutOrder: 2 }, [
				padding(2, 4),
				row(16),
				PORTRAIT,
				skinParts.beside([skinParts.page(BOLD)]),
			]),
		]),
		ARROW,
	]),
]);
