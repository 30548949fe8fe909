import { ClipDefinition, clipToJson, defineClip, themed } from "@rbxts/matter-ui";
import { expectShown, frames, textOf } from "../support/debugger";
import { contains } from "../support/harness";
import { openStudio, openWithSpin, squeezed } from "../support/plugin";

const SPIN = "defineClip({tracks={Rotation={keys={{time=0,value=0},{time=0.5,value=90}}}}})";

const CASCADE = `--!strict
return {
	Length = 1, FPS = 30,
	Tracks = {
		["Icon/Size.X.Offset"] = {
			{ Time = 0, Value = 20, Easing = Enum.EasingStyle.Quad, Direction = Enum.EasingDirection.In },
			{ Time = 1, Value = 60 },
		},
	},
	Events = { { Time = 0.5, Name = "Pop", DataType = "Number", Data = "3" } },
}`;

const RICH: ClipDefinition = {
	name: 'A "rich"\r\nclip \\ é',
	fps: 24,
	length: 2,
	loop: 3,
	delay: 0.1,
	markers: [{ time: 1 / 3, name: "Hit", data: false }],
	tracks: {
		ZIndex: { keys: [], muted: true },
		"Size.X": { relative: true, keys: [{ time: 0.01, value: new UDim(0.1, -4), easing: [0.25, 1.5, 1, 0] }] },
		"Icon/BackgroundColor3": {
			colorSpace: "oklab",
			keys: [{ time: 0, value: Color3.fromRGB(255, 136, 1), easing: "step" }],
		},
		BackgroundColor3: {
			keys: [
				{ time: 0, value: "#f80" },
				{ time: 1, value: themed("accent") },
			],
		},
		Position: {
			keys: [
				{ time: 0, value: [0.1, 2, 0, 3] },
				{ time: 1, value: { xScale: 1 } },
			],
		},
		AutomaticSize: { keys: [{ time: 0, value: "XY" }] },
		SizeConstraint: { keys: [{ time: 1, value: Enum.SizeConstraint.RelativeXX }] },
	},
};

