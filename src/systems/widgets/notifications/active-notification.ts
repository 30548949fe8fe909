import { AnyEntity } from "@rbxts/matter";
import { NotificationMessage, NotificationSettings } from "../../../components/notifications";
import { isSame } from "../../../core/equality";
import { NotificationContent } from "./content";
import { Preset } from "./presets";
import { NotificationView } from "./view";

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

/** One live notification. */
export class ActiveNotification {
	/** How many times it has been said. */
	count = 1;
	/** It has a face while it is among the first of the stack, whether or not there is room for it. */
	view?: NotificationView;
	isShown = false;
	hasSounded = false;
	/** When its timer runs out. Missing while the timer is held. */
	private expiry?: number;
	private held = 0;

	constructor(
		readonly entity: AnyEntity,
		readonly id: string,
		/** Later ones have higher numbers. */
		readonly serial: number,
		public resolved: ResolvedMessage,
	) {
		this.restartTimer();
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

	/** Runs the timer while it shows and is not hovered, and holds it otherwise. Returns when it runs out. */
	retime(now: number): number {
		this.held = this.remaining(now);
		this.expiry = this.isShown && !this.view?.isHovered ? (this.expiry ?? now + this.held) : undefined;
		return this.expiry ?? math.huge;
	}
}
