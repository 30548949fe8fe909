// `matter-ui preview` for a replay, with the picture's name as an argument.

import { parseArgs } from "node:util";
import { run } from "../cli/commands/preview.mjs";
import { command, CommandError } from "./lib/process.mjs";

const USAGE =
	"Usage: node scripts/screenshot.mjs REPLAY.html OUT.png [--scene NAME] [--time SECONDS] [--size 1280x720]";

await command(async () => {
	const { values, positionals } = parseArgs({
		allowPositionals: true,
		options: {
			scene: { type: "string" },
			time: { type: "string", default: "0" },
			size: { type: "string", default: "1280x720" },
		},
	});
	if (positionals.length !== 2) throw new CommandError(USAGE);

	const flags = Object.entries({ ...values, out: positionals[1] }).map(([name, value]) => `--${name}=${value}`);
	return run([positionals[0], ...flags]);
});
