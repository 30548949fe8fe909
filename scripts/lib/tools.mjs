import { existsSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { CommandError, mustRun, root, run, versionOf } from "./process.mjs";

export const cache =
	process.env.MATTER_UI_TOOLS ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "matter-ui");

const profile = (settings) => settings.flatMap((setting) => ["--config", `profile.release.${setting}`]);

// Optimising takes most of the compile time, and only the Luau VM and its datatypes run hot.
const QUICK_PROFILE = profile(["opt-level=0", "lto=false", "codegen-units=256", "debug=false"]);

const TOOLS = {
	lune: {
		oldest: "0.10.4",
		cargo: [
			"--no-default-features",
			"--features",
			"cli,std-fs,std-luau,std-process,std-roblox,std-serde,std-stdio,std-task",
			...profile([
				"package.mlua-sys.opt-level=2",
				"package.mlua.opt-level=2",
				"package.mlua-luau-scheduler.opt-level=2",
				"package.lune-roblox.opt-level=1",
			]),
		],
	},
	rojo: { oldest: "7.6.1", cargo: [] },
	selene: { oldest: "0.28.0", cargo: [] },
	"luau-lsp": { oldest: "1.60.0" },
};

function pinnedTools() {
	const manifest = readFileSync(join(root, "rokit.toml"), "utf8");
	return [...manifest.matchAll(/^(\S+) = "(.*)@(.*)"/gm)].map(([, name, id, version]) => ({ name, id, version }));
}

export function isUsable(name, program) {
	const version = versionOf(program);
	return version !== undefined && version.localeCompare(TOOLS[name].oldest, "en", { numeric: true }) >= 0;
}

export async function installWithRokit(name) {
	if (!versionOf("rokit")) return undefined;
	// Rokit asks whether to trust each tool, and fails without a terminal. There we trust those that we pin, and no
	// others.
	const hasTerminal = process.stdin.isTTY && process.stderr.isTTY;
	// Standard input and output may carry a command's result, or an agent's messages.
	const stdio = [hasTerminal ? "inherit" : "ignore", 2, 2];
	if (!hasTerminal) await run("rokit", ["trust", ...pinnedTools().map(({ id }) => id)], { stdio });
	await run("rokit", ["install"], { stdio });
	const program = join(process.env.ROKIT_ROOT ?? join(homedir(), ".rokit"), "bin", name);
	return isUsable(name, program) ? program : undefined;
}

const cacheFolder = (name, version) => join(cache, `${name}-${version}`);

/** Where `compileWithCargo` puts a program. */
export function cachedProgram(name, version) {
	return join(cacheFolder(name, version), "bin", process.platform === "win32" ? `${name}.exe` : name);
}

/** Compiles a program into the cache, and returns its path. `source` holds the arguments that name the crate. */
export async function compileWithCargo(name, version, source, variables = {}) {
	const [home, program] = [cacheFolder(name, version), cachedProgram(name, version)];
	console.error(`Compiling ${name} ${version} into ${home}. This happens once, and takes some minutes.`);
	// The target folder outlives an interrupted compile, which then resumes.
	const target = join(home, "target");
	// Luau's internal assertions are on unless NDEBUG is defined, and they slow it down a great deal.
	const CXXFLAGS = `${process.env.CXXFLAGS ?? ""} -DNDEBUG`;
	await mustRun(`Compiling ${name}`, "cargo", ["install", "--locked", ...source, "--root", home, ...QUICK_PROFILE], {
		env: { ...process.env, ...variables, CARGO_TARGET_DIR: target, CXXFLAGS },
		stdio: ["ignore", 2, 2],
	}).catch((problem) => {
		// Another command may have finished the same compile first, and removed the target folder.
		if (!existsSync(program)) throw problem;
	});
	rmSync(target, { recursive: true, force: true });
	return program;
}

async function provide(name) {
	if (isUsable(name, name)) return name;

	const { version } = pinnedTools().find((pinned) => pinned.name === name);
	if (existsSync(cachedProgram(name, version))) return cachedProgram(name, version);

	const fromRokit = await installWithRokit(name);
	if (fromRokit) return fromRokit;

	if (!versionOf("cargo")) {
		throw new CommandError(
			`${name} ${TOOLS[name].oldest} or newer is needed. Put it on PATH, or install Rokit ` +
				"(https://github.com/rojo-rbx/rokit) or Rust (https://rustup.rs) and run this command again.",
		);
	}
	return compileWithCargo(name, version, [name, "--version", version, ...TOOLS[name].cargo]);
}

const provided = new Map();

/**
 * The path of a tool: from PATH, else through Rokit, else compiled by cargo into the cache. Callers share one compile.
 */
export function tool(name) {
	if (!provided.has(name)) provided.set(name, provide(name));
	return provided.get(name);
}
