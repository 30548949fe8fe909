import { createUi, Ui } from "@rbxts/matter-ui";
import { cardsOf, partOf, progressOf, wordsOf } from "../../support/cards";
import { headless, owned, record } from "../../support/harness";
import { packageOf, settle, setUpNetwork, startServer, withUi } from "../../support/network";

const listed = (ui: Ui) =>
	ui.notifications
		.list()
		.map(({ text }) => text)
		.join(" | ");
const UNRELIABLE = { unreliable: true };

export = () => {
	it("reaches one player, a list or everyone, each in their own language, and gives late joiners the profiles", () => {
		const { server, first, join } = setUpNetwork();
		server.subtitles.defineProfile("Guard", { speaker: "Guard", speakerColor: new Color3(1, 0, 0) });
		server.subtitles.editProfile("Guard", { speaker: "Captain" });
		const second = join("Second", "fr-fr");
		for (const { ui } of [first, second]) {
			ui.strings.define("en", { guard: ["Halt!"] });
			ui.strings.define("fr", { guard: ["Halte !"] });
		}

		server.notifications.show(first.player, { content: "one" });
		server.notifications.show([second.player, second.player], { content: "list" });
		const id = server.notifications.show("all", { content: "all", priority: -math.huge });
		server.subtitles.show("all", "Guard", { group: "guard", key: 1 });
		task.wait(0.5);
		expect(`${wordsOf(first.ui)}, ${wordsOf(second.ui)}`).to.equal("one | all, list | all");
		expect(wordsOf(first.ui, "Subtitles")).to.equal("Captain Halt!");
		expect(wordsOf(second.ui, "Subtitles")).to.equal("Captain Halte !");
		expect(partOf(cardsOf(second.ui, "Subtitles")[0], "Speaker").TextColor3).to.equal(new Color3(1, 0, 0));

		server.notifications.dismiss(first.player, id);
		server.notifications.clear(second.player);
		server.subtitles.clear("all");
		task.wait(0.4);
		expect(`${wordsOf(first.ui)}, ${wordsOf(second.ui)}${wordsOf(first.ui, "Subtitles")}`).to.equal("one, ");

		second.client.leave();
		server.notifications.show([second.player, first.player], { content: "after" });
		settle();
		expect(listed(first.ui)).to.equal("after | one");
		expect(() => server.notifications.show("Player1" as never, { content: "x" })).to.throw("expected a Player");
	});

	it("edits the default profile, which is always there", () => {
		const { server, first } = setUpNetwork();
		server.subtitles.editProfile("default", { typeDelay: 0 });
		settle();
		expect(first.ui.subtitles.getProfile("default")!.typeDelay).to.equal(0);
		expect(() => server.subtitles.editProfile("Guard", {})).to.throw('there is no profile "Guard"');
	});

	it("keeps what is sent before a client is ready, up to a limit", () => {
		const host = startServer();
		const server = packageOf(host).createUiServer();
		const client = host.join();
		const { warnings } = headless().capture(() => {
			for (const index of $range(1, 205)) server.notifications.show(client.player, { content: `${index}` });
			server.notifications.upsert("all", { id: "bar", content: "0", preset: "error" });
			for (const index of $range(1, 300))
				server.notifications.upsert("all", { id: "bar", content: `${index}` }, UNRELIABLE);
		});
		expect(warnings.size()).to.equal(1);
		task.wait(1);

		const { ui } = withUi(client);
		ui.notifications.configure({ maxQueued: 1_000 });
		settle();
		const live = ui.notifications.list();
		expect(live.size()).to.equal(200);
		expect(`${live[0].text} ${live[0].preset} ${live[1].text} ${live[199].text}`).to.equal("300 error 205 7");
	});

	it("goes to one Ui of a client, and to the next when that is destroyed", () => {
		const { server, first } = setUpNetwork();
		const spare = owned(createUi());
		server.notifications.show("all", { content: "one" });
		settle();
		expect(`${listed(first.ui)}, ${listed(spare)}`).to.equal("one, ");
		first.ui.destroy();
		server.notifications.show("all", { content: "two" });
		settle();
		expect(listed(spare)).to.equal("two");
	});

	it("never goes backwards over a network that loses and reorders, and ends on the last update", () => {
		const { host, server, first } = setUpNetwork();
		host.setNetwork({ latency: 0.03, loss: 0.4, jitter: 0.3, seed: 7 });
		server.notifications.upsert("all", { id: "bar", content: { progress: 0 }, duration: math.huge });
		task.wait(0.2);
		const [card] = cardsOf(first.ui);
		let shown = 0;
		for (const step of $range(1, 64)) {
			if (step === 60) host.setNetwork({ loss: 1 });
			server.notifications.upsert("all", { id: "bar", content: { progress: step / 64 } }, UNRELIABLE);
			task.wait();
			expect(progressOf(card) >= shown).to.equal(true);
			shown = progressOf(card);
		}
		expect(shown > 0.5 && shown < 1).to.equal(true);
		task.wait(0.6);
		expect(progressOf(card)).to.equal(1);
	});

	it("does not revive what the server or the player dismissed", () => {
		const { host, server, first } = setUpNetwork();
		const ids = ["server's", "player's"];
		for (const id of ids) server.notifications.upsert("all", { id, content: id });
		settle();
		host.setNetwork({ jitter: 2 });
		for (const _ of $range(1, 10))
			for (const id of ids) server.notifications.upsert("all", { id, content: "late" }, UNRELIABLE);
		server.notifications.dismiss("all", ids[0]);
		first.ui.notifications.dismiss(ids[1]);
		task.wait(2.1);
		expect(listed(first.ui)).to.equal("");

		host.setNetwork({});
		for (const id of ids) server.notifications.upsert("all", { id, content: "new" }, UNRELIABLE);
		settle();
		expect(listed(first.ui)).to.equal("new | new");
	});

	it("keeps the settings of a message that an update overtook, and sends a large update reliably", () => {
		const { host, server, first } = setUpNetwork();
		host.setNetwork({ latency: 0.2 });
		server.notifications.show("all", { id: "a", content: "old", preset: "error" });
		host.setNetwork({});
		server.notifications.upsert("all", { id: "a", content: "new" }, UNRELIABLE);
		task.wait(0.3);
		expect(`${listed(first.ui)} ${first.ui.notifications.list()[0].preset}`).to.equal("new error");

		for (const length of $range(700, 1_100, 20))
			server.notifications.upsert("all", { id: "a", content: "x".rep(length) }, UNRELIABLE);
		settle();
		expect(listed(first.ui).size()).to.equal(1_100);
		expect(host.traffic().lost).to.equal(0);
	});

	it("ends with each field as the server last gave it, whichever updates were lost", () => {
		const { host, server, first } = setUpNetwork();
		const update = (changes: object, options?: object) =>
			server.notifications.upsert("all", { id: "a", content: "Raid", ...changes }, options);
		const state = () => first.ui.notifications.list().map(({ preset, priority }) => `${preset} ${priority}`)[0];
		const lose = (changes: object) => {
			host.setNetwork({ loss: 1 });
			update(changes, UNRELIABLE);
			host.setNetwork({});
		};
		update({ preset: "hint", priority: 1 });
		lose({ preset: "warning" });
		update({}, UNRELIABLE);
		task.wait(0.7);
		expect(state()).to.equal("warning 1");

		lose({ preset: "success", priority: 2 });
		update({ preset: "error" });
		update({}, UNRELIABLE);
		task.wait(0.7);
		expect(state()).to.equal("error 2");
	});

	it("starts afresh after a dismiss or a clear that waited for the client", () => {
		const host = startServer();
		const { notifications } = packageOf(host).createUiServer();
		const client = host.join();
		notifications.upsert("all", { id: "cleared", content: "old", preset: "error" });
		notifications.clear("all");
		notifications.show("all", { id: "dismissed", content: "old", preset: "error" });
		notifications.dismiss("all", "dismissed");
		for (const id of ["cleared", "dismissed", "dismissed"]) notifications.upsert("all", { id, content: "new" });

		const { ui } = withUi(client);
		settle();
		const live = ui.notifications.list().map(({ text, preset }) => `${text} ${preset}`);
		expect(live.join()).to.equal("new default, new default");
	});

	it("takes an action only from a player who was offered it, once, and nothing else from a client", () => {
		const { host, server, first } = setUpNetwork();
		const other = host.addClient("Other");
		const chosen = record(server.notifications.actionChosen);
		const winners: Player[] = [];
		const actions = [{ text: "Claim", callback: (player: Player) => winners.push(player) }];
		server.notifications.show(first.player, { id: "gift", content: "A gift", actions });
		task.wait(0.5);

		const remoteOf = (realm: DataModel) =>
			realm.GetService("ReplicatedStorage").FindFirstChildWhichIsA("RemoteEvent", true)!;
		const claim = { offer: 1, version: 1, index: 0 };
		const forged = { call: "show", order: 9, message: { id: "x", content: "forged" } };
		remoteOf(other.game).FireServer("notifications.action", claim);
		for (const channel of ["notifications", "subtitles", "link.ready", 5])
			remoteOf(other.game).FireServer(channel, forged);
		for (const junk of [{ ...claim, index: 0 / 0 }, { ...claim, text: "x".rep(1e5) }, { ...claim, version: 2 }, 5])
			remoteOf(game).FireServer("notifications.action", junk);
		settle();
		expect(`${chosen.size()} ${listed(first.ui)}`).to.equal("0 A gift");

		headless().click(partOf<TextButton>(cardsOf(first.ui)[0], "Action1"));
		settle();
		remoteOf(game).FireServer("notifications.action", claim);
		settle();
		expect(winners.size()).to.equal(1);
		expect(chosen[0][0]).to.equal(first.player);
		expect(chosen[0][2]).to.equal(actions[0]);

		const before = host.traffic().reliable;
		for (const token of $range(1, 100)) remoteOf(other.game).FireServer("link.ready", token);
		settle();
		expect(host.traffic().reliable - before - 100).to.be.near(10, 1);
	});

	it("filters and escapes players' text, and shows nothing if that fails", () => {
		const { host, server, first } = setUpNetwork();
		const written = { playerText: "<b>darn</b> :wave:", author: first.player };
		first.ui.strings.define("en", { chat: ["says {text}"] });
		host.setFilter({ words: ["darn"], seconds: 0.2 });
		server.notifications.show("all", { content: ["<b>Shout:</b>", written] });
		server.subtitles.show("all", "default", { group: "chat", key: 1, variables: { text: written } });
		server.notifications.dismiss("all", server.notifications.show("all", { content: written }));
		task.wait(0.6);
		expect(wordsOf(first.ui)).to.equal("Shout: <b>####</b> :wave:");
		expect(wordsOf(first.ui, "Subtitles")).to.equal("says <b>####</b> :wave:");

		first.ui.notifications.clear();
		host.setFilter({ failures: 1 });
		const reports = record(server.reported);
		headless().capture(() => {
			server.notifications.show("all", { content: ["Shout:", written] });
			settle();
		});
		expect(listed(first.ui)).to.equal("");
		expect(reports[0][0].find("could not be filtered")[0]).to.be.ok();
	});
};
