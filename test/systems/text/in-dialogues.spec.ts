import { defineDialogue, DialogueNode } from "@rbxts/matter-ui";
import { setUp } from "../../support/harness";
import { part, shownText, typeOut } from "../../support/talks";

function talking(node: DialogueNode) {
	const harness = setUp();
	return { ...harness, talk: harness.ui.dialogues.start(defineDialogue({ start: "a", nodes: { a: node } })) };
}

export = () => {
	it("rests after punctuation", () => {
		const { talk, run } = talking({ lines: ["Hi. Yes"], interval: 0.01, punctuationPause: 1 });
		run(0.5);
		expect(shownText(talk)).to.equal("Hi.");
		run(0.7);
		expect(shownText(talk)).to.equal("Hi. Yes");
	});

	it("leaves room for a waving last line, so the page and its canvas keep their size", () => {
		const harness = talking({ lines: ["One\nTwo\nThree\n<wave amplitude=8><shake>Spooky words</shake></wave>"] });
		typeOut(harness);
		harness.run(0.2);
		const page = part<ScrollingFrame>(harness.talk.getGui(), "Page");
		const height = page.AbsoluteSize.Y;
		const glyphs = part(page, "Glyphs").GetChildren() as GuiObject[];
		for (const _ of $range(1, 20)) {
			harness.step(0.05);
			expect([page.AbsoluteSize.Y, page.AbsoluteCanvasSize.Y].join()).to.equal([height, height].join());
			for (const { AbsolutePosition, AbsoluteSize } of glyphs)
				expect(AbsolutePosition.Y + AbsoluteSize.Y <= page.AbsolutePosition.Y + height).to.equal(true);
		}
	});

	it("keeps replies that scroll clear of the scroll bar", () => {
		const harness = talking({ lines: ["Hi"], replies: table.create(20, { text: "Two\nlines" }) });
		typeOut(harness);
		harness.run(0.3);
		const list = part<ScrollingFrame>(harness.talk.getGui(), "Replies");
		expect(list.AbsoluteWindowSize.X < list.AbsoluteSize.X).to.equal(true);
		const { AbsolutePosition, AbsoluteSize } = part(list, "Reply2");
		expect(AbsolutePosition.X + AbsoluteSize.X <= list.AbsolutePosition.X + list.AbsoluteWindowSize.X).to.equal(
			true,
		);
	});
};
