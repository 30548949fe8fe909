import { headless, setUp } from "../support/harness";
import { part, settle, shownText, typeOut } from "../support/talks";

const POPUPS = `{
	"to-show": "sale",
	"sale": {
		"title": { "text": "Sale", "color": [255, 128, 0] },
		"content": "<cg>Half</c> price, <username>! 1 < 2 {x}",
		"background": "purple",
		"width": 400,
		"instant": true,
		"button": {
			"text": "Ring", "background": "red", "pulse": { "size": 1.2, "speed": 0.5, },
			"onClick": [
				{ "playSound": { "name": "bell.ogg", "speed": 12, "volume": 0.25 }, "ignore": true },
				{ "spawnDialogue": "keeper", "delay": 0.5 },
			],
		},
		"button2": "Leave",
		"customButtons": [{ "content": "Up", "x": 10, "y": 50 }],
	},
	"skin": { "type": "shop", "price": 4000, "shopType": 4, "icon": { "id": 7, "type": 4 }, "closeButton": true },
	"note": { "type": "comment", "charLimit": 12 },
	"send": { "type": "mod" },
}`;

const DIALOGUES = `{
	"keeper": {
		"position": "top",
		"background": 2,
		"messages": [
			{ "name": "Keeper", "content": "So<...> you came.", "icon": 8, "nameColor": [0, 255, 0], "autoSkip": true },
			{ "content": "Take this.", "icon": 0, "setBackground": "white", "scale": 0.5 },
			{ "content": "Go." },
		],
		"onComplete": { "spawnChest": "prize" },
	},
}`;

const CHESTS = `{
	"prize": { "type": "gold", "rewards": [{ "type": "orbs", "amount": 2500 }, { "iconID": "blueKey", "iconType": "item" }] },
}`;

const FILES = { popups: POPUPS, dialogues: DIALOGUES, chests: CHESTS };
const assets = { "bell.ogg": 11, "dialogIcon_008.png": "rbxassetid://12", ship_7: 13, orb: 14, item_blueKey: "15" };

