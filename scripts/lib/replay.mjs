import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { embeddedFaces } from "./font.mjs";
import { root } from "./process.mjs";

const read = (name) => readFileSync(join(root, "headless/replay", name), "utf8");

/** Writes one self-contained page that plays a recording. `images` maps asset ids to data URLs. */
export function writeReplay(path, recording, fonts, images = {}) {
	const shares = Object.entries(fonts).map(([name, { line, em, ascent }]) => [
		name,
		{ em: em / line, ascent: ascent / line },
	]);
	const assets = JSON.stringify({ fonts: Object.fromEntries(shares), faces: embeddedFaces(recording), images });
	// With no "<" in it, text from the game cannot end the element that holds it.
	const data = `{"assets":${assets},"recording":${recording}}`.replaceAll("<", "\\u003c");
	const parts = { data, script: ["timeline.js", "world.js", "draw.js", "player.js"].map(read).join("\n") };

	mkdirSync(dirname(path), { recursive: true });
	writeFileSync(
		path,
		read("page.html").replace(/<!-- (data|script) -->/g, (_, name) =>
			name === "data"
				? `<script id="data" type="application/json">${parts.data}</script>`
				: `<script type="module">${parts.script}</script>`,
		),
	);
}
