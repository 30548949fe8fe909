import { darkTheme, DialogueDefinition, lightTheme } from "@rbxts/matter-ui";
import { assertAccessible } from "../../../support/audit";
import { afterSpec, headless, make, setUp, writesDuring } from "../../../support/harness";
import { LONG_TEXT, part, refusalOf, see, settle, shownText, typeOut } from "../../../support/talks";

const question = (text: string): DialogueDefinition => ({
	start: "a",
	speaker: "Mara",
	portrait: "rbxassetid://1",
	nodes: { a: { lines: [text], replies: [{ text: "Yes" }, { text: "No" }, { text: LONG_TEXT.sub(1, 120) }] } },
});

function ownSkin(): ScreenGui {
	const gui = make("ScreenGui", undefined, { Name: "Mine", Enabled: false });
	const box = make("Frame", gui, { Name: "Box", Size: UDim2.fromOffset(400, 100) });
	make("TextLabel", box, { Name: "Speaker" });
	make("TextLabel", box, { Name: "Text", Text: "Sample", Size: UDim2.fromScale(1, 1) });
	const replies = make("Frame", gui, { Name: "Replies", Position: UDim2.fromOffset(0, 200) });
	make("UIListLayout", replies, { SortOrder: Enum.SortOrder.LayoutOrder });
	make("TextButton", replies, { Name: "Reply", Size: UDim2.fromOffset(200, 50) });
	afterSpec(() => gui.Destroy());
	return gui;
}

export = () => {
	for (const skin of ["card", "retro", "cinematic"] as const) {
		it(`passes the audit in the ${skin} skin, with long text`, () => {
			const harness = setUp();
			const talk = harness.ui.dialogues.start(question(LONG_TEXT.sub(1, 400)), { skin });
			typeOut(harness);
			assertAccessible(harness, talk.getGui());
		});
	}

	it("dresses each line, and gives the next the skin's own look again", () => {
		const harness = setUp();
		const dressed = {
			text: "Big",
			speaker: "Imp",
			speakerColor: "danger",
			portrait: "rbxassetid://3",
			portraitScale: 1.5,
			textScale: 2,
			background: "#ffffff",
			backgroundImage: "rbxassetid://4",
		} as const;
		const talk = harness.ui.dialogues.start({ start: "a", nodes: { a: { lines: [dressed, "Plain"] } } });
		const gui = talk.getGui();
		const [box, portrait] = [part<ImageButton>(gui, "Box"), part<ImageLabel>(gui, "Portrait")];
		const [speaker, text] = [part(gui, "Speaker"), part(gui, "Text")];
		typeOut(harness);
		expect(`${portrait.Image} ${portrait.AbsoluteSize.X} ${text.TextSize}`).to.equal("rbxassetid://3 120 44");
		expect(`${box.Image} ${box.BackgroundColor3.ToHex()} ${text.TextColor3.ToHex()}`).to.equal(
			"rbxassetid://4 ffffff 000000",
		);
		expect(speaker.TextColor3).to.equal(darkTheme.danger);
		harness.ui.setTheme(lightTheme);
		harness.step();
		expect(speaker.TextColor3).to.equal(lightTheme.danger);

		talk.advance();
		typeOut(harness);
		expect(`${portrait.Visible} ${speaker.Visible} ${text.TextSize} ${box.Image}`).to.equal("false false 22 ");
		expect(box.BackgroundColor3).to.equal(lightTheme.surface);
		expect(text.TextColor3).to.equal(lightTheme.text);
	});

	it("draws a line with effects glyph by glyph, and the next on the label", () => {
		const harness = setUp();
		const talk = harness.ui.dialogues.start({
			start: "a",
			nodes: { a: { lines: ["<wave>Hey</wave> you", "Calm"] } },
		});
		typeOut(harness);
		const glyphs = part(talk.getGui(), "Glyphs").GetChildren() as TextLabel[];
		expect(glyphs.filter((glyph) => glyph.Visible).size()).to.equal(6);
		expect(
			writesDuring(() => harness.step(0.1))
				.filter((write) => write !== "Continue.Position")
				.size(),
		).to.equal(3);
		talk.advance();
		typeOut(harness);
		expect(talk.getGui().FindFirstChild("Glyphs", true)).to.equal(undefined);
		expect(shownText(talk)).to.equal("Calm");
	});

	it("stands at the top, the centre or the bottom", () => {
		const harness = setUp();
		const middles = (["top", "center", "bottom"] as const).map((position) => {
			const talk = harness.ui.dialogues.start(question("Hi"), { position, whenBusy: "replace" });
			typeOut(harness);
			const { AbsolutePosition, AbsoluteSize } = part<GuiObject>(talk.getGui(), "Panel");
			return math.floor((3 * (AbsolutePosition.Y + AbsoluteSize.Y / 2)) / talk.getGui().AbsoluteSize.Y);
		});
		expect(middles.join()).to.equal("0, 1, 2");
	});

	it("writes nothing while the player is choosing", () => {
		const harness = setUp();
		harness.ui.dialogues.start(question("Hi"));
		typeOut(harness);
		expect(writesDuring(() => harness.run(0.1)).join()).to.equal("");
	});

	it("takes a ScreenGui of the game's as a skin, and leaves it as it was", () => {
		const harness = setUp();
		const skin = ownSkin();
		const talk = harness.ui.dialogues.start(question("Well?"), { skin });
		see(harness);
		headless().click(part<Frame>(talk.getGui(), "Box"));
		see(harness);
		expect(shownText(talk)).to.equal("Well?");
		expect(part<TextButton>(talk.getGui(), "Reply2").Text).to.equal("No");
		headless().click(part<TextButton>(talk.getGui(), "Reply2"));
		settle(harness);
		expect(talk.isOpen()).to.equal(false);
		expect(`${part(skin, "Text").Text} ${skin.GetDescendants().size()}`).to.equal("Sample 6");
	});

	it("names every slot that a skin lacks", () => {
		const { ui } = setUp();
		const skin = ownSkin();
		part(skin, "Speaker").Destroy();
		part(skin, "Reply").Name = "Answer";
		const { instances } = headless().counts();
		expect(refusalOf(() => ui.dialogues.start(question("Hi"), { skin }))).to.equal(
			'[matter-ui] dialogues.start: skin lacks a GuiButton named "Reply", and a TextLabel named "Speaker".',
		);
		expect(headless().counts().instances).to.equal(instances);
	});
};
