// @ts-check
// Turns a tree into Rojo's model format. The library itself reads the tree, so both take and refuse the same values.

import { CommandError } from "../../scripts/lib/process.mjs";
import { listFrom, runScript } from "../engine.mjs";

/** @import { Task } from "../task.mjs" */
/** @import { Model } from "./model-file.mjs" */

/** @typedef {Model & { tags?: string[], children?: Tree[] }} Tree As `ui.tree.toJson` writes it. */

/** The library refuses a deeper tree. */
const MAX_DEPTH = 65;

/** JSON has no infinity, and Rojo takes no word for it. */
const LARGEST_FLOAT = 3.4e38;

/** Properties that are views of another, which is the one that Roblox saves. */
const SAVED_AS = new Map([
	["Font", "FontFace"],
	["IgnoreGuiInset", "ScreenInsets"],
]);

const CORNERS = ["TopLeftRadius", "TopRightRadius", "BottomLeftRadius", "BottomRightRadius"];

/** @param {Record<"r" | "g" | "b", number>} color */
function toColor({ r, g, b }) {
	const range = Math.max(r, g, b) > 1 ? 255 : 1;
	// Nine digits give back the same 32-bit number.
	return [r, g, b].map((channel) => Number((channel / range).toPrecision(9)));
}

/** @param {{ time: number, value: any, envelope?: number }[]} stops */
function toSequence(stops) {
	return typeof stops[0].value === "number"
		? { NumberSequence: { keypoints: stops.map(({ time, value, envelope = 0 }) => ({ time, value, envelope })) } }
		: { ColorSequence: { keypoints: stops.map(({ time, value }) => ({ time, color: toColor(value) })) } };
}

/**
 * A value as the library writes it, in Rojo's form. Its fields tell its type.
 * @param {any} value
 */
function toRojo(value) {
	if (typeof value !== "object") return value;
	if (Array.isArray(value)) return toSequence(value);
	if ("xScale" in value)
		return {
			UDim2: [
				[value.xScale, value.xOffset],
				[value.yScale, value.yOffset],
			],
		};
	if ("minX" in value)
		return {
			Rect: [
				[value.minX, value.minY],
				[value.maxX, value.maxY],
			],
		};
	if ("scale" in value) return { UDim: [value.scale, value.offset] };
	if ("min" in value) return { NumberRange: [value.min, value.max] };
	if ("family" in value) return { family: value.family, weight: value.weight, style: value.style };
	if ("r" in value) return toColor(value);
	return [value.x, value.y, value.z]
		.filter((axis) => axis !== undefined)
		.map((axis) => (axis === "inf" ? LARGEST_FLOAT : axis));
}

/**
 * For each node of an unchecked tree, parents first, the saved properties that it sets.
 * @param {string} path @param {any} node @param {string} [childrenField] @param {number} [depth]
 * @returns {{ path: string, names: string[] }[]}
 */
function listProperties(path, node, childrenField = "children", depth = 1) {
	if (typeof node !== "object" || node === null || depth > MAX_DEPTH) return [];
	if (node.components)
		throw new CommandError(`${path}.components: a model file cannot hold components. Add them in the game's code.`);

	const names = Object.keys(node.properties ?? {}).map((name) => SAVED_AS.get(name) ?? name);
	/** @type {unknown[]} */
	const children = Array.isArray(node[childrenField]) ? node[childrenField] : [];
	return [
		{ path, names },
		...children.flatMap((child, index) =>
			listProperties(`${path}.${childrenField}[${index}]`, child, "children", depth + 1),
		),
	];
}

/**
 * Holds what was given even where that is the default, since `rojo serve` resets no property that a file leaves out.
 * @param {string} path @param {Tree} tree @param {string[]} names @param {Record<string, unknown>} given
 */
function propertiesOf(path, { properties: changed = {}, tags }, names, given) {
	const unsaved = names.find((name) => !(name in given));
	if (unsaved) throw new CommandError(`${path}.properties.${unsaved} cannot be saved in a model file.`);

	const values = { ...changed, ...given };
	delete values.Name;
	// Rojo applies properties in no fixed order, so a shorthand must not stand beside those that it covers.
	if (CORNERS.some((corner) => names.includes(corner))) {
		for (const corner of CORNERS) {
			if (names.includes("CornerRadius")) values[corner] ??= values.CornerRadius;
			else if (!names.includes(corner)) delete values[corner];
		}
		delete values.CornerRadius;
	}
	const entries = Object.keys(values)
		.sort()
		.map((name) => [name, toRojo(values[name])]);
	return Object.fromEntries(tags ? [...entries, ["Tags", tags]] : entries);
}

/**
 * @param {Task} task
 * @param {string} subject The parameter that holds `source`.
 * @param {object} source A tree, or with `className` the changes to an Instance of that class.
 * @param {string} [className]
 * @returns {Promise<Model>}
 */
export async function toModel(task, subject, source, className) {
	const nodes = listProperties(subject, source, className === undefined ? "children" : "addChildren");
	const args = { source: JSON.stringify(source), className, wanted: nodes.map(({ names }) => names) };
	const { result } = await runScript(task, { label: "Building the tree", script: "build-tree", args });
	const values = listFrom(result.values);

	let index = 0;
	/** @param {Tree} tree @returns {Model} */
	function convert(tree) {
		const properties = propertiesOf(nodes[index].path, tree, nodes[index].names, values[index++]);
		return {
			...(tree.name !== undefined && { name: tree.name }),
			className: tree.className,
			...(Object.keys(properties).length > 0 && { properties }),
			...(tree.children && { children: tree.children.map(convert) }),
		};
	}
	return convert(JSON.parse(result.json));
}
