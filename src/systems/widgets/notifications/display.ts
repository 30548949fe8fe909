import { Card, CardStack } from "../shared/card-stack";
import { Placement } from "../shared/stack-placement";
import { Runtime } from "../../runtime/runtime";
import { Face } from "./view";
import { Notice } from "./active-notification";

const LOOK = { name: "Notifications", zIndex: 20 };
const PLACEMENT: Placement = { edge: "top", width: 420, margin: 8, heightShare: 0.5, maxVisible: 5 };

export interface DisplayListener {
	/** It has come on screen or gone back to the queue, or the pointer has come or gone. */
	readonly changed: (notice: Notice) => void;
	readonly clicked: (notice: Notice, action?: number) => void;
	/** The game destroyed its card. */
	readonly lost: (notice: Notice) => void;
}

/** Gives the first notifications their cards. */
export class Display {
	readonly stack: CardStack;
	private readonly notices = new Map<Card, Notice>();
	/** The faces that are exiting, by id, so that an upsert turns one round and does not show a second. */
	private readonly exiting = new Map<string, Face>();

	constructor(
		private readonly runtime: Runtime,
		private readonly listener: DisplayListener,
	) {
		this.stack = new CardStack(runtime, this, LOOK, PLACEMENT);
	}

	/** Shows as many of the notifications as fit, in order. Returns how many have room. */
	arrange(ordered: ReadonlyArray<Notice>): number {
		const first = ordered.move(0, math.min(ordered.size(), this.stack.placement.maxVisible) - 1, 0, []);
		for (const [, notice] of [...this.notices]) if (!first.includes(notice)) this.withdraw(notice);

		const fitting = this.stack.arrange(first.map((notice) => (notice.face ?? this.giveFace(notice)).card));
		for (const notice of first) this.setShown(notice, notice.face!.card.place !== undefined);
		return fitting;
	}

	draw({ face, reading, count }: Notice): void {
		face?.draw(reading.preset, reading.content, count);
	}

	/** Has a notification's card exit. */
	withdraw(notice: Notice): void {
		const { face } = notice;
		if (!face) return;

		notice.face = undefined;
		this.notices.delete(face.card);
		this.exiting.set(notice.id, face);
		this.stack.close(face.card);
		this.setShown(notice, false);
	}

	cardWent(card: Card): void {
		const notice = this.notices.get(card);
		if (notice) this.listener.lost(notice);
		for (const [id, face] of this.exiting) if (face.card === card) this.exiting.delete(id);
	}

	hovered({ card }: Face): void {
		const notice = this.notices.get(card);
		if (notice) this.listener.changed(notice);
	}

	clicked({ card }: Face, action?: number): void {
		const notice = this.notices.get(card);
		if (notice?.isShown) this.listener.clicked(notice, action);
	}

	private giveFace(notice: Notice): Face {
		const face = this.exiting.get(notice.id) ?? new Face(this.runtime, this.stack, this);
		this.exiting.delete(notice.id);
		this.notices.set(face.card, notice);
		notice.face = face;
		this.draw(notice);
		return face;
	}

	private setShown(notice: Notice, isShown: boolean): void {
		if (notice.isShown === isShown) return;
		notice.isShown = isShown;
		this.listener.changed(notice);
	}
}
