import * as is from "../../../core/rules";
import { hasField, MessageText, messageTextRule, oneOrMore } from "../../../core/strings/message-text";
import { nameRule, Phrase, phraseRule } from "../../../core/strings/phrase";
import { Rule } from "../../../core/validate";

/** A picture in a notification's row. */
export interface ImagePart {
	/** An asset, as a number or as "rbxassetid://1". */
	readonly image: string | number;
}

/** A bar in a notification's row. */
export interface ProgressPart {
	/** From 0 to 1. Values beyond are clamped. */
	readonly progress: number;
}

/** One item of a notification's row. */
export type NotificationPart<Text = MessageText> = Text | ImagePart | ProgressPart;

/** A button under a notification's row. Choosing it dismisses the notification. */
export interface NotificationAction<Arguments extends unknown[] = []> {
	readonly text: Phrase;
	readonly callback?: (...args: Arguments) => void;
}

/** How a notification behaves. What a message leaves out comes from its preset. */
export interface NotificationSettings {
	/** Seconds on screen. `math.huge` is endless. */
	readonly duration?: number;
	/** Higher is nearer the edge. Among equals the newest is first. */
	readonly priority?: number;
	/** True by default. */
	readonly dismissOnClick?: boolean;
	/** Counts a repeat on the live notification that says the same, in place of showing another. */
	readonly merge?: boolean;
}

/** A notification, as data. */
export interface NotificationMessage<
	Text = MessageText,
	Arguments extends unknown[] = [],
> extends NotificationSettings {
	readonly content: NotificationPart<Text> | ReadonlyArray<NotificationPart<Text>>;
	readonly id?: string;
	/** "default", "hint", "warning", "success", "error", or one from `definePreset`. */
	readonly preset?: string;
	/** Has this update flash, and play its sound again. */
	readonly pulse?: boolean;
	readonly actions?: ReadonlyArray<NotificationAction<Arguments>>;
}

export const MAX_PARTS = 16;
export const MAX_ACTIONS = 4;

const assetRule = is.anyOf("an asset's id", is.textUpTo(256), is.integer(1, 2 ** 53));
export const imageRule = is.shape({ image: is.required(assetRule) });
const progressRule = is.shape({ progress: is.finite });

const partRule: Rule = (part) => {
	if (hasField(part, "image")) return imageRule(part);
	return hasField(part, "progress") ? progressRule(part) : messageTextRule(part);
};

const labelRule = is.textUpTo(200);
export const actionTextRule: Rule = (text) => (typeIs(text, "table") ? phraseRule(text) : labelRule(text));

export const SETTING_FIELDS = {
	duration: is.satisfying("seconds above 0, or math.huge", (value) => typeIs(value, "number") && value > 0),
	priority: is.satisfying("a number", (value) => typeIs(value, "number") && value === value),
	dismissOnClick: is.boolean,
	merge: is.boolean,
};

const MESSAGE_FIELDS = {
	...SETTING_FIELDS,
	content: is.required(oneOrMore(partRule, MAX_PARTS)),
	id: nameRule,
	preset: nameRule,
	pulse: is.boolean,
	actions: is.listOf(is.shape({ text: is.required(actionTextRule), callback: is.callback }), MAX_ACTIONS),
};

export const messageRule = is.shape(MESSAGE_FIELDS);

export function assetOf({ image }: ImagePart): string {
	return typeIs(image, "number") ? "rbxassetid://%d".format(image) : image;
}
