import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CommandError, mustRun, root, run, versionOf } from "./process.mjs";
import { cachedProgram, compileWithCargo, installWithRokit, isUsable } from "./tools.mjs";

const CRATE = join(root, "scripts/luau-check");

// All three use Luau's old solver. The new one still stops with internal errors on ordinary code.
const LSP_ARGUMENTS = ["analyze", "--platform=standard"];
const ANALYZE_ARGUMENTS = ["--fflags=LuauSolverV2=false"];

/** `path(line,column): Kind: message`. The lines that follow one belong to it. */
const DIAGNOSTIC = /^(.+?\.luau)(?: \[.*\])?\((\d+),\d+\): (\w+):/;

async function compileOwnChecker() {
	const manifest = join(CRATE, "Cargo.toml");
	const version = readFileSync(manifest, "utf8").match(/^version = "(.*)"/m)[1];
	if (existsSync(cachedProgram("luau-check", version))) return cachedProgram("luau-check", version);
	if (!versionOf("cargo")) {
		throw new CommandError("Type-checking the Luau needs luau-lsp or luau-analyze on PATH, or Rokit, or Rust.");
	}

	const listing = ["metadata", "--quiet", "--locked", "--format-version=1", "--manifest-path", manifest];
	const output = await mustRun("Fetching luau-analyze", "cargo", listing, { capture: true });
	const { packages } = JSON.parse(output.slice(output.indexOf('{"packages"')));
	const LUAU_SOURCES = join(dirname(packages.find(({ name }) => name === "luau-analyze").manifest_path), "luau");
	return compileWithCargo("luau-check", version, ["--path", CRATE], { LUAU_SOURCES });
}

/** The program and its first arguments. */
async function findChecker() {
	if (isUsable("luau-lsp", "luau-lsp")) return ["luau-lsp", ...LSP_ARGUMENTS];
	// It has no --version.
	const analyze = await run("luau-analyze", ["--help"], { capture: true }).catch(() => undefined);
	if (analyze?.code === 0) return ["luau-analyze", ...ANALYZE_ARGUMENTS];
	const fromRokit = await installWithRokit("luau-lsp");
	return fromRokit ? [fromRokit, ...LSP_ARGUMENTS] : [await compileOwnChecker()];
}

function isTypeError([, file, line, kind]) {
	// Lints are selene's business. Lune's own libraries have no files, so they stay untyped.
	const source = readFileSync(resolve(root, file), "utf8").split("\n")[line - 1] ?? "";
	return /^(Type|Syntax)Error$/.test(kind) && !source.includes('require("@lune/');
}

/** Type-checks Luau files in strict mode, and resolves to the errors, each of which starts with `path(line,column)`. */
export async function findTypeErrors(files) {
	const [program, ...args] = await findChecker();
	const { code, output } = await run(program, [...args, ...files], { capture: true });
	const reports = output.split(/^(?=.+\.luau.*\(\d+,\d+\): \w+:)/m).filter((report) => report.trim() !== "");
	const errors = reports.filter((report) => DIAGNOSTIC.test(report) && isTypeError(report.match(DIAGNOSTIC)));
	// A checker that crashed or refused its arguments has not passed anything.
	if (code > 1 || (code !== 0 && !reports.some((report) => DIAGNOSTIC.test(report)))) {
		throw new CommandError(`${output}${program} failed.`);
	}
	return errors;
}

/** Prints the type errors of Luau files, and resolves to whether there were none. */
export async function checkLuau(files) {
	const errors = await findTypeErrors(files);
	for (const report of errors) console.error(report.trimEnd());
	return errors.length === 0;
}
