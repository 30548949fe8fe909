import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { folderOf, matterUi, pixelsOf, projectOf, SHOP } from "./support.mjs";

const BACKDROP = "#3d4a5c";

const menu = {
	className: "ScreenGui",
	properties: { Enabled: false, ScreenInsets: "None" },
	children: [
		{
			name: "Close",
			className: "TextButton",
			properties: {
				Size: {
					UDim2: [
						[0, 30],
						[0, 30],
					],
				},
				Position: {
					UDim2: [
						[0.5, 0],
						[0.5, 0],
					],
				},
				Text: "",
				BackgroundColor3: [1, 0, 0],
			},
		},
	],
};

const cover = {
	className: "ScreenGui",
	properties: { DisplayOrder: 5, ScreenInsets: "None" },
	children: [
		{
			className: "Frame",
			properties: {
				Size: {
					UDim2: [
						[1, 0],
						[1, 0],
					],
				},
				BackgroundColor3: [0, 1, 0],
			},
		},
	],
};

const game = {
	"default.project.json": projectOf({
		StarterGui: { $path: "ui" },
		ReplicatedStorage: { $path: "shared" },
		ServerScriptService: { $path: "server" },
	}),
	"ui/Menu.model.json": menu,
	"ui/Cover.model.json": cover,
	"shared/prices.luau": "return { sword = 5 }",
	"server/open.server.luau": 'Instance.new("Folder", game.ReplicatedStorage).Name = "Open"',
};

test("--help lists the subcommands, and each has its own", async (context) => {
	const folder = folderOf(context, {});
	const { code, stdout } = await matterUi(folder, "--help");
	assert.equal(code, 0);
	for (const name of ["test", "check", "preview", "mcp"]) {
		assert.match(stdout, new RegExp(`^  ${name} `, "m"));
		assert.match((await matterUi(folder, name, "--help")).stdout, new RegExp(`^Usage: matter-ui ${name} `));
	}
});

test("bad arguments are named, without a stack trace", async (context) => {
	const folder = folderOf(context, { ...game, "shop.json": SHOP, "page.html": "<p>" });
	for (const [line, message] of [
		["chekc", /no subcommand "chekc"/],
		["check gone.json", /no file .*gone\.json/],
		["check shop.json --jsno", /--jsno/],
		["check shop.json --theme pink", /--theme is "pink"; expected dark or light/],
		["check default.project.json", /a path must follow it/],
		["check default.project.json StarterGui.Mneu", /no child "Mneu"\. It holds .*Menu/],
		["preview shop.json", /--out must name a \.png/],
		["preview shop.json --out a.png --size 9000x10", /limit is 4096/],
		["preview page.html --out a.png", /not a replay/],
		["preview default.project.json PlayerGui --out a.png --theme light", /made no Ui/],
		["test default.project.json ui", /no file whose name ends in \.test\.luau/],
		["test default.project.json shared/prices.luau --timeout 0", /--timeout is "0"/],
		["test shared/prices.luau shared/prices.luau", /neither a place/],
	]) {
		const { code, stderr } = await matterUi(folder, ...line.split(" "));
		assert.equal(code, 1, line);
		assert.match(stderr, message);
		assert.doesNotMatch(stderr, /\n\s+at /);
	}
	assert(!existsSync(join(folder, "a.png")));
});

test("test runs each file in a new game, with its helpers, and goes on after a failure", async (context) => {
	const marks = `assert(not workspace:FindFirstChild("Mark")) Instance.new("Folder", workspace).Name = "Mark"\n`;
	const folder = folderOf(context, {
		...game,
		"tests/a.test.luau": `${marks} require("./support").expectPrice(6)`,
		"tests/deep/b.test.luau": `${marks} require("../support").expectPrice(5) assert(require("../support") == require("./../support"))`,
		"tests/support/init.luau": 'return { expectPrice = require("@self/price") }',
		"tests/support/price.luau": `return function(price)
			assert(_G.headless.import("ReplicatedStorage/prices").sword == price, "wrong price")
		end`,
	});
	const { code, stdout } = await matterUi(folder, "test", "default.project.json", "tests", "--record", "run.html");
	assert.equal(code, 1);
	assert.match(stdout, /price:2: wrong price/);
	assert.match(stdout, /FAILED tests.a\.test\.luau\n1 passed, 1 failed\n$/);
	assert(existsSync(join(folder, "run-1-a.html")) && existsSync(join(folder, "run-2-b.html")));
});

