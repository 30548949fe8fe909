import { Loop, useEvent, World } from "@rbxts/matter";
import { AnimTrack, createUi, DespawnAfter, Element, lightTheme, Properties, themed } from "@rbxts/matter-ui";
import { ReplicatedStorage, RunService } from "@rbxts/services";
import {
	afterSpec,
	contains,
	createScreen,
	headless,
	make,
	owned,
	playerGui,
	ramp,
	record,
	setUp,
	writesDuring,
} from "../support/harness";

const turn = ramp("Rotation", 0, 100);

export = () => {
	it("runs the components that the World had before the Ui was made, in its first frame", () => {
		const world = new World();
		const entity = world.spawn(DespawnAfter({ seconds: 0 }));
		owned(createUi({ world, manual: true })).step(0.1);
		expect(world.contains(entity)).to.equal(false);
	});

	describe("createUi", () => {
		it("runs on PreRender with its own World and Loop", () => {
			headless().setFrameTime(0.25);
			const frame = make("Frame", createScreen());
			owned(createUi()).animation.play(frame, turn);
			task.wait(0.5);
			expect(frame.Rotation).to.equal(50);
		});

		it("loads neither the debugger nor an importer", () => {
			const copy = ReplicatedStorage.FindFirstChild("MatterUi")!.Clone() as ModuleScript;
			afterSpec(() => copy.Destroy());
			const unneeded = ["importers", "debug"]
				.map((name) => copy.FindFirstChild(name)!.GetDescendants())
				.reduce((importers, debugging) => [...importers, ...debugging])
				.filter((module) => module.IsA("ModuleScript") && module.Name !== "attach-debugger");
			// Requiring a module that has become a Folder throws.
			for (const module of unneeded) {
				make("Folder", module.Parent, { Name: module.Name });
				module.Destroy();
			}
			copy.Parent = ReplicatedStorage;

			const ui = owned((require(copy) as { createUi: typeof createUi }).createUi({ manual: true }));
			const frame = make("Frame", createScreen());
			ui.animation.to(frame, { Rotation: 90 });
			ui.step(1);
			expect(unneeded.size() > 40 && frame.Rotation === 90).to.equal(true);
		});

		it("joins the game's Loop, after the game's systems, on the named event", () => {
			headless().setFrameTime(0.25);
			const frame = make("Frame", createScreen());
			const world = new World();
			const loop = new Loop(world);
			const ui = owned(createUi({ world, loop, event: "render" }));
			const completions: number[] = [];

			let entity = world.spawn();
			function spawnOnce(): void {
				if (ui.entityOf(frame) === undefined)
					entity = world.spawn(Element({ instance: frame }), AnimTrack({ clip: turn })) as never;
				const track = ui.animation.trackOf(entity);
				if (track) completed = track.completed;
				for (const [index] of useEvent("completed", completed!)) completions.push(index);
			}
			let completed: ReturnType<typeof ui.animation.play>["completed"] | undefined;
			loop.scheduleSystem({ system: spawnOnce, event: "render", priority: 1_000_000 });
			const connections = loop.begin({ render: RunService.PreRender });
			afterSpec(() => connections.render.Disconnect());

			task.wait();
			expect(frame.Rotation).to.be.near(25, 1e-3);
			task.wait(1.5);
			expect(frame.Rotation).to.equal(100);
			expect(completions.size()).to.equal(1);
			expect(world.get(entity, AnimTrack)).never.to.be.ok();
		});

		it("can be destroyed by a game system in the middle of a frame", () => {
			const world = new World();
			const loop = new Loop(world);
			const ui = createUi({ world, loop });
			const entity = world.spawn(Element({ instance: make("Frame", createScreen()) }));
			loop.scheduleSystem(() => ui.destroy());
			const connections = loop.begin({ default: RunService.PreRender });
			afterSpec(() => connections.default.Disconnect());
			task.wait(0.05);
			expect(world.contains(entity)).to.equal(true);
			expect(world.get(entity, Element)).never.to.be.ok();
			owned(createUi({ world, loop }));
		});

		it("takes in what the World held before it", () => {
			const world = new World();
			const frame = make("Frame", createScreen());
			world.spawn(Element({ instance: frame }), Properties({ Rotation: 5 }));
			owned(createUi({ world, manual: true })).step(0);
			expect(frame.Rotation).to.equal(5);
		});

		it("keeps two Uis apart", () => {
			const [first, second] = [setUp(), setUp()];
			const [a, b] = [first.frame(), second.frame()];
			first.ui.animation.play(a, turn);
			second.ui.animation.play(b, turn);
			first.step(0.5);
			first.ui.destroy();
			second.step(0.25);
			expect(a.Rotation).to.equal(50);
			expect(b.Rotation).to.equal(25);
		});

		it("refuses bad options, and a step that makes no sense", () => {
			const { ui } = setUp();
			expect(() => createUi({ manuel: true } as never)).to.throw("options.manuel is unknown");
			expect(() => createUi({ loop: new Loop() })).to.throw("loop needs world");
			expect(() => createUi({ world: ui.world })).to.throw("already has a Ui");
			expect(() => ui.step(0 / 0)).to.throw("deltaTime is NaN");
			expect(() => owned(createUi()).step(1)).to.throw("steps itself");
			ui.destroy();
			expect(() => ui.animation.play({ x: 0 }, ramp("x", 0, 1))).to.throw("destroyed");
		});
	});

	describe("a frame", () => {
		it("writes only in sync, each property once, and nothing at rest", () => {
			const { ui, step, frame } = setUp();
			const target = frame({ Name: "Box" });
			ui.set(target, { Rotation: 1 });
			ui.set(target, { Rotation: 2, Visible: true });
			ui.animation.play(target, ramp("Rotation", 0, 10, 1, true));
			ui.animation.play(target, ramp("Rotation", 0, 20, 1, true));
			expect(target.Rotation).to.equal(0);

			const systems: string[] = [];
			afterSpec(headless().watchWrites((_instance, _property, system) => systems.push(system ?? "none")));
			expect(writesDuring(() => step(0.5)).join()).to.equal("Box.Rotation");
			expect(contains(systems[0], "->syncInstances")).to.equal(true);
			step(1);
			expect(target.Rotation).to.equal(32);
			expect(writesDuring(() => [1, 2, 3].forEach(() => step())).size()).to.equal(0);
		});

		it("runs callbacks after sync, where they may spawn and despawn", () => {
			const { ui, step, frame } = setUp();
			const [first, second] = [frame(), frame()];
			const entity = ui.world.spawn(Element({ instance: first }));
			let seen = 0;
			ui.animation.play(entity, turn).completed.Connect(() => {
				seen = first.Rotation;
				ui.world.despawn(entity);
				ui.world.spawn(Element({ instance: second }), AnimTrack({ clip: turn }));
			});
			step(1);
			step(0.5);
			expect(seen).to.equal(100);
			expect(first.Rotation).to.equal(0);
			expect(second.Rotation).to.equal(50);
		});

		it("goes on when a callback throws or yields", () => {
			const { ui, step } = setUp();
			const heard: string[] = [];
			const play = () => ui.animation.play({ x: 0 }, ramp("x", 0, 1)).completed;
			play().Connect(() => error("broken handler"));
			play().Connect(() => {
				task.wait(0.1);
				heard.push("late");
			});
			play().Connect(() => heard.push("prompt"));
			const { errors } = headless().capture(() => step(1));
			task.wait(0.2);
			expect(errors.size()).to.equal(1);
			expect(heard.join(" ")).to.equal("prompt late");
		});

		it("reports a bad entity once, and the others go on", () => {
			const { ui, step, frame } = setUp();
			const [bad, good] = [frame(), frame()];
			const reports = record(ui.reported);
			ui.world.spawn(Element({ instance: bad }), Properties({ Rotation: 5, Colour: 1 }));
			ui.world.spawn(Element({ instance: good }), AnimTrack({ clip: turn }));
			const { warnings } = headless().capture(() => [1, 2].forEach(() => step(0.25)));
			expect(warnings.size()).to.equal(1);
			expect(contains(reports[0][0], 'has no property "Colour"')).to.equal(true);
			expect(bad.Rotation).to.equal(0);
			expect(good.Rotation).to.equal(50);
		});

		it("sets aside a property that can no longer be written", () => {
			const { ui, step } = setUp();
			const [frozen, other] = [{ x: 0 }, { x: 0 }];
			for (const target of [frozen, other]) ui.animation.play(target, ramp("x", 0, 1));
			table.freeze(frozen);
			const { warnings } = headless().capture(() => [1, 2].forEach(() => step(0.25)));
			expect(warnings.size()).to.equal(1);
			expect(other.x).to.equal(0.5);
		});
	});

	describe("release", () => {
		it("lets go of an Instance that is destroyed mid-animation", () => {
			const { ui, step, frame } = setUp();
			const target = frame();
			const entity = ui.world.spawn(Element({ instance: target }), Properties({ Visible: false }));
			const cancelled = record(ui.animation.play(target, turn).cancelled);
			step(0.25);
			target.Destroy();
			step(0.25);
			expect(target.Rotation).to.equal(25);
			expect(cancelled.size()).to.equal(1);
			expect(ui.world.size()).to.equal(1);
			expect(ui.world.get(entity, Element)).never.to.be.ok();
			expect(ui.world.get(entity, Properties)).never.to.be.ok();
			expect(() => ui.animation.play(target, turn)).to.throw("is destroyed");
		});

		it("ends a loop whose only child is destroyed", () => {
			const { ui, step, frame } = setUp();
			const parent = frame();
			const icon = frame({ Name: "Icon" }, parent);
			const cancelled = record(ui.animation.play(parent, ramp("Icon/Rotation", 0, 1), { loop: true }).cancelled);
			icon.Destroy();
			step(2);
			expect([cancelled.size(), ui.world.size()].join()).to.equal("1, 0");
		});

		it("notices world.clear, releases everything, and goes on working", () => {
			const { ui, step, frame, screen } = setUp();
			const adopted = frame({ Rotation: 7 });
			ui.world.spawn(Element({ instance: adopted }), AnimTrack({ clip: turn, loop: true }));
			ui.world.spawn(Element({ tree: { className: "Frame", name: "Built" }, parent: screen }));
			step(0.5);
			ui.world.clear();
			const later = frame();
			ui.world.spawn(Element({ instance: later }), AnimTrack({ clip: turn }));
			step(0.25);
			expect(adopted.Rotation).to.equal(7);
			expect(screen.FindFirstChild("Built")).never.to.be.ok();
			expect(later.Rotation).to.equal(25);
		});

		it("leaves no Instance, connection or entity of its own when destroyed", () => {
			const adopted = make("Frame", createScreen());
			const before = headless().counts();
			const ui = createUi();
			const entity = ui.world.spawn(Element({ instance: adopted }), Properties({ Visible: false }));
			ui.world.spawn(
				Element({ tree: { className: "Frame", properties: { BackgroundColor3: themed("accent") } } }),
			);
			ui.animation.play(adopted, ramp("Rotation", 0, 5, 0.01, true));
			ui.animation.spring({ x: 0 }, { x: 1 });
			task.wait(0.1);
			ui.destroy();
			expect(adopted.Visible).to.equal(true);
			expect(adopted.Rotation).to.equal(0);
			expect(ui.world.size()).to.equal(2);
			expect(ui.world.get(entity, Element)).never.to.be.ok();
			expect(headless().counts().connections).to.equal(before.connections);
			expect(headless().counts().instances).to.equal(before.instances);
		});

		it("keeps no plain table alive", () => {
			const { ui, step } = setUp();
			const alive = new WeakSet<object>();
			const start = (play: (target: { x: number }) => unknown) => {
				const target = { x: 0 };
				alive.add(target);
				play(target);
			};
			start((target) => ui.animation.play(target, ramp("x", 0, 1)));
			start((target) => ui.animation.play(target, ramp("x", 0, 1, 1, true)));
			start((target) => ui.animation.to(target, { x: 1 }));
			start((target) => ui.animation.spring(target, { x: 1 }));
			start((target) => pcall(() => ui.animation.to(target, { x: 1, y: 1 })));
			start((target) => {
				rawset(target, "inner", { y: 0, owner: target });
				ui.animation.to(target, { "inner.y": 1 });
			});
			step(10);
			step();
			headless().heapBytes(true);
			expect(alive.size()).to.equal(0);
		});
	});

	describe("the widgets' ScreenGui", () => {
		it("survives a respawn, and keeps to the safe area", () => {
			headless().setScreen({ width: 844, height: 390, left: 59, right: 59, bottom: 21 });
			const { ui, step } = setUp();
			const entity = ui.world.spawn(
				Element({ tree: { className: "Frame", properties: { Size: UDim2.fromScale(1, 1) } } }),
			);
			step();
			headless().resetPlayerGui();
			step();
			const frame = ui.instanceOf(entity) as Frame;
			expect(frame.Parent!.Parent).to.equal(playerGui());
			expect(frame.AbsolutePosition).to.equal(Vector2.zero);
			expect(frame.AbsoluteSize).to.equal(new Vector2(726, 311));
		});

		it("is let go when the game destroys it, and made again when needed", () => {
			const { ui, step } = setUp();
			const alive = new WeakSet<Instance>();
			const destroy = (screen: ScreenGui) => {
				alive.add(screen);
				step();
				screen.Destroy();
			};
			// On its own thread, so that no register of this one holds the screen.
			task.spawn(() => destroy(ui.screen()));
			task.wait();
			step();
			headless().heapBytes(true);
			expect(alive.size()).to.equal(0);

			const second = ui.screen();
			step();
			expect(second.Parent).to.equal(playerGui());
		});
	});

	describe("the theme", () => {
		it("rewrites only what uses a changed value, and follows the preferred transparency", () => {
			const { ui, step, screen } = setUp();
			const properties = {
				BackgroundColor3: themed("surface"),
				BackgroundTransparency: themed("scrimTransparency"),
				TextColor3: themed("text"),
			};
			const entity = ui.world.spawn(
				Element({ tree: { className: "TextLabel", name: "L", properties }, parent: screen }),
			);
			step();
			const label = ui.instanceOf(entity) as TextLabel;
			ui.setTheme({ text: lightTheme.text });
			expect(writesDuring(step).join()).to.equal("L.TextColor3");
			expect(label.TextColor3).to.equal(lightTheme.text);
			headless().setPreferences({ PreferredTransparency: 0.5 });
			step();
			expect(label.BackgroundTransparency).to.be.near(0.2, 1e-6);
			expect(() => ui.setTheme({ text: 1 } as never)).to.throw("theme.text is 1");
		});
	});
};
