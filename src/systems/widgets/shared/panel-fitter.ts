import { Trove } from "@rbxts/trove";
import { onPropertyChanged } from "../../../bindings/events";
import { Keys } from "../../input/keys";
import { Blender } from "../../properties/blender";
import { PropertyStore } from "../../properties/property-store";
import { Runtime } from "../../runtime/runtime";

const MIN_HEIGHT = 24;
/** On a screen under LOW_SCREEN pixels high, pictures shrink to the scale SHRUNK. */
const [LOW_SCREEN, SHRUNK] = [420, 0.55];
/** How far one press pages, as a share of the visible height. */
const PAGE_STEP = 0.8;
const BACK_KEYS: Enum.KeyCode[] = [Enum.KeyCode.PageUp, Enum.KeyCode.ButtonL1];
const PAGING_KEYS = [...BACK_KEYS, Enum.KeyCode.PageDown, Enum.KeyCode.ButtonR1];

interface Section {
	readonly frame: ScrollingFrame;
	readonly limit: UISizeConstraint;
	/** The height of what it holds. */
	wanted: number;
	given: number;
	overflows?: boolean;
}

/**
 * Keeps a panel that grows with its text on the screen. Its ScrollingFrames that have a UISizeConstraint named "Limit"
 * share the height that is left: the short ones get all that they need, and the others scroll. Its UIScales named
 * "Shrink" go down on a low screen.
 */
export class PanelFitter {
	private readonly sections: Section[] = [];
	private readonly shrinkers: UIScale[] = [];
	private isWatching = false;
	private isShrunk = false;
	private readonly properties: PropertyStore;
	private stopPaging?: () => void;
	/** It measures only after a write of the Ui's, or a change that the engine announced. */
	private writesSeen?: number;
	private readonly trove = new Trove();

	constructor(
		private readonly runtime: Runtime,
		private readonly gui: ScreenGui,
		private readonly panel: GuiObject,
		private readonly margin: number,
	) {
		this.properties = runtime.use(PropertyStore);
		for (const part of panel.GetDescendants()) {
			const frame = part.Parent!;
			if (part.Name === "Limit" && part.IsA("UISizeConstraint") && frame.IsA("ScrollingFrame"))
				this.sections.push({ frame, limit: part, wanted: 0, given: math.huge });
			else if (part.Name === "Shrink" && part.IsA("UIScale")) this.shrinkers.push(part);
		}
	}

	/** `scale` is that of a UIScale on the panel. */
	update(scale = 1): void {
		const { sections, properties } = this;
		const { writes } = this.runtime.use(Blender);
		if (writes === this.writesSeen || sections.isEmpty() || !this.gui.Parent || scale <= 0) return;
		if (!this.isWatching) this.watch();
		this.writesSeen = writes;

		this.shrink(this.gui.AbsoluteSize.Y < LOW_SCREEN);
		let room = this.gui.AbsoluteSize.Y - 2 * this.margin - this.panel.AbsoluteSize.Y / scale;
		for (const section of sections) {
			const { Visible, AbsoluteSize, AbsoluteCanvasSize } = section.frame;
			section.wanted = Visible ? AbsoluteCanvasSize.Y / scale : 0;
			if (Visible) room += AbsoluteSize.Y / scale;
		}
		const share = this.fairShare(room);
		let anyOverflows = false;
		for (const section of sections) {
			const overflows = section.wanted > share + 1;
			const given = overflows ? math.max(MIN_HEIGHT, math.floor(share)) : math.huge;
			anyOverflows ||= overflows;
			// The engine rounds sizes, which must not make a limit flicker.
			if (overflows === section.overflows && !(math.abs(given - section.given) > 1)) continue;

			[section.overflows, section.given] = [overflows, given];
			properties.set(section.limit, "MaxSize", new Vector2(math.huge, given));
			// Outlines, pulses and text effects may reach past a section that does not scroll.
			properties.set(section.frame, "ClipsDescendants", overflows);
		}
		this.allowPaging(anyOverflows);
	}

	destroy(): void {
		this.trove.clean();
		this.allowPaging(false);
	}

	/** Waits until the panel is on screen, so that the engine need not lay it out before then. */
	private watch(): void {
		const remeasure = () => (this.writesSeen = undefined);
		for (const part of [this.gui, this.panel]) this.trove.add(onPropertyChanged(part, "AbsoluteSize", remeasure));
		for (const { frame } of this.sections)
			this.trove.add(onPropertyChanged(frame, "AbsoluteCanvasSize", remeasure));
		this.isWatching = true;
	}

	private shrink(isLow: boolean): void {
		if (isLow === this.isShrunk) return;
		this.isShrunk = isLow;
		for (const shrinker of this.shrinkers) this.properties.set(shrinker, "Scale", isLow ? SHRUNK : 1);
	}

	/** The height to which the tall sections must keep, for all to fit. */
	private fairShare(room: number): number {
		let share = room / this.sections.size();
		for (const _ of $range(1, this.sections.size())) {
			let [left, tall] = [room, 0];
			for (const { wanted } of this.sections) {
				if (wanted > share) tall++;
				else left -= wanted;
			}
			if (tall === 0) return math.huge;
			share = left / tall;
		}
		return share;
	}

	private allowPaging(isAllowed: boolean): void {
		if (isAllowed) {
			this.stopPaging ??= this.runtime.use(Keys).listen(this.panel, PAGING_KEYS, (key) => this.page(key));
		} else {
			this.stopPaging?.();
			this.stopPaging = undefined;
		}
	}

	private page(key: Enum.KeyCode): void {
		const direction = BACK_KEYS.includes(key) ? -1 : 1;
		for (const { frame, overflows, given, wanted } of this.sections) {
			if (!overflows) continue;
			const offset = math.clamp(
				frame.CanvasPosition.Y + direction * PAGE_STEP * given,
				0,
				math.max(0, wanted - given),
			);
			this.properties.set(frame, "CanvasPosition", new Vector2(0, offset));
		}
	}
}
