import { AnyEntity, component, Loop, useDeltaTime, useEvent, World } from "@rbxts/matter";
import {
	Activated,
	AnimTrack,
	Built,
	Collider,
	createUi,
	defineClip,
	defineDialogue,
	Element,
	Hitter,
	Hovered,
	Interactive,
	Invalid,
	Notification,
	Popup,
	Properties,
	Subtitle,
	Talk,
	TextBlock,
	TextLayout,
	Touching,
	TrackState,
	Tween,
	Typewriter,
	TypingState,
} from "@rbxts/matter-ui";
import { contains, headless, make, owned, ramp, record, setUp, warningsDuring } from "../../support/harness";

const Health = component("Health");

export = () => {
	describe("published state", () => {
		it("follows a track through its phases, and goes with it", () => {
			const { ui, frame, run } = setUp();
			const entity = ui.world.spawn(
				Element({ instance: frame() }),
				AnimTrack({ clip: ramp("Rotation", 0, 9, 1, true), delay: 0.2 }),
			);
			const phases: string[] = [];
			const note = (seconds: number) => {
				run(seconds);
				phases.push(ui.world.get(entity, TrackState)?.phase ?? "none");
			};
			note(0.1);
			note(0.2);
			ui.animation.trackOf(entity)!.pause();
			note(0.1);
			ui.animation.trackOf(entity)!.resume();
			note(1);
			ui.world.insert(entity, AnimTrack({ clip: ramp("Rotation", 0, 9) }));
			ui.animation.trackOf(entity)!.stop(0.3);
			note(0.1);
			note(0.5);
			expect(phases.join()).to.equal("delayed, playing, paused, resting, fading, none");
		});

		it("follows a typewriter", () => {
			const { ui, screen, run } = setUp();
			const entity = ui.world.spawn(Element({ instance: make("TextLabel", screen) }));
			const phases = [false, true, false].map((paused, index) => {
				ui.world.insert(entity, Typewriter({ text: "Hello", interval: 0.1, paused }));
				run(index === 2 ? 1 : 0.1);
				return ui.world.get(entity, TypingState)!.phase;
			});
			expect(phases.join()).to.equal("typing, paused, finished");
		});

		it("shows an activation for one frame", () => {
			const { ui, frame, step } = setUp();
			const button = frame();
			const entity = ui.world.spawn(Element({ instance: button }), Interactive({}));
			step();
			headless().click(button);
			step();
			expect(ui.world.get(entity, Activated)!.device).to.equal("mouse");
			step();
			expect(ui.world.get(entity, Activated)).never.to.be.ok();
		});

		it("gives each widget on screen its root", () => {
			const { ui, run } = setUp();
			const dialogue = defineDialogue({ start: "a", nodes: { a: { lines: ["Hi"] } } });
			const widgets = [
				Notification({ content: "Hi" }),
				Subtitle({ lines: "Hi" }),
				Talk({ dialogue }),
				Popup({ title: "Hi" }),
			];
			const entities = widgets.map((widget) => ui.world.spawn(widget));
			run(0.2);
			for (const entity of entities)
				expect(ui.world.get(entity, Built)!.instance.IsDescendantOf(game)).to.equal(true);
			for (const entity of entities) ui.world.replace(entity, Health());
			run(0.1);
			for (const entity of entities) expect(ui.world.get(entity, Built)).never.to.be.ok();
		});

		it("comes back after world.replace, but not after world.remove", () => {
			const { ui, screen, frame, run } = setUp();
			const own = [
				Element({
					parent: screen,
					tree: { className: "Frame", properties: { Size: UDim2.fromOffset(99, 99) } },
				}),
				Interactive({}),
				Hitter({}),
				TextBlock({ text: "Hi" }),
				Tween({ to: { Rotation: 1 }, duration: 9 }),
			];
			const entity = ui.world.spawn(...own);
			ui.world.spawn(Element({ instance: frame({ ZIndex: 0 }) }), Collider({}));
			run(0.1);
			headless().moveMouse(ui.instanceOf(entity) as GuiObject);
			run(0.1);
			const missing = () =>
				[Built, Hovered, Touching, TextLayout, TrackState]
					.filter((kind) => ui.world.get(entity, kind) === undefined)
					.size();
			ui.world.replace(entity, Health(), ...own);
			run(0.05);
			expect(missing()).to.equal(0);
			ui.world.remove(entity, Built);
			run(0.05);
			expect(missing()).to.equal(1);
		});

		it("marks a refused component, warns once, and clears the mark when it is mended", () => {
			const { ui, frame, step } = setUp();
			const entity = ui.world.spawn(Element({ instance: frame() }));
			const warnings = warningsDuring(() => {
				for (const count of $range(1, 20)) {
					ui.world.insert(entity, Properties({ Size: `wide ${count}` as never }));
					step();
				}
			});
			const { component: name, message } = ui.world.get(entity, Invalid)!;
			expect(`${warnings.size()} ${name} ${contains(message, "wide 20")}`).to.equal("1 Properties true");
			ui.world.insert(entity, Properties({ Rotation: 1 }));
			step();
			expect(ui.world.get(entity, Invalid)).never.to.be.ok();
		});

		it("tells of every track's markers and end, and of every talk", () => {
			const { ui, frame, run } = setUp();
			const [markers, ended, replied, closed] = [
				record(ui.animation.markerReached),
				record(ui.animation.ended),
				record(ui.dialogues.replied),
				record(ui.dialogues.closed),
			];
			const track = ui.world.spawn(
				AnimTrack({
					target: frame(),
					clip: defineClip({ length: 0.2, markers: [{ time: 0.1, name: "Hit", data: 3 }] }),
				}),
			);
			const talk = ui.dialogues.start({
				start: "a",
				nodes: { a: { lines: ["Hi"], interval: 0, replies: [{ text: "Bye" }] } },
			});
			run(0.3);
			talk.reply(1);
			run(0.1);
			expect(
				`${markers[0][0]}, ${markers[0][1]}, ${markers[0][2]}; ${ended.find(([entity]) => entity === track)![1]}`,
			).to.equal(`${track}, Hit, 3; true`);
			expect(`${replied[0][0]} ${replied[0][1].text} ${closed[0].join()}`).to.equal(
				`${talk.entity} Bye ${talk.entity}, finished`,
			);
		});
	});

	describe("the game's entities", () => {
		it("stay after world.clear, at the ids that the Ui had used", () => {
			const { ui, frame, run } = setUp();
			ui.text.render(frame({ Size: UDim2.fromOffset(300, 50) }), "Round over");
			run(0.2);
			ui.world.clear();
			const target = frame();
			for (const id of $range(1, 20)) ui.world.spawnAt(id as AnyEntity, Health());
			ui.world.insert(1 as AnyEntity, Element({ instance: target }), Properties({ Rotation: 5 }));
			run(0.1);
			expect(`${ui.world.size()} ${target.Rotation}`).to.equal("20 5");
		});

		it("stay at an id that a tween or a glyph had", () => {
			const { ui, frame, run } = setUp();
			const block = ui.text.render(frame(), "a");
			const { entity } = ui.animation.to(frame(), { Rotation: 9 });
			run(0.05);
			const ids = [entity, ui.entityOf(block.glyphs()[0])!];
			for (const id of ids) {
				ui.world.despawn(id);
				ui.world.spawnAt(id, Health());
			}
			block.destroy();
			run(0.5);
			ui.destroy();
			for (const id of ids) expect(ui.world.get(id, Health)).to.be.ok();
		});
	});

	describe("ui.addSystem", () => {
		it("shows what it changes in the same frame, from any stage before sync", () => {
			for (const stage of ["read", "interact", "flow", "blend", "reveal", "collide", "layout"] as const) {
				const { ui, screen, step } = setUp();
				ui.styles.apply(screen, ".Frame { ZIndex: 4; }");
				const remove = ui.addSystem(stage, (world) => {
					world.spawn(
						Element({
							parent: screen,
							tree: { className: "Frame", properties: { Size: UDim2.fromOffset(99, 30) } },
						}),
						Properties({ Rotation: 5 }),
						TextBlock({ text: "a" }),
					);
					remove();
				});
				step();
				const frame = screen.FindFirstChild("Frame") as Frame;
				expect(
					`${stage} ${frame.Rotation} ${frame.ZIndex} ${frame.FindFirstChildWhichIsA("TextLabel", true)?.Text}`,
				).to.equal(`${stage} 5 4 a`);
				step();
				expect(screen.GetChildren().size()).to.equal(1);
			}
		});

		it("gives it Matter's hooks, and lists it in the profiler", () => {
			const { ui, frame, step } = setUp();
			const heard: string[] = [];
			function hearEnds() {
				for (const [, , completed] of useEvent(ui.animation, "ended" as never) as never as IterableFunction<
					LuaTuple<[number, number, boolean]>
				>)
					heard.push(`${completed} ${useDeltaTime()}`);
			}
			ui.addSystem("flow", hearEnds);
			ui.profiler.start();
			ui.animation.to(frame(), { Rotation: 1 }, { duration: 0.3 });
			for (const _ of $range(1, 3)) step(0.25);
			expect(heard.join()).to.equal("true 0.25");
			expect(ui.profiler.getReport().systems.hearEnds).to.be.ok();
		});

		it("reports a system that throws once, and goes on with the frame", () => {
			const { ui, frame, run } = setUp();
			const target = frame();
			ui.addSystem("read", () => error("broken"));
			ui.set(target, { Rotation: 5 });
			expect(warningsDuring(() => run(0.1)).size()).to.equal(1);
			expect(target.Rotation).to.equal(5);
			expect(() => ui.addSystem("paint" as never, () => {})).to.throw("one of read, interact");
		});

		it("lists each system, and publishes progress, only while the game's debugger is open", () => {
			const { frame } = setUp();
			const world = new World();
			const loop = new Loop(world);
			const ui = owned(createUi({ world, loop }));
			const connection = loop.begin({ default: game.GetService("RunService").PreRender }).default;
			let runs = 0;
			function countRuns() {
				runs++;
			}
			ui.addSystem("flow", countRuns);
			const { entity } = ui.animation.to(frame(), { Rotation: 1 }, { duration: 9 });
			const internals = loop as unknown as { profiling?: object; _systems: Array<{ system: Callback }> };
			const observe = () => {
				for (const _ of $range(1, 4)) task.wait();
				const names = internals._systems.map(({ system }) => debug.info(system, "n")[0]!);
				let hasProgress = false;
				for (const [each, components] of world)
					for (const [kind] of components)
						hasProgress ||= each === entity && tostring(kind) === "TrackProgress";
				return `${names.includes("countRuns")} ${names.includes("syncInstances")} ${hasProgress}`;
			};
			expect(observe()).to.equal("false false false");
			internals.profiling = {};
			const before = runs;
			expect(observe()).to.equal("true true true");
			internals.profiling = undefined;
			expect(observe()).to.equal("false false false");
			expect(runs - before).to.equal(8);
			connection.Disconnect();
		});
	});
};
