// @ts-check
// Runs one of the scripts in cli/luau in the headless engine, with this package loaded beside the user's game.

import { join } from "node:path";
import { runHeadless } from "../scripts/lib/headless.mjs";
import { CommandError, root } from "../scripts/lib/process.mjs";
import { tool } from "../scripts/lib/tools.mjs";
import { packagePlace } from "./places.mjs";

/** @import { Task } from "./task.mjs" */

/**
 * @typedef {object} EngineRun
 * @property {string} label What the progress says.
 * @property {string} script The name of a file in cli/luau.
 * @property {object} args What the script finds in `_G.headless.args`.
 * @property {string} [place] The user's game.
 * @property {boolean} [server]
 * @property {[number, number]} [viewport]
 * @property {string} [replay] The page to write.
 */

/**
 * Resolves to what the script handed to `headless.finish`, and to what the run printed. A `refusal` is thrown.
 * @param {Task} task
 * @param {EngineRun} run
 * @returns {Promise<{ result: any, output: string }>}
 */
export async function runScript(task, { label, script, place, replay, ...rest }) {
	const ours = await packagePlace(task);
	const places = place === undefined ? { place: ours } : { place, overlay: ours };
	const job = { ...rest, ...places, script: join(root, "cli/luau", `${script}.luau`) };
	// Getting these the first time shows its own progress, and is not held to a step's time limit.
	await Promise.all([tool("lune"), import("../scripts/lib/font.mjs")]);
	const { result, output } = await task.step(label, () =>
		runHeadless(job, { replay, capture: true, signal: task.signal }),
	);
	if (!result) throw new CommandError(`${output}${label} failed.`);
	// The library starts a message with the name of its own call, which the user did not make.
	if (result.refusal) throw new CommandError(result.refusal.replace(/^.*?\btree\.(create|update): /, ""));
	return { result, output };
}

/**
 * A list from Luau, where an empty one arrives as an object.
 * @template T
 * @param {T[] | Record<string, never>} list
 * @returns {T[]}
 */
export const listFrom = (list) => Object.values(list);
