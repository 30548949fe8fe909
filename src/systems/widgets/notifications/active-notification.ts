import { AnyEntity } from "@rbxts/matter";
import { NotificationAction, NotificationMessage, NotificationSettings } from "../../../components/notifications";
import { isSame } from "../../../core/equality";
import { NotificationContent } from "./content";
import { Preset } from "./presets";
import { ButtonPress, NotificationView } from "./view";

/** A checked message, with what it stands for. */
export interface ResolvedMessage {
	readonly message: NotificationMessage;
	readonly preset: Preset;
	readonly content: NotificationContent;
}

export function settingOf<K extends keyof NotificationSettings>(
	{ message, preset }: ResolvedMessage,
	key: K,
): Preset[K] {
	return (message[key] ?? preset[key]) as Preset[K];
}

/** Longer than a player holds a button down. */
const REMEMBERED_SECONDS = 10;

/** One live notification. */
export class ActiveNotification {
	/** How many merged repeats it stands for, itself included. */
	count = 1;
	/** It has a view while it is among the first of the stack, whether or not there is room for it. */
	view?: NotificationView;
	isShown = false;
	hasSounded = false;
	/** When its timer runs out. Missing while the timer is held. */
	private expiry?: number;
	private held = 0;
	/** The actions that updates have replaced lately, oldest first, each with the real time at which that happened. */
	private readonly replaced: Array<{ readonly at: number; readonly actions: NotificationMessage["actions"] }> = [];

	constructor(
		readonly entity: AnyEntity,
		readonly id: string,
		/** Later ones have higher numbers. */
		readonly serial: number,
		public resolved: ResolvedMessage,
	) {
		this.restartTimer();
	}

	/** Takes an update that arrives at a real time. */
	setMessage(resolved: ResolvedMessage, at: number): void {
		const { replaced } = this;
		const { actions } = this.resolved.message;
		if (actions !== resolved.message.actions) replaced.push({ at, actions });
		while (!replaced.isEmpty() && replaced[0].at < at - REMEMBERED_SECONDS) replaced.shift();
		this.resolved = resolved;
	}

	/**
	 * The action that the player saw on a button, so that a press never answers an update that came too late to read.
	 */
	actionOf({ index, seenUntil }: ButtonPress): NotificationAction | undefined {
		const earlier = this.replaced.find(({ at, actions }) => at >= seenUntil && actions?.[index] !== undefined);
		return (earlier ?? this.resolved.message).actions?.[index];
	}

	precedes(other: ActiveNotification): boolean {
		const [own, others] = [settingOf(this.resolved, "priority"), settingOf(other.resolved, "priority")];
		return own === others ? this.serial > other.serial : own > others;
	}

	isRepeatedBy({ message, content }: ResolvedMessage): boolean {
		const own = this.resolved;
		return (
			(own.message.preset ?? "default") === (message.preset ?? "default") &&
			isSame(own.content.runs, content.runs) &&
			isSame(own.message.actions, message.actions)
		);
	}

	remaining(now: number): number {
		return this.expiry === undefined ? this.held : math.max(this.expiry - now, 0);
	}

	restartTimer(): void {
		this.held = settingOf(this.resolved, "duration");
		this.expiry = undefined;
	}

	/** Runs the timer while it shows and is neither covered, hovered nor selected. Returns when it runs out. */
	retime(now: number, isCovered: boolean): number {
		this.held = this.remaining(now);
		this.expiry =
			this.isShown && !isCovered && !this.view?.isHovered() ? (this.expiry ?? now + this.held) : undefined;
		return this.expiry ?? math.huge;
	}
}
