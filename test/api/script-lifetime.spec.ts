import { World } from "@rbxts/matter";
import { createUi, Ui } from "@rbxts/matter-ui";
import { ContextActionService, Players } from "@rbxts/services";
import { frames, makeScript } from "../headless/sources";
import { afterSpec, contains, createScreen, headless, owned, playerGui, record, setUp } from "../support/harness";
import { packageOf, settle, startServer } from "../support/network";

/** Calls `body` from a script in a ScreenGui, and returns that script. */
function fromScript(body: () => void): LocalScript {
	const screen = createScreen();
	(require(makeScript("ModuleScript", screen, "return {}")) as { body: () => void }).body = body;
	const caller = makeScript("LocalScript", screen, "require(script.Parent.ModuleScript).body()");
	frames(2);
	return caller;
}

/** Ends a Ui's creator, and returns the warnings until the Ui has noticed. */
function endCreator(creator: LocalScript): ReadonlyArray<string> {
	return headless().capture(() => {
		creator.Destroy();
		frames(2);
	}).warnings;
}

export = () => {
	describe("when a script that used the Ui ends", () => {
		it("still hears the pointer, and sees Instances go", () => {
			const { ui, frame, run } = setUp();
			const [button, doomed] = [frame(), frame({ Position: UDim2.fromOffset(200, 0) })];
			fromScript(() => ui.pointer.add(doomed)).Destroy();
			const activations = record(ui.pointer.add(button).activated);
			doomed.Destroy();
			run(0.05);
			headless().click(button);
			run(0.05);
			expect(activations.size()).to.equal(1);
			expect(ui.entityOf(doomed)).to.equal(undefined);
		});

		it("keeps the keys of a talk that the script started", () => {
			const { ui, run } = setUp();
			let talk!: ReturnType<Ui["dialogues"]["start"]>;
			fromScript(
				() => (talk = ui.dialogues.start({ start: "hello", nodes: { hello: { lines: ["Hi"] } } })),
			).Destroy();
			const closings = record(talk.closed);
			run(1);
			headless().pressKey(Enum.KeyCode.Return);
			run(1);
			expect(closings.size()).to.equal(1);
		});

		it("is not harmed by the end of another Ui's creator", () => {
			const { ui, frame, run } = setUp();
			const button = frame();
			let activations: unknown[] = [];
			endCreator(
				fromScript(() => {
					owned(createUi());
					activations = record(ui.pointer.add(button).activated);
				}),
			);
			run(0.05);
			headless().click(button);
			run(0.05);
			expect(activations.size()).to.equal(1);
		});
	});

	describe("when the script that called createUi ends", () => {
		it("leaves no scrim and no bound key, and says why", () => {
			const before = playerGui().GetDescendants().size();
			const creator = fromScript(() => {
				owned(createUi()).popups.show({ title: "Sell the sword?" });
			});
			frames(5);
			expect(playerGui().GetDescendants().size() > before + 3).to.equal(true);
			const warnings = endCreator(creator);
			expect(warnings.size()).to.equal(1);
			expect(contains(warnings[0], "StarterPlayerScripts")).to.equal(true);
			// The creator's ScreenGui and its module are left.
			expect(playerGui().GetDescendants().size()).to.equal(before + 2);
			expect(next(ContextActionService.GetAllBoundActionInfo())[0]).to.equal(undefined);
		});

		it("hands the World and the server's link to the script's next run", () => {
			const host = startServer();
			const server = packageOf(host).createUiServer();
			afterSpec(() => server.destroy());
			const { player } = host.join();
			const [world, uis] = [new World(), new Array<Ui>()];
			const creator = fromScript(() => uis.push(owned(createUi({ world }))));
			settle();

			headless().capture(() => {
				creator.Enabled = false;
				creator.Enabled = true;
				settle();
			});
			server.notifications.show(player, { content: "Welcome back" });
			task.wait(0.5);
			const labels = uis[1].screen().GetDescendants();
			expect(labels.some((each) => each.IsA("TextLabel") && each.ContentText === "Welcome back")).to.equal(true);
		});

		it("runs its own script only while there is a Ui", () => {
			const home = Players.LocalPlayer.WaitForChild("PlayerScripts");
			const ui = owned(createUi());
			expect(home.FindFirstChild("MatterUiWatchdog")).to.be.ok();
			ui.destroy();
			expect(home.FindFirstChild("MatterUiWatchdog")).to.equal(undefined);
		});
	});
};
