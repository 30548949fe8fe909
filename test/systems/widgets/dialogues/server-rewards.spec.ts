import { DialogueDefinition, DialogueReply, ServerTalk, ServerTalkOptions } from "@rbxts/matter-ui";
import { contains, headless, record } from "../../../support/harness";
import { forge, packageOf, settle, setUpNetwork, startServer } from "../../../support/network";
import { shownReplies, shownText } from "../../../support/talks";

const withReplies = (replies: DialogueReply[], line = "Hi"): DialogueDefinition => ({
	start: "a",
	interval: 0,
	nodes: { a: { lines: [line], replies } },
});

/** The gift is on offer until it has been saved, which takes `seconds`. */
function setUpGift(seconds: number) {
	const network = setUpNetwork();
	const { server, first } = network;
	const gifts = { granted: 0, isSaved: false };
	const dialogue = withReplies(
		[
			{ id: "gift", text: "Gift", next: "a", condition: () => !gifts.isSaved },
			{ id: "bye", text: "Bye" },
		],
		"Hi {pet}",
	);
	server.dialogues.define("gift", dialogue);
	first.ui.dialogues.define("gift", dialogue);
	const start = (options: ServerTalkOptions = {}) => {
		const talk = server.dialogues.start(first.player, "gift", options);
		talk.replied.Connect(({ id }) => {
			if (id !== "gift") return;
			gifts.granted++;
			task.wait(seconds);
			gifts.isSaved = true;
		});
		return talk;
	};
	const choose = (talk: number, turn: number, reply = 0) => {
		forge(first, "dialogues.choose", { id: talk, turn, reply });
		settle();
	};
	return { ...network, gifts, start, choose, shown: () => first.ui.dialogues.getCurrent()! };
}

function reasonOf(talk: ServerTalk): () => string | undefined {
	const firings = record(talk.closed);
	return () => firings[0]?.[0];
}

