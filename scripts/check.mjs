// `matter-ui check`, with a replay in build/ by default.

import { run } from "../cli/commands/check.mjs";
import { buildPath } from "./lib/build.mjs";
import { command } from "./lib/process.mjs";

await command(() => run(process.argv.slice(2), buildPath("check.html")));
