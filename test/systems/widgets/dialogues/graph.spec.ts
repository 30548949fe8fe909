import { defineDialogue, DialogueDefinition, Talk, TalkProgress } from "@rbxts/matter-ui";
import { Players } from "@rbxts/services";
import { contains, headless, record, setUp } from "../../../support/harness";
import { guisNamed, part, refusalOf, settle, shownReplies, shownText, typeOut } from "../../../support/talks";

const GREETING = defineDialogue({
	start: "greet",
	speaker: "Mara",
	nodes: {
		greet: {
			lines: ["Hello there", "Need anything?"],
			replies: [{ text: "Again", next: "greet" }, { text: "Advice", next: "advice" }, { text: "Bye" }],
		},
		advice: { speaker: "Owl", lines: ["Look up"], next: "after" },
		after: { lines: ["That is all"] },
	},
});

const saying = (...lines: DialogueDefinition["nodes"][string]["lines"]) => ({ start: "a", nodes: { a: { lines } } });

export = () => {
	describe("defineDialogue", () => {
		it("names every dangling target at once", () => {
			const message = refusalOf(() =>
				defineDialogue({
					start: "nowhere",
					nodes: { a: { lines: ["A"], next: "b", replies: [{ text: "Fine" }, { text: "Go", next: "c" }] } },
				}),
			);
			for (const named of ['"nowhere" (start)', '"b" (nodes.a.next)', '"c" (nodes.a.replies[1].next)'])
				expect(contains(message, named)).to.equal(true);
		});

		it("gives the path to any other mistake", () => {
			expect(() => defineDialogue(saying())).to.throw("nodes.a.lines is a table; expected at least one line");
			expect(() => defineDialogue(saying("A", { text: "B", textScale: 0 / 0 }))).to.throw(
				"lines[1].textScale is NaN",
			);
			expect(() => defineDialogue(saying({ txt: "A" } as never))).to.throw("lines[0].txt is unknown");
			expect(() => defineDialogue(saying({ text: "A", speakerColor: "#red" }))).to.throw("speakerColor");
		});

		it("keeps its own copy", () => {
			const lines = ["First"];
			const dialogue = defineDialogue({ start: "a", nodes: { a: { lines } } });
			lines[0] = "Changed";
			expect(dialogue.nodes.a.lines[0].text).to.equal("First");
		});
	});

	describe("a talk", () => {
		it("types its lines, offers replies after the last, and follows them to the end", () => {
			const harness = setUp();
			const talk = harness.ui.dialogues.start(GREETING);
			const closed = record(talk.closed);
			harness.step(0);
			harness.step(0.125);
			expect(shownText(talk).size()).to.be.near(4.5, 0.5);
			expect(part(talk.getGui(), "Speaker").Text).to.equal("Mara");

			typeOut(harness);
			expect(shownReplies(talk)).to.equal("");
			talk.advance();
			typeOut(harness);
			expect(`${shownText(talk)} ${shownReplies(talk)}`).to.equal("Need anything? Again|Advice|Bye");
			talk.advance();
			expect(talk.getPhase()).to.equal("choosing");
			expect(() => talk.reply(4)).to.throw("1 to 3");
			expect(() => talk.reply(0)).to.throw("index");

			talk.reply(2);
			typeOut(harness);
			expect(`${part(talk.getGui(), "Speaker").Text}: ${shownText(talk)}`).to.equal("Owl: Look up");
			talk.advance();
			typeOut(harness);
			expect(part(talk.getGui(), "Speaker").Text).to.equal("Mara");
			talk.advance();
			harness.step();
			expect(closed.map(([reason]) => reason).join()).to.equal("finished");
			expect(guisNamed("Dialogue").size()).to.equal(0);
			harness.step();
			expect(harness.ui.world.size()).to.equal(0);
		});

		it("can be driven without a frame between calls", () => {
			const talk = setUp().ui.dialogues.start(GREETING);
			for (const _ of $range(1, 3)) talk.advance();
			talk.reply(3);
			expect(talk.isOpen()).to.equal(false);
			talk.advance();
			talk.reply(1);
		});

		it("runs its hooks in order, and each step sees what they changed", () => {
			const harness = setUp();
			const heard: string[] = [];
			const note = (name: string) => () => heard.push(name);
			const talk = harness.ui.dialogues.start({
				start: "a",
				onReply: (_, reply) => heard.push(`reply ${reply.id}`),
				onFinish: note("finish"),
				onClose: (_, reason) => heard.push(`close ${reason}`),
				nodes: {
					a: {
						lines: [
							{
								text: "One",
								beforeTyping: note("before"),
								afterTyping: note("after"),
								onContinue: note("continue"),
							},
							{
								text: "{gold} gold",
								beforeTyping: (self_) => self_.setVariables({ gold: 7 }),
								afterTyping: (self_) => self_.setVariables({ asked: true }),
							},
						],
						replies: [{ text: "Pay", id: "pay", condition: ({ variables }) => variables.asked === true }],
					},
				},
			});
			settle(harness);
			expect(heard.join()).to.equal("before");
			typeOut(harness);
			talk.advance();
			typeOut(harness);
			expect(`${shownText(talk)} ${shownReplies(talk)}`).to.equal("7 gold Pay");
			talk.reply(1);
			harness.step();
			expect(heard.join()).to.equal("before, after, continue, reply pay, finish, close finished");
		});

		it("tells its handle's events of each step", () => {
			const harness = setUp();
			const talk = harness.ui.dialogues.start(saying("A<event=wink>B"));
			const heard: string[] = [];
			talk.lineStarted.Connect((line, node) => heard.push(`${node} ${line.text}`));
			talk.eventReached.Connect((name) => heard.push(name));
			talk.lineTyped.Connect(() => heard.push("typed"));
			talk.continued.Connect(() => heard.push("continued"));
			typeOut(harness);
			talk.advance();
			harness.step();
			expect(heard.join()).to.equal("a A<event=wink>B, wink, typed, continued");
		});

		it("offers a reply only while its condition holds, and goes on without any", () => {
			const harness = setUp();
			let isRich = true;
			const talk = harness.ui.dialogues.start({
				start: "a",
				nodes: {
					a: {
						lines: ["Buy?"],
						next: "poor",
						replies: [
							{ text: "Never", condition: () => false },
							{ text: "Yes", condition: ({ player }) => isRich && player === Players.LocalPlayer },
						],
					},
					poor: { lines: ["Pity"] },
				},
			});
			const replied = record(talk.replied);
			typeOut(harness);
			expect(shownReplies(talk)).to.equal("Yes");
			isRich = false;
			talk.reply(1);
			settle(harness);
			expect(`${replied.size()} ${shownReplies(talk)}`).to.equal("0 ");
			talk.advance();
			expect(talk.getNode()).to.equal("poor");
		});

		it("sets aside, once, a condition that throws, yields or is not registered", () => {
			const harness = setUp();
			const replies = [
				{ text: "Throws", condition: () => error("no") },
				{ text: "Yields", condition: () => task.wait() > 0 },
				{ text: "Unknown", condition: "nobody" },
				{ text: "Again", next: "a" },
			];
			const talk = harness.ui.dialogues.start({ start: "a", nodes: { a: { lines: ["A"], replies } } });
			const { warnings } = headless().capture(() => {
				typeOut(harness);
				talk.reply(1);
				typeOut(harness);
			});
			expect(shownReplies(talk)).to.equal("Again");
			expect(warnings.size()).to.equal(3);
		});

		it("takes string-table keys and variables, and keeps a player's text as text", () => {
			const harness = setUp();
			const { ui } = harness;
			const dialogue = saying({ text: { group: "inn", key: "hello" } });
			expect(() => ui.dialogues.start(dialogue)).to.throw('no string "hello"');
			expect(ui.world.size()).to.equal(0);

			ui.strings.define("en", { inn: { hello: "<b>{username}</b> and {friend}" } });
			const talk = ui.dialogues.start(dialogue, { variables: { friend: "<i>x</i>{username}" } });
			typeOut(harness);
			expect(shownText(talk)).to.equal("Player1 and <i>x</i>{username}");
		});

		it("moves on by itself after an auto-advancing line, and a press cannot complete an unskippable one", () => {
			const harness = setUp();
			const talk = harness.ui.dialogues.start(
				saying({ text: "Wait for it", unskippable: true, autoAdvance: 2 }, "Next"),
			);
			settle(harness);
			talk.advance();
			settle(harness);
			expect(talk.getPhase()).to.equal("typing");
			typeOut(harness);
			harness.step(1.9);
			expect(talk.getLine().text).to.equal("Wait for it");
			harness.step(0.2);
			expect(talk.getLine().text).to.equal("Next");
		});

		it("cannot freeze a frame with a loop of instant lines", () => {
			const harness = setUp();
			const loop = { start: "a", interval: 0, autoAdvance: 0, nodes: { a: { lines: ["A"], next: "a" } } };
			const started = record(harness.ui.dialogues.start(loop).lineStarted);
			harness.run(0.2);
			expect(started.size()).to.be.near(7, 5);
		});
	});

	describe("a second talk", () => {
		it("queues, replaces or is refused", () => {
			const harness = setUp();
			const { dialogues } = harness.ui;
			const first = dialogues.start(saying("First"));
			const queued = dialogues.start(saying("Queued"));
			const refused = dialogues.start(saying("Refused"), { whenBusy: "refuse" });
			const [firstClosed, refusedClosed] = [record(first.closed), record(refused.closed)];
			const urgent = dialogues.start(saying("Urgent"), { whenBusy: "replace" });
			typeOut(harness);
			expect(`${firstClosed[0][0]} ${refusedClosed[0][0]} ${queued.getPhase()}`).to.equal(
				"replaced refused queued",
			);
			expect(harness.ui.world.contains(refused.entity)).to.equal(false);
			expect(guisNamed("Dialogue").size()).to.equal(1);
			expect(dialogues.getCurrent()).to.equal(urgent);

			urgent.close();
			typeOut(harness);
			expect(shownText(queued)).to.equal("Queued");
			dialogues.start(saying("Last"));
			dialogues.closeAll();
			settle(harness);
			expect(harness.ui.world.size()).to.equal(0);
		});
	});

	describe("the Talk component", () => {
		it("runs a talk for a game system, says how far it is, and leaves the game's entity", () => {
			const harness = setUp();
			const { world, dialogues } = harness.ui;
			const entity = world.spawn(Talk({ dialogue: saying("One", "Two") }));
			typeOut(harness);
			dialogues.talkOf(entity)!.advance();
			typeOut(harness);
			const { node, line, phase } = world.get(entity, TalkProgress)!;
			expect(`${node} ${line} ${phase}`).to.equal("a 2 waiting");

			dialogues.talkOf(entity)!.advance();
			harness.step();
			expect(world.contains(entity)).to.equal(true);
			expect(world.get(entity, Talk) ?? world.get(entity, TalkProgress)).to.equal(undefined);
		});
	});
};
