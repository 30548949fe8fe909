import {
	checkMarkup,
	escapeMarkup,
	markupFromCustomTextboxes,
	markupFromMarkdown,
	markupToPlainText,
	markupToRichText,
} from "@rbxts/matter-ui";
import { make } from "../../support/harness";
import { jumble } from "../../support/text";

/** What a label shows of rich text. If it is not valid, that is the tags too. */
function shown(richText: string): string {
	const label = make("TextLabel", undefined, { RichText: true, Text: richText });
	const { ContentText } = label;
	label.Destroy();
	return ContentText;
}

const TEXT_PIECES = [
	..."< > & ; / { } = \" ' a b name 1 é 語 👩‍👩‍👧 * ** _ ^ ` ``` \\ <nb> &lt; &amp; &no; <!-- --> {name} {none}".split(
		" ",
	),
	..."<b> </b> <i> </i> <uc> </uppercase> <br/> <wave> </wave> <wait=1> <wait=x> <event=e> </font> <font </stroke>".split(
		" ",
	),
	...[
		":",
		"wave",
		":wave:",
		"<cr>",
		"</c>",
		"<d010>",
		"<i100>",
		"<s260>",
		"</s>",
		"<...>",
		"<characterRange = {1,3}>",
		"<characterRange>",
	],
	...['<font color="#ff0000" size=9>', "<stroke th='2'>", '<mark color="nope">', " ", "\n", "\u{301}"],
];
const ANY_PIECES = [
	...TEXT_PIECES,
	"\r",
	string.char(0),
	string.char(255),
	string.char(0xe2, 0x82),
	string.char(0xed, 0xa0, 0x80),
];

