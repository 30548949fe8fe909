import { setUp } from "../../support/harness";
import { packageOf, startServer } from "../../support/network";
import { rendered, spell, spellAll } from "../../support/text";

const FONT = Font.fromEnum(Enum.Font.SourceSans);

/** The lines of a text in a frame that is just too narrow for `tooLong`. */
function linesOf(text: string, tooLong: string): string {
	const { block, box, step } = rendered(tooLong, { font: FONT, size: 20 }, 1_000);
	box.Size = UDim2.fromOffset(block.bounds().X - 2, 500);
	block.setText(text);
	step();
	step();
	return spellAll(block.lines());
}

export = () => {
	it("loads a Unicode table only when some text needs it", () => {
		const realm = startServer();
		const fresh = packageOf(realm);
		function loaded() {
			// roblox-ts notes each module that it has loaded in _G.
			realm.run(`
				local names = ""
				for module in _G do
					names ..= if typeof(module) == "Instance" and module.Parent.Name == "tables" then module.Name else ""
				end
				workspace:SetAttribute("Tables", names)
			`);
			task.wait();
			return realm.game.GetService("Workspace").GetAttribute("Tables");
		}
		fresh.markupToRichText(fresh.markupFromMarkdown("*Plain* {n}"), { variables: { n: 1.5 } });
		expect(loaded()).to.equal("");
		fresh.markupFromMarkdown("*«oui»*");
		expect(loaded()).to.equal("punctuation");
	});

	it("breaks lines where Unicode allows it", () => {
		expect(linesOf("Feuer-Eis-Zauber", "Feuer-Eis-Za")).to.equal("Feuer-Eis-|Zauber");
		expect(linesOf("Mais halte !", "Mais halte !")).to.equal("Mais|halte!");
		expect(linesOf("pay $1,200.50", "pay $1,200.50")).to.equal("pay|$1,200.50");
		expect(linesOf("go 10\u{A0}km", "go 10 km")).to.equal("go|10km");
		expect(linesOf("日本語。日", "日本語。")).to.equal("日本|語。日");
		expect(linesOf("他说点击“开始”", "他说点击“开")).to.equal("他说点|击“开始”");
		expect(linesOf("a\u{2028}b", "a long line")).to.equal("a|b");
	});

	it("shows a soft hyphen only where a line breaks at it", () => {
		expect(linesOf("Zau\u{AD}ber\u{AD}stab", "Zauberstab")).to.equal("Zauber-|stab");
		expect(linesOf("Zau\u{AD}ber\u{AD}stab", "Zauber-")).to.equal("Zau-|ber-|stab");
	});

	it("tells Korean words by spaces, and Chinese ones by characters", () => {
		const { block } = rendered("마을에 100개 있다 你好。", { font: FONT }, 1_000);
		expect(spellAll(block.words())).to.equal("마을에|100개|있다|你|好。");
		expect(linesOf("오신 환영합니다", "오신 환영합니다")).to.equal("오신|환영합니다");
		expect(linesOf("환영합니다.", "환영합니다.")).to.equal("환영합니|다.");
		expect(setUp().ui.typewriter.getDuration("마을에 오신 것을", { byWord: true, interval: 1 })).to.equal(3);
	});

	it("makes capitals by Unicode's tables, and by Turkish rules for a Turkish reader", () => {
		const { ui, block, step } = rendered("<uc>kılıç chiến straße ÿάǆ</uc>", { font: FONT }, 1_000);
		step();
		expect(spellAll(block.words())).to.equal("KILIÇ|CHIẾN|STRASSE|ŸΆǄ");
		ui.strings.setLanguage("tr-tr");
		block.setText("<uc>iı</uc>");
		step();
		step();
		expect(spell(block.glyphs())).to.equal("İI");
	});

	it("gives marks of direction no glyph", () => {
		const { block } = rendered("a{name}", { variables: { name: "\u{202E}b\u{200F}" } });
		expect(spell(block.glyphs())).to.equal("ab");
	});
};
