import { parseJson } from "../../data/parse-json";
import { cleanSource, placeOf } from "../../data/source";
import * as is from "../../rules";
import { refuse, validate } from "../../validate";
import { toValidUtf8 } from "../unicode";

const MAX_FONT_BYTES = 4_000_000;

/** A line of a text descriptor, an element of an XML one, or an object of a JSON one. */
export interface FontRecord {
	/** `info`, `common`, `page`, `char`, `kerning`, or another, which means nothing to us. */
	readonly kind: string;
	readonly fields: Readonly<Record<string, unknown>>;
	/** Says where it is. Finding a line takes a pass over the file, so it is done only for an error. */
	readonly place: () => string;
}

/** Finds the value that begins at a position, and returns its last byte and its text. */
function findValue(text: string, start: number): LuaTuple<[number | undefined, unknown]> {
	if (text.find(`^["']`, start)[0] !== undefined) {
		// Some tools do not escape the quote in letter=""", so only a quote that ends the field closes it.
		const [, last, , value] = text.find(`^(["'])(.-)%1%f[%s/>?%z]`, start);
		return $tuple(last, value);
	}
	// Old versions of Hiero pad a number to a fixed width, so a long one runs into the next key: id=128293x=30.
	const isJoined = text.find("^%-?%d+%a+=", start)[0] !== undefined;
	const [, last, value] = text.find(isJoined ? "^(%-?%d+)" : "^([^%s/>]*)", start);
	return $tuple(last, value);
}

/** Reads `key=value` pairs from a position, and returns them with the position after the last. */
function readFields(text: string, start: number): LuaTuple<[Record<string, string>, number]> {
	const fields: Record<string, string> = {};
	let position = start;
	for (;;) {
		const [, equals, key] = text.find("^%s*([%w_]+)%s*=[ \t]*", position);
		if (equals === undefined) return $tuple(fields, position);

		const [last, value] = findValue(text, equals + 1);
		if (last === undefined) return $tuple(fields, position);
		fields[key as string] = value as string;
		position = last + 1;
	}
}

function readText(text: string): FontRecord[] {
	const records: FontRecord[] = [];
	text.split("\n").forEach((line, index) => {
		const [, last, kind] = line.find("^%s*(%a+)");
		if (last === undefined) return;
		records.push({ kind: kind as string, fields: readFields(line, last + 1)[0], place: () => `line ${index + 1}` });
	});
	return records;
}

function readXml(subject: string, text: string): FontRecord[] {
	const records: FontRecord[] = [];
	let position = 1;
	for (;;) {
		const start = text.find("<", position, true)[0];
		if (start === undefined) refuse(`${subject}: the XML ends before </font>; export the font again.`);
		if (text.sub(start, start + 5) === "</font") return records;

		const [, last, kind] = text.find("^<(%a+)", start);
		if (last !== undefined) {
			const [fields, after] = readFields(text, last + 1);
			if (text.find("^%s*/?>", after)[0] === undefined)
				refuse(`${subject}: ${placeOf(text, after)}: expected name="value" or the end of <${kind}>.`);
			records.push({ kind: kind as string, fields, place: () => placeOf(text, start) });
			position = after;
		} else if (text.sub(start, start + 3) === "<!--") {
			position = text.find("-->", start + 4, true)[1] ?? text.size() + 1;
		} else {
			position = start + 1;
		}
	}
}

const anyTable = is.ofType("table");

/** The records of a JSON descriptor that has been decoded, by us or by Rojo. */
export function recordsOfTable(subject: string, descriptor: unknown): FontRecord[] {
	validate(subject, descriptor, anyTable);
	const records: FontRecord[] = [];
	const sections = descriptor as Record<string, unknown>;
	const add = (kind: string, fields: unknown, path: string) => {
		validate(`${subject}: ${path}`, fields, anyTable);
		records.push({ kind, fields: fields as FontRecord["fields"], place: () => path });
	};

	for (const kind of ["info", "common", "distanceField"])
		if (sections[kind] !== undefined) add(kind, sections[kind], kind);
	for (const kind of ["page", "char", "kerning"]) {
		const list = (sections[`${kind}s`] ?? []) as defined[];
		validate(`${subject}: ${kind}s`, list, is.listOf(is.anything));
		list.forEach((item, id) => {
			const fields = kind === "page" && typeIs(item, "string") ? { id, file: item } : item;
			add(kind, fields, `${kind}s[${id}]`);
		});
	}
	return records;
}

/** The records of a BMFont descriptor, whose form is told by its content. */
export function recordsOfSource(subject: string, source: string): FontRecord[] {
	if (source.sub(1, 3) === "BMF")
		refuse(`${subject}: this is BMFont's binary form; in Export options, set Font descriptor to Text.`);

	// Characters are given by number, so a face name in some code page does no harm.
	const text = toValidUtf8(cleanSource(subject, source, MAX_FONT_BYTES));
	const [first] = text.match("%S");
	if (first === "<") return readXml(subject, text);
	return first === "{" || first === "/" ? recordsOfTable(subject, parseJson(subject, text)) : readText(text);
}
