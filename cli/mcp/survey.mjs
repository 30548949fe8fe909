// @ts-check
// Sums up the UI that a game has: in its files, and what its scripts show in their first second.

import { listFrom, runScript } from "../engine.mjs";
import { placeFrom } from "../places.mjs";

/** @import { Task } from "../task.mjs" */

/** @typedef {{ value: string, uses: number }[]} Ranking The most used first. */
/**
 * @typedef {object} Summary
 * @property {{ path: string, className: string, instances: number, holds: string, madeByScript?: true }[]} screens
 * @property {{ backgrounds: Ranking, text: Ranking }} palette
 * @property {Ranking} fonts
 * @property {Ranking} textSizes
 * @property {Ranking} corners In pixels, or "round" for a share of the side.
 * @property {Ranking} images
 */

const RANKING_LENGTH = 8;

/** @param {Record<string, number>} counts @returns {Ranking} */
const rank = (counts) =>
	Object.entries(counts)
		.map(([value, uses]) => ({ value, uses }))
		.sort((a, b) => b.uses - a.uses || a.value.localeCompare(b.value, "en"))
		.slice(0, RANKING_LENGTH);

/**
 * @param {Task} task @param {string} projectFile
 * @param {{ folder?: string, path?: string, server?: boolean }} options The UI folder's path, and one that must exist.
 * @returns {Promise<{ summary: Summary, output: string }>}
 */
export async function survey(task, projectFile, { server, ...args }) {
	const place = await placeFrom(task, projectFile);
	const { result, output } = await runScript(task, {
		label: "Looking at the game's UI",
		script: "survey",
		place,
		server,
		args,
	});
	const { backgrounds, textColors, fonts, textSizes, corners, images } = result.counts;
	const summary = {
		screens: listFrom(result.screens),
		palette: { backgrounds: rank(backgrounds), text: rank(textColors) },
		fonts: rank(fonts),
		textSizes: rank(textSizes),
		corners: rank(corners),
		images: rank(images),
	};
	return { summary, output };
}
