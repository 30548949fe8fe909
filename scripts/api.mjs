// Compares the public API with api.txt, or with --write lists it there. Every export must have a doc comment.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { installPackages } from "./lib/build.mjs";
import { command, CommandError, root } from "./lib/process.mjs";

const LISTING = join(root, "api.txt");
/** The modules that a game may import. The index leaves the others out, since they need React or Vide. */
const MODULES = ["index", "react", "vide"];

/** The package's declarations as a user gets them, which is without what is marked internal. */
function loadDeclarations(ts) {
	const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
	const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
	const emitted = new Map();
	ts.createProgram(fileNames, { ...options, emitDeclarationOnly: true, outDir: options.rootDir }).emit(
		undefined,
		(path, text) => emitted.set(path, text),
	);

	const host = ts.createCompilerHost(options);
	const isSource = (path) => emitted.has(path.replace(/\.ts$/, ".d.ts"));
	host.fileExists = (path) => emitted.has(path) || (!isSource(path) && ts.sys.fileExists(path));
	host.readFile = (path) => emitted.get(path) ?? ts.sys.readFile(path);
	const paths = MODULES.map((name) => `${options.rootDir}/${name}.d.ts`);
	const program = ts.createProgram(paths, options, host);
	return {
		checker: program.getTypeChecker(),
		files: paths.map((path) => program.getSourceFile(path)),
		isOurs: (node) => emitted.has(node.getSourceFile().fileName),
	};
}

/** The comment above a declaration that a game cannot import from the index under its own name. */
function noteOn(symbol, { name, module } = {}) {
	if (name === undefined) return "// Not exported by name.\n";
	if (module !== "index") return `// Exported by @rbxts/matter-ui/out/${module}.\n`;
	return name === symbol.name ? "" : `// Exported as ${name}.\n`;
}

function describeApi(ts) {
	const { checker, files, isOurs } = loadDeclarations(ts);
	const printer = ts.createPrinter({ removeComments: true });
	const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
	const isHidden = (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier;
	const isDocumented = (symbol) => symbol.getDocumentationComment(checker).length > 0;

	const exported = new Map(
		files.flatMap((file, index) =>
			checker
				.getExportsOfModule(checker.getSymbolAtLocation(file))
				.map((symbol) => [resolve(symbol), { name: symbol.name, module: MODULES[index] }]),
		),
	);
	const reached = new Set(exported.keys());
	const undocumented = [];
	const entries = [];

	function reach(node) {
		if (ts.isClassElement(node) && isHidden(node)) return;
		const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
		const declaration = symbol && resolve(symbol).declarations?.[0];
		const isTopLevel =
			declaration &&
			(ts.isVariableDeclaration(declaration) || ts.isSourceFile(declaration.parent ?? declaration));
		if (isTopLevel && isOurs(declaration)) reached.add(resolve(symbol));
		ts.forEachChild(node, reach);
	}

	for (const symbol of reached) {
		const name = exported.get(symbol)?.name;
		if (!symbol.declarations) throw new CommandError(`${name} is exported, and marked internal.`);
		if (name && !isDocumented(symbol)) undocumented.push(name);
		for (const declaration of symbol.declarations) {
			reach(declaration);
			for (const member of ts.isClassDeclaration(declaration) ? declaration.members : []) {
				const own = member.name && !isHidden(member) && checker.getSymbolAtLocation(member.name);
				if (own && !isDocumented(own)) undocumented.push(`${symbol.name}.${own.name}`);
			}
			const text = printer
				.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile())
				.replace(/^(export )?(declare )?/, ts.isVariableDeclaration(declaration) ? "const " : "")
				.replace(/^\s*(private|protected) .*\n/gm, "")
				.replace(/import\("[^"]*"\)\./g, "");
			entries.push({ name: name ?? symbol.name, text: noteOn(symbol, exported.get(symbol)) + text });
		}
	}
	if (undocumented.length > 0) throw new CommandError(`These have no doc comment: ${undocumented.join(", ")}.`);
	return `${entries
		.sort((a, b) => a.name.localeCompare(b.name, "en") || a.text.localeCompare(b.text, "en"))
		.map(({ text }) => text)
		.join("\n\n")}\n`;
}

await command(async () => {
	const { values } = parseArgs({ options: { write: { type: "boolean" } } });
	await installPackages();
	const listing = describeApi((await import("typescript")).default);
	if (values.write) return writeFileSync(LISTING, listing);

	const committed = existsSync(LISTING) ? readFileSync(LISTING, "utf8") : "";
	if (listing === committed) return console.log("The public API is as listed.");
	const [before, after] = [committed, listing].map(
		(text) => new Set(text.split("\n\n").map((entry) => entry.trim())),
	);
	for (const entry of before) if (!after.has(entry)) console.error(`Was:\n${entry}\n`);
	for (const entry of after) if (!before.has(entry)) console.error(`Is:\n${entry}\n`);
	throw new CommandError(
		`The public API differs from ${relative(root, LISTING)}. If no program can break, run npm run api -- --write.`,
	);
});
