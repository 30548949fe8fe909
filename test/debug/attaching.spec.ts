import { Debugger, Loop, World } from "@rbxts/matter";
import { attachDebugger, createUi } from "@rbxts/matter-ui";
import Plasma from "@rbxts/plasma";
import { Players, ReplicatedStorage, RunService, UserInputService } from "@rbxts/services";
import { clickText, debuggerScreens, expectShown, frames, named, openDebugger, windowOf } from "../support/debugger";
import { afterSpec, contains, headless, make, owned, playerGui } from "../support/harness";

function press(key: Enum.KeyCode = Enum.KeyCode.F4): void {
	headless().pressKey(key);
	frames(3);
}

function showsOurWindows(): boolean {
	return playerGui().FindFirstChild("MatterUiDebugger") !== undefined;
}

function startGame(prepare?: (loop: Loop<[World]>) => void) {
	const world = new World();
	const loop = new Loop(world);
	const ui = owned(createUi({ world, loop }));
	prepare?.(loop);
	const connection = loop.begin({ default: RunService.PreRender }).default;
	afterSpec(() => connection.Disconnect());
	return { ui };
}

/** As a game sets it up, whose server has made the remote. */
function createGamesDebugger(loop: Loop<[World]>): Debugger<[World]> {
	const remote = make("RemoteEvent", ReplicatedStorage, { Name: "MatterDebuggerRemote" });
	const matter = new Debugger<[World]>(Plasma);
	remote.Destroy();
	matter.autoInitialize(loop);
	afterSpec(() => {
		matter.hide();
		for (const screen of debuggerScreens()) screen.Destroy();
	});
	return matter;
}

