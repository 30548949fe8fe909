// @ts-check
// One of Rojo's JSON model files, as text that is edited in place.

import { writeFileSync } from "node:fs";
import { basename } from "node:path";
import { rojoBuild } from "../../scripts/lib/build.mjs";
import { CommandError } from "../../scripts/lib/process.mjs";
import { readText } from "./files.mjs";
import { parse, removeValue, setValue } from "./json-text.mjs";

/** @import { JSONPath } from "jsonc-parser" */
/** @import { Task } from "../task.mjs" */

/** @typedef {{ name?: string, className: string, properties?: Record<string, any>, children?: Model[] }} Model */
/**
 * @typedef {object} ModelNode An Instance in a model file, as it was read.
 * @property {string} name
 * @property {string} className
 * @property {Record<string, any>} properties
 * @property {ModelNode[]} children
 * @property {JSONPath} path Where it is in the file.
 * @property {Record<"name" | "properties" | "children", JSONPath>} paths Where its fields are, or would go.
 */

export const MODEL_ENDING = /\.model\.jsonc?$/;

/** @param {any} data @param {JSONPath} path @returns {ModelNode} */
function nodeOf(data, path) {
	// Rojo takes each field with a capital too.
	/** @param {string} field */
	const keyOf = (field) =>
		field in data ? field : ([field[0].toUpperCase() + field.slice(1)].find((key) => key in data) ?? field);
	const [name, className, properties, children] = ["name", "className", "properties", "children"].map(keyOf);
	return {
		name: data[name] ?? data[className],
		className: data[className],
		properties: data[properties] ?? {},
		children: (data[children] ?? []).map((/** @type {any} */ child, /** @type {number} */ index) =>
			nodeOf(child, [...path, children, index]),
		),
		path,
		paths: { name: [...path, name], properties: [...path, properties], children: [...path, children] },
	};
}

/**
 * Throws Rojo's own complaint unless it can build the text.
 * @param {Task} task @param {string} text
 */
export async function assertBuilds(task, text) {
	const [model, project] = [task.scratch("trial.model.json"), task.scratch("trial.project.json")];
	writeFileSync(model, text);
	writeFileSync(project, JSON.stringify({ name: "trial", tree: { $path: model } }));
	await rojoBuild(project, task.scratch("trial.rbxm")).catch((/** @type {Error} */ { message }) => {
		const cause = message.match(/Caused by:(.*)Building /s)?.[1] ?? message;
		throw new CommandError(
			`Rojo refuses it: ${cause
				.replace(/\[ERROR rojo\]|\s\d: /g, "")
				.replace(/\s+/g, " ")
				.trim()}`,
		);
	});
}

/**
 * Refuses a file unless both this tool and Rojo can read all of it.
 * @param {Task} task @param {string} file
 * @returns {Promise<{ text: string, root: ModelNode }>}
 */
export async function readModel(task, file) {
	const text = readText(file) ?? "";
	try {
		if (text.startsWith("\uFEFF")) throw new CommandError("it starts with a byte-order mark, which Rojo refuses.");
		const data = parse(text);
		await assertBuilds(task, text);
		return { text, root: { ...nodeOf(data, []), name: basename(file).replace(MODEL_ENDING, "") } };
	} catch (problem) {
		const { message } = /** @type {Error} */ (problem);
		throw new CommandError(`${file} cannot be read whole, so it was left as it is: ${message}`);
	}
}

const CORNERS = ["TopLeftRadius", "TopRightRadius", "BottomLeftRadius", "BottomRightRadius"];

/** The other names under which a file may hold a property. Left in, they would compete with the new value. */
const OTHER_NAMES = new Map([
	["CornerRadius", CORNERS],
	["FontFace", ["Font"]],
	["HoverImage", ["HoverImageContent"]],
	["Image", ["ImageContent"]],
	["PressedImage", ["PressedImageContent"]],
	["ScreenInsets", ["IgnoreGuiInset"]],
]);

/**
 * @param {string} text @param {ModelNode} node @param {Record<string, unknown>} properties In Rojo's forms.
 */
export function setProperties(text, node, properties) {
	const dropped = Object.keys(properties).flatMap((name) => OTHER_NAMES.get(name) ?? []);
	/** @type {Record<string, unknown>} */
	const kept = {};
	if ("CornerRadius" in node.properties && CORNERS.some((corner) => corner in properties)) {
		for (const corner of CORNERS) kept[corner] = node.properties[corner] ?? node.properties.CornerRadius;
		dropped.push("CornerRadius");
	}
	for (const name of dropped) text = removeValue(text, [...node.paths.properties, name]);
	for (const [name, value] of Object.entries({ ...kept, ...properties }))
		text = setValue(text, [...node.paths.properties, name], value);
	return text;
}

/** @param {string} text @param {ModelNode} node @param {Model[]} children */
export function addChildren(text, node, children) {
	for (const child of children) text = setValue(text, [...node.paths.children, Number.MAX_SAFE_INTEGER], child);
	return text;
}

/** @param {ModelNode} node @returns {ModelNode | undefined} */
const findScript = (node) => (node.className.endsWith("Script") ? node : node.children.map(findScript).find(Boolean));

/**
 * This tool could not write a script again, so it deletes none.
 * @param {string} subject @param {ModelNode} node
 */
export function assertNoScript(subject, node) {
	const script = findScript(node);
	if (script)
		throw new CommandError(
			`${subject}: that would delete the ${script.className} "${script.name}". Move it first.`,
		);
}

/** @param {string} text @param {ModelNode[]} siblings */
export function removeNodes(text, siblings) {
	// From the last, so that the indexes of the others stay.
	const sorted = siblings.toSorted((a, b) => Number(b.path.at(-1)) - Number(a.path.at(-1)));
	return sorted.reduce((rest, { path }) => removeValue(rest, path), text);
}
