import { DialogueDefinition } from "@rbxts/matter-ui";
import { ramp, record, setUp } from "../../../support/harness";
import { packageOf, setUpNetwork } from "../../../support/network";
import { guisNamed, part, shownText, typeOut } from "../../../support/talks";

const HELLO: DialogueDefinition = { start: "a", nodes: { a: { lines: ["Hello"] } } };

export = () => {
	it("puts the panel at a UDim2, and plays the game's entrance in place of the rise", () => {
		const { ui, run } = setUp();
		const position = new UDim2(0.5, 30, 0.6, 0);
		const talk = ui.dialogues.start(HELLO, { position, enter: ramp("Rotation", 20, 0) });
		const panel = part(talk.getGui(), "Panel");
		run(0.1);
		expect(panel.Position).to.equal(position);
		expect(panel.Rotation).to.be.near(18, 0.5);
	});

	it("closes at once, and keeps the panel and its text until the exit ends", () => {
		const harness = setUp();
		const { ui, run } = harness;
		const talk = ui.dialogues.start(HELLO, { enter: false, exit: ramp("Rotation", 0, 20) });
		const [gui, closings] = [talk.getGui(), record(talk.closed)];
		typeOut(harness);
		talk.advance();
		run(0.5);
		expect(`${closings[0][0]} ${ui.dialogues.getCurrent()} ${shownText(talk)}`).to.equal("finished nil Hello");
		expect(part(gui, "Panel").Rotation).to.be.near(10, 1);
		run(0.6);
		expect(gui.Parent).to.equal(undefined);
		expect(ui.world.size()).to.equal(0);
	});

	it("leaves nothing behind if the world is cleared or the Ui destroyed during an exit", () => {
		for (const destroys of [false, true]) {
			const { ui, run } = setUp();
			const talk = ui.dialogues.start(HELLO, { exit: ramp("Rotation", 0, 20) });
			const gui = talk.getGui();
			run(0.1);
			talk.close();
			run(0.1);
			expect(gui.Parent).to.be.ok();
			if (destroys) ui.destroy();
			else ui.world.clear();
			if (!destroys) run(0.05);
			expect(gui.Parent).to.equal(undefined);
		}
	});

	it("refuses a clip that does not fit the panel before anything shows", () => {
		const { ui, run } = setUp();
		expect(() => ui.dialogues.start(HELLO, { exit: ramp("Rotashun", 0, 1) })).to.throw("exit");
		run(0.1);
		expect(`${guisNamed("Dialogue").size()} ${ui.world.size()}`).to.equal("0 0");
	});

	it("takes a compiled clip from the server", () => {
		const { host, server, first } = setUpNetwork();
		server.dialogues.define("hello", HELLO);
		first.ui.dialogues.define("hello", HELLO);
		const enter = packageOf(host).defineClip({ tracks: { Rotation: { keys: [{ time: 0, value: 5 }] } } });
		server.dialogues.start(first.player, "hello", { enter });
		task.wait(0.3);
		expect(part(first.ui.dialogues.getCurrent()!.getGui(), "Panel").Rotation).to.equal(5);
	});
};
