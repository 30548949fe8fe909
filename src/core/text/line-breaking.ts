import { findBreakOpportunities } from "./break-opportunities";
import { ShapedGlyph, ShapedText } from "./shaping";
import { isLineEnd, isSeparator } from "./unicode";
import { isInKoreanWord } from "./words";

/** Tolerance for rounding error, so that a line that exactly fills its width still fits. */
const TOLERANCE = 1e-6;

/** Places glyphs along a line, and measures their extent, in which trailing spaces do not count. */
export class Pen {
	/** Ink may hang out to the left of the first pen position, so this is 0 or less. */
	left = 0;
	right = 0;
	private x = 0;
	private isEmpty = true;

	constructor(private readonly spacing: number) {}

	/** Adds a shape to the line, and returns its x. */
	place(shape: ShapedGlyph): number {
		const { advance } = shape;
		const at = this.isEmpty ? 0 : this.x + shape.kerning;
		this.isEmpty = false;
		this.x = at + advance * this.spacing;
		if (shape.ink) {
			const left = at + shape.left;
			if (left < this.left) this.left = left;
			this.right = math.max(this.right, at + advance, left + shape.width);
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
	/** How many of its shapes are the text's own. A hyphen or an ellipsis may follow those. */
	readonly length: number;
	/** Whether it ended because it ran out of room. Only such lines are justified. */
	readonly wrapped: boolean;
	readonly ascent: number;
	readonly descent: number;
}

/** `fallback` gives an empty line its height. */
function lineOf(
	shapes: ShapedGlyph[],
	first: number,
	length: number,
	wrapped: boolean,
	fallback: ShapedGlyph,
): TextLine {
	let { ascent, descent } = shapes[0] ?? fallback;
	for (const shape of shapes) {
		ascent = math.max(ascent, shape.ascent);
		descent = math.max(descent, shape.descent);
	}
	return { shapes, first, length, wrapped, ascent, descent };
}

/** The shapes from `first` up to `stop`, without the spaces at their end. */
function trimmed(shapes: ShapedGlyph[], first: number, stop: number): ShapedGlyph[] {
	while (stop > first && isSeparator(shapes[stop - 1].text)) stop--;
	return shapes.move(first, stop - 1, 0, []);
}

/** Splits one text into lines. */
export class LineBreaker {
	/** Found when a line first runs out of room. */
	private opportunities?: ReadonlySet<number>;

	constructor(
		private readonly text: ShapedText,
		private readonly spacing: number,
	) {}

	/** Breaks at line ends, where Unicode allows it, and inside a word that is too long for a line. */
	breakLines(width: number): TextLine[] {
		const { shapes } = this.text;
		const lines: TextLine[] = [];
		let first = 0;
		while (!shapes.isEmpty() && first <= shapes.size()) {
			const stop = this.findStop(first, width, true);
			const wrapped = stop < shapes.size() && !isLineEnd(shapes[stop].text);
			const line = trimmed(shapes, first, stop);
			const length = line.size();
			const hyphen = wrapped ? shapes[stop - 1].hyphen : undefined;
			if (hyphen && this.fits([...line, hyphen], width)) line.push(hyphen);
			lines.push(lineOf(line, first, length, wrapped, shapes[math.min(first, shapes.size() - 1)]));
			first = wrapped ? stop : stop + 1;
		}
		return lines;
	}

	/** A last line that has as much of the text from its start as leaves room for an ellipsis. */
	endWithEllipsis({ first }: TextLine, width: number, byWord: boolean): TextLine {
		const { shapes, ellipsis } = this.text;
		let room = width;
		for (const dot of ellipsis) room -= dot.advance * this.spacing;
		const line = trimmed(shapes, first, this.findStop(first, room, byWord));
		// Ink that overhangs, or a frame too narrow for all the dots, takes a little more.
		while (!line.isEmpty() && !this.fits([...line, ...ellipsis], width)) line.pop();
		const length = line.size();
		for (const dot of ellipsis) if (line.isEmpty() || this.fits([...line, dot], width)) line.push(dot);
		return lineOf(line, first, length, false, ellipsis[0]);
	}

	/** By how much the widest word that some lines split is too wide. Nothing if they split none. */
	splitWordExcess(lines: ReadonlyArray<TextLine>, width: number): number | undefined {
		const {
			opportunities,
			text: { shapes },
		} = this;
		let widest: number | undefined;
		let stop = 0;
		for (const index of $range(1, lines.size() - 1)) {
			const { first } = lines[index];
			if (!lines[index - 1].wrapped || first < stop || opportunities!.has(first)) continue;
			const pen = new Pen(this.spacing);
			for (
				stop = lines[index - 1].first;
				stop < shapes.size() && (stop < first || !opportunities!.has(stop));
				stop++
			)
				pen.place(shapes[stop]);
			widest = math.max(widest ?? 1, math.ceil(pen.width() - width));
		}
		return widest;
	}

	private fits(line: ShapedGlyph[], width: number): boolean {
		const pen = new Pen(this.spacing);
		for (const shape of line) pen.place(shape);
		return pen.width() <= width + TOLERANCE;
	}

	/** Where the line that starts at `first` must stop: at a line end, or before what would not fit. */
	private findStop(first: number, width: number, byWord: boolean): number {
		const { shapes } = this.text;
		const pen = new Pen(this.spacing);
		for (const index of $range(first, shapes.size() - 1)) {
			const shape = shapes[index];
			pen.place(shape);
			if (!shape.ink) {
				if (isLineEnd(shape.text)) return index;
			} else if (pen.right - pen.left > width + TOLERANCE && index > first) {
				return byWord ? this.lastOpportunity(first, index, width) : index;
			}
		}
		return shapes.size();
	}

	/** Unicode lets Korean break between syllables. That is taken only for a word that has the line to itself. */
	private lastOpportunity(first: number, overflow: number, width: number): number {
		const { graphemes, shapes } = this.text;
		const opportunities = (this.opportunities ??= findBreakOpportunities(graphemes));
		let syllable: number | undefined;
		for (const index of $range(overflow, first + 1, -1)) {
			if (!opportunities.has(index)) continue;
			const { hyphen } = shapes[index - 1];
			if (isInKoreanWord(graphemes[index - 1], graphemes[index])) syllable ??= index;
			else if (!hyphen || this.fits([...trimmed(shapes, first, index), hyphen], width)) return index;
		}
		return syllable ?? overflow;
	}
}