export = () => {
	it("takes the words of its default buttons from the string tables", () => {
		const { ui, step } = setUp();
		ui.strings.define("fr", { buttons: { buy: "Acheter", claim: "Prendre" } });
		ui.strings.setLanguage("fr");
		ui.library.load(FILES, { assets });
		const [shop, chest] = [ui.library.showPopup("skin"), ui.library.showChest("prize")];
		step();
		const words = [part(shop.getGui(), "Button1"), part(shop.getGui(), "Button2"), part(chest.getGui(), "Button1")];
		expect(words.map((button) => part(button, "Label").Text).join()).to.equal("Cancel, Acheter, Prendre");
	});

	it("plays a popup, a dialogue and a chest that open each other", () => {
		const harness = setUp();
		const { library, dialogues, popups } = harness.ui;
		library.load(FILES, { assets });
		const popup = library.showPopup("to-show");
		const gui = popup.getGui();
		settle(harness);
		expect(part(gui, "Title").Text).to.equal('<font color="#ff8000">Sale</font>');
		expect(part(gui, "Content").ContentText).to.equal("Half price, Player1! 1 < 2 {x}");
		expect(part(gui, "Card").AbsoluteSize.X).to.equal(480);
		expect(part(gui, "Button3").Position).to.equal(UDim2.fromOffset(12, -60));

		headless().takeSounds();
		popup.press(1);
		popup.press(1);
		harness.step(0.4);
		const [{ id, speed, volume }] = headless().takeSounds();
		expect(`${id} ${speed} ${volume} ${popup.isOpen()} ${dialogues.getCurrent()}`).to.equal(
			"rbxassetid://11 2 0.25 false nil",
		);

		harness.step(0.2);
		settle(harness);
		const talk = dialogues.getCurrent()!;
		const [box, portrait] = [part(talk.getGui(), "Box"), part<ImageLabel>(talk.getGui(), "Portrait")];
		expect(`${portrait.Image} ${box.BackgroundColor3.ToHex()}`).to.equal("rbxassetid://12 1d3a78");
		typeOut(harness);
		typeOut(harness);
		expect(`${shownText(talk)} ${portrait.Visible}`).to.equal("Take this. false");
		talk.advance();
		typeOut(harness);
		expect(box.BackgroundColor3.ToHex()).to.equal("fafafa");
		talk.advance();

		typeOut(harness);
		const [orbs, key] = [1, 2].map((index) => part(popups.list()[0].getGui(), `Reward${index}`));
		expect(`${part(orbs, "Amount").Text} ${part(orbs, "Label").Text}`).to.equal("2,500 Orbs");
		expect(`${part(key, "Label").Text} ${part<ImageLabel>(key, "Icon").Image}`).to.equal(
			"Blue key rbxassetid://15",
		);
	});

	it("makes a shop, a prompt and a rating of its types", () => {
		const harness = setUp();
		const { library } = harness.ui;
		library.load(FILES, { assets });
		const [shop, note, send] = ["skin", "note", "send"].map((name) => library.showPopup(name).getGui());
		harness.step();
		expect(`${part(shop, "Price").Text} ${part<ImageLabel>(shop, "Icon").Image}`).to.equal(
			"4,000 diamond shards rbxassetid://13",
		);
		expect(`${part(note, "Count").Text} ${part(send, "Star10").Text}`).to.equal("0 / 12 ☆");
	});

	it("tells the kinds apart in a single file, and lists what it leaves out in one warning", () => {
		const { library } = setUp().ui;
		const source = `{
			"a": { "title": { "text": "A", "font": "gold.fnt" }, "sound": "gone.ogg", "platformer": true },
			"b": { "messages": [{ "icon": "scratch" }] },
			"c": { "hideStats": true },
		}`;
		const { warnings } = headless().capture(() => library.load(source));
		expect(warnings.join("\n")).to.equal(
			"[matter-ui] library.load: These have no meaning here: a.platformer, a.title.font, c.hideStats. " +
				"These are not in options.assets: gone.ogg, scratch.",
		);
		expect((["popup", "dialogue", "chest"] as const).map((kind) => library.getNames(kind).join()).join()).to.equal(
			"a, b, c",
		);
	});

	it("says which file a mistake is in", () => {
		const { library } = setUp().ui;
		expect(() => library.load({ ...FILES, chests: "{ oops }" })).to.throw("chests: line 1, column 3");
		expect(() => library.load({ dialogues: '{ "a": { "messages": [{ "nameColor": [1] }] } }' })).to.throw(
			"dialogues: a.messages[0].nameColor",
		);
	});

	it("loads or refuses any damaged file, and whatever loads can be opened", () => {
		const { library, popups, dialogues } = setUp().ui;
		const random = new Random(7);
		const JUNK = ["-1", "0", "1e9", '"x"', '""', "true", "[]", "{}", "[[]]", '{ "text": 1 }', "[1, 2, 3]", "null"];
		let loads = 0;
		headless().capture(() => {
			for (const _ of $range(1, 60)) {
				const key = (["popups", "dialogues", "chests"] as const)[random.NextInteger(0, 2)];
				const damage = (value: string) =>
					random.NextNumber() < 0.04 ? `: ${JUNK[random.NextInteger(0, JUNK.size() - 1)]}` : value;
				const damaged = FILES[key]
					.gsub(': %b""', damage)[0]
					.gsub(": [%w.]+", damage)[0]
					.gsub(": %b[]", damage)[0];
				const [loaded, problem] = pcall(() => library.load({ ...FILES, [key]: damaged }, { assets }));
				if (!loaded) {
					expect((problem as string).sub(1, 25)).to.equal("[matter-ui] library.load:");
					continue;
				}
				loads++;
				if (key === "popups") library.showPopup("sale");
				else if (key === "chests") library.showChest("prize");
				else library.startDialogue("keeper");
				popups.closeAll();
				dialogues.closeAll();
			}
		});
		expect(loads).to.be.near(30, 25);
	});

	it("gives each button that names no text the default of its type", () => {
		const harness = setUp();
		const { library } = harness.ui;
		const source = `{
			"plain": {}, "styled": { "button": { "background": "red" }, "button2": {}, "customButtons": [{ "x": 5 }] },
			"shop": { "type": "shop" }, "note": { "type": "comment" }, "send": { "type": "mod", "button2": "No" },
		}`;
		library.load({ popups: source });
		const labels = ["plain", "styled", "shop", "note", "send"].map((name) => {
			const gui = library.showPopup(name).getGui();
			const buttons = [1, 2, 3].mapFiltered((index) => gui.FindFirstChild(`Button${index}`, true));
			return buttons.map((button) => part(button, "Label").ContentText).join("|");
		});
		expect(labels.join()).to.equal("OK, OK|OK|OK, Cancel|Buy, Cancel|Submit, No|Submit");
	});

	it("shows no price in a shop that has content and names none", () => {
		const { library } = setUp().ui;
		library.load('{ "ask": { "type": "shop", "content": "Which one?" } }');
		expect(library.showPopup("ask").getGui().FindFirstChild("Price", true)).to.equal(undefined);
		expect(part(library.showPopup("ask", { price: 5 }).getGui(), "Price").Text).to.equal("5 orbs");
	});

	it("clamps each number that is out of range, and lists them in one warning", () => {
		const harness = setUp();
		const source = `{ "a": {
			"title": { "text": "Big", "scale": 9, "color": [300, 0, -1] }, "icon": -1,
			"button": { "x": 9000, "z": 1.4, "onClick": { "delay": -2, "playSound": { "name": "s", "volume": 50 } } }
		} }`;
		const { warnings } = headless().capture(() => harness.ui.library.load(source, { assets: { s: 1, cube_0: 2 } }));
		expect(warnings.join("\n")).to.equal(
			"[matter-ui] library.load: These were out of range, and are clamped: a.button.onClick.delay (-2 to 0), " +
				"a.button.onClick.playSound.volume (50 to 10), a.button.x (9000 to 8333.33), a.button.z (1.4 to 1), " +
				"a.icon (-1 to 0), a.title.color[0] (300 to 255), a.title.color[2] (-1 to 0), a.title.scale (9 to 4).",
		);
		const gui = harness.ui.library.showPopup("a").getGui();
		expect(part(gui, "Button1").Position.X.Offset).to.equal(10_000);
		expect(part(gui, "Title").Text.match('color="(.-)"')[0]).to.equal("#ff0000");
	});
};
