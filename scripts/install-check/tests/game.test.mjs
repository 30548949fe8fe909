// These need the roblox-ts game that the install check compiles, whose folder MATTER_UI_GAME names.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { folderOf, matterUi, pixelsOf } from "./support.mjs";

const game = process.env.MATTER_UI_GAME;

test("a test reaches the game's modules, and the packages that the game uses", { skip: !game }, async (context) => {
	const folder = folderOf(context, {
		"modules.test.luau": `local import = _G.headless.import
			assert(import("ReplicatedStorage/TS/prices").prices.sword == 5)
			local ui = import("@rbxts/matter-ui").createUi({ world = import("@rbxts/matter").World.new() })
			assert(ui:screen():IsA("ScreenGui"))`,
	});
	assert.equal((await matterUi(game, "test", "default.project.json", folder)).stdout, "1 passed, 0 failed\n");
});

test("--theme reaches the Uis that the game's scripts make", { skip: !game }, async (context) => {
	const out = join(folderOf(context, {}), "badge.png");
	for (const [flags, accent] of [
		[[], "#ffb547"],
		[["--theme", "light"], "#9c4300"],
	]) {
		await matterUi(game, "preview", "default.project.json", "PlayerGui.Badge", "--out", out, ...flags);
		assert.equal((await pixelsOf(readFileSync(out))).at(10, 10), accent);
	}
});
