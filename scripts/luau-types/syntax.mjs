// @ts-check
// Pieces of Luau's type syntax, as text.

/** @typedef {{ name: string, text: string, comment: string[] }} Field */

const KEYWORDS = new Set(
	"and break do else elseif end false for function if in local nil not or repeat return then true until while".split(
		" ",
	),
);

const MAX_FIELDS_ON_A_LINE = 4;

/** @param {string} name */
export const isIdentifier = (name) => /^[a-z_]\w*$/i.test(name) && !KEYWORDS.has(name);

/**
 * JSON's escapes are Luau's, but for the braces of `\u{0000}`.
 * @param {string} text
 */
export const quote = (text) =>
	JSON.stringify(text).replace(/\\(?:u(\w{4})|.)/g, (escape, code) => (code ? `\\u{${code}}` : escape));

/**
 * Whether `|`, `&` or `?` beside this type would bind to a part of it.
 * @param {string} text
 */
function isCompound(text) {
	let outer = text.replace(/"(\\.|[^"\\])*"/g, "");
	for (let last; last !== outer;) [last, outer] = [outer, outer.replace(/\([^(){}]*\)|\{[^(){}]*\}/g, "")];
	return /->|[|&]/.test(outer);
}

/** @param {string} text */
export const group = (text) => (isCompound(text) ? `(${text})` : text);

/** @param {string} text */
export function optional(text) {
	const takesNil = text === "any" || text === "nil" || (!isCompound(text) && text.endsWith("?"));
	return takesNil ? text : `${group(text)}?`;
}

/** @param {string[]} alternatives */
export function union(alternatives) {
	const parts = new Set(alternatives);
	if (parts.has("any")) return "any";
	if (parts.has("true") && parts.has("false")) {
		for (const literal of ["true", "false"]) parts.delete(literal);
		parts.add("boolean");
	}
	return [...parts].map((part) => (parts.size > 1 && part.includes("->") ? group(part) : part)).join(" | ");
}

/** @param {Field[]} fields @param {string} [indexer] */
export function table(fields, indexer) {
	const entries = fields.map(({ name, text, comment }) => ({
		comment,
		line: `${isIdentifier(name) ? name : `[${quote(name)}]`}: ${text}`,
	}));
	if (indexer) entries.push({ comment: [], line: indexer });
	if (entries.length <= MAX_FIELDS_ON_A_LINE && entries.every(({ comment }) => comment.length === 0))
		return `{ ${entries.map(({ line }) => line).join(", ")} }`;
	return `{\n\t${entries.flatMap(({ comment, line }) => [...comment, `${line},`]).join("\n\t")}\n}`;
}
