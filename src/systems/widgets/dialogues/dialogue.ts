import { CheckedNode, Dialogue, DialogueDefinition, DialogueLine, LineStyle } from "../../../components/dialogues";
import { pathTo } from "../../../core/data/path";
import { frozenCopy } from "../../../core/frozen-copy";
import { Phrase, StringKey } from "../../../core/strings/phrase";
import { describe, listSome, refuse, validate } from "../../../core/validate";
import { definitionRule, STYLE_FIELDS } from "./rules";

const checked = new WeakSet<object>();

function danglingTargets({ start, nodes }: DialogueDefinition): string[] {
	const dangling: string[] = [];
	const check = (target: string | undefined, ...path: defined[]) => {
		if (target !== undefined && nodes[target] === undefined)
			dangling.push(`${describe(target)} (${pathTo(...path)})`);
	};
	check(start, "start");
	for (const [name, node] of pairs(nodes)) {
		check(node.next, "nodes", name, "next");
		node.replies?.forEach((reply, index) => check(reply.next, "nodes", name, "replies", index, "next"));
	}
	return dangling;
}

function styleOf(source: LineStyle): LineStyle {
	const style: Record<string, unknown> = {};
	for (const [field] of pairs(STYLE_FIELDS)) style[field] = source[field];
	return style;
}

/** `defineDialogue`, for a caller that names the dialogue in its own way. */
export function checkDialogue(subject: string, definition: DialogueDefinition): Dialogue {
	if (typeIs(definition, "table") && checked.has(definition)) return definition as Dialogue;

	validate(subject, definition, definitionRule);
	const dangling = danglingTargets(definition);
	if (!dangling.isEmpty()) refuse(`${subject} leads to nodes that it does not have: ${listSome(dangling)}.`);

	const nodes: Record<string, CheckedNode> = {};
	for (const [name, node] of pairs(definition.nodes)) {
		const inherited = { ...styleOf(definition), ...styleOf(node) };
		const lines = node.lines.map((line): DialogueLine =>
			typeIs(line, "string") ? { ...inherited, text: line } : { ...inherited, ...line },
		);
		nodes[name] = frozenCopy({ ...node, lines, replies: node.replies ?? [] });
	}
	const { options } = definition;
	const dialogue = table.freeze({
		...frozenCopy({ ...definition, nodes: undefined, options: undefined }),
		nodes: table.freeze(nodes),
		// A skin's tree is checked when it is built, so it is not copied here.
		options: options && table.freeze({ ...options }),
	});
	checked.add(dialogue);
	return dialogue;
}

/** Checks a whole graph at once, and names every target that is not a node. The result cannot be changed. */
export function defineDialogue(definition: DialogueDefinition): Dialogue {
	return checkDialogue("defineDialogue: dialogue", definition);
}

/** The keys of the string tables that a dialogue uses. */
export function stringKeysOf(dialogue: Dialogue): StringKey[] {
	const keys: StringKey[] = [];
	const note = (phrase: Phrase | undefined) => typeIs(phrase, "table") && keys.push(phrase);
	for (const [, { lines, replies }] of pairs(dialogue.nodes)) {
		for (const { text, speaker } of lines) {
			note(text);
			note(speaker);
		}
		for (const { text } of replies) note(text);
	}
	return keys;
}
