import { onPropertyChanged } from "../../../bindings/events";
import { TextArea, textAreaOf, watchTextFrame } from "../../../bindings/text";
import { TextLayout } from "../../../components/text";
import { glyphFoldersIn, SPLIT_WORD_ATTRIBUTE } from "../../../core/glyph-tag";
import { baseSizeOf } from "../../../core/text/block-options";
import { layOut } from "../../../core/text/layout";
import { shapeText } from "../../../core/text/shaping";
import { PropertyStore } from "../../properties/property-store";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { SyncQueue } from "../../runtime/sync-queue";
import { BlockState } from "./block-state";
import { FontMeasures } from "./font-measures";
import { GlyphEffects } from "./glyph-effects";

/** Whether the glyphs would stay where they are. Under a UIScale the engine's rounding is not a change. */
function isUnmoved({ drawn, settings }: BlockState, area: TextArea, size: number): boolean {
	if (!drawn || math.abs(drawn.size - size) > 0.01 || drawn.area.zIndex !== area.zIndex) return false;
	if (math.round(drawn.area.left) !== math.round(area.left)) return false;
	const tolerance = area.zoom === 1 ? 0.01 : 1 / area.zoom;
	if (settings.automaticHeight && area.paddingY !== drawn.area.paddingY) return false;
	const change = area.size.sub(drawn.area.size);
	const usesHeight = !settings.automaticHeight && (settings.yAlignment !== "top" || settings.truncate !== "none");
	return math.abs(change.X) < tolerance && (!usesHeight || math.abs(change.Y) < tolerance);
}

/** The height that leaves `inner` inside a padding. A Scale that would leave nothing of any height is ignored. */
function heightAround(inner: number, { Scale, Offset }: UDim): number {
	return math.ceil((inner + Offset) / (Scale < 0.99 ? 1 - Scale : 1));
}

/** Lays out the blocks whose text, options or room have changed. The others cost nothing. */
export class Typesetter {
	private stale = new Set<BlockState>();
	/** Blocks that wait for a font to be measured. */
	private readonly waiting = new Set<BlockState>();
	private readonly measures: FontMeasures;
	private readonly effects: GlyphEffects;

	constructor(private readonly runtime: Runtime) {
		this.measures = runtime.use(FontMeasures);
		this.effects = runtime.use(GlyphEffects);
	}

	request(block: BlockState, need: BlockState["need"]): void {
		if (block.stopped) return;
		if (need === "anew" || block.need === "area") block.need = need;
		this.stale.add(block);
	}

	forget(block: BlockState): void {
		this.stale.delete(block);
		this.waiting.delete(block);
		block.unwatchFrame?.();
		block.screen?.resized.Disconnect();
	}

	readMeasures(): void {
		if (!this.measures.read(this.runtime.clock.now)) return;
		for (const block of this.waiting) this.request(block, "layout");
		this.waiting.clear();
	}

	layOutAll(): void {
		const { stale } = this;
		if (stale.isEmpty()) return;
		this.stale = new Set();
		for (const block of stale) this.attempt(block);
	}

	/** Lays a block out now, for a caller that needs its glyphs or its bounds before the frame does. */
	settle(block: BlockState): void {
		if (this.stale.delete(block)) this.attempt(block);
	}

	private attempt(block: BlockState): void {
		if (!block.stopped) this.runtime.attempt(`The text of entity ${block.entity}`, () => this.typeset(block));
	}

	private typeset(block: BlockState): void {
		const { frame, settings, content } = block;
		const area = textAreaOf(frame);
		this.watch(block, settings.scale > 0 ? area?.gui : undefined);
		if (!area) return;

		const size = baseSizeOf(settings, area.size, area.screen);
		if (block.need === "area" && isUnmoved(block, area, size)) return;

		const [text, accuracy] = this.measures.measured((rulerOf) =>
			shapeText(content.markup, settings, size, rulerOf),
		);
		if (accuracy !== "exact") this.waiting.add(block);
		if (accuracy === "missing") return this.keepWaiting(block);

		const layout = layOut(text, settings, area.size, area.left);
		this.effects.stop(block);
		block.glyphs.draw(layout.placements, settings, content.shown, block.need === "anew");
		this.markSplitWord(block, layout.splitWordExcess);
		block.drawn = { content, layout, area, size };
		block.need = "area";
		content.startedAt ??= this.runtime.clock.now;
		this.effects.start(block);

		const { bounds, lineCount, truncated } = layout;
		if (settings.automaticHeight) {
			const properties = this.runtime.use(PropertyStore);
			const width = (properties.find(frame, "Size")?.base as UDim2 | undefined)?.X ?? frame.Size.X;
			properties.set(frame, "Size", new UDim2(width, new UDim(0, heightAround(bounds.Y, area.paddingY))));
		}
		this.runtime.use(Entities).publish(block.entity, TextLayout({ bounds, lineCount, truncated }));
		block.listener?.onLayout();
	}

	private markSplitWord({ frame, drawn }: BlockState, excess: number | undefined): void {
		if (excess === drawn?.layout.splitWordExcess) return;
		this.runtime.use(SyncQueue).atSync(() => {
			for (const folder of glyphFoldersIn(frame)) folder.SetAttribute(SPLIT_WORD_ATTRIBUTE, excess);
		});
	}

	/** The old glyphs stay visible while fonts are measured, unless a typewriter has started on other text. */
	private keepWaiting(block: BlockState): void {
		if (block.need === "area") block.need = "layout";
		if (block.content.onInterrupted && block.drawn?.content !== block.content) block.glyphs.reveal(0);
	}

	private watch(block: BlockState, gui: LayerCollector | undefined): void {
		const check = () => this.request(block, "area");
		block.unwatchFrame ??= watchTextFrame(block.frame, check);
		if (block.screen?.gui === gui) return;
		block.screen?.resized.Disconnect();
		block.screen = gui && { gui, resized: onPropertyChanged(gui, "AbsoluteSize", check) };
	}
}
