import { ImagePart } from "../../../components/notifications";
import { assetRule } from "../../../core/asset";
import * as is from "../../../core/rules";
import { hasField, messageTextRule, oneOrMore } from "../../../core/strings/message-text";
import { nameRule } from "../../../core/strings/phrase";
import { Rule } from "../../../core/validate";

export const MAX_PARTS = 16;
const MAX_ACTIONS = 4;

export const imageRule = is.shape({ image: is.required(assetRule) });
const progressRule = is.shape({ progress: is.finite });

const partRule: Rule = (part) => {
	if (hasField(part, "image")) return imageRule(part);
	return hasField(part, "progress") ? progressRule(part) : messageTextRule(part);
};

const labelRule = is.textUpTo(200);
const actionTextRule: Rule = (text) => (typeIs(text, "table") ? messageTextRule(text) : labelRule(text));

export const SETTING_FIELDS = {
	duration: is.satisfying("seconds above 0, or math.huge", (value) => typeIs(value, "number") && value > 0),
	priority: is.satisfying("a number", (value) => typeIs(value, "number") && value === value),
	dismissOnClick: is.boolean,
	merge: is.boolean,
};

const contentRule = oneOrMore(partRule, MAX_PARTS);

const MESSAGE_FIELDS = {
	...SETTING_FIELDS,
	content: is.required(contentRule),
	id: nameRule,
	preset: nameRule,
	pulse: is.boolean,
	actions: is.listOf(is.shape({ text: is.required(actionTextRule), callback: is.callback }), MAX_ACTIONS),
};

export const messageRule = is.shape(MESSAGE_FIELDS);

const partialRule = is.shape({ ...MESSAGE_FIELDS, content: contentRule });

/** A message for `upsert`, which needs no content if it has an id. */
export const updateRule: Rule = (value) => (hasField(value, "id") ? partialRule(value) : messageRule(value));

const VERSION_FIELDS = { offer: is.required(is.integer(1)), version: is.required(is.integer(1)) };

export const actionPacketRule = is.shape({
	...VERSION_FIELDS,
	index: is.required(is.integer(0, MAX_ACTIONS - 1)),
	duration: SETTING_FIELDS.duration,
});
export const failurePacketRule = is.shape({ unknownPreset: nameRule, showing: is.shape(VERSION_FIELDS) });

export function assetOf({ image }: ImagePart): string {
	return typeIs(image, "number") ? "rbxassetid://%d".format(image) : image;
}
