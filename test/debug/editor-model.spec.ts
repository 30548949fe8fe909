import { Animatable, ClipDefinition, clipFromJson, clipToJson, defineClip } from "@rbxts/matter-ui";
import { ClipEditor } from "../../src/debug/editor/model/clip-editor";
import { clipToModule, clipToSource } from "../../src/debug/editor/model/clip-source";
import { ClipDraft, ItemId, rowsOf, snap } from "../../src/debug/editor/model/draft";
import * as edits from "../../src/debug/editor/model/edits";
import { readClip } from "../../src/debug/editor/model/read-clip";
import * as typed from "../../src/debug/editor/model/typed-values";
import { contains } from "../support/harness";
import { startServer } from "../support/network";

const ORANGE = Color3.fromRGB(255, 136, 0);
const FADE = new NumberSequence([new NumberSequenceKeypoint(0, 1, 0.1), new NumberSequenceKeypoint(1, 0.3, 0)]);

const SPELLINGS: Array<[Animatable, string[]]> = [
	[-0.25, ["-0.25", " -.25 ", "-25e-2"]],
	[new UDim(0.5, 10), ["0.5, 10", "{0.5, 10}", "[.5 10]", "(0.5;10)", "UDim.new(0.5, 10)", "new UDim(0.5,10)"]],
	[new UDim2(0.1, 2, 0.3, 4), ["0.1, 2, 0.3, 4", "{0.1, 2}, {0.3, 4}", "{{0.1,2},{0.3,4}}"]],
	[UDim2.fromOffset(3, 4), ["UDim2.fromOffset(3, 4)"]],
	[UDim2.fromScale(0.5, 1), ["fromScale(0.5, 1)"]],
	[new Vector2(1, -2), ["1 -2", "Vector2.new(1, -2)"]],
	[new Rect(0, 1, 2, 3), ["0, 1, 2, 3"]],
	[new NumberRange(1, 2), ["1, 2"]],
	[ORANGE, ["#ff8800", "FF8800", "#f80", "255, 136, 0", "Color3.fromRGB(255, 136, 0)", "rgb(255 136 0)"]],
	[new Color3(0.5, -0.25, 1), ["0.5, -0.25, 1"]],
	[new Color3(2, 0, 0), ["Color3.new(2, 0, 0)"]],
	[false, ["false", "No", "OFF"]],
	[' <b>as typed</b>\n"é" ', [' <b>as typed</b>\n"é" ']],
	[Enum.TextXAlignment.Right, ["right", "Enum.TextXAlignment.Right"]],
	[Font.fromEnum(Enum.Font.Gotham), ["Gotham", "Font.fromEnum(Enum.Font.Gotham)"]],
	[FADE, ["{0, 1, 0.1}, {1, 0.3, 0}"]],
	[new NumberSequence(0.5), ["0.5"]],
	[new ColorSequence(ORANGE), ["#ff8800"]],
];

const MISTAKES: Array<[Animatable, string[]]> = [
	[0, ["", "nan", "inf", "1e999", "0x10", "1,5", "1 2", "5px", string.rep("1 ", 9000)]],
	[new UDim(), ["0.5", "0.5, 10, 3", "0.5, 10.5", "0, 1e12"]],
	[new UDim2(), ["1, 2"]],
	[new Vector2(), ["1e39, 0"]],
	[new NumberRange(0), ["2, 1"]],
	[ORANGE, ["#ff88", "300, 0, 0", "orange"]],
	[true, ["1"]],
	[Enum.TextXAlignment.Left, ["Top"]],
	[FADE, ["{1, 0, 0}, {0, 1, 0}", "0, 1"]],
];

function everyType(): ClipDefinition {
	const tracks: Record<string, { keys: Array<{ time: number; value: Animatable }> }> = {};
	SPELLINGS.forEach(
		([value], index) => (tracks[index === 0 ? "end" : `A b/P${index}`] = { keys: [{ time: 1 / 3, value }] }),
	);
	return { tracks, markers: [{ time: 0, name: "\0\\", data: 0.1 }] };
}

