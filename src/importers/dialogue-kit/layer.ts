import { DialogueLine, DialogueNode, DialogueReply, LineHooks } from "../../components/dialogues";
import { AssetId, assetRule, assetUri } from "../../core/asset";
import { pathTo } from "../../core/data/path";
import * as is from "../../core/rules";
import { markupRule } from "../../core/strings/phrase";
import { escapeText } from "../../core/text/markup";
import { expected, Rule, under } from "../../core/validate";
import { MAX_LINES, MAX_REPLIES } from "../../systems/widgets/dialogues/rules";

/** A function that Dialogue Kit runs at some point of a layer. */
interface DialogueKitExec {
	readonly Function: () => void;
	/** For a line's number: before or after the line is typed. "Before" by default. */
	readonly ExecTime?: "Before" | "After";
	/** A line's number, "_continue" and a line's number, or the name of a reply. */
	readonly ExecContent: number | string;
}

/** One of Dialogue Kit's layers, which becomes a node. */
export interface DialogueKitLayer {
	readonly Dialogue: ReadonlyArray<string>;
	/** The voice of each line. A line without one is a gap in the list. */
	readonly DialogueSounds?: ReadonlyArray<AssetId | undefined>;
	readonly DialogueImage?: AssetId;
	readonly Title?: string;
	readonly Replies?: Readonly<Record<string, { readonly ReplyText: string; readonly ReplyLayer?: string }>>;
	readonly Exec?: Readonly<Record<string, DialogueKitExec>>;
}

const GOODBYE = "_goodbye";

const soundsRule: Rule = (sounds) => {
	if (!typeIs(sounds, "table")) return expected(sounds, "a list");
	for (const [key, sound] of pairs(sounds)) {
		if (!typeIs(key, "number")) return expected(sounds, "a list");
		const problem = assetRule(sound);
		if (problem) return under((key as number) - 1, problem);
	}
};
const linesRule = is.listOf(markupRule, MAX_LINES);
const replyRule = is.shape({ ReplyText: is.required(markupRule), ReplyLayer: is.text });
const execRule = is.shape({
	Function: is.required(is.callback),
	ExecTime: is.oneOf("Before", "After"),
	ExecContent: is.required(is.anyOf("a line's number or a name", is.finite, is.text)),
});

export const layerRule = is.shape({
	Dialogue: is.required(
		(lines) =>
			linesRule(lines) ?? ((lines as string[]).isEmpty() ? expected(lines, "at least one line") : undefined),
	),
	DialogueSounds: soundsRule,
	DialogueImage: assetRule,
	Title: markupRule,
	Replies: is.mapOf(replyRule, MAX_REPLIES),
	Exec: is.mapOf(execRule),
});

/** The kit's text is Roblox's rich text, in which `{name}` and `:name:` mean nothing. Its tags are markup too. */
function markupOf(richText: string): string {
	return richText.gsub("{[%w_.:]+}", escapeText)[0].gsub(":[%w_+-]+:", escapeText)[0];
}

/** A table has no order, so names are sorted: "reply2" before "reply10", and "_goodbye" last. */
function sortedNames(record: object): string[] {
	const keyOf = (name: string) =>
		(name === GOODBYE ? "1" : "0") + name.gsub("%d+", (digits) => "%020.0f".format(tonumber(digits)!))[0] + name;
	const names: string[] = [];
	for (const [name] of pairs(record)) names.push(name as string);
	return names.sort((a, b) => keyOf(a) < keyOf(b));
}

/** Adds a function to those that a hook calls. The kit passes them no arguments. */
function addHook(owner: object, name: keyof LineHooks | "onReply", added: () => void): void {
	const hooks = owner as Record<string, (() => void) | undefined>;
	const earlier = hooks[name];
	hooks[name] = () => {
		earlier?.();
		added();
	};
}

/** Converts a checked layer. The path of an Exec that names no line and no reply goes into `leftOut`. */
export function convertLayer(name: string, layer: DialogueKitLayer, leftOut: string[]): DialogueNode {
	const { Dialogue, DialogueSounds = [], DialogueImage, Title, Replies = {}, Exec = {} } = layer;
	const lines = Dialogue.map((text, index): DialogueLine => ({ text: markupOf(text), voice: DialogueSounds[index] }));
	const replies = sortedNames(Replies).map((id): DialogueReply => {
		const { ReplyText, ReplyLayer } = Replies[id];
		return { id, text: markupOf(ReplyText), next: ReplyLayer };
	});

	for (const execName of sortedNames(Exec)) {
		const { Function, ExecTime, ExecContent } = Exec[execName];
		const reply = replies.find(({ id }) => id === ExecContent);
		const continued = tostring(ExecContent).match("^_continue(%d+)$")[0];
		const line = lines[(tonumber(continued ?? ExecContent) ?? 0) - 1] as DialogueLine | undefined;
		if (reply) addHook(reply, "onReply", Function);
		else if (!line) leftOut.push(pathTo("Layers", name, "Exec", execName));
		else if (continued !== undefined) addHook(line, "onContinue", Function);
		else addHook(line, ExecTime === "After" ? "afterTyping" : "beforeTyping", Function);
	}
	return {
		lines,
		replies,
		speaker: Title === undefined ? undefined : markupOf(Title),
		portrait: DialogueImage === undefined ? undefined : assetUri(DialogueImage),
	};
}
