import { toValidUtf8 } from "../../../core/text/unicode";

/** 1234567.5 as "1,234,567.5". There are two decimals at most. */
export function formatAmount(amount: number): string {
	const [whole, decimals] = "%.2f".format(math.abs(amount)).split(".");
	const grouped = whole.reverse().gsub("%d%d%d", "%0,")[0].reverse().gsub("^,", "")[0];
	const digits = grouped + `.${decimals}`.gsub("%.?0*$", "")[0];
	return amount < 0 && digits !== "0" ? `-${digits}` : digits;
}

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
