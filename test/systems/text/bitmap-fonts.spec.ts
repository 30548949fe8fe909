import { BitmapFont, parseBitmapFont } from "@rbxts/matter-ui";
import { HttpService } from "@rbxts/services";
import { contains, headless, setUp } from "../../support/harness";
import { gridFont, rendered } from "../../support/text";

const images = ["rbxassetid://1", 2];

const TEXT = `info face="Café Sans" size=-20 padding=0,0,0,0
common lineHeight=24 base=18 scaleW=64 scaleH=64 pages=2
page id=0 file="a.png"
page id=1 file="b.png"
chars count=1
char id=32    x=0  y=0  width=0  height=0  xoffset=0  yoffset=0 xadvance=5  page=0
char id=65 letter=""" x=1 y=2  width=12 height=14 xoffset=1 yoffset=4 xadvance=13 page=0
char id=128512 x=20 y=2 width=16 height=16 xoffset=0  yoffset=3 xadvance=17.5 page=1
char id=-1    x=40 y=2  width=8  height=9  xoffset=2  yoffset=9 xadvance=10 page=0
kernings count=-1
kerning first=65 second=65 amount=-3
`;

const XML =
	'<?xml version="1.0"?><font><info face="Café Sans" size="20"/><common lineHeight="24" base="18" xFpBits="1"/>' +
	'<chars count="9"><char id="32" x="0" y="0" width="0" height="0" xoffset="0" yoffset="0" xadvance="10"/><!-- < -->' +
	'<char id="65" letter=">" x="1" y="2" width="12" height="14" xoffset="1" yoffset="4" xadvance="26" page="0"/><!-- " -->' +
	"<char id='128512' x='20' y='2' width='16' height='16' xoffset='0' yoffset='3' xadvance='35' page='1' /><!-- > -->" +
	'<char id="-1" x="40" y="2" width="8" height="9" xoffset="2" yoffset="9" xadvance="20" page="0"></char></chars>' +
	'<kernings><kerning first="65" second="65" amount="-6"/></kernings></font>';

const JSON = `{ "info": { "face": "Café Sans", "size": 20 }, "common": { "lineHeight": 24, "base": 18 },
"pages": ["a.png", "b.png"], "chars": [
{ "id": 32, "x": 0, "y": 0, "width": 0, "height": 0, "xoffset": 0, "yoffset": 0, "xadvance": 5, "page": 0 },
{ "id": 65, "x": 1, "y": 2, "width": 12, "height": 14, "xoffset": 1, "yoffset": 4, "xadvance": 13, "page": 0 },
{ "id": 128512, "x": 20, "y": 2, "width": 16, "height": 16, "xoffset": 0, "yoffset": 3, "xadvance": 17.5, "page": 1 },
{ "id": -1, "x": 40, "y": 2, "width": 8, "height": 9, "xoffset": 2, "yoffset": 9, "xadvance": 10, "page": 0 }
], "kernings": [{ "first": 65, "second": 65, "amount": -3 }] }`;

/** Each glyph's image, its rectangle on the atlas, and its rectangle in the frame. */
function drawn(font: BitmapFont, text = "AA 😀z", size = 40): string {
	return (rendered(text, { font, size }, 400).block.glyphs() as ImageLabel[])
		.map(({ Image, ImageRectOffset, ImageRectSize, Position, Size }) =>
			[
				Image.sub(14),
				ImageRectOffset,
				ImageRectSize,
				Position.X.Offset,
				Position.Y.Offset,
				Size.X.Offset,
				Size.Y.Offset,
			].join(),
		)
		.join(" | ");
}

const EXPECTED = [
	"1, 1, 2, 12, 14, 2, 8, 24, 28",
	"1, 1, 2, 12, 14, 22, 8, 24, 28",
	"2, 20, 2, 16, 16, 56, 6, 32, 32",
	"1, 40, 2, 8, 9, 95, 18, 16, 18",
].join(" | ");

function inUtf16(text: string): string {
	const units = [string.char(0xff, 0xfe)];
	for (const [, code] of utf8.codes(text)) units.push(string.pack("<I2", code));
	return units.join("");
}

