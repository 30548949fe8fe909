// @ts-check
// Draws one moment of a replay as a PNG, by running the page's drawing code on a canvas that needs no browser.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { CommandError, root } from "../scripts/lib/process.mjs";
import { requireOnDemand } from "../scripts/lib/packages.mjs";

/** @import * as Skia from "@napi-rs/canvas" */
/** @import { Screen } from "./inspect.mjs" */

/** @typedef {{ font: string, weight: string, style: string, url: string }} Face */
/**
 * @typedef {object} Replay
 * @property {{ faces: Face[], images: Record<string, string> }} assets
 * @property {{ scenes: { name: string, time: number }[], frames: unknown[] }} recording
 */

const REPLAY_CODE = join(root, "headless/replay");

/** @param {string} url */
const bytesOf = (url) => Buffer.from(url.slice(url.indexOf(",") + 1), "base64");

/**
 * @param {string} page
 * @returns {Replay}
 */
function readReplay(page) {
	try {
		return JSON.parse(
			readFileSync(page, "utf8")
				.split(/<script id="data"[^>]*>/)[1]
				.split("</script>")[0],
		);
	} catch {
		throw new CommandError(`${page} is not a replay that matter-ui wrote.`);
	}
}

/**
 * Skia keeps one font file for a name, where a browser picks among many. So each file gets a name of its own, and this
 * holds those of each face, such as "italic 700 Replay roboto". Skia's fonts last as long as the process, and so does
 * this.
 * @type {Map<string, string[]>}
 */
const namesByFace = new Map();

/** @param {typeof Skia} skia @param {Face[]} faces */
function registerFonts(skia, faces) {
	const known = new Set(namesByFace.keys());
	for (const { font, weight, style, url } of faces) {
		const face = `${style} ${weight} Replay ${font}`;
		if (known.has(face)) continue;
		const names = namesByFace.get(face) ?? [];
		const name = `${face} ${names.length}`.replace(/\W/g, "_");
		skia.GlobalFonts.register(bytesOf(url), name);
		namesByFace.set(face, [...names, name]);
	}
}

/** @param {string} font A CSS font, such as `italic 700 12px "Replay roboto", sans-serif`. */
const withOwnNames = (font) =>
	font.replace(/^(\w+ \d+) (\S+px) "?([^",]+)"?/, (whole, cut, size, family) => {
		const names = namesByFace.get(`${cut} ${family}`);
		return names ? `${cut} ${size} ${names.join(", ")}` : whole;
	});

/** @param {typeof Skia} skia @param {number} width @param {number} height */
function createCanvas(skia, width, height) {
	const canvas = skia.createCanvas(width, height);
	const context = canvas.getContext("2d");
	const inherited = Object.getPrototypeOf(context);
	Object.defineProperty(context, "font", {
		get: () => Reflect.get(inherited, "font", context),
		set(font) {
			Reflect.set(inherited, "font", withOwnNames(font), context);
		},
	});
	return canvas;
}

/**
 * The page's scripts, without the one that works its controls.
 * @param {typeof Skia} skia
 */
function loadDrawingCode(skia) {
	const source = readdirSync(REPLAY_CODE)
		.filter((name) => /^[^.].*\.js$/.test(name) && name !== "player.js")
		.map((name) => readFileSync(join(REPLAY_CODE, name), "utf8"));
	/** @param {number} width @param {number} height */
	function OffscreenCanvas(width, height) {
		return createCanvas(skia, width, height);
	}
	const { Path2D, DOMMatrix, DOMPoint } = skia;
	const globals = { OffscreenCanvas, Path2D, DOMMatrix, DOMPoint };
	return runInNewContext(`${source.join("\n")};({ createPainter, createTimeline })`, globals);
}

/**
 * The last moment, unless a scene or a time is given. The picture is as large as the screen, or fits in `size`.
 * @param {string} page
 * @param {{ scene?: string, seconds?: number, size?: Screen }} [moment]
 * @returns {Promise<Buffer>}
 */
export async function drawReplay(page, { scene, seconds, size } = {}) {
	const { assets, recording } = readReplay(page);
	const chapter = recording.scenes.find(({ name }) => name === scene);
	if (scene !== undefined && !chapter) {
		const names = recording.scenes.map(({ name }) => `"${name}"`).join(", ");
		throw new CommandError(`${page} has no scene "${scene}". It has ${names || "none"}.`);
	}

	/** @type {typeof Skia} */
	const skia = (await requireOnDemand("canvas", ["@napi-rs/canvas"]))("@napi-rs/canvas");
	registerFonts(skia, assets.faces);
	const images = new Map();
	for (const [id, url] of Object.entries(assets.images)) images.set(id, await skia.loadImage(bytesOf(url)));

	const { createPainter, createTimeline } = loadDrawingCode(skia);
	const timeline = createTimeline(recording.frames);
	const isLast = scene === undefined && seconds === undefined;
	const state = timeline.at(isLast ? timeline.end : (chapter?.time ?? timeline.start) + (seconds ?? 0));
	const drawn = createCanvas(skia, 1, 1);
	createPainter(drawn, assets, images)(state);

	// The page draws at a higher density than the screen's.
	const { width, height } = state.screen;
	const scale = size ? Math.min(size.width / width, size.height / height) : 1;
	const picture = skia.createCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
	const context = picture.getContext("2d");
	context.imageSmoothingQuality = "high";
	context.drawImage(drawn, 0, 0, picture.width, picture.height);
	return picture.encode("png");
}
