type Constructor = (target: object, a: unknown, b: unknown, c: unknown, d: unknown, e: unknown) => void;

/** An empty table with room for some named fields. A copy of it has the same room. */
export function tableWithRoom(fieldCount: number): object {
	const fields = new Map<string, boolean>();
	for (const index of $range(1, fieldCount)) fields.set(tostring(index), true);
	fields.clear();
	return fields;
}

/**
 * Has a class's objects start with room for their fields. Otherwise the table is rebuilt at 1, 2, 4 and 8 fields, which
 * is most of the cost of a small object. The constructor may take up to five arguments.
 */
export function presize(presized: object, fieldCount: number): void {
	const members = presized as { constructor: unknown; new: unknown };
	const blank = setmetatable(tableWithRoom(fieldCount), presized as never);
	const construct = members.constructor as Constructor;
	members.new = (a: unknown, b: unknown, c: unknown, d: unknown, e: unknown) => {
		const target = table.clone(blank);
		construct(target, a, b, c, d, e);
		return target;
	};
}
