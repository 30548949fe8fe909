import { MessageText } from "../core/strings/message-text";
import { Phrase } from "../core/strings/phrase";
import { defineComponent } from "./define";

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
export interface NotificationAction<Arguments extends unknown[] = [], Label = Phrase> {
	readonly text: Label;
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
	Label = Phrase,
> extends NotificationSettings {
	readonly content: NotificationPart<Text> | ReadonlyArray<NotificationPart<Text>>;
	readonly id?: string;
	/** "default", "hint", "warning", "success", "error", or one from `definePreset`. */
	readonly preset?: string;
	/** Has this update flash, and play its sound again. */
	readonly pulse?: boolean;
	readonly actions?: ReadonlyArray<NotificationAction<Arguments, Label>>;
}

/** Changes to the notification with that id. Without `content`, it does nothing if there is no such notification. */
export type NotificationUpdate<Text = MessageText, Arguments extends unknown[] = [], Label = Phrase> = Partial<
	NotificationMessage<Text, Arguments, Label>
> & { readonly id: string };

/** Shows a notification, and is removed when that leaves. A change updates it in place, and restarts its timer. */
export const Notification = defineComponent<NotificationMessage>("Notification");
