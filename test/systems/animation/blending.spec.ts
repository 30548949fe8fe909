import { AnimTrack, defineClip, Element, PlayOptions } from "@rbxts/matter-ui";
import { ramp, setUp, writesDuring } from "../../support/harness";

type Layer = [value: number, options: PlayOptions, relative?: boolean];

const TABLE: Array<[string, Layer[], number]> = [
	["gives the base what a light track leaves", [[50, { weight: 0.5 }]], 30],
	[
		"takes the weighted mean of a level",
		[
			[20, {}],
			[50, { weight: 3 }],
		],
		42.5,
	],
	[
		"serves the higher priority first",
		[
			[100, { weight: 0.25, priority: 1 }],
			[20, {}],
		],
		40,
	],
	[
		"adds relative tracks on top",
		[
			[20, {}],
			[5, {}, true],
			[-2, { weight: 0.5, priority: 9 }, true],
		],
		24,
	],
	[
		"ranks Core lowest",
		[
			[20, { priority: Enum.AnimationPriority.Idle }],
			[50, { priority: Enum.AnimationPriority.Core }],
		],
		20,
	],
];

const hover = defineClip({
	tracks: {
		"Size.X.Offset": {
			relative: true,
			keys: [
				{ time: 0, value: 0, easing: "quadOut" },
				{ time: 0.2, value: 12 },
			],
		},
	},
});

