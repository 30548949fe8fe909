import { TextSettings } from "./block-options";
import { LineBreaker, Pen, TextLine } from "./line-breaking";
import { ShapedGlyph, ShapedText } from "./shaping";
import { findWordStarts } from "./words";

/** A glyph's rectangle in its frame, in whole pixels. */
export interface GlyphPlacement {
	readonly shape: ShapedGlyph;
	/** The index of the grapheme that reveals it, from 0. */
	readonly source: number;
	readonly word: number;
	readonly line: number;
	readonly x: number;
	readonly y: number;
	readonly width: number;
	readonly height: number;
	readonly baseline: number;
	/** Where an underline or a mark starts and ends. It runs on through spaces that have the same style. */
	readonly from: number;
	to: number;
}

export interface GlyphLayout {
	readonly placements: ReadonlyArray<GlyphPlacement>;
	readonly bounds: Vector2;
	readonly lineCount: number;
	readonly truncated: boolean;
	/** If a word had to be split: by how many pixels the widest is too wide for a line. */
	readonly splitWordExcess?: number;
}

const ALIGNMENT_SHARES = { left: 0, top: 0, justified: 0, center: 0.5, right: 1, bottom: 1 };

/** The top of each line that fits in a height, and the bottom of the last. The first line always fits. */
function stackLines(lines: TextLine[], spacing: number, limit: number): LuaTuple<[tops: number[], bottom: number]> {
	const tops: number[] = [];
	let [top, bottom] = [0, 0];
	for (const { ascent, descent } of lines) {
		if (!tops.isEmpty() && top + ascent + descent > limit + 0.5) break;
		tops.push(top);
		bottom = math.max(bottom, top + ascent + descent);
		top += (ascent + descent) * spacing;
	}
	return $tuple(tops, bottom);
}

/** Where each shape's pen is from the left of the frame, and how wide the line is. */
function alignLine(
	{ shapes, first, length, wrapped }: TextLine,
	wordStarts: ReadonlySet<number>,
	settings: TextSettings,
	room: number,
): LuaTuple<[number[], number]> {
	const pen = new Pen(settings.characterSpacing);
	const pens: number[] = [];
	for (const shape of shapes) pens.push(pen.place(shape));
	const spare = room - pen.width();
	const start = spare * ALIGNMENT_SHARES[settings.xAlignment] - pen.left;

	const startsLaterWord = (column: number) => column > 0 && column < length && wordStarts.has(first + column);
	const isJustified = settings.xAlignment === "justified" && wrapped && spare > 0;
	const gaps = isJustified ? shapes.filter((_, column) => startsLaterWord(column)).size() : 0;
	let stretched = 0;
	for (const index of $range(0, shapes.size() - 1)) {
		if (gaps > 0 && startsLaterWord(index)) stretched += spare / gaps;
		pens[index] += start + stretched;
	}
	return $tuple(pens, pen.width() + stretched);
}

/**
 * Places shapes in an area that starts `left` pixels in. An area with no width does not wrap, and the text is aligned
 * about its edge.
 */
export function layOut(text: ShapedText, settings: TextSettings, area: Vector2, left: number): GlyphLayout {
	const { characterSpacing, lineHeight, truncate, yAlignment, automaticHeight, offset } = settings;
	const room = math.floor(area.X + 0.01);
	const wrapWidth = room < 1 ? math.huge : room;
	const breaker = new LineBreaker(text, characterSpacing);
	let lines = breaker.breakLines(wrapWidth);

	const fitting = stackLines(
		lines,
		lineHeight,
		truncate === "none" || automaticHeight ? math.huge : area.Y,
	)[0].size();
	const truncated = lines.some((line, index) => index >= fitting && !line.shapes.isEmpty());
	lines = lines.move(0, fitting - 1, 0, []);
	if (truncated) lines.push(breaker.endWithEllipsis(lines.pop()!, wrapWidth, truncate === "word"));

	const splitWordExcess = breaker.splitWordExcess(lines, wrapWidth);
	const [tops, bottom] = stackLines(lines, lineHeight, math.huge);
	const spare = automaticHeight ? 0 : area.Y - bottom;
	const stretch = yAlignment === "justified" && lines.size() > 1 && spare > 0 ? spare / (lines.size() - 1) : 0;

	const wordStarts = findWordStarts(text.graphemes);
	const placements: GlyphPlacement[] = [];
	const origin = left + offset.X;
	let [widest, word, source, isNewWord] = [0, 0, 0, true];
	for (const row of $range(0, lines.size() - 1)) {
		const line = lines[row];
		const { shapes, first, length } = line;
		const [pens, width] = alignLine(line, wordStarts, settings, room);
		widest = math.max(widest, width);
		// Edges are rounded from one whole-pixel baseline, so that letters aligned in the atlas are aligned on screen.
		const baseline = math.round(
			offset.Y + spare * ALIGNMENT_SHARES[yAlignment] + row * stretch + tops[row] + line.ascent,
		);

		let last: GlyphPlacement | undefined;
		for (const column of $range(0, shapes.size() - 1)) {
			const shape = shapes[column];
			if (column < length) {
				source = first + column;
				isNewWord ||= wordStarts.has(source);
			}
			const pen = origin + pens[column];
			if (last && last.shape.style !== shapes[column - 1].style) last = undefined;
			if (last) last.to = math.round(pen);
			if (!shape.ink) continue;

			if (isNewWord) word++;
			isNewWord = false;
			const [x, y] = [math.round(pen + shape.left), baseline + math.round(shape.top)];
			last = {
				shape,
				source,
				word,
				line: row + 1,
				x,
				y,
				width: math.round(pen + shape.left + shape.width) - x,
				height: baseline + math.round(shape.top + shape.height) - y,
				baseline,
				from: math.round(pen),
				to: math.round(pen + shape.advance),
			};
			placements.push(last);
		}
	}

	const bounds = new Vector2(math.round(widest), math.round(bottom + stretch * math.max(lines.size() - 1, 0)));
	return { placements, bounds, lineCount: lines.size(), truncated, splitWordExcess };
}
