import { setUp } from "../../support/harness";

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

	it("refuses a missing string, and a bad table whole", () => {
		const { strings } = setUp().ui;
		expect(() => strings.get("shop", "buy")).to.throw('the group "shop" has no string "buy" in "en-us" or "en"');
		expect(() => strings.define("en", { good: ["a"], bad: { key: 5 as never } })).to.throw("groups.bad.key is 5");
		expect(strings.getLanguages().size()).to.equal(0);
	});
};
