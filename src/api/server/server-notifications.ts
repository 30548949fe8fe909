import { isStudio, serverTime } from "../../bindings/client";
import { NotificationMessage, NotificationUpdate } from "../../components/notifications";
import { Event } from "../../core/event";
import * as is from "../../core/rules";
import { nameRule } from "../../core/strings/phrase";
import { describe, refuse, validate } from "../../core/validate";
import { Broadcaster, BroadcastResult } from "../../systems/network/broadcaster";
import { OutgoingMessage, ServerText } from "../../systems/network/outgoing-message";
import { SendQueue } from "../../systems/network/send-queue";
import { Recipients, ServerLink } from "../../systems/network/server-link";
import { SupervisedEvent } from "../../systems/network/supervised-event";
import { ChoiceHandlers } from "../../systems/widgets/notifications/choice-handlers";
import { OfferedActions, Offers, ServerAction } from "../../systems/widgets/notifications/offers";
import { NotificationOutbox } from "../../systems/widgets/notifications/outbox";
import {
	ACTION_CHANNEL,
	ActionPacket,
	FAILURE_CHANNEL,
	FailurePacket,
	MessagePacket,
	NOTIFICATION_CHANNEL,
	OfferedButton,
} from "../../systems/widgets/notifications/packets";
import {
	actionPacketRule,
	failurePacketRule,
	messageRule,
	updateRule,
} from "../../systems/widgets/notifications/rules";

/** A notification from the server. It may hold players' text, and its actions' callbacks are given the player. */
export type ServerNotification = NotificationMessage<ServerText, [player: Player], ServerText>;

/** An update from the server, which needs no content. */
export type ServerNotificationUpdate = NotificationUpdate<ServerText, [player: Player], ServerText>;

/** How an update travels, and which offer its buttons are. */
export interface UpsertOptions {
	/** By UnreliableRemoteEvent, for frequent updates. The last of them still arrives. */
	readonly unreliable?: boolean;
	/** Names the offer of `actions`. A player can answer each name once for as long as they stay on the server. */
	readonly offer?: string;
}

const upsertOptionsRule = is.shape({ unreliable: is.boolean, offer: nameRule });

const CLIENT_LIMITS = { maxBytes: 300, perSecond: 5, burst: 10 };
/** How many preset names are remembered, in case a client says that it does not know one. */
const MAX_PRESETS = 200;

/** `server.notifications`. Presets and strings are the client's own. */
export class ServerNotifications {
	/** A player chose a button that this server had shown to them. */
	readonly actionChosen: Event<[player: Player, id: string, action: ServerAction]>;

	private readonly chosen = new SupervisedEvent<[player: Player, id: string, action: ServerAction]>();
	private readonly outbox: NotificationOutbox;
	private readonly offers = new Offers();
	private readonly handlers = new ChoiceHandlers();
	/** For each preset that was sent, whether it has been reported as unknown. */
	private readonly presets = new Map<string, boolean>();
	/** The ids whose withheld buttons have been reported. */
	private readonly withheldIds = new Set<string>();
	private order = 0;

	/** @internal */
	constructor(
		private readonly link: ServerLink,
		private readonly queue: SendQueue,
		private readonly broadcaster: Broadcaster,
	) {
		this.actionChosen = this.chosen;
		this.outbox = new NotificationOutbox(link);
		link.onGone((player) => this.offers.withdrawAll(player));
		link.listen<ActionPacket>(ACTION_CHANNEL, { ...CLIENT_LIMITS, rule: actionPacketRule }, (player, choice) =>
			this.hearChoice(player, choice),
		);
		link.listen<FailurePacket>(FAILURE_CHANNEL, { ...CLIENT_LIMITS, rule: failurePacketRule }, (player, failure) =>
			this.hearFailure(player, failure),
		);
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
		return this.send("upsert", to, message, options.unreliable ? serverTime() : undefined, options.offer);
	}

	/** Dismisses each recipient's notification with that id, even one that is still on its way. */
	dismiss(to: Recipients, id: string): void {
		const players = this.link.resolve("server.notifications.dismiss", to);
		validate("server.notifications.dismiss: id", id, nameRule);
		const order = ++this.order;
		for (const player of players) {
			const isFromHandler = this.handlers.isHandling(player, id);
			// Withdrawn at once, so that a deadline holds, and again after any message that waits for the filter.
			this.offers.withdraw(player, id);
			this.queue.add(player, () => {
				this.offers.withdraw(player, id);
				if (!isFromHandler) this.offers.reopen(player, id);
				this.outbox.send(player, { call: "dismiss", order, id });
			});
		}
	}

