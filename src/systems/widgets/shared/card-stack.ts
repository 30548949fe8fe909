import { onPropertyChanged } from "../../../bindings/events";
import { isDestroyed } from "../../../bindings/instances";
import { Goals, Tween } from "../../../components/animation";
import { TimerQueue } from "../../../core/timer-queue";
import { Tree } from "../../../core/tree";
import { MountedNode } from "../../elements/tree-builder";
import { Trees } from "../../elements/trees";
import { PropertyStore } from "../../properties/property-store";
import { DestroyWatcher } from "../../runtime/destroy-watcher";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { SyncQueue } from "../../runtime/sync-queue";
import { CARD, stackTree } from "./card-skin";
import { areaOf, cardAnchorOf, restingPlace, slideOf, StackOptions, StackPlacement } from "./stack-placement";
import { WidgetMotion } from "./widget-motion";

const MOVE_SECONDS = 0.3;
const EXIT_SECONDS = 0.2;
/** What a card's text leaves of the screen's height, for the card's padding and a row of buttons. */
const ROOM_AROUND_TEXT = 88;

/** A place in a stack, which moves and fades. Its owner gives it content. */
export interface Card {
	readonly root: CanvasGroup;
	readonly resized: RBXScriptConnection;
	content?: MountedNode;
	/** False until its first sync, before which the engine has no size for it. */
	measurable: boolean;
	/** Where it rests, while it shows. */
	place?: UDim2;
	closed: boolean;
	/** It has been too tall for the screen, so its limits follow the screen from now on. */
	isLimited?: boolean;
}

export interface StackOwner {
	/** A card is gone: it has faded after `close`, or the game destroyed it. */
	onCardRemoved(card: Card): void;
}

/** Stacks cards at an edge by their real heights, and animates their entry, exit and reflow. */
export class CardStack {
	/** Whether a card has come, gone or changed its size since the last `arrange`. */
	isStale = false;

	private readonly cards = new Map<Instance, Card>();
	private readonly fadeEnds = new TimerQueue<Card>();
	private readonly properties: PropertyStore;
	private readonly syncQueue: SyncQueue;
	private readonly motion: WidgetMotion;
	private area?: { readonly frame: Frame; readonly limit: UISizeConstraint; readonly resized: RBXScriptConnection };

	constructor(
		private readonly runtime: Runtime,
		private readonly owner: StackOwner,
		private readonly look: { readonly name: string; readonly zIndex: number },
		public placement: StackPlacement,
	) {
		this.properties = runtime.use(PropertyStore);
		this.syncQueue = runtime.use(SyncQueue);
		this.motion = runtime.use(WidgetMotion);
		runtime.use(Entities).onReset(() => {
			for (const [root] of [...this.cards]) this.remove(root);
		});
	}

	configure(options: StackOptions): void {
		this.placement = { ...this.placement, ...options };
		this.isStale = true;
		this.placeArea();
		for (const [, { root }] of this.cards)
			this.properties.set(root, "AnchorPoint", cardAnchorOf(this.placement.edge));
	}

	/** Makes a card, which is unseen until `arrange` finds room for it. */
	open(): Card {
		const root = this.runtime.use(Trees).build("card", CARD) as CanvasGroup;
		const card = { root, resized: this.watchSize(root), measurable: false, closed: false };
		this.properties.set(root, "AnchorPoint", cardAnchorOf(this.placement.edge));
		this.syncQueue.setParent(root, this.areaFrame());
		this.syncQueue.atSync(() => (card.measurable = this.isStale = true));
		this.runtime.use(DestroyWatcher).watch(root, this.remove);
		this.cards.set(root, card);
		return card;
	}

	/** Builds what a card shows, or updates that in place. If the game destroys it, the card goes too. */
	setContent(card: Card, tree: Tree): MountedNode {
		const trees = this.runtime.use(Trees);
		if (card.isLimited) this.syncQueue.atSync(() => (this.isStale = true));
		if (card.content) {
			if (!isDestroyed(card.content.instance)) trees.update("card", card.content, tree);
			return card.content;
		}

		const content = trees.mount("card", tree);
		card.content = content;
		this.syncQueue.setParent(content.instance, card.root);
		this.runtime.use(DestroyWatcher).watch(content.instance, () => this.remove(card.root));
		return content;
	}

	/** Has a card exit, and then destroys it. Passing it to `arrange` before then brings it back. */
	close(card: Card): void {
		if (!this.cards.has(card.root)) return;
		card.closed = this.isStale = true;
		this.hide(card);
	}

