import { escapeText } from "../../core/text/markup";

/** The colour for each letter after `<c`. Any other letter gives red, as in Geometry Dash. */
const COLORS: Record<string, string | undefined> = {
	a: "9632ff",
	b: "4a52e1",
	c: "ffff96",
	d: "ff96ff",
	f: "96ffff",
	g: "40e348",
	j: "32c8ff",
	l: "60abef",
	o: "ffa54b",
	p: "ff00ff",
	r: "ff5a5a",
	s: "ffdc41",
	y: "ffff00",
};

const FIXED: Record<string, string | undefined> = {
	"</c>": "</font>",
	"</i>": "</fade></typeDelay>",
	"</s>": "</shake>",
	"<i>": "<typeDelay=0><fade duration=0>",
	"<...>": "<wait=0.1>.<wait=0.1>.<wait=0.1>.",
	"<username>": "{username}",
};

function convertTag(tag: string): string | undefined {
	const [colorLetter] = tag.match("^<c(%l?)>$");
	if (colorLetter !== undefined) return `<font color="#${COLORS[colorLetter] ?? "ff0000"}">`;

	const [letter, digits] = tag.match("^<([dis])(%d%d%d)>$");
	if (letter === undefined) return FIXED[tag];
	const amount = tonumber(digits)! / 100;
	if (letter === "d") return `<wait=${amount}>`;
	return letter === "i" ? `<typeDelay=0><fade duration=${amount}>` : `<shake amplitude=${amount}>`;
}

/** Markup for a text with Custom Textboxes' tags. `<username>` becomes `{username}`, and all else shows as typed. */
export function convertTextboxTags(source: string): string {
	const pieces: string[] = [];
	let position = 1;
	for (;;) {
		const [first, last] = source.find("<[^<>]*>", position);
		if (first === undefined) return pieces.join("") + escapeText(source.sub(position));

		const tag = source.sub(first, last);
		pieces.push(escapeText(source.sub(position, first - 1)), convertTag(tag) ?? escapeText(tag));
		position = last! + 1;
	}
}