export = () => {
	it("opens and closes by F4, with no debugger on the server", () => {
		headless().setStudio(true);
		const inspector = attachDebugger(owned(createUi()));
		press();
		expect(inspector.isOpen()).to.equal(true);
		expectShown(named("MatterDebugger"), "SYSTEMS");
		expectShown(windowOf("why"), "Select an element.");
		expect(ReplicatedStorage.FindFirstChild("MatterDebuggerRemote")).to.equal(undefined);

		const { warnings } = headless().capture(() => clickText(named("MatterDebugger"), "server"));
		expect(contains(warnings[0], "The server has no Matter debugger")).to.equal(true);
		press();
		expect(debuggerScreens().size()).to.equal(0);
	});

	it("opens again by F4, however it was closed", () => {
		const { inspector } = openDebugger([]);
		for (const close of [press, () => inspector.hide(), () => clickText(named("Launcher"), "Close")]) {
			close();
			frames();
			expect(showsOurWindows()).to.equal(false);
			press();
			expect(showsOurWindows()).to.equal(true);
		}
	});

	it("takes another key, or none", () => {
		headless().setStudio(true);
		const byF8 = attachDebugger(owned(createUi()), { key: Enum.KeyCode.F8, windows: [] });
		const byNone = attachDebugger(owned(createUi()), { key: false });
		press();
		expect(byF8.isOpen() || byNone.isOpen()).to.equal(false);
		press(Enum.KeyCode.F8);
		expect(byF8.isOpen()).to.equal(true);
	});

	it("opens outside Studio only for a player whom authorize accepts", () => {
		const nobody = attachDebugger(owned(createUi()), { open: true });
		const refused = attachDebugger(owned(createUi()), { authorize: () => false });
		press();
		expect(nobody.isOpen() || refused.isOpen()).to.equal(false);
		expect(debuggerScreens().size()).to.equal(0);

		const { warnings } = headless().capture(() => {
			attachDebugger(owned(createUi()), { authorize: () => error("no such group"), open: true, key: false });
		});
		expect(contains(warnings[0], "no such group")).to.equal(true);

		const authorize = (player: Player) => task.wait(0.1) > 0 && player === Players.LocalPlayer;
		const slow = attachDebugger(owned(createUi()), { authorize, open: true, windows: [] });
		const withdrawn = attachDebugger(owned(createUi()), { authorize, open: true });
		withdrawn.hide();
		expect(slow.isOpen()).to.equal(false);
		task.wait(0.2);
		expect(slow.isOpen()).to.equal(true);
		expect(withdrawn.isOpen()).to.equal(false);
	});

	it("holds nothing and does nothing while it is closed", () => {
		const { ui, inspector } = openDebugger(["elements", "why", "tracks", "overlays", "budget", "time", "editor"]);
		inspector.hide();
		frames();
		const closed = headless().counts();
		inspector.show();
		frames();
		expect(headless().counts().instances > closed.instances).to.equal(true);
		inspector.toggle();
		frames();

		const before = headless().counts();
		frames(10);
		const after = headless().counts();
		expect(debuggerScreens().size()).to.equal(0);
		expect(after.instances).to.equal(closed.instances);
		expect(after.connections).to.equal(closed.connections);
		expect(after.writes).to.equal(before.writes);
		expect(ui.profiler.isRunning()).to.equal(false);
	});

	it("goes with its Ui", () => {
		openDebugger([]).ui.destroy();
		frames();
		const before = headless().counts();
		const { ui, inspector, screen } = openDebugger(["matter", "editor", "budget"]);
		ui.destroy();
		screen.Destroy();
		frames();
		expect(headless().counts().instances).to.equal(before.instances);
		expect(headless().counts().connections).to.equal(before.connections);
		expect(contains(pcall(() => inspector.show())[1] as string, "is destroyed")).to.equal(true);
	});

	it("works on a game's Loop that has begun", () => {
		headless().setStudio(true);
		const { ui } = startGame();
		frames();
		attachDebugger(ui, { open: true, windows: ["matter"] });
		frames();
		expectShown(named("MatterDebugger"), "syncInstances");
	});

	it("adds its windows to the game's debugger, and takes only those away", () => {
		headless().setStudio(true);
		let matter!: Debugger<[World]>;
		const { ui } = startGame((loop) => (matter = createGamesDebugger(loop)));
		const inspector = attachDebugger(ui, { windows: ["time"] });
		matter.show();
		frames();
		expectShown(windowOf("time"), "Pause");
		expect(debuggerScreens().size()).to.equal(3);

		inspector.destroy();
		frames();
		expect(showsOurWindows()).to.equal(false);
		expectShown(named("MatterDebugger"), "SYSTEMS");
	});

	it("does not undo the game's own toggle on the same key", () => {
		headless().setStudio(true);
		let matter!: Debugger<[World]>;
		startGame((loop) => (matter = createGamesDebugger(loop)));
		const connection = UserInputService.InputBegan.Connect(() => matter.toggle());
		afterSpec(() => connection.Disconnect());
		attachDebugger(owned(createUi()), { debugger: matter, windows: [] });

		for (const isOpen of [true, false, true]) {
			press();
			expect(matter.enabled).to.equal(isOpen);
			expect(showsOurWindows()).to.equal(isOpen);
		}
	});

	it("keeps its windows from a player whom the game's debugger does not authorize", () => {
		let matter!: Debugger<[World]>;
		attachDebugger(startGame((loop) => (matter = createGamesDebugger(loop))).ui, { windows: [] });
		for (const accepts of [false, true]) {
			matter.authorize = () => accepts;
			matter.show();
			frames();
			expect(showsOurWindows()).to.equal(accepts);
			matter.hide();
		}
	});

	it("refuses bad options, and a second debugger", () => {
		const ui = owned(createUi());
		const refusal = (options: object) => pcall(() => attachDebugger(ui, options))[1] as string;
		expect(contains(refusal({ windows: ["clock"] }), 'options.windows[0] is "clock"')).to.equal(true);
		expect(contains(refusal({ key: "F4" }), "expected an Enum.KeyCode")).to.equal(true);
		expect(contains(refusal({ debugger: {} }), "expected a Matter Debugger")).to.equal(true);
		attachDebugger(ui).destroy();
		attachDebugger(ui);
		expect(contains(refusal({}), "has a debugger")).to.equal(true);
	});
};
