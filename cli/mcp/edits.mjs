// @ts-check
// Works out what `create_tree`, `update` and `delete` do to the files. Nothing here writes.

import { dirname } from "node:path";
import { CommandError } from "../../scripts/lib/process.mjs";
import { format, setValue } from "./json-text.mjs";
import { assertFreeName, childNamed, locate, newModelFile } from "./locate.mjs";
import { addChildren, assertNoScript, removeNodes, setProperties } from "./model-file.mjs";
import { toModel } from "./to-model.mjs";

/** @import { Task } from "../task.mjs" */
/** @import { ModelNode } from "./model-file.mjs" */
/** @import { UiFolder } from "./project.mjs" */
/** @import { Call } from "./schema.mjs" */

/**
 * @typedef {object} Edit
 * @property {string} path The Instance's path once the edit is made.
 * @property {string} file
 * @property {string} [before] The file's text, unless the edit creates it.
 * @property {string} [after] The file's new text, unless the edit deletes it.
 * @property {string} [movedTo] The file's new name.
 */

/** What can stand directly in StarterGui, and show. */
const TOP_CLASSES = ["ScreenGui", "BillboardGui", "SurfaceGui", "Folder"];

/** @param {ModelNode[]} nodes */
const namesOf = (nodes) => nodes.map(({ name }) => name);

/** @param {Task} task @param {UiFolder} folder @param {string | undefined} path */
async function locateModel(task, folder, path) {
	if (path === undefined) throw new CommandError('targetPath is missing; expected a path such as "StarterGui.Hud".');
	const target = await locate(task, folder, "targetPath", path);
	if ("node" in target) return target;
	throw new CommandError(`targetPath: ${target.path} is the directory ${target.directory}. Name a GUI inside it.`);
}

/** @param {Task} task @param {UiFolder} folder @param {Call} call @returns {Promise<Edit>} */
export async function planCreate(task, folder, { tree }) {
	if (!tree) throw new CommandError("tree is missing; create_tree needs one.");
	const { parent: parentPath = folder.names.join("."), ...rest } = tree;
	const parent = await locate(task, folder, "tree.parent", parentPath);
	const model = await toModel(task, "tree", rest);
	const { name = model.className, ...unnamed } = model;
	const path = `${parent.path}.${name}`;

	if ("node" in parent) {
		assertFreeName("tree.name", parent.path, namesOf(parent.node.children), name);
		return { path, file: parent.file, before: parent.text, after: addChildren(parent.text, parent.node, [model]) };
	}
	if (parent.path === "StarterGui" && !TOP_CLASSES.includes(model.className)) {
		throw new CommandError(
			`tree.className is "${model.className}", which shows nothing in StarterGui. Put it in a ScreenGui, or give tree.parent.`,
		);
	}
	// Rojo names the root after its file.
	return { path, file: newModelFile("tree.name", parent, name), after: `${format(unnamed)}\n` };
}

/** @param {Task} task @param {UiFolder} folder @param {Call} call @returns {Promise<Edit>} */
export async function planUpdate(task, folder, { targetPath, changes }) {
	if (!changes) throw new CommandError("changes is missing; update needs it.");
	const { path, file, text, node, parent } = await locateModel(task, folder, targetPath);
	const { properties, addChildren: trees, removeChildren = [], addTags = [], removeTags = [] } = changes;

	const removed = removeChildren.map((name, index) => {
		const subject = `changes.removeChildren[${index}]`;
		const child = childNamed(subject, path, node.children, name);
		assertNoScript(subject, child);
		return child;
	});
	const model = await toModel(task, "changes", { properties, addChildren: trees }, node.className);
	const siblings = namesOf(node.children.filter((child) => !removed.includes(child)));
	model.children?.forEach(({ className, name = className }, index) => {
		assertFreeName(`changes.addChildren[${index}].name`, path, siblings, name);
		siblings.push(name);
	});

	const values = { ...model.properties };
	if (addTags.length + removeTags.length > 0) {
		/** @type {string[]} */
		const tags = node.properties.Tags?.Tags ?? node.properties.Tags ?? [];
		values.Tags = [...new Set([...tags.filter((tag) => !removeTags.includes(tag)), ...addTags])];
	}
	const pruned = removeNodes(text, [...new Set(removed)]);
	const after = addChildren(setProperties(pruned, node, values), node, model.children ?? []);

	const name = properties?.Name;
	if (typeof name !== "string" || name === node.name) return { path, file, before: text, after };
	const [subject, parentPath] = ["changes.properties.Name", path.slice(0, -node.name.length - 1)];
	const renamed = { path: `${parentPath}.${name}`, file, before: text };
	if (parent) {
		assertFreeName(subject, parentPath, namesOf(parent.children), name);
		return { ...renamed, after: setValue(after, node.paths.name, name) };
	}
	const declared = dirname(file) === folder.directory ? folder.declared : [];
	return {
		...renamed,
		after,
		movedTo: newModelFile(subject, { path: parentPath, directory: dirname(file), declared }, name),
	};
}

/** @param {Task} task @param {UiFolder} folder @param {Call} call @returns {Promise<Edit>} */
export async function planDelete(task, folder, { targetPath }) {
	const { path, file, text, node, parent } = await locateModel(task, folder, targetPath);
	assertNoScript("targetPath", node);
	return { path, file, before: text, after: parent && removeNodes(text, [node]) };
}
