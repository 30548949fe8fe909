import { cleanSource, placeOf } from "../../core/data/source";
import { normalLanguage } from "../../core/strings/languages";
import { trimmed } from "../../core/strings/trim";
import { describe, refuse } from "../../core/validate";
import { CsvRow, parseCsv } from "./csv";
import { TranslatedEntry } from "./entries";

const MAX_CSV_BYTES = 8_000_000;
const SEPARATORS = [",", ";", "\t"];
/** A spreadsheet may put a title, or a line that names the separator, above the header. */
const MAX_LINES_ABOVE_HEADER = 20;

const FIELDS = new ReadonlySet(["key", "source", "context"]);

/** Roblox's other columns, and any of the game's own such as "Notes", do not look like this, and are skipped. */
function isLanguage(heading: string): boolean {
	return heading !== "key" && (heading.find("^%a%a%a?$")[0] ?? heading.find("^%a%a%a?%-[%w-]+$")[0]) !== undefined;
}

function headingOf(cell: string): string {
	return normalLanguage(trimmed(cell.gsub("\u{A0}", " ")[0].gsub('"', "")[0]));
}

/** The byte where the header starts, and the separator that it uses. */
function findHeader(subject: string, text: string): LuaTuple<[start: number, separator: string]> {
	let start = 1;
	for (const _ of $range(0, MAX_LINES_ABOVE_HEADER)) {
		const stop = text.find("\n", start, true)[0] ?? text.size() + 1;
		for (const separator of SEPARATORS) {
			const headings = text
				.sub(start, stop - 1)
				.split(separator)
				.map(headingOf);
			const names = headings.filter((heading) => heading === "key" || heading === "source").size();
			if (names === 2 || (names === 1 && headings.some(isLanguage))) return $tuple(start, separator);
		}
		start = stop + 1;
	}
	refuse(`${subject}: the file has no header row; expected one such as Key,Source,es,fr.`);
}

/** The column of each field and language. */
function columnsOf(subject: string, header: CsvRow): Map<string, number> {
	const columns = new Map<string, number>();
	header.cells.map(headingOf).forEach((heading, column) => {
		if (!FIELDS.has(heading) && !isLanguage(heading)) return;
		if (columns.has(heading)) refuse(`${subject}: line ${header.line} has two columns named "${heading}".`);
		columns.set(heading, column);
	});
	return columns;
}

/** Reads the CSV that Roblox's localization tools export, also as a spreadsheet saves it again. */
export function readLocalizationCsv(subject: string, file: string): TranslatedEntry[] {
	const text = cleanSource(subject, file, MAX_CSV_BYTES);
	const [, invalidAt] = utf8.len(text);
	if (invalidAt !== undefined)
		refuse(`${subject}: the text at ${placeOf(text, invalidAt)} is not UTF-8; save the file as "CSV UTF-8".`);

	const [start, separator] = findHeader(subject, text);
	const rows = parseCsv(subject, text, separator, start);
	const header = rows.shift()!;
	const columns = columnsOf(subject, header);
	const languages = [...columns].filter(([heading]) => !FIELDS.has(heading));

	return rows.mapFiltered(({ line, cells }) => {
		if (cells.some((cell, column) => column >= header.cells.size() && trimmed(cell) !== ""))
			refuse(
				`${subject}: line ${line} has more cells than the header; put text that holds ${describe(separator)} in quotes.`,
			);

		const field = (name: string) => cells[columns.get(name) ?? -1] ?? "";
		const values = new Map(languages.map(([language, column]) => [language, cells[column] ?? ""] as const));
		const [key, source] = [trimmed(field("key")), field("source")];
		if (key !== "" || trimmed(source) !== "")
			return { place: `line ${line}`, key, source, context: trimmed(field("context")), values };
		if (languages.some(([language]) => trimmed(field(language)) !== ""))
			refuse(`${subject}: line ${line} has a translation, but neither a Key nor a Source.`);
	});
}
