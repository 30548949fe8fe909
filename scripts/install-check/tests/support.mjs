// The tests run the command that MATTER_UI_COMMAND names, which the install check sets. Otherwise they run the
// checkout's.

import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { root } from "../../lib/process.mjs";

export const COMMAND = process.env.MATTER_UI_COMMAND ?? join(root, "cli/main.mjs");

export const SHOP = readFileSync(join(root, "docs/examples/shop.json"), "utf8");

/** A folder of these files, which goes when the test ends. An object is written as JSON. */
export function folderOf(context, files) {
	const folder = realpathSync(mkdtempSync(join(tmpdir(), "matter ui-")));
	context.after(() => rmSync(folder, { recursive: true, force: true }));
	for (const [name, contents] of Object.entries(files)) {
		mkdirSync(dirname(join(folder, name)), { recursive: true });
		const isData = typeof contents !== "string" && !Buffer.isBuffer(contents);
		writeFileSync(join(folder, name), isData ? JSON.stringify(contents) : contents);
	}
	return folder;
}

export const projectOf = (services) => ({ name: "game", tree: { $className: "DataModel", ...services } });

/** Every file's bytes, for a test that nothing changed. */
export const contentsOf = (folder) =>
	readdirSync(folder, { recursive: true, withFileTypes: true })
		.filter((entry) => entry.isFile())
		.map((entry) => join(entry.parentPath ?? entry.path, entry.name))
		.sort()
		.map((file) => [file, readFileSync(file, "latin1")]);

export const matterUi = (cwd, ...args) =>
	new Promise((resolve) => {
		// The command would take npm's variables to mean that it runs as one of the checkout's scripts.
		const env = { ...process.env, npm_package_name: undefined };
		execFile(process.execPath, [COMMAND, ...args], { cwd, env }, (problem, stdout, stderr) =>
			resolve({ code: problem?.code ?? 0, stdout, stderr }),
		);
	});

export async function pixelsOf(png) {
	const image = await loadImage(png);
	const context = createCanvas(image.width, image.height).getContext("2d");
	context.drawImage(image, 0, 0);
	return {
		size: `${image.width}x${image.height}`,
		at: (x, y) => `#${Buffer.from(context.getImageData(x, y, 1, 1).data.slice(0, 3)).toString("hex")}`,
	};
}
