import { boxOf } from "../bindings/geometry";
import { textSizeOf } from "../bindings/text";
import { toLocal } from "../core/geometry/shape";
import { figure, Violation } from "./finding";
import { blockOf, Drawn, showsText, TextObject } from "./scene";

export function checkTextScaled({ object }: Drawn): Violation | undefined {
	if (!showsText(object) || !object.TextScaled || object.FindFirstChildOfClass("UITextSizeConstraint"))
		return undefined;
	const measured = object.TextBounds.Y;
	return {
		message: `TextScaled has no size constraint; on this screen the text is ${figure(measured)} px high.`,
		measured,
		remedy: "Use a TextSize, which follows the player's preference, or add a UITextSizeConstraint.",
	};
}

/** `TextBounds` leaves out the lines that do not fit, so the whole text is measured too, in the nearest enum font. */
function excessOf(object: TextObject): number {
	const { AbsoluteSize: room, TextBounds: shown } = object;
	const font = object.Font.Name === ("Unknown" as string) ? Enum.Font.SourceSans : object.Font;
	const limit = new Vector2(object.TextWrapped ? room.X : math.huge, math.huge);
	const whole = object.TextScaled ? shown : textSizeOf(object.ContentText, object.TextSize, font, limit);
	return math.max(shown.X - room.X, shown.Y - room.Y, whole.X - room.X, whole.Y - room.Y, 1);
}

/** A glyph's own box is only as wide as its advance, and effects move it, so it counts once its middle is outside. */
function glyphExcess({ box }: Drawn, frame: GuiObject): number | undefined {
	const room = boxOf(frame);
	const [x, y] = toLocal(room, box.x, box.y);
	const [pastX, pastY] = [math.abs(x) - room.halfWidth, math.abs(y) - room.halfHeight];
	if (frame.IsA("ScrollingFrame") || math.max(pastX, pastY) <= 0) return undefined;
	return pastX > pastY ? pastX + box.halfWidth : pastY + box.halfHeight;
}

function overflowOf(holder: GuiObject, measured: number): Violation {
	const { X: width, Y: height } = holder.AbsoluteSize;
	return {
		message: `The text runs about ${math.ceil(measured)} px past its box of ${figure(width)} by ${figure(height)} px.`,
		measured,
		remedy: "Enlarge the box or give it an AutomaticSize, wrap the text, or shorten it.",
	};
}

/** `TextFits` ignores the height of text that does not wrap. */
function fits(object: TextObject): boolean {
	return object.TextFits && object.TextBounds.Y <= math.ceil(object.AbsoluteSize.Y);
}

export function checkTextOverflow(drawn: Drawn): Violation | undefined {
	const { object } = drawn;
	const block = blockOf(object);
	if (!block) return showsText(object) && !fits(object) ? overflowOf(object, excessOf(object)) : undefined;
	if (!block.IsA("GuiObject")) return undefined;
	const excess = glyphExcess(drawn, block);
	return excess === undefined ? undefined : overflowOf(block, excess);
}
