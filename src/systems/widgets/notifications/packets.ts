import { NotificationMessage } from "../../../components/notifications";
import { Phrase } from "../../../core/strings/phrase";

export const NOTIFICATION_CHANNEL = "notifications";
export const ACTION_CHANNEL = "notifications.action";

/** A message from the server. */
export interface MessagePacket {
	readonly call: "show" | "upsert";
	/** Counts the server's calls. Packets arrive out of order when they go unreliably, or wait for the filter. */
	readonly order: number;
	readonly message: NotificationMessage & { readonly id: string };
	/** The server's time, on the updates that may go unreliably. */
	readonly sentAt?: number;
	/** The order of a `dismiss` that this packet took the place of, and which comes first. */
	readonly dismissal?: number;
}

export type NotificationPacket =
	| MessagePacket
	| { readonly call: "dismiss"; readonly order: number; readonly id: string }
	| { readonly call: "clear"; readonly order: number };

/** The button that a player chose. Its text is there in case the buttons have changed since. */
export interface ActionPacket {
	readonly id: string;
	readonly index: number;
	readonly text: Phrase;
}

/** One packet with the effect of two that are for the same notification. */
export function combinePackets(a: NotificationPacket, b: NotificationPacket): NotificationPacket {
	const [older, newer] = a.order < b.order ? [a, b] : [b, a];
	if (!("message" in newer)) return newer;
	if (!("message" in older)) return { ...newer, dismissal: older.order };
	return { ...newer, dismissal: newer.dismissal ?? older.dismissal, message: { ...older.message, ...newer.message } };
}
