import { Loop, World } from "@rbxts/matter";
import { AnimTrack, attachDebugger, createUi, Element, Interactive, parseStyleSheet } from "@rbxts/matter-ui";
import { ReplicatedStorage, RunService, Workspace } from "@rbxts/services";
import { clickText, expectShown, frames, named, openDebugger, textOf } from "../support/debugger";
import { afterSpec, contains, headless, make, owned, ramp, setUp } from "../support/harness";
import { startServer } from "../support/network";

export = () => {
	it("lists each system by name, with its time", () => {
		const { ui, box } = openDebugger(["matter"]);
		const easing = (progress: number) => {
			headless().spendTime(0.003);
			return progress;
		};
		ui.animation.to(box, { Rotation: 90 }, { duration: 9, easing });
		frames(3);
		const text = textOf(named("MatterDebugger"));
		expect(text.match("readComponents | %dns")[0]).to.be.ok();
		expect(text.match("blendProperties | %dms")[0]).to.be.ok();
		expect(contains(text, "schedule")).to.equal(false);
	});

	it("shows an entity's components, selects its Element, and cleans up after despawning it", () => {
		const { ui, inspector, screen } = openDebugger(["matter"]);
		const tree = { className: "Frame", name: "Card" } as const;
		const entity = ui.world.spawn(
			Element({ tree, parent: screen }),
			AnimTrack({ clip: ramp("Rotation", 0, 9, 9) }),
		);
		const card = ui.instanceOf(entity)!;
		const panels = named("MatterDebugger");
		for (const text of ["World 1", "AnimTrack"]) {
			clickText(panels, text);
			frames();
		}
		const cells = panels.GetDescendants().filter((each): each is TextButton => each.IsA("TextButton"));
		headless().click(cells.find((cell) => contains(cell.Text, "clip="))!);
		frames(5);

		expectShown(panels, 'className = "Frame"');
		expectShown(panels, "length = 9");
		expect(contains(textOf(panels), "channels")).to.equal(false);
		expect(inspector.getSelected()).to.equal(card);

		clickText(panels, "despawn");
		frames();
		expect(card.Parent).to.equal(undefined);
		expect(ui.world.size()).to.equal(0);
		expect(inspector.getSelected()).to.equal(undefined);
	});

	it("prints every feature's components as short, plain data", () => {
		const { ui, screen, frame, run } = setUp();
		const clip = ramp("Rotation", 0, 9, 9);
		ui.animation.play(frame(), clip);
		ui.animation.to(frame(), { Rotation: 9 }, { duration: 9 });
		ui.animation.spring(frame(), { Rotation: 9 }, { frequency: 0.1 });
		ui.animation.sequence([{ clip }], { target: frame() });
		ui.world.spawn(Element({ instance: frame() }), Interactive({ hoverClip: clip }));
		ui.collision.addCollider(frame());
		ui.collision.addHitter(frame());
		ui.sliders.create({ parent: screen });
		ui.text.render(frame(), "Hi");
		ui.typewriter.write(make("TextLabel", screen), "Hello", { interval: 9 });
		ui.styles.apply(screen, parseStyleSheet("@Box { Rotation: 1 }"));
		ui.notifications.show({ content: "Saved" });
		ui.subtitles.defineProfile("Guard", {});
		ui.subtitles.show("Guard", "Halt!");
		ui.dialogues.start({ start: "greet", nodes: { greet: { lines: ["Hi"] } } });
		ui.popups.show({ title: "Shop", content: "Buy it?" });
		run(0.1);

		const module = ReplicatedStorage.FindFirstChild("formatTable", true) as ModuleScript;
		const { formatTable } = require(module) as { formatTable: (data: object, mode: string) => string };
		const names = new Set<string>();
		for (const [, components] of ui.world) {
			for (const [component, data] of components) {
				const [name, text] = [tostring(component), formatTable(data, "Long")];
				names.add(name);
				expect(name.match("^%u%a+$")[0]).to.be.ok();
				// A tree is as long as it was written.
				const isPlain = name === "Element" || (text.split("\n").size() < 50 && !contains(text, "function"));
				expect(isPlain || `${name}: ${text}`).to.equal(true);
			}
		}
		expect(names.size() >= 18).to.equal(true);
	});

	it("lists a system's errors, and inspects a part under the mouse while Alt is held", () => {
		headless().setStudio(true);
		const world = new World();
		const loop = new Loop(world);
		attachDebugger(owned(createUi({ world, loop })), { open: true, windows: ["matter"] });
		let hasFailed = false;
		function openChests() {
			if (hasFailed) return;
			hasFailed = true;
			error("the key is missing");
		}
		loop.scheduleSystem(openChests);
		const connection = loop.begin({ default: RunService.PreRender }).default;
		afterSpec(() => connection.Disconnect());
		headless().capture(() => frames());
		clickText(named("MatterDebugger"), "openChests");
		frames();
		expect(textOf(named("MatterDebugger")).match("ERRORS.*%d+%-%d%d%-%d%dT[%d:]+Z.*Clear")[0]).to.be.ok();

		const part = make("Part", Workspace, { CFrame: Workspace.CurrentCamera!.CFrame.mul(new CFrame(0, 0, -10)) });
		afterSpec(() => part.Destroy());
		part.SetAttribute("clientEntityId", world.spawn());
		headless().moveMouse(new Vector2(640, 302));
		headless().keyDown(Enum.KeyCode.LeftAlt);
		frames(3);
		expectShown(named("MatterDebugger"), "Entity 1");
	});

	it("switches to the server's debugger when there is one", () => {
		headless().setStudio(true);
		const host = startServer();
		host.run(`
			local modules = game:GetService("ReplicatedStorage").rbxts_include.node_modules["@rbxts"]
			local Matter = require(modules.matter.lib)
			local loop = Matter.Loop.new(Matter.World.new())
			Matter.Debugger.new(require(modules.plasma.src)):autoInitialize(loop)
			loop:scheduleSystem(function() end)
			loop:begin({ default = game:GetService("RunService").Heartbeat })`);
		const client = host.addClient("Admin");
		frames();
		client.run(`
			local MatterUi = require(game:GetService("ReplicatedStorage").MatterUi)
			MatterUi.attachDebugger(MatterUi.createUi(), { open = true, windows = { "matter" } })`);
		frames(3);
		const gui = client.game.GetService("Players").LocalPlayer.FindFirstChildOfClass("PlayerGui")!;
		const screens = () => gui.GetChildren().filter((child) => child.Name === "MatterDebugger");
		client.headless.click(named("right", screens()[0]));
		frames(6);
		expect(textOf(screens()[0])).to.equal("");
		expectShown(screens()[1], "SYSTEMS");
	});
};
