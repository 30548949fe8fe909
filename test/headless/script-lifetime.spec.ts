import { Players, ReplicatedStorage, StarterGui } from "@rbxts/services";
import { afterSpec, createScreen, headless, make, playerGui } from "../support/harness";
import { startServer } from "../support/network";
import { frames, makeScript } from "./sources";

/** Counts, in attributes of its own, each way in which a script goes on running. */
const BUSY = `
	local RunService = game:GetService("RunService")
	local function counter(name)
		return function()
			script:SetAttribute(name, (script:GetAttribute(name) or 0) + 1)
		end
	end
	counter("starts")()
	RunService.Heartbeat:Connect(counter("connection"))
	RunService:BindToRenderStep("busy", 1, counter("renderStep"))
	RunService.Heartbeat:Once(function()
		RunService.Heartbeat:Connect(counter("handlersConnection"))
	end)
	coroutine.wrap(function()
		while RunService.Heartbeat:Wait() do
			counter("coroutine")()
		end
	end)()
	while task.wait() do
		counter("loop")()
	end`;

function activity(instance: Instance): string {
	const counts: string[] = [];
	for (const [name, count] of instance.GetAttributes()) counts.push(`${name}=${count}`);
	counts.sort();
	return counts.join(" ");
}

function startBusy(): LocalScript {
	const busy = makeScript("LocalScript", createScreen(), BUSY);
	afterSpec(() => game.GetService("RunService").UnbindFromRenderStep("busy"));
	frames(4);
	assert(busy.GetAttributes().size() === 6, `The script did only this: ${activity(busy)}`);
	return busy;
}

function respawn(): void {
	afterSpec(headless().removeCharacter);
	headless().spawnCharacter();
}

export = () => {
	const endings: Record<string, (busy: LocalScript) => void> = {
		destroyed: (busy) => busy.Destroy(),
		disabled: (busy) => (busy.Enabled = false),
		"orphaned with an ancestor": (busy) => (busy.Parent!.Parent = undefined),
		"moved to where it does not run": (busy) => (busy.Parent = ReplicatedStorage),
	};
	for (const [how, stop] of pairs(endings)) {
		it(`stops all that a script does once it is ${how}`, () => {
			const { connections } = headless().counts();
			const busy = startBusy();
			stop(busy);
			const before = activity(busy);
			frames(3);
			expect(activity(busy)).to.equal(before);
			expect(headless().counts().connections).to.equal(connections);
		});
	}

	it("keeps a script running across a move, and starts it afresh when it is enabled again", () => {
		const busy = startBusy();
		busy.Parent = Players.LocalPlayer.WaitForChild("PlayerScripts");
		frames(2);
		expect(busy.GetAttribute("starts")).to.equal(1);
		busy.Disabled = true;
		busy.Disabled = false;
		expect(busy.GetAttribute("starts")).to.equal(1);
		frames(2);
		expect(busy.GetAttribute("starts")).to.equal(2);
	});

	it("drops a stopped script's queued calls, and lets its running code go on to the next yield", () => {
		const screen = createScreen();
		makeScript(
			"LocalScript",
			screen,
			`local screen = script.Parent
			task.defer(screen.SetAttribute, screen, "deferred", true)
			task.delay(0, screen.SetAttribute, screen, "delayed", true)
			script:Destroy()
			screen:SetAttribute("running", true)
			task.wait()
			screen:SetAttribute("resumed", true)`,
		);
		frames(4);
		expect(activity(screen)).to.equal("running=true");
	});

	it("drops the connections that a module's function makes for a script, with that script", () => {
		const screen = createScreen();
		makeScript(
			"ModuleScript",
			screen,
			"return function() return game:GetService('RunService').Heartbeat:Connect(function() end) end",
		);
		const holder = makeScript("ModuleScript", screen, "return {}");
		holder.Name = "Holder";
		const user = makeScript(
			"LocalScript",
			screen,
			"require(script.Parent.Holder).connection = require(script.Parent.ModuleScript)()",
		);
		frames(2);
		const { connection } = require(holder) as { connection: RBXScriptConnection };
		expect(connection.Connected).to.equal(true);
		user.Destroy();
		expect(connection.Connected).to.equal(false);
	});

	it("runs a Script on the server alone, and stops it with the server", () => {
		const screen = createScreen();
		makeScript("Script", screen, "script.Parent:SetAttribute('ran', true)");
		const host = startServer();
		host.run("local space = workspace while task.wait() do space:SetAttribute('time', time()) end");
		const space = host.game.GetService("Workspace");
		frames(2);
		host.stop();
		const stoppedAt = space.GetAttribute("time");
		frames(2);
		expect(stoppedAt).to.be.ok();
		expect(space.GetAttribute("time")).to.equal(stoppedAt);
		expect(screen.GetAttribute("ran")).to.equal(undefined);
	});

	it("replaces, at a respawn, the GUIs that reset, and their scripts", () => {
		respawn();
		const original = make("ScreenGui", StarterGui, { Name: "Hud" });
		afterSpec(() => original.Destroy());
		makeScript("LocalScript", original, "script.Parent:SetAttribute('ran', true)");
		const kept = make("ScreenGui", playerGui(), { ResetOnSpawn: false });
		afterSpec(() => kept.Destroy());

		respawn();
		const first = playerGui().FindFirstChild("Hud")!;
		respawn();
		const second = playerGui().FindFirstChild("Hud")!;
		afterSpec(() => second.Destroy());
		frames(2);
		expect(first.Parent).to.equal(undefined);
		expect(second.GetAttribute("ran")).to.equal(true);
		expect(original.GetAttribute("ran")).to.equal(undefined);
		expect(kept.Parent).to.equal(playerGui());
	});
};
