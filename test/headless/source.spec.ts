import { ReplicatedStorage } from "@rbxts/services";
import { evaluate, makeScript } from "./sources";

const ReflectionService = game.GetService("ReflectionService");

export = () => {
	it("leaves a script all of its 200 locals", () => {
		let source = "";
		for (const index of $range(1, 200)) source += `local v${index} = UDim2.fromOffset(${index}, 0)\n`;
		expect(evaluate(`${source}return v200.X.Offset + #typeof(game)`)).to.equal(208);
	});

	it("keeps one script's globals from another", () => {
		expect(evaluate("score = 5\nreturn score")).to.equal(5);
		expect(evaluate("function grow() return 1 end\nreturn grow()")).to.equal(1);
		expect(evaluate("return score == nil and grow == nil")).to.equal(true);
	});

	it("shows the engine's globals to getfenv", () => {
		expect(evaluate("return getfenv().game == game and getfenv().script == script")).to.equal(true);
	});

	it("names the module, the line and the mistake of a syntax error", () => {
		expect(() => evaluate("local a = 1\nlocal = 2\nreturn a")).to.throw("ModuleScript:2: Expected identifier");
	});

	it("passes on a module's error that is not a string", () => {
		const source = 'error(setmetatable({}, { __tostring = function() return "out of stock" end }))';
		expect(() => evaluate(source)).to.throw("out of stock");
	});

	it("runs a clone's own copy of the source, and keeps what was required before an edit", () => {
		const module = makeScript("ModuleScript", ReplicatedStorage, "return { 1 }");
		const first = require(module);
		expect(require(module.Clone())).never.to.equal(first);
		_G.headless!.setSource(module, "return { 2 }");
		expect(require(module)).to.equal(first);
		expect((require(module.Clone()) as number[])[0]).to.equal(2);
	});

	it("never reads the same os.clock twice", () => {
		const first = os.clock();
		expect(os.clock() > first).to.equal(true);
	});

	it("has wait, delay and spawn, which take two frames at least", () => {
		const heard = evaluate(`
			local heard = {}
			spawn(function(elapsed) heard.spawn = elapsed end)
			delay(0.1, function(elapsed) heard.delay = elapsed end)
			heard.wait = wait()
			wait(0.2)
			return heard`) as Record<"spawn" | "delay" | "wait", number>;
		expect(heard.spawn).to.be.near(2 / 60);
		expect(heard.wait).to.be.near(2 / 60);
		expect(heard.delay).to.be.near(0.1);
	});

	it("waits a single frame for a duration that is no float32", () => {
		expect(task.wait(math.huge) < 1).to.equal(true);
	});

	it("lists the engine's classes", () => {
		const buttons = ReflectionService.GetClasses({ IsA: "GuiButton" }) as Array<{ Name: string }>;
		const names = buttons.map(({ Name }) => Name);
		expect(names.includes("TextButton")).to.equal(true);
		expect(names.includes("Frame")).to.equal(false);
		expect((ReflectionService.GetClass("Frame") as { Superclass: string }).Superclass).to.equal("GuiObject");
		expect(ReflectionService.GetClass("Fram")).to.equal(undefined);
	});
};
