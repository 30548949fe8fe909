/** Whether two values are equal, or are tables with equal fields. */
export function isSame(a: unknown, b: unknown): boolean {
	if (a === b) return true;
	if (!typeIs(a, "table") || !typeIs(b, "table")) return false;
	for (const [key, value] of pairs(a)) if (!isSame(value, rawget(b, key))) return false;
	for (const [key] of pairs(b)) if (rawget(a, key) === undefined) return false;
	return true;
}
