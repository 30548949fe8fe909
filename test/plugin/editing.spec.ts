import { centreOf, expectShown, frames, textOf, withText } from "../support/debugger";
import { contains } from "../support/harness";
import { openStudio, openWithSpin, squeezed } from "../support/plugin";

export = () => {
	it("keeps the root when a child is selected, and selects a track's Instance in the Explorer", () => {
		const { studio, panel, icon, choose, click, find, addKey, copyOf } = openWithSpin();
		click(withText(find("HierarchyTree"), "Icon"));
		expect(studio.selection()[0]).to.equal(icon);
		click("Add track");
		click("Icon/Position");
		addKey("Icon/Position", 0.2, "0, 30, 0, 0");
		expect(copyOf(icon)!.Position.X.Offset).to.equal(30);

		click(find("Select", find("Track:Rotation")));
		expect(studio.selection()[0]).to.equal(panel);
		click(find("Select", find("Track:Icon/Position")));
		expect(studio.selection()[0]).to.equal(icon);

		choose(panel.Parent!);
		choose(icon);
		expect(textOf(find("HierarchyTree"))).to.equal("- | Panel | Icon");
		click("Make root");
		expect(textOf(find("HierarchyTree"))).to.equal("Icon");
	});

	it("keeps the toolbar and the ruler in view while 40 tracks scroll", () => {
		const { input, storage, panel, add, addModule, open, find, widget } = openStudio();
		const tracks: string[] = [];
		for (const index of $range(10, 49)) {
			add("Frame", panel, { Name: `Cell${index}` });
			tracks.push(`["Cell${index}/Rotation"] = { keys = { { time = 0.5, value = 1 } } }`);
		}
		open(addModule(storage, "Many", `return { tracks = { ${tracks.join(", ")} } }`));
		const before = [find("Toolbar"), find("Ruler")].map(centreOf);
		expect(widget().FindFirstChild("Track:Cell49/Rotation", true)).to.equal(undefined);
		input.moveMouse(find("Rows"));
		input.wheel(-40);
		frames(30);

		const bottom = widget().AbsolutePosition.Y + widget().AbsoluteSize.Y;
		expect(centreOf(find("Key:Cell49/Rotation")).Y < centreOf(find("Inspector")).Y).to.equal(true);
		expect(centreOf(find("Inspector")).Y < bottom).to.equal(true);
		[find("Toolbar"), find("Ruler")].forEach((each, index) => expect(centreOf(each)).to.equal(before[index]));
	});

	it("drags, copies and pastes keys without UserInputService, and ignores keys typed into a field", () => {
		const { input, click, drag, press, keyAt, rulerAt, exported, find } = openWithSpin();
		drag(keyAt("Rotation", 1), keyAt("Rotation", 1).add(rulerAt(0.3).sub(rulerAt(0.5))));
		press(Enum.KeyCode.C);
		click(rulerAt(0.8));
		press(Enum.KeyCode.V);
		click(find("Value"));
		input.typeText("x");
		press(Enum.KeyCode.Escape);
		expect(contains(squeezed(exported()), "{time=0.3,value=90},{time=0.8,value=90}")).to.equal(true);
		press(Enum.KeyCode.X);
		expect(contains(exported(), "0.8")).to.equal(false);
	});

	it("remembers a rebound key in the next session", () => {
		const { studio, input, panel, click, find, press, load, choose, rulerAt, widget } = openWithSpin();
		click("Shortcuts");
		click(find("Shortcut:Play"));
		input.keyDown(Enum.KeyCode.LeftShift);
		press(Enum.KeyCode.P);
		input.keyUp(Enum.KeyCode.LeftShift);
		expectShown(widget(), "Play: Shift+P");

		studio.unloadPlugin();
		load();
		choose(panel);
		click(rulerAt(0));
		press(Enum.KeyCode.Space);
		expectShown(widget(), "Frame 0 |");
		input.keyDown(Enum.KeyCode.LeftShift);
		press(Enum.KeyCode.P);
		expect(contains(textOf(widget()), "Frame 0 |")).to.equal(false);
	});

	it("follows Studio's theme", () => {
		const { studio, find, widget } = openWithSpin();
		const colors = () => [
			find("Contents").BackgroundColor3,
			find("Value").BackgroundColor3,
			(withText(widget(), "New") as TextButton).TextColor3,
			(find("Value") as TextBox).TextColor3,
		];
		const lightness = () => colors().map(({ G }) => (G > 0.5 ? "light" : "dark"));
		expect(lightness().join(",")).to.equal("dark,dark,light,light");
		studio.setTheme("Light");
		frames();
		expect(lightness().join(",")).to.equal("light,light,dark,dark");
	});
};
