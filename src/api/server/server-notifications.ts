import { serverTime } from "../../bindings/client";
import { NotificationMessage, NotificationUpdate } from "../../components/notifications";
import { createEvent, Event, fireEvent } from "../../core/event";
import * as is from "../../core/rules";
import { nameRule } from "../../core/strings/phrase";
import { refuse, validate } from "../../core/validate";
import { Broadcaster, BroadcastResult } from "../../systems/network/broadcaster";
import { OutgoingMessage, ServerText } from "../../systems/network/outgoing-message";
import { Recipients, ServerLink } from "../../systems/network/server-link";
import { Offers, ServerAction } from "../../systems/widgets/notifications/offers";
import { NotificationOutbox } from "../../systems/widgets/notifications/outbox";
import { MessagePacket, NOTIFICATION_CHANNEL } from "../../systems/widgets/notifications/packets";
import { messageRule, updateRule } from "../../systems/widgets/notifications/rules";

/** A notification from the server. It may hold players' text, and its actions' callbacks are given the player. */
export type ServerNotification = NotificationMessage<ServerText, [player: Player]>;

/** An update from the server, which needs no content. */
export type ServerNotificationUpdate = NotificationUpdate<ServerText, [player: Player]>;

/** How an update travels. */
export interface UpsertOptions {
	/** By UnreliableRemoteEvent, for frequent updates. The last of them still arrives. */
	readonly unreliable?: boolean;
}

const upsertOptionsRule = is.shape({ unreliable: is.boolean });

/** `server.notifications`. Presets and strings are the client's own. */
export class ServerNotifications {
	/** A player chose a button that this server had shown to them. */
	readonly actionChosen: Event<[player: Player, id: string, action: ServerAction]> = createEvent();

	private readonly outbox: NotificationOutbox;
	private readonly offers: Offers;
	private order = 0;

	/** @internal */
	constructor(
		private readonly link: ServerLink,
		private readonly broadcaster: Broadcaster,
	) {
		this.outbox = new NotificationOutbox(link);
		this.offers = new Offers(link, (player, id, action) => {
			if (action.callback) task.spawn(action.callback, player);
			fireEvent(this.actionChosen, player, id, action);
		});
		broadcaster.listen<ServerNotification>(NOTIFICATION_CHANNEL, updateRule, (message) =>
			this.upsert("all", message),
		);
	}

	/** Makes a notification for each recipient, and returns its id. */
	show(to: Recipients, message: ServerNotification): string {
		return this.send("show", to, message);
	}

	/** Updates each recipient's notification with that id, or makes it. Fields left out stay. */
	upsert(
		to: Recipients,
		message: ServerNotification | ServerNotificationUpdate,
		options: UpsertOptions = {},
	): string {
		validate("server.notifications.upsert: options", options, upsertOptionsRule);
		return this.send("upsert", to, message, options.unreliable ? serverTime() : undefined);
	}

	/** Dismisses each recipient's notification with that id, even one that is still on its way. */
	dismiss(to: Recipients, id: string): void {
		const players = this.link.resolve("server.notifications.dismiss", to);
		validate("server.notifications.dismiss: id", id, nameRule);
		const order = ++this.order;
		for (const player of players) {
			this.offers.withdraw(player, id);
			this.outbox.send(player, { call: "dismiss", order, id });
		}
	}

	/** Dismisses all of each recipient's notifications, those that their own client made too. */
	clear(to: Recipients): void {
		const order = ++this.order;
		for (const player of this.link.resolve("server.notifications.clear", to)) {
			this.offers.withdrawAll(player);
			this.outbox.send(player, { call: "clear", order });
		}
	}

	/** Upserts for everyone on every server. It yields, for about 7 seconds if it has to retry to the end. */
	broadcastAsync(
		message: Omit<ServerNotification, "actions"> | Omit<ServerNotificationUpdate, "actions">,
	): BroadcastResult {
		const subject = "server.notifications.broadcastAsync";
		const draft = new OutgoingMessage<NotificationMessage>(`${subject}: message`, message, updateRule);
		if (draft.value.actions)
			refuse(`${subject}: a broadcast cannot have actions; other servers could not run them.`);
		return this.broadcaster.sendAsync(subject, NOTIFICATION_CHANNEL, draft);
	}

	private send(
		call: MessagePacket["call"],
		to: Recipients,
		given: Partial<ServerNotification>,
		sentAt?: number,
	): string {
		const subject = `server.notifications.${call}`;
		const players = this.link.resolve(subject, to);
		const draft = new OutgoingMessage<NotificationMessage>(
			`${subject}: message`,
			given,
			call === "show" ? messageRule : updateRule,
		);
		const order = ++this.order;
		const id = draft.value.id ?? `server-${order}`;
		const actions = given.actions && [...given.actions];
		if (actions) for (const player of players) this.offers.make(player, id, actions);

		draft.whenFiltered(this.link, (isFiltered) => {
			const message = { ...draft.value, id, actions: draft.value.actions?.map(({ text }) => ({ text })) };
			for (const player of players) {
				if (isFiltered) this.outbox.send(player, { call, order, message, sentAt });
				else if (actions) this.offers.withdraw(player, id);
			}
		});
		return id;
	}
}
