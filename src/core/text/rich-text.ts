import { escapeRichText, Markup, OUTERMOST, plainTextOf, TagScope } from "./markup";
import { Tag } from "./tags";

/** The engine throws at a Text of this length. */
const MAX_LABEL_BYTES = 200_000;

/** Rich text has no `<sup>`, so a label gets Unicode's raised forms of the characters that have one. */
const RAISED = new Map<string, string>();
for (const [, code] of utf8.codes("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ")) {
	const index = RAISED.size() + 1;
	RAISED.set("0123456789+-=()abcdefghijklmnoprstuvwxyz".sub(index, index), utf8.char(code));
}

function isRaised(scope: TagScope): boolean {
	return scope.tag !== undefined && (scope.tag.name === "sup" || isRaised(scope.parent!));
}

function isRobloxTag({ kind, name }: Tag): boolean {
	return kind === "rich" && name !== "sup";
}

function openingOf({ name, values }: Tag): string {
	const attributes: string[] = [];
	for (const [key, value] of pairs(values))
		attributes.push(` ${key}="${typeIs(value, "Color3") ? `#${value.ToHex()}` : value}"`);
	return `<${name}${attributes.sort().join("")}>`;
}

/** Closes and opens the tags that lie between two scopes. */
function writeTransition(pieces: string[], from: TagScope, to: TagScope): void {
	const opened: Tag[] = [];
	while (from !== to) {
		if (from.depth >= to.depth) {
			if (isRobloxTag(from.tag!)) pieces.push(`</${from.tag!.name}>`);
			from = from.parent!;
		} else {
			if (isRobloxTag(to.tag!)) opened.push(to.tag!);
			to = to.parent!;
		}
	}
	while (!opened.isEmpty()) pieces.push(openingOf(opened.pop()!));
}

/** Valid rich text for a label, with as many graphemes as the markup. Timing and effects are left out. */
export function richTextOf(markup: Markup): string {
	const { graphemes, scopes } = markup;
	const pieces: string[] = [];
	let scope = OUTERMOST;
	let raised = false;
	for (const index of $range(0, graphemes.size() - 1)) {
		if (scopes[index] !== scope) {
			writeTransition(pieces, scope, scopes[index]);
			scope = scopes[index];
			raised = isRaised(scope);
		}
		pieces.push((raised ? RAISED.get(graphemes[index]) : undefined) ?? escapeRichText(graphemes[index]));
	}
	writeTransition(pieces, scope, OUTERMOST);

	const richText = pieces.join("");
	// Repairing crossed tags repeats them, and enough of that is more than a label takes.
	return richText.size() < MAX_LABEL_BYTES ? richText : escapeRichText(plainTextOf(markup));
}

const UNESCAPED = { "&lt;": "<", "&gt;": ">", "&amp;": "&" };

/** What a label shows of the result of `richTextOf`. */
export function withoutTags(richText: string): string {
	return richText.gsub("<[^>]*>", "")[0].gsub("&%a+;", UNESCAPED)[0];
}
