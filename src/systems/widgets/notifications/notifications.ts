import { AnyEntity } from "@rbxts/matter";
import { Notification, NotificationAction, NotificationMessage } from "../../../components/notifications";
import { isSameData } from "../../../core/equality";
import { createEvent } from "../../../core/event";
import { TimerQueue } from "../../../core/timer-queue";
import { ModalScopes } from "../../input/modals";
import { ComponentObserver } from "../../runtime/component-observer";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { Sounds } from "../../sound/sounds";
import { ActiveNotification, ResolvedMessage, settingOf } from "./active-notification";
import { readContent } from "./content";
import { Display } from "./display";
import { Presets } from "./presets";
import { messageRule } from "./rules";
import { ButtonPress } from "./view";

/**
 * Why a notification left: it `expired`; the player `clicked` it or chose an `action`; it was `dismissed` or `cleared`
 * by a call; the queue `overflowed`; or its entity, component or card was `removed`.
 */
export type DismissReason = "expired" | "clicked" | "action" | "dismissed" | "cleared" | "overflowed" | "removed";

/** Gives `Notification` components their places in the stack and the queue, and their timers. */
export class Notifications {
	readonly dismissed = createEvent<[id: string, reason: DismissReason]>();
	readonly actionChosen = createEvent<[id: string, action: NotificationAction]>();
	readonly presets = new Presets();
	readonly display: Display;
	/** The stack from its edge, and then the queue. */
	readonly ordered: ActiveNotification[] = [];
	maxQueued = 50;
	/** Called at once, inside a system, when a notification leaves. */
	onLeave?: (id: string, reason: DismissReason) => void;

