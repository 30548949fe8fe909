import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { requireOnDemand } from "./packages.mjs";
import { cache } from "./tools.mjs";

/** The Fontsource package of each font. headless/text/fonts.luau says which of the engine's families each serves. */
const FONTS = [
	"arimo",
	"bangers",
	"comic-neue",
	"fredoka-one",
	"inconsolata",
	"luckiest-guy",
	"montserrat",
	"nunito",
	"oswald",
	"press-start-2p",
	"roboto",
	"roboto-mono",
	"source-sans-pro",
];
const SUBSETS = ["latin", "latin-ext"];
// opentype.js cannot decompress this face, so the nearest weight stands for it.
const UNREADABLE = "arimo 600 italic";
const DIGITS_PER_ADVANCE = 3;

const require = await requireOnDemand("font", ["opentype.js", ...FONTS.map((font) => `@fontsource/${font}`)]);

const metadataOf = (font) => require(`@fontsource/${font}/metadata.json`);

/** A face is named by its weight and style, as in "700 italic", and has a file for each subset. */
function filesOf(font, face, format) {
	return SUBSETS.filter((subset) => metadataOf(font).subsets.includes(subset)).map((subset) =>
		require.resolve(`@fontsource/${font}/files/${font}-${subset}-${face.replace(" ", "-")}.${format}`),
	);
}

function parse(path) {
	const bytes = readFileSync(path);
	const buffer = bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length);
	return require("opentype.js").parse(buffer, { lowMemory: true });
}

function advancesOf(font, face) {
	const advances = new Map();
	for (const file of filesOf(font, face, "woff").map(parse)) {
		for (const [code, index] of Object.entries(file.tables.cmap.glyphIndexMap)) {
			if (code >= 32 && index > 0) advances.set(String.fromCodePoint(code), file.glyphs.get(index).advanceWidth);
		}
	}
	return advances;
}

/** One font, as `Font` in headless/job.luau. */
function measure(font) {
	const { weights, styles } = metadataOf(font);
	const faces = weights
		.flatMap((weight) => styles.map((style) => `${weight} ${style}`))
		.filter((face) => `${font} ${face}` !== UNREADABLE);
	const measured = faces.map((face) => advancesOf(font, face));
	const characters = [...new Set(measured.flatMap((advances) => [...advances.keys()]))];
	const encode = (advances) =>
		characters.map((each) => (advances.get(each)?.toString(36) ?? "").padStart(DIGITS_PER_ADVANCE)).join("");

	const { ascender, descender, unitsPerEm } = parse(filesOf(font, "400 normal", "woff")[0]);
	return {
		line: ascender - descender,
		em: unitsPerEm,
		ascent: ascender,
		characters: characters.join(""),
		faces: Object.fromEntries(faces.map((face, index) => [face, encode(measured[index])])),
	};
}

/** The measures of every font. Reading them takes over a second, so they are kept beside the compiled tools. */
export function fontMetrics() {
	const hash = createHash("sha256").update(readFileSync(new URL(import.meta.url)));
	for (const font of FONTS) hash.update(require(`@fontsource/${font}/package.json`).version);
	const path = join(cache, `fonts-${hash.digest("hex").slice(0, 16)}.json`);
	if (existsSync(path)) return JSON.parse(readFileSync(path, "utf8"));

	const metrics = Object.fromEntries(FONTS.map((font) => [font, measure(font)]));
	try {
		mkdirSync(cache, { recursive: true });
		// Another run must never read half a file.
		writeFileSync(`${path}.${process.pid}`, JSON.stringify(metrics));
		renameSync(`${path}.${process.pid}`, path);
	} catch (problem) {
		console.error(`The fonts will be measured again on the next run: ${problem.message}`);
	}
	return metrics;
}

/** The faces that a recording names, as in "arimo 700 italic", as data URLs for a page that must stand alone. */
export function embeddedFaces(recording) {
	const names = new Set([...recording.matchAll(/"face":"([^"]+)"/g)].map(([, name]) => name));
	return [...names].flatMap((name) => {
		const [font, weight, style] = name.split(" ");
		return filesOf(font, `${weight} ${style}`, "woff2").map((path) => ({
			font,
			weight,
			style,
			url: `data:font/woff2;base64,${readFileSync(path).toString("base64")}`,
		}));
	});
}
