import { toValidUtf8 } from "../../../core/text/unicode";

/** The start of a text, up to a number of characters as the player sees them, and how many that is. */
export function firstGraphemes(text: string, limit: number): LuaTuple<[string, number]> {
	const valid = toValidUtf8(text);
	let count = 0;
	for (const [first] of utf8.graphemes(valid)) {
		if (count === limit) return $tuple(valid.sub(1, first - 1), count);
		count++;
	}
	return $tuple(valid, count);
}

/** How many bytes at the end of a text an edit left alone. They are whole characters. */
function untouchedEnd(before: string, after: string): number {
	const shorter = math.min(before.size(), after.size());
	let [start, ending] = [0, 0];
	while (start < shorter && before.byte(start + 1)[0] === after.byte(start + 1)[0]) start++;
	while (start + ending < shorter && before.byte(-ending - 1)[0] === after.byte(-ending - 1)[0]) ending++;
	while (ending > 0 && utf8.len(after.sub(-ending))[0] === undefined) ending--;
	return ending;
}

/** An edited text within a limit, and its length. What does not fit comes off what was typed, wherever that was. */
export function fitEdit(before: string, after: string, limit: number): LuaTuple<[string, number]> {
	const [whole, length] = firstGraphemes(after, limit);
	if (whole === after) return $tuple(whole, length);

	const cut = after.size() - untouchedEnd(before, after);
	const [tail, tailLength] = firstGraphemes(after.sub(cut + 1), limit);
	const [head] = firstGraphemes(after.sub(1, cut), limit - tailLength);
	return firstGraphemes(head + tail, limit);
}
