// @ts-check
// Checks Luau that runs in a game: the samples and the docs' examples against the generated types, and cli/luau.
// A line that ends in "-- mistake" must have a type error, and no other line may.

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildPath } from "../lib/build.mjs";
import { findTypeErrors } from "../lib/luau-check.mjs";
import { root } from "../lib/process.mjs";
import { generateTypes, MODULE_TYPE } from "./generate.mjs";

/** @import ts from "typescript" */

const SAMPLES = join(root, "scripts/luau-types/samples");
const REQUIRE = /require\(game\.ReplicatedStorage\.(MatterUi|Shapes)\)/;

const UNTYPED_GLOBALS = ["game", "script", "task", "workspace", "warn", "Enum", "Instance"];
const DATATYPES = ["Color3", "UDim", "UDim2", "Vector2", "Vector3"];

/**
 * The checker does not know Roblox. So each of its types is a table, which fits only the types that it inherits from.
 * @param {string} name @param {ts.Type} [type]
 */
function standIn(name, type) {
	const marks = type?.getProperties().filter((field) => field.name.startsWith("_nominal_")) ?? [];
	const fields = new Set([`_nominal_${name.replace(".", "")}`, ...marks.map((field) => field.name)]);
	return `type ${name.replace("Enum.", "")} = { ${[...fields].map((field) => `${field}: true`).join(", ")} }`;
}

/**
 * The files that stand for a generated module.
 * @param {string} name @param {string} [entry]
 * @returns {[string, string][]}
 */
function moduleFiles(name, entry) {
	const { source, engineTypes } = generateTypes(entry);
	const types = [...engineTypes].map(([each, type]) => ({
		isEnum: each.startsWith("Enum."),
		text: standIn(each, type),
	}));
	const enums = types.filter(({ isEnum }) => isEnum).map(({ text }) => `export ${text}\n`);
	const others = types.filter(({ isEnum }) => !isEnum).map(({ text }) => `${text}\n`);
	return [
		[`${name}Enums.luau`, `${enums.join("")}return {}`],
		[
			`${name}.luau`,
			`local Enum = require("./${name}Enums")\n${others.join("")}${source}return (nil :: any) :: ${MODULE_TYPE}`,
		],
	];
}

/**
 * Declares the engine's globals on the first line, so that the line numbers stay.
 * @param {string} source
 */
function withGlobals(source) {
	const declarations = [
		...UNTYPED_GLOBALS.map((name) => `local ${name}: any = nil`),
		...DATATYPES.map((name) => `${standIn(name)} local ${name}: { [string]: (...any) -> ${name} } = {}`),
	];
	return `${declarations.join(" ")} ${source.replace(REQUIRE, 'require("./$1")')}`;
}

/** @param {string} folder @param {string} ending @returns {[string, string][]} */
const filesIn = (folder, ending) =>
	readdirSync(folder)
		.filter((name) => name.endsWith(ending))
		.map((name) => [name, readFileSync(join(folder, name), "utf8")]);

/**
 * The Luau examples that require the model.
 * @returns {[string, string][]}
 */
function docExamples() {
	return [...filesIn(root, "README.md"), ...filesIn(join(root, "docs"), ".md")].flatMap(([page, text]) =>
		[...text.matchAll(/^```luau?\n(.*?)^```/gms)]
			.filter(([, code]) => REQUIRE.test(code))
			.map(
				([, code], index) =>
					/** @type {[string, string]} */ ([`${basename(page, ".md")}-${index + 1}.luau`, code]),
			),
	);
}

/** Prints what is wrong, and resolves to whether all was as expected. */
export async function checkSamples() {
	const scripts = [...filesIn(SAMPLES, ".luau"), ...filesIn(join(root, "cli/luau"), ".luau"), ...docExamples()];
	const files = [
		...moduleFiles("MatterUi"),
		...moduleFiles("Shapes", join(SAMPLES, "shapes.d.ts")),
		...scripts.map(([name, source]) => [name, withGlobals(source)]),
	];
	const folder = buildPath("luau-types");
	rmSync(folder, { recursive: true, force: true });
	mkdirSync(folder, { recursive: true });
	for (const [name, source] of files) writeFileSync(join(folder, name), source);

	const expected = scripts.flatMap(([name, source]) =>
		source.split(/\r?\n/).flatMap((line, index) => (line.endsWith("-- mistake") ? [`${name}:${index + 1}`] : [])),
	);
	/** @type {string[]} */
	const errors = await findTypeErrors(files.map(([name]) => join(folder, name)));
	const places = errors.map((error) => error.replace(/^.*?([^\\/]+\.luau).*?\((\d+),.*/s, "$1:$2"));

	const problems = [
		...errors.filter((_, index) => !expected.includes(places[index])).map((error) => error.trimEnd()),
		...expected.filter((place) => !places.includes(place)).map((place) => `${place}: the mistake was not found.`),
	];
	for (const problem of problems) console.error(problem);
	return problems.length === 0;
}
