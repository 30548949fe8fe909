// Installs the package as a user would, in each of its three forms, and runs what the docs promise.

import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { buildModel, installPackages, rbxtsc } from "./lib/build.mjs";
import { command, CommandError, mustRun, root, run } from "./lib/process.mjs";

const FIXTURES = join(root, "scripts/install-check");
const GAME_PACKAGES = ["roblox-ts", "typescript", "@rbxts/types", "@rbxts/compiler-types"];
/** What the docs' examples import besides. */
const EXAMPLE_PACKAGES = ["@rbxts/react", "@rbxts/rewire", "@rbxts/vide"];
const UNWANTED = /^(src|test|demo|benchmarks|places|build)\/|\.tsbuildinfo$|\.spec\./;

/** On Windows npm runs through a shell, which splits a path at its spaces unless it is quoted. */
function npm(cwd, ...args) {
	const shell = process.platform === "win32";
	return mustRun(`npm ${args[0]}`, "npm", shell ? args.map((arg) => `"${arg}"`) : args, {
		cwd,
		capture: true,
		shell,
	});
}

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

function write(path, text) {
	mkdirSync(dirname(path), { recursive: true });
	writeFileSync(path, text);
}

function examplesOf(page, language = "tsx?") {
	const blocks = readFileSync(join(root, page), "utf8").matchAll(
		new RegExp(`^\`{3}(${language})\\n(.*?)^\`{3}`, "gms"),
	);
	return [...blocks].map(([, ending, code]) => ({ ending, code }));
}

function addDocExamples(game) {
	const pages = [
		"README.md",
		...readdirSync(join(root, "docs"))
			.filter((name) => name.endsWith(".md") && name !== "tutorial.md")
			.map((name) => `docs/${name}`),
	];
	let count = 0;
	for (const page of pages) {
		examplesOf(page).forEach(({ ending, code }, index) => {
			write(join(game, "src/examples", `${page.replace(/\W/g, "-")}-${index + 1}.${ending}`), code);
			count++;
		});
	}
	return count;
}

/** The migration guide's examples are run as well, with a new Ui or Instance for each name that they declare. */
function addRunnableExamples(game) {
	examplesOf("docs/migrating.md").forEach(({ code }, index) => {
		const runnable = code
			.replace(/^declare const (\w+): Ui;$/gm, "const $1: Ui = makeUi();")
			.replace(/^declare const (\w+): (\w+);$/gm, 'const $1 = new Instance("$2", ui.screen());');
		const source = `import { createUi as makeUi } from "@rbxts/matter-ui";\n${runnable}`;
		write(join(game, "src/examples/migrating", `example-${index + 1}.ts`), source);
	});
}

/** Each example of the tutorial is the file that its first line names. The script becomes a module for a test. */
function addTutorial(game) {
	for (const { code } of examplesOf("docs/tutorial.md"))
		write(join(game, "src/examples/tutorial", `${code.match(/^\/\/ ([\w-]+)/)[1]}.ts`), code);
}

async function pack(scratch) {
	const output = await npm(root, "pack", "--json", "--silent", "--pack-destination", scratch);
	const [{ filename, files, size, unpackedSize }] = JSON.parse(output.slice(output.search(/^\[$/m)));
	const unwanted = files.map(({ path }) => path).filter((path) => UNWANTED.test(path));
	if (unwanted.length > 0) throw new CommandError(`The tarball holds what no user needs: ${unwanted.join(", ")}`);
	console.log(`The tarball has ${megabytes(size)}, and unpacks to ${megabytes(unpackedSize)}.`);
	return join(scratch, filename);
}

async function tryInGame(game, source, withExamples) {
	const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
	const pinned = (names) => names.map((name) => `${name}@${devDependencies[name]}`);
	const packages = [...GAME_PACKAGES, "@rbxts/matter", ...(withExamples ? EXAMPLE_PACKAGES : [])];
	cpSync(join(FIXTURES, "game"), game, { recursive: true });
	write(join(game, "package.json"), '{ "name": "game", "private": true }');
	await npm(game, "install", "--no-audit", "--no-fund", ...pinned(packages), source);

	const copies = readdirSync(join(game, "node_modules"), { recursive: true }).filter((path) =>
		/@rbxts.matter$/.test(path),
	);
	if (copies.length !== 1) throw new CommandError(`Expected one copy of Matter, and found ${copies.join(", ")}.`);

	write(join(game, "src/client/main.client.ts"), examplesOf("README.md")[0].code);
	const examples = withExamples ? addDocExamples(game) : 0;
	if (withExamples) {
		addRunnableExamples(game);
		addTutorial(game);
	}
	await rbxtsc([], game);
	const scripts = withExamples ? ["readme.luau", "migrating.luau", "tutorial.luau"] : ["readme.luau"];
	for (const script of scripts)
		await npm(game, "exec", "--no", "--", "matter-ui-headless", "default.project.json", script);
	return examples;
}

async function tryModel(folder) {
	cpSync(join(FIXTURES, "model"), folder, { recursive: true });
	cpSync(await buildModel(), join(folder, "MatterUi.rbxm"));
	write(join(folder, "readme.client.luau"), examplesOf("README.md", "lua")[0].code);
	const runs = { "default.project.json": "client.luau", "readme.project.json": join(FIXTURES, "game/readme.luau") };
	for (const [project, test] of Object.entries(runs)) {
		const args = [join(root, "scripts/cli.mjs"), join(folder, project), resolve(folder, test)];
		await mustRun("Running the model", process.execPath, args, { capture: true });
	}
}

/** Runs the tests of every subcommand on the copy that the game has installed. */
async function tryCommand(game) {
	await npm(game, "exec", "--no", "--", "matter-ui", "--help");
	const tests = readdirSync(join(FIXTURES, "tests")).filter((name) => name.endsWith(".test.mjs"));
	const MATTER_UI_COMMAND = join(game, "node_modules/@rbxts/matter-ui/cli/main.mjs");
	const { code } = await run(process.execPath, ["--test", "--test-reporter=spec", ...tests], {
		cwd: join(FIXTURES, "tests"),
		env: { ...process.env, MATTER_UI_COMMAND, MATTER_UI_GAME: game },
	});
	if (code !== 0) throw new CommandError("The installed command failed its tests.");
}

const FORMS = {
	async tarball(scratch) {
		const game = join(scratch, "from-tarball");
		const examples = await tryInGame(game, await pack(scratch), true);
		await tryCommand(game);
		return `From a tarball: the README's, the tutorial's and the migration guide's examples run, the docs' ${examples} examples compile, and the command works.`;
	},
	async git(scratch) {
		await tryInGame(join(scratch, "from-git"), `git+${pathToFileURL(root)}`, false);
		return "From a git URL, at the last commit: the README's example runs.";
	},
	async model(scratch) {
		await tryModel(join(scratch, "from-model"));
		return "From MatterUi.rbxm: the README's Luau example runs, and a notification gets from a server to a client.";
	},
};

await command(async () => {
	const asked = process.argv.slice(2);
	if (!asked.every((name) => name in FORMS))
		throw new CommandError(`The forms are ${Object.keys(FORMS).join(", ")}.`);
	await installPackages();
	const scratch = mkdtempSync(join(tmpdir(), "matter-ui-"));
	try {
		for (const name of asked.length > 0 ? asked : Object.keys(FORMS)) console.log(await FORMS[name](scratch));
	} finally {
		rmSync(scratch, { recursive: true, force: true });
	}
});
