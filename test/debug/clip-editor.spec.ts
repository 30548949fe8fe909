import { clipToJson, defineClip } from "@rbxts/matter-ui";
import { keyOf, keysAt, later, openEditor, rulerAt, title, tool, TWO_TRACKS } from "../support/clip-editor";
import {
	allNamed,
	centreOf,
	click,
	clickText,
	drag,
	enter,
	expectShown,
	frames,
	named,
	textOf,
} from "../support/debugger";
import { contains, headless, make, ramp } from "../support/harness";

export = () => {
	it("builds a clip from nothing, previews it, and restores the element on closing", () => {
		const { ui, box, editor, keysOf, timesOf } = openEditor();
		clickText(editor, "Add track");
		enter(named("Path"), "size.x");
		expect(textOf(named("Paths"))).to.equal("Size.X | Size.X.Scale | Size.X.Offset");
		clickText(editor, "Size.X");
		click(rulerAt(0.5));
		tool("Size.X", "Add");
		enter(named("Value"), "{0.5, 10}");
		expect(timesOf("Size.X")).to.equal("0 0.5");
		expect(keysOf("Size.X")[0].value).to.equal(new UDim(0, 100));
		expect(box.Size).to.equal(new UDim2(0.5, 10, 0, 100));

		drag(rulerAt(0.4), rulerAt(0.25));
		expectShown(editor, "Frame 15");
		expect(box.Size).to.equal(new UDim2(0.25, 55, 0, 100));
		clickText(editor, "Play");
		frames();
		expect(box.Size.X.Scale > 0.25).to.equal(true);

		click(named("close", named("EditorDock")));
		frames();
		expect(box.Size).to.equal(UDim2.fromOffset(100, 100));
		expect(ui.world.size()).to.equal(0);
	});

	it("leaves the game's own track of the same clip running, and restores when the selection moves", () => {
		const { ui, inspector, screen, box } = openEditor();
		const clip = ramp("Rotation", 10, 110, 10);
		const track = ui.animation.play(box, clip);
		inspector.setClip(clip);
		frames(3);
		expect(box.Rotation).to.equal(10);

		const other = make("Frame", screen);
		inspector.select(other);
		frames();
		expect(other.Rotation).to.equal(10);
		expect(box.Rotation).to.be.near(10 + 10 * track.getTime(), 1e-3);
		inspector.hide();
		frames();
		expect(other.Rotation).to.equal(0);
		expect(track.isPlaying()).to.equal(true);
	});

	it("takes a typed path, and says why one cannot have a track or be previewed", () => {
		const { inspector, screen, box, editor } = openEditor();
		make("UIStroke", box, { Name: "Edge" });
		clickText(editor, "Add track");
		for (const [path, complaint] of [
			["Size.Z", 'Box has no "Size.Z"'],
			["AbsoluteSize", "read-only"],
			["Parent", "cannot be animated"],
			["Edge/LineJoinMode", "Edge | LineJoinMode | M | R"],
		]) {
			enter(named("Path"), path);
			clickText(editor, "Add path");
			expectShown(editor, complaint);
		}
		tool("Edge/LineJoinMode", "Relative");
		expectShown(editor, "cannot be relative");
		inspector.select(make("Frame", screen));
		frames();
		expectShown(editor, 'has no child named "Edge"');
	});

	it("mutes a track, makes it relative without changing the motion, and removes it", () => {
		const { inspector, box, keysOf } = openEditor({ tracks: { Rotation: { keys: keysAt([0, 50], [0.5, 70]) } } });
		box.Rotation = 30;
		tool("Rotation", "Mute");
		expect(box.Rotation).to.equal(30);
		tool("Rotation", "Mute");
		tool("Rotation", "Relative");
		expect(`${keysOf("Rotation")[0].value} ${keysOf("Rotation")[1].value}`).to.equal("20 40");
		expect(inspector.getClip().definition.tracks!.Rotation.relative).to.equal(true);
		expect(box.Rotation).to.equal(50);
		tool("Rotation", "Remove");
		expect(box.Rotation).to.equal(30);
	});

	it("drags a key onto frames as one step to undo, and marks unsaved changes", () => {
		const { editor, timesOf } = openEditor(TWO_TRACKS);
		expect(title()).to.equal("CLIP EDITOR: UNTITLED");
		drag(keyOf("Rotation", 1), later(keyOf("Rotation", 1), 0.33));
		expect(timesOf("Rotation")).to.equal("0 0.6");
		expect(title()).to.equal("CLIP EDITOR: UNTITLED *");

		clickText(editor, "Undo");
		expect(timesOf("Rotation")).to.equal("0 0.3");
		expect(title()).to.equal("CLIP EDITOR: UNTITLED");
		headless().keyDown(Enum.KeyCode.LeftControl);
		headless().pressKey(Enum.KeyCode.Y);
		frames();
		expect(timesOf("Rotation")).to.equal("0 0.6");
	});

	it("box-selects across tracks, drags those together, and deletes them", () => {
		const { editor, timesOf } = openEditor(TWO_TRACKS);
		drag(later(keyOf("BackgroundTransparency", 0), -0.08), later(keyOf("Rotation", 1), 0.15));
		drag(keyOf("Rotation", 1), later(keyOf("Rotation", 1), 0.2));
		expect(timesOf("BackgroundTransparency")).to.equal("0.4 0.6 0.9");
		expect(timesOf("Rotation")).to.equal("0 0.5");

		// The earliest stops at 0.
		drag(keyOf("Rotation", 1), later(keyOf("Rotation", 1), -0.9));
		expect(timesOf("BackgroundTransparency")).to.equal("0 0.2 0.9");
		expect(timesOf("Rotation")).to.equal("0 0.1");

		headless().keyDown(Enum.KeyCode.LeftShift);
		click(keyOf("BackgroundTransparency", 1));
		clickText(editor, "Delete");
		expect(timesOf("BackgroundTransparency")).to.equal("0.2 0.9");
		expect(timesOf("Rotation")).to.equal("0");
	});

	it("is dragged by a finger too, and a key replaces one that it lands on", () => {
		const { keysOf, timesOf } = openEditor(TWO_TRACKS);
		headless().touchStart(keyOf("BackgroundTransparency", 1));
		headless().touchMove(keyOf("BackgroundTransparency", 2));
		headless().touchEnd();
		frames();
		expect(timesOf("BackgroundTransparency")).to.equal("0.2 0.9");
		expect(keysOf("BackgroundTransparency")[1].value).to.equal(1);
	});

	it("chooses an easing, and adds a key that lies on the curve", () => {
		const { editor, keysOf } = openEditor({ tracks: { Rotation: { keys: keysAt([0, 0], [0.8, 80]) } } });
		click(keyOf("Rotation", 0));
		enter(named("Easing"), "0.2, 0, 0.4, 1");
		expect((keysOf("Rotation")[0].easing as readonly number[]).join(" ")).to.equal("0.2 0 0.4 1");
		clickText(editor, "Choose");
		clickText(editor, "quadIn");
		click(rulerAt(0.4));
		tool("Rotation", "Add");
		expect(keysOf("Rotation")[1].value).to.equal(20);
		tool("Rotation", "Add");
		expectShown(editor, "has a key at this frame already");
	});

	it("adds, edits and drags markers, and changes the settings", () => {
		const { inspector, editor } = openEditor({ fps: 10, length: 0.5 });
		click(rulerAt(0.2));
		click(named("Add", named("Markers")));
		enter(named("Marker", named("Data").Parent!.Parent), "Whoosh");
		enter(named("Data"), "3");
		const pin = centreOf(named("Marker", named("Lanes")));
		drag(pin, later(pin, 0.5));
		const { name, time, data } = inspector.getClip().definition.markers![0];
		expect(`${name} ${time} ${typeOf(data)} ${data}`).to.equal("Whoosh 0.7 number 3");
		expect(inspector.getClip().length).to.equal(0.7);

		clickText(editor, "Settings");
		enter(named("Name"), "Pop");
		expect(title()).to.equal("CLIP EDITOR: POP *");
		enter(named("Length"), "0.1");
		expectShown(editor, 'the marker "Whoosh" at 0.7 s is past the length');
		expect(inspector.getClip().length).to.equal(0.7);
	});

	it("zooms in about the playhead, and draws a clip of any length or rate", () => {
		const { inspector, editor } = openEditor(TWO_TRACKS);
		click(rulerAt(0.9));
		clickText(editor, "In");
		expect(allNamed("Key:Rotation").size()).to.equal(0);
		expect(keyOf("BackgroundTransparency", 0).X).to.be.near(centreOf(named("Playhead")).X, 1);
		drag(centreOf(named("Pan")), new Vector2(0, 0));
		expect(allNamed("Key:Rotation").size()).to.equal(2);

		inspector.setClip({ ...TWO_TRACKS, length: 1.7e308, fps: 1e308 });
		frames();
		expect(allNamed("Key:Rotation").size()).to.equal(1);
	});

	it("refuses a bad value in place, and changes nothing", () => {
		const { editor, keysOf } = openEditor({ tracks: { "Size.X": { keys: keysAt([0, new UDim(0, 5)]) } } });
		click(keyOf("Size.X", 0));
		enter(named("Value"), "0.5, ten");
		expectShown(
			editor,
			'Value | 0.5, ten | Easing | linear | Choose | "0.5, ten" is not a UDim; type it as 0.5, 10',
		);
		expect(named("Value").FindFirstChildOfClass("UIStroke")).to.be.ok();
		expect(title()).to.equal("CLIP EDITOR: UNTITLED");

		enter(named("Value"), "0.5 10");
		expect(keysOf("Size.X")[0].value).to.equal(new UDim(0.5, 10));
		expectShown(editor, "Value | 0.5, 10 |");
		expect(contains(textOf(editor), "is not a")).to.equal(false);
	});

	it("exports source and JSON, and imports that JSON without loss", () => {
		const clip = defineClip({
			name: 'The "pop"',
			fps: 24,
			loop: 3,
			markers: [{ time: 0.123, name: "Hit", data: false }],
			tracks: {
				Rotation: { keys: [], muted: true },
				"Size.X": { relative: true, keys: [{ time: 0.01, value: new UDim(0.1, -4), easing: [0, 1, 1, 0] }] },
			},
		});
		const { inspector, editor } = openEditor();
		clickText(editor, "Import");
		enter(named("Source"), "{");
		clickText(editor, "Load");
		expectShown(editor, "line 1, column 2");
		enter(named("Source"), `\u{FEFF}${clipToJson(clip).gsub("\n", "\r\n")[0]}`);
		clickText(editor, "Load");

		for (const _ of $range(1, 2)) tool("Size.X", "Mute");
		expect(title()).to.equal('CLIP EDITOR: THE "POP" *');
		clickText(editor, "Export");
		clickText(editor, "JSON");
		expect((named("Exported") as TextBox).Text).to.equal(clipToJson(clip));
		expect(title()).to.equal('CLIP EDITOR: THE "POP"');
		clickText(editor, "TypeScript");
		expect((named("Exported") as TextBox).Text).to.equal(`defineClip({
	name: "The \\"pop\\"",
	fps: 24,
	loop: 3,
	tracks: {
		Rotation: { muted: true, keys: [] },
		"Size.X": { relative: true, keys: [{ time: 0.01, value: new UDim(0.1, -4), easing: [0, 1, 1, 0] }] },
	},
	markers: [{ time: 0.123, name: "Hit", data: false }],
})`);

		clickText(editor, "New");
		clickText(editor, "Undo");
		expect(clipToJson(inspector.getClip())).to.equal(clipToJson(clip));
	});
};
