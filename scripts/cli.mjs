#!/usr/bin/env node
// `matter-ui-headless`, which is another name for `matter-ui test`.

import { run } from "../cli/commands/test.mjs";
import { command } from "./lib/process.mjs";

await command(() => run(process.argv.slice(2)));
