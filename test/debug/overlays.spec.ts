import {
	allNamed,
	centreOf,
	clickText,
	expectShown,
	frames,
	named,
	openDebugger,
	refresh,
	textOf,
	windowOf,
} from "../support/debugger";
import { make } from "../support/harness";

export = () => {
	function expectCovers(outline: GuiObject, object: GuiObject): void {
		expect(centreOf(outline).sub(centreOf(object)).Magnitude).to.be.near(0, 1);
		expect(outline.AbsoluteSize.sub(object.AbsoluteSize).Magnitude).to.be.near(0, 1);
		expect(outline.AbsoluteRotation).to.be.near(object.AbsoluteRotation, 1e-3);
	}

	it("draws colliders' shapes and their contacts", () => {
		const { ui, screen, box } = openDebugger(["overlays"]);
		const size = UDim2.fromOffset(40, 40);
		const ball = make("Frame", screen, { Position: UDim2.fromOffset(385, 70), Size: size });
		const wall = make("Frame", screen, { Position: UDim2.fromOffset(100, 200), Size: size, Rotation: 30 });
		ui.collision.addCollider(box);
		ui.collision.addCollider(wall, { solid: true });
		ui.collision.addHitter(ball, { shape: "circle" });
		clickText(windowOf("overlays"), "Colliders");

		expectCovers(named("Body:collider"), box);
		expectCovers(named("Body:solid"), wall);
		expectCovers(named("Body:hitter"), ball);
		expect(named("Body:hitter").FindFirstChildOfClass("UICorner")).to.be.ok();
		expect(textOf(named("Depth"))).to.equal("15 px");
		expect(named("Contact").AbsolutePosition).to.equal(new Vector2(385, 90));
		expect(named("Contact").AbsoluteSize.X).to.equal(15);

		ball.Position = UDim2.fromOffset(500, 70);
		frames();
		expect(allNamed("Contact").size()).to.equal(0);
		clickText(windowOf("overlays"), "Colliders");
		expect(allNamed("Body:hitter").size()).to.equal(0);
	});

	it("draws a box around each glyph", () => {
		const { ui, box } = openDebugger(["overlays"]);
		const block = ui.text.render(box, "Hey");
		frames(4);
		clickText(windowOf("overlays"), "Glyphs");

		const outlines = allNamed("Glyph", named("MatterUiOverlays"));
		outlines.sort((a, b) => a.AbsolutePosition.X < b.AbsolutePosition.X);
		expect(outlines.size()).to.equal(3);
		outlines.forEach((outline, index) => expectCovers(outline, block.glyphs()[index]));
	});

	it("marks and lists what the audit finds in the game, and nothing of its own", () => {
		const { inspector, box } = openDebugger(["overlays"]);
		const tiny = make("ImageButton", box, { Name: "Tiny", Size: UDim2.fromOffset(20, 20) });
		clickText(windowOf("overlays"), "Audit");
		expect(textOf(named("Findings"))).to.equal("Tiny: touch-target");
		expectCovers(named("Finding"), tiny);

		clickText(named("Findings"), "Tiny: touch-target");
		expect(inspector.getSelected()).to.equal(tiny);
		expectShown(windowOf("overlays"), "44");
		tiny.Size = UDim2.fromOffset(48, 48);
		refresh();
		expectShown(windowOf("overlays"), "The audit finds nothing.");
	});
};