export = () => {
	it("makes a clip, saves it as one step, opens it again, and plays the module in a game", () => {
		const { studio, storage, click, saveAs, exported, widget } = openWithSpin();
		expectShown(widget(), "untitled *");
		expect(studio.undoSteps().join(",")).to.equal("Build");
		saveAs("Menu/Spin");
		expect(studio.undoSteps().join(",")).to.equal("Build,Save clip");
		expectShown(widget(), "Menu/Spin | New");

		click("New");
		expect(exported()).to.equal("defineClip({})");
		click("Open");
		click("Menu/Spin");
		expect(squeezed(exported())).to.equal(SPIN);

		click("Insert runtime");
		const played = studio.playtest();
		played.run(`
			local storage = game:GetService("ReplicatedStorage")
			local ui = require(storage.MatterUi).createUi()
			local panel = game:GetService("Players").LocalPlayer.PlayerGui.Hud.Panel
			ui.animation:play(panel, require(storage.MatterUiClips.Menu.Spin))`);
		const panel = played.game.GetService("Players").FindFirstChild("Panel", true) as Frame;
		frames(15);
		expect(panel.Rotation).to.be.near(45, 7);
		frames(20);
		expect(panel.Rotation).to.equal(90);

		studio.stopPlaytest();
		studio.undo();
		studio.undo();
		expect(storage.GetChildren().size()).to.equal(0);
	});

	it("loses nothing of a clip between saving and opening in a later session", () => {
		const { studio, click, enter, saveAs, exported, load, choose, panel } = openStudio();
		const json = clipToJson(defineClip(RICH));
		click("Import");
		enter("Source", json);
		click("Load");
		saveAs("Rich");
		studio.unloadPlugin();
		load();
		choose(panel);
		click("Open");
		click("Rich");
		expect(exported("JSON")).to.equal(json);
	});

	it("opens a Cascade config, finds its root, and never saves over it", () => {
		const { input, storage, add, addModule, click, enter, choose, icon, copyOf, rulerAt, widget } = openStudio();
		const config = addModule(add("Folder", storage, { Name: "CascadeAnimations" }), "Grow", CASCADE);
		choose(icon);
		click("Open");
		click("ReplicatedStorage.CascadeAnimations.Grow");
		click(rulerAt(1 / 3));
		expect(copyOf(icon)!.Size.X.Offset).to.equal(30);

		click("Save");
		expectShown(widget(), "Grow | Save module");
		enter("ModulePath", "Grow");
		expect(input.getSource(config)).to.equal(CASCADE);
		const saved = storage.FindFirstChild("MatterUiClips")!.FindFirstChild("Grow") as ModuleScript;
		expect(contains(input.getSource(saved), 'easing = "quadIn"')).to.equal(true);
	});

	it("runs no code in a module, and keeps the open clip when one is refused", () => {
		const { studio, storage, addModule, open, exported, widget } = openWithSpin();
		open(addModule(storage, "Code", 'workspace:SetAttribute("Ran", true)\nreturn {}'));
		expectShown(widget(), "ReplicatedStorage.Code, line 1, column 1");
		expect(studio.game.GetService("Workspace").GetAttribute("Ran")).to.equal(undefined);
		expect(squeezed(exported())).to.equal(SPIN);
	});

	it("asks before it drops unsaved work, and can save first", () => {
		const { storage, click, enter, exported, widget, addTrack } = openWithSpin();
		click("New");
		expectShown(widget(), "This clip has unsaved changes.");
		click("Cancel");
		expect(squeezed(exported())).to.equal(SPIN);

		click("New");
		click("Save first");
		enter("ModulePath", "Kept");
		expect(storage.FindFirstChild("Kept", true)).to.be.ok();
		expect(exported()).to.equal("defineClip({})");
		click("Undo");
		expect(exported()).to.equal("defineClip({})");

		addTrack("Visible");
		click("Open");
		click("Kept");
		click("Discard changes");
		expect(squeezed(exported())).to.equal(SPIN);
	});

	it("keeps unsaved work through closing the widget and unloading the plugin, until it is saved", () => {
		const { studio, toggleWidget, load, exported, saveAs, widget } = openWithSpin();
		toggleWidget();
		expect(studio.isToolbarActive("Matter UI")).to.equal(false);
		toggleWidget();
		expect(studio.isToolbarActive("Matter UI")).to.equal(true);
		expect(squeezed(exported())).to.equal(SPIN);

		studio.unloadPlugin();
		load();
		expectShown(widget(), "untitled *");
		expect(squeezed(exported())).to.equal(SPIN);
		saveAs("Spin");
		studio.unloadPlugin();
		load();
		expect(exported()).to.equal("defineClip({})");
	});

	it("opens unsaved work only in the unpublished place that it was made in", () => {
		const { studio, load, exported } = openWithSpin();
		const name = studio.game.Name;
		studio.unloadPlugin();
		studio.game.Name = "Another.rbxl";
		load();
		expect(exported()).to.equal("defineClip({})");

		studio.unloadPlugin();
		studio.game.Name = name;
		load();
		expect(squeezed(exported())).to.equal(SPIN);
	});

	it("counts a clip as unsaved again when Studio undoes its save, even while the widget is closed", () => {
		const { studio, click, saveAs, addKey, toggleWidget, load, exported, widget } = openWithSpin();
		saveAs("Spin");
		studio.undo();
		frames(3);
		click("New");
		expectShown(widget(), "This clip has unsaved changes.");
		click("Cancel");
		studio.redo();
		frames(3);
		expectShown(widget(), "Spin | New");

		addKey("Rotation", 0.7, "33");
		click("Save");
		toggleWidget();
		studio.undo();
		studio.unloadPlugin();
		load();
		expectShown(widget(), "Spin *");
		expect(contains(exported(), "value = 33")).to.equal(true);
	});

	it("saves over its own module at once, and asks before replacing any other text", () => {
		const { studio, input, storage, click, press, saveAs, addKey, widget } = openWithSpin();
		saveAs("Spin");
		const module = storage.FindFirstChild("Spin", true) as ModuleScript;
		addKey("Rotation", 0.7, "33");
		press(Enum.KeyCode.S);
		expect(contains(input.getSource(module), "value = 33")).to.equal(true);
		expect(studio.undoSteps().join(",")).to.equal("Build,Save clip,Save clip");

		studio.typeInScript(module, "return {} -- mine");
		click("Save");
		expectShown(widget(), "Spin has text that the editor did not write.");
		click("Cancel");
		click("New");
		click("Discard changes");
		saveAs("Spin");
		expectShown(widget(), "Spin exists already.");
		click("Replace");
		expect(contains(input.getSource(module), "Rotation")).to.equal(false);
	});

	it("refuses a bad path, and a save during a playtest, and changes nothing", () => {
		const { studio, saveAs, enter, widget } = openWithSpin();
		saveAs("Menu/Spin");
		const place = studio.savePlace();
		saveAs("Menu//Other");
		expectShown(widget(), "is not a path such as Menu/Open");
		enter("ModulePath", "Menu");
		expectShown(widget(), "MatterUiClips.Menu is a Folder");
		studio.playtest();
		enter("ModulePath", "Other");
		expectShown(widget(), "Stop the playtest");
		expect(studio.savePlace()).to.equal(place);
	});

	it("updates a runtime that differs, after a question, as one step", () => {
		const { studio, input, storage, click, widget } = openStudio();
		click("Insert runtime");
		expectShown(widget(), "Runtime is up to date");
		const old = storage.FindFirstChild("MatterUi") as ModuleScript;
		const source = input.getSource(old);
		expect(source.gsub("export type Ui = {", "")[1]).to.equal(1);
		studio.edit("Change", () => input.setSource(old, "return {}"));
		input.spendTime(6);
		frames();
		click("Update runtime");
		expect(old.Parent).to.equal(storage);
		click("Replace");
		expect(input.getSource(storage.FindFirstChild("MatterUi") as ModuleScript)).to.equal(source);
		expect(contains(textOf(widget()), "Update runtime")).to.equal(false);
		studio.undo();
		expect(storage.GetChildren()[0]).to.equal(old);
	});
};