	/** Dismisses all of each recipient's notifications, those that their own client made too. */
	clear(to: Recipients): void {
		const order = ++this.order;
		for (const player of this.link.resolve("server.notifications.clear", to)) {
			this.offers.withdrawAll(player);
			this.queue.add(player, () => {
				this.offers.withdrawAll(player);
				this.outbox.send(player, { call: "clear", order });
			});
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
		name?: string,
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
		const isAnonymous = draft.value.id === undefined || undefined;
		const actions = given.actions && ([...given.actions] as ServerAction[]);
		const hasButtons = actions?.isEmpty() === false;
		const endsOffer = call === "show" || actions?.isEmpty() === true;
		const offeredAnew = new Set(
			players.filter((player) => (this.handlers.isHandling(player, id, hasButtons) ? hasButtons : endsOffer)),
		);
		const { preset } = draft.value;
		if (preset !== undefined && !this.presets.has(preset) && this.presets.size() < MAX_PRESETS)
			this.presets.set(preset, false);

		this.queue.addFiltered(players, draft, (player) => {
			if (offeredAnew.has(player)) this.offers.reopen(player, id);
			const buttons = this.offer(player, id, actions && { actions, name }, draft.value, call === "upsert");
			const message = { ...draft.value, id, actions: buttons };
			// A client ignores unreliable updates just after a choice, so a new name travels reliably.
			const isNewName = name !== undefined && buttons?.some(({ offer, version }) => offer === version) === true;
			this.outbox.send(player, { call, order, message, isAnonymous, sentAt: isNewName ? undefined : sentAt });
		});
		return id;
	}

	/** Returns the buttons as they travel. `message` has their text, with players' text filtered. */
	private offer(
		player: Player,
		id: string,
		offered: OfferedActions | undefined,
		message: NotificationMessage,
		isUpdate: boolean,
	): OfferedButton[] | undefined {
		const answered = isUpdate ? this.offers.noteUpdate(player, id, message) : undefined;
		if (!offered) return undefined;
		const { name } = offered;
		if (offered.actions.isEmpty() || (name !== undefined && this.offers.isAnswered(player, name))) {
			if (isUpdate) this.offers.withdraw(player, id);
			return [];
		}
		if (name !== undefined) {
			this.offers.reopen(player, id);
		} else if (answered) {
			this.reportWithheld(player, id, answered.seconds());
			return undefined;
		}
		const version = this.offers.make(player, id, offered, message, isUpdate);
		return message.actions!.map(({ text }) => ({ ...version, text }));
	}

	/** Every countdown that is answered comes here, so a live server stays silent. */
	private reportWithheld(player: Player, id: string, seconds: number): void {
		if (!isStudio() || this.withheldIds.has(id)) return;
		this.withheldIds.add(id);
		this.link.report(
			`The notification ${describe(id)} was updated without its buttons, since ${player.Name} has answered it. That lasts until its updates pause for ${math.ceil(seconds)} seconds; to offer again sooner, give upsert a new offer name.`,
		);
	}

	private hearChoice(player: Player, choice: ActionPacket): void {
		const taken = this.offers.take(player, choice);
		if (!taken) return;

		const { id, action } = taken;
		const { callback } = action;
		if (callback) task.spawn(() => this.handlers.run(() => callback(player)));
		this.chosen.fire((handler) => this.handlers.run(() => handler(player, id, action)));
	}

	/** Only a name that this server sent is reported, and only once, so a client cannot write to the log. */
	private hearFailure(player: Player, { unknownPreset, showing }: FailurePacket): void {
		if (showing) this.offers.pin(player, showing);
		if (unknownPreset === undefined || this.presets.get(unknownPreset) !== false) return;

		this.presets.set(unknownPreset, true);
		this.link.report(
			`A notification was not shown, since the client of ${player.Name} has no preset ${describe(unknownPreset)}; check the spelling, or call notifications.definePreset there.`,
		);
	}
}
