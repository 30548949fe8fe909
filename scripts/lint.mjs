import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { installPackages } from "./lib/build.mjs";
import { checkLuau } from "./lib/luau-check.mjs";
import { command, CommandError, root, run } from "./lib/process.mjs";
import { tool } from "./lib/tools.mjs";

const LUAU_FOLDERS = ["cli", "headless", "places", "scripts", "src", "test"];

const luauFiles = () =>
	LUAU_FOLDERS.flatMap((folder) =>
		readdirSync(join(root, folder), { recursive: true })
			.filter((name) => name.endsWith(".luau"))
			.map((name) => join(folder, name)),
	);

const node = async (script, args) => (await run(process.execPath, [join("node_modules", script), ...args])).code === 0;

async function selene() {
	const args = ["--display-style=quiet", "--no-summary", ...luauFiles()];
	// Compiled without optimisation, its parser overflows a thread's default stack.
	const env = { ...process.env, RUST_MIN_STACK: String(256 * 2 ** 20) };
	return (await run(await tool("selene"), args, { env })).code === 0;
}

async function stylua(fix) {
	const { Config, formatCode, LuaVersion, OutputVerification } = await import("@johnnymorganz/stylua");
	let clean = true;
	for (const file of luauFiles()) {
		const config = Config.new();
		config.syntax = LuaVersion.Luau;
		const source = readFileSync(join(root, file), "utf8");
		const formatted = formatCode(source, config, undefined, OutputVerification.None);
		if (formatted === source) continue;
		if (fix) writeFileSync(join(root, file), formatted);
		else console.error(`${file} is not formatted; run npm run format.`);
		clean &&= fix;
	}
	return clean;
}

await command(async () => {
	const { values, positionals } = parseArgs({ allowPositionals: true, options: { fix: { type: "boolean" } } });
	const fix = values.fix ?? false;
	await installPackages();

	const checks = {
		prettier: () =>
			node("prettier/bin/prettier.cjs", [fix ? "--write" : "--check", "--cache", "--log-level=warn", "."]),
		stylua: () => stylua(fix),
		selene,
		"luau-api": async () => (await import("./luau-types/check.mjs")).checkSamples(),
		luau: () => checkLuau(luauFiles().filter((file) => file.startsWith("headless"))),
		types: () => node("typescript/bin/tsc", ["--project", "tsconfig.checks.json"]),
		"cli-types": () => node("typescript/bin/tsc", ["--project", "cli"]),
		eslint: () => node("eslint/bin/eslint.js", ["--max-warnings=0", "."]),
	};
	const names = positionals.length > 0 ? positionals : fix ? ["prettier", "stylua"] : Object.keys(checks);

	let failures = 0;
	for (const name of names) {
		if (!(name in checks)) throw new CommandError(`The checks are ${Object.keys(checks).join(", ")}.`);
		const passed = await checks[name]();
		console.log(`${name}: ${passed ? "ok" : "FAILED"}`);
		if (!passed) failures++;
	}
	return failures === 0 ? 0 : 1;
});
