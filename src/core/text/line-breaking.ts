import { ShapedGlyph } from "./shaping";
import { isSeparator, startsWord } from "./unicode";

/** Sums of advances may pass a width that they exactly fill by a hair. */
const SLACK = 1e-6;

/** Moves a pen along a line, and keeps the extent of what it has passed. Spaces at the end add nothing to that. */
export class Pen {
	/** Ink may hang out to the left of the first pen position, so this is 0 or less. */
	left = 0;
	right = 0;
	private x?: number;

	constructor(private readonly spacing: number) {}

	/** Returns where the shape goes. */
	pass(shape: ShapedGlyph): number {
		const at = this.x === undefined ? 0 : this.x + shape.kerning;
		this.x = at + shape.advance * this.spacing;
		if (shape.ink) {
			this.left = math.min(this.left, at + shape.left);
			this.right = math.max(this.right, at + shape.advance, at + shape.left + shape.width);
		}
		return at;
	}

	width(): number {
		return this.right - this.left;
	}
}

export interface TextLine {
	readonly shapes: ShapedGlyph[];
	/** Where it starts among the shapes of the whole text. */
	readonly first: number;
	/** Whether it ended for want of room, and so may be justified. */
	readonly wrapped: boolean;
	readonly ascent: number;
	readonly descent: number;
}

/** `stand` gives an empty line its height. */
function lineOf(shapes: ShapedGlyph[], first: number, wrapped: boolean, stand: ShapedGlyph): TextLine {
	let { ascent, descent } = shapes[0] ?? stand;
	for (const shape of shapes) {
		ascent = math.max(ascent, shape.ascent);
		descent = math.max(descent, shape.descent);
	}
	return { shapes, first, wrapped, ascent, descent };
}

/** The shapes from `first` up to `stop`, without the spaces at their end. */
function trimmed(shapes: ShapedGlyph[], first: number, stop: number): ShapedGlyph[] {
	while (stop > first && isSeparator(shapes[stop - 1].text)) stop--;
	return shapes.move(first, stop - 1, 0, []);
}

/** Where the line that starts at `first` must stop: at a line break, or before what would not fit. */
function findStop(shapes: ShapedGlyph[], first: number, width: number, spacing: number, byWord: boolean): number {
	const pen = new Pen(spacing);
	let lastWord: number | undefined;
	for (const index of $range(first, shapes.size() - 1)) {
		const shape = shapes[index];
		if (shape.text === "\n") return index;
		if (byWord && index > first && startsWord(shapes[index - 1].text, shape.text)) lastWord = index;
		pen.pass(shape);
		if (shape.ink && index > first && pen.width() > width + SLACK) return lastWord ?? index;
	}
	return shapes.size();
}

/** Breaks at line breaks, at spaces, next to CJK characters, and inside a word that is too long for a line. */
export function breakLines(shapes: ShapedGlyph[], width: number, spacing: number): TextLine[] {
	const lines: TextLine[] = [];
	let first = 0;
	while (!shapes.isEmpty() && first <= shapes.size()) {
		const stop = findStop(shapes, first, width, spacing, true);
		const wrapped = stop < shapes.size() && shapes[stop].text !== "\n";
		lines.push(lineOf(trimmed(shapes, first, stop), first, wrapped, shapes[math.min(first, shapes.size() - 1)]));
		first = wrapped ? stop : stop + 1;
	}
	return lines;
}

/** A last line that has as much of the text from its start as leaves room for an ellipsis. */
export function endWithEllipsis(
	shapes: ShapedGlyph[],
	{ first }: TextLine,
	ellipsis: ShapedGlyph[],
	width: number,
	spacing: number,
	byWord: boolean,
): TextLine {
	function fits(line: ShapedGlyph[]): boolean {
		const pen = new Pen(spacing);
		for (const shape of line) pen.pass(shape);
		return pen.width() <= width + SLACK;
	}

	let room = width;
	for (const dot of ellipsis) room -= dot.advance * spacing;
	const line = trimmed(shapes, first, findStop(shapes, first, room, spacing, byWord));
	// Ink that overhangs, or a frame too narrow for all the dots, takes a little more.
	while (!line.isEmpty() && !fits([...line, ...ellipsis])) line.pop();
	for (const dot of ellipsis) if (line.isEmpty() || fits([...line, dot])) line.push(dot);
	return lineOf(line, first, false, ellipsis[0]);
}
