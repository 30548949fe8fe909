import { AnyEntity } from "@rbxts/matter";
import { isDestroyed } from "../../../bindings/instances";
import { isSame } from "../../../core/equality";
import { TIME_TOLERANCE } from "../../../core/timer-queue";
import { Elements } from "../../elements/elements";
import { findNode } from "../../elements/tree-builder";
import { PropertyStore } from "../../properties/property-store";
import { Runtime } from "../../runtime/runtime";
import { Typewriters } from "../../text/typewriters";
import { Typing } from "../../text/typing";
import { repeatMark } from "../shared/card-skin";
import { Card, CardStack } from "../shared/card-stack";
import { StackPlacement } from "../shared/stack-placement";
import { ScheduledLine } from "./schedule-lines";
import { subtitleTree } from "./skin";

const LOOK = { name: "Subtitles", zIndex: 10 };
const PLACEMENT: StackPlacement = { edge: "bottom", width: 760, margin: 24, heightShare: 0.4, maxVisible: 4 };
const ALL_GRAPHEMES = -1;

/** The subtitle that a line belongs to. */
interface CaptionOwner {
	readonly entity: AnyEntity;
}

/** A line on screen. */
interface Caption {
	readonly line: ScheduledLine;
	/** The playback that showed it last. */
	owner: CaptionOwner;
	endsAt: number;
	count: number;
	forced: boolean;
	view?: { readonly card: Card; readonly label: TextLabel; typing?: Typing; count: number };
}

/** The subtitles that are showing. The newest is at the edge, and pushes the oldest out. */
export class Captions {
	readonly stack: CardStack;
	/** Newest first. */
	private captions: Caption[] = [];
	private nextEnd = math.huge;
	private needsDrawing = false;

	constructor(private readonly runtime: Runtime) {
		this.stack = new CardStack(runtime, this, LOOK, PLACEMENT);
	}

	add(line: ScheduledLine, owner: CaptionOwner, endsAt: number): void {
		const { captions } = this;
		const isRepeated = (other: Caption) =>
			other.line.richText === line.richText && isSame(other.line.look, line.look);
		const original = line.merges ? captions.find(isRepeated) : undefined;
		if (original) {
			original.count++;
			original.owner = owner;
			original.endsAt = math.max(original.endsAt, endsAt);
			original.forced ||= line.forced;
		} else {
			captions.unshift({ line, owner, endsAt, count: 1, forced: line.forced });
			if (captions.size() > this.stack.placement.maxVisible) this.close(captions.pop()!);
		}
		this.nextEnd = math.min(this.nextEnd, endsAt);
		this.needsDrawing = true;
	}

	removeOwnedBy(owner: object): void {
		this.removeWhere((caption) => caption.owner === owner);
	}

	removeUnforced(): void {
		this.removeWhere((caption) => !caption.forced);
	}

	/** Drawing waits until the frame's lines are all in, so that a burst builds only what stays. */
	advance(now: number): void {
		this.stack.sweep();
		if (this.nextEnd <= now + TIME_TOLERANCE) this.expire(now);
		if (!this.needsDrawing) return;
		this.needsDrawing = false;
		for (const caption of this.captions) this.draw(caption);
		for (const { owner } of this.captions) this.publishRoot(owner);
	}

	layOut(): void {
		const { stack, captions } = this;
		if (!stack.isStale) return;
		const fitting = stack.arrange(captions.mapFiltered(({ view }) => view?.card));
		while (captions.size() > math.min(fitting, stack.placement.maxVisible)) this.close(captions.pop()!);
	}

	onCardRemoved(card: Card): void {
		this.removeWhere(({ view }) => view?.card === card);
	}

	private expire(now: number): void {
		this.removeWhere(({ endsAt }) => endsAt <= now + TIME_TOLERANCE);
		this.nextEnd = this.captions.reduce((soonest, { endsAt }) => math.min(soonest, endsAt), math.huge);
	}

	private removeWhere(test: (caption: Caption) => boolean): void {
		const leaving = this.captions.filter(test);
		this.captions = this.captions.filter((caption) => !leaving.includes(caption));
		for (const caption of leaving) this.close(caption);
	}

	/** A subtitle's `Built` is the card of its newest line on screen. */
	private publishRoot(owner: CaptionOwner): void {
		const newest = this.captions.find((caption) => caption.owner === owner && caption.view !== undefined);
		this.runtime.use(Elements).publishRoot(owner.entity, newest?.view?.card.root);
	}

	private close({ view, owner }: Caption): void {
		if (!view) return;
		this.publishRoot(owner);
		if (view.typing) this.runtime.use(Typewriters).stop(view.typing);
		this.stack.close(view.card);
	}

	private draw(caption: Caption): void {
		const { line, count } = caption;
		const view = (caption.view ??= this.build(line));
		if (view.count === count || isDestroyed(view.label)) return;

		const [properties, typewriters] = [this.runtime.use(PropertyStore), this.runtime.use(Typewriters)];
		view.count = count;
		// Nothing is typed while the clock is suspended, so a line that comes then shows whole.
		if (count === 1 && line.typing && !this.runtime.clock.suspended) {
			view.typing = typewriters.write("subtitle", view.label, line.typing);
			return;
		}
		if (view.typing) typewriters.skip(view.typing);
		properties.set(view.label, "Text", count > 1 ? `${line.richText} ${repeatMark(count)}` : line.richText);
		properties.set(view.label, "MaxVisibleGraphemes", ALL_GRAPHEMES);
	}

	private build(line: ScheduledLine): NonNullable<Caption["view"]> {
		const card = this.stack.open();
		const content = this.stack.setContent(card, subtitleTree(line.look));
		return { card, label: findNode(content, "Line")!.instance as TextLabel, count: 0 };
	}
}
