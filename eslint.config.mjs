import js from "@eslint/js";
import importX from "eslint-plugin-import-x";
import roblox from "eslint-plugin-roblox-ts";
import globals from "globals";
import { readFileSync } from "node:fs";
import typescript from "typescript-eslint";

/** Imports run down this list, never up. */
const LAYERS = ["debug", "api", "importers", "audit", "systems", "bindings", "components", "core"];

const importDirections = LAYERS.map((layer, index) => {
	const above = LAYERS.slice(0, index).join("|");
	const patterns = [{ regex: "^(\\.\\./)*\\.\\.(/index)?$", message: "Import the module, not the package's index." }];
	if (above) patterns.push({ regex: `^(\\.\\./)+(${above})(/|$)`, message: `${layer} lies below that folder.` });
	if (layer === "core") {
		patterns.push({ group: ["@rbxts/matter", "@rbxts/plasma"], message: `${layer} knows nothing of Matter.` });
	}
	if (layer !== "bindings") {
		patterns.push({ group: ["@rbxts/services"], message: "Only bindings touch the engine." });
	}
	return { files: [`src/${layer}/**/*.ts`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

/** Instances are made, services reached and engine events connected in `bindings` alone. */
const ENGINE_CALLS = [
	"NewExpression[callee.name='Instance']",
	"MemberExpression[object.name='game']",
	"CallExpression[callee.property.name=/^(Clone|Connect|ConnectParallel|GetPropertyChangedSignal)$/]",
].map((selector) => ({ selector, message: "Only bindings touch the engine; call one of its functions." }));

const PLAIN_CONNECT = {
	selector: "CallExpression[callee.property.name='Connect']",
	message: "This connection would end with the calling script; use onEvent.",
};

const API = readFileSync(new URL("api.txt", import.meta.url), "utf8");
const EXPORTED = /(?<!Not exported by name\.\n)^(?:class|const|function|interface|type) (\w+)/gm;
const PUBLIC_NAMES = [...new Set([...API.matchAll(EXPORTED)].map(([, name]) => name))];

/** The controls show that a game can write its own, so they use only what the package exports, and stay short. */
const publicApiOnly = {
	files: ["src/api/controls/widgets/*.ts"],
	rules: {
		"no-restricted-imports": [
			"error",
			{
				patterns: [
					{
						regex: "^\\.\\./",
						allowImportNames: PUBLIC_NAMES,
						message: "A control uses only the public API.",
					},
					{ regex: "^@rbxts/(?!matter$)", message: "A control uses only Matter and the public API." },
				],
			},
		],
		"max-lines": ["error", { max: 130, skipBlankLines: true, skipComments: true }],
	},
};

export default typescript.config(
	{ ignores: ["build", "include", "out", "scripts/install-check/game", "scripts/luau-types/samples"] },
	{
		files: ["**/*.ts"],
		extends: [typescript.configs.recommended, roblox.configs.recommended],
		languageOptions: { parserOptions: { projectService: false, project: "./tsconfig.places.json" } },
		rules: {
			// Luau's multiple returns cost no table.
			"roblox-ts/no-user-defined-lua-tuple": "off",
			"@typescript-eslint/no-require-imports": "off",
			"@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
		},
	},
	{
		files: ["src/**/*.ts"],
		plugins: { "import-x": importX },
		settings: {
			"import-x/extensions": [".ts"],
			"import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
			"import-x/resolver-next": [importX.createNodeResolver({ extensions: [".ts", ".d.ts"] })],
		},
		rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
	},
	{
		files: ["plugin/**/*.ts"],
		languageOptions: { parserOptions: { project: "./tsconfig.plugin.json" } },
	},
	importDirections,
	publicApiOnly,
	{ files: ["test/compiler-checks.ts"], languageOptions: { parserOptions: { project: "./tsconfig.checks.json" } } },
	{
		files: ["src/**/*.ts"],
		ignores: ["src/bindings/**"],
		rules: { "no-restricted-syntax": ["error", ...ENGINE_CALLS] },
	},
	{
		files: ["src/bindings/**/*.ts"],
		ignores: ["src/bindings/{client,events,server-services,watchdog}.ts"],
		rules: { "no-restricted-syntax": ["error", PLAIN_CONNECT] },
	},
	{ files: ["**/*.mjs"], extends: [js.configs.recommended], languageOptions: { globals: globals.node } },
	{
		files: ["headless/replay/{draw,timeline}.js"],
		extends: [js.configs.recommended],
		languageOptions: { globals: globals.browser, sourceType: "script" },
	},
	{
		files: ["headless/replay/player.js"],
		extends: [js.configs.recommended],
		languageOptions: { globals: globals.browser },
	},
);
