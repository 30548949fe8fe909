import { CascadeConfig, clipFromCascade, Element } from "@rbxts/matter-ui";
import { contains, headless, make, ramp, setUp } from "../support/harness";

export = () => {
	it("ignores unknown top-level fields with one warning, and still refuses one inside a key", () => {
		const Tracks = { Rotation: [{ Time: 0, Value: 1 }] };
		const { warnings } = headless().capture(() => {
			const clip = clipFromCascade({ Length: 2, Tracks, Version: 3, Zoom: {} } as CascadeConfig);
			expect(clip.length).to.equal(2);
		});
		expect(warnings.size()).to.equal(1);
		expect(contains(warnings[0], "config has fields that are ignored: Version, Zoom.")).to.equal(true);

		const misspelt = { Length: 2, Tracks: { Rotation: [{ Time: 0, Value: 1, Esing: "Quad" }] } };
		expect(() => clipFromCascade(misspelt)).to.throw("Esing is unknown");
	});

	it("reaches a child that is named like a property, and still an axis of that property", () => {
		const { ui, screen, run } = setUp();
		const button = make("TextButton", screen);
		const [label, box] = [make("TextLabel", button, { Name: "Text" }), make("Frame", button, { Name: "Size" })];
		const keys = (Value: number) => [{ Time: 0, Value }];
		const Tracks = { "Text.TextTransparency": keys(0.5), "Size.Rotation": keys(9), "Size.X.Offset": keys(70) };
		ui.animation.play(button, clipFromCascade({ Length: 1, Tracks }));
		run(0.1);
		expect(`${label.TextTransparency} ${box.Rotation} ${button.Size.X.Offset}`).to.equal("0.5 9 70");
	});

	it("pauses, resumes, stops and clears a list of targets", () => {
		const { ui, frame, run } = setUp();
		const [first, second, other] = [frame(), frame(), frame()];
		const list = [first, ui.world.spawn(Element({ instance: second }))];
		const rotations = () => [first, second, other].map(({ Rotation }) => math.round(Rotation)).join();
		ui.animation.playAll([...list, other], ramp("Rotation", 0, 100));
		const after = (act: () => void) => {
			act();
			run(0.2);
			return rotations();
		};
		expect(after(() => {})).to.equal("20, 20, 20");
		expect(after(() => ui.animation.pause(list))).to.equal("20, 20, 40");
		expect(() => ui.animation.resume([first, "oops" as never])).to.throw("target[1]");
		expect(after(() => ui.animation.resume(list))).to.equal("40, 40, 60");
		expect(after(() => ui.animation.stop(list))).to.equal("40, 40, 80");
		expect(after(() => ui.animation.clear(list))).to.equal("0, 0, 100");
	});

	it("adds two clips on one property only with additive", () => {
		for (const [additive, expected] of [
			[false, 20],
			[true, 40],
		] as const) {
			const { ui, frame, run } = setUp();
			const target = frame();
			for (const Value of [10, 30]) {
				const Rotation = [
					{ Time: 0, Value: 0 },
					{ Time: 0.1, Value },
				];
				ui.animation.play(target, clipFromCascade({ Length: 1, Tracks: { Rotation } }), { additive });
			}
			run(0.5);
			expect(target.Rotation).to.be.near(expected, 0.01);
		}
	});
};
