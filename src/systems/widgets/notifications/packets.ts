import { NotificationMessage } from "../../../components/notifications";
import { Phrase } from "../../../core/strings/phrase";

export const NOTIFICATION_CHANNEL = "notifications";
export const ACTION_CHANNEL = "notifications.action";
export const FAILURE_CHANNEL = "notifications.failure";

/** Names the buttons of one message. All the updates of a card are versions of one offer, which is answered once. */
export interface OfferVersion {
	readonly offer: number;
	readonly version: number;
}

/** A button as it travels. Its callback stays on the server. */
export interface OfferedButton extends OfferVersion {
	readonly text: Phrase;
}

/** A message from the server. */
export interface MessagePacket {
	readonly call: "show" | "upsert";
	/** Counts the server's calls. Packets arrive out of order when they go unreliably. */
	readonly order: number;
	readonly message: Omit<NotificationMessage, "actions"> & {
		readonly id: string;
		readonly actions?: ReadonlyArray<OfferedButton>;
	};
	/** The server made the id up, so the message may merge with a notification that has another. */
	readonly isAnonymous?: boolean;
	/** The server's time, on the updates that may go unreliably. */
	readonly sentAt?: number;
	/** The order of a `dismiss` that this packet took the place of, and which comes first. */
	readonly dismissal?: number;
}

export type NotificationPacket =
	| MessagePacket
	| { readonly call: "dismiss"; readonly order: number; readonly id: string }
	| { readonly call: "clear"; readonly order: number };

/** The button that a player chose. */
export interface ActionPacket extends OfferVersion {
	readonly index: number;
	/** The duration of its card, which may come from a preset. */
	readonly duration?: number;
}

/** From a client that could not show a message. */
export interface FailurePacket {
	/** The message's preset, if the client does not know it. */
	readonly unknownPreset?: string;
	/** The buttons that stay on screen, if the message was an update. */
	readonly showing?: OfferVersion;
}

/** One packet with the effect of two that are for the same notification. */
export function combinePackets(a: NotificationPacket, b: NotificationPacket): NotificationPacket {
	const [older, newer] = a.order < b.order ? [a, b] : [b, a];
	if (!("message" in newer)) return newer;
	if (!("message" in older)) return { ...newer, dismissal: older.order };
	return { ...newer, dismissal: newer.dismissal ?? older.dismissal, message: { ...older.message, ...newer.message } };
}
