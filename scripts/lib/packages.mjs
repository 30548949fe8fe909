// @ts-check
// Finds npm packages. Those that only the tools need are installed on first use, so that no game has to carry them.

import { createHash } from "node:crypto";
import {
	existsSync,
	mkdirSync,
	mkdtempSync,
	readFileSync,
	realpathSync,
	renameSync,
	rmSync,
	writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { mustRun, root } from "./process.mjs";
import { cache } from "./tools.mjs";

/**
 * @typedef {object} Manifest
 * @property {string} version
 * @property {Record<string, string>} dependencies
 * @property {Record<string, string>} devDependencies
 * @property {Record<string, string>} peerDependencies
 * @property {Record<string, { optional: boolean }>} [peerDependenciesMeta]
 */

/** @param {string} folder @returns {Manifest} */
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** @param {string} folder */
const requireFrom = (folder) => createRequire(join(folder, "package.json"));

export const manifest = manifestIn(root);

/**
 * The folder of a package that this one can import, if it is installed.
 * @param {string} name
 */
export function findPackage(name) {
	const folder = (requireFrom(root).resolve.paths(name) ?? [])
		.map((modules) => join(modules, name))
		.find((candidate) => existsSync(join(candidate, "package.json")));
	return folder && realpathSync(folder);
}

/**
 * Whether the project has the version that we test with, or a later one of the same major version.
 * @param {string} name
 */
function isInProject(name) {
	const folder = findPackage(name);
	if (!folder) return false;
	const [found, tested] = [manifestIn(folder).version, manifest.devDependencies[name]];
	return parseInt(found) === parseInt(tested) && found.localeCompare(tested, "en", { numeric: true }) >= 0;
}

/** @param {string} purpose @param {string[]} names @param {string} home */
async function install(purpose, names, home) {
	console.error(`Installing the ${purpose} packages into ${home}. This happens once.`);
	mkdirSync(cache, { recursive: true });
	// It is renamed when it is whole, so that an interrupted install is never taken for a finished one.
	const partial = mkdtempSync(`${home}.partial-`);
	try {
		const dependencies = Object.fromEntries(names.map((name) => [name, manifest.devDependencies[name]]));
		writeFileSync(join(partial, "package.json"), JSON.stringify({ private: true, dependencies }));
		const args = ["install", "--prefix", ".", "--include=optional", "--ignore-scripts", "--no-audit", "--no-fund"];
		const options = { cwd: partial, shell: process.platform === "win32", stdio: ["ignore", 2, 2] };
		await mustRun(`Installing the ${purpose} packages`, "npm", args, options);
		renameSync(partial, home);
	} catch (problem) {
		// Another command may have finished the same install first.
		if (!existsSync(home)) throw problem;
	} finally {
		rmSync(partial, { recursive: true, force: true });
	}
}

/**
 * A `require` that reaches these packages: the project's own copies, or else those in the cache of tools.
 * @param {string} purpose Names their folder in the cache.
 * @param {string[]} names
 */
export async function requireOnDemand(purpose, names) {
	if (names.every(isInProject)) return requireFrom(root);

	const versions = names.map((name) => `${name}@${manifest.devDependencies[name]}`).join();
	const home = join(cache, `${purpose}-${createHash("sha256").update(versions).digest("hex").slice(0, 16)}`);
	if (!existsSync(home)) await install(purpose, names, home);
	return requireFrom(home);
}
