#!/usr/bin/env node
// @ts-check
// The `matter-ui` command: picks a subcommand, and answers --help and --version.

import { command, CommandError } from "../scripts/lib/process.mjs";
import * as check from "./commands/check.mjs";
import * as mcp from "./commands/mcp.mjs";
import * as preview from "./commands/preview.mjs";
import * as test from "./commands/test.mjs";
import { manifest } from "../scripts/lib/packages.mjs";

/** @type {Map<string, { summary: string, help: string, run: (args: string[]) => Promise<number> }>} */
const SUBCOMMANDS = new Map(Object.entries({ test, check, preview, mcp }));

const HELP = `Usage: matter-ui SUBCOMMAND [ARGUMENTS]

${[...SUBCOMMANDS].map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}`).join("\n")}

Run matter-ui SUBCOMMAND --help for its arguments.`;

/** @param {string | undefined} argument */
const asksForHelp = (argument) => argument === "--help" || argument === "-h";

await command(async () => {
	const [name, ...args] = process.argv.slice(2);
	if (name === undefined) throw new CommandError(HELP);
	if (name === "--version") return console.log(manifest.version);
	if (name === "help" || asksForHelp(name)) return console.log(SUBCOMMANDS.get(args[0])?.help ?? HELP);

	const subcommand = SUBCOMMANDS.get(name);
	if (!subcommand) throw new CommandError(`There is no subcommand "${name}".\n\n${HELP}`);
	return args.some(asksForHelp) ? console.log(subcommand.help) : subcommand.run(args);
});
