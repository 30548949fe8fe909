// @ts-check
// Gets the place files that the headless engine runs: the user's game, and one that holds this package.

import { cpSync, existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { installPackages, rbxtsc, rojoBuild } from "../scripts/lib/build.mjs";
import { CommandError, root } from "../scripts/lib/process.mjs";
import { tool } from "../scripts/lib/tools.mjs";
import { findPackage, manifest } from "../scripts/lib/packages.mjs";

/** @import { Task } from "./task.mjs" */

/**
 * The place file itself, or the one that Rojo builds from a project or from a folder with a default project.
 * @param {Task} task
 * @param {string} source
 */
export async function placeFrom(task, source) {
	if (/\.rbxlx?$/i.test(source)) return source;
	if (!/\.jsonc?$/i.test(source) && !statSync(source).isDirectory())
		throw new CommandError(`${source} is neither a place (.rbxl, .rbxlx) nor a Rojo project (.project.json).`);

	await tool("rojo");
	return task.step(`Building ${basename(source)}`, () => rojoBuild(source, task.scratch("game.rbxl")));
}

/** Copies the runtime of roblox-ts into the package, since a project in plain Luau has none to load `out` with. */
export function copyRuntime() {
	cpSync(join(root, "node_modules/roblox-ts/include"), join(root, "include"), { recursive: true });
}

/**
 * In a checkout, compiles the package if a source is newer than it. An installed package has no sources.
 * @param {Task} task
 */
export async function compilePackage(task) {
	const [sources, stamp] = [join(root, "src"), join(root, "include/RuntimeLib.lua")];
	if (!existsSync(sources)) return;

	const isCompiled = existsSync(stamp) && existsSync(join(root, "out/init.luau"));
	/** @param {string} name */
	const isNewer = (name) => statSync(join(sources, name)).mtimeMs > statSync(stamp).mtimeMs;
	if (isCompiled && !readdirSync(sources, { recursive: true, encoding: "utf8" }).some(isNewer)) return;

	await installPackages();
	await task.step("Compiling matter-ui", () => rbxtsc(["--type", "package"]));
	copyRuntime();
}

/**
 * A place that holds this package and its dependencies in a folder of their own, apart from any copy of the game's.
 * @param {Task} task
 */
export async function packagePlace(task) {
	await compilePackage(task);
	/** @type {Record<string, unknown>} */
	const scope = { $className: "Folder", "matter-ui": { $path: join(root, "out") } };
	for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
		if (!name.startsWith("@rbxts/") || manifest.peerDependenciesMeta?.[name]?.optional) continue;
		const folder = findPackage(name);
		if (!folder) throw new CommandError(`${name} is not installed, and matter-ui needs it.`);
		scope[basename(name)] = { $path: folder };
	}

	const MatterUiCommand = {
		$path: join(root, "include"),
		node_modules: { $className: "Folder", "@rbxts": scope },
		CollectUis: { $path: join(root, "cli/luau/collect-uis.client.luau") },
	};
	const project = task.scratch("package.project.json");
	const tree = { $className: "DataModel", ReplicatedFirst: { MatterUiCommand } };
	writeFileSync(project, JSON.stringify({ name: "matter-ui", tree }));
	await tool("rojo");
	return task.step("Loading matter-ui", () => rojoBuild(project, task.scratch("package.rbxl")));
}
