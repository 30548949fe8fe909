// @ts-check
// Offers manage_ui and the design guide over the Model Context Protocol, on standard input and output.

import { readFileSync } from "node:fs";
import { manifest } from "../../scripts/lib/packages.mjs";
import { runTask } from "../task.mjs";
import { UiTool } from "./actions.mjs";
import { McpServer, StdioServerTransport } from "./libraries.mjs";
import { callSchema } from "./schema.mjs";

/** @import { CallToolResult } from "@modelcontextprotocol/sdk/types.js" */

const GUIDE_URI = "matter-ui://design-guide";

/**
 * A game's script may never yield, and must not hold up the calls behind it. The first call may have to compile tools.
 */
const STEP_LIMIT_MS = 120_000;
const PROGRESS_MS = 5000;

const DESCRIPTION = `Designs, builds and checks the UI of a Roblox game, as model files of its Rojo project.
Start new UI with design_brief, put its one question to the user, and read ${GUIDE_URI}.
create_tree, update and delete change the files. preview returns a picture. check returns faults of accessibility: \
small touch targets, low contrast, unbounded scaled text, overflow, content outside the safe area and opaque roots.
A refused call names the mistake and changes nothing.`;

/** @param {import("./actions.mjs").Answer} answer @returns {CallToolResult} */
function resultOf({ data, picture }) {
	const text = JSON.stringify(data);
	/** @type {CallToolResult["content"]} */
	const content = [{ type: "text", text }];
	if (picture) content.push({ type: "image", mimeType: "image/png", data: picture.toString("base64") });
	return { content, structuredContent: JSON.parse(text) };
}

/** @param {import("./project.mjs").Project} project */
export async function serve(project) {
	const server = new McpServer({ name: "matter-ui", version: manifest.version }, { instructions: DESCRIPTION });
	const tool = new UiTool(project);
	/**
	 * Calls run one at a time, so that each reads what the last one wrote.
	 * @type {Promise<unknown>}
	 */
	let lastCall = Promise.resolve();

	const about = { title: "Manage UI", description: DESCRIPTION, inputSchema: callSchema };
	server.registerTool("manage_ui", about, async (call, { signal, _meta, sendNotification }) => {
		const limit = new AbortController();
		let reports = 0;

		/** @type {import("../progress.mjs").Progress} */
		function progress(message) {
			const progressToken = _meta?.progressToken;
			const report = () => {
				if (progressToken === undefined) return;
				const params = { progressToken, progress: ++reports, message };
				// The client may have gone.
				sendNotification({ method: "notifications/progress", params }).catch(() => {});
			};
			const reporter = setInterval(report, PROGRESS_MS);
			const timeout = setTimeout(
				() => limit.abort(`${message} took over ${STEP_LIMIT_MS / 1000} s.`),
				STEP_LIMIT_MS,
			);
			report();
			return () => (clearInterval(reporter), clearTimeout(timeout));
		}

		signal.addEventListener("abort", () => limit.abort("The call was cancelled."));
		const answer = lastCall.then(() =>
			runTask((task) => tool.call(task, call), { progress, signal: limit.signal }),
		);
		lastCall = answer.catch(() => {});
		// The SDK turns what is thrown into an error result.
		return answer.then(resultOf, (problem) =>
			Promise.reject(limit.signal.aborted ? new Error(limit.signal.reason) : problem),
		);
	});

	const guide = {
		title: "Design guide",
		description: "How to design a game's UI with manage_ui.",
		mimeType: "text/markdown",
	};
	server.registerResource("design-guide", GUIDE_URI, guide, () => ({
		contents: [
			{
				uri: GUIDE_URI,
				mimeType: guide.mimeType,
				text: readFileSync(new URL("guide.md", import.meta.url), "utf8"),
			},
		],
	}));

	await server.connect(new StdioServerTransport());
	// Closing cancels the calls that are running, which stops their engines.
	process.stdin.on("end", () => server.close());
}
