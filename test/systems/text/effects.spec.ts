import { Glyph } from "@rbxts/matter-ui";
import { contains, headless, ramp, writesDuring } from "../../support/harness";
import { places, rendered } from "../../support/text";

const BLACK = new Color3();

export = () => {
	it("wave moves only the glyphs inside it, without patching them", () => {
		const { ui, block, step } = rendered("a<wave amplitude=8 wavelength=4>bcd</wave>");
		const entity = ui.entityOf(block.glyphs()[1])!;
		const before = ui.world.get(entity, Glyph);
		step(0.25);
		expect(places(block.glyphs())).to.equal("0,0 10,-8 20,0 30,8");
		expect(ui.world.get(entity, Glyph) === before).to.equal(true);
	});

	it("shake stays within its amplitude, and is the same at any frame rate", () => {
		const [slow, fast] = [rendered("<shake amplitude=4>abc"), rendered("<shake amplitude=4>abc")];
		const seen = new Set<string>();
		for (const _ of $range(1, 16)) {
			fast.step(1 / 32);
			seen.add(places(fast.block.glyphs()));
			expect(fast.block.glyphs().every(({ Position }) => math.abs(Position.Y.Offset) <= 4)).to.equal(true);
		}
		slow.step(0.5);
		expect(seen.size() > 5).to.equal(true);
		expect(places(slow.block.glyphs())).to.equal(places(fast.block.glyphs()));
	});

	it("rainbow and shine colour, and nest with each other and with rich text", () => {
		const text =
			'<rainbow frequency=1 saturation=1>a</rainbow><font color="#000000"><wave><shine period=1 width=1>bcd';
		const { block, step } = rendered(text);
		step(0.5);
		const glyphs = block.glyphs() as ImageLabel[];
		expect(glyphs.map((glyph) => glyph.ImageColor3.ToHex().lower()).join()).to.equal(
			"00ffff, 000000, ffffff, 000000",
		);
		expect(glyphs[2].Position.Y.Offset).never.to.equal(0);
	});

	it("fade starts as each glyph is typed, and then costs nothing", () => {
		const { ui, block, step, run } = rendered("");
		ui.typewriter.write(block, "<fade duration=1>ab", { interval: 0.5 });
		step(0);
		step(1.25);
		const transparencies = () => (block.glyphs() as ImageLabel[]).map((glyph) => glyph.ImageTransparency).join();
		expect(transparencies()).to.equal("0.25, 0.75");
		step(1);
		expect(transparencies()).to.equal("0, 0");
		expect(writesDuring(() => run(0.1)).size()).to.equal(0);
	});

	it("a relative track adds to an effect", () => {
		const { ui, block, step } = rendered("<wave amplitude=8>a");
		ui.animation.play(block.glyphs()[0], ramp("Position.Y.Offset", 0, 100, 1, true));
		step(0.25);
		expect(places(block.glyphs())).to.equal("0,17");
	});

	it("stand still for a player who prefers reduced motion, and go on after", () => {
		const { block, step, run } = rendered("<wave amplitude=8><shake><rainbow>ab");
		step(0.25);
		headless().setPreferences({ ReducedMotionEnabled: true });
		step();
		expect(places(block.glyphs())).to.equal("0,0 10,0");
		expect(writesDuring(() => run(0.1)).size()).to.equal(0);
		headless().setPreferences({ ReducedMotionEnabled: false });
		step(0);
		expect(places(block.glyphs())).never.to.equal("0,0 10,0");
	});

	it("the game's own takes parameters, and is not called after its duration or while hidden", () => {
		const { ui, box, block, step } = rendered("");
		let calls = 0;
		ui.text.defineEffect("tilt", {
			parameters: { angle: 10, color: BLACK },
			duration: () => 1,
			apply: (glyph, { angle, color }) => {
				calls++;
				glyph.rotation += (angle * glyph.index) / glyph.count;
				glyph.color = color;
			},
		});
		block.setText('<tilt>a</tilt><tilt angle=40 color="#ff0000">bc</tilt>');
		step();
		const glyphs = block.glyphs() as ImageLabel[];
		expect(glyphs.map((glyph) => `${glyph.Rotation} ${glyph.ImageColor3.R}`).join()).to.equal("10 0, 20 1, 40 1");

		box.Visible = false;
		step(2);
		box.Visible = true;
		step();
		step();
		expect(calls).to.equal(6);
		expect(() => ui.text.defineEffect("wait", { apply: () => {} })).to.throw("no built-in tag");
	});

	it("one that throws, yields or gives NaN is reported once, and the others go on", () => {
		const { ui, block, step } = rendered("");
		ui.text.defineEffect("throws", { apply: () => error("broken") });
		ui.text.defineEffect("yields", { apply: () => coroutine.yield() });
		ui.text.defineEffect("nan", { apply: (glyph) => (glyph.x = 0 / 0) });
		const { warnings } = headless().capture(() => {
			block.setText("<wave amplitude=8 wavelength=0><throws>a</throws><yields>b</yields><nan>c</nan>");
			step(0);
			step(0.25);
		});
		expect(warnings.size()).to.equal(3);
		expect(contains(warnings[1], "<yields> was set aside: it yielded")).to.equal(true);
		expect(places(block.glyphs())).to.equal("0,-8 10,-8 20,-8");
	});
};
