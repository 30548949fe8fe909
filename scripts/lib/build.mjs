import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mustRun, root } from "./process.mjs";
import { tool } from "./tools.mjs";

const SOURCES = ["src", "test", "demo", "benchmarks", "plugin", "places", "headless"];
const SETTINGS = ["package-lock.json", "tsconfig.json", "tsconfig.places.json", "tsconfig.plugin.json"];

export const buildPath = (name) => join(root, "build", name);

const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

/** Runs `npm ci` unless node_modules already holds what the lock file names. */
export async function installPackages() {
	const record = "node_modules/.package-lock.json";
	const installed = existsSync(join(root, record)) ? readJson(record).packages : {};
	const isCurrent = Object.entries(readJson("package-lock.json").packages).every(
		([path, { version, optional }]) => path === "" || optional || installed[path]?.version === version,
	);
	if (isCurrent) return;

	await mustRun("npm ci", "npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], {
		shell: process.platform === "win32",
		stdio: ["ignore", 2, 2],
	});
}

function fingerprintSources() {
	const inFolders = SOURCES.flatMap((folder) =>
		readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
	);
	const hash = createHash("sha256");
	for (const path of [...inFolders.sort(), ...SETTINGS]) {
		const { mtimeMs, size } = statSync(join(root, path));
		hash.update(`${path} ${mtimeMs} ${size}\n`);
	}
	return hash.digest("hex");
}

/** Runs `make` unless `product` was made from the sources as they are now. */
async function unlessFresh(product, make) {
	const [stamp, fingerprint] = [buildPath(`stamps/${product}`), fingerprintSources()];
	if (existsSync(buildPath(product)) && existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint) return;

	mkdirSync(buildPath("stamps"), { recursive: true });
	rmSync(stamp, { force: true });
	await make();
	writeFileSync(stamp, fingerprint);
}

export async function rbxtsc(args, cwd = root) {
	await mustRun("Compiling", process.execPath, ["node_modules/roblox-ts/out/CLI/cli.js", ...args], {
		capture: true,
		cwd,
	});
}

/** Compiles the library, specs, demo and benchmarks as one game, into build/out. */
export async function compile() {
	await installPackages();
	const options = ["--type", "game", "--rojo", "places/test.project.json", "--includePath", "build/include"];
	await unlessFresh("out", () => rbxtsc(["--project", "tsconfig.places.json", ...options]));
}

export async function rojoBuild(project, output) {
	await mustRun(`Building ${project}`, await tool("rojo"), ["build", project, "--output", output], { capture: true });
	return output;
}

/** Builds places/NAME.project.json into build/NAME.rbxl, and returns that path. */
export async function buildPlace(name) {
	await compile();
	await unlessFresh(`${name}.rbxl`, () => rojoBuild(`places/${name}.project.json`, buildPath(`${name}.rbxl`)));
	return buildPath(`${name}.rbxl`);
}

async function addLuauTypes(rootModule) {
	// It needs TypeScript, which an installed package lacks.
	(await import("../luau-types/generate.mjs")).addTypes(buildPath(rootModule));
}

/** Builds build/MatterUi.rbxm: the library with its dependencies inside it. */
export async function buildModel() {
	await installPackages();
	const project = "places/model.project.json";
	await rbxtsc([
		"--project",
		"tsconfig.model.json",
		"--type",
		"model",
		"--rojo",
		project,
		"--includePath",
		"build/model/include",
	]);
	await addLuauTypes("model/out/init.luau");
	return rojoBuild(project, buildPath("MatterUi.rbxm"));
}

/** Builds build/MatterUiPlugin.rbxm: the Studio plugin, with the library inside it. */
export async function buildPlugin() {
	await installPackages();
	const [project, product] = ["places/plugin.project.json", "MatterUiPlugin.rbxm"];
	await unlessFresh(product, async () => {
		const options = ["--type", "model", "--rojo", project, "--includePath", "build/plugin/include"];
		await rbxtsc(["--project", "tsconfig.plugin.json", ...options]);
		await addLuauTypes("plugin/out/src/init.luau");
		await rojoBuild(project, buildPath(product));
	});
	return buildPath(product);
}