test("test starts the server with --server, and says when nothing did", async (context) => {
	const folder = folderOf(context, {
		...game,
		"open.luau": `task.wait(0.1) assert(game.ReplicatedStorage:FindFirstChild("Open"), "closed")
			assert(#_G.headless.getServer().game:GetService("Players"):GetPlayers() == 1)`,
		"own.luau": "_G.headless.startServer().stop()",
	});
	const run = (...args) => matterUi(folder, "test", "default.project.json", ...args);
	assert.match((await run("open.luau")).stdout, /closed.*1 server Script, which was not started\. Pass --server/s);
	assert.equal((await run("open.luau", "--server")).stdout, "1 passed, 0 failed\n");
	assert.equal((await run("own.luau")).stdout, "1 passed, 0 failed\n");
});

test("test --timeout fails a test that waits in vain, and goes on", async (context) => {
	const folder = folderOf(context, {
		...game,
		"a.test.luau": 'game.ReplicatedStorage:WaitForChild("Open")',
		"b.test.luau": "_G.headless.startServer().stop()",
	});
	const { code, stdout } = await matterUi(folder, "test", "default.project.json", ".", "--timeout", "61");
	assert.equal(code, 1);
	assert.match(stdout, /Pass --server.*had not ended after 61 seconds.*1 passed, 1 failed/s);
	assert.equal(stdout.match(/Pass --server/g).length, 1);
});

test("check passes a good tree, and gives the path to a mistake", async (context) => {
	const folder = folderOf(context, {
		"shop.json": Buffer.from(`\uFEFF${SHOP}`, "utf16le"),
		"bad.json": SHOP.replace('"TextSize": 26', '"TextSize": "big"'),
	});
	const good = await matterUi(folder, "check", "shop.json");
	assert.deepEqual([good.code, good.stdout], [0, "No findings.\n"]);
	const bad = await matterUi(folder, "check", "bad.json");
	assert.equal(bad.code, 1);
	assert.match(bad.stderr, /bad\.json: tree\.children\[0\]\.children\[1\]\.properties\.TextSize is "big"/);
});

test("check names the theme that alone has a fault", async (context) => {
	const folder = folderOf(context, { "shop.json": SHOP.replace('{ "themeKey": "text" }', '"#ffffff"') });
	const { code, stdout } = await matterUi(folder, "check", "shop.json", "--size", "390x844");
	assert.equal(code, 1);
	assert.match(stdout, /^contrast: Shop\.Card\.Title\n.*At 390×844, in the light theme\.\n\n1 finding\.\n$/s);
});

test("check --json audits a GUI of a place, even a hidden one", async (context) => {
	const folder = folderOf(context, game);
	const { code, stdout } = await matterUi(folder, "check", "default.project.json", "game.StarterGui.Menu", "--json");
	const { findings, notes } = JSON.parse(stdout);
	assert.equal(code, 1);
	assert.deepEqual(
		findings.map(({ rule, path, measured, screens }) => [rule, path, measured, screens.length]),
		[["touch-target", "game.StarterGui.Menu.Close", 30, 3]],
	);
	assert.deepEqual(notes, ["Menu starts hidden, and is shown here."]);
});

test("preview draws a tree at a size and in a theme, and a replay gives the same picture", async (context) => {
	const folder = folderOf(context, { "shop.json": SHOP });
	for (const out of ["new/shop.png", "shop.html"])
		await matterUi(folder, "preview", "shop.json", "--size", "500x300", "--theme", "light", "--out", out);
	await matterUi(folder, "preview", "shop.html", "--out", "again.png");

	const png = readFileSync(join(folder, "new/shop.png"));
	const { size, at } = await pixelsOf(png);
	assert.deepEqual([size, at(5, 5), at(100, 150), at(130, 210)], ["500x300", BACKDROP, "#fdfbf7", "#116638"]);
	const titleRow = Array.from({ length: 200 }, (_, x) => at(150 + x, 147));
	assert(titleRow.includes("#1f1d19"), "The title has no letters.");
	assert(png.equals(readFileSync(join(folder, "again.png"))));
});

test("preview shows one GUI of a place alone, or the whole screen", async (context) => {
	const folder = folderOf(context, game);
	const draw = async (path) => {
		await matterUi(folder, "preview", "default.project.json", path, "--size", "200x200", "--out", "a.png");
		const { at } = await pixelsOf(readFileSync(join(folder, "a.png")));
		return [at(5, 5), at(110, 110)];
	};
	assert.deepEqual(await draw("StarterGui.Menu"), [BACKDROP, "#ff0000"]);
	assert.deepEqual(await draw("PlayerGui"), ["#00ff00", "#00ff00"]);
});