	/** Shows as many of the cards as fit, in order from the edge. Returns the index of the first that does not. */
	arrange(cards: ReadonlyArray<Card>): number {
		this.isStale = false;
		const room = this.area?.frame.AbsoluteSize.Y ?? 0;
		const offsets = new Map<Card, number>();
		let [total, fitting] = [0, 0];
		for (const card of cards) {
			const height = card.measurable ? this.limitHeight(card) : 0;
			if (total > 0 && total + height > room) break;
			offsets.set(card, total);
			total += height;
			fitting++;
		}

		for (const card of cards) {
			card.closed = false;
			if (!card.measurable) continue;
			const offset = offsets.get(card);
			if (offset === undefined) this.hide(card);
			else this.show(card, restingPlace(this.placement.edge, offset, total));
		}
		return fitting;
	}

	/** Destroys the closed cards that have faded out, and hides the others that have. */
	sweep(): void {
		for (;;) {
			const [card] = this.fadeEnds.takeDue(this.motion.now());
			if (!card) return;
			if (card.closed) this.remove(card.root);
			else this.properties.set(card.root, "Visible", false);
		}
	}

	/** Cuts the text of a card that is taller than the screen. Returns the height that the card will have. */
	private limitHeight(card: Card): number {
		const screenHeight = this.syncQueue.screen().AbsoluteSize.Y;
		const tallest = math.max(screenHeight - 2 * this.placement.margin, screenHeight / 2);
		const height = card.root.AbsoluteSize.Y;
		card.isLimited ||= height > tallest && tallest > 0;
		if (!card.isLimited) return height;

		for (const limit of card.root.GetDescendants()) {
			if (limit.Name !== "Limit" || !limit.IsA("UISizeConstraint")) continue;
			const most = limit.Parent === card.root ? tallest : math.max(tallest - ROOM_AROUND_TEXT, tallest / 2);
			this.properties.set(limit, "MaxSize", new Vector2(math.huge, most));
		}
		return math.min(height, tallest);
	}

	private show(card: Card, place: UDim2): void {
		const { root } = card;
		if (card.place === place) return;
		if (card.place) {
			this.tween(root, { Position: place }, MOVE_SECONDS);
		} else {
			// A card that is still fading out comes back from where it is.
			if (this.properties.get(root, "GroupTransparency") === 1)
				this.properties.set(root, "Position", place.add(slideOf(this.placement.edge)));
			this.fadeEnds.delete(card);
			this.properties.set(root, "Visible", true);
			this.setInFront(root, true);
			this.tween(root, { Position: place, GroupTransparency: 0 }, MOVE_SECONDS);
		}
		card.place = place;
	}

	private hide(card: Card): void {
		const { root, place } = card;
		const now = this.motion.now();
		card.place = undefined;
		if (place) {
			this.setInFront(root, false);
			this.tween(root, { Position: place.add(slideOf(this.placement.edge)), GroupTransparency: 1 }, EXIT_SECONDS);
			this.fadeEnds.set(card, now + EXIT_SECONDS);
		} else if (this.properties.get(root, "GroupTransparency") === 1) {
			this.fadeEnds.set(card, now);
		} else if (card.closed) {
			this.fadeEnds.set(card, now + EXIT_SECONDS);
		}
	}

	private setInFront(root: CanvasGroup, inFront: boolean): void {
		this.properties.set(root, "Interactable", inFront);
		this.properties.set(root, "ZIndex", inFront ? 1 : 0);
	}

	private tween(target: Instance, to: Goals, duration: number): void {
		// Deferred signals tell of a destroyed card a frame late.
		if (isDestroyed(target)) return;
		this.motion.play("card", Tween({ target, to, duration, easing: "cubicOut" }));
	}

	private watchSize(object: GuiObject): RBXScriptConnection {
		return onPropertyChanged(object, "AbsoluteSize", () => (this.isStale = true));
	}

	private areaFrame(): Frame {
		if (this.area && !isDestroyed(this.area.frame)) return this.area.frame;

		const frame = this.runtime.use(Trees).build("stack", stackTree(this.look.name, this.look.zIndex)) as Frame;
		this.area = { frame, limit: frame.FindFirstChild("Limit") as UISizeConstraint, resized: this.watchSize(frame) };
		this.placeArea();
		this.syncQueue.setParent(frame, this.syncQueue.screen());
		return frame;
	}

	private placeArea(): void {
		const { area, placement } = this;
		if (!area || isDestroyed(area.frame)) return;
		this.properties.setAll("stack", area.frame, areaOf(placement));
		this.properties.set(area.limit, "MaxSize", new Vector2(placement.width, math.huge));
	}

	private readonly remove = (root: Instance): void => {
		const card = this.cards.get(root);
		if (!card) return;

		this.cards.delete(root);
		this.fadeEnds.delete(card);
		this.syncQueue.destroy(root);
		// It may have been put in after the game destroyed the card.
		if (card.content) this.syncQueue.destroy(card.content.instance);
		card.resized.Disconnect();
		this.isStale = true;
		if (this.area && this.cards.isEmpty()) {
			this.area.resized.Disconnect();
			this.syncQueue.destroy(this.area.frame);
			this.area = undefined;
		}
		this.owner.onCardRemoved(card);
	};
}
