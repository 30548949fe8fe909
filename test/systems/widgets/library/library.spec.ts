import { PopupHandle } from "@rbxts/matter-ui";
import { SoundService } from "@rbxts/services";
import { afterSpec, contains, headless, make, setUp } from "../../../support/harness";
import { guisNamed, part, refusalOf, settle, shownReplies, shownText, typeOut } from "../../../support/talks";

const own = (body: string) => `{ "format": "matter-ui/library", "version": 1, ${body} }`;
const titleOf = (popup: PopupHandle) => part(popup.getGui(), "Title").ContentText;

/** A file of version 1, which every later release must open. */
const STORED = `{
	"format": "matter-ui/library",
	"version": 1,
	"dialogues": {
		"smith": {
			"start": "greet", "speaker": "Brann", "speakerColor": "#ff8800", "options": { "skin": "retro" },
			"nodes": {
				"greet": {
					"lines": [{ "text": "Well met", "voice": { "id": 3, "volume": 1 } }],
					"replies": [{ "text": "Trade", "condition": "isOpen", "onReply": { "popup": "shop" } }, { "text": "Bye" }]
				}
			}
		}
	},
	"popups": {
		"shop": {
			"title": "Sword", "price": 250,
			"buttons": [{ "text": "Buy", "color": "success", "onClick": { "call": "buy", "data": { "item": "sword" }, "chest": "loot" } }]
		}
	},
	"chests": { "loot": { "title": "Loot", "rewards": [{ "name": "Sword", "amount": 1 }] } }
}`;

