import { DialogueDefinition, Popup, PopupOptions, TalkOptions } from "@rbxts/matter-ui";
import { GuiService, StarterGui, UserInputService } from "@rbxts/services";
import { cardsOf, wordsOf } from "../../support/cards";
import { afterSpec, Harness, headless, record, setUp } from "../../support/harness";
import { part, see, shownText } from "../../support/talks";

const { KeyCode } = Enum;
const LINES: DialogueDefinition = { start: "a", interval: 0, nodes: { a: { lines: ["One", "Two"] } } };

function press(harness: Harness, ...keys: Enum.KeyCode[]): void {
	for (const key of keys) {
		see(harness);
		headless().pressKey(key);
	}
	see(harness);
}

export = () => {
	describe("a popup whose buttons all keep it open", () => {
		const KEEPERS: Record<string, PopupOptions["buttons"]> = {
			keepOpen: [{ text: "Again", keepOpen: true }],
			"a loop of actions": [{ text: "Again", onClick: [{ keepOpen: true }, { keepOpen: true, goto: 0 }, {}] }],
		};
		const EXITS: Record<string, (harness: Harness, cross: GuiObject) => void> = {
			mouse: (_, cross) => headless().click(cross),
			touch: (_, cross) => headless().tap(cross),
			Backspace: (harness) => press(harness, KeyCode.Backspace),
			arrows: (harness) => press(harness, KeyCode.Up, KeyCode.Up, KeyCode.Return),
			gamepad: (harness) => press(harness, KeyCode.ButtonB),
		};
		for (const [cause, buttons] of pairs(KEEPERS)) {
			for (const [device, leave] of pairs(EXITS)) {
				it(`by ${cause} is left by ${device}`, () => {
					const harness = setUp();
					const popup = harness.ui.popups.show({ kind: "confirm", buttons, bounce: false });
					const results = record(popup.closed);
					see(harness);
					leave(harness, part(popup.getGui(), "Close"));
					see(harness);
					expect(results[0][0].reason).to.equal("dismissed");
				});
			}
		}

		it("has no way out if the game asks for none, and no cross if a later action closes it", () => {
			const harness = setUp();
			const { popups } = harness.ui;
			const closesLater = popups.show({ buttons: [{ onClick: [{ keepOpen: true }, {}] }] });
			const locked = popups.show({ buttons: KEEPERS.keepOpen, closeButton: false });
			press(harness, KeyCode.Backspace, KeyCode.Return, KeyCode.ButtonB);
			expect(locked.isOpen()).to.equal(true);
			for (const popup of [closesLater, locked])
				expect(popup.getGui().FindFirstChild("Close", true)).to.equal(undefined);
		});
	});

	describe("the keyboard", () => {
		for (const enter of [KeyCode.Return, KeyCode.KeypadEnter]) {
			it(`answers an alert and a confirm, and advances a talk, with ${enter.Name}`, () => {
				const harness = setUp();
				const talk = harness.ui.dialogues.start(LINES);
				const results = (["alert", "confirm"] as const).map((kind) =>
					record(harness.ui.popups.show({ kind }).closed),
				);
				press(harness, enter, enter, enter);
				expect(`${results.map(([[{ button }]]) => button!).join()}; ${shownText(talk)}`).to.equal(
					"ok, ok; Two",
				);
			});
		}

		it("buys only once Buy has been selected, and can fill in a rating and a prompt", () => {
			const harness = setUp();
			const { popups } = harness.ui;
			const shop = record(popups.show({ price: 5 }).closed);
			press(harness, KeyCode.Return);
			expect(shop.size()).to.equal(0);
			press(harness, KeyCode.Right, KeyCode.Return);

			const rating = record(popups.show({ kind: "rating", buttons: ["Send"] }).closed);
			press(harness, KeyCode.Right, KeyCode.Right, KeyCode.Return, KeyCode.Down, KeyCode.Return);

			const prompt = record(popups.show({ kind: "prompt" }).closed);
			press(harness, KeyCode.Backspace, KeyCode.Return, KeyCode.Return);
			headless().typeText("Rex");
			press(harness, KeyCode.Return);
			expect(`${shop[0][0].button} ${rating[0][0].rating} ${prompt[0][0].text}`).to.equal("buy 2 Rex");
		});

		for (const arrow of [KeyCode.Down, KeyCode.Left]) {
			it(`reaches every reply with ${arrow.Name}`, () => {
				const harness = setUp();
				const replies = [1, 2, 3, 4, 5, 6, 7].map((number) => ({ text: `${number}` }));
				const talk = harness.ui.dialogues.start({ ...LINES, nodes: { a: { lines: ["Which?"], replies } } });
				const chosen = record(talk.replied);
				const reached = replies.map(() => {
					press(harness, arrow);
					return GuiService.SelectedObject!;
				});
				press(harness, KeyCode.KeypadEnter);
				expect(`${new Set(reached).size()} ${chosen[0][0].text}`).to.equal(
					arrow === KeyCode.Down ? "7 7" : "7 2",
				);
			});
		}

		it("neither types into a covered prompt nor submits it", () => {
			const harness = setUp();
			const prompt = harness.ui.popups.show({ kind: "prompt" });
			see(harness);
			part<TextBox>(prompt.getGui(), "Input").CaptureFocus();
			const reward = harness.ui.popups.show({ title: "Daily reward" });
			headless().pressKey(KeyCode.Return);
			see(harness);
			part<TextBox>(prompt.getGui(), "Input").CaptureFocus();
			see(harness);
			expect(UserInputService.GetFocusedTextBox()).to.equal(undefined);
			press(harness, KeyCode.Return);
			expect(`${prompt.isOpen()} ${reward.isOpen()}`).to.equal("true false");
		});
	});

	it("leaves the gamepad a key to advance with, unless the game asks for no keys", () => {
		const harness = setUp();
		const lines = [[KeyCode.E], []].map((advanceKeys) => {
			const talk = harness.ui.dialogues.start(LINES, { advanceKeys, whenBusy: "replace" });
			press(harness, KeyCode.ButtonA);
			return shownText(talk);
		});
		expect(lines.join()).to.equal("Two, One");
	});

	it("hides the Backpack during a talk unless told not to, and gives back what the game had", () => {
		const harness = setUp();
		const { Backpack, Chat } = Enum.CoreGuiType;
		afterSpec(() => StarterGui.SetCoreGuiEnabled(Backpack, true));
		const duringAndAfter = (options: TalkOptions) => {
			const talk = harness.ui.dialogues.start(LINES, options);
			see(harness);
			const during = `${StarterGui.GetCoreGuiEnabled(Backpack)} ${StarterGui.GetCoreGuiEnabled(Chat)}`;
			talk.close();
			see(harness);
			return `${during}, ${StarterGui.GetCoreGuiEnabled(Backpack)}`;
		};
		expect(duringAndAfter({})).to.equal("false true, true");
		expect(duringAndAfter({ hideBackpack: false })).to.equal("true true, true");
		StarterGui.SetCoreGuiEnabled(Backpack, false);
		expect(duringAndAfter({})).to.equal("false true, false");
	});

	describe("timers", () => {
		it("holds a notification's while its button is selected", () => {
			const { ui, run } = setUp();
			ui.notifications.show({ content: "Sold", duration: 1, actions: [{ text: "Undo" }] });
			run(0.4);
			GuiService.SelectedObject = part<GuiObject>(ui.screen(), "Action1");
			run(2);
			expect(ui.notifications.list()[0].remaining).to.be.near(0.6, 0.05);
			GuiService.SelectedObject = undefined;
			run(0.7);
			expect(ui.notifications.list().size()).to.equal(0);
		});

		it("holds a notification's and a talk's while a popup covers them", () => {
			const { ui, run } = setUp();
			const talk = ui.dialogues.start({ ...LINES, autoAdvance: 1 });
			ui.notifications.show({ content: "Before", duration: 1 });
			run(0.4);
			const popup = ui.popups.show({ title: "Hi" });
			ui.notifications.show({ content: "During", duration: 0.6 });
			run(2);
			popup.close();
			run(0.5);
			expect(`${ui.notifications.list().size()} ${shownText(talk)}`).to.equal("2 One");
			run(0.3);
			expect(`${ui.notifications.list().size()} ${shownText(talk)}`).to.equal("0 Two");
		});
	});

	describe("while the clock is suspended", () => {
		it("opens a pause menu, which takes presses and runs its actions", () => {
			const { ui, run } = setUp();
			const world = { x: 0 };
			ui.library.register("resume", () => ui.animation.suspend(false));
			ui.animation.to(world, { x: 1 }, { duration: 0.2 });
			const menu = ui.popups.show({ title: "Paused", buttons: [{ onClick: { delay: 0.1, call: "resume" } }] });
			ui.animation.suspend();
			run(0.5);
			expect(`${part<UIScale>(menu.getGui(), "Zoom").Scale} ${world.x}`).to.equal("1 0");
			headless().click(part<GuiObject>(menu.getGui(), "Button1"));
			run(0.5);
			expect(`${menu.isOpen()} ${world.x}`).to.equal("false 1");
		});

		it("shows and removes cards, without ageing them", () => {
			const { ui, run } = setUp();
			ui.animation.suspend();
			ui.notifications.show({ content: "Saved", duration: 0.1 });
			ui.subtitles.show("default", "Halt!");
			run(0.5);
			expect(`${wordsOf(ui)} ${cardsOf(ui)[0].GroupTransparency}`).to.equal("Saved 0");
			expect(part(cardsOf(ui, "Subtitles")[0], "Line").MaxVisibleGraphemes).to.equal(-1);
			ui.notifications.clear();
			ui.subtitles.clear();
			run(0.3);
			expect(`${ui.screen().GetChildren().size()} ${ui.world.size()}`).to.equal("0 0");
		});

		it("fades in the text of a popup and a talk, and not again after a patch", () => {
			const { ui, run } = setUp();
			const talk = ui.dialogues.start({ start: "a", interval: 0, nodes: { a: { lines: ["<fade>A</fade>"] } } });
			const entity = ui.world.spawn(Popup({ content: "<fade>B</fade>" }));
			const guis = [talk.getGui(), ui.popups.popupOf(entity)!.getGui()];
			const transparencies = () =>
				guis
					.map((gui) => part<Folder>(gui, "Glyphs").FindFirstChildOfClass("TextLabel")!.TextTransparency)
					.join();
			ui.animation.suspend();
			run(0.5);
			expect(transparencies()).to.equal("0, 0");
			ui.world.insert(entity, Popup({ title: "Paused", content: "<fade>B</fade>" }));
			run(0.1);
			expect(transparencies()).to.equal("0, 0");
		});

		it("opens a chest, and shows a talk's lines", () => {
			const harness = setUp();
			const { ui, run } = harness;
			ui.animation.suspend();
			headless().takeSounds();
			const chest = ui.popups.show({ rewards: [{ amount: 25 }], openSound: 4 });
			run(2);
			expect(`${part(chest.getGui(), "Amount").Text} ${headless().takeSounds().size()}`).to.equal("25 1");
			press(harness, KeyCode.Return);
			expect(chest.isOpen()).to.equal(false);

			const talk = ui.dialogues.start({ ...LINES, interval: 1 });
			press(harness, KeyCode.Return);
			expect(shownText(talk)).to.equal("Two");
		});
	});
};
