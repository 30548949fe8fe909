import { Loop, World } from "@rbxts/matter";
import * as MatterUi from "@rbxts/matter-ui";
import { ReplicatedStorage, RunService } from "@rbxts/services";
import { afterSpec, contains, headless, owned, ramp, setUp } from "../support/harness";
import { packageOf, startServer } from "../support/network";
import { refusalOf } from "../support/talks";

type Loose = Record<string, (...args: unknown[]) => unknown>;

const root = ReplicatedStorage.FindFirstChild("MatterUi")!;

/** The classes of the API that are named like a service or a handle, whether or not anything guards them. */
function publicClasses(): Map<string, Loose> {
	const classes = new Map<string, Loose>();
	for (const module of root.FindFirstChild("api")!.GetDescendants()) {
		if (!module.IsA("ModuleScript")) continue;
		for (const [name, value] of pairs((require(module) ?? {}) as Record<string, unknown>)) {
			const isNamedSo = ["Service$", "Handle$", "^Server", "^Ui"].some(
				(form) => name.match(form)[0] !== undefined,
			);
			if (isNamedSo && typeIs(value, "table") && rawget(value, "new") !== undefined)
				classes.set(name, value as Loose);
		}
	}
	return classes;
}

export = () => {
	it("names a dot for a colon, on every method of every service and handle", () => {
		headless();
		const classes = publicClasses();
		expect(classes.size() > 30).to.equal(true);
		for (const [name, members] of classes) {
			for (const [key, method] of pairs(members)) {
				if (!typeIs(method, "function") || ["new", "constructor", "__index", "__newindex"].includes(key))
					continue;
				for (const call of [() => method(), () => method({ content: "Hi" }), () => method("text", 1)]) {
					const [, problem] = pcall(call);
					if (!contains(tostring(problem), `:${key}(...)`)) error(`${name}.${key} said: ${problem}`);
				}
			}
		}
	});

	it("says how to call it, also for an inherited method, and changes nothing", () => {
		const { ui, frame } = setUp();
		expect(refusalOf(() => (ui.notifications as unknown as Loose).show({ content: "Hi" }))).to.equal(
			"[matter-ui] notifications.show was called with a dot; call it with a colon, as in notifications:show(...).",
		);
		const hitter = ui.collision.addHitter(frame());
		expect(() => (hitter as unknown as Loose).destroy()).to.throw("hitter:destroy(...)");
		const font = MatterUi.parseBitmapFont({
			Image: 1,
			Size: 32,
			Characters: { A: [20, 24, Vector2.zero, 1, 6, 22] },
		});
		expect(() => (font as unknown as Loose).has("A")).to.throw("font:has(...)");
		expect(`${ui.notifications.list().size()} ${ui.collision.getHitters().size()}`).to.equal("0 1");
	});

	it("names a dot for a colon on an event, also the server's", () => {
		const server = packageOf(startServer()).createUiServer({ broadcasts: false });
		afterSpec(() => server.destroy());
		for (const event of [setUp().ui.popups.closed, server.notifications.actionChosen]) {
			for (const key of ["Connect", "Once", "Wait"])
				expect(() => (event as unknown as Loose)[key](print)).to.throw(`event:${key}(...)`);
		}
	});

	it("lets a game's own table inherit from a handle", () => {
		const { ui, screen } = setUp();
		const slider = ui.sliders.create({ parent: screen, max: 10, value: 4 });
		const wrapper = setmetatable({}, { __index: slider } as never) as typeof slider;
		expect(wrapper.getValue()).to.equal(4);
	});

	it("warns of an assignment, and names the method that was meant", () => {
		const { ui, screen, frame, step } = setUp();
		const slider = ui.sliders.create({ parent: screen, max: 10, value: 4 });
		const tracks = [1, 2].map(() => ui.animation.play(frame(), ramp("Rotation", 0, 90)));
		const { warnings } = headless().capture(() => {
			(slider as unknown as { value: number }).value = 3;
			for (const track of tracks) (track as unknown as { ownedBy: string }).ownedBy = "shop";
			step();
		});
		expect(warnings.join("\n")).to.equal(
			"[matter-ui] Assigning to slider.value changes nothing; call slider:setValue(...).\n" +
				"[matter-ui] Assigning to track.ownedBy changes nothing; it has no such property, so use its methods.",
		);
		expect(`${slider.getValue()} ${(tracks[1] as unknown as { ownedBy: string }).ownedBy}`).to.equal("4 shop");
	});

	it("names the bad field of a value that may have several forms", () => {
		const { ui, frame } = setUp();
		expect(() => ui.animation.pose(frame(), ramp("Rotation", 0, 90), { frame: -1 })).to.throw("moment.frame is -1");
	});

	it("lists at most 20 dangling targets", () => {
		const nodes: Record<string, MatterUi.DialogueNode> = {};
		const popups: string[] = [];
		for (const index of $range(101, 125)) {
			nodes[`n${index}`] = { lines: ["Hi"], next: `gone${index}` };
			popups.push(`"p${index}": { "onClose": { "popup": "gone${index}" } }`);
		}
		const library = `{ "format": "matter-ui/library", "version": 1, "popups": { ${popups.join()} } }`;
		const refusals = [
			refusalOf(() => MatterUi.defineDialogue({ start: "n101", nodes })),
			refusalOf(() => setUp().ui.library.load(library)),
		];
		for (const refusal of refusals) {
			expect(refusal.gsub("gone%d+", "")[1]).to.equal(20);
			expect(contains(refusal, ", and 5 more.")).to.equal(true);
		}
	});

	it("loads an importer only when it is first used, without yielding", () => {
		const realm = startServer();
		const fresh = packageOf(realm);
		const loaded = () => {
			// roblox-ts notes each module that it has loaded in _G.
			realm.run(`
				local names = ""
				for module in _G do
					if typeof(module) == "Instance" and module:GetFullName():find(".importers.", 1, true) then
						names ..= module.Name
					end
				end
				workspace:SetAttribute("Importers", names)
			`);
			task.wait();
			return realm.game.GetService("Workspace").GetAttribute("Importers");
		};
		expect(loaded()).to.equal("");

		const thread = coroutine.create(() => fresh.clipFromCascade({ Length: 2 }).length);
		expect(coroutine.resume(thread)[1]).to.equal(2);
		expect(loaded()).to.equal("cascade");
	});

	it("warns of a Loop event that never fires, but not of one that does or of a destroyed Ui", () => {
		const warningsFor = (event: string, destroys = false) => {
			const world = new World();
			const loop = new Loop(world);
			const { frame } = loop.begin({ frame: RunService.PreRender });
			const { warnings } = headless().capture(() => {
				const ui = owned(MatterUi.createUi({ world, loop, event }));
				if (destroys) ui.destroy();
				task.wait(3.5);
			});
			frame.Disconnect();
			return warnings;
		};
		expect(warningsFor("frame").size() + warningsFor("fraem", true).size()).to.equal(0);
		expect(contains(warningsFor("fraem").join(), 'has not run its event "fraem"')).to.equal(true);
	});

	it("warns of createUi on a server, unless the game steps it", () => {
		const { createUi } = packageOf(startServer());
		const { warnings } = headless().capture(() => {
			createUi({ manual: true }).destroy();
			createUi().destroy();
		});
		expect(warnings.size()).to.equal(1);
		expect(contains(warnings[0], "createUiServer here")).to.equal(true);
	});

	it("names the bad field inside a written value", () => {
		const { ui, screen, frame } = setUp();
		for (const [className, properties, message] of [
			["Frame", '"AnchorPoint": { "x": "0.5", "y": 0.5 }', 'AnchorPoint.x is "0.5"; expected a finite number'],
			["Frame", '"Size": { "xScale": 1, "yscale": 1 }', "Size.yscale is unknown; the fields of a UDim2 are"],
			["Frame", '"BackgroundColor3": [0, 300, 0]', "BackgroundColor3[1] is 300"],
			["TextLabel", '"FontFace": { "family": "a", "weight": "Fat" }', 'FontFace.weight is "Fat"'],
			["UIGradient", '"Color": ["#fff", { "time": 1, "value": { "r": true } }]', "Color[1].value.r is true"],
			["UIGradient", '"Transparency": [0, { "time": 2, "value": 0 }]', "Transparency[1].time is 2"],
		])
			expect(() =>
				ui.tree.create(`{ "className": "${className}", "properties": { ${properties} } }`, screen),
			).to.throw(message);
		expect(() => ui.animation.to(frame(), { Position: [0, "1", 0, 0] as never })).to.throw('[1] is "1"');
	});
};
