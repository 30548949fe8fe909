import { TextService } from "@rbxts/services";
import { createScreen, make } from "../support/harness";
import { logEvents } from "./support";

type Settings = Partial<WritableInstanceProperties<TextLabel>>;

const px = UDim2.fromOffset;
const { SourceSans } = Enum.Font;

function label(settings: Settings): TextLabel {
	return make("TextLabel", createScreen(), { Size: px(600, 200), TextSize: 24, ...settings });
}

function measured(settings: Settings): string {
	const { TextBounds, TextFits } = label(settings);
	return `${TextBounds} ${TextFits}`;
}

/** TextBounds and TextFits. A label's font is Legacy unless it is named. */
const RECORDED: Array<[string, Settings, string]> = [
	["Source Sans", { Text: "Hello, world!", Font: SourceSans }, "107, 24 true"],
	["advances just past a pixel", { Text: "Automatic size", TextSize: 20, Font: SourceSans }, "101, 20 true"],
	["ten letters as ten whole advances", { Text: "H".rep(10), TextSize: 100, Font: SourceSans }, "520, 100 true"],
	["Legacy at one and a half times its size", { Text: "Hello, world!", TextSize: 48 }, "359, 72 true"],
	["Legacy at an odd size", { Text: "Hello", TextSize: 13 }, "41, 19 true"],
	["empty text", { Text: "" }, "0, 36 true"],
	["trailing spaces", { Text: "a   " }, "45, 36 true"],
	["a trailing newline", { Text: "A\n" }, "22, 72 true"],
	["LineHeight", { Text: "A\nB", LineHeight: 1.5 }, "22, 90 true"],
	["scaled text", { Text: "Hi", TextScaled: true, Size: px(200, 50) }, "43, 50 true"],
	["scaled text at its limit", { Text: "Hi", TextScaled: true, Size: px(600, 400) }, "85, 100 true"],
	["a size in markup", { Text: 'A<font size="40">B</font>', RichText: true }, "58, 60 true"],
];

export = () => {
	describe("as Studio was recorded to", () => {
		for (const [name, settings, result] of RECORDED) {
			it(`measures ${name}`, () => expect(measured(settings)).to.equal(result));
		}

		it("does not fit a split word, and counts only the lines that fit", () => {
			const split = label({ Text: "Supercalifragilistic word", TextWrapped: true, Size: px(60, 200) });
			expect(`${split.TextBounds.Y} ${split.TextFits}`).to.equal("180 false");
			split.Size = px(60, 2000);
			expect(split.TextFits).to.equal(false);
		});

		it("fits unwrapped text whatever its height", () => {
			expect(label({ Text: "Hi", Size: px(120, 10) }).TextFits).to.equal(true);
			expect(label({ Text: "Hi", Size: px(10, 120) }).TextFits).to.equal(false);
		});

		it("scales text no further than splits a word", () => {
			const scaled = label({ Text: "Hello, world!", TextScaled: true, Size: px(100, 200) });
			expect(scaled.TextBounds.Y).to.equal(82);
		});

		it("has Font and FontSize as views of FontFace and TextSize", () => {
			const viewed = label({ TextSize: 13 });
			const log = logEvents([viewed], ["Font"]);
			viewed.FontFace = Font.fromName("Arial", Enum.FontWeight.Bold);
			expect(`${log()} ${viewed.Font}`).to.equal("TextLabel.Font Enum.Font.ArialBold");
			viewed.FontFace = Font.fromId(12187365364);
			expect(`${viewed.Font} ${viewed.FontSize}`).to.equal("Enum.Font.Unknown Enum.FontSize.Size14");
			viewed.FontSize = Enum.FontSize.Size36;
			expect(viewed.TextSize).to.equal(36);
		});
	});

	it("measures each family with its own font, also in markup", () => {
		const Text = "The quick brown fox";
		const widthIn = (family: string) => label({ Text, FontFace: Font.fromName(family) }).TextBounds.X;
		expect(widthIn("GothamSSm")).to.equal(widthIn("Montserrat"));
		expect(widthIn("Montserrat") > 1.2 * widthIn("SourceSansPro")).to.equal(true);
		expect(widthIn("PressStart2P")).to.equal(24 * Text.size());
		const marked = label({ Text: `<font face="Gotham">${Text}</font>`, RichText: true, Font: SourceSans });
		expect(marked.TextBounds.X).to.equal(widthIn("Montserrat"));
	});

	it("truncates after a whole word, or inside one", () => {
		const widthOf = (Text: string) => label({ Text }).TextBounds.X;
		const settings = { Text: "Long text ends here", Size: px(widthOf("Long text en...") + 1, 40) };
		const [atEnd, inWord] = [Enum.TextTruncate.AtEnd, Enum.TextTruncate.SplitWord];
		expect(measured({ TextTruncate: atEnd, ...settings })).to.equal(`${widthOf("Long text...")}, 36 false`);
		expect(measured({ TextTruncate: inWord, ...settings })).to.equal(`${widthOf("Long text en...")}, 36 false`);
	});

	it("wraps between ideographs without counting that as a split word", () => {
		expect(label({ Text: "字".rep(6), TextWrapped: true, Size: px(100, 200) }).TextFits).to.equal(true);
	});

	const contentOf = (Text: string) => make("TextLabel", undefined, { RichText: true, Text }).ContentText;

	it("strips valid rich text, and shows invalid markup as it is", () => {
		expect(contentOf('<b>a<br/><font color="#ff0000">&lt;</font></b><!-- c -->')).to.equal("a\n<");
		for (const text of ["<b>a", "a</b>", "<b><i>a</b></i>", "<uppercase>a</uc>"])
			expect(contentOf(text)).to.equal(text);
	});

	it("measures with real advances, and wraps at spaces", () => {
		const measure = (text: string, width = 9999) =>
			TextService.GetTextSize(text, 20, Enum.Font.SourceSans, new Vector2(width, 9999));
		expect(measure("WWW").X > 2 * measure("iii").X).to.equal(true);
		expect(measure("one").Y).to.equal(20);
		expect(measure("one two", measure("one tw").X).Y).to.equal(40);
	});

	it("sizes a label to its text, which revealing does not change", () => {
		const sized = make("TextLabel", createScreen(), {
			Text: "one two three four",
			Font: SourceSans,
			TextSize: 20,
			TextWrapped: true,
			Size: px(70, 0),
			AutomaticSize: Enum.AutomaticSize.Y,
		});
		const height = sized.AbsoluteSize.Y;
		expect(height >= 40).to.equal(true);
		sized.MaxVisibleGraphemes = 1;
		expect(sized.AbsoluteSize.Y).to.equal(height);
	});

	it("counts accents and joined emoji as one grapheme", () => {
		let count = 0;
		for (const [_] of utf8.graphemes("e\u{301}字👨‍👩‍👧")) count++;
		expect(count).to.equal(3);
	});
};