export = () => {
	it("offers nothing while a replied handler yields, even for longer than a client waits for a silent server", () => {
		const { gifts, start, choose, shown } = setUpGift(20);
		start();
		settle();
		shown().reply(1);
		for (const turn of [1, 2, 3]) choose(1, turn);
		expect(`${gifts.granted} ${shown().getPhase()}`).to.equal("1 pending");
		headless().setFrameTime(0.25);
		task.wait(22);
		expect(`${gifts.granted} ${shownReplies(shown())}`).to.equal("1 Bye");
	});

	it("holds the same dialogue back too, for a player who leaves it and starts again", () => {
		const { gifts, start, choose, shown } = setUpGift(1);
		start();
		settle();
		shown().reply(1);
		shown().close();
		settle();
		start();
		settle();
		for (const turn of [1, 2]) choose(2, turn);
		expect(`${gifts.granted} ${shownReplies(shown())}`).to.equal("1 ");
		task.wait(1);
		expect(shownReplies(shown())).to.equal("Bye");
	});

	it("reports a handler that has not returned in 30 seconds, and closes the talk on both sides", () => {
		const { server, start, shown } = setUpGift(40);
		const [reports, reason] = [record(server.reported), reasonOf(start())];
		settle();
		shown().reply(1);
		headless().setFrameTime(0.5);
		task.wait(29);
		expect(reports.size()).to.equal(0);
		headless().capture(() => task.wait(13));
		expect(contains(reports[0][0], '"gift", at "a", has not returned in 30 seconds')).to.equal(true);
		expect(`${reports.size()} ${reason()} ${shown()}`).to.equal("1 error nil");
	});

	it("goes on after a handler that throws, and resumes a thread that waits for the reply", () => {
		const { start, shown } = setUpGift(0);
		const talk = start();
		let heard: string | undefined;
		talk.replied.Once(() => error("oops"));
		task.spawn(() => (heard = talk.replied.Wait()[1]));
		settle();
		shown().reply(1);
		const { errors } = headless().capture(() => task.wait(0.3));
		expect(`${errors.size()} ${heard} ${shownReplies(shown())}`).to.equal("1 a Bye");
	});

	it("enforces whenBusy, whatever the client does", () => {
		const { gifts, start, choose, shown } = setUpGift(0);
		const [current, queued, refused] = [start(), start(), start({ whenBusy: "refuse" })];
		expect(`${queued.isOpen()} ${refused.isOpen()}`).to.equal("true false");
		settle();
		for (const talk of [2, 3]) choose(talk, 1);
		expect(gifts.granted).to.equal(0);

		const reason = reasonOf(current);
		start({ whenBusy: "replace" });
		expect(current.isOpen()).to.equal(false);
		choose(1, 1);
		expect(`${gifts.granted} ${reason()}`).to.equal("0 replaced");

		shown().reply(2);
		task.wait(0.3);
		expect(`${queued.isOpen()} ${shownReplies(shown())}`).to.equal("true Gift|Bye");
		shown().reply(1);
		settle();
		expect(gifts.granted).to.equal(1);
	});

	it("follows the client's default for whenBusy", () => {
		const { first, start, shown } = setUpGift(0);
		first.ui.dialogues.setDefaults({ whenBusy: "replace" });
		const reason = reasonOf(start());
		start();
		task.wait(0.3);
		expect(`${reason()} ${shownReplies(shown())}`).to.equal("replaced Gift|Bye");
	});

	it("refuses a dialogue whose replies differ on the two sides, but not one whose lines or labelled texts do", () => {
		const { server, first } = setUpNetwork();
		const [sell, keep] = [{ text: "Sell" }, { text: "Keep" }];
		const outcomeOf = (servers: DialogueDefinition, clients: DialogueDefinition) => {
			server.dialogues.define("shop", servers);
			first.ui.dialogues.define("shop", clients);
			const reason = reasonOf(server.dialogues.start(first.player, "shop", { whenBusy: "replace" }));
			const { warnings } = headless().capture(settle);
			return `${reason()} ${warnings.some((warning) => contains(warning, 'dialogue "shop" differs'))}`;
		};
		for (const replies of [[keep, sell], [sell], [sell, { ...keep, next: "a" }], [sell, { ...keep, id: "drop" }]])
			expect(outcomeOf(withReplies([sell, keep]), withReplies(replies))).to.equal("error true");

		const translated = withReplies([{ id: "sell", text: "Vendre" }], "Salut");
		expect(outcomeOf(withReplies([{ id: "sell", text: "Sell" }]), translated)).to.equal("nil false");
	});

	it("closes a talk whose start was pushed out of the queue of a player who is loading", () => {
		const host = startServer();
		const server = packageOf(host).createUiServer();
		const { player } = host.join();
		server.dialogues.define("hi", withReplies([]));
		const reason = reasonOf(server.dialogues.start(player, "hi"));
		headless().capture(() => {
			for (const index of $range(1, 200)) server.subtitles.show(player, "default", `${index}`);
		});
		settle();
		expect(reason()).to.equal("disconnected");
	});

	it("closes the talks of a Ui that another has taken the place of", () => {
		const { first, start } = setUpGift(0);
		const reason = reasonOf(start());
		settle();
		forge(first, "link.ready", 7);
		settle();
		expect(reason()).to.equal("disconnected");
	});

	it("filters a player's text among its variables before anyone is given it", () => {
		const { host, first, start, shown } = setUpGift(0);
		const written = (playerText: string) => ({ pet: { playerText, author: first.player } });
		host.setFilter({ words: ["darn"], seconds: 0.2 });
		const talk = start({ variables: written("<b>darn</b>") });
		expect(talk.getVariables().pet).to.equal(undefined);
		task.wait(0.4);
		expect(shownText(shown())).to.equal("Hi <b>####</b>");

		talk.replied.Once(() => talk.setVariables(written("darn cat")));
		shown().reply(1);
		task.wait(0.5);
		expect(shownText(shown())).to.equal("Hi #### cat");

		talk.setVariables(written("slow"));
		talk.setVariables({ pet: "newer" });
		task.wait(0.3);
		expect(talk.getVariables().pet).to.equal("newer");

		host.setFilter({ failures: 1 });
		headless().capture(() => {
			const reason = reasonOf(start({ variables: written("Rex") }));
			settle();
			expect(reason()).to.equal("error");
		});
	});
};
