// @ts-check

import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { existingFile, userPath } from "../../scripts/lib/arguments.mjs";
import { CommandError } from "../../scripts/lib/process.mjs";
import { inspect, PREVIEW_SCREEN } from "../inspect.mjs";
import { drawReplay } from "../picture.mjs";
import {
	parseScreen,
	parseSubject,
	parseThemes,
	parseTime,
	SUBJECT_HELP,
	SUBJECT_OPTIONS,
	writeOutput,
} from "../subject.mjs";
import { runTask } from "../task.mjs";

export const summary = "Draws a tree, or a GUI of a place, as a PNG or a replay";

export const help = `Usage: matter-ui preview TREE.json --out FILE [OPTIONS]
       matter-ui preview PLACE PATH --out FILE [OPTIONS]
       matter-ui preview REPLAY.html --out FILE.png [--scene NAME] [--time SECONDS] [--size 640x360]

${summary}, or one moment of a replay as a PNG.
${SUBJECT_HELP}

  --out FILE         A .png for a picture, or an .html for a replay
  --size 390x844     The screen, and the picture. 1280x720 by default
  --theme light      dark or light. By default a tree is dark, and a place has its own
  --time SECONDS     How long the UI runs. 1 by default. In a replay, the time from the start of the scene
  --server           Starts the place's server too
  --scene NAME       The scene of a replay`;

/** @param {string[]} args */
export async function run(args) {
	const options = { ...SUBJECT_OPTIONS, scene: /** @type {const} */ ({ type: "string" }) };
	const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
	if (positionals.length === 0) throw new CommandError(help);
	if (values.out === undefined || !/\.(png|html?)$/i.test(values.out))
		throw new CommandError("--out must name a .png for a picture, or an .html for a replay.");

	const [out, isPicture] = [userPath(values.out), /\.png$/i.test(values.out)];
	const size = values.size === undefined ? undefined : parseScreen(values.size);
	const seconds = parseTime(values.time);

	if (positionals.length === 1 && /\.html?$/i.test(positionals[0])) {
		if (!isPicture || values.theme !== undefined || values.server)
			throw new CommandError(
				"A replay is already recorded: it takes a .png for --out, and no --theme or --server.",
			);
		writeOutput(out, await drawReplay(existingFile(positionals[0]), { scene: values.scene, seconds, size }));
		console.log(`Wrote ${out}`);
		return 0;
	}
	if (values.scene !== undefined) throw new CommandError("--scene needs a replay.");

	const subject = parseSubject(positionals, values.server);
	const themes = parseThemes(values.theme);
	return runTask(async (task) => {
		const replay = task.scratch("replay.html");
		const screens = [size ?? PREVIEW_SCREEN];
		const { errors, notes, output } = await inspect(task, subject, { screens, themes, seconds, replay });
		writeOutput(out, isPicture ? await drawReplay(replay) : readFileSync(replay));
		process.stderr.write(output);
		console.log([...notes, `Wrote ${out}`].join("\n"));
		return errors.length === 0 ? 0 : 1;
	});
}
