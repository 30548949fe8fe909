import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildPath, buildPlace, buildPlugin } from "./lib/build.mjs";
import { runHeadless } from "./lib/headless.mjs";
import { command, root } from "./lib/process.mjs";

await command(async () => {
	const { values } = parseArgs({ options: { tour: { type: "boolean" } } });
	const plugin = await buildPlugin();
	console.log(`Built ${plugin}`);
	if (!values.tour) return 0;

	const [script, replay] = [join(root, "scripts/plugin-tour.luau"), buildPath("plugin.html")];
	const { code } = await runHeadless({ place: await buildPlace("play"), plugin, script }, { replay });
	console.log(`Recorded ${replay}`);
	return code;
});