	private readonly byId = new Map<string, ActiveNotification>();
	private readonly timers = new TimerQueue<ActiveNotification>();
	private readonly observer: ComponentObserver<NotificationMessage, ActiveNotification>;
	private readonly entities: Entities;
	/** Those that merged or overflowed as they started, when their components could not be taken off yet. */
	private unplaced: ActiveNotification[] = [];
	private serial = 0;
	/** The value that `upsert` is inserting, which restarts the timer even if it equals the last. */
	private upserted?: NotificationMessage;
	/** Whether a popup is in front of the stack. */
	private isCovered = false;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.display = new Display(runtime, {
			changed: (notification) => this.refresh(notification),
			clicked: (notification, press) => this.click(notification, press),
			lost: (notification) => this.dismiss(notification, "removed"),
		});
		this.observer = this.entities.observe<NotificationMessage, ActiveNotification>(Notification, {
			rule: messageRule,
			ends: true,
			start: (entity, message, subject) => this.start(entity, this.read(subject, message)),
			update: (notification, message, previous, subject) => {
				if (!this.isLive(notification) || (message.id !== previous.id && message.id !== notification.id))
					return false;
				const pulsesAgain = message.pulse === true && !this.observer.repeats.isRepeated(notification.entity);
				if (message !== this.upserted && !pulsesAgain && isSameData(message, previous))
					notification.resolved = { ...notification.resolved, message };
				else this.update(notification, this.read(subject, message, notification.resolved));
				return true;
			},
			stop: (notification, reason) => this.leave(notification, reason === "reset" ? "cleared" : "removed"),
		});
	}

	/** The live notification with an id, counting what the game has done to its entity since the last frame. */
	find(id: string): ActiveNotification | undefined {
		const notification = this.byId.get(id);
		if (notification) this.entities.catchUp(this.observer, notification.entity);
		return this.byId.get(id);
	}

	live(): ActiveNotification[] {
		for (const { id } of [...this.ordered]) this.find(id);
		return [...this.ordered];
	}

	show(subject: string, message: NotificationMessage): string {
		const { id } = this.observer.states.get(this.entities.spawn(subject, Notification({ ...message })))!;
		this.finishUnplaced();
		return id;
	}

	/** The live notification that a message would merge with, if it had no id. */
	findRepeated(subject: string, message: NotificationMessage): ActiveNotification | undefined {
		if (!(message.merge ?? this.presets.get(subject, message.preset).merge)) return undefined;
		const resolved = this.read(subject, message);
		return this.live().find((other) => other.isRepeatedBy(resolved));
	}

	upsert(subject: string, changes: Partial<NotificationMessage>): string {
		const notification = changes.id === undefined ? undefined : this.find(changes.id);
		// The player may have sent it away just now, so an update that finds nothing is no mistake.
		if (!notification && changes.content === undefined) return changes.id!;
		if (!notification) return this.show(subject, changes as NotificationMessage);

		const message = { ...notification.resolved.message, ...changes };
		message.pulse = changes.pulse;
		const component = Notification(message);
		this.upserted = component;
		this.entities.insert(subject, notification.entity, component);
		this.upserted = undefined;
		return notification.id;
	}

	dismiss(notification: ActiveNotification, reason: DismissReason): void {
		if (!this.isLive(notification)) return;
		this.leave(notification, reason);
		this.finish(notification);
	}

	advance(): void {
		this.finishUnplaced();
		this.display.stack.sweep();
		const isCovered = this.runtime.use(ModalScopes).isAnyOpen();
		if (isCovered !== this.isCovered) {
			this.isCovered = isCovered;
			for (const notification of this.ordered) this.refresh(notification);
		}
		for (;;) {
			const [notification] = this.timers.takeDue(this.runtime.clock.now);
			if (!notification) return;
			this.dismiss(notification, "expired");
		}
	}

	layOut(): void {
		const { display, ordered } = this;
		if (!display.stack.isStale) return;
		const capacity = display.arrange(ordered) + this.maxQueued;
		while (ordered.size() > capacity) this.dismiss(ordered[ordered.size() - 1], "overflowed");
	}

	private read(subject: string, message: NotificationMessage, last?: ResolvedMessage): ResolvedMessage {
		const preset = this.presets.get(subject, message.preset);
		return { message, preset, content: readContent(this.runtime, subject, message, last?.content) };
	}

	private start(entity: AnyEntity, resolved: ResolvedMessage): ActiveNotification {
		const { ordered } = this;
		const wanted = resolved.message.id;
		// A message with a new id is not merged, since its caller will look it up by that id.
		const original = settingOf(resolved, "merge")
			? ordered.find((other) => (wanted ?? other.id) === other.id && other.isRepeatedBy(resolved))
			: undefined;
		const notification = new ActiveNotification(
			entity,
			original?.id ?? this.freeId(wanted),
			++this.serial,
			resolved,
		);
		if (original) {
			original.count++;
			this.renew(original, true);
			this.unplaced.push(notification);
			return notification;
		}

		this.byId.set(notification.id, notification);
		this.place(notification);
		const last = ordered[this.display.stack.placement.maxVisible + this.maxQueued] as
			ActiveNotification | undefined;
		if (last) {
			this.leave(last, "overflowed");
			this.unplaced.push(last);
		}
		return notification;
	}

	private freeId(wanted: string | undefined): string {
		let id = wanted;
		while (id === undefined || this.find(id)) id = `notification-${++this.serial}`;
		return id;
	}

	private place(notification: ActiveNotification): void {
		const { ordered } = this;
		const index = ordered.findIndex((other) => notification.precedes(other));
		ordered.insert(index === -1 ? ordered.size() : index, notification);
		this.display.stack.isStale = true;
	}

	private update(notification: ActiveNotification, resolved: ResolvedMessage): void {
		const moves = settingOf(resolved, "priority") !== settingOf(notification.resolved, "priority");
		notification.setMessage(resolved, this.runtime.clock.realNow);
		if (moves) this.place(this.ordered.remove(this.ordered.indexOf(notification))!);
		this.renew(notification, resolved.message.pulse === true);
	}

	private renew(notification: ActiveNotification, pulses: boolean): void {
		this.display.draw(notification);
		notification.restartTimer();
		if (pulses) notification.hasSounded = false;
		if (pulses && notification.isShown) notification.view!.pulse();
		this.refresh(notification);
	}

	private refresh(notification: ActiveNotification): void {
		this.timers.set(notification, notification.retime(this.runtime.clock.now, this.isCovered));
		if (!notification.isShown || notification.hasSounded) return;

		notification.hasSounded = true;
		const { sound } = notification.resolved.preset;
		if (sound !== false) this.runtime.use(Sounds).play(sound);
	}

	private click(notification: ActiveNotification, press?: ButtonPress): void {
		const action = press && notification.actionOf(press);
		if (action) {
			this.runtime.emit(this.actionChosen, notification.id, action);
			if (action.callback) this.runtime.call(action.callback);
			this.dismiss(notification, "action");
		} else if (settingOf(notification.resolved, "dismissOnClick")) {
			this.dismiss(notification, "clicked");
		}
	}

	private isLive(notification: ActiveNotification): boolean {
		return this.byId.get(notification.id) === notification;
	}

	private leave(notification: ActiveNotification, reason: DismissReason): void {
		if (!this.isLive(notification)) return;
		this.byId.delete(notification.id);
		this.ordered.remove(this.ordered.indexOf(notification));
		this.timers.delete(notification);
		this.display.withdraw(notification);
		this.display.stack.isStale = true;
		this.runtime.emit(this.dismissed, notification.id, reason);
		this.onLeave?.(notification.id, reason);
	}

	private finish(notification: ActiveNotification): void {
		if (this.observer.states.get(notification.entity) === notification)
			this.entities.finish(this.observer, notification.entity);
	}

	private finishUnplaced(): void {
		const { unplaced } = this;
		if (unplaced.isEmpty()) return;
		this.unplaced = [];
		for (const notification of unplaced) this.finish(notification);
	}
}
