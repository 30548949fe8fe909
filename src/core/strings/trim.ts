/** A text without the white space at its ends. */
export function trimmed(text: string): string {
	const [first] = text.find("%S");
	return first === undefined ? "" : (text.match(".*%S", first)[0] as string);
}
