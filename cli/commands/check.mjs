// @ts-check

import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { userPath } from "../../scripts/lib/arguments.mjs";
import { CommandError } from "../../scripts/lib/process.mjs";
import { describeFault, mergeFindings } from "../findings.mjs";
import { AUDIT_SCREENS, inspect, THEMES } from "../inspect.mjs";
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

export const summary = "Audits a tree, or a GUI of a place, for accessibility";

export const help = `Usage: matter-ui check TREE.json [OPTIONS]
       matter-ui check PLACE PATH [OPTIONS]

${summary}. Exits with 1 if it finds anything.
${SUBJECT_HELP}

  --json             Prints the findings as JSON
  --size 390x844     One screen, in place of 360x640, 844x390 with a notch, and 1920x1080
  --theme dark       dark or light. By default a tree is checked in both, and a place in its own
  --time SECONDS     How long the UI runs on each screen before it is checked. 1 by default
  --server           Starts the place's server too
  --out PAGE.html    Also writes a replay of what was checked`;

/**
 * @param {string[]} args
 * @param {string} [defaultPage] Where the replay goes without --out.
 */
export async function run(args, defaultPage) {
	const options = { ...SUBJECT_OPTIONS, json: /** @type {const} */ ({ type: "boolean" }) };
	const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
	if (positionals.length === 0) throw new CommandError(help);

	const subject = parseSubject(positionals, values.server);
	const screens = values.size === undefined ? AUDIT_SCREENS : [parseScreen(values.size)];
	const themes = parseThemes(values.theme) ?? ("tree" in subject ? THEMES : undefined);
	const seconds = parseTime(values.time);
	const page = values.out === undefined ? defaultPage : userPath(values.out);
	if (page !== undefined && /\.(png|jsonc?|rbxlx?)$/i.test(page))
		throw new CommandError(
			`--out is "${values.out}"; check writes a replay, so give it a name that ends in .html.`,
		);

	return runTask(async (task) => {
		const replay = page && task.scratch("replay.html");
		const inspection = await inspect(task, subject, { screens, themes, seconds, replay, audit: true });
		const { errors, notes, output } = inspection;
		const findings = mergeFindings(inspection.findings);
		if (page && replay) writeOutput(page, readFileSync(replay));

		process.stderr.write(output);
		if (values.json) {
			console.log(JSON.stringify({ findings, errors, notes }, undefined, 2));
		} else {
			for (const line of [...notes, ...findings.map(describeFault)]) console.log(line);
			const count = findings.length === 1 ? "1 finding" : `${findings.length || "No"} findings`;
			const failure = errors.length > 0 ? ", and the run had errors" : "";
			console.log(`${count}${failure}.${page ? ` The preview is ${page}.` : ""}`);
		}
		return findings.length + errors.length === 0 ? 0 : 1;
	});
}
