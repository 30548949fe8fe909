import { isDestroyed } from "../../../bindings/instances";
import { AnimTrack } from "../../../components/animation";
import { findNode, MountedNode } from "../../elements/tree-builder";
import { Pointers } from "../../input/pointers";
import { PointerListener } from "../../input/subscriptions";
import { Runtime } from "../../runtime/runtime";
import { repeatMark } from "../shared/card-skin";
import { Card, CardStack } from "../shared/card-stack";
import { WidgetMotion } from "../shared/widget-motion";
import { NotificationContent, withText } from "./content";
import { Preset } from "./presets";
import { notificationTree, PULSE } from "./skin";

/** A press on one of a notification's buttons. */
export interface ButtonPress {
	readonly index: number;
	/** The real time up to which the player had seen the card. */
	readonly seenUntil: number;
}

export interface NotificationViewListener {
	hovered(view: NotificationView): void;
	/** `press` is given if the click was on a button. */
	clicked(view: NotificationView, press?: ButtonPress): void;
}

/** The Instances of one notification, in a card. */
export class NotificationView {
	readonly card: Card;
	/** The parts that are hovered or selected: a button by its index, or the card. */
	private readonly hovered = new Set<number | "card">();
	/** Those that the pointer is watched on. A subscription ends when its Instance is destroyed. */
	private readonly watched = new Set<Instance>();

	constructor(
		private readonly runtime: Runtime,
		private readonly stack: CardStack,
		private readonly listener: NotificationViewListener,
	) {
		this.card = stack.open();
	}

	isHovered(): boolean {
		return !this.hovered.isEmpty();
	}

	draw(preset: Preset, content: NotificationContent, count: number): void {
		const { listener } = this;
		const runs = count > 1 ? withText(content.runs, repeatMark(count)) : content.runs;
		const root = this.stack.setContent(this.card, notificationTree(preset, runs, content.buttons));

		// A button that the update removes is not told that its hover has ended.
		for (const part of this.hovered)
			if (part !== "card" && part >= content.buttons.size()) this.hovered.delete(part);
		this.watch(root, "card", () => listener.clicked(this));
		content.buttons.forEach((_, index) =>
			this.watch(findNode(root, `Action${index + 1}`)!, index, (_, seenUntil) =>
				listener.clicked(this, { index, seenUntil }),
			),
		);
	}

	pulse(): void {
		const target = findNode(this.card.content!, "Outline")!.instance;
		if (!isDestroyed(target))
			this.runtime
				.use(WidgetMotion)
				.play("pulse", AnimTrack({ target, clip: PULSE, restart: true, reset: true }));
	}

	private watch({ instance }: MountedNode, part: number | "card", onActivate: PointerListener["onActivate"]): void {
		if (this.watched.has(instance)) return;
		const onHover = (isHovered: boolean) => {
			if (isHovered) this.hovered.add(part);
			else this.hovered.delete(part);
			this.listener.hovered(this);
		};
		this.watched.add(instance);
		this.runtime.use(Pointers).watchControl(instance as GuiObject, { onHover, onActivate });
	}
}
