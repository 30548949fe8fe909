import { placeOf } from "../../core/data/source";
import { refuse } from "../../core/validate";

export interface CsvRow {
	/** Where it starts, from 1. */
	readonly line: number;
	readonly cells: ReadonlyArray<string>;
}

/** The byte of the quote that ends a quoted cell, in which two quotes stand for one. */
function closingQuoteOf(subject: string, text: string, opening: number): number {
	let quote = text.find('"', opening + 1, true)[0];
	while (quote !== undefined && text.sub(quote + 1, quote + 1) === '"') quote = text.find('"', quote + 2, true)[0];
	return quote ?? refuse(`${subject}: the quote at ${placeOf(text, opening)} is never closed.`);
}

/** Reads RFC 4180 CSV from a byte on. The text must be clean, and the separator a comma, a semicolon or a tab. */
export function parseCsv(subject: string, text: string, separator: string, start: number): CsvRow[] {
	const rows: CsvRow[] = [];
	const cellEnd = `[${separator}\n]`;
	let line = text.sub(1, start - 1).gsub("\n", "")[1] + 1;
	// In a file that was typed with a space after each separator, that space is not part of the cell.
	const firstLine = text.match("^[^\n]*", start)[0] as string;
	const isSpaced = firstLine.find(`${separator}[^ ]`)[0] === undefined;
	let position = start;
	while (position <= text.size()) {
		const cells: string[] = [];
		rows.push({ line, cells });
		do {
			const [, opening] = text.find('^ *"', position);
			const closing = opening === undefined ? undefined : closingQuoteOf(subject, text, opening);
			const stop = text.find(cellEnd, closing ?? position)[0] ?? text.size() + 1;
			if (closing === undefined) {
				const cell = text.sub(position, stop - 1);
				cells.push(isSpaced && !cells.isEmpty() ? cell.gsub("^ ", "")[0] : cell);
			} else if (text.sub(closing + 1, stop - 1).find("%S")[0] === undefined) {
				const cell = text.sub(opening! + 1, closing - 1).gsub('""', '"')[0];
				cells.push(cell);
				line += cell.gsub("\n", "")[1];
			} else {
				refuse(
					`${subject}: the cell at ${placeOf(text, opening!)} goes on after its closing quote; put the whole cell in quotes, and double each quote inside it.`,
				);
			}
			position = stop + 1;
		} while (text.sub(position - 1, position - 1) === separator);
		line++;
	}
	return rows;
}
