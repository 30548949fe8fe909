import { BroadcastResult, Ui } from "@rbxts/matter-ui";
import { cardsOf, partOf } from "../../support/cards";
import { contains, headless } from "../../support/harness";
import { packageOf, settle, setUpNetwork, startServer, withUi } from "../../support/network";

const listed = (ui: Ui) =>
	ui.notifications
		.list()
		.map(({ text }) => text)
		.join(" | ");
const outcomeOf = (result: BroadcastResult) => (result.sent ? "sent" : result.reason);

export = () => {
	it("shows a message once on each server, however many tries it takes", () => {
		const { host, server, first } = setUpNetwork();
		const farHost = startServer();
		farHost.setMessaging({ failedSubscriptions: 1 });
		packageOf(farHost).createUiServer();
		const far = withUi(farHost.addClient("Far"));
		headless().setFrameTime(0.1);

		host.setMessaging({ failedPublishes: 1, unconfirmedPublishes: 1 });
		expect(outcomeOf(server.notifications.broadcastAsync({ content: "Restart", duration: math.huge }))).to.equal(
			"sent",
		);
		server.subtitles.broadcastAsync("default", "Hello", { textColor: new Color3(0, 1, 0) });
		task.wait(2);
		for (const { ui } of [first, far]) {
			expect(`${listed(ui)} ${ui.notifications.list()[0].remaining}`).to.equal("Restart inf");
			const line = partOf(cardsOf(ui, "Subtitles")[0], "Line");
			expect(line.Text).to.equal("Hello");
			expect(line.TextColor3).to.equal(new Color3(0, 1, 0));
		}
	});

	it("checks size and rate first, backs off, and tells the caller", () => {
		const { host, server, first } = setUpNetwork();
		const broadcast = (content: unknown) => outcomeOf(server.notifications.broadcastAsync({ content } as never));
		headless().setFrameTime(0.1);
		host.setMessaging({ failedPublishes: 4 });
		host.setFilter({ failures: 1 });
		expect(broadcast("x".rep(1_000))).to.equal("tooLarge");
		expect(broadcast({ playerText: "hi", author: first.player })).to.equal("filterFailed");

		const started = os.clock();
		expect(broadcast("lost")).to.equal("publishFailed");
		expect(os.clock() - started).to.be.near(7.4, 0.3);
		expect(listed(first.ui)).to.equal("");

		const outcomes = table.create(11, "x").map(broadcast);
		expect(`${outcomes[9]} ${outcomes[10]}`).to.equal("sent tooFrequent");
		task.wait(1.1);
	});

	it("has no chat command unless asked", () => {
		const { first } = setUpNetwork();
		first.client.chat('/notify {"content": "hi"}');
		settle();
		expect(listed(first.ui)).to.equal("");
	});

	it("lets only an authorized player broadcast from the chat, filtered", () => {
		const authorize = (player: Player) => (player.Name === "Operator" ? true : ("truthy" as never));
		const { host, first, join } = setUpNetwork({ chatCommand: { authorize } });
		const operator = join("Operator");
		host.setFilter({ words: ["darn"] });
		first.client.chat('/notify {"content": "intruder"}');
		operator.client.chat("/notify {“content”: [“darn <b>it</b>”], “preset”: “warning”}");
		operator.client.chat('/notify {"content": "oops", "colour": 1}');
		task.wait(1.3);

		expect(`${listed(first.ui)} ${first.ui.notifications.list()[0].preset}`).to.equal("#### <b>it</b> warning");
		expect(contains(listed(operator.ui), "message.colour is unknown")).to.equal(true);
	});
};
