import assert from "node:assert/strict";
import { existsSync, linkSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { COMMAND, contentsOf, folderOf, matterUi, pixelsOf, projectOf, SHOP } from "./support.mjs";

const project = { "default.project.json": projectOf({ StarterGui: { $path: { optional: "ui" } } }) };
const screen = (name, ...children) => ({ className: "ScreenGui", name, children });

async function connect(context, folder, ...args) {
	const client = new Client({ name: "test", version: "1" });
	const env = { ...process.env, npm_package_name: "" };
	await client.connect(
		new StdioClientTransport({ command: process.execPath, args: [COMMAND, "mcp", ...args], cwd: folder, env }),
	);
	context.after(() => client.close());
	const send = (action, rest, options) =>
		client.callTool({ name: "manage_ui", arguments: { action, ...rest } }, undefined, {
			timeout: 600_000,
			...options,
		});

	async function call(action, rest, options) {
		const { isError, content, structuredContent } = await send(action, rest, options);
		assert(!isError, content[0].text);
		return { ...structuredContent, picture: content[1] && Buffer.from(content[1].data, "base64") };
	}
	async function refuses(action, rest, message) {
		const before = contentsOf(folder);
		const { isError, content } = await send(action, rest);
		assert(isError, `${JSON.stringify(rest)} was not refused.`);
		assert.match(content[0].text, message);
		assert.deepEqual(contentsOf(folder), before);
	}
	return { client, call, refuses };
}

/** Has Rojo build the project, and runs the assertions on what it built. */
async function expectInGame(folder, source) {
	writeFileSync(join(folder, "expect.luau"), `local gui = game:GetService("StarterGui")\n${source}`);
	const { code, stdout, stderr } = await matterUi(folder, "test", "default.project.json", "expect.luau");
	assert.equal(code, 0, stdout + stderr);
}

test("it offers one tool with six actions, and the guide", async (context) => {
	const { client } = await connect(context, folderOf(context, project));
	const { tools } = await client.listTools();
	assert.deepEqual(
		tools.map(({ name }) => name),
		["manage_ui"],
	);
	assert.equal(
		tools[0].inputSchema.properties.action.enum.join(),
		"design_brief,create_tree,update,delete,preview,check",
	);
	const { resources } = await client.listResources();
	assert.match((await client.readResource(resources[0])).contents[0].text, /44 px/);
});

test("a screen is designed, built, checked, mended and deleted", async (context) => {
	const folder = folderOf(context, project);
	const { call } = await connect(context, folder);
	const first = await call("design_brief", { brief: { description: "A shop for my haunted house" } });
	assert.deepEqual([first.brief.purpose, first.brief.tone, first.summary.screens], ["shop", "spooky", []]);
	assert.match(first.question, /^Would a spooky look[^?]*\?$/);

	const { briefId } = first;
	const steps = [];
	const tree = JSON.parse(SHOP.replace("[1, -32, 0, 48]", "[1, -32, 0, 40]"));
	const created = await call("create_tree", { tree, briefId }, { onprogress: ({ message }) => steps.push(message) });
	assert.deepEqual([created.path, created.file], ["StarterGui.Shop", "ui/Shop.model.json"]);
	assert.match(created.notes[0], /dark theme's values/);
	assert(steps.includes("Building the tree"));

	const preview = await call("preview", { targetPath: "StarterGui.Shop", size: "500x300" });
	const { size, at } = await pixelsOf(preview.picture);
	assert.deepEqual([size, at(100, 150), at(130, 200)], ["500x300", "#171a23", "#116638"]);

	const faulty = await call("check", { targetPath: "StarterGui.Shop" });
	assert.deepEqual(
		faulty.findings.map(({ rule, path }) => `${rule} ${path}`),
		["touch-target StarterGui.Shop.Card.Buy"],
	);
	assert.equal(faulty.picture, undefined);

	const { contextId } = created;
	await call("update", {
		targetPath: faulty.findings[0].path,
		changes: { properties: { Size: [1, -32, 0, 48] } },
		briefId,
		contextId,
	});
	const mended = await call("check", { includeVisualAnalysis: true, snapshotId: preview.snapshotId });
	assert.deepEqual([mended.findings, mended.notes], [[], ["The UI has changed since this picture was taken."]]);
	assert(mended.picture.equals(preview.picture));
	assert.equal((await pixelsOf((await call("check", { includeVisualAnalysis: true })).picture)).size, "360x640");

	// A brief outlives the server that made it.
	const restarted = await connect(context, folder);
	const second = await restarted.call("design_brief", { briefId, brief: { platform: "phone" } });
	assert.deepEqual(second.summary.screens, [
		{ path: "StarterGui.Shop", className: "ScreenGui", instances: 6, holds: "Card" },
	]);
	assert.deepEqual(
		second.summary.corners.map(({ value }) => value),
		["14", "8"],
	);
	assert.deepEqual([second.brief.purpose, second.brief.platform], ["shop", "phone"]);
	assert.deepEqual(second.brief.palette, {
		surface: "#171a23",
		text: "#f4f5f9",
		accent: "#116638",
		onAccent: "#f4f5f9",
	});

	await restarted.call("delete", { targetPath: "game.StarterGui.Shop", briefId, contextId });
	assert.deepEqual(readdirSync(join(folder, "ui")), ["manage-ui.jsonl"]);
	const journal = readFileSync(join(folder, "ui/manage-ui.jsonl"), "utf8").trim().split("\n").map(JSON.parse);
	assert.deepEqual(
		journal
			.filter((entry) => entry.briefId === briefId && entry.contextId === contextId)
			.map(({ action }) => action),
		["create_tree", "update", "delete"],
	);
});

test("Rojo builds every kind of value as it was given", async (context) => {
	const folder = folderOf(context, project);
	const { call } = await connect(context, folder);
	const label = {
		Text: 'Café "x"\n🙂',
		Font: "GothamBold",
		TextXAlignment: "Left",
		TextColor3: [1, 1, 1],
		Rotation: 0.1,
		ZIndex: 3,
	};
	const tree = screen(
		"All",
		{ className: "TextLabel", properties: label, tags: ["Title"] },
		{
			className: "ImageLabel",
			properties: { Image: "rbxassetid://7", SliceCenter: [1, 2, 3, 4], AnchorPoint: { x: 0.5 } },
		},
		{ className: "UIGradient", properties: { Color: ["#ff0000", "#0000ff"], Transparency: [0, 0.5] } },
		{ className: "UISizeConstraint", properties: { MaxSize: ["inf", 300] } },
		{ className: "UICorner", properties: { CornerRadius: [0, 14] } },
	);
	await call("create_tree", { tree: { ...tree, properties: { IgnoreGuiInset: true } } });
	await call("create_tree", { tree: { className: "Frame", name: "Inner", parent: "StarterGui.All.TextLabel" } });
	await call("update", { targetPath: "StarterGui.All.UICorner", changes: { properties: { TopLeftRadius: [0, 2] } } });
	await expectInGame(
		folder,
		`local all, label = gui.All, gui.All.TextLabel
		assert(#gui:GetChildren() == 1 and all.IgnoreGuiInset and label.Inner and label:HasTag("Title"))
		assert(label.Text == 'Café "x"\\n🙂' and label.TextXAlignment.Name == "Left" and label.ZIndex == 3)
		assert(label.FontFace.Weight.Name == "Bold" and label.TextColor3 == Color3.fromRGB(1, 1, 1))
		assert(math.abs(label.Rotation - 0.1) < 1e-7)
		assert(all.ImageLabel.Image == "rbxassetid://7" and all.ImageLabel.SliceCenter == Rect.new(1, 2, 3, 4))
		assert(all.ImageLabel.AnchorPoint == Vector2.new(0.5, 0))
		assert(all.UIGradient.Color.Keypoints[2].Value == Color3.new(0, 0, 1))
		assert(all.UIGradient.Transparency.Keypoints[2].Value == 0.5)
		assert(all.UISizeConstraint.MaxSize.X > 1e38 and all.UISizeConstraint.MaxSize.Y == 300)
		assert(all.UICorner.TopLeftRadius.Offset == 2 and all.UICorner.BottomRightRadius.Offset == 14)`,
	);
});

test("an edit keeps the comments, attributes, scripts and line ends of a file that a person wrote", async (context) => {
	const written = `{
  // The HUD.
  "ClassName": "ScreenGui",
  "attributes": { "Owner": "UI team" },
  "Children": [
    { "name": "Old", "className": "Frame" }, // Soon gone.
    { "name": "Logic", "className": "ModuleScript", "properties": { "Source": "return 1" } },
    {
      "name": "Title",
      "className": "TextLabel",
      "Properties": {
        "Font": "Gotham",
        "Visible": false, // Until the round starts.
        "Tags": ["a", "b"]
      }
    },
  ]
}
`;
	const folder = folderOf(context, { ...project, "ui/Game/Hud.model.json": written.replaceAll("\n", "\r\n") });
	const { call, refuses } = await connect(context, folder);
	const properties = { Visible: true, FontFace: "Arcade", Name: "Heading" };
	await call("update", {
		targetPath: "StarterGui.Game.Hud.Title",
		changes: { properties, addTags: ["c"], removeTags: ["a"] },
	});
	const changes = {
		removeChildren: ["Old"],
		addChildren: [{ className: "TextBox", name: "Old" }],
		properties: { Name: "Main" },
	};
	assert.equal(
		(await call("update", { targetPath: "StarterGui.Game.Hud", changes })).file,
		"ui/Game/Main.model.json",
	);
	await refuses("delete", { targetPath: "StarterGui.Game.Main" }, /would delete the ModuleScript "Logic"/);

	const text = readFileSync(join(folder, "ui/Game/Main.model.json"), "utf8");
	for (const kept of ["// The HUD.", "// Soon gone.", '"Visible": true, // Until the round starts.'])
		assert(text.includes(kept), text);
	assert.doesNotMatch(text, /[^\r]\n|\t|"Font"/);
	await expectInGame(
		folder,
		`local hud = gui.Game.Main
		assert(#gui.Game:GetChildren() == 1 and hud:GetAttribute("Owner") == "UI team" and require(hud.Logic) == 1)
		assert(hud.Old:IsA("TextBox") and hud.Heading.Visible and hud.Heading.FontFace.Family:find("PressStart"))
		assert(table.concat(hud.Heading:GetTags()) == "bc")`,
	);
});

test("a bad call gets the path to its mistake, and changes nothing", async (context) => {
	const hud = {
		className: "ScreenGui",
		children: [{ className: "Frame" }, { className: "Frame" }, { className: "TextLabel" }],
	};
	const { refuses } = await connect(context, folderOf(context, { ...project, "ui/Hud.model.json": hud }));
	const update = (changes, message) => refuses("update", { targetPath: "StarterGui.Hud", changes }, message);
	const create = (tree, message) => refuses("create_tree", { tree }, message);

	await refuses("draw", {}, /action/);
	await refuses("create_tree", {}, /tree is missing/);
	await refuses("create_tree", { tree: screen("A"), briefId: "brief-0" }, /briefId is "brief-0"/);
	await refuses("design_brief", { brief: { palette: { accent: "red" } } }, /brief\.palette\.accent/);
	await refuses("delete", { targetPath: "StarterGui.Hud", changes: {} }, /changes is not a parameter of delete/);
	await refuses(
		"delete",
		{ targetPath: "StarterGui.Hud.Frame" },
		/targetPath: StarterGui\.Hud has 2 children named "Frame"/,
	);
	await refuses("delete", { targetPath: "StarterGui" }, /is the directory/);
	await refuses("check", { snapshotId: "snapshot-0" }, /snapshotId is "snapshot-0"/);
	await refuses("preview", { targetPath: "StarterGui.Hdu" }, /no child "Hdu"/);
	await create(
		screen("A", { className: "Frame", properties: { Size: "big" } }),
		/^tree\.children\[0\]\.properties\.Size is "big"/,
	);
	await create(screen("A", { className: "LocalScript" }), /^tree\.children\[0\]\.className/);
	await create(screen("A", { className: "Frame", components: { Collider: {} } }), /^tree\.children\[0\]\.components/);
	await create(screen("hud"), /tree\.name: StarterGui already has a child "Hud"/);
	await create({ className: "Frame" }, /shows nothing in StarterGui/);
	await update(
		{ properties: { DisplayOrder: 2 }, removeChildren: ["TextLabel", "Gone"] },
		/^changes\.removeChildren\[1\]/,
	);
	await update({ properties: { Enabeld: false } }, /^changes\.properties\.Enabeld/);
	await update(
		{ removeChildren: ["TextLabel"], addChildren: [{ className: "Part" }] },
		/^changes\.addChildren\[0\]\.className/,
	);
	await update({ addChildren: [{ className: "TextLabel" }] }, /already has a child "TextLabel"/);
});

test("it replaces no file that it cannot read whole", async (context) => {
	const files = {
		"ui/Cut.model.json": '{ "className": "ScreenGui", "children": [',
		"ui/Twice.model.json": '{ "className": "ScreenGui", "children": [{ "className": "Frame" }], "children": [] }',
		"ui/Latin.model.json": Buffer.from('{ "className": "ScreenGui" } // café', "latin1"),
		"ui/Marked.model.json": '\uFEFF{ "className": "ScreenGui" }',
		"ui/Odd.model.json": { className: "ScreenGui", properties: { Enabled: "yes" } },
		"ui/Saved.rbxmx": '<roblox version="4"></roblox>',
	};
	const { refuses } = await connect(context, folderOf(context, { ...project, ...files }));
	const messages = {
		Cut: /line 1/,
		Twice: /"children" is repeated/,
		Latin: /not UTF-8/,
		Marked: /byte-order/,
		Odd: /ScreenGui\.Enabled/,
		Saved: /only \.model\.json/,
	};
	for (const [name, message] of Object.entries(messages)) {
		await refuses(
			"update",
			{ targetPath: `StarterGui.${name}`, changes: { properties: { Enabled: false } } },
			message,
		);
		await refuses("delete", { targetPath: `StarterGui.${name}` }, message);
	}
	await refuses("create_tree", { tree: screen("Saved") }, /already has a child/);
});

test("writes stay in the UI folder, whatever the name, path or link", async (context) => {
	const model = { className: "ScreenGui" };
	const folder = folderOf(context, { ...project, "ui/Hud.model.json": model, "other/Kept.model.json": model });
	symlinkSync(join(folder, "other"), join(folder, "ui/Linked"), "junction");
	symlinkSync(join(folder, "other/Kept.model.json"), join(folder, "ui/Alias.model.json"));
	symlinkSync(join(folder, "other/New.model.json"), join(folder, "ui/Dangling.model.json"));
	linkSync(join(folder, "other/Kept.model.json"), join(folder, "ui/Hard.model.json"));
	const { call, refuses } = await connect(context, folder);
	const changes = { properties: { Enabled: false } };

	await refuses("create_tree", { tree: screen("../other/New") }, /cannot name a file/);
	await refuses("create_tree", { tree: screen("Dangling") }, /already has a child/);
	await refuses("create_tree", { tree: { ...screen("New"), parent: "StarterGui.Linked" } }, /is a link/);
	await refuses("create_tree", { tree: { ...screen("New"), parent: "Workspace" } }, /starts with StarterGui/);
	await refuses("update", { targetPath: "StarterGui.Alias", changes }, /is a link/);
	await refuses(
		"update",
		{ targetPath: "StarterGui.Hud", changes: { properties: { Name: "..\\New" } } },
		/cannot name a file/,
	);
	await refuses("delete", { targetPath: "StarterGui.Linked.Kept" }, /is a link/);
	await refuses("delete", { targetPath: "StarterGui.../other/Kept" }, /no child/);

	const before = contentsOf(join(folder, "other"));
	await call("update", { targetPath: "StarterGui.Hard", changes });
	assert.deepEqual(contentsOf(join(folder, "other")), before);
});

test("the UI folder is one that the project maps, and is no link and no compiler output", async (context) => {
	const folder = folderOf(context, {
		"default.project.json": projectOf({
			ReplicatedStorage: { Screens: { $path: "screens" }, TS: { $path: "out" } },
		}),
		"linked.project.json": projectOf({ StarterGui: { $path: "link" } }),
		"tsconfig.json": { compilerOptions: { outDir: "out" } },
		"screens/.gitkeep": "",
		"out/.gitkeep": "",
	});
	symlinkSync(join(folder, "screens"), join(folder, "link"), "junction");
	const create = { tree: screen("Hud") };

	const unmapped = await connect(context, folder);
	await unmapped.refuses("create_tree", create, /Add "StarterGui"/);
	assert.match((await unmapped.call("design_brief")).setup, /Add "StarterGui"/);
	await (await connect(context, folder, "linked.project.json")).refuses("create_tree", create, /is a link/);
	await (await connect(context, folder, "--ui", "out")).refuses("create_tree", create, /compiler's output/);

	const { call } = await connect(context, folder, "--ui", "screens");
	const inner = (name) => ({ tree: { className: "Frame", name, parent: "ReplicatedStorage.Screens.Hud" } });
	await Promise.all([call("create_tree", create), call("create_tree", inner("A")), call("create_tree", inner("B"))]);
	assert(existsSync(join(folder, "screens/Hud.model.json")));
	assert.deepEqual(
		(await call("design_brief")).summary.screens.map(({ path, holds }) => [path, holds]),
		[["ReplicatedStorage.Screens.Hud", "A, B"]],
	);
	assert.deepEqual((await call("check", { targetPath: "ReplicatedStorage.Screens.Hud" })).findings, []);
});
