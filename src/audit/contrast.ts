import { TextObject } from "../bindings/ui-classes";
import { toScreen } from "../core/geometry/shape";
import { MAX_MARKUP_BYTES, parseMarkup, TagScope } from "../core/text/markup";
import { isBlank } from "../core/text/unicode";
import { compositorAt, throughGradient } from "./backdrop";
import { Fault, figure } from "./finding";
import { CLEAR, contrastRange, Paint, solid } from "./paint";
import { DrawnElement, showsText } from "./scene";

const MIN_CONTRAST = 4.5;
const SAMPLE_SPACING = 16;
const MAX_SAMPLES = new Vector2(12, 4);

/** The colour of the innermost `<font>` that sets one. */
function colorIn({ tag, parent }: TagScope): Color3 | undefined {
	const own = tag?.name === "font" ? (tag.values.color as Color3 | undefined) : undefined;
	return own ?? (parent && colorIn(parent));
}

/** The colours that some of the text has. */
function colorsOf(object: TextObject): Color3[] {
	if (object.IsA("TextBox") && object.Text === "") return [object.PlaceholderColor3];
	if (!object.RichText || object.Text === object.ContentText) return [object.TextColor3];

	const { graphemes, scopes } = parseMarkup("audit", object.Text.sub(1, MAX_MARKUP_BYTES));
	const used: Color3[] = [];
	for (const scope of new Set(scopes.filter((_, index) => !isBlank(graphemes[index])))) {
		const color = colorIn(scope) ?? object.TextColor3;
		if (!used.includes(color)) used.push(color);
	}
	return used;
}

/** The UIStroke that outlines an element's letters, not its border. */
export function textStrokeOf(object: TextObject): UIStroke | undefined {
	return object
		.GetChildren()
		.filter((child): child is UIStroke => child.IsA("UIStroke") && child.Enabled)
		.find((stroke) => stroke.ApplyStrokeMode === Enum.ApplyStrokeMode.Contextual && stroke.Thickness > 0);
}

function outlineOf(object: TextObject): Paint {
	const stroke = textStrokeOf(object);
	if (stroke) return solid(stroke.Color, stroke.Transparency);
	return solid(object.TextStrokeColor3, object.TextStrokeTransparency);
}

/** Evenly spread places along one axis of the letters, measured from the middle of the box. */
function spread(room: number, start: UDim, finish: UDim, extent: number, alignment: number, most: number): number[] {
	const [before, after] = [start.Scale * room + start.Offset, finish.Scale * room + finish.Offset];
	const length = math.min(extent, room);
	const first = before + math.max(room - before - after - length, 0) * alignment - room / 2;
	const count = math.clamp(math.ceil(length / SAMPLE_SPACING), 1, most);
	const places: number[] = [];
	for (const index of $range(0.5, count)) places.push(math.min(first + (length * index) / count, room / 2));
	return places;
}

const ALIGNMENTS = { Left: 0, Top: 0, Center: 0.5, Right: 1, Bottom: 1 };
const NO_PADDING = {
	PaddingLeft: new UDim(),
	PaddingRight: new UDim(),
	PaddingTop: new UDim(),
	PaddingBottom: new UDim(),
};

/** Points on the letters. The rest of the box may lie over anything. */
function samplesOf({ box }: DrawnElement, object: TextObject): Vector2[] {
	const padding = object.FindFirstChildOfClass("UIPadding") ?? NO_PADDING;
	const { X: width, Y: height } = object.TextBounds;
	const [alignX, alignY] = [ALIGNMENTS[object.TextXAlignment.Name], ALIGNMENTS[object.TextYAlignment.Name]];
	const columns = spread(box.halfWidth * 2, padding.PaddingLeft, padding.PaddingRight, width, alignX, MAX_SAMPLES.X);
	const rows = spread(box.halfHeight * 2, padding.PaddingTop, padding.PaddingBottom, height, alignY, MAX_SAMPLES.Y);

	const points: Vector2[] = [];
	for (const row of rows) {
		for (const column of columns) {
			const [x, y] = toScreen(box, column, row);
			points.push(new Vector2(x, y));
		}
	}
	return points;
}

/** Text passes if it would pass over any image or scenery, and fails if it would fail over all. */
export function checkContrast(drawn: DrawnElement): Fault | undefined {
	const { object } = drawn;
	if (!showsText(object)) return undefined;

	const textPaints = colorsOf(object).map((color) => solid(color, object.TextTransparency));
	const outline = outlineOf(object);
	let [atWorst, atBest] = [math.huge, math.huge];
	for (const { X: x, Y: y } of samplesOf(drawn, object)) {
		const composite = compositorAt(drawn, x, y);
		const background = composite(CLEAR);
		for (const foreground of textPaints) {
			const letter = composite(throughGradient(drawn, foreground, x, y));
			const [least, most] = contrastRange(letter, background);
			const [leastOnOutline, mostOnOutline] = contrastRange(
				letter,
				outline.opacity > 0 ? composite(outline) : background,
			);
			atWorst = math.min(atWorst, math.max(least, leastOnOutline));
			atBest = math.min(atBest, math.max(most, mostOnOutline));
		}
	}

	if (atWorst >= MIN_CONTRAST) return undefined;
	if (atBest < MIN_CONTRAST) {
		return {
			message: `The text's contrast is ${atBest > atWorst ? "at most " : ""}${figure(atBest)}:1, under ${MIN_CONTRAST}:1.`,
			measured: atBest,
			remedy: "Move the text's colour and the colour behind it further apart, or make the text more opaque.",
		};
	}
	return {
		message: `The audit cannot tell the text's contrast: over an image or the 3D world it may be as low as ${figure(atWorst)}:1.`,
		measured: atWorst,
		remedy: "Put a more opaque surface behind the text, or give it an opaque stroke.",
		uncertain: true,
	};
}
