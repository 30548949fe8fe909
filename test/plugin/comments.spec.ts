import { contains } from "../support/harness";
import { openStudio } from "../support/plugin";

const LINK = "https://create.roblox.com/docs/ui";

const TEXTS: Array<[comment: string, shown: string]> = [
	[
		"<custom><md>\n**Bold** *it* x^2^ `a < b`",
		"<strong>Bold</strong> <em>it</em> x<sup>2</sup> <code>a &lt; b</code>",
	],
	["<custom><md>\\*as typed\\* **open {name}", "*as typed* **open {name}"],
	["<custom>**not Markdown** <em>HTML</em>", "**not Markdown** <em>HTML</em>"],
	["<custom>\na\n<nb>\nb\nc</nb>\nd <nb>e\nf", "a\nb c\nd e f"],
	["  <custom><md>\r\na\r\n<nb>\r\nb\r\nc</nb>\r\nd <nb>e\r\nf", "a\nb c\nd e f"],
	["<custom><md>Write `<dep>` or `<cs>`.", "Write <code>&lt;dep&gt;</code> or <code>&lt;cs&gt;</code>."],
];

function openEditor() {
	const { studio } = openStudio();
	const complete = (value: string) => studio.autocomplete([{ label: "f", documentation: { value } }])[0];
	return { studio, complete };
}

export = () => {
	it("formats a comment that starts with <custom>", () => {
		const { complete } = openEditor();
		for (const [comment, shown] of TEXTS) {
			const { documentation, tags, codeSample } = complete(comment);
			expect(`${documentation!.value} ${tags} ${codeSample}`).to.equal(`${shown} nil nil`);
		}
	});

	it("takes the link, the deprecation and the code sample out of the text", () => {
		const { complete } = openEditor();
		const item = complete(
			`<custom><dep>\n<doc>${LINK}</doc>\n<nb>Old\nway.\n<cs>\nif a then\n\tb("<dep>")\nend\n</cs>`,
		);
		expect(item.documentation!.value).to.equal("Old way.");
		expect(item.learnMoreLink).to.equal(LINK);
		expect(item.tags![0]).to.equal(Enum.CompletionItemTag.Deprecated);
		expect(item.codeSample).to.equal('if a then\n    b("<dep>")\nend');

		expect(complete("<custom><md>Adds.\n```lua\nadd(1, *2*)\n```").codeSample).to.equal("add(1, *2*)");
		expect(complete("<custom>```\nopen()").codeSample).to.equal("open()");
		expect(complete("<custom>```\nopen()").documentation!.value).never.to.equal("");
		expect(complete("<custom>```a```\n<cs>b()").codeSample).to.equal("b()");
	});

	it("leaves other suggestions alone, survives any text, and ends when it is unloaded", () => {
		const { studio, complete } = openEditor();
		const others: HeadlessCompletion[] = [
			{ label: "a" },
			{ label: "b", documentation: { value: "See <custom> **this**" }, codeSample: "b()" },
			{ label: "c", documentation: { value: 3 as never } },
			{ label: "d", documentation: { value: `<custom><md>${"*a".rep(100_000)}` } },
		];
		studio.autocomplete(others).forEach((item, index) => expect(item).to.equal(others[index]));

		const random = new Random(3);
		const pieces = "<md> <nb> </nb> <cs> </cs> ``` ` <doc> </doc> <dep> * ^ \\ \n \0 é % <".split(" ");
		pieces.push(string.char(255));
		for (const _ of $range(1, 300)) {
			const words = table.create(12, "").map(() => pieces[random.NextInteger(0, pieces.size() - 1)]);
			expect(contains(complete(`<custom>${words.join("")}`).documentation!.value, "<custom>")).to.equal(false);
		}
		studio.unloadPlugin();
		expect(complete("<custom>a").documentation!.value).to.equal("<custom>a");
	});
};
