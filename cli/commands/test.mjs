// @ts-check

import { readdirSync, statSync } from "node:fs";
import { join, parse, relative } from "node:path";
import { parseArgs } from "node:util";
import { existingFile, parseRun, RUN_OPTIONS, userPath } from "../../scripts/lib/arguments.mjs";
import { runHeadless } from "../../scripts/lib/headless.mjs";
import { CommandError } from "../../scripts/lib/process.mjs";
import { placeFrom } from "../places.mjs";
import { runTask } from "../task.mjs";

export const summary = "Runs Luau tests against a game, in the headless engine";

export const help = `Usage: matter-ui test PLACE TEST... [OPTIONS]

${summary}. PLACE is a place file or a Rojo project.
A TEST is a Luau file, or a folder whose *.test.luau files are run. Each runs as a LocalScript in a new copy
of the game, and passes if it ends with no error in any thread.

In a test, require("./helpers") loads a file beside it, and _G.headless.import("ReplicatedStorage/TS/shop")
or _G.headless.import("@rbxts/matter-ui") loads one of the game's modules.

  --server            Starts the server's Scripts, and has the player join. See _G.headless.getServer()
  --record OUT.html   Writes a replay. With several tests, one for each: OUT-1-NAME.html and so on
  --size 390x844      The screen. 1280x720 by default
  --signals Deferred  The signal mode. Immediate by default
  --optimize 2        Compiles scripts as a live game does. 1 by default, as in Studio
  --timeout 60        Fails a test that has not ended after this many seconds of game time
  --real-clock        Leaves os.clock real`;

/** @param {string} argument */
function testsIn(argument) {
	const path = existingFile(argument);
	if (!statSync(path).isDirectory()) return [path];

	const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter(
		(name) => /\.test\.luau?$/.test(name) && !/(^|[\\/])(\.|node_modules[\\/])/.test(name),
	);
	if (names.length === 0) throw new CommandError(`${path} holds no file whose name ends in .test.luau.`);
	return names.sort().map((name) => join(path, name));
}

/**
 * The number keeps two tests of one name apart.
 * @param {string} replay @param {string} test @param {number} index
 */
function numberedReplay(replay, test, index) {
	const { dir, name, ext } = parse(replay);
	return join(dir, `${name}-${index + 1}-${parse(test).name.replace(/\.test$/, "")}${ext}`);
}

/** @param {string[]} args */
export async function run(args) {
	const options = /** @type {import("node:util").ParseArgsConfig["options"]} */ ({
		...RUN_OPTIONS,
		server: { type: "boolean" },
	});
	const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
	if (positionals.length < 2) throw new CommandError(help);

	const source = existingFile(positionals[0]);
	const runs = [...new Set(positionals.slice(1).flatMap(testsIn))].map((test) => parseRun(test, values));
	return runTask(async (task) => {
		const place = await placeFrom(task, source);
		/** @type {string[]} */
		const failed = [];
		for (const [index, { job, replay }] of runs.entries()) {
			const name = relative(userPath("."), job.script);
			const page = replay && runs.length > 1 ? numberedReplay(replay, job.script, index) : replay;
			console.error(`[${index + 1}/${runs.length}] ${name}`);
			const { code } = await runHeadless({ ...job, place, server: "server" in values }, { replay: page });
			if (code !== 0) failed.push(name);
		}
		for (const name of failed) console.log(`FAILED ${name}`);
		console.log(`${runs.length - failed.length} passed, ${failed.length} failed`);
		return failed.length === 0 ? 0 : 1;
	});
}