export = () => {
	it("reads text, XML and JSON alike, with kerning, pages, any character and a fallback", () => {
		for (const source of [TEXT, XML, JSON, HttpService.JSONDecode(JSON) as object])
			expect(drawn(parseBitmapFont(source, { images }))).to.equal(EXPECTED);
	});

	it("gives the same font with a byte-order mark, CRLF, UTF-16 or a face name in a code page", () => {
		const sources = [TEXT, XML, JSON].map((source) => source.gsub("é", string.char(0xe9))[0]);
		for (const source of [TEXT, XML, JSON])
			sources.push(`\u{FEFF}${source.gsub("\n", "\r\n")[0]}`, inUtf16(source));
		for (const source of sources) expect(drawn(parseBitmapFont(source, { images }))).to.equal(EXPECTED);
	});

	it("reads Text+ tables, new and old", () => {
		const entries = [
			[12, 14, new Vector2(1, 2), 1, 4, 13],
			[new Vector2(12, 14), new Vector2(1, 2), new Vector2(1, 4), 13],
		];
		for (const entry of entries) {
			const font = parseBitmapFont({ Image: 7, Size: 20, Characters: { ["é"]: entry } });
			expect(drawn(font, "éé")).to.equal("7, 1, 2, 12, 14, 2, 8, 24, 28 | 7, 1, 2, 12, 14, 28, 8, 24, 28");
			expect([font.has("é"), font.has("e")].join()).to.equal("true, false");
		}
	});

	it("chooses a family's nearest face for <b> and <i>", () => {
		const textPlus = { Image: 3, Size: 10, Characters: { a: [10, 8, Vector2.zero, 0, 0, 10] } };
		const font = parseBitmapFont({ Regular: { Normal: gridFont(1), Italic: gridFont(2) }, ExtraBold: textPlus });
		const glyphs = rendered("a<i>a</i><b>a<i>a", { font }).block.glyphs() as ImageLabel[];
		expect(glyphs.map((glyph) => glyph.Image.sub(14)).join()).to.equal("1, 2, 3, 2");
	});

	it("keeps scaled letters on one baseline", () => {
		const { block, step } = rendered("Az<font size='31'>Az", { font: parseBitmapFont(TEXT, { images }) }, 400);
		for (const size of [7, 13.3, 19, 27, 45]) {
			block.setOptions({ size });
			step();
			expect(
				new Set(block.glyphs().map(({ Position, Size }) => Position.Y.Offset + Size.Y.Offset)).size(),
			).to.equal(1);
		}
	});

	it("outlines with copies behind the glyph, and can be pixelated", () => {
		const red = new Color3(1, 0, 0);
		const { box, block } = rendered("a", { strokeSize: 2, strokeColor: red, pixelated: true });
		const [glyph] = block.glyphs() as ImageLabel[];
		const backing = box.FindFirstChild("Backing", true) as Frame;
		const copies = backing.GetChildren() as ImageLabel[];
		expect(new Set(copies.map((copy) => tostring(copy.AbsolutePosition))).size()).to.equal(8);
		for (const copy of copies) {
			expect(copy.AbsolutePosition.sub(glyph.AbsolutePosition).Magnitude).to.be.near(2, 0.6);
			expect(copy.ImageColor3 === red && copy.ImageRectOffset === glyph.ImageRectOffset).to.equal(true);
		}
		expect([backing.ZIndex < glyph.ZIndex, glyph.ResampleMode.Name].join()).to.equal("true, Pixelated");
	});

	it("warns of a distance field, and of an atlas that may be shrunk", () => {
		const source = TEXT.gsub("scaleW=64", "scaleW=2048")[0].gsub("a%.png", "a-msdf.png")[0];
		const { warnings } = headless().capture(() => parseBitmapFont(source, { images }));
		expect([contains(warnings[0], "distance field"), contains(warnings[1], "2048 px")].join()).to.equal(
			"true, true",
		);
	});

	it("refuses what it cannot read, with the place and the cause", () => {
		const refuses = (source: string | object, cause: string) =>
			expect(() => parseBitmapFont(source, { images })).to.throw(cause);
		refuses("BMF\x03", "binary form");
		refuses("Dear reader", 'no "common" record');
		refuses(TEXT.gsub("width=12", "width=wide")[0], 'line 7: width of char is "wide"');
		refuses(TEXT.gsub("page=1", "page=2")[0], "line 8: options.images has no image for page 2");
		refuses(TEXT.gsub("size=%-20", "")[0], "line 1: size of info is missing");
		refuses(XML.sub(1, -8), "ends before </font>");
		refuses(JSON.gsub('"xadvance": 13,', "")[0], "chars[1]: xadvance of char is missing");
		refuses({ Image: 1, Size: 9, Characters: { a: [1, 2] } }, 'Characters["a"] is not');
		refuses({ Chunky: gridFont() }, "Chunky is not a weight");
		refuses("x".rep(4_000_001), "the limit is 4000000");
	});

	it("reads or refuses any damaged descriptor", () => {
		const random = new Random(5);
		let refused = 0;
		for (const round of $range(1, 150)) {
			const source = [TEXT, XML, JSON][round % 3];
			const at = random.NextInteger(1, source.size());
			const damaged =
				source.sub(1, at) +
				string.char(random.NextInteger(0, 255)) +
				source.sub(at + random.NextInteger(1, 30));
			const [read, problem] = pcall(() => parseBitmapFont(damaged, { images }));
			if (read) continue;
			expect(tostring(problem).sub(1, 27)).to.equal("[matter-ui] parseBitmapFont");
			refused++;
		}
		expect(refused > 50).to.equal(true);
	});

	it("reads old Hiero's long ids, which run into the next key, after any number of byte-order marks", () => {
		const source =
			"common lineHeight=16 base=12\n" +
			"char id=128293x=30 y=0 width=9 height=9 xoffset=0 yoffset=1 xadvance=9\n" +
			"kerning first=128293second=128293amount=-2";
		const font = parseBitmapFont("\u{FEFF}".rep(1_000) + source, { images: [1] });
		const { ui, frame, run } = setUp();
		const block = ui.text.render(frame(), "🔥🔥", { font, size: 16 });
		run(0.05);
		const [first, second] = block.glyphs() as ImageLabel[];
		expect(`${first.ImageRectOffset.X} ${second.AbsolutePosition.X - first.AbsolutePosition.X}`).to.equal("30 7");
	});
};
