// @ts-check
// Generates the Luau types of a roblox-ts module from its declarations.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { CommandError, root } from "../lib/process.mjs";
import { Aliases } from "./aliases.mjs";
import { isGeneric, Reader } from "./reader.mjs";
import { table } from "./syntax.mjs";
import { Translator } from "./translator.mjs";

/** The type of what `require` returns. */
export const MODULE_TYPE = "Exports";

const HEADING = "-- Types, generated from the TypeScript declarations.";

/** @typedef {{ name: string, symbol: ts.Symbol }} Export */
/** @typedef {{ reader: Reader, types: Export[], values: Export[], globals: string[] }} Module */

/** @param {string} entry @returns {Module} */
function load(entry) {
	const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
	const program = ts.createProgram([entry], ts.parseJsonConfigFileContent(config, ts.sys, root).options);
	const [checker, file] = [program.getTypeChecker(), program.getSourceFile(entry)];
	const module = file && checker.getSymbolAtLocation(file);
	if (!module) throw new CommandError(`${entry} is not a module.`);

	const exports = checker
		.getExportsOfModule(module)
		.map((each) => ({
			name: each.name,
			symbol: each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each,
		}))
		.sort((a, b) => a.name.localeCompare(b.name, "en"));
	/**
	 * Generic types come first, so that their uses can take their names.
	 * @param {Export} type
	 */
	const rank = ({ symbol }) => (isGeneric(checker.getDeclaredTypeOfSymbol(symbol)) ? 0 : 1);
	return {
		reader: new Reader(checker),
		types: exports.filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Type).sort((a, b) => rank(a) - rank(b)),
		// A class that is exported as a type alone is not in the module's table.
		values: exports.filter(({ name }) => checker.getPropertyOfType(checker.getTypeOfSymbol(module), name)),
		globals: checker.getSymbolsInScope(file, ts.SymbolFlags.Type).map(({ name }) => name),
	};
}

/** @param {Module} module @param {Set<string>} widened */
function translate({ reader, types, values, globals }, widened) {
	const { checker } = reader;
	const aliases = new Aliases([MODULE_TYPE, ...globals, ...types.map(({ name }) => name)]);
	const translator = new Translator(reader, aliases, widened);
	for (const { name, symbol } of types) {
		const members = reader.membersOf([checker.getDeclaredTypeOfSymbol(symbol)]);
		// A second name for a primitive must not stand for every use of that primitive.
		const isPrimitive = members.length <= 2 && members.every((member) => /^\w+$/.test(reader.nameOf(member) ?? ""));
		if (!isPrimitive) aliases.name(reader.keyOf(members), name);
	}

	const comments = new Map([[MODULE_TYPE, ["--- What `require` returns."]]]);
	for (const { name, symbol } of types) {
		const text = translator.write([checker.getDeclaredTypeOfSymbol(symbol)], name);
		if (text !== name) aliases.definitions.set(name, text);
		comments.set(name, reader.commentOf(symbol));
	}
	const fields = values.map(({ name, symbol }) => ({
		name,
		text: translator.write([checker.getTypeOfSymbol(symbol)], `${name}Type`),
		comment: reader.commentOf(symbol),
	}));
	aliases.definitions.set(MODULE_TYPE, table(fields));

	const statements = [...aliases.definitions].map(([name, text]) =>
		[...(comments.get(name) ?? []), `${comments.has(name) ? "export " : ""}type ${name} = ${text}`].join("\n"),
	);
	return { source: `${statements.join("\n\n")}\n`, containment: translator.containment };
}

/**
 * Each exported type becomes an exported Luau type, without its type parameters.
 * @param {string} [entry]
 */
export function generateTypes(entry = join(root, "src/index.ts")) {
	const module = load(entry);
	// Only once every use of a type has been seen is it known whether its literals must be widened.
	const { source } = translate(module, translate(module, new Set()).containment.findWidened());
	return { source, engineTypes: module.reader.engineTypes };
}

/**
 * Gives the package's compiled root module its types. They follow the code, so that its line numbers stay.
 * An incremental build may have left the file as it was, so types that it has already are replaced.
 * @param {string} file
 */
export function addTypes(file) {
	const code = readFileSync(file, "utf8").match(new RegExp(`^(.*?\n)(return exports\\s*$|${HEADING})`, "s"))?.[1];
	if (!code) throw new CommandError(`${file} does not end with "return exports".`);
	writeFileSync(file, `${code}${HEADING}\n\n${generateTypes().source}\nreturn (exports :: any) :: ${MODULE_TYPE}\n`);
}
