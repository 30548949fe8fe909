// @ts-check

import { parseArgs } from "node:util";
import { existingFile } from "../../scripts/lib/arguments.mjs";
import { CommandError } from "../../scripts/lib/process.mjs";

export const summary = "Serves manage_ui, a tool with which a coding agent builds and checks UI";

export const help = `Usage: matter-ui mcp [PROJECT.json] [--ui FOLDER]

${summary}. It speaks the Model Context
Protocol on standard input and output, so an agent's settings start it. PROJECT.json is a Rojo project,
default.project.json by default.

  --ui FOLDER   The one folder that the tool may write to, which the project must name in a $path.
                By default it is the $path of StarterGui`;

/** @param {string[]} args */
export async function run(args) {
	const { values, positionals } = parseArgs({ args, options: { ui: { type: "string" } }, allowPositionals: true });
	if (positionals.length > 1) throw new CommandError(help);

	const project = {
		file: existingFile(positionals[0] ?? "default.project.json"),
		ui: values.ui && existingFile(values.ui),
	};
	// The server's modules load packages that the other subcommands do not need.
	const { serve } = await import("../mcp/server.mjs");
	await serve(project);
	return 0;
}
