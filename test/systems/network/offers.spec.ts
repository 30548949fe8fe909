import { ServerNotification, ServerNotifications, Ui } from "@rbxts/matter-ui";
import { cardsOf, partOf, wordsOf } from "../../support/cards";
import { contains, headless, record } from "../../support/harness";
import { forge, settle, setUpNetwork } from "../../support/network";

/** Long enough for a card to arrive and to take presses. */
const SEEN = 0.6;

const buttonOf = (ui: Ui, card = 0) => cardsOf(ui)[card]?.FindFirstChild("Action1", true) as TextButton | undefined;

function setUpOffers() {
	const network = setUpNetwork();
	const { ui, player } = network.first;
	const paid: string[] = [];
	const offer = (name: string, more: Partial<ServerNotification> = {}): ServerNotification => ({
		id: "deal",
		content: name,
		duration: 600,
		actions: [{ text: "Accept", callback: () => paid.push(name) }],
		...more,
	});
	const click = (card = 0) => {
		const button = buttonOf(ui, card);
		if (button) headless().click(button);
	};
	return { ...network, ui, player, notifications: network.server.notifications, paid, offer, click };
}

export = () => {
	it("runs the callback of the card that was pressed, although two have one id", () => {
		const { notifications, player, paid, offer, click } = setUpOffers();
		for (const name of ["Ann", "Bob"]) notifications.show(player, offer(name));
		for (const card of [1, 0]) {
			task.wait(0.8);
			click(card);
		}
		settle();
		expect(paid.join()).to.equal("Ann, Bob");
	});

	it("dismisses every card of an id, so that none is left with dead buttons", () => {
		const { notifications, ui, player, offer } = setUpOffers();
		for (const name of ["Ann", "Bob"]) notifications.show(player, offer(name));
		settle();
		notifications.dismiss(player, "deal");
		settle();
		expect(ui.notifications.list().size()).to.equal(0);
	});

	it("answers the offer on screen while an update is on its way, and the update brings no buttons back", () => {
		const { host, notifications, ui, player, paid, offer, click } = setUpOffers();
		notifications.upsert(player, offer("Price 10"));
		task.wait(SEEN);
		host.setNetwork({ latency: 0.3 });
		notifications.upsert(player, offer("Price 900"));
		click();
		task.wait(1.2);
		expect(`${paid.join()}; ${wordsOf(ui)} ${buttonOf(ui)}`).to.equal("Price 10; Price 900 nil");
	});

	it("drops a choice of a version that was replaced long ago, or whose buttons were taken off", () => {
		const { notifications, first, player, paid, offer } = setUpOffers();
		const choose = (offer: number, version: number) => {
			forge(first, "notifications.action", { offer, version, index: 0 });
			settle();
		};
		notifications.upsert(player, offer("Price 10"));
		notifications.upsert(player, offer("Price 900"));
		notifications.upsert(player, offer("Gone", { id: "other" }));
		notifications.upsert(player, offer("Gone", { id: "other", actions: [] }));
		choose(3, 3);
		headless().setFrameTime(1);
		task.wait(11);
		for (const version of [1, 2, 2]) choose(1, version);
		expect(paid.join()).to.equal("Price 900");
	});

	for (const [tick, unreliable] of [
		[1, false],
		[0.05, true],
	] as const) {
		it(`pays once while a countdown updates the card every ${tick} seconds, and again for a new offer`, () => {
			const { host, notifications, first, player, paid, offer, click } = setUpOffers();
			host.setNetwork({ latency: 0.1 });
			headless().setFrameTime(0.05);
			let hasReconnected = false;
			for (let left = 8; left > 0; left -= task.wait(tick)) {
				notifications.upsert(player, offer("gift", { content: `${math.ceil(left)} s`, duration: 3 }), {
					unreliable,
				});
				click();
				if (left < 5 && !hasReconnected) {
					hasReconnected = true;
					forge(first, "link.gone", undefined);
					forge(first, "link.ready", 1);
				}
			}
			expect(paid.join()).to.equal("gift");

			task.wait(5.6);
			notifications.upsert(player, offer("after a pause"));
			task.wait(1);
			click();
			task.wait(1);
			notifications.show(player, offer("shown"));
			task.wait(1);
			click();
			task.wait(0.5);
			expect(paid.join()).to.equal("gift, after a pause, shown");
		});
	}

	it("pays a named offer once at any pace, also after a dismissal, and another name at once", () => {
		const { notifications, player, paid, offer, click } = setUpOffers();
		const send = (text: string, name: string) => {
			notifications.upsert(player, offer(text, { duration: math.huge }), { offer: name });
			task.wait(1);
			click();
			task.wait(1);
		};
		send("1 hour left", "gift");
		headless().setFrameTime(600);
		task.wait();
		headless().setFrameTime(0.1);
		send("50 minutes left", "gift");
		notifications.dismiss(player, "deal");
		send("49 minutes left", "gift");
		send("Shield, 200 gold", "shield");
		expect(paid.join()).to.equal("1 hour left, Shield, 200 gold");
	});

	it("keeps a new name open when a choice of the old one crosses it", () => {
		const { host, notifications, player, paid, offer, click } = setUpOffers();
		notifications.upsert(player, offer("Sword"), { offer: "sword" });
		task.wait(SEEN);
		host.setNetwork({ latency: 0.3 });
		notifications.upsert(player, offer("Shield"), { offer: "shield" });
		click();
		task.wait(2);
		click();
		task.wait(1);
		expect(paid.join()).to.equal("Sword, Shield");
	});

	it("shows a new name that is sent unreliably just after a choice, and takes the buttons off an answered one", () => {
		const { notifications, ui, player, paid, offer, click } = setUpOffers();
		const send = (name: string) => notifications.upsert(player, offer(name), { offer: name, unreliable: true });
		send("Sword");
		task.wait(SEEN);
		click();
		task.wait(0.2);
		send("Shield");
		task.wait(2);
		expect(buttonOf(ui)).to.be.ok();
		send("Sword");
		task.wait(2);
		expect(`${paid.join()}; ${wordsOf(ui)} ${buttonOf(ui)}`).to.equal("Sword; Sword nil");
	});

	it("pays a named offer once although two cards carry it", () => {
		const { notifications, player, paid, offer, click } = setUpOffers();
		for (const id of ["left", "right"]) notifications.upsert(player, offer(id, { id }), { offer: "gift" });
		for (const card of [1, 0]) {
			task.wait(0.8);
			click(card);
		}
		settle();
		expect(paid.size()).to.equal(1);
	});

	describe("after a choice", () => {
		/** Upserts an offer, and again after each pause. The player clicks each time. Returns the rounds that paid. */
		function paidRounds(pauses: number[], more: Partial<ServerNotification>, firstClick = 0): string {
			const { notifications, ui, player, paid, offer, click } = setUpOffers();
			ui.notifications.definePreset("slow", { duration: 30 });
			[...pauses, 2].forEach((pause, round) => {
				const nextAt = os.clock() + pause;
				headless().setFrameTime(0.1);
				const { id, content, actions } = offer(`${round}`);
				notifications.upsert(player, { id, content, actions, ...more });
				task.wait(1);
				if (round >= firstClick) click();
				task.wait(0.5);
				headless().setFrameTime(math.max(0.1, nextAt - os.clock() - 0.5));
				task.wait();
				headless().setFrameTime(0.1);
				task.wait(nextAt - os.clock());
			});
			return paid.join();
		}

		const COUNTDOWNS: Array<[name: string, pauses: number[], more: Partial<ServerNotification>, paid: string]> = [
			["the default duration", [5, 5, 6], {}, "0, 3"],
			["a duration of its own", [10, 19, 21], { duration: 20 }, "0, 3"],
			["the duration of a client's preset", [10, 29, 31], { preset: "slow" }, "0, 3"],
			["a bar", [10, 21], { content: ["Gift", { progress: 0.5 }], duration: 20 }, "0, 2"],
			["an endless duration", [60, 60, 100], { duration: math.huge }, "0, 3"],
		];
		for (const [name, pauses, more, paid] of COUNTDOWNS) {
			it(`offers again only once a card with ${name} would have gone`, () => {
				expect(paidRounds(pauses, more)).to.equal(paid);
			});
		}

		it("offers again after 5 seconds on a card that counts nothing, however long it lasts", () => {
			const content = ["<font size='20'>Ann42</font> wants to trade", { image: "rbxassetid://7" }];
			expect(paidRounds([4, 6, 60], { content, duration: math.huge })).to.equal("0, 2, 3");
		});

		it("pays once for a countdown that a callback runs", () => {
			const { notifications, player, paid, offer, click } = setUpOffers();
			const callback = () => {
				for (const left of $range(4, 1, -1)) {
					notifications.upsert(player, offer(`${left} s`));
					task.wait(1.5);
				}
			};
			headless().setFrameTime(0.1);
			notifications.upsert(player, offer("Open?", { actions: [{ text: "Open", callback }] }));
			for (const _ of $range(1, 8)) {
				task.wait(1);
				click();
			}
			expect(paid.join()).to.equal("4 s");
		});

		it("takes the buttons that follow a Wait as a new offer", () => {
			const { notifications, player, paid, offer, click } = setUpOffers();
			task.spawn(() => {
				for (const question of ["Question 1", "Question 2"]) {
					notifications.upsert(player, offer(question));
					notifications.actionChosen.Wait();
				}
			});
			for (const _ of $range(1, 2)) {
				task.wait(1);
				click();
			}
			settle();
			expect(paid.join()).to.equal("Question 1, Question 2");
		});

		it("lets an async callback dismiss its card while the countdown runs on", () => {
			const { notifications, player, paid, offer, click } = setUpOffers();
			notifications.actionChosen.Connect(async () => notifications.dismiss(player, "deal"));
			for (const left of ["2 s", "1 s"]) {
				notifications.upsert(player, offer(left));
				task.wait(1);
				click();
				settle();
			}
			expect(paid.join()).to.equal("2 s");
		});

		it("allows for the pauses that an endless card has made before", () => {
			expect(paidRounds([300, 300, 300, 500], { duration: math.huge }, 1)).to.equal("1, 4");
		});

		it("counts updates without actions, and does not let a client shorten the server's duration", () => {
			const { notifications, first, player, paid, offer, click } = setUpOffers();
			headless().setFrameTime(0.25);
			notifications.upsert(player, offer("first", { content: "20 s", duration: 8 }));
			forge(first, "notifications.action", { offer: 1, version: 1, index: 0, duration: 1 });
			for (const _ of $range(1, 2)) {
				task.wait(7);
				notifications.upsert(player, { id: "deal", content: "Soon over" });
			}
			notifications.upsert(player, offer("second"));
			task.wait(2);
			click();
			task.wait(1);
			expect(paid.join()).to.equal("first");
		});

		const ENDINGS: Record<string, (notifications: ServerNotifications, player: Player) => unknown> = {
			dismiss: (notifications, player) => notifications.dismiss(player, "deal"),
			show: (notifications, player) => notifications.show(player, { id: "deal", content: "Done" }),
			"empty actions": (notifications, player) => notifications.upsert(player, { id: "deal", actions: [] }),
		};
		for (const [name, finish] of pairs(ENDINGS)) {
			it(`offers again after ${name}, unless that came from the choice's own handler`, () => {
				const { notifications, player, paid, offer, click } = setUpOffers();
				notifications.actionChosen.Connect(() => finish(notifications, player));
				for (const round of ["first", "countdown", "new"]) {
					if (round === "new") finish(notifications, player);
					notifications.upsert(player, offer(round));
					task.wait(1);
					for (const card of [0, 1]) click(card);
					settle();
				}
				expect(paid.join()).to.equal("first, new");
			});
		}

		it("says in Studio, once, why an update lost its buttons", () => {
			headless().setStudio(true);
			const { server, notifications, player, offer, click } = setUpOffers();
			const reports = record(server.reported);
			headless().capture(() => {
				for (const _ of $range(1, 3)) {
					notifications.upsert(player, offer("Gift, 20 s", { duration: 20 }));
					task.wait(SEEN);
					click();
					settle();
				}
			});
			expect(reports.size()).to.equal(1);
			expect(contains(reports[0][0], "until its updates pause for 20 seconds")).to.equal(true);
		});
	});

	it("takes the buttons that a callback sends as a new offer, even after it has yielded", () => {
		const { notifications, player, paid, offer, click } = setUpOffers();
		const askAgain = () => {
			task.wait(0.1);
			notifications.upsert(player, offer("Sure?"));
		};
		notifications.upsert(player, offer("Buy?", { actions: [{ text: "Accept", callback: askAgain }] }));
		for (const _ of $range(1, 2)) {
			task.wait(1);
			click();
		}
		settle();
		expect(paid.join()).to.equal("Sure?");
	});

	it("leaves the live card's buttons working after an update that the filter failed", () => {
		const { host, notifications, player, paid, offer, click } = setUpOffers();
		notifications.upsert(player, offer("old"));
		host.setFilter({ failures: 1 });
		headless().capture(() => {
			notifications.upsert(player, offer("new", { content: { playerText: "Rex", author: player } }));
			task.wait(SEEN);
		});
		click();
		settle();
		expect(paid.join()).to.equal("old");
	});

	it("reports a misspelt preset on the server, once, and leaves the live card's buttons working", () => {
		const { server, notifications, first, player, paid, offer, click } = setUpOffers();
		const reports = record(server.reported);
		notifications.upsert(player, offer("old"));
		headless().capture(() => {
			for (const _ of $range(1, 3)) notifications.upsert(player, offer("new", { preset: "warnign" }));
			forge(first, "notifications.failure", { unknownPreset: "never sent" });
			settle();
		});
		expect(reports.size()).to.equal(1);
		expect(contains(reports[0][0], 'no preset "warnign"')).to.equal(true);

		headless().setFrameTime(1);
		task.wait(20);
		click();
		task.wait(3);
		expect(paid.join()).to.equal("old");
	});

	it("merges repeats, by the message or by the client's preset, but keeps each offer on a card of its own", () => {
		const { notifications, ui, player, offer } = setUpOffers();
		ui.notifications.definePreset("loot", { merge: true });
		for (const _ of $range(1, 3)) {
			notifications.show(player, { content: "Sold", merge: true });
			notifications.upsert(player, { content: "Gem", preset: "loot" });
			notifications.show(player, offer("Gift", { id: undefined, merge: true }));
		}
		settle();
		const counts = ui.notifications.list().map(({ text, count }) => `${text} ${count}`);
		expect(counts.join()).to.equal("Gift 1, Gift 1, Gift 1, Gem 3, Sold 3");
	});

	it("filters a player's text on a button, which still works", () => {
		const { host, notifications, ui, player, paid, click } = setUpOffers();
		const name = { playerText: "<b>darn</b>", author: player };
		host.setFilter({ words: ["darn"] });
		ui.strings.define("en", { pets: ["Feed {name}"] });
		const actions = [
			{ text: { group: "pets", key: 1, variables: { name } }, callback: () => paid.push("fed") },
			{ text: name },
		];
		notifications.show(player, { content: "Hungry", actions });
		task.wait(SEEN);
		const labels = ["Action1", "Action2"].map((button) => partOf(cardsOf(ui)[0], button).ContentText);
		click();
		settle();
		expect(`${labels.join()}; ${paid.join()}`).to.equal("Feed <b>####</b>, <b>####</b>; fed");
	});

	it("keeps a player's messages in order while one waits for the filter, and holds up nobody else", () => {
		const { host, server, notifications, ui, player, join } = setUpOffers();
		const other = join("Other");
		const written = { playerText: "first", author: player };
		host.setFilter({ seconds: 0.5 });
		notifications.show(player, { content: written });
		server.subtitles.show(player, "default", written, { instant: true });
		notifications.show("all", { content: "second" });
		server.subtitles.show("all", "default", "second", { instant: true });
		task.wait(0.4);
		expect(`${wordsOf(ui)}; ${wordsOf(other.ui)}`).to.equal("; second");
		task.wait(0.7);
		expect(`${wordsOf(ui)}; ${wordsOf(ui, "Subtitles")}`).to.equal("second | first; first | second");
	});

	it("gives up on a filter that does not answer, and sends what waited behind it", () => {
		const { host, server, notifications, ui, player } = setUpOffers();
		const reports = record(server.reported);
		host.setFilter({ seconds: 14 });
		headless().setFrameTime(0.5);
		headless().capture(() => {
			notifications.show(player, { content: { playerText: "slow", author: player } });
			notifications.show(player, { content: "next", duration: 60 });
			task.wait(16);
		});
		expect(wordsOf(ui)).to.equal("next");
		expect(contains(reports[0][0], "did not answer in 10 seconds")).to.equal(true);
	});
};
