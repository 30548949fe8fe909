import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { CommandError } from "./process.mjs";

/** The options of every command that runs the user's script in the headless engine. */
export const RUN_OPTIONS = {
	optimize: { type: "string" },
	"real-clock": { type: "boolean" },
	record: { type: "string" },
	signals: { type: "string" },
	size: { type: "string" },
	timeout: { type: "string" },
};

export const RUN_USAGE =
	"[--optimize 2] [--real-clock] [--record OUT.html] [--signals Deferred] [--size 390x844] [--timeout 60]";

/** `npm run` starts a command in the package's folder, and says where the user was. */
const userFolder = () => (process.env.npm_package_name === "@rbxts/matter-ui" && process.env.INIT_CWD) || process.cwd();

export const userPath = (path) => resolve(userFolder(), path);

export function existingFile(path) {
	const file = userPath(path);
	if (!existsSync(file)) throw new CommandError(`There is no file ${file}.`);
	return file;
}

export function parseSize(size) {
	if (size === undefined) return undefined;
	const match = size.match(/^([1-9]\d*)x([1-9]\d*)$/);
	if (!match) throw new CommandError(`--size is "${size}"; expected a width and a height, such as 390x844.`);
	return match.slice(1).map(Number);
}

/** The job and the replay's path, from the values of `RUN_OPTIONS`. */
export function parseRun(script, values) {
	const { optimize = "1", signals, size, record, timeout } = values;
	if (!/^[012]$/.test(optimize)) throw new CommandError(`--optimize is "${optimize}"; expected 0, 1 or 2.`);
	if (signals !== undefined && !/^(immediate|deferred)$/i.test(signals)) {
		throw new CommandError(`--signals is "${signals}"; expected Immediate or Deferred.`);
	}
	if (timeout !== undefined && !(/^\d*\.?\d+$/.test(timeout) && Number(timeout) > 0)) {
		throw new CommandError(`--timeout is "${timeout}"; expected a number of seconds above 0.`);
	}
	return {
		job: {
			script: existingFile(script),
			viewport: parseSize(size),
			optimize: Number(optimize),
			realClock: values["real-clock"],
			signals,
			timeout: timeout && Number(timeout),
		},
		replay: record && userPath(record),
	};
}
