import { expectShown, frames } from "../support/debugger";
import { contains } from "../support/harness";
import { openStudio, openWithSpin, squeezed } from "../support/plugin";

export = () => {
	it("keys a changed property at the playhead, and gives the place its value back", () => {
		const { studio, icon, click, rulerAt, exported, copyOf } = openStudio();
		const place = studio.savePlace();
		click("Record");
		click(rulerAt(0.5));
		studio.edit("Fade", () => (icon.BackgroundTransparency = 0.3));
		frames(3);
		expect(squeezed(exported())).to.equal(
			'defineClip({tracks={["Icon/BackgroundTransparency"]={keys={{time=0,value=0},{time=0.5,value=0.3}}}}})',
		);
		expect(copyOf(icon)!.BackgroundTransparency).to.be.near(0.3, 1e-6);
		expect(studio.savePlace()).to.equal(place);
		studio.undo();
		studio.redo();
		frames();
		expect(studio.savePlace()).to.equal(place);

		click("Record");
		studio.edit("Turn", () => (icon.Rotation = 5));
		frames();
		expect(icon.Rotation).to.equal(5);
		expect(contains(exported(), "Rotation")).to.equal(false);
	});

	it("leaves a drag alone until it ends, and makes it one step to undo", () => {
		const { studio, panel, click, rulerAt, exported } = openWithSpin();
		const before = exported();
		click("Record");
		click(rulerAt(0.2));
		studio.edit("Rotate", () => {
			for (const degrees of [10, 20, 30]) {
				panel.Rotation = degrees;
				frames();
				expect(panel.Rotation).to.equal(degrees);
			}
		});
		frames();
		expect(panel.Rotation).to.equal(0);
		expect(contains(squeezed(exported()), "{time=0.2,value=30}")).to.equal(true);
		click("Undo");
		expect(exported()).to.equal(before);
	});

	it("records into tracks of axes and of offsets", () => {
		const { studio, panel, addTrack, click, find, rulerAt, exported } = openStudio();
		addTrack("Position.X");
		click(find("Relative", find("Track:Position.X")));
		click("Record");
		click(rulerAt(0.5));
		studio.edit("Move", () => (panel.Position = UDim2.fromOffset(80, 60)));
		frames();
		const source = squeezed(exported());
		expect(
			contains(source, "relative=true,keys={{time=0,value=UDim.new(0,0)},{time=0.5,value=UDim.new(0,30)}}"),
		).to.equal(true);
		expect(contains(source, '["Position.Y.Offset"]={keys={{time=0,value=50},{time=0.5,value=60}}}')).to.equal(true);
		expect(panel.Position).to.equal(UDim2.fromOffset(50, 50));
	});

	it("records neither Studio's Undo, nor a rename, nor what no path can reach", () => {
		const { studio, panel, icon, add, click, exported, widget } = openStudio();
		studio.edit("Turn", () => (panel.Rotation = 15));
		click("Record");
		studio.undo();
		frames();
		studio.edit("Rename", () => (icon.Name = "Twin"));
		add("Frame", panel, { Name: "Twin" });
		frames();
		studio.edit("Turn", () => (icon.Rotation = 5));
		frames();
		expectShown(widget(), 'has 2 children named "Twin"');
		expect(`${panel.Rotation} ${icon.Name} ${icon.Rotation}`).to.equal("0 Twin 5");
		expect(exported()).to.equal("defineClip({})");
	});

	it("gives the value back when the widget closes or the plugin unloads in the middle of a change", () => {
		const { studio, panel, click, toggleWidget } = openStudio();
		for (const leave of [toggleWidget, () => studio.unloadPlugin()]) {
			click("Record");
			studio.edit("Rotate", () => {
				panel.Rotation = 10;
				frames();
				leave();
				expect(panel.Rotation).to.equal(0);
			});
			if (leave === toggleWidget) toggleWidget();
		}
	});
};
