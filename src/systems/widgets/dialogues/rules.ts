import * as is from "../../../core/rules";
import { soundRule } from "../../../core/sound";
import { markupRule, phraseRule } from "../../../core/strings/phrase";
import { PACE_FIELDS } from "../../../core/text/typing-plan";
import { tintRule } from "../../../core/tint";
import { expected, Rule } from "../../../core/validate";
import { hookRule } from "../shared/action-rules";

export const MAX_NODES = 10_000;
export const MAX_LINES = 1_000;
export const MAX_REPLIES = 20;
export const MAX_QUEUED_TALKS = 100;
const MAX_VARIABLES = 200;
const MAX_KEYS = 20;

export const scaleRule = is.between(0.1, 4);

export const variablesRule = is.mapOf(
	is.anyOf("a finite number, a boolean, or a string that fits a label", markupRule, is.finite, is.boolean),
	MAX_VARIABLES,
);

export const STYLE_FIELDS = {
	speaker: phraseRule,
	speakerColor: tintRule,
	portrait: is.text,
	portraitScale: scaleRule,
	textScale: scaleRule,
	background: tintRule,
	backgroundImage: is.text,
	typingSound: soundRule,
	interval: is.between(0, 60),
	punctuationPause: PACE_FIELDS.punctuationPause,
	unskippable: is.boolean,
	autoAdvance: is.anyOf("true, false or seconds", is.boolean, is.nonNegative),
};

const motionRule = is.anyOf("a clip, or false", is.ofType("table"), is.oneOf(false));
const keysRule = is.listOf(is.itemOf(Enum.KeyCode), MAX_KEYS);

export const TALK_FIELDS = {
	skin: is.anyOf(
		"card, retro, cinematic, a tree or a ScreenGui",
		is.oneOf("card", "retro", "cinematic"),
		is.ofType("table"),
		is.instanceOf("ScreenGui"),
	),
	position: is.anyOf("top, center, bottom or a UDim2", is.oneOf("top", "center", "bottom"), is.ofType("UDim2")),
	enter: motionRule,
	exit: motionRule,
	cinematicBars: is.boolean,
	music: soundRule,
	hideCoreGui: is.boolean,
	hideBackpack: is.boolean,
	camera: is.instanceOf("BasePart"),
	walkSpeed: is.nonNegative,
	closeOnDeath: is.boolean,
	startWhileDead: is.boolean,
	whenBusy: is.oneOf("queue", "replace", "refuse"),
	advanceKeys: keysRule,
	replyKeys: keysRule,
	variables: variablesRule,
};

export const talkOptionsRule = is.shape(TALK_FIELDS);

const LINE_HOOK_FIELDS = { beforeTyping: hookRule, afterTyping: hookRule, onContinue: hookRule };

const lineShape = is.shape({
	...STYLE_FIELDS,
	...LINE_HOOK_FIELDS,
	text: is.required(phraseRule),
	voice: soundRule,
	pauseMusic: is.boolean,
});

const lineList = is.listOf((line) => (typeIs(line, "string") ? phraseRule(line) : lineShape(line)), MAX_LINES);

const linesRule: Rule = (lines) =>
	lineList(lines) ?? ((lines as defined[]).isEmpty() ? expected(lines, "at least one line") : undefined);

const replyRule = is.shape({
	text: is.required(phraseRule),
	next: is.text,
	id: is.text,
	condition: is.anyOf("a function, or the name of a registered one", is.callback, is.text),
	onReply: hookRule,
});

const nodeRule = is.shape({
	...STYLE_FIELDS,
	lines: is.required(linesRule),
	replies: is.listOf(replyRule, MAX_REPLIES),
	next: is.text,
});

export const definitionRule = is.shape({
	...STYLE_FIELDS,
	...LINE_HOOK_FIELDS,
	start: is.required(is.text),
	nodes: is.required(is.mapOf(nodeRule, MAX_NODES)),
	options: talkOptionsRule,
	onReply: hookRule,
	onFinish: hookRule,
	onClose: hookRule,
});