export = () => {
	describe("our own form", () => {
		it("leads from a talk to a shop to a chest, and calls what the game registered", () => {
			const harness = setUp();
			const { library, popups } = harness.ui;
			const bought: string[] = [];
			library.load(STORED);
			library.register("isOpen", () => true);
			library.register("buy", (data: { item: string }, popup: PopupHandle) =>
				bought.push(`${data.item} ${popup.isOpen()}`),
			);

			const talk = library.startDialogue("smith");
			typeOut(harness);
			expect(`${shownText(talk)} ${shownReplies(talk)}`).to.equal("Well met Trade|Bye");
			expect(part(talk.getGui(), "Speaker").TextColor3.ToHex()).to.equal("ff8800");
			talk.reply(1);
			settle(harness);
			expect(popups.list().map(titleOf).join()).to.equal("Sword");
			popups.list()[0].press(1);
			settle(harness);
			expect(`${popups.list().map(titleOf).join()}; ${bought.join()}`).to.equal("Loot; sword false");
		});

		it("loads as people save it", () => {
			const { library } = setUp().ui;
			const saved = own(`// Greetings\n"popups": { /* one */ "hi": { "title": "Grüß dich", }, },`).gsub(
				"\n",
				"\r\n",
			)[0];
			library.load(`\u{FEFF}${saved}`);
			expect(titleOf(library.showPopup("hi"))).to.equal("Grüß dich");
			expect(titleOf(library.showPopup("hi", { title: "Changed" }))).to.equal("Changed");
		});

		it("names a mistake by line and column or by path, and keeps what was loaded", () => {
			const { library } = setUp().ui;
			library.load(STORED);
			const mistakes = [
				['{\n  "a": {}\n  "b": {} }', "line 3, column 3"],
				["[1]", "holds a list"],
				['{ "version": 1 }', "library.format is missing"],
				['{ "format": "matter-ui/library", "version": 2 }', "version 2"],
				[
					own('"popups": { "shop": { "buttons": [{ "onClick": [{}, {}, 5] }] } }'),
					"popups.shop.buttons[0].onClick[2] is 5",
				],
				[
					own('"popups": { "a": { "onClose": [{ "goto": 1 }] } }'),
					"popups.a.onClose[0].goto is 1; expected 0 to 0",
				],
				[own('"popups": { "a": { "onClose": { "popup": "a", "chest": "a" } } }'), "opens a popup and a chest"],
				[
					own('"popups": { "a": { "onClose": [{ "chest": "b" }] } }'),
					'popups.a.onClose[0].chest (the chest "b")',
				],
				[own('"chests": { "a": { "price": 1 } }'), "chests.a.price"],
				[own('"dialogues": { "a": { "start": "b", "nodes": {} } }'), "dialogues.a leads to nodes"],
				[
					'{ "shop": { "button": { "onClick": [{}, {}, { "delay": "soon" }] } } }',
					"shop.button.onClick[2].delay",
				],
				['{ "shop": { "button": { "onClick": { "spawnPopup": "gone" } } } }', "shop.button.onClick.spawnPopup"],
				['{ "shop": "hello" }', 'shop is "hello"; expected an object'],
			];
			for (const [source, cause] of mistakes) {
				const message = refusalOf(() => library.load(source));
				expect(contains(message, cause) ? cause : message).to.equal(cause);
			}
			expect(library.getNames("popup").join()).to.equal("shop");
			expect(() => library.showChest("shop")).to.throw('no chest "shop"; there are loot');
		});

		it("is replaced live: what is open stays, and finds the new entries", () => {
			const harness = setUp();
			const { library, popups } = harness.ui;
			library.load(
				own('"popups": { "a": { "buttons": [{ "onClick": { "popup": "b" } }] }, "b": { "title": "Old" } }'),
			);
			const popup = library.showPopup("a");
			library.load(own('"popups": { "b": { "title": "New" } }'));
			popup.press(1);
			harness.step();
			expect(`${popups.list().map(titleOf).join()} ${library.getNames("popup").join()}`).to.equal("New b");
		});
	});

	describe("actions", () => {
		it("move on with each press, repeat the last, and obey goto", () => {
			const harness = setUp();
			const speeds = (last: object) => {
				const onClick = [0, 12, 24].map((semitones) => ({ sound: { id: 1, semitones }, keepOpen: true }));
				const popup = harness.ui.popups.show({
					buttons: [{ onClick: [onClick[0], onClick[1], { ...onClick[2], ...last }] }],
				});
				headless().takeSounds();
				for (const _ of $range(1, 5)) popup.press(1);
				harness.step();
				return headless()
					.takeSounds()
					.map(({ speed }) => speed)
					.join();
			};
			expect(speeds({})).to.equal("1, 2, 4, 4, 4");
			expect(speeds({ goto: 1 })).to.equal("1, 2, 4, 2, 4");
			expect(speeds({ keepOpen: false })).to.equal("1, 2, 4");
		});

		it("wait for their delay, except for the instant sound and the music", () => {
			const harness = setUp();
			const music = make("Sound", SoundService, { SoundId: "rbxassetid://9", Looped: true });
			afterSpec(() => music.Destroy());
			music.Play();
			harness.ui.dialogues.setGameMusic(music);
			const onClick = { instantSound: 1, pauseMusic: true, delay: 1, sound: 2, icon: "rbxassetid://3" };
			harness.ui.popups.show({ buttons: [{ onClick }] }).press(1);
			headless().takeSounds();
			const after = (seconds: number) => {
				harness.step(seconds);
				const sounds = headless().takeSounds();
				return `${sounds.map(({ id }) => id.sub(-1)).join()} ${guisNamed("BouncingIcon").size()} ${music.IsPlaying}`;
			};
			expect(after(0.9)).to.equal("1 0 false");
			expect(after(0.2)).to.equal("2 1 false");
			expect(after(2)).to.equal(" 0 false");
			harness.ui.destroy();
			expect(music.IsPlaying).to.equal(true);
		});

		it("take one turn of a loop in a frame", () => {
			const harness = setUp();
			const { library, dialogues } = harness.ui;
			let turns = 0;
			const loop = `{ "start": "a", "nodes": { "a": { "lines": ["A"] } }, "options": { "whenBusy": "refuse" },
				"onClose": { "dialogue": "loop", "call": "count" } }`;
			library.load(own(`"dialogues": { "loop": ${loop} }`));
			library.register("count", () => turns++);
			dialogues.start({ start: "a", nodes: { a: { lines: ["Busy"] } } });
			library.startDialogue("loop");
			settle(harness);
			expect(turns).to.equal(4);
		});

		it("report a function that is missing or throws, and go on", () => {
			const harness = setUp();
			harness.ui.library.register("bad", () => error("oops"));
			const onClick = ["nobody", "bad"].map((call) => ({ call, keepOpen: true }));
			const popup = harness.ui.popups.show({ buttons: [{ onClick }] });
			const { warnings } = headless().capture(() => {
				popup.press(1);
				popup.press(1);
				harness.step();
			});
			expect(contains(warnings[0], '"nobody"') && contains(warnings[1], "oops") && popup.isOpen()).to.equal(true);
		});
	});
};
