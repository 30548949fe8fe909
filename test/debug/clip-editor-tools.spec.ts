import { ClipDefinition, darkTheme, themed } from "@rbxts/matter-ui";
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
import { headless, make } from "../support/harness";

function pressWithControl(key: Enum.KeyCode): void {
	headless().keyDown(Enum.KeyCode.LeftControl);
	headless().pressKey(key);
	headless().keyUp(Enum.KeyCode.LeftControl);
	frames();
}

export = () => {
	it("groups tracks by object with parents first, and drags a collapsed group's keys together", () => {
		headless().setScreen({ width: 1280, height: 900 });
		const keys = keysAt([0.2, 1]);
		const tracks = {
			"Icon 2/Rotation": { keys },
			"Icon/Dot/Rotation": { keys },
			"Icon.ZIndex": { keys },
			"Icon/Rotation": { keys },
			ZIndex: { keys },
		};
		const { inspector, box, timesOf } = openEditor();
		const icon = make("Frame", box, { Name: "Icon" });
		make("Frame", icon, { Name: "Dot" });
		make("Frame", box, { Name: "Icon 2" });
		inspector.setClip({ fps: 10, tracks });
		frames(3);
		const names = () => textOf(named("Rows")).gsub(" | [MR×+-]%f[ %z]", "")[0].gsub(" | ×", "")[0];
		expect(names()).to.equal(
			"Markers | Box | ZIndex | Icon | ZIndex | Rotation | Icon/Dot | Rotation | Icon 2 | Rotation",
		);

		click(named("Fold", named("Group:Icon")));
		frames();
		expect(names()).to.equal("Markers | Box | ZIndex | Icon | Icon/Dot | Rotation | Icon 2 | Rotation");
		const mark = centreOf(named("GroupKey:Icon"));
		drag(mark, later(mark, 0.3));
		expect(`${timesOf("Icon.ZIndex")} ${timesOf("Icon/Rotation")} ${timesOf("ZIndex")}`).to.equal("0.5 0.5 0.2");

		click(named("Select", named("Group:Icon")));
		expect(inspector.getSelected()).to.equal(icon);
		expect(icon.Rotation).to.equal(1);
	});

	it("keeps its toolbar and its ruler on the screen with 40 tracks", () => {
		const tracks: Record<string, { keys: [] }> = {};
		for (const index of $range(10, 49)) tracks[`Property${index}`] = { keys: [] };
		const { editor } = openEditor({ tracks } as ClipDefinition);
		frames(3);
		const ruler = centreOf(named("Ruler"));
		headless().moveMouse(named("Rows"));
		headless().wheel(-20);
		frames(30);
		expectShown(editor, "Property49");
		expect(centreOf(named("Ruler"))).to.equal(ruler);
		expect(named("Toolbar").AbsolutePosition.Y > 0 && centreOf(named("Inspector")).Y < 662).to.equal(true);
	});

	it("copies, pastes and duplicates keys, also into another track or clip", () => {
		const { inspector, editor, keysOf, timesOf } = openEditor(TWO_TRACKS);
		drag(later(keyOf("Rotation", 1), 0.1), later(keyOf("Rotation", 0), -0.02));
		pressWithControl(Enum.KeyCode.C);
		click(rulerAt(0.3));
		pressWithControl(Enum.KeyCode.V);
		expect(timesOf("Rotation")).to.equal("0 0.3 0.6");
		expect(keysOf("Rotation")[1].value).to.equal(0);
		clickText(editor, "Undo");

		click(keyOf("Rotation", 1));
		pressWithControl(Enum.KeyCode.D);
		expect(timesOf("Rotation")).to.equal("0 0.3 0.4");
		click(named("Select", named("Track:BackgroundTransparency")));
		clickText(editor, "Paste");
		expect(timesOf("BackgroundTransparency")).to.equal("0.2 0.3 0.4 0.6 0.9");

		inspector.setClip({});
		frames();
		clickText(editor, "Paste");
		expect(timesOf("Rotation")).to.equal("0 0.3");
	});

	it("plays and pauses on Space, and swaps keys when one is rebound to another's", () => {
		const { inspector, editor, box } = openEditor(TWO_TRACKS);
		headless().pressKey(Enum.KeyCode.Space);
		frames(8);
		headless().pressKey(Enum.KeyCode.Space);
		frames(8);
		expect(box.Rotation).to.be.near(30, 1e-3);

		clickText(editor, "Shortcuts");
		frames();
		click(named("Shortcut:Play"));
		pressWithControl(Enum.KeyCode.Z);
		inspector.setWindows([]);
		frames();
		inspector.setWindows(["editor"]);
		frames(3);
		clickText(named("EditorDock"), "Shortcuts");
		expectShown(named("EditorDock"), "Play: Ctrl+Z | Redo: Ctrl+Y | Undo: Space");
	});

	it("keeps the times or the frame numbers when the rate changes", () => {
		const { inspector, editor, timesOf } = openEditor({
			...TWO_TRACKS,
			length: 1,
			markers: [{ time: 0.7, name: "M" }],
		});
		clickText(editor, "Settings");
		enter(named("Rate"), "20");
		expect(timesOf("Rotation")).to.equal("0 0.3");
		clickText(editor, "Keep frames");
		enter(named("Rate"), "40");
		const { length, markers } = inspector.getClip().definition;
		expect(`${timesOf("Rotation")}, ${markers![0].time}, ${length}`).to.equal("0 0.15, 0.35, 0.5");
		enter(named("Rate"), "0");
		expectShown(editor, "The frame rate is 0");
	});

	it("shapes an easing by its Bézier handles, and a value by its key, in the curve view", () => {
		const keys = keysAt([0, UDim2.fromOffset(100, 100)], [0.6, UDim2.fromOffset(100, 200)]);
		const { editor, box, keysOf } = openEditor({ tracks: { Size: { keys } } });
		clickText(editor, "Curve");
		frames();
		click(named("Select", named("Track:Size")));
		expectShown(editor, "From 100 to 200");
		const [first, last] = allNamed("CurveKey").map(centreOf);
		drag(centreOf(allNamed("Handle")[0]), new Vector2(first.X, last.Y));
		const [x1, y1, x2, y2] = keysOf("Size")[0].easing as readonly number[];
		expect(x1).to.be.near(0, 0.01);
		expect(y1).to.be.near(1, 0.02);
		expect(`${x2} ${y2}`).to.equal("0.667 0.667");
		click(rulerAt(0.3));
		expect(box.Size.Y.Offset > 170).to.equal(true);
		clickText(editor, "Undo");
		expect(keysOf("Size")[0].easing).to.equal(undefined);

		drag(last, new Vector2(last.X, (first.Y + last.Y) / 2));
		expect(keysOf("Size")[1].value).to.equal(UDim2.fromOffset(100, 150));
		expect(keysOf("Size")[1].time).to.equal(0.6);
	});

	it("edits keys that hold written values, and leaves the others as they were written", () => {
		headless().setScreen({ width: 1280, height: 900 });
		const { editor, box, keysOf } = openEditor({
			tracks: {
				BackgroundColor3: { keys: keysAt([0, "#000000"], [0.4, "#ff0000"], [0.6, themed("accent")]) },
				Position: { keys: keysAt([0, [0, 300, 0, 40]], [0.4, { xOffset: 400, yOffset: 40 }]) },
			},
		});
		const addAt = (path: string, time: number) => {
			click(rulerAt(time));
			tool(path, "Add");
		};
		addAt("Position", 0.2);
		expect(keysOf("Position")[1].value).to.equal(UDim2.fromOffset(350, 40));
		expect((keysOf("Position")[0].value as number[]).join(" ")).to.equal("0 300 0 40");
		clickText(editor, "Curve");
		frames();
		expectShown(editor, "From 300 to 400");
		tool("Position", "Relative");
		expect(keysOf("Position")[2].value).to.equal(UDim2.fromOffset(100, 0));
		clickText(editor, "Curve");
		frames();

		addAt("BackgroundColor3", 0.8);
		expectShown(editor, 'Value | themed("accent")');
		enter(named("Value"), "themed('font')");
		expectShown(editor, "expected a Color3");
		enter(named("Value"), 'themed("danger")');
		expect(box.BackgroundColor3).to.equal(darkTheme.danger);
		expect(keysOf("BackgroundColor3")[1].value).to.equal("#ff0000");
	});

	it("asks before an import drops unsaved work, and imports a Cascade config", () => {
		const { editor, timesOf } = openEditor(TWO_TRACKS);
		click(keyOf("Rotation", 1));
		clickText(editor, "Delete");
		clickText(editor, "Import");
		frames();
		enter(named("Source"), "return { Length = 1, Tracks = { Rotation = { { Time = 0.25, Value = 5 } } } }");
		clickText(editor, "Load");
		expect(timesOf("Rotation")).to.equal("0");
		clickText(editor, "Discard changes");
		expect(timesOf("Rotation")).to.equal("0.25");
		expect(title()).to.equal("CLIP EDITOR: UNTITLED");
	});
};
