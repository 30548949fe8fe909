import { boxOf } from "../bindings/geometry";
import { textAreaOf, textSizeOf } from "../bindings/text";
import { TextObject } from "../bindings/ui-classes";
import { toLocal } from "../core/geometry/shape";
import { glyphFoldersIn, SPLIT_WORD_ATTRIBUTE } from "../core/glyph-tag";
import { Fault, figure } from "./finding";
import { blockOf, DrawnElement, showsText } from "./scene";

export function checkTextScaled({ object }: DrawnElement): Fault | undefined {
	if (!showsText(object) || !object.TextScaled || object.FindFirstChildOfClass("UITextSizeConstraint"))
		return undefined;
	const measured = object.TextBounds.Y;
	return {
		message: `TextScaled has no size constraint; on this screen the text is ${figure(measured)} px high.`,
		measured,
		remedy: "Use a TextSize, which follows the player's preference, or add a UITextSizeConstraint.",
	};
}

/** The size of some text as an element would draw it, in the nearest enum font, before any UIScale. */
function sizeIn(object: TextObject, text: string, width = math.huge): Vector2 {
	const font = object.Font.Name === ("Unknown" as string) ? Enum.Font.SourceSans : object.Font;
	return textSizeOf(text, object.TextSize, font, new Vector2(width, math.huge));
}

/** How far a label's text runs past its room. `TextBounds` leaves out the lines that do not fit, so all is measured. */
function excessOf(object: TextObject, room: Vector2, zoom: number): number {
	const shown = object.TextBounds.div(zoom);
	const whole = object.TextScaled
		? shown
		: sizeIn(object, object.ContentText, object.TextWrapped ? room.X : math.huge);
	return math.max(shown.X - room.X, shown.Y - room.Y, whole.X - room.X, whole.Y - room.Y) * zoom;
}

/** By how much a label's widest word is too wide for its room. */
function wordExcessOf(object: TextObject, room: Vector2, zoom: number): number {
	let widest = 0;
	for (const [word] of object.ContentText.gmatch("%S+")) widest = math.max(widest, sizeIn(object, word as string).X);
	return (widest - room.X) * zoom;
}

/** A glyph's own box is only as wide as its advance, and effects move it, so it counts once its middle is outside. */
function glyphExcess({ box }: DrawnElement, frame: GuiObject): number | undefined {
	const room = boxOf(frame);
	const [x, y] = toLocal(room, box.x, box.y);
	const [pastX, pastY] = [math.abs(x) - room.halfWidth, math.abs(y) - room.halfHeight];
	if (frame.IsA("ScrollingFrame") || math.max(pastX, pastY) <= 0) return undefined;
	return pastX > pastY ? pastX + box.halfWidth : pastY + box.halfHeight;
}

function overflowOf(holder: GuiObject, measured: number): Fault {
	const { X: width, Y: height } = holder.AbsoluteSize;
	return {
		message: `The text runs about ${math.ceil(measured)} px past its box of ${figure(width)} by ${figure(height)} px.`,
		measured,
		remedy: "Enlarge the box or give it an AutomaticSize, wrap the text, or shorten it.",
	};
}

function splitWordOf(holder: GuiObject, measured: number): Fault {
	return {
		message: `A word is split, since it is about ${math.ceil(measured)} px too wide for its box of ${figure(holder.AbsoluteSize.X)} px.`,
		measured,
		remedy: "Widen the box, or make the text smaller.",
	};
}

function checkLabel(object: TextObject): Fault | undefined {
	// `TextFits` is false for a split word too, and ignores the height of text that does not wrap.
	if (object.TextFits && object.TextBounds.Y <= math.ceil(object.AbsoluteSize.Y)) return undefined;
	const { size: room, zoom } = textAreaOf(object) ?? { size: object.AbsoluteSize, zoom: 1 };
	const excess = excessOf(object, room, zoom);
	const wordExcess = excess <= 0 && object.TextWrapped && !object.TextScaled ? wordExcessOf(object, room, zoom) : 0;
	return wordExcess > 0 ? splitWordOf(object, wordExcess) : overflowOf(object, math.max(excess, 1));
}

export function checkTextOverflow(drawn: DrawnElement): Fault | undefined {
	const { object } = drawn;
	const block = blockOf(object);
	if (!block) return showsText(object) ? checkLabel(object) : undefined;
	if (!block.IsA("GuiObject")) return undefined;
	const excess = glyphExcess(drawn, block);
	if (excess !== undefined) return overflowOf(block, excess);
	const wordExcess = glyphFoldersIn(block)[0].GetAttribute(SPLIT_WORD_ATTRIBUTE);
	return typeIs(wordExcess, "number") ? splitWordOf(block, wordExcess) : undefined;
}
