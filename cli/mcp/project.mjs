// @ts-check
// Finds the UI folder of a Rojo project, and where in the game its contents appear.

import { existsSync, lstatSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { CommandError } from "../../scripts/lib/process.mjs";
import { parse } from "./json-text.mjs";
import { jsonc } from "./libraries.mjs";

/** @typedef {{ file: string, ui?: string }} Project The project file, and the folder that `--ui` named. */
/**
 * @typedef {object} UiFolder
 * @property {string} directory Absolute, and free of links. It may not exist yet.
 * @property {string[]} names The path of its Instance, such as ["StarterGui"].
 * @property {string[]} declared The children that the project file itself gives that Instance.
 * @property {string} base The folder of the project file.
 */

/** @param {string} file */
const readText = (file) => readFileSync(file, "utf8").replace(/^\uFEFF/, "");

/** @param {string} file */
function readTree(file) {
	try {
		return parse(readText(file)).tree;
	} catch (problem) {
		throw new CommandError(`${file} cannot be read: ${/** @type {Error} */ (problem).message}`);
	}
}

/**
 * Every node of the project that has a `$path`.
 * @param {any} node @param {string} base @param {string[]} names
 * @returns {UiFolder[]}
 */
function mappedFolders(node, base, names = []) {
	if (typeof node !== "object" || node === null) return [];
	const declared = Object.keys(node).filter((key) => !key.startsWith("$"));
	const path = node.$path?.optional ?? node.$path;
	const own = typeof path === "string" ? [{ directory: resolve(base, path), names, declared, base }] : [];
	return [...own, ...declared.flatMap((name) => mappedFolders(node[name], base, [...names, name]))];
}

/** @param {string} inner @param {string} outer */
function isWithin(inner, outer) {
	const path = relative(outer, inner);
	return path.split(sep)[0] !== ".." && !isAbsolute(path);
}

/** @param {UiFolder} folder */
function assertWritable({ directory, base }) {
	for (let path = directory; !isWithin(base, path) && path !== dirname(path); path = dirname(path)) {
		if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
			throw new CommandError(
				`${path} is a link. The UI folder must be a real folder, so that writes stay inside it.`,
			);
	}
	if (existsSync(directory) && !statSync(directory).isDirectory())
		throw new CommandError(`${directory} is a file. The UI folder must be a folder.`);

	const tsconfig = join(base, "tsconfig.json");
	const outDir = existsSync(tsconfig) && jsonc.parse(readText(tsconfig))?.compilerOptions?.outDir;
	if (typeof outDir === "string" && isWithin(directory, resolve(base, outDir))) {
		throw new CommandError(
			`${directory} is the compiler's output, where it would delete what this tool writes. ` +
				"Give the project another folder for UI, and name it with --ui unless it is StarterGui's.",
		);
	}
}

/**
 * Reads the project anew, since the user may have edited it.
 * @param {Project} project
 * @returns {UiFolder}
 */
export function findUiFolder({ file, ui }) {
	const folders = mappedFolders(readTree(file), realpathSync(dirname(file)));
	const folder = folders.find(({ directory, names }) =>
		ui === undefined
			? names.join() === "StarterGui"
			: existsSync(directory) && realpathSync(directory) === realpathSync(ui),
	);
	if (!folder && ui !== undefined)
		throw new CommandError(`No $path in ${file} names ${ui}, so Rojo would not show it.`);
	if (!folder) {
		throw new CommandError(
			`${file} has no folder for UI. Add "StarterGui": { "$path": { "optional": "ui" } } to its tree, and restart rojo serve.`,
		);
	}
	assertWritable(folder);
	return folder;
}