export = () => {
	it("does not take the engine's rounding of a moving transparency for a write of the game's", () => {
		const { ui, frame, run } = setUp();
		const target = frame({ BackgroundTransparency: 0.25 });
		const track = ui.animation.play(target, ramp("BackgroundTransparency", 0, 0.3, 1, true));
		run(0.5);
		expect(target.BackgroundTransparency).to.be.near(0.4, 1e-4);
		target.BackgroundTransparency = 0.5;
		run(0.25);
		expect(target.BackgroundTransparency).to.be.near(0.725, 1e-4);
		track.destroy();
		run(0.1);
		expect(target.BackgroundTransparency).to.equal(0.5);
	});

	describe("the blend", () => {
		for (const [name, layers, result] of TABLE) {
			it(name, () => {
				const { ui, step, frame } = setUp();
				const target = frame({ Rotation: 10 });
				for (const [value, options, relative] of layers)
					ui.animation.play(target, ramp("Rotation", value, value, 1, relative), options);
				step();
				expect(target.Rotation).to.equal(result);
			});
		}

		it("does not depend on the order in which tracks start", () => {
			const { ui } = setUp();
			const random = new Random(1);
			for (const _ of $range(1, 40)) {
				const layers = [1, 2, 3, 4, 5].map(() => ({
					clip: ramp(
						"x",
						random.NextNumber(-50, 50),
						random.NextNumber(-50, 50),
						1,
						random.NextNumber() < 0.3,
					),
					options: { weight: random.NextNumber(0, 1.5), priority: random.NextInteger(0, 2) },
				}));
				const targets = [{ x: 10 }, { x: 10 }];
				for (const target of targets) {
					random.Shuffle(layers);
					for (const { clip, options } of layers) ui.animation.play(target, clip, options);
				}
				ui.step(0.4);
				expect(targets[0].x).to.be.near(targets[1].x, 1e-9);
			}
		});

		it("rounds offsets and clamps transparencies only on the way out", () => {
			const { ui, step, frame } = setUp();
			const [a, b] = [frame(), frame()];
			ui.animation.play(a, ramp("Position.X.Offset", 0, 199.2));
			ui.animation.play(b, ramp("Position.X.Offset", 0, -199.2));
			ui.animation.play(a, ramp("BackgroundTransparency", 3, 3));
			ui.animation.play(b, ramp("BackgroundTransparency", 3, 3));
			ui.animation.play(b, ramp("BackgroundTransparency", -2.5, -2.5, 1, true));
			ui.animation.play(b, ramp("ZIndex", 0, 3.4));
			step(0.5);
			expect([a.Position.X.Offset, b.Position.X.Offset, b.ZIndex].join()).to.equal("100, -100, 2");
			expect([a.BackgroundTransparency, b.BackgroundTransparency].join()).to.equal("1, 0.5");
		});

		it("skips a write when the rounded value has not changed", () => {
			const { ui, step, frame } = setUp();
			ui.animation.play(frame(), ramp("Position.X.Offset", 0, 1, 10));
			expect(writesDuring(() => [1, 2, 3].forEach(() => step(0.1))).size()).to.equal(0);
		});
	});

	describe("an absolute track's end", () => {
		it("leaves its value as the base, so a fade-in and a fade-out do not average", () => {
			const { ui, step, frame } = setUp();
			const target = frame();
			ui.animation.play(target, ramp("Rotation", 0, 80));
			step(1);
			ui.animation.play(target, ramp("Rotation", 80, 0));
			step(0.25);
			expect(target.Rotation).to.equal(60);
			ui.animation.stop(target);
			step(1);
			expect(target.Rotation).to.equal(60);
			expect(ui.world.size()).to.equal(0);
		});

		it("does not jump when its weight is below 1", () => {
			const { ui, step } = setUp();
			const target = { x: 10 };
			ui.animation.play(target, ramp("x", 50, 50), { weight: 0.5 });
			step(2);
			expect(target.x).to.equal(30);
		});

		it("leaves the blend of tracks that end or stop together, in either order", () => {
			const { ui, step } = setUp();
			const starts = [
				(target: object) => ui.animation.play(target, ramp("x", 20, 20)),
				(target: object) => ui.animation.play(target, ramp("x", 50, 50), { weight: 3 }),
				(target: object) => ui.animation.play(target, ramp("x", 100, 100), { weight: 0.5, priority: 1 }),
			];
			const targets = [{ x: 0 }, { x: 0 }, { x: 0 }];
			targets.forEach((target, first) => starts.forEach((_, turn) => starts[(first + turn) % 3](target)));
			step(0.5);
			ui.animation.stop(targets[2]);
			step(1);
			expect(targets.map(({ x }) => x).join()).to.equal("71.25, 71.25, 71.25");
		});

		it("gives way to a write of the game's in the frame of a stop, or of a new tween", () => {
			const { ui, step, frame } = setUp();
			const linear = { duration: 1, easing: "linear" } as const;
			for (const create of [frame, () => ({ Rotation: 0 })] as Array<() => { Rotation: number }>) {
				const targets = [create(), create(), create()];
				const tracks = targets.map((target) => ui.animation.to(target, { Rotation: 100 }, linear));
				step(0.5);
				tracks[0].stop();
				for (const target of targets) target.Rotation = 8;
				tracks[1].stop();
				ui.animation.to(targets[2], { Rotation: 0 }, linear);
				step(0.5);
				expect(targets.map(({ Rotation }) => Rotation).join()).to.equal("8, 8, 4");
			}
		});

		it("is cleared on its own axis after the game has moved the other", () => {
			const { ui, step, frame } = setUp();
			const target = frame();
			ui.animation.play(target, ramp("Position.X.Offset", 0, 50));
			step(1);
			target.Position = target.Position.add(UDim2.fromOffset(0, 30));
			ui.animation.clear(target);
			step();
			expect(target.Position).to.equal(UDim2.fromOffset(0, 30));
		});

		it("obeys reset, resetToStart and clear", () => {
			const { ui, step } = setUp();
			const [reset, toStart, cleared] = [{ x: 5 }, { x: 5 }, { x: 5 }];
			ui.animation.play(reset, ramp("x", 20, 30), { reset: true });
			ui.animation.play(toStart, ramp("x", 20, 30), { resetToStart: true });
			ui.animation.play(cleared, ramp("x", 20, 30));
			ui.animation.play(cleared, ramp("x", 0, 3, 1, true));
			step(0.5);
			reset.x = 6;
			step(1);
			expect(cleared.x).to.equal(33);
			ui.animation.clear(cleared);
			step();
			expect([reset.x, toStart.x, cleared.x].join()).to.equal("6, 20, 5");
		});
	});

	describe("a relative track", () => {
		it("leaves no jump and no drift after a thousand hovers", () => {
			const { ui, frame } = setUp();
			const button = frame();
			const random = new Random(2);
			let width = 100;
			const run = (frames: number) => {
				for (const _ of $range(1, frames)) {
					ui.step(1 / 60);
					expect(math.abs(button.Size.X.Offset - width) <= 2).to.equal(true);
					width = button.Size.X.Offset;
				}
			};
			for (const _ of $range(1, 1000)) {
				ui.animation.play(button, hover);
				run(random.NextInteger(0, 14));
				ui.animation.play(button, hover, { reverse: true });
				run(random.NextInteger(0, 8));
			}
			run(20);
			expect(button.Size).to.equal(UDim2.fromOffset(100, 100));
			expect(ui.world.size()).to.equal(0);
		});

		it("never stacks, even from a new table each time", () => {
			const { ui, step, frame } = setUp();
			const target = frame();
			for (const _ of $range(1, 30)) {
				ui.animation.play(target, {
					tracks: { Rotation: { relative: true, keys: [{ time: 0.1, value: 5 }] } },
				});
				ui.world.spawn(AnimTrack({ target, clip: hover }));
				step(1);
			}
			expect(target.Rotation).to.equal(5);
			expect(target.Size.X.Offset).to.equal(112);
		});

		it("keeps the offsets of many different clips", () => {
			const { ui, step } = setUp();
			const target = { x: 0 };
			for (const offset of $range(1, 40)) {
				ui.animation.play(target, ramp("x", 0, offset, 1, true));
				step(1);
			}
			expect(target.x).to.equal(820);
		});

		it("takes the game's write as the new base, moving or at rest", () => {
			const { ui, step, frame } = setUp();
			const target = frame({ Rotation: 0.1 });
			ui.animation.play(target, ramp("Rotation", 0, 10, 1, true));
			step(0.25);
			step(0.25);
			expect(target.Rotation).to.be.near(5.1, 1e-5);
			target.Rotation = 50;
			step(0.25);
			expect(target.Rotation).to.equal(57.5);
			step(1);
			target.Rotation = 20;
			step();
			expect(target.Rotation).to.equal(30);
		});

		it("does not take its own write for the game's when a Changed handler calls the Ui", () => {
			const { ui, step, frame } = setUp();
			const target = frame();
			ui.animation.play(target, ramp("Rotation", 0, 8, 1, true));
			target
				.GetPropertyChangedSignal("Rotation")
				.Connect(() => ui.animation.play(target, ramp("Rotation", 0, 0, 1, true)));
			for (const _ of $range(1, 8)) step(0.25);
			expect(target.Rotation).to.equal(8);
		});

		it("leaves the other axes to the game", () => {
			const { ui, step, frame } = setUp();
			const target = frame({ Position: new UDim2(0.25, 10, 0.5, 20) });
			ui.animation.play(target, ramp("Position.X.Offset", 0, 100, 1, true));
			step(0.5);
			expect(target.Position).to.equal(new UDim2(0.25, 60, 0.5, 20));
			target.Position = target.Position.add(UDim2.fromOffset(0, 5));
			step(0.5);
			expect(target.Position).to.equal(new UDim2(0.25, 110, 0.5, 25));
		});

		it("is taken away with the game's component, and turned round by a patch", () => {
			const { ui, step, frame } = setUp();
			const button = frame();
			const entity = ui.world.spawn(Element({ instance: button }), AnimTrack({ clip: hover }));
			step(1);
			expect(button.Size.X.Offset).to.equal(112);
			ui.world.insert(entity, AnimTrack({ clip: hover, reverse: true }));
			step(0.1);
			expect(button.Size.X.Offset).to.equal(109);
			ui.world.insert(entity, AnimTrack({ clip: hover }));
			step(1);
			expect(button.Size.X.Offset).to.equal(112);
			ui.world.remove(entity, AnimTrack);
			step();
			expect(button.Size.X.Offset).to.equal(100);
		});

		it("can be made of an absolute clip with additive", () => {
			const { ui, step } = setUp();
			const target = { x: 100 };
			ui.animation.play(target, ramp("x", 20, 30), { additive: true });
			step(0.5);
			expect(target.x).to.equal(105);
		});
	});

	it("does not freeze Y while X is animated", () => {
		const { ui, step, frame } = setUp();
		const target = frame();
		ui.animation.to(target, { "Position.X": new UDim(1, 0) }, { duration: 1, easing: "linear" });
		step(0.25);
		target.Position = new UDim2(target.Position.X, new UDim(0, 77));
		step(0.25);
		expect(target.Position).to.equal(new UDim2(0.5, 0, 0, 77));
		step(1);
		ui.animation.clear(target);
		step();
		expect(target.Position).to.equal(new UDim2(0, 0, 0, 77));
	});
};
