import { notificationFromPgns, Ui } from "@rbxts/matter-ui";
import { setUp } from "../support/harness";
import { settle, setUpNetwork } from "../support/network";

const listed = (ui: Ui) =>
	ui.notifications
		.list()
		.map(({ text, preset, priority }) => `${text} ${preset} ${priority}`)
		.join();

export = () => {
	it("changes only the duration with an update that has no content", () => {
		const { ui, run } = setUp();
		ui.notifications.upsert(notificationFromPgns({ 1: "Saving", id: "save", d: -1, t: "Hint" }));
		ui.notifications.upsert(notificationFromPgns({ id: "save", d: 1 }));
		run(0.5);
		expect(listed(ui)).to.equal("Saving hint 50");
		run(1);
		expect(listed(ui)).to.equal("");
	});

	it("shows nothing for such an update if its notification is gone, and refuses it without an id", () => {
		const { ui } = setUp();
		expect(ui.notifications.upsert({ id: "gone", duration: 1 })).to.equal("gone");
		expect(listed(ui)).to.equal("");
		expect(() => notificationFromPgns({ d: 1 })).to.throw("content is empty");
		expect(() => ui.notifications.show(notificationFromPgns({ id: "a", d: 1 }))).to.throw("content is missing");
	});

	it("keeps a server's update that overtakes the message which it changes", () => {
		const { server, first, host } = setUpNetwork();
		host.setFilter({ seconds: 0.3 });
		server.notifications.upsert("all", { id: "a", content: { playerText: "Hello", author: first.player } });
		server.notifications.upsert("all", notificationFromPgns({ id: "a", p: 7 }));
		task.wait(0.6);
		expect(listed(first.ui)).to.equal("Hello default 7");
	});

	it("reads its JSON in the chat command, filtered and as plain text", () => {
		const { first, host } = setUpNetwork({ chatCommand: { authorize: () => true, allServers: false } });
		host.setFilter({ words: ["darn"] });
		first.client.chat('/notify ["Plain", -50]');
		first.client.chat('/notify {"1": "darn", "2": "<b>raid</b>", "t": "Warning", "id": "raid", "d": -1}');
		first.client.chat('/notify {"id": "raid", "p": 3}');
		task.wait(1);
		settle();
		expect(listed(first.ui)).to.equal("#### <b>raid</b> warning 3, Plain default 0");
	});
};
