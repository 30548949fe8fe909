import { Element, SequenceStep, Spring, Tween } from "@rbxts/matter-ui";
import { headless, ramp, record, setUp } from "../../support/harness";

const LINEAR = { duration: 1, easing: "linear" } as const;

/** Forty steps of a second each. The first turns its target by 1, the next by 2, and so on. */
const TURNS: SequenceStep[] = [];
for (const amount of $range(1, 40)) TURNS.push({ clip: ramp("Rotation", 0, amount, 1, true) });

/** The same spring by small steps of its equation, as an independent check. */
function integrate(frequency: number, damping: number, seconds: number): number {
	const omega = 2 * math.pi * frequency;
	let [x, velocity] = [0, 0];
	for (const _ of $range(1, 50_000)) {
		velocity += ((omega * omega * (100 - x) - 2 * damping * omega * velocity) * seconds) / 50_000;
		x += (velocity * seconds) / 50_000;
	}
	return x;
}

export = () => {
	describe("to", () => {
		it("takes over from an older tween without a jump", () => {
			const { ui, step } = setUp();
			const target = { x: 0, y: 0 };
			const older = ui.animation.to(target, { x: 100, y: 100 }, LINEAR);
			const [completed, cancelled] = [record(older.completed), record(older.cancelled)];
			step(0.5);
			ui.animation.to(target, { x: 0 }, LINEAR);
			step(0.25);
			expect([target.x, target.y].join()).to.equal("37.5, 75");
			ui.animation.to(target, { y: 0 }, LINEAR);
			step(2);
			expect([target.x, target.y, completed.size(), cancelled.size()].join()).to.equal("0, 0, 0, 1");
		});

		it("takes over one axis, and starts under relative tracks", () => {
			const { ui, step, frame } = setUp();
			const target = frame();
			ui.animation.play(target, ramp("Position.X.Offset", 7, 7, 0, true));
			ui.animation.to(target, { Position: UDim2.fromOffset(100, 100) }, LINEAR);
			step(0.5);
			ui.animation.to(target, { "Position.X.Offset": 0 }, LINEAR);
			step(0.5);
			expect(target.Position).to.equal(UDim2.fromOffset(32, 100));
		});

		it("starts from the value at the end of its delay", () => {
			const { ui, step } = setUp();
			const target = { x: 0 };
			ui.animation.to(target, { x: 100 }, LINEAR);
			ui.animation.to(target, { x: 0 }, { ...LINEAR, delay: 0.5 });
			step(1);
			expect(target.x).to.equal(25);
		});

		it("leaves no drift when tweens that reset interrupt each other", () => {
			const { ui, step } = setUp();
			const target = { x: 100 };
			for (const _ of $range(1, 20)) {
				ui.animation.to(target, { x: 130 }, { reset: true });
				step(0.1);
			}
			step(1);
			expect(target.x).to.equal(100);
		});

		it("is a component too", () => {
			const { ui, step, frame } = setUp();
			const target = frame();
			const entity = ui.world.spawn(Element({ instance: target }), Tween({ to: { Rotation: 100 }, ...LINEAR }));
			step(0.5);
			ui.world.insert(entity, Tween({ to: { Rotation: 0 }, ...LINEAR }));
			step(0.5);
			expect(target.Rotation).to.equal(25);
			step(1);
			expect(ui.world.get(entity, Tween)).never.to.be.ok();
		});
	});

	describe("spring", () => {
		for (const dampingRatio of [0, 0.3, 1, 2.5]) {
			it(`follows its equation at 30, 60 and 240 Hz, at a damping of ${dampingRatio}`, () => {
				for (const rate of [30, 60, 240]) {
					const { ui } = setUp();
					const target = { x: 0 };
					ui.animation.spring(target, { x: 100 }, { frequency: 2, dampingRatio });
					for (const _ of $range(1, rate / 5)) ui.step(1 / rate);
					expect(target.x).to.be.near(integrate(2, dampingRatio, 0.2), 0.01);
				}
			});

			it(`sleeps only when near and slow, and lands exactly, at a damping of ${dampingRatio}`, () => {
				const { ui } = setUp();
				const target = { x: 0 };
				const spring = ui.animation.spring(target, { x: 100 }, { frequency: 2, dampingRatio });
				let before = 0;
				for (let frames = 0; spring.isPlaying() && frames < 600; frames++) {
					before = target.x;
					ui.step(1 / 60);
				}
				expect(spring.isPlaying()).to.equal(dampingRatio === 0);
				if (dampingRatio === 0) return;
				expect(before).to.be.near(100, 0.02);
				expect(target.x).to.equal(100);
				expect(ui.world.size()).to.equal(0);
			});
		}

		it("keeps position and velocity when retargeted, retuned or replaced", () => {
			const { ui } = setUp();
			const target = { x: 0 };
			const spring = ui.animation.spring(target, { x: 100 }, { frequency: 1 });
			const velocity = () => {
				const before = target.x;
				ui.step(1e-6);
				return (target.x - before) / 1e-6;
			};
			const changes = [
				() => spring.setGoals({ x: -50 }),
				() => spring.tune({ frequency: 2, dampingRatio: 0.2 }),
				() => ui.animation.spring(target, { x: 10 }),
			];
			for (const change of changes) {
				ui.step(0.1);
				const before = velocity();
				change();
				expect(math.abs(before) > 10).to.equal(true);
				expect(velocity()).to.be.near(before, 0.2);
			}
		});

		it("goes on from where it is when one axis of its goal is steered or pushed", () => {
			const { ui, step } = setUp();
			const targets = [{ at: Vector2.zero }, { at: Vector2.zero }];
			const springs = targets.map((target) =>
				ui.animation.spring(target, { at: new Vector2(100, 100) }, { frequency: 1 }),
			);
			step(0.5);
			springs[0].setGoals({ "at.X": 100 });
			springs[1].impulse({ "at.X": 0 });
			step(0.1);
			for (const { at } of targets) expect(at.X).to.be.near(at.Y, 1e-3);
			step(9);
			for (const { at } of targets) expect(at).to.equal(new Vector2(100, 100));
		});

		it("wakes at an impulse, and relative tracks layer over it", () => {
			const { ui, step } = setUp();
			const target = { x: 0 };
			const spring = ui.animation.spring(target, { x: 10 }, { frequency: 1 });
			const completed = record(spring.completed);
			ui.animation.play(target, ramp("x", 5, 5, 0, true));
			step(9);
			expect(target.x).to.equal(15);
			spring.impulse({ x: 100 });
			step(0.1);
			expect(target.x).to.be.near(15 + 10 * math.exp(-0.2 * math.pi), 1e-6);
			step(9);
			expect([target.x, completed.size()].join()).to.equal("15, 2");
		});

		it("is a component that a system can patch in every frame, and pauses", () => {
			const { ui, step, frame } = setUp();
			const target = frame();
			const entity = ui.world.spawn(Element({ instance: target }));
			for (const _ of $range(1, 12)) {
				ui.world.insert(entity, Spring({ to: { Rotation: 100 }, frequency: 2 }));
				step();
			}
			expect(target.Rotation).to.be.near(integrate(2, 1, 0.2), 0.01);
			ui.animation.pause(target);
			step(1);
			expect(target.Rotation).to.be.near(integrate(2, 1, 0.2), 0.01);
			ui.animation.resume(target);
			step(0.1);
			expect(target.Rotation).to.be.near(integrate(2, 1, 0.3), 0.01);
			expect(() => ui.animation.spring(target, { Visible: false })).to.throw("cannot spring");
		});
	});

	describe("sequence", () => {
		function build() {
			const harness = setUp();
			const [a, b] = [{ x: 0 }, { x: 0 }];
			const calls: string[] = [];
			const steps: SequenceStep[] = [
				{ to: { x: 100 }, ...LINEAR },
				{ call: () => calls.push(`at ${a.x}`) },
				{ wait: 1 },
				{
					parallel: [
						{ to: { x: 20 }, ...LINEAR },
						{ target: b, clip: ramp("x", 10, 30, 2) },
					],
				},
			];
			const track = harness.ui.animation.sequence(steps, { target: a });
			return { ...harness, track, calls, values: () => `${a.x} ${b.x}` };
		}

		it("plays steps in series and in parallel", () => {
			const { step, track, calls, values } = build();
			const completed = record(track.completed);
			expect(track.getLength()).to.equal(4);
			step(1.5);
			expect(values()).to.equal("100 0");
			expect(calls.join()).to.equal("at 100");
			step(1);
			expect(values()).to.equal("60 15");
			step(9);
			expect(values()).to.equal("20 30");
			expect(completed.size()).to.equal(1);
		});

		it("is scrubbed without calls, paused and reversed as one track", () => {
			const { step, track, calls, values } = build();
			track.pause();
			track.scrub(2.5);
			step(1);
			expect(values()).to.equal("60 15");
			track.scrub(0.25);
			step(1);
			expect(values()).to.equal("25 0");
			expect(calls.size()).to.equal(0);
			track.play();
			step(9);
			track.reverse();
			step(1.5);
			expect(values()).to.equal("60 15");
			step(9);
			expect(values()).to.equal("0 0");
			expect(calls.size()).to.equal(2);
		});

		it("has tweens that take over, yield, and start from the game's latest write", () => {
			const { ui, step } = setUp();
			const [taken, yielded, written] = [{ x: 0 }, { x: 0 }, { x: 0 }];
			const rise = { to: { x: 100 }, duration: 2, easing: "linear" } as const;
			const fall = { to: { x: 0 }, ...LINEAR };
			ui.animation.sequence([rise], { target: taken });
			ui.animation.sequence([rise, { wait: 5 }], { target: yielded });
			ui.animation.sequence([{ wait: 1.25 }, fall], { target: written });
			step(1);
			ui.animation.sequence([fall], { target: taken });
			ui.animation.to(yielded, { x: 0 }, LINEAR);
			written.x = 40;
			step(0.5);
			expect([taken.x, yielded.x, written.x].join()).to.equal("25, 25, 30");
			step(9);
			expect([taken.x, yielded.x, written.x].join()).to.equal("0, 0, 0");
		});

		it("does not stack a relative clip that overlapping sequences play", () => {
			const { ui, step } = setUp();
			const target = { x: 0 };
			for (const _ of $range(1, 5)) {
				ui.animation.sequence([{ clip: ramp("x", 0, 10, 1, true) }], { target });
				step(0.3);
			}
			step(2);
			expect(target.x).to.equal(10);
		});

		it("adds up a long series of relative steps, forward and backward", () => {
			const { ui, step } = setUp();
			const target = { x: 1000 };
			// Each step jumps by 1, waits for half a second, and then rises by its number.
			const steps: SequenceStep[] = [];
			for (const index of $range(1, 40)) {
				const keys = [
					{ time: 0.5, value: 1 },
					{ time: 1, value: 1 + index },
				];
				steps.push({ clip: { tracks: { x: { relative: true, keys } } } }, { wait: 1 });
			}
			const expectedAt = (time: number) => {
				const [done, into] = [time.idiv(2), time % 2];
				return 1000 + done + (done * (done + 1)) / 2 + 1 + (done + 1) * math.clamp(into * 2 - 1, 0, 1);
			};

			const track = ui.animation.sequence(steps, { target });
			step(0.25);
			for (const frame of $range(1, 150)) {
				step(0.5);
				expect(target.x).to.be.near(expectedAt(0.25 + frame / 2), 1e-6);
			}
			track.reverse();
			for (const frame of $range(149, 0, -1)) {
				step(0.5);
				expect(target.x).to.be.near(expectedAt(0.25 + frame / 2), 1e-6);
			}
			track.reverse();
			step(100);
			expect(target.x).to.be.near(1000 + 40 + 820, 1e-6);
		});

		it("keeps what an early step left on one axis while later steps drive the others", () => {
			const { ui, frame, step } = setUp();
			const target = frame({ Size: new UDim2() });
			const paths = ["Size.X.Scale", "Size.X.Offset", "Size.Y.Offset", "Size.X.Offset", "Size.Y.Offset"];
			const steps = paths.map((path, index) => ({ to: { [path]: 10 * (index + 1) }, ...LINEAR }));
			const track = ui.animation.sequence(steps, { target });
			step(4.5);
			expect(target.Size).to.equal(new UDim2(10, 40, 0, 40));
			track.reverse();
			step(2);
			expect(target.Size).to.equal(new UDim2(10, 20, 0, 15));
		});

		it("replaces the offset that any step's clip has left, however long the series", () => {
			const { ui, frame, step } = setUp();
			const target = frame();
			ui.animation.play(target, ramp("Rotation", 0, 3, 1, true));
			step(2);
			ui.animation.sequence(TURNS, { target });
			step(50);
			expect(target.Rotation).to.equal(820);
		});

		it("leaves each relative step's own offset when a long series is stopped", () => {
			for (const amount of [1, 3]) {
				const { ui, frame, step } = setUp();
				const target = frame();
				const track = ui.animation.sequence(TURNS, { target });
				step(4.5);
				track.stop();
				step(1);
				expect(target.Rotation).to.equal(12.5);
				ui.animation.play(target, ramp("Rotation", 0, amount, 1, true));
				step(0.5);
				expect(target.Rotation).to.equal(12.5 - amount / 2);
			}
		});

		it("snaps only the relative steps that have begun, under reduced motion", () => {
			const { ui, frame, step } = setUp();
			headless().setPreferences({ ReducedMotionEnabled: true });
			const target = frame();
			ui.animation.sequence(TURNS, { target });
			step(2.5);
			expect(target.Rotation).to.equal(6);
		});

		it("leaves the blend of two sequences with relative steps that are stopped together", () => {
			const { ui, frame, step } = setUp();
			const target = frame();
			for (const value of [100, 200]) {
				const offsets = [1, 2, 3].map((amount) => ({ clip: ramp("Rotation", 0, value + amount, 1, true) }));
				const holding = { clip: ramp("Rotation", value, value, 9) };
				ui.animation.sequence([{ parallel: [holding, { series: offsets }] }], { target });
			}
			step(4);
			expect(target.Rotation).to.equal(150 + 306 + 606);
			ui.animation.stop(target);
			step(1);
			expect(target.Rotation).to.equal(150 + 306 + 606);
		});

		it("names a bad step", () => {
			const { ui } = setUp();
			const start = (steps: unknown[]) => () => ui.animation.sequence(steps as SequenceStep[]);
			expect(start([{ wait: 1 }, { series: [{ wait: -1 }] }])).to.throw("steps[1].series[0].wait is -1");
			expect(start([{ to: { x: 1 } }])).to.throw("has no target");
			expect(start([{ pause: 1 }])).to.throw("expected a step");
		});
	});

	it("leaves a stopped tween where it was, whatever its type of value", () => {
		const [red, blue] = [new Color3(1, 0, 0), new Color3(0, 0, 1)];
		const ends = [
			[red, blue],
			[new ColorSequence(red), new ColorSequence(blue)],
			[new NumberSequence(0), new NumberSequence(1)],
			[new CFrame(), new CFrame(8, 0, 0)],
			[new UDim2(), new UDim2(1, 8, 1, 8)],
		];
		for (const colorSpace of ["rgb", "oklab"] as const) {
			for (const [from, to] of ends) {
				const { ui, step } = setUp();
				const target = { value: from };
				const tween = ui.animation.to(target, { value: to }, { ...LINEAR, colorSpace });
				step(0.5);
				const halfway = tostring(target.value);
				tween.stop();
				step(0.25);
				expect(halfway === tostring(from) || halfway === tostring(to)).to.equal(false);
				expect(tostring(target.value)).to.equal(halfway);
			}
		}
	});
};
