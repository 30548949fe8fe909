import * as is from "../../../core/rules";
import { soundRule } from "../../../core/sound";
import { hasField, messageTextRule, oneOrMore } from "../../../core/strings/message-text";
import { nameRule } from "../../../core/strings/phrase";
import { PACE_FIELDS } from "../../../core/text/typing-plan";
import { tintRule } from "../../../core/tint";

const MAX_LINES = 500;

const PROFILE_FIELDS = {
	speaker: messageTextRule,
	speakerColor: tintRule,
	textColor: tintRule,
	typeDelay: PACE_FIELDS.interval,
	characterRange: PACE_FIELDS.characterRange,
	extraWaitTime: is.nonNegative,
	sound: soundRule,
};
const OPTION_FIELDS = { ...PROFILE_FIELDS, forced: is.boolean, instant: is.boolean, merge: is.boolean };
const cueRule = is.shape({ text: is.required(messageTextRule), at: is.nonNegative, profile: nameRule });

export const profileRule = is.shape(PROFILE_FIELDS);
export const subtitleOptionsRule = is.shape(OPTION_FIELDS);
export const linesRule = oneOrMore(
	(line) => (hasField(line, "text") || hasField(line, "at") ? cueRule(line) : messageTextRule(line)),
	MAX_LINES,
);
export const subtitleRule = is.shape({ ...OPTION_FIELDS, profile: nameRule, lines: is.required(linesRule) });
