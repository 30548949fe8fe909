import { Draggable, Element, FocusScope, Follow, Tooltip } from "@rbxts/matter-ui";
import { clickText, expectShown, frames, named, openDebugger, refresh } from "../support/debugger";
import { headless, make } from "../support/harness";

export = () => {
	it("shows a typewriter's progress, a slider's value and a spring", () => {
		const { ui, inspector, screen, box } = openDebugger(["tracks"]);
		const label = make("TextLabel", screen, { Name: "Line" });
		ui.typewriter.write(label, "Hi<wait=9> there", { interval: 0.01 });
		const slider = ui.sliders.create({ parent: screen, max: 100, value: 70 });
		ui.animation.spring(box, { Rotation: 90 }, { frequency: 0.1 });
		frames(3);
		slider.setValue(42.5);
		refresh();

		expectShown(named("States"), "Typewriter | Line: 2 of 8");
		expectShown(named("States"), `Slider | #${slider.entity} Slider: 42.5`);
		clickText(named("States"), "Box: Rotation");
		expect(inspector.getSelected()).to.equal(box);
	});

	it("shows controls, a tooltip, a drag, a focus scope and a follower", () => {
		const { ui, screen } = openDebugger(["tracks"]);
		const dropdown = ui.controls.dropdown({ parent: screen, options: ["Low", "High"] });
		const toggle = ui.controls.toggle({ parent: screen, disabled: true });
		const item = make("TextButton", screen, { Name: "Sword", Size: UDim2.fromOffset(50, 50) });
		const entity = ui.world.spawn(
			Element({ instance: item }),
			Draggable({}),
			FocusScope({}),
			Tooltip({ text: "Sharp", delay: 0 }),
		);
		ui.world.spawn(
			Element({ tree: { className: "BillboardGui", name: "Health" } }),
			Follow({ target: new Vector3(1, 2, 3) }),
		);
		frames(2);
		headless().pressKey(Enum.KeyCode.ButtonY);
		frames(3);
		refresh();
		expectShown(named("States"), `Tooltip | #${entity} Sharp`);
		headless().pressKey(Enum.KeyCode.ButtonA);
		frames(3);
		refresh();
		for (const line of [
			`Dropdown | #${dropdown.entity} Dropdown: "Low"`,
			`Toggle | #${toggle.entity} Toggle: false, disabled`,
			`Dragging | #${entity} Sword, over nothing`,
			"FocusScope | Sword, in charge",
			"Follow | Health: a point at 1, 2, 3",
		])
			expectShown(named("States"), line);
	});

	it("shows the notification queue", () => {
		const { ui } = openDebugger(["tracks"]);
		ui.notifications.configure({ maxVisible: 1 });
		ui.notifications.show({ content: "Saving", duration: math.huge, priority: 5 });
		ui.notifications.show({ content: "Level <b>up</b>", duration: 4 });
		frames(4);
		refresh();
		expectShown(named("States"), "shown, endless: Saving | Notification | queued, 4.0 s: Level up");
	});

	it("shows popups and subtitles, and selects a popup's panel", () => {
		const { ui, inspector } = openDebugger(["tracks"]);
		const subtitle = ui.subtitles.show("default", ["Halt!"], { extraWaitTime: 60 });
		const popup = ui.popups.show({ title: "Leave?" });
		frames(3);
		refresh();
		expectShown(named("States"), `Subtitle | #${subtitle.entity} line 1 of 1`);
		expectShown(named("States"), `Popup | #${popup.entity} alert, 1 button(s): Leave?`);

		clickText(named("States"), `#${popup.entity} alert, 1 button(s): Leave?`);
		expect(inspector.getSelected()!.IsDescendantOf(popup.getGui())).to.equal(true);
	});

	it("follows a dialogue from node to node", () => {
		const { ui } = openDebugger(["tracks"]);
		const talk = ui.dialogues.start({
			start: "greet",
			nodes: { greet: { lines: ["Hi"], replies: [{ text: "Buy", next: "shop" }] }, shop: { lines: ["A", "B"] } },
		});
		const waitFor = (text: string) => {
			for (const _ of $range(1, 2)) refresh();
			expectShown(named("States"), `Dialogue | #${talk.entity} ${text}`);
		};
		waitFor("greet, line 1");
		talk.advance();
		waitFor("greet, line 1, choosing");
		talk.reply(1);
		waitFor("shop, line 1");
	});
};
