import { GuiService, UserInputService } from "@rbxts/services";
import { SyncQueue } from "../../../src/systems/runtime/sync-queue";
import { Keys } from "../../../src/systems/input/keys";
import { ModalScopes } from "../../../src/systems/input/modals";
import { Pointers } from "../../../src/systems/input/pointers";
import { Selection } from "../../../src/systems/input/selection";
import { headless, make, record, setUp } from "../../support/harness";

// What widgets build on, which a game does not see.
export = () => {
	it("lets onlookers hear a press without taking it from the game's component", () => {
		const { ui, step, frame } = setUp();
		const [button, log] = [frame(), new Array<string>()];
		const activations = record(ui.pointer.add(button).activated);
		for (const instance of [button, frame({ Name: "Icon" }, button)]) {
			ui.runtime.use(Pointers).watch(instance, { onPress: (isOn) => log.push(`${instance.Name} ${isOn}`) });
		}
		headless().click(button);
		step();
		expect(log.join(", ")).to.equal("Icon true, Frame true, Icon false, Frame false");
		expect(activations.size()).to.equal(1);
	});

	it("shuts out all but the latest modal scope, and scopes close in any order", () => {
		const { ui, step, frame } = setUp();
		const log = new Array<string>();
		const panels = ["page", "first", "second"].map((name, index) => {
			const panel = frame({ Position: UDim2.fromOffset(index * 100, 0) });
			ui.pointer.add(panel).activated.Connect(() => log.push(name));
			ui.runtime.use(Keys).listen(panel, [Enum.KeyCode.E], () => log.push(`${name} key`));
			return panel;
		});
		const tryAll = () => {
			log.clear();
			for (const panel of panels) headless().click(panel);
			headless().pressKey(Enum.KeyCode.E);
			step();
			return log.sort().join(", ");
		};
		const closeSecond = ui.runtime.use(ModalScopes).open(panels[2]);
		ui.runtime.use(ModalScopes).open(panels[1]);
		expect(tryAll()).to.equal("first, first key");
		closeSecond();
		expect(tryAll()).to.equal("first, first key");
		panels[1].Destroy();
		expect(tryAll()).to.equal("page, second, second key");
	});

	it("gives a press of A to the selection or to a key listener, never to both", () => {
		const { ui, screen, step } = setUp();
		const [button, log] = [make("TextButton", screen), new Array<string>()];
		ui.pointer.add(button).activated.Connect(() => log.push("button"));
		const stop = ui.runtime.use(Keys).listen(screen, [Enum.KeyCode.ButtonA], () => log.push("key"));
		const pressA = () => {
			headless().pressKey(Enum.KeyCode.ButtonA);
			step();
		};
		UserInputService.InputBegan.Once((_, isProcessed) => log.push(`sunk ${isProcessed}`));
		pressA();
		GuiService.SelectedObject = button;
		pressA();
		GuiService.SelectedObject = undefined;
		stop();
		pressA();
		expect(log.join(", ")).to.equal("sunk true, key, button");
	});

	it("selects a new widget once it is on screen", () => {
		const { ui, run } = setUp();
		const button = make("TextButton", undefined);
		ui.runtime.use(Selection).set(button);
		ui.runtime.use(SyncQueue).setParent(button, ui.screen());
		expect(GuiService.SelectedObject).to.equal(undefined);
		run(2 / 60);
		expect(GuiService.SelectedObject).to.equal(button);
	});
};
