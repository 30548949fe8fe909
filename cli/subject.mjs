// @ts-check
// The arguments that `check` and `preview` share: what to look at, and on which screen.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { existingFile, parseSize } from "../scripts/lib/arguments.mjs";
import { CommandError } from "../scripts/lib/process.mjs";
import { THEMES } from "./inspect.mjs";

/** @import { Screen, Subject } from "./inspect.mjs" */

const MAX_SCREEN_SIDE = 4096;
const MAX_SECONDS = 600;

export const SUBJECT_OPTIONS = /** @type {const} */ ({
	out: { type: "string" },
	server: { type: "boolean" },
	size: { type: "string" },
	theme: { type: "string" },
	time: { type: "string" },
});

export const SUBJECT_HELP = `PLACE is a place file or a Rojo project. Its LocalScripts run, and PATH names a GUI in it, such as
StarterGui.Shop. That GUI is shown alone, even if it starts hidden. The path PlayerGui takes the whole screen.`;

/**
 * @param {string[]} positionals
 * @param {boolean | undefined} server
 * @returns {Subject}
 */
export function parseSubject([file, path, ...extra], server) {
	if (extra.length > 0) throw new CommandError(`"${extra[0]}" is one argument too many; see --help.`);
	if (path !== undefined) return { place: existingFile(file), path, server };
	if (/\.(rbxlx?|project\.jsonc?)$/i.test(file))
		throw new CommandError(`${file} is a place, so a path must follow it, such as StarterGui.Shop or PlayerGui.`);
	if (server) throw new CommandError("--server needs a place; a tree has no server.");
	return { tree: existingFile(file) };
}

/**
 * @param {string} size As in "390x844".
 * @returns {Screen}
 */
export function parseScreen(size) {
	const [width, height] = parseSize(size);
	if (Math.max(width, height) > MAX_SCREEN_SIDE)
		throw new CommandError(`The size is ${size}; the limit is ${MAX_SCREEN_SIDE} pixels a side.`);
	return { width, height };
}

/** @param {string | undefined} theme */
export function parseThemes(theme) {
	if (theme === undefined) return undefined;
	if (!THEMES.some((name) => name === theme))
		throw new CommandError(`--theme is "${theme}"; expected ${THEMES.join(" or ")}.`);
	return [theme];
}

/** @param {string | undefined} time */
export function parseTime(time) {
	if (time === undefined) return undefined;
	if (!/^\d*\.?\d+$/.test(time) || Number(time) > MAX_SECONDS)
		throw new CommandError(`--time is "${time}"; expected seconds from 0 to ${MAX_SECONDS}.`);
	return Number(time);
}

/** @param {string} file @param {Uint8Array} contents */
export function writeOutput(file, contents) {
	try {
		mkdirSync(dirname(file), { recursive: true });
		writeFileSync(file, contents);
	} catch (problem) {
		throw new CommandError(`${file} cannot be written: ${/** @type {Error} */ (problem).message}`);
	}
}
