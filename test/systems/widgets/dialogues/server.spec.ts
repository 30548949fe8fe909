import { DialogueDefinition, ReplyContext } from "@rbxts/matter-ui";
import { headless, record } from "../../../support/harness";
import { forge, settle, setUpNetwork } from "../../../support/network";
import { shownReplies, shownText } from "../../../support/talks";

function smith(canPay: (context: ReplyContext) => boolean): DialogueDefinition {
	return {
		start: "greet",
		interval: 0,
		nodes: {
			greet: {
				lines: ["You have {gold} gold"],
				replies: [
					{ id: "buy", text: "Buy", next: "sold", condition: canPay },
					{ id: "steal", text: "Steal", condition: () => false },
					{ id: "bye", text: "Bye" },
				],
			},
			sold: { lines: ["{gold} left"] },
		},
	};
}

/** The server knows the purse. The client's copy of the condition would allow anything. */
function setUpSmith() {
	const network = setUpNetwork();
	const { server, first } = network;
	const purse = { gold: 15 };
	server.dialogues.define(
		"smith",
		smith(() => purse.gold >= 10),
	);
	first.ui.dialogues.define(
		"smith",
		smith(() => true),
	);
	const start = () => {
		const talk = server.dialogues.start(first.player, "smith", { variables: purse });
		const heard: string[] = [];
		talk.replied.Connect((reply, node) => heard.push(`${reply.id} at ${node}`));
		talk.closed.Connect((reason) => heard.push(reason));
		settle();
		return { talk, heard, shown: first.ui.dialogues.getCurrent()! };
	};
	return { ...network, purse, start };
}

export = () => {
	it("runs a talk on the player's screen, and hears the replies", () => {
		const { purse, start } = setUpSmith();
		const { talk, heard, shown } = start();
		talk.replied.Connect(() => talk.setVariables({ gold: (purse.gold -= 10) }));
		expect(`${shownText(shown)}: ${shownReplies(shown)}`).to.equal("You have 15 gold: Buy|Bye");

		const closed = record(shown.closed);
		shown.reply(1);
		settle();
		expect(shownText(shown)).to.equal("5 left");
		shown.advance();
		settle();
		expect(`${heard.join()}; ${closed[0][0]}`).to.equal("buy at greet, finished; finished");
		expect(shownReplies(start().shown)).to.equal("Bye");
	});

	it("checks the condition again when the reply comes", () => {
		const { purse, start } = setUpSmith();
		const { heard, shown } = start();
		const replied = record(shown.replied);
		purse.gold = 0;
		shown.reply(1);
		settle();
		expect(`${heard.size()} ${replied.size()} ${shownReplies(shown)}`).to.equal("0 0 Bye");
	});

	it("accepts nothing but a reply that is on offer to that player, at that turn, once", () => {
		const { first, join, start } = setUpSmith();
		const other = join("Two");
		const { talk, heard } = start();
		const choose = (payload: unknown, from = first) => forge(from, "dialogues.choose", payload);
		choose({ id: 1, turn: 1, reply: 0 }, other);
		forge(other, "dialogues.leave", { id: 1, reason: "closed" });
		forge(first, "dialogues.leave", { id: 1, reason: "finished" });
		for (const junk of ["buy", { id: 1, turn: 1, reply: 0 / 0 }, { id: 1, turn: 9, reply: 0 }, { id: 2, turn: 1 }])
			choose(junk);
		// Each of these is refused with a new turn: a hidden reply, one that is not there, and none at all.
		choose({ id: 1, turn: 1, reply: 1 });
		choose({ id: 1, turn: 2, reply: 7 });
		choose({ id: 1, turn: 3 });
		settle();
		expect(`${heard.size()} ${talk.getNode()}`).to.equal("0 greet");

		choose({ id: 1, turn: 4, reply: 0 });
		choose({ id: 1, turn: 4, reply: 0 });
		choose({ id: 1, turn: 5, reply: 0 });
		settle();
		expect(`${heard.join()}; ${talk.getNode()}`).to.equal("buy at greet; sold");
	});

	it("takes a reply once, although a slow network makes the client repeat it", () => {
		const { host, start } = setUpSmith();
		const { heard, shown } = start();
		host.setNetwork({ latency: 0.7 });
		shown.reply(1);
		task.wait(2.2);
		expect(`${heard.join()}; ${shown.getNode()}`).to.equal("buy at greet; sold");
	});

	it("ends on both sides, whichever ends it", () => {
		const { server, start } = setUpSmith();
		const byServer = start();
		byServer.talk.close();
		settle();
		expect(byServer.shown.isOpen()).to.equal(false);

		const byPlayer = start();
		byPlayer.shown.close();
		settle();
		expect(byPlayer.heard.join()).to.equal("closed");

		const cutOff = start();
		const closed = record(cutOff.shown.closed);
		server.destroy();
		settle();
		expect(`${cutOff.heard.join()} ${closed[0][0]}`).to.equal("disconnected disconnected");
	});

	it("hears that the player has left, is busy, or does not know the dialogue", () => {
		const { server, first, start } = setUpSmith();
		const { heard } = start();
		const busy = record(server.dialogues.start(first.player, "smith", { whenBusy: "refuse" }).closed);
		server.dialogues.define("secret", { start: "a", nodes: { a: { lines: ["A"] } } });
		const unknown = record(server.dialogues.start(first.player, "secret").closed);
		const { warnings } = headless().capture(settle);
		first.client.leave();
		settle();
		expect(`${busy[0][0]} ${unknown[0][0]} ${warnings.size()} ${heard.join()}`).to.equal(
			"refused error 1 disconnected",
		);
		expect(() => server.dialogues.start(first.player, "nobody")).to.throw('no dialogue "nobody"');
	});

	it("runs a dialogue from a library, with the server's own named conditions", () => {
		const { server, first } = setUpNetwork();
		const source = `{ "format": "matter-ui/library", "version": 1, "dialogues": { "gate": { "start": "a", "interval": 0,
			"nodes": { "a": { "lines": ["Halt"], "replies": [{ "text": "Pass", "condition": "hasKey" }, { "text": "Go" }] } } } } }`;
		server.dialogues.load(source);
		server.dialogues.register("hasKey", ({ player }) => player === first.player);
		first.ui.library.load(source);
		server.dialogues.start(first.player, "gate", { skin: "retro", replyKeys: [Enum.KeyCode.F] });
		settle();
		expect(shownReplies(first.ui.dialogues.getCurrent()!)).to.equal("Pass|Go");
	});
};
