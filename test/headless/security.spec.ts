import { Workspace } from "@rbxts/services";
import { afterSpec, headless, make } from "../support/harness";
import { frames, makeScript } from "./sources";

const setDestroyHeight = (height: number) => {
	(Workspace as { FallenPartsDestroyHeight: number }).FallenPartsDestroyHeight = height;
};

export = () => {
	it("refuses a game's script what only a plugin may read or write", () => {
		expect(Workspace.FallenPartsDestroyHeight).to.be.a("number");
		expect(() => setDestroyHeight(-100)).to.throw("lacking capability Plugin");
		expect(() => (script as ModuleScript).Source).to.throw("lacking capability Plugin");
	});

	it("lets only a plugin put anything in CoreGui", () => {
		const screen = make("ScreenGui", undefined);
		afterSpec(() => screen.Destroy());
		const show = () => {
			screen.Parent = game.GetService("CoreGui" as keyof Services);
		};
		expect(show).to.throw("lacking capability Plugin");
		headless().asPlugin(show);
		expect(screen.IsDescendantOf(game)).to.equal(true);
	});

	it("lends a plugin's security to a function, and takes it back", () => {
		const { asPlugin } = headless();
		const height = Workspace.FallenPartsDestroyHeight;
		afterSpec(() => asPlugin(() => setDestroyHeight(height)));
		asPlugin(() => setDestroyHeight(-100));
		expect(Workspace.FallenPartsDestroyHeight).to.equal(-100);
		expect(() => asPlugin(() => error("no luck"))).to.throw("no luck");
		expect(() => setDestroyHeight(0)).to.throw("lacking capability Plugin");
	});

	it("runs a plugin's handlers and modules with its security, whoever fires them, until it unloads", () => {
		const root = make("Folder", undefined);
		makeScript("ModuleScript", root, "return function() return #script.Source > 0 end");
		const request = make("BindableEvent", root);
		makeScript(
			"Script",
			root,
			`local root = script.Parent
			root.BindableEvent.Event:Connect(function()
				task.wait()
				root:SetAttribute("read", require(root.ModuleScript)())
			end)
			plugin.Unloading:Connect(function()
				root:SetAttribute("unloaded", true)
			end)`,
		);
		const { plugin, unload } = headless().startPlugin(root);
		expect(root.Parent).to.equal(plugin);
		request.Fire();
		frames(3);
		expect(root.GetAttribute("read")).to.equal(true);
		unload();
		expect(root.GetAttribute("unloaded")).to.equal(true);
	});
};
