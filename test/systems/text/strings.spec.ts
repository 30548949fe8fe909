import { markupToPlainText } from "@rbxts/matter-ui";
import { make, setUp } from "../../support/harness";
import { guisNamed, part } from "../../support/talks";
import { jumble } from "../../support/text";

const EXPORT = [
	"Key,Example,Source,Context,Game Locations,es,es translator type,zh-hant,zh-hant translator type",
	'Gems,,{count:int} gems,,,"{count:int} gemas, ""raras""",User,,',
	",,Back,Workspace.Body,,Espalda,User,,",
	",,Back,,,Atrás,Automatic,返回,User",
	'From,,From {place:translate},,,"De\n{place:translate}",User,,',
	"Braces,,{{{a}}} {{a}},,,{},User,,",
].join("\r\n");

/** What a player of a language reads of each row of `EXPORT`. */
function readAll(file: string, language: string): string {
	const { strings } = setUp().ui;
	strings.load("game", file);
	strings.setLanguage(language);
	const variables = { count: 2.6, place: "Back", a: 1 };
	const keys = ["Gems", "Back", "From", "Braces"];
	return keys.map((key) => markupToPlainText(strings.get("game", key, variables), { variables })).join("|");
}

export = () => {
	it("finds strings by group and by key or place", () => {
		const { strings } = setUp().ui;
		strings.define("en", { guard: ["Halt!", "Who goes there?"], shop: { buy: "Buy" } });
		strings.define("en", { shop: { sell: "Sell" } });
		expect(strings.get("guard", 2)).to.equal("Who goes there?");
		expect(strings.get("shop", "buy") + strings.get("shop", "sell")).to.equal("BuySell");
		expect(strings.has("shop", "steal")).to.equal(false);
	});

	it("takes a translation with gaps, and falls back in them", () => {
		const { strings } = setUp().ui;
		strings.define("en", { guard: ["Halt!", "Move along.", "Farewell."] });
		strings.define("fr", { guard: { 1: "Halte !", 3: "Adieu.", name: "Garde" } });
		strings.setLanguage("fr");
		const found = [1, 2, 3, "name"].map((key) => strings.get("guard", key));
		expect(found.join(" ")).to.equal("Halte ! Move along. Adieu. Garde");
		expect(() => strings.define("fr", { guard: { 0: "Zéro" } })).to.throw("whole numbers from 1");
	});

	it("looks in the language, its base, its other regions, and then the fallback", () => {
		const { strings } = setUp().ui;
		expect(strings.getLanguage()).to.equal("en-us");
		strings.define("pt_BR", { ui: { a: "br" } });
		strings.define("pt", { ui: { a: "pt", b: "pt" } });
		strings.define("pt-ao", { ui: { a: "ao", b: "ao", c: "ao" } });
		strings.define("de", { ui: { a: "de", d: "de" } });
		strings.setLanguage("pt-br");
		strings.setFallback("de");
		expect(["a", "b", "c", "d"].map((key) => strings.get("ui", key)).join(" ")).to.equal("br pt ao de");

		strings.setLanguage();
		expect(strings.getLanguage()).to.equal("en-us");
	});

	it("gives a Chinese player their own script first", () => {
		const { strings } = setUp().ui;
		strings.define("zh-hans", { ui: { a: "hans", b: "hans", c: "hans" } });
		strings.define("zh-hant", { ui: { a: "hant" } });
		strings.define("zh-tw", { ui: { b: "tw" } });
		const read = (language: string) => {
			strings.setLanguage(language);
			return ["a", "b", "c"].map((key) => strings.get("ui", key)).join(" ");
		};
		for (const language of ["zh-tw", "zh-HK", "zh-hant-tw"]) expect(read(language)).to.equal("hant tw hans");
		for (const language of ["zh-cn", "zh", "zh-hans-hk"]) expect(read(language)).to.equal("hans hans hans");
	});

	it("gives markup in which no variable has become a tag, an escape, a variable or an emoji", () => {
		const { strings } = setUp().ui;
		const random = new Random(1);
		const templates = [
			"<{v}>",
			"</{v}>",
			"<font size={v}>",
			"&{v};",
			"{{v}}",
			":{v}:",
			"<!-- {v}>",
			"<b>",
			"</b>",
			"{v}",
			" ",
		];
		for (const _ of $range(1, 300)) {
			const template = jumble(random, templates, 4);
			const v = ["b", "wait=9999", "amp", "v", "wave", "--", "9", "{v}", "<i>"][random.NextInteger(0, 8)];
			const options = { variables: { v } };
			strings.define("en", { chat: [template] });
			expect(markupToPlainText(strings.get("chat", 1, { v }), options)).to.equal(
				markupToPlainText(template, options),
			);
		}
		strings.define("en", { chat: ["It's <b>{h}:{m}</b> & {other}"] });
		expect(strings.get("chat", 1, { h: 1, m: "05" })).to.equal("It's <b>1:05</b> & {other}");
	});

	it("words the built-in buttons", () => {
		const { ui, step } = setUp();
		ui.strings.define("fr", { buttons: { buy: "Acheter" } });
		ui.strings.load("game", "Source,fr\nCancel,Annuler");
		ui.strings.setLanguage("fr-fr");
		ui.popups.show({ kind: "shop", price: 5 });
		step();
		const labels = part(guisNamed("Popup")[0], "Row")
			.GetDescendants()
			.filter((each): each is TextLabel => each.Name === "Label");
		expect(labels.map(({ Text }) => Text).join()).to.equal("Annuler, Acheter");
	});

	describe("a localization table", () => {
		const SPANISH = '3 gemas, "raras"|Atrás|De\nAtrás|';

		it("is read from Roblox's CSV, where an empty cell falls back", () => {
			expect(readAll(EXPORT, "es-es")).to.equal(SPANISH);
			expect(readAll(EXPORT, "zh-tw")).to.equal("3 gems|返回|From 返回|{1} {a}");
		});

		it("is read as spreadsheets save it", () => {
			const separated = (separator: string) => EXPORT.gsub(",%f[^ ]", separator)[0];
			let utf16 = string.char(0xff, 0xfe);
			for (const [, code] of utf8.codes(separated("\t"))) utf16 += string.pack("<I2", code);
			const padded = `Strings,,\n\n${EXPORT.gsub("^Key,Example,Source", " KEY ,Notes,source")[0]}\n,,,,\n\n`;
			for (const file of [`\u{FEFF}${EXPORT}`, `sep=;\n${separated(";")}`, utf16, padded, separated(", ")])
				expect(readAll(file, "es")).to.equal(SPANISH);
		});

		it("is read from a LocalizationTable, and can serve as the translator", () => {
			const { ui, screen } = setUp();
			const source = make("LocalizationTable", screen, { SourceLocaleId: "de-de" });
			const Values = new Map([
				["fr", "Salut {name}"],
				["it", ""],
			]);
			source.SetEntries([{ Key: "7", Source: "Hallo {name}", Context: "", Example: "", Values }]);
			ui.strings.load("game", source);
			ui.strings.setFallback("de");
			ui.strings.setLanguage("it");
			expect(ui.strings.get("game", 7)).to.equal("Hallo {name}");

			ui.strings.setLanguage("fr");
			ui.text.setTranslator((markup) => ui.strings.translate(markup));
			ui.notifications.show({ content: "Hallo {name}" });
			expect(ui.notifications.list()[0].text).to.equal("Salut {name}");
		});

		it("is refused whole, with the place and the cause", () => {
			const { strings } = setUp().ui;
			const refusals = {
				"Name,Price\na,1": "no header row",
				[`Key,fr\na,b\nc,caf${string.char(0xe9)}`]: "line 3, column 6 is not UTF-8",
				'Key,fr\na,"b\nc,d': "the quote at line 2, column 3 is never closed",
				'Key,fr\na,"b" c': "goes on after its closing quote",
				'Key,fr\na,"b\nb"\nc,d,e': "line 4 has more cells than the header",
				"Key,fr\na,b\na,c": 'line 2 and line 3 both have the Key "a"',
				"Key,fr\n,b": "neither a Key nor a Source",
				"Key,fr,FR\n": 'two columns named "fr"',
				[`Key,fr\na,b\nc,${"d".rep(16_385)}`]: 'the "fr" text of line 3',
			};
			for (const [file, cause] of pairs(refusals))
				expect(() => strings.load("game", file as string)).to.throw(cause);
			expect(strings.getLanguages().size()).to.equal(0);
		});
	});

	it("refuses a missing string, and a bad table whole", () => {
		const { strings } = setUp().ui;
		expect(() => strings.get("shop", "buy")).to.throw('the group "shop" has no string "buy" in "en-us" or "en"');
		expect(() => strings.define("en", { good: ["a"], bad: { key: 5 as never } })).to.throw("groups.bad.key is 5");
		expect(strings.getLanguages().size()).to.equal(0);
	});
};
