import { spawn, spawnSync } from "node:child_process";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";

export const root = join(dirname(fileURLToPath(import.meta.url)), "../..");

/** The exit code of a program that a signal ended. */
const KILLED = 128;

/** A failure that the user can act on, so it is shown without a stack trace. */
export class CommandError extends Error {}

/** Runs a program and resolves to its exit code and, with `capture`, to what it printed. */
export function run(program, args, { capture = false, ...options } = {}) {
	return new Promise((resolve, reject) => {
		const child = spawn(program, args, { cwd: root, stdio: capture ? "pipe" : "inherit", ...options });
		let output = "";
		for (const stream of [child.stdout, child.stderr]) {
			stream?.setEncoding("utf8").on("data", (text) => (output += text));
		}
		child.on("error", reject);
		child.on("close", (code) => resolve({ code: code ?? KILLED, output }));
	});
}

export async function mustRun(description, program, args, options) {
	const { code, output } = await run(program, args, options);
	if (code !== 0) throw new CommandError(`${stripVTControlCharacters(output)}${description} failed.`);
	return output;
}

/** What `program --version` prints, or undefined if it cannot be run. */
export function versionOf(program) {
	const result = spawnSync(program, ["--version"], { cwd: root, encoding: "utf8" });
	return result.status === 0 ? result.stdout.match(/\d+\.\d+\.\d+/)?.[0] : undefined;
}

/** Runs a command's body and exits with the code that it returns. */
export async function command(body) {
	try {
		process.exitCode = (await body()) ?? 0;
	} catch (error) {
		if (!(error instanceof CommandError) && !error.code?.startsWith?.("ERR_PARSE_ARGS")) throw error;
		console.error(error.message);
		process.exitCode = 1;
	}
}
