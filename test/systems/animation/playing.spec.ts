import { AnimTrack, defineClip, PlayOptions, TrackHandle } from "@rbxts/matter-ui";
import { Workspace } from "@rbxts/services";
import { headless, ramp, record, setUp, writesDuring } from "../../support/harness";

const rise = ramp("x", 0, 100);
const marked = defineClip({
	tracks: rise.definition.tracks,
	markers: [
		{ time: 1, name: "c", data: true },
		{ time: 0, name: "a" },
		{ time: 0.5, name: "b", data: 3 },
	],
});

/** Everything that a track says, in order. */
function listen(track: TrackHandle): string[] {
	const heard: string[] = [];
	track.markerReached.Connect((name) => heard.push(name));
	for (const event of ["completed", "cancelled", "looped", "ended"] as const)
		track[event].Connect(() => heard.push(event));
	return heard;
}

const VALUES: Array<[string, PlayOptions, number, number]> = [
	["loops", { loop: true }, 7.25, 25],
	["ends after a count of loops", { loop: 2 }, 2.5, 100],
	["comes back in a yoyo", { yoyo: true }, 1.25, 75],
	["ends a yoyo where it began", { yoyo: true, loop: 2 }, 4.5, 0],
	["plays in reverse", { reverse: true }, 0.25, 75],
	["plays faster", { speed: 2 }, 0.25, 50],
	["plays from the end at a negative speed", { speed: -0.5 }, 0.5, 75],
	["holds at speed 0", { speed: 0 }, 5, 0],
	["has no effect during a delay", { delay: 1 }, 0.5, -1],
	["starts when the delay is over", { delay: 1 }, 1.25, 25],
	["fades in", { fadeTime: 1 }, 0.5, 24.5],
];

const MARKERS: Array<[string, PlayOptions, string]> = [
	["on the first and the last frame", {}, "a b c completed ended"],
	["in reverse", { reverse: true }, "c b a completed ended"],
	["in every loop", { loop: 2 }, "a b c looped a b c completed ended"],
	["on both passes of a yoyo", { yoyo: true }, "a b c c b a completed ended"],
];

