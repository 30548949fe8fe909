import { Loop, System, World } from "@rbxts/matter";
import { createUi } from "@rbxts/matter-ui";
import { HotReloader } from "@rbxts/rewire";
import { ReplicatedStorage, RunService } from "@rbxts/services";
import { frames, makeScript } from "../../headless/sources";
import { afterSpec, createScreen, headless, make, owned } from "../../support/harness";

const systemSource = (title: string) => `
	local Element = require(game:GetService("ReplicatedStorage").MatterUi).Element
	return function(world, panel, parent)
		world:insert(panel, Element({ parent = parent, tree = {
			key = "panel", className = "Frame",
			children = {
				{ className = "TextLabel", properties = { Text = "${title}" } },
				{ className = "TextBox" },
			},
		} }))
	end`;

export = () => {
	it("shows a system that Rewire has reloaded, and keeps what the player typed", () => {
		const { capture, setSource, setStudio } = headless();
		setStudio(true);
		const [screen, folder, world] = [createScreen(), make("Folder", ReplicatedStorage), new World()];
		afterSpec(() => folder.Destroy());
		const module = makeScript("ModuleScript", folder, systemSource("Shop"));
		const loop = new Loop(world, world.spawn(), screen);
		owned(createUi({ world, loop }));

		const systems = new Map<ModuleScript, System<unknown[]>>();
		const reloader = new HotReloader();
		afterSpec(() => reloader.destroy());
		reloader.scan(
			folder,
			(loaded, { originalModule }) => {
				const [system, previous] = [require(loaded) as System<unknown[]>, systems.get(originalModule)];
				if (previous) loop.replaceSystem(previous, system);
				else loop.scheduleSystem(system);
				systems.set(originalModule, system);
			},
			() => {},
		);
		const connections = loop.begin({ default: RunService.PreRender });
		afterSpec(() => connections.default.Disconnect());
		frames(2);

		const field = screen.FindFirstChildWhichIsA("TextBox", true)!;
		field.Text = "half typed";
		const { errors } = capture(() => {
			setSource(module, systemSource("Market"));
			frames(3);
		});
		expect(errors.size()).to.equal(0);
		expect(screen.FindFirstChildWhichIsA("TextLabel", true)!.Text).to.equal("Market");
		expect(`${field.Text} ${field.IsDescendantOf(screen)}`).to.equal("half typed true");
	});
};
