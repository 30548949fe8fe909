import { parseArgs } from "node:util";
import { buildPlace, buildPlugin } from "./lib/build.mjs";
import { runHeadless } from "./lib/headless.mjs";
import { command, CommandError } from "./lib/process.mjs";

/** Studio compiles at optimisation level 1, and a live game at 2. */
const MODES = [
	{ signals: "Immediate", optimize: 1 },
	{ signals: "Deferred", optimize: 2 },
];

await command(async () => {
	const { values, positionals } = parseArgs({
		allowPositionals: true,
		options: { signals: { type: "string" }, soak: { type: "boolean" } },
	});
	const modes = MODES.filter(({ signals }) => signals.toLowerCase() === (values.signals ?? signals).toLowerCase());
	if (modes.length === 0) throw new CommandError("--signals takes Immediate or Deferred.");

	const place = await buildPlace("test");
	const args = { filter: positionals.join(" "), soak: values.soak };
	// The plugin takes a compilation of its own, so a filter must name it for its specs to run.
	const plugin = args.filter === "" || /plugin/i.test(args.filter) ? await buildPlugin() : undefined;
	// Level 2 inlines functions, which some of Matter's specs of its hooks cannot bear.
	const jobOf = (mode) => ({ place, plugin, ...mode, args: { ...args, skipMatter: mode.optimize === 2 } });
	const runs = await Promise.all(modes.map((mode) => runHeadless(jobOf(mode), { capture: true })));

	let passed = 0;
	let failed = 0;
	runs.forEach(({ code, output, result }, index) => {
		console.log(`With ${modes[index].signals} signals, at optimisation level ${modes[index].optimize}:\n${output}`);
		passed += result?.passed ?? 0;
		// An error outside every spec fails the run too.
		failed += result?.failed || (code === 0 && result ? 0 : 1);
	});
	if (passed + failed === 0) throw new CommandError(`No spec's name contains "${args.filter}".`);
	console.log(`${passed} passed, ${failed} failed`);
	return failed === 0 ? 0 : 1;
});
