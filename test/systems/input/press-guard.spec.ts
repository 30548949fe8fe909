import { DialogueDefinition, Popup, PopupHandle, PopupOptions } from "@rbxts/matter-ui";
import { ContextActionService, GuiService } from "@rbxts/services";
import { cardsOf } from "../../support/cards";
import { Harness, headless, make, record, setUp } from "../../support/harness";
import { part, see } from "../../support/talks";

const { KeyCode } = Enum;

const QUESTION: DialogueDefinition = {
	start: "a",
	nodes: { a: { lines: ["Give up all of your gold?"], replies: [{ text: "Yes" }, { text: "No" }] } },
};

const centreOf = ({ AbsolutePosition, AbsoluteSize }: GuiObject) => AbsolutePosition.add(AbsoluteSize.div(2));
const buyOf = (popup: PopupHandle) => part<GuiObject>(popup.getGui(), "Button2");

function selectAndPress(key: Enum.KeyCode) {
	return (control: GuiObject) => {
		GuiService.SelectedObject = control;
		headless().pressKey(key);
	};
}

const DEVICES: Record<string, (control: GuiObject) => void> = {
	mouse: (control) => headless().click(control),
	touch: (control) => headless().tap(control),
	keyboard: selectAndPress(KeyCode.Return),
	gamepad: selectAndPress(KeyCode.ButtonA),
};

/**
 * Each makes a control appear in the frame that it ends on, and returns it with a test of whether it has been pressed.
 */
const WIDGETS: Record<string, (harness: Harness) => [GuiObject, () => boolean]> = {
	"a popup's button": ({ ui, step }) => {
		const popup = ui.popups.show({ price: 250, bounce: false });
		step();
		return [buyOf(popup), () => !popup.isOpen()];
	},
	"an uncovered popup's button": ({ ui, run, step }) => {
		const [under, top] = [900, 250].map((price) => ui.popups.show({ price }));
		run(1);
		top.close();
		step();
		return [buyOf(under), () => !under.isOpen()];
	},
	"a reply": ({ ui, step }) => {
		const talk = ui.dialogues.start(QUESTION);
		while (!talk.getGui().FindFirstChild("Reply1", true)) step();
		return [part(talk.getGui(), "Reply1"), () => !talk.isOpen()];
	},
	"a button that an update adds to a notification": ({ ui, run, step }) => {
		const chosen = record(ui.notifications.actionChosen);
		ui.notifications.show({ id: "a", content: "Trade", dismissOnClick: false });
		run(1);
		ui.notifications.upsert({ id: "a", content: "Trade", actions: [{ text: "Accept" }] });
		step();
		return [part(ui.screen(), "Action1"), () => !chosen.isEmpty()];
	},
};

