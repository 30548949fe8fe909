// @ts-check
// Reads and writes files of the UI folder. No link is followed, and a reader never sees half of a write.

import { randomUUID } from "node:crypto";
import { chmodSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CommandError } from "../../scripts/lib/process.mjs";

const MAX_FILE_BYTES = 20_000_000;

/**
 * What is at a path, if anything. A link is refused, since it could lead out of the UI folder.
 * @param {string} path
 */
export function statsOf(path) {
	const stats = lstatSync(path, { throwIfNoEntry: false });
	if (stats?.isSymbolicLink()) throw new CommandError(`${path} is a link, which this tool does not follow.`);
	return stats;
}

/**
 * A file's text, with its byte-order mark if it has one, or nothing if there is no file.
 * @param {string} file
 */
export function readText(file) {
	const stats = statsOf(file);
	if (!stats) return undefined;
	if (!stats.isFile()) throw new CommandError(`${file} is not a file.`);
	if (stats.size > MAX_FILE_BYTES)
		throw new CommandError(`${file} has ${stats.size} bytes; the limit is ${MAX_FILE_BYTES}.`);
	const bytes = readFileSync(file);
	const text = bytes.toString("utf8");
	if (!Buffer.from(text).equals(bytes))
		throw new CommandError(`${file} is not UTF-8, which Rojo needs. It was left as it is.`);
	return text;
}

/**
 * Takes a file from one text to another, where no text means no file.
 * @param {string} file
 * @param {string | undefined} before What was read from it. If it has changed since, nothing is written.
 * @param {string | undefined} after
 */
export function replaceFile(file, before, after) {
	if (readText(file) !== before) throw new CommandError(`${file} changed while this call ran. Make the call again.`);
	if (after === undefined) return rmSync(file);
	if (Buffer.byteLength(after) > MAX_FILE_BYTES)
		throw new CommandError(`${file} would pass the limit of ${MAX_FILE_BYTES} bytes.`);

	mkdirSync(dirname(file), { recursive: true });
	// Rojo passes over a file with this ending.
	const temporary = join(dirname(file), `.${randomUUID()}.tmp`);
	try {
		writeFileSync(temporary, after, { flag: "wx", flush: true });
		if (before !== undefined) chmodSync(temporary, lstatSync(file).mode);
		renameSync(temporary, file);
	} finally {
		rmSync(temporary, { force: true });
	}
}
