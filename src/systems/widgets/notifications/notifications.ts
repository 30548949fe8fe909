import { AnyEntity } from "@rbxts/matter";
import { Notification } from "../../../components/notifications";
import { Agenda } from "../../../core/timer-queue";
import { createEvent } from "../../../core/event";
import { messageRule, NotificationAction, NotificationMessage } from "./rules";
import { Binding } from "../../runtime/component-observer";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { Sounds } from "../../sound/sounds";
import { readContent } from "./content";
import { Display } from "./display";
import { Notice, Reading, settingOf } from "./active-notification";
import { Presets } from "./presets";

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
	readonly ordered: Notice[] = [];
	maxQueued = 50;
	/** Hears at once, inside a system, that one has left. */
	onLeave?: (id: string, reason: DismissReason) => void;

	private readonly byId = new Map<string, Notice>();
	private readonly timers = new Agenda<Notice>();
	private readonly binding: Binding<NotificationMessage, Notice>;
	private readonly entities: Entities;
	/** Those that merged or overflowed as they started, when their components could not be taken off yet. */
	private unplaced: Notice[] = [];
	private serial = 0;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.display = new Display(runtime, {
			changed: (notice) => this.refresh(notice),
			clicked: (notice, action) => this.click(notice, action),
			lost: (notice) => this.dismiss(notice, "removed"),
		});
		this.binding = this.entities.bind<NotificationMessage, Notice>(Notification, {
			rule: messageRule,
			start: (entity, message, subject) => this.start(entity, this.read(subject, message)),
			update: (notice, message, previous, subject) => {
				if (!this.isLive(notice) || (message.id !== previous.id && message.id !== notice.id)) return false;
				this.update(notice, this.read(subject, message, notice.reading));
				return true;
			},
			stop: (notice, reason) => this.leave(notice, reason === "reset" ? "cleared" : "removed"),
		});
	}

	/** The live notification with an id, counting what the game has done to its entity since the last frame. */
	find(id: string): Notice | undefined {
		const notice = this.byId.get(id);
		if (notice) this.entities.catchUp(this.binding, notice.entity);
		return this.byId.get(id);
	}

	live(): Notice[] {
		for (const { id } of [...this.ordered]) this.find(id);
		return [...this.ordered];
	}

	show(subject: string, message: NotificationMessage): string {
		const { id } = this.binding.states.get(this.entities.spawn(subject, Notification({ ...message })))!;
		this.finishUnplaced();
		return id;
	}

	upsert(subject: string, changes: NotificationMessage): string {
		const notice = changes.id === undefined ? undefined : this.find(changes.id);
		if (!notice) return this.show(subject, changes);

		const message = { ...notice.reading.message, ...changes };
		message.pulse = changes.pulse;
		this.entities.insert(subject, notice.entity, Notification(message));
		return notice.id;
	}

	dismiss(notice: Notice, reason: DismissReason): void {
		if (!this.isLive(notice)) return;
		this.leave(notice, reason);
		this.finish(notice);
	}

	advance(): void {
		this.finishUnplaced();
		this.display.stack.sweep();
		for (;;) {
			const [notice] = this.timers.takeDue(this.runtime.clock.now);
			if (!notice) return;
			this.dismiss(notice, "expired");
		}
	}

	layOut(): void {
		const { display, ordered } = this;
		if (!display.stack.isStale) return;
		const capacity = display.arrange(ordered) + this.maxQueued;
		while (ordered.size() > capacity) this.dismiss(ordered[ordered.size() - 1], "overflowed");
	}

	private read(subject: string, message: NotificationMessage, last?: Reading): Reading {
		const preset = this.presets.get(subject, message.preset);
		return { message, preset, content: readContent(this.runtime, subject, message, last?.content) };
	}

	private start(entity: AnyEntity, reading: Reading): Notice {
		const { ordered } = this;
		const wanted = reading.message.id;
		// Whoever gives a new id means to find the notification by it.
		const original = settingOf(reading, "merge")
			? ordered.find((other) => (wanted ?? other.id) === other.id && other.isRepeatedBy(reading))
			: undefined;
		const notice = new Notice(entity, original?.id ?? this.freeId(wanted), ++this.serial, reading);
		if (original) {
			original.count++;
			this.renew(original, true);
			this.unplaced.push(notice);
			return notice;
		}

		this.byId.set(notice.id, notice);
		this.place(notice);
		const last = ordered[this.display.stack.placement.maxVisible + this.maxQueued] as Notice | undefined;
		if (last) {
			this.leave(last, "overflowed");
			this.unplaced.push(last);
		}
		return notice;
	}

	private freeId(wanted: string | undefined): string {
		let id = wanted;
		while (id === undefined || this.find(id)) id = `notification-${++this.serial}`;
		return id;
	}

	private place(notice: Notice): void {
		const { ordered } = this;
		const index = ordered.findIndex((other) => notice.precedes(other));
		ordered.insert(index === -1 ? ordered.size() : index, notice);
		this.display.stack.isStale = true;
	}

	private update(notice: Notice, reading: Reading): void {
		const moves = settingOf(reading, "priority") !== settingOf(notice.reading, "priority");
		notice.reading = reading;
		if (moves) this.place(this.ordered.remove(this.ordered.indexOf(notice))!);
		this.renew(notice, reading.message.pulse === true);
	}

	private renew(notice: Notice, pulses: boolean): void {
		this.display.draw(notice);
		notice.restartTimer();
		if (pulses) notice.hasSounded = false;
		if (pulses && notice.isShown) notice.face!.pulse();
		this.refresh(notice);
	}

	private refresh(notice: Notice): void {
		this.timers.set(notice, notice.retime(this.runtime.clock.now));
		if (!notice.isShown || notice.hasSounded) return;

		notice.hasSounded = true;
		const { sound } = notice.reading.preset;
		if (sound !== false) this.runtime.use(Sounds).play(sound);
	}

	private click(notice: Notice, index?: number): void {
		const action = index === undefined ? undefined : notice.reading.message.actions?.[index];
		if (action) {
			this.runtime.emit(this.actionChosen, notice.id, action);
			if (action.callback) this.runtime.call(action.callback);
			this.dismiss(notice, "action");
		} else if (settingOf(notice.reading, "dismissOnClick")) {
			this.dismiss(notice, "clicked");
		}
	}

	private isLive(notice: Notice): boolean {
		return this.byId.get(notice.id) === notice;
	}

	private leave(notice: Notice, reason: DismissReason): void {
		if (!this.isLive(notice)) return;
		this.byId.delete(notice.id);
		this.ordered.remove(this.ordered.indexOf(notice));
		this.timers.delete(notice);
		this.display.withdraw(notice);
		this.display.stack.isStale = true;
		this.runtime.emit(this.dismissed, notice.id, reason);
		this.onLeave?.(notice.id, reason);
	}

	private finish(notice: Notice): void {
		if (this.binding.states.get(notice.entity) === notice) this.entities.finish(this.binding, notice.entity);
	}

	private finishUnplaced(): void {
		const { unplaced } = this;
		if (unplaced.isEmpty()) return;
		this.unplaced = [];
		for (const notice of unplaced) this.finish(notice);
	}
}