export = () => {
	it("reads values however they are typed, and reads back what it shows", () => {
		for (const [value, spellings] of SPELLINGS) {
			for (const text of [...spellings, typed.formatValue(value)]) {
				expect(typed.parseValue(text, value)).to.equal(value);
			}
		}
		for (const data of [undefined, 3, "3", true, "true", "", " x", '"q"'] as Array<string | undefined>) {
			expect(typed.parseMarkerData(typed.formatMarkerData(data))).to.equal(data);
		}
		expect(typed.parseEasing(" Quad Out")).to.equal("quadOut");
	});

	it("refuses what is not a value of the type, and says how to type one", () => {
		for (const [like, mistakes] of MISTAKES) {
			for (const text of mistakes) {
				const [accepted, problem] = pcall(typed.parseValue, text, like);
				expect(`${text}: ${!accepted && contains(problem as string, "; type ")}`).to.equal(`${text}: true`);
			}
		}
		expect(() => typed.parseEasing("2, 0, 0, 1")).to.throw("is not an easing");
	});

	it("exports Luau that makes the same clip, for every type of value", () => {
		const clip = defineClip(everyType());
		const host = startServer();
		host.run(`
			local MatterUi = require(game:GetService("ReplicatedStorage").MatterUi)
			local defineClip = MatterUi.defineClip
			workspace:SetAttribute("Clip", MatterUi.clipToJson(${clipToSource(clip, "Luau")}))`);
		task.wait();
		expect(host.game.GetService("Workspace").GetAttribute("Clip")).to.equal(clipToJson(clip));
	});

	it("reads back every type of value from a module, a call and JSON, however an editor has saved them", () => {
		const clip = defineClip({ ...everyType(), name: `\r\t]] --${string.char(255, 1)}2` });
		const json = clipToJson(defineClip(everyType()));
		const savings = [
			(text: string) => text,
			(text: string) => `\u{FEFF}${text.gsub("\n", "  \r\n")[0]}\r\n\r\n`,
			(text: string) => text.gsub("\t", "    ")[0].gsub("\n", "\r")[0],
		];
		for (const source of [clipToModule(clip), clipToSource(clip, "Luau")]) {
			for (const save of savings) expect(readClip("It", save(source)).clip.identity).to.equal(clip.identity);
		}
		expect(clipToJson(readClip("It", json).clip)).to.equal(clipToJson(clipFromJson(json)));
	});

	it("reads a module as people write one", () => {
		const { clip } = readClip(
			"It",
			`--!strict
			--[==[ return 1 ]==]
			local Storage = game:GetService("ReplicatedStorage")
			local MatterUi = require(Storage:WaitForChild 'MatterUi')
			local HALF: number = 1 - 2 / (3 + 1);
			local clip = { name = ${"'a\\x62\\u{63}\\100'"}, tracks = {} } :: any
			clip.tracks["Size"] = { keys = { [1] = { time = HALF, value = UDim2.fromScale(.5, -1e-1) }; }, muted = nil }
			clip.fps = 0x1_E
			return MatterUi.defineClip(table.freeze(clip)) -- done`,
		);
		const keys = [{ time: 0.5, value: UDim2.fromScale(0.5, -0.1) }];
		expect(clipToJson(clip)).to.equal(
			clipToJson(defineClip({ name: "abcd", fps: 30, tracks: { Size: { keys } } })),
		);
	});

	it("refuses a module that would have to be run, and says where", () => {
		const doubling = `local a = {} ${"local a = { a, a } ".rep(40)} return a`;
		for (const [source, complaint] of [
			[
				"return {\n\tfps = math.random(5) }",
				'line 2, column 8: "math.random(...)" is not a value that can be read',
			],
			["local other = require(script.Other)\nreturn other", "line 2, column 8"],
			["while true do end", "line 1, column 1"],
			["local function f() end return {}", "a function is code"],
			["return { fps = Enum.Font.Nope }", '"Enum.Font.Nope" is not a value'],
			['return { fps = UDim.new("a") }', "UDim.new refuses these values"],
			["return { name = `a{1}` }", "has code in it"],
			["return { fps = 1, fps = 2 }", '"fps" is given twice'],
			["return { fps = 1", 'expected "," or "}"'],
			["return {} print(1)", "expected the end of the module"],
			[`return { name = "Caf${string.char(0xe9)}" }`, "line 1, column 21: the text is not UTF-8"],
			["return 5", "expected a clip or a Cascade config"],
			["local a = {} a.tracks = a return a", "It"],
			["", 'expected "return"'],
			[`return ${"{".rep(5000)}`, "nested more than"],
			[doubling, "more than 500000 values"],
		]) {
			expect(() => readClip("It", source)).to.throw(complaint);
		}
	});

	it("keeps a valid clip through random edits, each of which undoes and survives JSON", () => {
		const random = new Random(9);
		const editor = new ClipEditor();
		editor.load(defineClip({ fps: 12, length: 1, tracks: { A: { keys: [] }, B: { keys: [] } } }));
		const path = () => (random.NextNumber() < 0.5 ? "A" : "B");
		const someItems = (draft: ClipDraft) => {
			const ids = new Set<ItemId>();
			for (const row of rowsOf(draft)) for (const { id } of row) if (random.NextNumber() < 0.3) ids.add(id);
			return ids;
		};
		const changes: Array<(draft: ClipDraft) => ClipDraft> = [
			(draft) => edits.addKey(draft, path(), {}, snap(draft, random.NextNumber(0, 2)), () => 5),
			(draft) => edits.addKey(draft, path(), {}, snap(draft, random.NextNumber(0, 2)), () => 7),
			(draft) => edits.addMarker(draft, {}, snap(draft, random.NextNumber(0, 2))),
			(draft) => edits.moveItems(draft, someItems(draft), random.NextNumber(-1, 1)),
			(draft) => edits.removeItems(draft, someItems(draft)),
			(draft) => edits.setRelative(draft, path(), random.NextNumber() < 0.5, 1),
		];

		const versions = [clipToJson(editor.clip())];
		for (const _ of $range(1, 120)) {
			const before = editor.draft();
			const [made, problem] = pcall(() => editor.apply(changes[random.NextInteger(0, changes.size() - 1)]));
			if (!made) expect(contains(problem as string, "has a key at this frame")).to.equal(true);
			if (editor.draft() === before) continue;

			for (const row of rowsOf(editor.draft())) {
				row.forEach(({ time }, index) => {
					expect(time * 12).to.be.near(math.round(time * 12), 1e-9);
					expect(index === 0 || row[index - 1].time <= time).to.equal(true);
				});
			}
			const json = clipToJson(editor.clip());
			expect(clipToJson(clipFromJson(json))).to.equal(json);
			versions.push(json);
		}
		expect(versions.size() > 60).to.equal(true);
		while (!versions.isEmpty()) {
			expect(clipToJson(editor.clip())).to.equal(versions.pop());
			editor.undo();
		}
	});
};
