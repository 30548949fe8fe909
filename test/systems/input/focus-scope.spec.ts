import { Element, FocusScope } from "@rbxts/matter-ui";
import { GuiService } from "@rbxts/services";
import { at, selectedName, setUpPlayer } from "../../support/controls";
import { headless, make } from "../../support/harness";

const { DPadDown, DPadLeft, Down } = Enum.KeyCode;

function setUpMenu() {
	const player = setUpPlayer();
	const { ui, screen } = player;
	const outside = make("TextButton", screen, { Name: "Outside", ...at(0, 0) });
	const open = (prefix = "") => {
		const children = [1, 0].map((row) => ({
			className: "TextButton" as const,
			name: `${prefix}${row === 0 ? "Top" : "Bottom"}`,
			properties: at(0, row * 60),
		}));
		return ui.world.spawn(
			Element({ parent: screen, tree: { className: "Frame", properties: at(200, 0, 50, 110), children } }),
			FocusScope({}),
		);
	};
	return { ...player, outside, open };
}

export = () => {
	it("takes the selection in its first frame, keeps it inside, and gives it back", () => {
		const { ui, step, press, choose, outside, open } = setUpMenu();
		choose(outside);
		const menu = open();
		step();
		expect(selectedName()).to.equal("Top");
		press(DPadDown, DPadLeft);
		expect(selectedName()).to.equal("Bottom");
		choose(outside);
		expect(selectedName()).to.equal("Bottom");
		ui.world.despawn(menu);
		step();
		expect(selectedName()).to.equal("Outside");
	});

	it("selects nothing for the mouse, until an arrow key or the gamepad is used", () => {
		const { step, press, open } = setUpMenu();
		headless().moveMouse(new Vector2(5, 5));
		open();
		step();
		expect(selectedName()).to.equal(undefined);
		press(Down);
		expect(selectedName()).to.equal("Top");
		GuiService.SelectedObject = undefined;
		press(Enum.KeyCode.ButtonY);
		expect(selectedName()).to.equal("Top");
	});

	it("follows its Element's visibility, and moves on from an object that is hidden", () => {
		const { ui, step, choose, outside, open } = setUpMenu();
		choose(outside);
		const menu = ui.instanceOf(open()) as Frame;
		for (const [Visible, name] of [
			[false, "Outside"],
			[true, "Top"],
			[false, "Outside"],
			[true, "Top"],
		] as const) {
			ui.set(menu, { Visible });
			step();
			expect(selectedName()).to.equal(name);
		}
		GuiService.SelectedObject!.Visible = false;
		step();
		expect(selectedName()).to.equal("Bottom");
	});

	it("stacks with other scopes and with popups, which may close in any order", () => {
		const { ui, step, run, press, choose, outside, open } = setUpMenu();
		choose(outside);
		const first = open();
		step();
		press(DPadDown);
		const popup = ui.popups.show({ title: "Sure?" });
		run(0.5);
		const inPopup = GuiService.SelectedObject!;
		expect(inPopup.Name).never.to.equal("Bottom");
		const second = open("Second ");
		step();
		expect(GuiService.SelectedObject).to.equal(inPopup);
		popup.close();
		run(0.5);
		expect(selectedName()).to.equal("Second Top");
		ui.world.despawn(first);
		step();
		ui.world.despawn(second);
		step();
		expect(selectedName()).to.equal("Outside");
	});
};
