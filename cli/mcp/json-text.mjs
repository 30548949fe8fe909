// @ts-check
// Reads and edits JSON with comments as text, so that all that an edit does not touch stays as its author wrote it.

import { CommandError } from "../../scripts/lib/process.mjs";
import { jsonc } from "./libraries.mjs";

/** @import { JSONPath, Node, ParseError } from "jsonc-parser" */

const LINE_WIDTH = 100;

/** @param {string} text @param {number} offset */
function positionOf(text, offset) {
	const lines = text.slice(0, offset).split("\n");
	return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

/** @param {Node} node @returns {Node | undefined} */
function findRepeatedKey({ type, children = [] }) {
	const keys = new Set();
	for (const child of children) {
		const key = type === "object" && child.children?.[0];
		if (key && keys.has(key.value)) return key;
		if (key) keys.add(key.value);
		const repeated = findRepeatedKey(child);
		if (repeated) return repeated;
	}
}

/**
 * Refuses text with a mistake, or with a repeated key, of which a reader would drop one value.
 * @param {string} text
 * @returns {Node}
 */
function parseTree(text) {
	/** @type {ParseError[]} */
	const errors = [];
	const root = jsonc.parseTree(text, errors, { allowTrailingComma: true });
	if (!root || errors.length > 0)
		throw new CommandError(`${positionOf(text, errors[0].offset)}: ${jsonc.printParseErrorCode(errors[0].error)}.`);
	const repeated = findRepeatedKey(root);
	if (repeated)
		throw new CommandError(`${positionOf(text, repeated.offset)}: the key "${repeated.value}" is repeated.`);
	return root;
}

/** @param {string} text @returns {any} */
export const parse = (text) => jsonc.getNodeValue(parseTree(text));

/** @param {unknown} value @returns {string} */
function oneLine(value) {
	if (Array.isArray(value)) return `[${value.map(oneLine).join(", ")}]`;
	if (typeof value !== "object" || value === null) return JSON.stringify(value);
	const fields = Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}: ${oneLine(field)}`);
	return fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`;
}

/**
 * Short values go on one line, so that a changed property is one changed line.
 * @param {unknown} value
 * @param {string} [indent] That of the line on which the value starts.
 * @param {string} [unit] One level of indentation.
 * @returns {string}
 */
export function format(value, indent = "", unit = "\t") {
	const line = oneLine(value);
	if (typeof value !== "object" || value === null || line.length <= LINE_WIDTH) return line;
	const isList = Array.isArray(value);
	const entries = Object.entries(value).map(
		([key, field]) =>
			`${indent}${unit}${isList ? "" : `${JSON.stringify(key)}: `}${format(field, indent + unit, unit)}`,
	);
	return `${isList ? "[" : "{"}\n${entries.join(",\n")}\n${indent}${isList ? "]" : "}"}`;
}

/** @param {string} text @param {number} offset */
const indentAt = (text, offset) => text.slice(text.lastIndexOf("\n", offset) + 1).match(/^[ \t]*/)?.[0] ?? "";

/** @param {string} text */
const indentUnitOf = (text) => text.match(/^[ \t]+(?=")/m)?.[0] ?? "\t";

/** @param {Node} node */
const endOf = (node) => node.offset + node.length;

/** @param {string} text @param {number} from @param {number} to @param {string} [inserted] */
function splice(text, from, to, inserted = "") {
	return (
		text.slice(0, from) + (text.includes("\r\n") ? inserted.replaceAll("\n", "\r\n") : inserted) + text.slice(to)
	);
}

/**
 * The offset of the comma that follows an entry, if there is one.
 * @param {string} text
 * @param {Node} entry
 */
function commaAfter(text, entry) {
	const scanner = jsonc.createScanner(text, true);
	scanner.setPosition(endOf(entry));
	scanner.scan();
	return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : undefined;
}

/** @param {string} text @param {Node} container @param {string} key @param {unknown} value */
function append(text, container, key, value) {
	const [last, close] = [container.children?.at(-1), endOf(container) - 1];
	const [outer, unit] = [indentAt(text, container.offset), indentUnitOf(text)];
	const label = container.type === "object" ? `${JSON.stringify(key)}: ` : "";
	const entry = `\n${outer}${unit}${label}${format(value, outer + unit, unit)}\n${outer}`;
	const appended = splice(text, text.slice(0, close).trimEnd().length, close, entry);
	return last && commaAfter(text, last) === undefined ? splice(appended, endOf(last), endOf(last), ",") : appended;
}

/**
 * Replaces the value at a path, or adds it. An index past the end of a list appends to it.
 * @param {string} text @param {JSONPath} path @param {unknown} value
 * @returns {string}
 */
export function setValue(text, path, value) {
	const root = parseTree(text);
	const node = jsonc.findNodeAtLocation(root, path);
	if (node)
		return splice(text, node.offset, endOf(node), format(value, indentAt(text, node.offset), indentUnitOf(text)));

	const [outerPath, key] = [path.slice(0, -1), path[path.length - 1]];
	const container = jsonc.findNodeAtLocation(root, outerPath);
	if (container) return append(text, container, String(key), value);
	return setValue(text, outerPath, typeof key === "number" ? [value] : { [key]: value });
}

/**
 * Removes the entry at a path, if there is one.
 * @param {string} text @param {JSONPath} path
 */
export function removeValue(text, path) {
	const node = jsonc.findNodeAtLocation(parseTree(text), path);
	if (!node) return text;

	const entry = node.parent?.type === "property" ? node.parent : node;
	const siblings = entry.parent?.children ?? [];
	const comma = commaAfter(text, entry);
	const withoutComma = comma === undefined ? text : splice(text, comma, comma + 1);
	// The space before it goes too, unless that holds the end of a comment's line.
	const spaceStart = text.slice(0, entry.offset).trimEnd().length;
	const followsComment = text.slice(text.lastIndexOf("\n", spaceStart - 1) + 1, spaceStart).includes("//");
	const removed = splice(withoutComma, followsComment ? entry.offset : spaceStart, endOf(entry));

	const previous = siblings[siblings.indexOf(entry) - 1];
	const spareComma = comma === undefined && previous ? commaAfter(text, previous) : undefined;
	return spareComma === undefined ? removed : splice(removed, spareComma, spareComma + 1);
}
