/** Deeper than any tree may be. Past it two values count as different, which also ends a cycle. */
const MAX_DEPTH = 200;

function compare(a: unknown, b: unknown, ignoresFunctions: boolean, depth: number): boolean {
	if (a === b) return true;
	if (!typeIs(a, "table") || !typeIs(b, "table"))
		return ignoresFunctions && typeIs(a, "function") && typeIs(b, "function");
	if (depth > MAX_DEPTH) return false;

	const [kind, otherKind] = [getmetatable(a), getmetatable(b)];
	if (kind !== undefined || otherKind !== undefined) {
		// Clips carry a fingerprint of their content. Other class instances are equal only to themselves.
		const { identity } = a as { identity?: unknown };
		if (typeIs(identity, "string") && rawget(a, "identity") === undefined)
			return identity === (b as typeof a & { identity?: unknown }).identity;
		if (kind !== otherKind || !isComponentKind(kind)) return false;
	}

	for (const [key, value] of pairs(a)) {
		const other = rawget(b, key);
		// A target is the object that is animated, so one that only looks alike is another.
		if (value === other) continue;
		const isAlike = typeIs(value, "table")
			? key !== "target" && compare(value, other, ignoresFunctions, depth + 1)
			: ignoresFunctions && typeIs(value, "function") && typeIs(other, "function");
		if (!isAlike) return false;
	}
	for (const [key] of pairs(b)) if (rawget(a, key) === undefined) return false;
	return true;
}

export function isComponentKind(metatable: unknown): boolean {
	return typeIs(metatable, "table") && rawget(metatable, "patch") !== undefined;
}

export function isComponentValue(value: unknown): boolean {
	return typeIs(value, "table") && isComponentKind(getmetatable(value));
}

/** Whether two values are equal, or are plain tables or components with equal fields. */
export function isSame(a: unknown, b: unknown): boolean {
	return compare(a, b, false, 0);
}

/** As `isSame`, except that any two functions are equal, since a system makes new closures in every frame. */
export function isSameData(a: unknown, b: unknown): boolean {
	return compare(a, b, true, 0);
}

/** Whether two tables have the same data in every field that is not in `ignored`. */
export function isSameDataExcept(a: object, b: object, ignored: ReadonlySet<string>): boolean {
	for (const [key, value] of pairs(a)) {
		const other = rawget(b, key);
		if (value === other || ignored.has(key as string)) continue;
		if (key === "target" || !isSameData(value, other)) return false;
	}
	for (const [key] of pairs(b)) if (rawget(a, key) === undefined && !ignored.has(key as string)) return false;
	return true;
}