export = () => {
	describe("options", () => {
		for (const [name, options, time, value] of VALUES) {
			it(name, () => {
				const { ui, step } = setUp();
				const target = { x: -1 };
				ui.animation.play(target, rise, options);
				step(time);
				expect(target.x).to.be.near(value, 1e-9);
			});
		}

		it("are checked at the call", () => {
			const { ui } = setUp();
			const play = (options: object) => () => ui.animation.play({ x: 0 }, rise, options);
			expect(play({ speed: 0 / 0 })).to.throw("animation.play: options.speed is NaN");
			expect(play({ loop: 1.5 })).to.throw("options.loop is 1.5");
			expect(play({ Loop: true })).to.throw("options.Loop is unknown");
			expect(() => ui.animation.play(undefined!, rise)).to.throw("target is missing");
			expect(() => ui.animation.play({ x: 0 }, undefined!)).to.throw("clip is missing");
		});

		it("take a running clip over, unless told to restart", () => {
			const { ui, step } = setUp();
			const target = { x: 0 };
			const track = ui.animation.play(target, rise);
			const heard = listen(track);
			step(0.5);
			expect(ui.animation.play(target, rise, { speed: 0.5 })).to.equal(track);
			step(0.5);
			expect(target.x).to.equal(75);
			ui.animation.play(target, rise, { restart: true });
			step(0.25);
			expect(target.x).to.equal(25);
			expect(ui.world.size()).to.equal(1);
			expect(ui.world.contains(track.entity)).to.equal(true);
			step(1);
			expect(heard.join(" ")).to.equal("completed ended");
		});

		it("cancel the handle of a clip that another play turns round", () => {
			const { ui, step } = setUp();
			const target = { x: 0 };
			const closing = listen(ui.animation.play(target, rise, { reverse: true }));
			step(0.5);
			const opening = listen(ui.animation.play(target, rise));
			step(1);
			expect([closing.join(" "), opening.join(" ")].join()).to.equal("cancelled ended, completed ended");
		});

		it("keep movement snapped through a pause and a stop, from when the player asks", () => {
			const { ui, step, frame } = setUp();
			const target = frame();
			const track = ui.animation.play(target, ramp("Rotation", 0, 100));
			step(0.25);
			headless().setPreferences({ ReducedMotionEnabled: true });
			for (const act of [() => {}, () => track.pause(), () => track.resume(), () => track.stop()]) {
				act();
				step(0.1);
				expect(target.Rotation).to.equal(100);
			}
		});

		it("put a late joiner in step, without the markers that it missed", () => {
			const { ui } = setUp();
			const [late, early] = [{ x: 0 }, { x: -1 }];
			const now = Workspace.GetServerTimeNow();
			const heard = listen(ui.animation.play(late, marked, { loop: true, startedAt: now - 1000.25 }));
			ui.animation.play(early, rise, { startedAt: now + 1 });
			ui.step(0.5);
			expect(late.x).to.be.near(75, 0.5);
			expect(early.x).to.equal(-1);
			expect(heard.join(" ")).to.equal("b");
		});

		it("cull keeps time, and writes nothing, while the target is hidden", () => {
			const { ui, step, frame } = setUp();
			const parent = frame();
			const target = frame({}, parent);
			const looped = record(
				ui.animation.play(target, ramp("Rotation", 0, 100), { cull: true, loop: true }).looped,
			);
			step(0.25);
			parent.Visible = false;
			expect(writesDuring(() => [1, 2, 3, 4].forEach(() => step(0.25))).size()).to.equal(0);
			parent.Visible = true;
			step(0.25);
			expect(target.Rotation).to.equal(50);
			expect(looped.size()).to.equal(1);
		});

		it("snap movement for reduced motion, while fades play and events fire", () => {
			headless().setPreferences({ ReducedMotionEnabled: true });
			const { ui, step, frame } = setUp();
			const [calm, exempt, sprung] = [frame(), frame(), frame()];
			const goals = { Rotation: 80, BackgroundTransparency: 1 };
			const completed = record(ui.animation.to(calm, goals, { duration: 1, easing: "linear" }).completed);
			ui.animation.to(exempt, goals, { duration: 1, easing: "linear", ignoreReducedMotion: true });
			const landed = record(ui.animation.spring(sprung, { Rotation: 80 }, { frequency: 0.1 }).completed);
			step(0.5);
			expect([calm.Rotation, calm.BackgroundTransparency, exempt.Rotation, sprung.Rotation].join()).to.equal(
				"80, 0.5, 40, 80",
			);
			step(0.5);
			expect([completed.size(), landed.size()].join()).to.equal("1, 1");
		});
	});

	describe("markers", () => {
		for (const [name, options, order] of MARKERS) {
			it(`fire once ${name}, whatever the frames`, () => {
				for (const frameTime of [10, 0.5, 0.1, 0.37]) {
					const { ui } = setUp();
					const heard = listen(ui.animation.play({ x: 0 }, marked, options));
					for (const _ of $range(1, math.ceil(3 / frameTime))) ui.step(frameTime);
					expect(heard.join(" ")).to.equal(order);
				}
			});
		}

		it("carry their data and target, and have a time and a signal by name", () => {
			const { ui, step } = setUp();
			const target = { x: 0 };
			const track = ui.animation.play(target, marked);
			const [all, named] = [record(track.markerReached), record(track.getMarkerSignal("b"))];
			step(1);
			expect(all[0][2]).to.equal(target);
			expect(all[2][1]).to.equal(true);
			expect(named.map(([data]) => data!).join()).to.equal("3");
			expect(track.getMarkerTime("b")).to.equal(0.5);
			expect(() => track.getMarkerTime("z")).to.throw("the markers are a, b, c");
		});

		it("fire at the start of a track that was rewound before it played", () => {
			const { ui, step } = setUp();
			const track = ui.animation.create({ x: 0 }, marked);
			const heard = listen(track);
			track.scrub(0);
			step();
			expect(heard.size()).to.equal(0);
			track.play();
			step();
			expect(heard.join(" ")).to.equal("a");
		});

		it("do not fire on a scrub", () => {
			const { ui, step } = setUp();
			const track = ui.animation.play({ x: 0 }, marked);
			const heard = listen(track);
			track.scrub(0.5);
			step(0.1);
			track.scrub(0.25);
			step(0.1);
			expect(heard.size()).to.equal(0);
			step(0.2);
			expect(heard.join(" ")).to.equal("b");
		});

		it("give the same values and order for any split of the time", () => {
			const random = new Random(3);
			for (const _ of $range(1, 40)) {
				const times = [0, 1, 2, 3].map(() => random.NextInteger(0, 10) / 10);
				const clip = defineClip({
					tracks: {
						x: {
							keys: times.map((time) => ({ time, value: random.NextNumber(-9, 9), easing: "backInOut" })),
						},
					},
					markers: times.map((time, index) => ({ time, name: `m${index}` })),
					length: 1,
				});
				const options = {
					loop: random.NextInteger(1, 4),
					yoyo: random.NextNumber() < 0.5,
					speed: random.NextNumber(-3, 3),
					delay: random.NextNumber(),
					fadeTime: random.NextNumber(),
				};
				const total = random.NextNumber(0.5, 4);
				const outcomes = [1, 7, 90].map((frames) => {
					const { ui } = setUp();
					const target = { x: 0 };
					const heard = listen(ui.animation.play(target, clip, options));
					const cuts = [
						...table
							.create(frames - 1, 0)
							.map(() => random.NextNumber(0, total))
							.sort(),
						total,
					];
					cuts.forEach((cut, index) => ui.step(cut - (index === 0 ? 0 : cuts[index - 1])));
					return { x: target.x, heard: heard.join(" ") };
				});
				for (const { x, heard } of outcomes) {
					expect(x).to.be.near(outcomes[0].x, 1e-6);
					expect(heard).to.equal(outcomes[0].heard);
				}
			}
		});

		it("cannot freeze a frame with a tiny loop", () => {
			const { ui, step } = setUp();
			const [quick, instant] = [1e-3, 1e-300].map((length) =>
				record(ui.animation.play({ x: 0 }, ramp("x", 0, 1, length), { loop: true }).looped),
			);
			step(5);
			expect(quick.size()).to.be.near(1000, 2);
			expect(instant.size()).to.equal(1);
		});

		it("loses no pass of a counted loop that ends early in a long frame", () => {
			const { ui, step } = setUp();
			const looped = record(ui.animation.play({ x: 0 }, ramp("x", 0, 1, 1e-3), { loop: 900 }).looped);
			step(5);
			expect(looped.size()).to.equal(899);
		});
	});

	describe("a track", () => {
		it("keeps the rest of a delay over a pause", () => {
			const { ui, step } = setUp();
			const target = { x: -1 };
			const track = ui.animation.play(target, rise, { delay: 1 });
			step(0.25);
			ui.animation.pause(target);
			step(5);
			expect(track.isPlaying()).to.equal(false);
			ui.animation.resume(target);
			step(1);
			expect(target.x).to.equal(25);
		});

		it("pauses, scrubs and changes speed", () => {
			const { ui, step } = setUp();
			const target = { x: 0 };
			const track = ui.animation.play(target, rise);
			step(0.25);
			track.pause();
			step(1);
			expect(target.x).to.equal(25);
			track.scrub(0.75);
			step(1);
			expect(target.x).to.equal(75);
			track.setSpeed(-2);
			track.play();
			step(0.125);
			expect([target.x, track.getTime(), track.getSpeed(), track.getLength()].join()).to.equal("50, 0.5, -2, 1");
		});

		it("fades to a weight, and fades out before it ends", () => {
			const { ui, step } = setUp();
			const target = { x: 0 };
			const track = ui.animation.play(target, ramp("x", 100, 100), { loop: true, speed: 0.01 });
			const heard = listen(track);
			track.setWeight(0.5, 1);
			step(0.5);
			expect([target.x, track.getWeight(), track.getTargetWeight()].join()).to.equal("75, 0.75, 0.5");
			step(1);
			track.stop(1);
			step(0.5);
			expect(target.x).to.equal(25);
			expect(heard.join(" ")).to.equal("cancelled");
			step(1);
			expect(target.x).to.equal(0);
			expect(heard.join(" ")).to.equal("cancelled ended");
			expect(ui.world.size()).to.equal(0);
		});

		it("waits for play when created, and plays again after its end", () => {
			const { ui, step } = setUp();
			const [made, played] = [{ x: -1 }, { x: -1 }];
			const tracks = [ui.animation.create(made, rise), ui.animation.play(played, rise)];
			const heard = tracks.map(listen);
			step(2);
			expect(made.x).to.equal(-1);
			for (const _ of $range(1, 2)) {
				for (const track of tracks) track.play();
				step(0.25);
				expect([made.x, played.x].join()).to.equal("25, 25");
				step(1);
			}
			expect(heard.map((events) => events.size()).join()).to.equal("4, 6");
			expect(ui.world.size()).to.equal(1);
			tracks[0].destroy();
			expect(ui.world.size()).to.equal(0);
			expect(() => tracks[0].play()).to.throw("destroyed");
		});

		it("follows patches of its component", () => {
			const { ui, step } = setUp();
			const target = { x: 0 };
			const entity = ui.world.spawn(AnimTrack({ target, clip: rise }));
			const patch = (fields: object) => ui.world.insert(entity, ui.world.get(entity, AnimTrack)!.patch(fields));
			step(0.25);
			patch({ paused: true });
			step(1);
			patch({ paused: false, speed: 2 });
			step(0.125);
			expect(target.x).to.equal(50);
			patch({ loop: true });
			step(0.375);
			expect(target.x).to.equal(25);
			ui.world.despawn(entity);
			step(1);
			expect(target.x).to.equal(25);
		});
	});

	describe("a batch", () => {
		it("staggers its members, and fires markers for each", () => {
			const { ui, step } = setUp();
			const targets = [{ x: -1 }, { x: -1 }, { x: -1 }];
			const track = ui.animation.playAll(targets, marked, { stagger: 0.4 });
			const [markers, completed] = [record(track.markerReached), record(track.completed)];
			step(0.5);
			expect(targets.map(({ x }) => math.round(x)).join()).to.equal("50, 10, -1");
			step(9);
			expect(markers.map(([name, , target]) => `${name}${targets.indexOf(target as never)}`).join(" ")).to.equal(
				"a0 a1 b0 a2 b1 c0 b2 c1 c2",
			);
			expect(completed.size()).to.equal(1);
		});

		it("goes on when a member is destroyed, and completes once", () => {
			const { ui, step, frame } = setUp();
			const frames = [frame(), frame(), frame()];
			const heard = listen(ui.animation.playAll(frames, ramp("Rotation", 0, 90), { stagger: 0.5 }));
			step(0.1);
			frames[2].Destroy();
			step(5);
			expect(frames[1].Rotation).to.equal(90);
			expect(heard.join(" ")).to.equal("completed ended");
		});

		it("starts none if one member is bad, and completes when empty", () => {
			const { ui, step } = setUp();
			expect(() => ui.animation.playAll([{ x: 0 }, { y: 0 }], rise)).to.throw('no field "x"');
			expect(ui.world.size()).to.equal(0);
			const completed = record(ui.animation.playAll([], rise).completed);
			step();
			expect(completed.size()).to.equal(1);
		});

		it("resumes without replaying its finished members, and reverses without a jump", () => {
			const { ui, step } = setUp();
			const targets = [{ x: 0 }, { x: 0 }, { x: 0 }];
			const track = ui.animation.playAll(targets, rise, { stagger: 1 });
			step(1.25);
			track.pause();
			track.play();
			step(0.5);
			expect(targets.map(({ x }) => x).join()).to.equal("100, 75, 0");
			track.reverse();
			step(0.5);
			expect(targets.map(({ x }) => x).join()).to.equal("50, 25, 0");
		});

		it("can be made and then started", () => {
			const { ui, step } = setUp();
			const targets = [{ x: -1 }, { x: -1 }];
			const track = ui.animation.createAll(targets, rise, { stagger: 0.25 });
			step(1);
			track.play();
			step(0.5);
			expect(targets.map(({ x }) => x).join()).to.equal("50, 25");
		});
	});

	describe("the service", () => {
		it("poses at a time or a frame", () => {
			const { ui, step } = setUp();
			const [a, b, c] = [{ x: 0 }, { x: 0 }, { x: 0 }];
			ui.animation.pose(a, marked, 0.25);
			ui.animation.poseAll([b, c], { ...rise.definition, fps: 10 }, { frame: 5 });
			step(1);
			expect([a.x, b.x, c.x, ui.world.size()].join()).to.equal("25, 50, 50, 0");
		});

		it("suspends the whole runtime", () => {
			const { ui, step } = setUp();
			const target = { x: 0 };
			ui.animation.play(target, rise);
			step(0.25);
			ui.animation.suspend();
			step(5);
			ui.animation.suspend(false);
			step(0.25);
			expect(target.x).to.equal(50);
		});
	});
};
