/**
 * A frozen deep copy, so that data cannot change after it was checked. A `data` field is the game's, and is not copied.
 */
export function frozenCopy<T>(value: T): T {
	if (!typeIs(value, "table")) return value;

	const copy = new Map<unknown, unknown>();
	for (const [key, field] of value as unknown as Map<unknown, unknown>) {
		copy.set(key, key === "data" ? field : frozenCopy(field));
	}
	return table.freeze(copy) as T;
}
