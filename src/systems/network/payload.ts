/** What an UnreliableRemoteEvent carries, less a margin for what Roblox adds. */
export const MAX_UNRELIABLE_BYTES = 900;

const MAX_DEPTH = 16;
const HEADER_BYTES = 4;
/** The size of a number, and an upper bound for any other value that is neither a string nor a table. */
const NUMBER_BYTES = 9;
const VALUE_BYTES = 24;

function spend(value: unknown, budget: number, depth: number): number {
	if (typeIs(value, "string")) return budget - HEADER_BYTES - value.size();
	if (typeIs(value, "buffer")) return budget - HEADER_BYTES - buffer.len(value);
	if (typeIs(value, "number") || typeIs(value, "boolean")) return budget - NUMBER_BYTES;
	if (!typeIs(value, "table")) return budget - VALUE_BYTES;
	if (depth > MAX_DEPTH) return -1;

	let left = budget - HEADER_BYTES;
	for (const [key, item] of value as Map<unknown, unknown>) {
		left = spend(item, typeIs(key, "number") ? left : spend(key, left, depth + 1), depth + 1);
		if (left < 0) break;
	}
	return left;
}

/** Whether a payload surely takes no more bytes than this on the wire. It stops counting at the limit. */
export function fitsIn(payload: unknown, bytes: number): boolean {
	return spend(payload, bytes, 1) >= 0;
}
