// @ts-check
// What one run of a subcommand, or one call of the agent's tool, works with: a scratch folder and a report of progress.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { showProgress } from "./progress.mjs";

/**
 * @typedef {object} Task
 * @property {(name: string) => string} scratch The path of a file that is deleted when the task ends.
 * @property {<T>(label: string, work: () => Promise<T>) => Promise<T>} step Shows the label while the work runs.
 * @property {AbortSignal} [signal] Stops the engine.
 */

/**
 * @template T
 * @param {(task: Task) => Promise<T>} body
 * @param {{ progress?: import("./progress.mjs").Progress, signal?: AbortSignal }} [options]
 */
export async function runTask(body, { progress = showProgress, signal } = {}) {
	const folder = mkdtempSync(join(tmpdir(), "matter-ui-"));
	try {
		return await body({
			scratch: (name) => join(folder, name),
			step: (label, work) => work().finally(progress(label)),
			signal,
		});
	} finally {
		rmSync(folder, { recursive: true, force: true });
	}
}
