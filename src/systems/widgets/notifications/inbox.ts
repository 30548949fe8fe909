import { serverTime } from "../../../bindings/client";
import { NotificationMessage } from "../../../components/notifications";
import { isSame } from "../../../core/equality";
import { ClientLink } from "../../network/client-link";
import { Runtime } from "../../runtime/runtime";
import { Notifications } from "./notifications";
import * as packets from "./packets";

const SUBJECT = "notification";
const MAX_HISTORIES = 512;
/** Unreliable updates that are closer together than this are one stream. */
const STREAM_GAP = 1;

/** What the server has said of one id. */
interface History {
	newest: number;
	dismissed: number;
	/** The newest call that gave each field. */
	readonly givenBy: Map<string, number>;
	/** It was sent away on this client, and the stream that was feeding it is ignored until this server time. */
	mutedUntil: number;
	/** An update without content that found no notification. The message that it changes may still be on its way. */
	early?: packets.NotificationPacket;
}

/** The fields of a message that no later call has given. They count as given from now on. */
function takeFreshFields(
	{ givenBy }: History,
	order: number,
	message: NotificationMessage,
): Partial<NotificationMessage> {
	const fresh: Record<string, unknown> = {};
	for (const [field, value] of pairs(message)) {
		if ((givenBy.get(field) ?? 0) >= order) continue;
		givenBy.set(field, order);
		fresh[field] = value;
	}
	return fresh;
}

/** Applies the server's calls in the order in which they were made, however they arrive. */
export class NotificationInbox {
	private readonly histories = new Map<string, History>();
	/** The keys of `histories`, oldest first. */
	private readonly ids: string[] = [];
	private readonly notifications: Notifications;
	private readonly link: ClientLink;
	private cleared = 0;
	/** The newest call in any history that there was no more room for. */
	private forgotten = 0;

	constructor(runtime: Runtime) {
		this.notifications = runtime.use(Notifications);
		this.link = runtime.use(ClientLink);
		this.link.listen<packets.NotificationPacket>(packets.NOTIFICATION_CHANNEL, (packet) => this.receive(packet));
		this.link.onClose(() => {
			this.histories.clear();
			this.ids.clear();
			this.cleared = this.forgotten = 0;
		});
		this.notifications.onLeave = (id, reason) => {
			const history = this.histories.get(id);
			if (history && reason !== "expired") history.mutedUntil = serverTime() + STREAM_GAP;
		};
	}

	private receive(packet: packets.NotificationPacket): void {
		const { order } = packet;
		if (order <= this.cleared) return;

		if (packet.call === "clear") {
			this.cleared = order;
			for (const { id } of this.notifications.live()) this.remove(id, order, "cleared");
		} else if (packet.call === "dismiss") {
			this.historyOf(packet.id).dismissed = order;
			this.remove(packet.id, order, "dismissed");
		} else if (packet.sentAt === undefined || order > this.forgotten || this.histories.has(packet.message.id)) {
			if (packet.dismissal !== undefined)
				this.receive({ call: "dismiss", order: packet.dismissal, id: packet.message.id });
			this.applyOrHold(packet, this.historyOf(packet.message.id));
		}
	}

	private remove(id: string, order: number, reason: "cleared" | "dismissed"): void {
		const [notification, history] = [this.notifications.find(id), this.histories.get(id)];
		if (history && history.newest > order) return;
		if (notification) this.notifications.dismiss(notification, reason);
		if (history) history.mutedUntil = 0;
	}

	private applyOrHold(packet: packets.MessagePacket, history: History): void {
		const { early } = history;
		if (packet.message.content === undefined && !this.notifications.find(packet.message.id)) {
			history.early = early ? packets.combinePackets(early, packet) : packet;
			return;
		}
		history.early = undefined;
		this.apply(packet, history);
		if (early && early.order > packet.order) this.receive(early);
	}

	private apply({ call, order, message, sentAt }: packets.MessagePacket, history: History): void {
		if (order <= history.dismissed) return;
		const fresh = takeFreshFields(history, order, this.withReplies(message));
		if (order <= history.newest) return this.fillIn(message.id, fresh);

		history.newest = order;
		const isMuted = sentAt !== undefined && sentAt < history.mutedUntil;
		history.mutedUntil = isMuted ? math.max(history.mutedUntil, sentAt + STREAM_GAP) : 0;
		if (isMuted) return;
		if (call === "show") this.notifications.show(SUBJECT, this.withReplies(message));
		else this.notifications.upsert(SUBJECT, this.withReplies(message));
	}

	/** A late message still gives the fields that no later one did, such as the preset. */
	private fillIn(id: string, fields: Partial<NotificationMessage>): void {
		const current = this.notifications.find(id)?.resolved.message;
		if (!current) return;
		const filled = { ...current, ...fields, pulse: false };
		if (!isSame(filled, { ...current, pulse: false })) this.notifications.upsert(SUBJECT, filled);
	}

	/** Has each button tell the server that it was chosen. */
	private withReplies(message: packets.MessagePacket["message"]): NotificationMessage {
		const { id, actions } = message;
		if (!actions) return message;
		const reply = (packet: packets.ActionPacket) => () => this.link.send(packets.ACTION_CHANNEL, packet);
		return {
			...message,
			actions: actions.map(({ text }, index) => ({ text, callback: reply({ id, index, text }) })),
		};
	}

	private historyOf(id: string): History {
		const { histories, ids } = this;
		if (!histories.has(id)) {
			histories.set(id, { newest: 0, dismissed: 0, givenBy: new Map(), mutedUntil: 0 });
			if (ids.push(id) > MAX_HISTORIES) this.forget(ids.shift()!);
		}
		return histories.get(id)!;
	}

	private forget(id: string): void {
		const { newest, dismissed } = this.histories.get(id)!;
		this.forgotten = math.max(this.forgotten, newest, dismissed);
		this.histories.delete(id);
	}
}
