// Runs Unicode's line breaking samples and CommonMark's inline examples, and prints how many pass.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { command, root, run } from "../lib/process.mjs";
import { installed, unicodeRecords } from "./packages.mjs";

const SECTIONS = ["Backslash escapes", "Code spans", "Emphasis and strong emphasis"];
const TAGS = { em: "i", strong: "b" };

/** The examples that are one paragraph with nothing but emphasis and code in it, and the rich text for each. */
async function markdownExamples() {
	const { tests } = createRequire(import.meta.url)(await installed("commonmark-spec", "0.31.2"));
	return tests.flatMap(({ section, number, markdown, html }) => {
		const paragraph = html.match(/^<p>(.*)<\/p>\n$/s)?.[1];
		if (!SECTIONS.includes(section) || !paragraph || /<(?!\/?(em|strong|code)>)/.test(paragraph)) return [];
		const richText = paragraph
			.replaceAll(/(?<=<\/?)(em|strong)(?=>)/g, (name) => TAGS[name])
			.replaceAll("<code>", '<font face="RobotoMono">')
			.replaceAll("</code>", "</font>")
			.replaceAll("&quot;", '"');
		const withTabs = (text) => text.replaceAll("→", "\t");
		return [{ number, markdown: withTabs(markdown.slice(0, -1)), richText: withTabs(richText) }];
	});
}

await command(async () => {
	const data = { samples: await unicodeRecords("auxiliary/LineBreakTest"), examples: await markdownExamples() };
	const checks = readFileSync(join(root, "scripts/unicode/conformance.luau"), "utf8");
	const file = join(root, "build/conformance.luau");
	writeFileSync(file, `local check = (function()\n${checks}\nend)()\ncheck([=====[${JSON.stringify(data)}]=====])\n`);
	return (await run(process.execPath, [process.env.npm_execpath, "run", "--silent", "play", "--", file])).code;
});
