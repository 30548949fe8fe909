// @ts-check
// The record of briefs and of the changes made under them: one line of JSON each, in a file that Rojo passes over.

import { join } from "node:path";
import { readText, replaceFile } from "./files.mjs";

/** @import { UiFolder } from "./project.mjs" */

/** @param {UiFolder} folder */
const fileOf = ({ directory }) => join(directory, "manage-ui.jsonl");

/**
 * Lines that are not JSON, as a merge may leave, are passed over.
 * @param {UiFolder} folder
 * @returns {Record<string, any>[]}
 */
export function readJournal(folder) {
	return (readText(fileOf(folder)) ?? "").split("\n").flatMap((line) => {
		try {
			return [JSON.parse(line.trim()) ?? {}];
		} catch {
			return [];
		}
	});
}

/** @param {UiFolder} folder @param {object} entry */
export function record(folder, entry) {
	const before = readText(fileOf(folder));
	const line = JSON.stringify({ time: new Date().toISOString(), ...entry });
	replaceFile(fileOf(folder), before, `${before?.replace(/(?<=[^\n])$/, "\n") ?? ""}${line}\n`);
}
