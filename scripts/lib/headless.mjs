import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root, run } from "./process.mjs";
import { tool } from "./tools.mjs";

/**
 * Runs a place in the headless engine. `job` is described in headless/job.luau; `replay` is the page to write.
 * Resolves to the exit code, what the place handed to `headless.finish`, and, with `capture`, what it printed.
 * @param {object} job
 * @param {{ replay?: string, images?: Record<string, string>, capture?: boolean, signal?: AbortSignal }} [options]
 */
export async function runHeadless(job, { replay, images, capture, signal } = {}) {
	const lune = await tool("lune");
	// Loading these may install the fonts, so it waits until they are needed.
	const [{ fontMetrics }, { writeReplay }] = await Promise.all([import("./font.mjs"), import("./replay.mjs")]);
	const scratch = mkdtempSync(join(tmpdir(), "matter-ui-"));
	const [jobFile, resultFile, recordingFile] = ["job", "result", "recording"].map((name) =>
		join(scratch, `${name}.json`),
	);
	try {
		const fonts = fontMetrics();
		writeFileSync(jobFile, JSON.stringify({ ...job, fonts, resultFile, recordingFile: replay && recordingFile }));
		const engine = join(root, "headless");
		const outcome = await run(lune, ["run", join(engine, "main.luau"), jobFile, engine], {
			capture,
			signal,
			// Roblox clients interpret Luau.
			env: { ...process.env, LUNE_LUAU_JIT: "false" },
		});
		if (existsSync(recordingFile)) writeReplay(replay, readFileSync(recordingFile, "utf8"), fonts, images);
		const result = existsSync(resultFile) ? JSON.parse(readFileSync(resultFile, "utf8")) : undefined;
		return { ...outcome, result };
	} finally {
		rmSync(scratch, { recursive: true, force: true });
	}
}