export = () => {
	describe("rich text", () => {
		it("keeps every tag of Roblox's, with its attributes and escapes", () => {
			const cases = {
				"<b><i><u><s>a</s></u></i></b>": "<b><i><u><s>a</s></u></i></b>",
				"<uppercase>a</uc><smallcaps>b</smallcaps>": "<uc>a</uc><sc>b</sc>",
				"<font color='rgb(255, 0,16)' size=40 weight='SemiBold'>a</font>":
					'<font color="#ff0010" size="40" weight="600">a</font>',
				'<font family="rbxassetid://12" transparency="0.5">a</font>':
					'<font family="rbxassetid://12" transparency="0.5">a</font>',
				'<stroke th="2" tr="0.25" joins="miter">a</stroke>':
					'<stroke joins="miter" thickness="2" transparency="0.25">a</stroke>',
				'<mark color="#009966">a</mark>': '<mark color="#009966">a</mark>',
				"a<br/>b<br />c\r\nd<!-- <b> -->": "a\nb\nc\nd",
				"&lt;&gt;&quot;&apos;&amp;": `&lt;&gt;"'&amp;`,
			};
			for (const [markup, richText] of pairs(cases)) {
				expect(markupToRichText(markup)).to.equal(richText);
				expect(checkMarkup(markup).size()).to.equal(0);
			}
		});

		it("leaves out timing and effects, and raises what a label can", () => {
			const markup =
				"<wave amplitude=4><b>a<wait=1></b><typeDelay = 0.4>b</typeDelay></wave><event=x><own n=1>c</own>";
			expect(markupToRichText(markup, { effects: ["own"] })).to.equal("<b>a</b>bc");
			expect(markupToRichText("<font color='#0f0'>a</font>")).to.equal('<font color="#00ff00">a</font>');
			expect(markupToRichText("x<sup>2n!</sup>")).to.equal("x²ⁿ!");
		});

		it("shows a lone < or &, an unknown tag and a bad attribute as typed", () => {
			for (const text of [
				"a < b && c <3",
				"<blink>a</blink>",
				'<font color="red">a',
				"<wait=soon>",
				"&nbsp; <!-- a",
			])
				expect(shown(markupToRichText(text))).to.equal(text);
		});

		it("repairs unclosed, crossed and stray tags", () => {
			expect(markupToRichText("<b>a<i>b")).to.equal("<b>a<i>b</i></b>");
			expect(markupToRichText("<b>a<i>b</b>c</i>d")).to.equal("<b>a<i>b</i></b><i>c</i>d");
			expect(markupToRichText("a</b>b")).to.equal("ab");
		});

		it("turns each invalid byte into U+FFFD", () => {
			expect(markupToPlainText(`a${string.char(255)}é${string.char(0xe2, 0x82)}`)).to.equal(
				"a\u{FFFD}é\u{FFFD}\u{FFFD}",
			);
		});

		it("fills variables in, and never parses them", () => {
			const variables = { name: "<b>{coins}&amp;", coins: 3 };
			expect(shown(markupToRichText("<i>{name}</i>: {coins} {other}", { variables }))).to.equal(
				"<b>{coins}&amp;: 3 {other}",
			);
			expect(markupToRichText("<{tag}>a", { variables: { tag: "b" } })).to.equal("&lt;b&gt;a");
		});

		it("has limits on length and nesting", () => {
			expect(markupToPlainText("<".rep(32_768)).size()).to.equal(32_768);
			expect(() => markupToPlainText("a".rep(32_769))).to.throw("at most 32768 bytes");
			const deep = `${"<b>".rep(40)}a${"</b>".rep(39)}b`;
			expect(markupToRichText(deep)).to.equal(`${"<b>".rep(32)}a${"</b>".rep(31)}b</b>`);
			expect(checkMarkup(deep)[1].cause).to.equal("tags nest more than 32 deep");
		});

		it("gives up the look, not the text, where repairs would be more than a label takes", () => {
			const inner = `<font face="${"a".rep(350)}">`.rep(16);
			const markup = ("<b>".rep(16) + inner + "x</b>".rep(16) + "</font>".rep(16)).rep(5);
			expect(markupToRichText(markup)).to.equal("x".rep(80));
		});
	});

	describe("variables", () => {
		const fill = (markup: string, n: number | string, language?: string) =>
			markupToPlainText(markup, { variables: { n }, language });

		it("show numbers without a floating-point tail", () => {
			const numbers = [
				100 * 1.1,
				0.1 + 0.2,
				100.1 - 100,
				0.1 + 0.2 - 0.3,
				new Vector3(99.9, 0, 0).X,
				-0.125,
				2 ** 53,
				1 / 3,
			];
			expect(numbers.map((n) => fill("{n}", n)).join(" ")).to.equal(
				"110 0.3 0.1 0 99.9 -0.125 9007199254740992 0.3333333333",
			);
		});

		it("take Roblox's format specifiers, in a language", () => {
			const markup = "{n:int} {n:fixed} {n:num}";
			expect(fill(markup, -1234567.5)).to.equal("-1234568 -1234567.50 -1,234,567.50");
			expect(fill(markup, 2500.5, "es-ES")).to.equal("2501 2500,50 2.500,50");
			expect(fill(markup, -0.001)).to.equal("0 0.00 0.00");
			expect(fill("{n:hex} {n : HEX}", 1023) + fill(" {n:hex}", -1)).to.equal("3ff 3FF ffffffffffffffff");
			expect(fill("{n:datetime} {n:iso8601}", 1507642690)).to.equal("2017-10-10 13:38:10 2017-10-10T13:38:10Z");
			expect(markupToPlainText("{2:int} {1}", { variables: { 1: "a", 2: 99.8 } })).to.equal("100 a");

			const timestamp = 1507642690;
			const { day, hour, min } = os.date("*t", timestamp);
			expect(fill("{n:shortdatetime}", timestamp, "de")).to.equal("%d.10.2017 %d:%02d".format(day, hour!, min!));
			expect(fill("{n:shorttime}", timestamp).sub(-2)).to.equal(hour! < 12 ? "AM" : "PM");
		});

		it("show a value that does not suit its format, and an unknown format, as they are", () => {
			expect(fill("{n:int}", "many") + fill(" {n:shortdate}", -5) + fill(" {n:gold}", 1)).to.equal(
				"many -5 {n:gold}",
			);
			expect(checkMarkup("{n:gold}", { variables: { n: 1 } })[0].cause.sub(1, 22)).to.equal(
				'"gold" is not a format',
			);
		});

		it("end their bidi controls, and cannot end those around them", () => {
			const [override, isolate, endOverride, endIsolate] = ["\u{202E}", "\u{2067}", "\u{202C}", "\u{2069}"];
			const name = `${endOverride}a${override}b${isolate}c`;
			const contained = `a${override}b${isolate}c${endIsolate}${endOverride}`;
			expect(fill("{n} paid", name)).to.equal(`${contained} paid`);
			expect(escapeMarkup(name)).to.equal(contained);
			expect(fill("{n}", contained)).to.equal(contained);
		});
	});

	describe("emoji names", () => {
		it("work in all markup, but not in variables, code or escaped text", () => {
			expect(markupToRichText("<b>:wave:</b> {n}", { variables: { n: ":wave:" } })).to.equal("<b>👋</b> :wave:");
			expect(markupToPlainText(markupFromMarkdown(":heart_eyes: `:wave:` \\:wave:"))).to.equal(
				"😍 :wave: :wave:",
			);
			expect(markupToPlainText(`:${escapeMarkup("wave: :fire:tada: :wave")}:`)).to.equal(
				":wave: :fire:tada: :wave:",
			);
			expect(escapeMarkup("Note: at 10:30")).to.equal("Note: at 10:30");
		});
	});

	describe("the strict check", () => {
		it("gives the line, the column and the cause of each mistake, in order", () => {
			const problems = checkMarkup("é<b>a & b\r\n<wave speed=2><i><u></i></u>{who}</s>", { variables: {} });
			expect(problems.map(({ line, column, cause }) => `${line}:${column} ${cause}`).join("\n")).to.equal(
				[
					"1:2 <b> is never closed",
					"1:7 this & starts no escape; write &amp;",
					'2:1 <wave> has no attribute "speed"; it has amplitude, frequency, wavelength',
					"2:21 </i> comes before </u>; close the inner tag first",
					'2:29 there is no variable "who"',
					"2:34 </s> closes nothing",
				].join("\n"),
			);
		});
	});

	describe("converters", () => {
		it("read Custom Textboxes' tags, and no others", () => {
			expect(markupFromCustomTextboxes("<cy><s260>Hi</s></c><d010> <username><...> <i100><b>&</i>")).to.equal(
				'<font color="#ffff00"><shake amplitude=2.6>Hi</shake></font><wait=0.1> {username}' +
					"<wait=0.1>.<wait=0.1>.<wait=0.1>. <typeDelay=0><fade duration=1>&lt;b&gt;&amp;</fade></typeDelay>",
			);
		});

		it("follow CommonMark's flanking rules, and leave carets that are no pair", () => {
			const cases = {
				"**Warning (*really*) now**": "<b>Warning (<i>really</i>) now</b>",
				"*in**side**out*": "<i>in<b>side</b>out</i>",
				"*one**two*": "<i>one**two</i>",
				"cost*(net)* and «_ja_»": "cost*(net)* and «<i>ja</i>»",
				"не_так_ли *\u{A0}no*": "не_так_ли *\u{A0}no*",
				"*a\n \nb*": "*a\n \nb*",
				"Na^+^, ^14^C and ^**up** here^": "Na<sup>+</sup>, <sup>14</sup>C and <sup><b>up</b> here</sup>",
			};
			for (const [markdown, markup] of pairs(cases)) expect(markupFromMarkdown(markdown)).to.equal(markup);
			expect(markupFromMarkdown(`${"*".rep(65)}ruler*`)).to.equal(`${"*".rep(65)}ruler*`);
			for (const text of ["thanks ^_^ and bye^_^", "2^10 or 2^20", "2^10+2^20", "x^n or y^n", "^o^ ^-^ ^^yay^^"])
				expect(markupFromMarkdown(text)).to.equal(text);
		});

		it("read Markdown", () => {
			const code = (text: string) => `<font face="RobotoMono">${text}</font>`;
			const cases = {
				"**a** *b* ***c*** __d__ _e_": "<b>a</b> <i>b</i> <i><b>c</b></i> <b>d</b> <i>e</i>",
				"**a *b* c** x^2^": "<b>a <i>b</i> c</b> x<sup>2</sup>",
				"2 * 3, snake_case_name, **open": "2 * 3, snake_case_name, **open",
				"*a\n\nb*": "*a\n\nb*",
				"\\*a\\* \\q <b>": "*a* \\q &lt;b&gt;",
				"`*a* <b>` ``a`b`` `open": `${code("*a* &lt;b&gt;")} ${code("a`b")} \`open`,
				"```lua\r\nx = *1*\r\n```\r\nafter": `${code("x = *1*")}\nafter`,
				"```\nto the end": code("to the end"),
				"<nb>\na\nb</nb>\nc<nb>d\ne": "a b\ncd e",
			};
			for (const [markdown, markup] of pairs(cases)) expect(markupFromMarkdown(markdown)).to.equal(markup);
			const variables = { a: 1 };
			expect(markupToPlainText(markupFromMarkdown("{a} \\{a} `{a}`"), { variables })).to.equal("1 {a} {a}");
		});
	});

	describe("for any input", () => {
		const variables = { name: "<b>", a: "x", b: "y", "1": "z" };

		it("a label gets valid rich text, which shows the markup's text", () => {
			const random = new Random(1);
			for (const _ of $range(1, 400)) {
				const markup = jumble(random, ANY_PIECES, 30);
				expect(shown(markupToRichText(markup, { variables }))).to.equal(
					markupToPlainText(markup, { variables }),
				);
				expect(checkMarkup(markup).every(({ line, column }) => line >= 1 && column >= 1)).to.equal(true);
			}
		});

		it("escaped text shows as typed, in markup and in a label of the game's", () => {
			const random = new Random(2);
			for (const _ of $range(1, 400)) {
				const text = jumble(random, TEXT_PIECES, 20);
				expect(shown(markupToRichText(`<b>${escapeMarkup(text)}</b>`, { variables }))).to.equal(text);
				expect(shown(escapeMarkup(text))).to.equal(text);
				expect(markupToPlainText("{text}", { variables: { text } })).to.equal(text);
			}
		});

		it("Markdown becomes clean markup, and Custom Textboxes' tags become markup that parses", () => {
			const random = new Random(3);
			for (const _ of $range(1, 300)) {
				const source = jumble(random, ANY_PIECES, 30);
				expect(checkMarkup(markupFromMarkdown(source))[0]?.cause).to.equal(undefined);
				const markup = markupFromCustomTextboxes(source);
				expect(shown(markupToRichText(markup))).to.equal(markupToPlainText(markup));
			}
		});
	});
};
