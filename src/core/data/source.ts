import { refuse } from "../validate";

const UTF8_MARK = "\u{FEFF}";

function decodeUtf16(source: string, unit: "<I2" | ">I2", start: number): string {
	const characters: string[] = [];
	let high: number | undefined;
	for (const position of $range(start, source.size() - 1, 2)) {
		const code = string.unpack(unit, source, position)[0] as number;
		if (code >= 0xd800 && code < 0xdc00) {
			high = code;
		} else if (code >= 0xdc00 && code < 0xe000) {
			characters.push(utf8.char(high === undefined ? 0xfffd : 0x10000 + (high - 0xd800) * 0x400 + code - 0xdc00));
			high = undefined;
		} else {
			characters.push(utf8.char(code));
		}
	}
	return characters.join("");
}

function toUtf8(source: string): string {
	const [first, second] = source.byte(1, 2);
	if (first === 0xff && second === 0xfe) return decodeUtf16(source, "<I2", 3);
	if (first === 0xfe && second === 0xff) return decodeUtf16(source, ">I2", 3);
	if (second === 0) return decodeUtf16(source, "<I2", 1);
	return first === 0 ? decodeUtf16(source, ">I2", 1) : source;
}

/** A user's file as clean UTF-8: from UTF-16 if need be, without a byte-order mark, and with `\n` for line ends. */
export function cleanSource(subject: string, source: unknown, maxBytes: number): string {
	if (!typeIs(source, "string")) refuse(`${subject}: expected the file's text, got a ${typeOf(source)}.`);
	if (source.size() > maxBytes) refuse(`${subject}: the text has ${source.size()} bytes; the limit is ${maxBytes}.`);

	const text = toUtf8(source);
	// Some tools add a mark each time that they save.
	let start = 1;
	while (text.sub(start, start + 2) === UTF8_MARK) start += 3;
	return text.sub(start).gsub("\r\n?", "\n")[0];
}

/** Where a byte of a text is, as "line 3, column 7". Columns count characters. */
export function placeOf(text: string, position: number): string {
	const before = text.sub(1, position - 1);
	const [, breaks] = before.gsub("\n", "");
	const line = before.sub(before.size() + 2 - (before.reverse().find("\n", 1, true)[0] ?? before.size() + 1));
	const [length] = utf8.len(line);
	return `line ${breaks + 1}, column ${(typeIs(length, "number") ? length : line.size()) + 1}`;
}
