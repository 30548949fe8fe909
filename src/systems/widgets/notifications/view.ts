import { isDestroyed } from "../../../bindings/instances";
import { AnimTrack } from "../../../components/animation";
import { findNode, MountedNode } from "../../elements/tree-builder";
import { Pointers } from "../../input/pointers";
import { PointerListener } from "../../input/subscriptions";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { repeatMark } from "../shared/card-skin";
import { Card, CardStack } from "../shared/card-stack";
import { NotificationContent, withText } from "./content";
import { Preset } from "./presets";
import { notificationTree, PULSE } from "./skin";

export interface NotificationViewListener {
	hovered(view: NotificationView): void;
	/** `action` is the index of a button, if the click was on one. */
	clicked(view: NotificationView, action?: number): void;
}

/** The Instances of one notification, in a card. */
export class NotificationView {
	readonly card: Card;
	isHovered = false;
	/** Those that the pointer is watched on. A subscription ends when its Instance is destroyed. */
	private readonly watched = new Set<Instance>();

	constructor(
		private readonly runtime: Runtime,
		private readonly stack: CardStack,
		private readonly listener: NotificationViewListener,
	) {
		this.card = stack.open();
	}

	draw(preset: Preset, content: NotificationContent, count: number): void {
		const { listener } = this;
		const runs = count > 1 ? withText(content.runs, repeatMark(count)) : content.runs;
		const root = this.stack.setContent(this.card, notificationTree(preset, runs, content.buttons));

		const onHover = (isHovered: boolean) => {
			this.isHovered = isHovered;
			listener.hovered(this);
		};
		this.watch(root, { onHover, onActivate: () => listener.clicked(this) });
		content.buttons.forEach((_, index) =>
			this.watch(findNode(root, `Action${index + 1}`)!, { onActivate: () => listener.clicked(this, index) }),
		);
	}

	pulse(): void {
		const target = findNode(this.card.content!, "Outline")!.instance;
		if (!isDestroyed(target))
			this.runtime.use(Entities).spawn("pulse", AnimTrack({ target, clip: PULSE, restart: true, reset: true }));
	}

	private watch({ instance }: MountedNode, listener: PointerListener): void {
		if (!this.watched.has(instance)) this.runtime.use(Pointers).watch(instance as GuiObject, listener);
		this.watched.add(instance);
	}
}
