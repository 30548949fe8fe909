// @ts-check
// Follows an Instance's path to the directory, or to the node of a model file, that it comes from.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { CommandError } from "../../scripts/lib/process.mjs";
import { statsOf } from "./files.mjs";
import { MODEL_ENDING, readModel } from "./model-file.mjs";

/** @import { Task } from "../task.mjs" */
/** @import { ModelNode } from "./model-file.mjs" */
/** @import { UiFolder } from "./project.mjs" */

/** @typedef {{ path: string, directory: string, declared: string[] }} InDirectory */
/** @typedef {{ path: string, file: string, text: string, node: ModelNode, parent?: ModelNode }} InModel */

const ROJO_ENDING = /(\.(server|client|plugin))?\.luau?$|(\.(model|project))?\.jsonc?$|\.(rbxmx?|toml|csv|txt|ya?ml)$/;
const MAX_NAME_BYTES = 200;

/**
 * The files and directories that Rojo makes Instances of, with those Instances' names.
 * @param {string} directory
 */
function entriesOf(directory) {
	if (!statsOf(directory)) return [];
	return readdirSync(directory, { withFileTypes: true })
		.filter(
			(entry) => !entry.isFile() || (ROJO_ENDING.test(entry.name) && !/^init\.|\.meta\.jsonc?$/.test(entry.name)),
		)
		.map(({ name }) => ({ name: name.replace(ROJO_ENDING, ""), file: join(directory, name) }));
}

/**
 * @template {{ name: string }} T
 * @param {string} subject @param {string} parentPath @param {T[]} children @param {string} name
 */
export function childNamed(subject, parentPath, children, name) {
	const matches = children.filter((child) => child.name === name);
	if (matches.length === 1) return matches[0];
	if (matches.length > 1)
		throw new CommandError(`${subject}: ${parentPath} has ${matches.length} children named "${name}".`);
	const held = children.slice(0, 20).map((child) => child.name);
	throw new CommandError(
		`${subject}: ${parentPath} has no child "${name}". It holds ${held.join(", ") || "nothing"}.`,
	);
}

/**
 * @param {Task} task @param {string} subject @param {InDirectory | InModel} from @param {string} name
 * @returns {Promise<InDirectory | InModel>}
 */
async function step(task, subject, from, name) {
	const path = `${from.path}.${name}`;
	if ("node" in from)
		return { ...from, path, parent: from.node, node: childNamed(subject, from.path, from.node.children, name) };
	if (from.declared.includes(name))
		throw new CommandError(`${subject}: ${path} comes from the project file, and not from the UI folder.`);

	// A name is only ever looked up in a listing, so that none can lead to another folder.
	const { file } = childNamed(subject, from.path, entriesOf(from.directory), name);
	if (statsOf(file)?.isDirectory()) return { path, directory: file, declared: [] };
	if (!MODEL_ENDING.test(file))
		throw new CommandError(`${subject}: ${path} comes from ${file}. This tool edits only .model.json files.`);
	const { text, root } = await readModel(task, file);
	return { path, file, text, node: root };
}

/**
 * @param {Task} task @param {UiFolder} folder
 * @param {string} subject The parameter that held the path.
 * @param {string} path As in "StarterGui.Hud" or "game.StarterGui.Hud".
 */
export async function locate(task, { directory, names, declared }, subject, path) {
	const steps = path.replace(/^game\./, "").split(".");
	if (names.some((name, index) => steps[index] !== name))
		throw new CommandError(
			`${subject} is "${path}"; expected a path that starts with ${names.join(".")}, the UI folder.`,
		);

	/** @type {InDirectory | InModel} */
	let location = { path: names.join("."), directory, declared };
	for (const name of steps.slice(names.length)) location = await step(task, subject, location, name);
	return location;
}

/**
 * Two children of one name could not be told apart by a path.
 * @param {string} subject @param {string} parentPath @param {string[]} siblings @param {string} name
 */
export function assertFreeName(subject, parentPath, siblings, name) {
	if (name === "" || name.includes("."))
		throw new CommandError(`${subject} is "${name}", which no path could reach.`);
	if (siblings.includes(name))
		throw new CommandError(
			`${subject}: ${parentPath} already has a child "${name}". Update it, or choose another name.`,
		);
}

/**
 * The file for a new child of a directory. Its name must suit every system that the project may be checked out on.
 * @param {string} subject @param {InDirectory} parent @param {string} name
 */
export function newModelFile(subject, { path, directory, declared }, name) {
	const isReserved = /^(init|default|con|prn|aux|nul|com\d|lpt\d)$/i.test(name);
	if (isReserved || /[\p{Cc}\p{Cs}<>:"/\\|?*.]|^\s|\s$|^$/u.test(name) || Buffer.byteLength(name) > MAX_NAME_BYTES)
		throw new CommandError(
			`${subject} is ${JSON.stringify(name)}, which cannot name a file. Use letters, digits and spaces.`,
		);

	const siblings = [...declared, ...entriesOf(directory).map((entry) => entry.name)];
	assertFreeName(
		subject,
		path,
		siblings,
		siblings.find((other) => other.toLowerCase() === name.toLowerCase()) ?? name,
	);
	return join(directory, `${name}.model.json`);
}
