import { LongPressed, SecondaryActivated } from "@rbxts/matter-ui";
import { at, setUpPlayer } from "../../support/controls";
import { headless, make, record } from "../../support/harness";

const { MouseButton2 } = Enum.UserInputType;

function setUpButton(takesLongPress = false) {
	const player = setUpPlayer();
	const button = make("TextButton", player.screen, at(0, 0, 200, 200));
	const handle = player.ui.pointer.add(button, { takesLongPress });
	const [taps, holds, clicks] = [
		record(handle.activated),
		record(handle.longPressed),
		record(handle.secondaryActivated),
	];
	player.step();
	return {
		...player,
		button,
		entity: handle.entity,
		counts: () => `${taps.size()} ${holds.size()} ${clicks.size()}`,
	};
}

export = () => {
	it("publishes a long press once, for one frame, and the release still activates", () => {
		const { ui, step, button, entity, counts } = setUpButton();
		headless().touchStart(button);
		step();
		step(0.49);
		expect(counts()).to.equal("0 0 0");
		step(0.02);
		expect(ui.world.get(entity, LongPressed)!.device).to.equal("touch");
		step(1);
		expect(ui.world.get(entity, LongPressed)).to.equal(undefined);
		headless().touchEnd();
		step();
		expect(counts()).to.equal("1 1 0");
	});

	it("is no tap with takesLongPress, and does not come for a finger that has moved", () => {
		const { run, button, counts } = setUpButton(true);
		headless().touchStart(button);
		run(0.6);
		headless().touchEnd();
		run(0.05);
		expect(counts()).to.equal("0 1 0");
		headless().touchStart(button);
		headless().touchMove(new Vector2(150, 100));
		run(0.6);
		headless().touchEnd();
		run(0.05);
		expect(counts()).to.equal("1 1 0");
	});

	it("hears the right button and the right stick as a secondary click", () => {
		const { ui, step, press, choose, button, entity, counts } = setUpButton();
		headless().click(button, MouseButton2);
		step();
		expect(ui.world.get(entity, SecondaryActivated)!.device).to.equal("mouse");
		headless().mouseDown(MouseButton2);
		headless().moveMouse(new Vector2(500, 500));
		headless().mouseUp(MouseButton2);
		step();
		expect(`${counts()} ${ui.world.get(entity, SecondaryActivated)}`).to.equal("0 0 1 nil");
		choose(button);
		press(Enum.KeyCode.ButtonR3);
		expect(counts()).to.equal("0 0 2");
		button.Interactable = false;
		headless().click(button, MouseButton2);
		step();
		expect(counts()).to.equal("0 0 2");
	});
};
