import { expectShown, frames } from "../support/debugger";
import { openStudio, openWithSpin } from "../support/plugin";

export = () => {
	it("previews without touching the place, its undo history or a playtest", () => {
		const { studio, panel, addTrack, addKey, click, rulerAt, copyOf, press } = openStudio();
		const place = studio.savePlace();
		addTrack("Rotation");
		addKey("Rotation", 0.5, "90");
		click(rulerAt(0.25));
		expect(copyOf(panel)!.Rotation).to.equal(45);
		expect(studio.savePlace()).to.equal(place);

		press(Enum.KeyCode.Space);
		expect(copyOf(panel)!.Rotation > 45).to.equal(true);
		const played = studio.playtest();
		expect((played.game.GetService("Players").FindFirstChild("Panel", true) as Frame).Rotation).to.equal(0);
		studio.stopPlaytest();
		press(Enum.KeyCode.Space);
		const paused = copyOf(panel)!.Rotation;
		frames();
		expect(copyOf(panel)!.Rotation).to.equal(paused);

		// A step holds every change since the one before, so this would pick up a preview's.
		studio.edit("Nothing", () => undefined);
		expect(studio.undoSteps().join(",")).to.equal("Build");
	});

	it("takes the preview away on closing and on unloading, and does no work while closed", () => {
		const { studio, input, panel, toggleWidget, copyOf } = openWithSpin();
		toggleWidget();
		expect(studio.coreGui().GetChildren().size()).to.equal(0);
		const { writes } = input.counts();
		frames(5);
		expect(input.counts().writes).to.equal(writes);
		toggleWidget();
		expect(copyOf(panel)!.Rotation).to.equal(90);
		studio.unloadPlugin();
		expect(studio.coreGui().GetChildren().size()).to.equal(0);
		expect(panel.Rotation).to.equal(0);
	});

	it("follows edits to the GUI, and steps aside when a part is selected", () => {
		const { studio, panel, icon, add, choose, click, rulerAt, copyOf, widget } = openWithSpin();
		studio.edit("Resize", () => (icon.Size = UDim2.fromOffset(7, 7)));
		frames();
		expect(copyOf(icon)!.Size.X.Offset).to.equal(7);
		const badge = add("TextLabel", panel, { Name: "Badge" });
		frames();
		expect(copyOf(badge)).to.be.ok();
		expect(copyOf(panel)!.Rotation).to.equal(90);

		choose(add("Part", studio.game.GetService("Workspace")));
		expect(copyOf(panel)).to.equal(undefined);
		click(rulerAt(0.25));
		expect(copyOf(panel)!.Rotation).to.equal(45);

		studio.edit("Delete", () => (panel.Parent = undefined));
		frames();
		expectShown(widget(), "Select an element");
		expect(studio.coreGui().GetChildren().size()).to.equal(0);
	});

	it("previews a hidden popup, a template and a SurfaceGui, and says what it cannot copy", () => {
		const { studio, storage, screen, panel, add, choose, copyOf, widget } = openWithSpin();
		[screen.Enabled, panel.Visible] = [false, false];
		frames();
		expect(copyOf(screen)!.Enabled && copyOf(panel)!.Visible).to.equal(true);

		const sign = add("SurfaceGui", add("Part", studio.game.GetService("Workspace")));
		for (const parent of [storage, sign]) {
			const card = add("Frame", parent, { Name: "Card" });
			add("LocalScript", card);
			choose(card);
			expect(copyOf(card)!.Rotation).to.equal(90);
			expect(copyOf(card)!.FindFirstAncestorOfClass("ScreenGui")).to.be.ok();
			expect(copyOf(card)!.GetChildren().size()).to.equal(0);
		}
		choose(add("Frame", screen, { Archivable: false }));
		expectShown(widget(), "not Archivable");
	});
};
