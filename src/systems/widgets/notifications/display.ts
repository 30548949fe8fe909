import { Elements } from "../../elements/elements";
import { Runtime } from "../../runtime/runtime";
import { Card, CardStack } from "../shared/card-stack";
import { StackPlacement } from "../shared/stack-placement";
import { ActiveNotification } from "./active-notification";
import { ButtonPress, NotificationView } from "./view";

const LOOK = { name: "Notifications", zIndex: 20 };
const PLACEMENT: StackPlacement = { edge: "top", width: 420, margin: 8, heightShare: 0.5, maxVisible: 5 };

export interface DisplayListener {
	/** It has come on screen or gone back to the queue, or the pointer has come or gone. */
	readonly changed: (notification: ActiveNotification) => void;
	readonly clicked: (notification: ActiveNotification, press?: ButtonPress) => void;
	/** The game destroyed its card. */
	readonly lost: (notification: ActiveNotification) => void;
}

/** Gives the first notifications their cards. */
export class Display {
	readonly stack: CardStack;
	private readonly notificationsByCard = new Map<Card, ActiveNotification>();
	/** The views that are exiting, by id, so that an upsert turns one round and does not show a second. */
	private readonly exiting = new Map<string, NotificationView>();

	constructor(
		private readonly runtime: Runtime,
		private readonly listener: DisplayListener,
	) {
		this.stack = new CardStack(runtime, this, LOOK, PLACEMENT);
	}

	/** Shows as many of the notifications as fit, in order. Returns how many have room. */
	arrange(ordered: ReadonlyArray<ActiveNotification>): number {
		const first = ordered.move(0, math.min(ordered.size(), this.stack.placement.maxVisible) - 1, 0, []);
		for (const [, notification] of [...this.notificationsByCard])
			if (!first.includes(notification)) this.withdraw(notification);

		const fitting = this.stack.arrange(
			first.map((notification) => (notification.view ?? this.createView(notification)).card),
		);
		for (const notification of first) this.setShown(notification, notification.view!.card.place !== undefined);
		return fitting;
	}

	draw({ view, resolved, count }: ActiveNotification): void {
		view?.draw(resolved.preset, resolved.content, count);
	}

	/** Has a notification's card exit. */
	withdraw(notification: ActiveNotification): void {
		const { view } = notification;
		if (!view) return;

		notification.view = undefined;
		this.runtime.use(Elements).publishRoot(notification.entity, undefined);
		this.notificationsByCard.delete(view.card);
		this.exiting.set(notification.id, view);
		this.stack.close(view.card);
		this.setShown(notification, false);
	}

	onCardRemoved(card: Card): void {
		const notification = this.notificationsByCard.get(card);
		if (notification) this.listener.lost(notification);
		for (const [id, view] of this.exiting) if (view.card === card) this.exiting.delete(id);
	}

	hovered({ card }: NotificationView): void {
		const notification = this.notificationsByCard.get(card);
		if (notification) this.listener.changed(notification);
	}

	clicked({ card }: NotificationView, press?: ButtonPress): void {
		const notification = this.notificationsByCard.get(card);
		if (notification?.isShown) this.listener.clicked(notification, press);
	}

	private createView(notification: ActiveNotification): NotificationView {
		const view = this.exiting.get(notification.id) ?? new NotificationView(this.runtime, this.stack, this);
		this.exiting.delete(notification.id);
		this.notificationsByCard.set(view.card, notification);
		notification.view = view;
		this.runtime.use(Elements).publishRoot(notification.entity, view.card.root);
		this.draw(notification);
		return view;
	}

	private setShown(notification: ActiveNotification, isShown: boolean): void {
		if (notification.isShown === isShown) return;
		notification.isShown = isShown;
		this.listener.changed(notification);
	}
}
