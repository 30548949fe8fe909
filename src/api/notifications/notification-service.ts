import { AnyEntity } from "@rbxts/matter";
import { NotificationAction, NotificationMessage, NotificationUpdate } from "../../components/notifications";
import { Event } from "../../core/event";
import * as is from "../../core/rules";
import { nameRule } from "../../core/strings/phrase";
import { withoutTags } from "../../core/text/rich-text";
import { validate } from "../../core/validate";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { ActiveNotification, settingOf } from "../../systems/widgets/notifications/active-notification";
import { NotificationInbox } from "../../systems/widgets/notifications/inbox";
import { DismissReason, Notifications } from "../../systems/widgets/notifications/notifications";
import { presetRule } from "../../systems/widgets/notifications/presets";
import { messageRule, updateRule } from "../../systems/widgets/notifications/rules";
import { NotificationPreset } from "../../systems/widgets/notifications/skin";
import { STACK_FIELDS, StackOptions } from "../../systems/widgets/shared/stack-placement";

/** Where notifications stack, and how many may wait. */
export interface NotificationOptions extends StackOptions {
	/** Past this, the last of the queue is dropped. 50 by default. */
	readonly maxQueued?: number;
}

/** A live notification, as it was when it was listed. */
export interface NotificationInfo {
	readonly id: string;
	readonly entity: AnyEntity;
	/** A new one is queued until its height is known, which takes a frame. */
	readonly state: "shown" | "queued";
	readonly preset: string;
	readonly priority: number;
	/** How many repeats it stands for, itself included. */
	readonly count: number;
	/** Seconds left on its timer. */
	readonly remaining: number;
	/** Its words, without tags. */
	readonly text: string;
}

const optionsRule = is.shape({ ...STACK_FIELDS, maxQueued: is.integer(0, 1_000) });

function describeNotification(notification: ActiveNotification, now: number): NotificationInfo {
	const { id, entity, count, resolved } = notification;
	const texts = resolved.content.runs.mapFiltered((run) => (run.kind === "Text" ? run.value : undefined));
	return {
		id,
		entity,
		count,
		state: notification.isShown ? "shown" : "queued",
		preset: resolved.message.preset ?? "default",
		priority: settingOf(resolved, "priority"),
		remaining: notification.remaining(now),
		text: texts.map(withoutTags).join(" "),
	};
}

/** `ui.notifications`: a stack in priority order, with a queue for what does not fit. */
export class NotificationService {
	/** A notification has left, and why. */
	readonly dismissed: Event<[id: string, reason: DismissReason]>;
	/** The player chose one of a notification's buttons. */
	readonly actionChosen: Event<[id: string, action: NotificationAction]>;

	private readonly notifications: Notifications;
	private readonly entities: Entities;

	/** @internal */
	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.notifications = runtime.use(Notifications);
		this.dismissed = this.notifications.dismissed;
		this.actionChosen = this.notifications.actionChosen;
		runtime.use(NotificationInbox);
	}

	/** Makes a notification and returns its id, which is a new one if the given id is in use. */
	show(message: NotificationMessage): string {
		validate("notifications.show: message", message, messageRule);
		return this.notifications.show("notifications.show: message", message);
	}

	/** Updates the notification with that id in place and restarts its timer, or makes it. Fields left out stay. */
	upsert(message: NotificationMessage | NotificationUpdate): string {
		validate("notifications.upsert: message", message, updateRule);
		return this.notifications.upsert("notifications.upsert: message", message);
	}

	/** Returns whether there was a live notification with that id. */
	dismiss(id: string): boolean {
		validate("notifications.dismiss: id", id, is.text);
		const notification = this.notifications.find(id);
		if (notification) this.notifications.dismiss(notification, "dismissed");
		return notification !== undefined;
	}

	/** Dismisses all, the queued ones too. */
	clear(): void {
		for (const notification of this.notifications.live()) this.notifications.dismiss(notification, "cleared");
	}

	/** The live notifications: the stack from its edge, and then the queue. */
	list(): NotificationInfo[] {
		return this.notifications
			.live()
			.map((notification) => describeNotification(notification, this.runtime.clock.now));
	}

	/** Adds a preset, or changes the given fields of one. It counts for what is shown or updated from now on. */
	definePreset(name: string, preset: NotificationPreset): void {
		this.runtime.assertAlive("notifications.definePreset");
		validate("notifications.definePreset: name", name, nameRule);
		validate("notifications.definePreset: preset", preset, presetRule);
		this.notifications.presets.define(name, preset);
	}

	/** Changes the given options. What is on screen moves to its new place. */
	configure(options: NotificationOptions): void {
		this.entities.prepare("notifications.configure");
		validate("notifications.configure: options", options, optionsRule);
		this.notifications.maxQueued = options.maxQueued ?? this.notifications.maxQueued;
		this.notifications.display.stack.configure(options);
	}
}
