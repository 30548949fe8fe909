import { serverTime } from "../../../bindings/client";
import { NotificationMessage } from "../../../components/notifications";
import { isSame } from "../../../core/equality";
import { ClientLink } from "../../network/client-link";
import { Runtime } from "../../runtime/runtime";
import { settingOf } from "./active-notification";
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
	/** It was dismissed on this client, so its unreliable updates are ignored until this server time. */
	mutedUntil: number;
	/** An update without content that found no notification. The message that it changes may still be on its way. */
	early?: packets.NotificationPacket;
	/** The ids of the cards that were shown while this id was in use. */
	renamed: string[];
	/** The buttons that its card shows. */
	showing?: packets.OfferVersion;
	/** The duration of its latest card. */
	duration?: number;
	/** The last offer that the player answered. Updates that were already on their way must not bring it back. */
	answered?: number;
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
	/** The newest call among the histories that were dropped to make room. */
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
			for (const id of [packet.id, ...this.historyOf(packet.id).renamed]) this.remove(id, order, "dismissed");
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
		this.tryApply(packet, history);
		if (early && early.order > packet.order) this.receive(early);
	}

	/** Tells the server of a message that cannot be shown, which leaves any live card as it was. */
	private tryApply(packet: packets.MessagePacket, history: History): void {
		const [applied, problem] = pcall(() => this.apply(packet, history));
		if (applied) return;

		const { preset } = packet.message;
		const unknownPreset = preset === undefined || this.notifications.presets.has(preset) ? undefined : preset;
		this.link.send(
			packets.FAILURE_CHANNEL,
			identity<packets.FailurePacket>({ unknownPreset, showing: history.showing }),
		);
		error(problem, 0);
	}

	private apply(packet: packets.MessagePacket, history: History): void {
		const { order, sentAt } = packet;
		const { id, actions } = packet.message;
		if (order <= history.dismissed) return;
		const message = this.withCallbacks(packet.message, history);
		const fresh = takeFreshFields(history, order, message);
		if (order <= history.newest) return this.fillIn(id, fresh);

		history.newest = order;
		const isMuted = sentAt !== undefined && sentAt < history.mutedUntil;
		history.mutedUntil = isMuted ? math.max(history.mutedUntil, sentAt + STREAM_GAP) : 0;
		if (isMuted) return;

		const { notifications } = this;
		const original = packet.isAnonymous ? notifications.findRepeated(SUBJECT, message) : undefined;
		if (original) {
			notifications.show(SUBJECT, { ...message, id: original.id });
			return;
		}
		const cardId = notifications[packet.call](SUBJECT, message);
		const card = notifications.find(cardId);
		history.duration = card && settingOf(card.resolved, "duration");
		if (cardId !== id)
			history.renamed = [...history.renamed.filter((other) => notifications.find(other) !== undefined), cardId];
		else if (actions) history.showing = actions[0] && { offer: actions[0].offer, version: actions[0].version };
	}

	/** A late message still gives the fields that no later one did, such as the preset. */
	private fillIn(id: string, fields: Partial<NotificationMessage>): void {
		const current = this.notifications.find(id)?.resolved.message;
		if (!current) return;
		const filled = { ...current, ...fields, pulse: false };
		if (!isSame(filled, { ...current, pulse: false })) this.notifications.upsert(SUBJECT, filled);
	}

	/** Has each button tell the server that it was chosen. */
	private withCallbacks(message: packets.MessagePacket["message"], history: History): NotificationMessage {
		const { actions } = message;
		if (!actions) return message;
		if (actions.some(({ offer }) => offer === history.answered)) return { ...message, actions: undefined };

		const buttons = actions.map(({ text, offer, version }, index) => {
			const callback = () => {
				history.answered = offer;
				const choice: packets.ActionPacket = { offer, version, index, duration: history.duration };
				this.link.send(packets.ACTION_CHANNEL, choice);
			};
			return { text, callback };
		});
		return { ...message, actions: buttons };
	}

	private historyOf(id: string): History {
		const { histories, ids } = this;
		if (!histories.has(id)) {
			histories.set(id, { newest: 0, dismissed: 0, givenBy: new Map(), mutedUntil: 0, renamed: [] });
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
