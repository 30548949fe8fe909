import { defineDialogue, escapeMarkup } from "@rbxts/matter-ui";
import { cardsOf, partOf, wordsOf } from "../../support/cards";
import { headless, setUp } from "../../support/harness";
import { guisNamed, part, shownText, typeOut } from "../../support/talks";

const TALL = `a${"\n".rep(190)}b`;

function isOnScreen(object: GuiObject): boolean {
	const gui = object.FindFirstAncestorOfClass("ScreenGui")!;
	const top = object.AbsolutePosition.Y - gui.AbsolutePosition.Y;
	return top >= 0 && top + object.AbsoluteSize.Y <= gui.AbsoluteSize.Y;
}

export = () => {
	it("keeps a name from becoming a tag in a subtitle", () => {
		const { ui, run, step } = setUp();
		ui.strings.define("en", { chat: { line: "<{name}> hi" } });
		ui.subtitles.show("default", { group: "chat", key: "line", variables: { name: "wait=9999" } });
		run(0.5);
		expect(wordsOf(ui, "Subtitles")).to.equal("<wait=9999> hi");
		step(20);
		run(0.5);
		expect(cardsOf(ui, "Subtitles").size()).to.equal(0);
	});

	it("shows the translator a string before its variables, and never plain text", () => {
		const harness = setUp();
		const { ui } = harness;
		const seen = new Set<string>();
		ui.text.setTranslator((markup) => {
			seen.add(markup);
			return `${markup} :wave:`;
		});
		ui.strings.define("en", { shop: { sold: "Sold to {name}" } });
		const key = { group: "shop", key: "sold", variables: { name: "{username}:fire:" } };
		const plain = { plainText: "Secret :fire:" };
		ui.notifications.show({ content: [key, plain] });
		ui.subtitles.show("default", [key, plain]);
		const talk = ui.dialogues.start(defineDialogue({ start: "a", nodes: { a: { lines: [{ text: key }] } } }));
		harness.run(2);

		const sold = "Sold to {username}:fire: 👋";
		expect([...seen].join()).to.equal("Sold to {name}");
		expect(ui.notifications.list()[0].text).to.equal(`${sold} Secret :fire:`);
		expect(wordsOf(ui, "Subtitles")).to.equal(`${sold} | Secret :fire:`);
		expect(shownText(talk)).to.equal(sold);
	});

	it("keeps an escaped emoji name in a notification", () => {
		const { ui, run } = setUp();
		ui.notifications.show({ content: escapeMarkup("type :wave:") });
		run(0.4);
		expect(wordsOf(ui)).to.equal("type :wave:");
	});

	it("mends invalid UTF-8 in a prompt, an icon and plain text", () => {
		const { ui, run } = setUp();
		const [broken, mended] = [`a${string.char(255)}b`, "a\u{FFFD}b"];
		ui.popups.show({ kind: "prompt", text: broken });
		ui.notifications.definePreset("default", { icon: broken });
		ui.notifications.show({ content: { plainText: broken } });
		run(0.4);
		expect(part(guisNamed("Popup")[0], "Input").Text).to.equal(mended);
		expect(`${partOf(cardsOf(ui)[0], "Icon").Text} ${wordsOf(ui)}`).to.equal(`${mended} ${mended}`);
	});

	it("keeps cards and their buttons on the screen, whatever their text, as the screen changes", () => {
		const { ui, run } = setUp();
		const text = { plainText: TALL };
		ui.notifications.show({ content: text, duration: math.huge, actions: [{ text: "Reply", callback: () => {} }] });
		ui.subtitles.show("default", text, { speaker: text, instant: true });
		for (const height of [720, 360, 900]) {
			headless().setScreen({ width: 800, height });
			run(0.6);
			const [card, subtitle] = [cardsOf(ui)[0], cardsOf(ui, "Subtitles")[0]];
			expect([card, subtitle, partOf(card, "Action1")].every(isOnScreen)).to.equal(true);
			expect(card.AbsoluteSize.Y > height / 2).to.equal(true);
		}
	});

	it("keeps a talk and a popup on the screen, whatever their variables", () => {
		const harness = setUp();
		const { ui } = harness;
		const variables = { name: TALL };
		const dialogue = defineDialogue({
			start: "a",
			speaker: "{name}",
			nodes: { a: { lines: ["{name}"], replies: [{ text: "{name}" }] } },
		});
		for (const skin of ["card", "retro", "cinematic"] as const) {
			const talk = ui.dialogues.start(dialogue, { skin, variables, whenBusy: "replace" });
			typeOut(harness);
			harness.run(0.3);
			expect(isOnScreen(part(talk.getGui(), "Panel"))).to.equal(true);
		}
		const text = "{name}";
		ui.popups.show({
			kind: "shop",
			price: 1,
			title: text,
			content: text,
			currency: text,
			buttons: [text],
			variables,
		});
		harness.run(0.6);
		expect(isOnScreen(part(guisNamed("Popup")[0], "Card"))).to.equal(true);
	});
};
