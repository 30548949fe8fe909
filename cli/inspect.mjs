// @ts-check
// Shows a tree, or a GUI of a game, on screens and in themes. `check`, `preview` and the agent's tool all start here.

import { readFileSync, statSync } from "node:fs";
import { CommandError } from "../scripts/lib/process.mjs";
import { listFrom, runScript } from "./engine.mjs";
import { placeFrom } from "./places.mjs";

/** @import { Task } from "./task.mjs" */

/** @typedef {{ width: number, height: number, left?: number, right?: number, bottom?: number }} Screen */
/** @typedef {{ tree: string } | { place: string, path: string, server?: boolean }} Subject Both name a file. */
/**
 * @typedef {object} Finding One fault, on one screen and in one theme.
 * @property {string} rule
 * @property {string} path
 * @property {string} message
 * @property {string} remedy
 * @property {number} measured
 * @property {boolean} [uncertain]
 * @property {string} screen
 * @property {string} [theme]
 */

const MAX_TREE_BYTES = 4_000_000;

/**
 * A small phone, a phone on its side with a notch, and a desktop.
 * @type {Screen[]}
 */
export const AUDIT_SCREENS = [
	{ width: 360, height: 640 },
	{ width: 844, height: 390, left: 47, right: 47, bottom: 21 },
	{ width: 1920, height: 1080 },
];

/** @type {Screen} */
export const PREVIEW_SCREEN = { width: 1280, height: 720 };

export const THEMES = /** @type {const} */ (["dark", "light"]);

/**
 * As bytes, since the library's own reader works out the encoding.
 * @param {string} file
 */
function readTree(file) {
	const stats = statSync(file);
	if (!stats.isFile()) throw new CommandError(`${file} is not a file.`);
	if (stats.size > MAX_TREE_BYTES)
		throw new CommandError(`${file} has ${stats.size} bytes; the limit is ${MAX_TREE_BYTES}.`);
	return readFileSync(file).toString("hex");
}

/**
 * Each screen and theme is a scene of the replay. Without `themes`, the game's own theme stays.
 * @param {Task} task
 * @param {Subject} subject
 * @param {object} options
 * @param {Screen[]} options.screens
 * @param {readonly string[]} [options.themes]
 * @param {number} [options.seconds] How long the UI runs on each screen and in each theme.
 * @param {boolean} [options.audit]
 * @param {string} [options.replay] The page to write.
 * @returns {Promise<{ findings: Finding[], errors: string[], notes: string[], output: string }>}
 */
export async function inspect(task, subject, { replay, seconds = 1, ...options }) {
	const isTree = "tree" in subject;
	const { result, output } = await runScript(task, {
		label: options.audit ? "Checking" : "Laying out",
		script: "inspect",
		args: { ...options, seconds, ...(isTree ? { hex: readTree(subject.tree) } : { path: subject.path }) },
		...(isTree ? {} : { place: await placeFrom(task, subject.place), server: subject.server }),
		viewport: [options.screens[0].width, options.screens[0].height],
		replay,
	}).catch((problem) => {
		if (isTree && problem instanceof CommandError) problem.message = `${subject.tree}: ${problem.message}`;
		throw problem;
	});
	return {
		findings: listFrom(result.findings),
		errors: listFrom(result.errors),
		notes: listFrom(result.notes),
		output,
	};
}