export = () => {
	for (const [widget, show] of pairs(WIDGETS)) {
		for (const [device, press] of pairs(DEVICES)) {
			it(`keeps the ${device} from ${widget} for 0.3 seconds`, () => {
				const harness = setUp();
				const [control, wasPressed] = show(harness);
				for (const _ of $range(1, 3)) {
					press(control);
					harness.run(0.12);
				}
				expect(wasPressed()).to.equal(false);
				press(control);
				harness.run(0.05);
				expect(wasPressed()).to.equal(true);
			});
		}
	}

	it("holds back a widget's keys too", () => {
		const harness = setUp();
		const { ui, run } = harness;
		const talk = ui.dialogues.start({ ...QUESTION, interval: 0 });
		const alerts = [1, 2].map(() => ui.popups.show({ title: "Hi" }));
		const press = (key: Enum.KeyCode) => {
			headless().pressKey(key);
			run(0.1);
			return [...alerts, talk].filter((widget) => widget.isOpen()).size();
		};
		expect([press(KeyCode.Return), press(KeyCode.ButtonB)].join()).to.equal("3, 3");
		see(harness);
		expect([press(KeyCode.Return), press(KeyCode.Return)].join()).to.equal("2, 2");
		see(harness);
		expect([press(KeyCode.Backspace), press(KeyCode.One)].join()).to.equal("1, 1");
		see(harness);
		expect(press(KeyCode.One)).to.equal(0);
	});

	it("goes by when a press began, even if that was during a long frame", () => {
		const { ui, run, step } = setUp();
		const popup = ui.popups.show({ price: 250, bounce: false });
		step();
		headless().moveMouse(buyOf(popup));
		headless().mouseDown();
		step(2);
		run(0.5);
		headless().mouseUp();
		run(0.1);
		expect(popup.isOpen()).to.equal(true);
	});

	it("ignores a tap on a card that has just slid under the finger", () => {
		const { ui, run } = setUp();
		const chosen = record(ui.notifications.actionChosen);
		for (const id of ["second", "first"]) ui.notifications.show({ id, content: id, actions: [{ text: "Accept" }] });
		run(1);
		const place = centreOf(part(cardsOf(ui)[0], "Action1"));
		ui.notifications.dismiss("first");
		const tapAfter = (seconds: number) => {
			run(seconds);
			headless().tap(place);
			run(0.05);
			return chosen.map(([id]) => id).join();
		};
		expect(`${tapAfter(0.35)}; ${tapAfter(0.3)}`).to.equal("; second");
	});

	it("ignores a tap on a talk that a card has just left", () => {
		const { ui, run } = setUp();
		const talk = ui.dialogues.start({ start: "a", interval: 0, nodes: { a: { lines: ["One"] } } });
		ui.notifications.configure({ edge: "bottom", margin: 40 });
		ui.notifications.show({ content: "Over the talk" });
		run(1);
		const place = centreOf(cardsOf(ui)[0]);
		ui.notifications.clear();
		const isOpenAfterTap = (seconds: number) => {
			run(seconds);
			headless().tap(place);
			run(0.05);
			return talk.isOpen();
		};
		expect(`${isOpenAfterTap(0.1)} ${isOpenAfterTap(0.3)}`).to.equal("true false");
	});

	for (const device of ["click", "tap"] as const) {
		it(`keeps the second ${device} on a button of the game's from the default slider beneath it`, () => {
			const { ui, screen, run } = setUp();
			const slider = ui.sliders.create({ parent: screen });
			const cover = make("TextButton", screen, { Size: UDim2.fromOffset(400, 200), ZIndex: 2 });
			cover.Activated.Connect(() => (cover.Visible = false));
			run(1);
			const values = [0.1, 0.3, 0.1].map((seconds) => {
				headless()[device](part<GuiObject>(slider.instance, "Track"));
				run(seconds);
				return slider.getValue();
			});
			expect(values.join()).to.equal("0, 0, 0.5");
		});
	}

	it("does not hold back a control that the game itself showed long ago", () => {
		const { ui, frame, run } = setUp();
		const menu = frame({ Visible: false });
		const slider = ui.sliders.create({ parent: menu });
		run(1);
		menu.Visible = true;
		run(1);
		headless().tap(part<GuiObject>(slider.instance, "Track"));
		run(0.05);
		expect(slider.getValue()).to.equal(0.5);
	});

	it("answers the notification that the player saw, not an update that came with the click", () => {
		const { ui, run } = setUp();
		const paid: number[] = [];
		const offer = (price: number) =>
			ui.notifications.upsert({
				id: "a",
				content: `Price ${price}`,
				actions: [{ text: "Buy", callback: () => paid.push(price) }],
			});
		for (const secondsToRead of [0.2, 0.35]) {
			offer(10);
			run(1);
			offer(90);
			run(secondsToRead);
			headless().click(part<GuiObject>(ui.screen(), "Action1"));
			run(0.5);
		}
		expect(paid.join()).to.equal("10, 90");
	});

	it("drops a press on a shop whose price has changed since the player looked", () => {
		const { ui, run } = setUp();
		const entity = ui.world.spawn(Popup({ price: 10 }));
		const popup = ui.popups.popupOf(entity)!;
		run(1);
		headless().moveMouse(buyOf(popup));
		headless().mouseDown();
		run(0.1);
		ui.world.insert(entity, Popup({ price: 90 }));
		run(0.5);
		headless().mouseUp();
		run(0.1);
		expect(popup.isOpen()).to.equal(true);
		headless().click();
		run(0.1);
		expect(popup.isOpen()).to.equal(false);
	});

	it("drops a press after an update that changes what it means, but not during a countdown", () => {
		const { ui, run } = setUp();
		const isDropped = (before: PopupOptions, after: PopupOptions) => {
			const entity = ui.world.spawn(Popup(before));
			const popup = ui.popups.popupOf(entity)!;
			run(0.7);
			ui.world.insert(entity, Popup(after));
			run(0.05);
			headless().click(buyOf(popup));
			run(0.05);
			const isOpen = popup.isOpen();
			popup.close();
			return isOpen;
		};
		expect(isDropped({ buttons: ["Sell", "Keep"] }, { buttons: ["Keep", "Sell"] })).to.equal(true);
		expect(isDropped({ title: "Sword", price: 5 }, { title: "Stone", price: 5 })).to.equal(true);
		expect(isDropped({ price: 5, currencyIcon: "a" }, { price: 5, currencyIcon: "b" })).to.equal(true);
		expect(isDropped({ content: "9 s", price: 5 }, { content: "8 s", price: 5 })).to.equal(false);

		const asking = (content: string, cost = 10): PopupOptions => ({
			kind: "confirm",
			content,
			variables: { cost },
		});
		expect(isDropped(asking("Pay 10?"), asking("Pay 900?"))).to.equal(true);
		expect(isDropped(asking("Pay {cost}?"), asking("Pay {cost}?", 11))).to.equal(true);
		expect(isDropped(asking("Pay 10 gold?"), asking("Pay 10 gems?"))).to.equal(true);
		expect(isDropped(asking("Gold: +50"), asking("Gold: -50"))).to.equal(true);
		expect(isDropped(asking("Fee: 5%"), asking("Fee: $5"))).to.equal(true);
		expect(isDropped(asking("Pay 10?"), asking("Pay <b>10</b>?", 11))).to.equal(false);
		expect(isDropped(asking("0:59 left."), asking("0:58 left."))).to.equal(false);
		expect(isDropped({ title: "Sale, 9 s", price: 5 }, { title: "Sale, 8 s", price: 5 })).to.equal(false);
		const labelled = (cost: number) => ({
			buttons: ["No", { id: "pay", text: "Pay {cost}" }],
			variables: { cost },
		});
		expect(isDropped(labelled(10), labelled(900))).to.equal(true);
	});

	const TIMERS: Record<string, (seconds: number) => string> = {
		"whole seconds": (seconds) => `${math.floor(100 - seconds)} s`,
		"a stopwatch": (seconds) => "%.2f".format(seconds),
		"a spinner": (seconds) => ["◐", "◓", "◑", "◒"][math.floor(seconds * 10) % 4],
	};
	for (const [name, timer] of pairs(TIMERS)) {
		it(`takes every press on a popup that shows ${name}, except just after the price beside it has changed`, () => {
			const { ui, step } = setUp();
			const buttons = ["No", { text: "Yes", keepOpen: true }];
			const entity = ui.world.spawn(Popup({ buttons }));
			const popup = ui.popups.popupOf(entity)!;
			const presses = record(popup.pressed);
			let seconds = 0;
			const pressesIn = (frames: number, cost: number) => {
				presses.clear();
				for (const _ of $range(1, frames)) {
					const variables = { cost, time: timer((seconds += 0.05)) };
					ui.world.insert(entity, Popup({ buttons, variables, content: "Pay {cost}? {time}" }));
					headless().click(buyOf(popup));
					step(0.05);
				}
				return presses.size();
			};
			pressesIn(20, 10);
			expect(pressesIn(50, 10)).to.equal(50);
			expect(pressesIn(6, 900)).to.equal(0);
			pressesIn(2, 900);
			expect(pressesIn(10, 900)).to.equal(10);
		});
	}

	/** Each takes the first press of a key, which closes it. */
	const CORE_GUIS: Record<string, (key: Enum.KeyCode) => () => void> = {
		menu: () => {
			headless().setMenuOpen(true);
			return () => headless().setMenuOpen(false);
		},
		prompt: (key) => {
			ContextActionService.BindActionAtPriority("Prompt", () => {}, false, 1e6, key);
			return () => ContextActionService.UnbindAction("Prompt");
		},
	};
	for (const [name, open] of pairs(CORE_GUIS)) {
		for (const key of [KeyCode.Return, KeyCode.ButtonA]) {
			it(`keeps the second ${key.Name} on Roblox's ${name} from the talk beneath it`, () => {
				const { ui, run } = setUp();
				const talk = ui.dialogues.start({ start: "a", interval: 0, nodes: { a: { lines: ["One"] } } });
				run(0.1);
				const close = open(key);
				run(1);
				const stillOpen = [0.1, 0.3, 0.1].map((seconds, index) => {
					headless().pressKey(key);
					run(seconds);
					if (index === 0) close();
					run(0.05);
					return talk.isOpen();
				});
				expect(stillOpen.join()).to.equal("true, true, false");
			});
		}
	}

	it("keeps every device from a selected button just after a purchase prompt has closed", () => {
		const { ui, run } = setUp();
		for (const [device, press] of pairs(DEVICES)) {
			const popup = ui.popups.show({ price: 5 });
			run(1);
			headless().finishPurchase(1);
			const stillOpen = [0.1, 0.3].map((seconds) => {
				run(seconds);
				press(buyOf(popup));
				run(0.05);
				return popup.isOpen();
			});
			expect(`${device} ${stillOpen.join()}`).to.equal(`${device} true, false`);
		}
	});

	it("holds back the arrows from a slider that has just appeared", () => {
		const { ui, run } = setUp();
		const slider = ui.sliders.create();
		run(0.05);
		GuiService.SelectedObject =
			(slider.instance.GetDescendants().find((each) => each.IsA("GuiObject") && each.Selectable) as GuiObject) ??
			slider.instance;
		const hasMoved = [0.05, 0.3].map((seconds) => {
			run(seconds);
			headless().pressKey(KeyCode.Right);
			run(0.05);
			return slider.getValue() > 0;
		});
		expect(hasMoved.join()).to.equal("false, true");
	});

	for (const device of ["click", "tap"] as const) {
		it(`keeps the second ${device} on Roblox's own prompt from the shop beneath it`, () => {
			const { ui, run } = setUp();
			const popup = ui.popups.show({ price: 5 });
			headless().showCoreGui();
			run(1);
			const stillOpen = [0.1, 0.3, 0.1].map((seconds) => {
				headless()[device](buyOf(popup));
				run(seconds);
				headless().hideCoreGui();
				return popup.isOpen();
			});
			expect(stillOpen.join()).to.equal("true, true, false");
		});
	}

	it("holds back neither calls nor the game's own elements", () => {
		const { ui, frame, step } = setUp();
		const card = frame();
		const activations = record(ui.pointer.add(card).activated);
		step();
		headless().click(card);
		step();
		const popup = ui.popups.show({ price: 1 });
		popup.press(2);
		expect(`${activations.size()} ${popup.isOpen()}`).to.equal("1 false");
	});

	it("takes another time, and none", () => {
		const { ui, run } = setUp();
		const isOpenAfterClick = (guardTime: number, seconds: number) => {
			ui.pointer.configure({ guardTime });
			const popup = ui.popups.show({ price: 1, bounce: false });
			run(seconds);
			headless().click(buyOf(popup));
			run(0.05);
			const isOpen = popup.isOpen();
			popup.close();
			run(1.1);
			return isOpen;
		};
		expect([isOpenAfterClick(1, 0.9), isOpenAfterClick(1, 1), isOpenAfterClick(0, 0.02)].join()).to.equal(
			"true, false, false",
		);
		expect(() => ui.pointer.configure({ guardTime: -1 })).to.throw("options.guardTime is -1");
	});
};
