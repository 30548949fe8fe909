import { AnyEntity } from "@rbxts/matter";
import { onEvent } from "../../../bindings/events";
import { Glyph, GlyphData } from "../../../components/text";
import { isSame } from "../../../core/equality";
import { TextSettings } from "../../../core/text/block-options";
import { lookOf } from "../../../core/text/glyph-look";
import { GlyphStyle } from "../../../core/text/glyph-style";
import { GlyphPlacement } from "../../../core/text/layout";
import { AnimationScheduler } from "../../animation/scheduler";
import { Elements } from "../../elements/elements";
import { Blender } from "../../properties/blender";
import { PropertyStore } from "../../properties/property-store";
import { DestroyWatcher } from "../../runtime/destroy-watcher";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { SyncQueue } from "../../runtime/sync-queue";
import { Decorated, Decorations } from "./decorations";
import { GlyphFolders } from "./glyph-folders";
import { setBase, RenderContext, RenderedNode } from "./rendered-node";

export interface GlyphCell extends Decorated {
	/** Missing while the cell is spare. */
	entity?: AnyEntity;
}

/** Makes a test for whether two placements draw the same glyph in the same place. It compares two styles only once. */
function createPlacementComparer(): (a: GlyphPlacement, b: GlyphPlacement) => boolean {
	const sameStyles = new Map<GlyphStyle, GlyphStyle>();
	return (a, b) => {
		const isSamePlace =
			a.x === b.x &&
			a.y === b.y &&
			a.width === b.width &&
			a.height === b.height &&
			a.baseline === b.baseline &&
			a.from === b.from &&
			a.to === b.to;
		if (!isSamePlace || a.shape.text !== b.shape.text || a.shape.height !== b.shape.height) return false;
		if (sameStyles.get(a.shape.style) !== b.shape.style && !isSame(a.shape.style, b.shape.style)) return false;
		sameStyles.set(a.shape.style, b.shape.style);
		return true;
	};
}

/** A block's glyphs: their Instances, which are reused from one text to the next, and their entities. */
export class GlyphSet {
	/** The first `count` are in use. The rest are spare, and have no parent. */
	readonly cells: GlyphCell[] = [];
	count = 0;
	readonly context: RenderContext;

	private visibleCount = 0;
	/** What the cells were last drawn with. */
	private drawnWith?: { readonly settings: TextSettings; readonly zIndex: number };
	/** One connection for all the glyphs, in place of one for each. */
	private readonly removals: RBXScriptConnection;
	private readonly folders: GlyphFolders;
	private readonly entities: Entities;
	private readonly decorations: Decorations;

	constructor(
		private readonly runtime: Runtime,
		private readonly block: AnyEntity,
		private readonly frame: GuiObject,
	) {
		this.context = { properties: runtime.use(PropertyStore), syncQueue: runtime.use(SyncQueue) };
		this.folders = new GlyphFolders(this.context.syncQueue, frame);
		this.entities = runtime.use(Entities);
		this.decorations = runtime.use(Decorations);
		this.removals = onEvent(frame.DescendantRemoving, (instance) => runtime.use(DestroyWatcher).suspect(instance));
	}

	/** Draws the glyphs, and shows those of the first `shown` graphemes. `anew` undoes what the game did to them. */
	draw(placements: ReadonlyArray<GlyphPlacement>, settings: TextSettings, shown: number, anew: boolean): void {
		const { cells, context } = this;
		const { ZIndex } = this.frame;
		const isSameSetup = this.drawnWith?.zIndex === ZIndex && isSame(this.drawnWith.settings, settings);
		const looksSame = createPlacementComparer();
		this.drawnWith = { settings, zIndex: ZIndex };
		this.visibleCount = 0;
		placements.forEach((placement, index) => {
			const old = cells[index] as GlyphCell | undefined;
			const isFresh = anew || index >= this.count;
			if (old && isFresh) this.dropTracks(old.ink.instance);

			const isVisible = placement.source < shown;
			const isUnchanged = old !== undefined && isSameSetup && looksSame(old.placement, placement);
			const look = isUnchanged
				? { ink: old.ink.look, backing: old.backing?.look }
				: lookOf(placement, settings, ZIndex);
			(look.ink.values as Record<string, unknown>).Visible = isVisible;
			if (isVisible) this.visibleCount++;

			const [folder, name] = this.folders.place(placement, settings);
			const ink = RenderedNode.redraw(context, old?.ink, look.ink, name, isFresh);
			const backing =
				look.backing && RenderedNode.redraw(context, old?.backing, look.backing, "Backing", isFresh);
			if (!backing) old?.backing?.destroy();
			ink.moveTo(folder);
			backing?.moveTo(this.folders.root());
			if (ink === old?.ink && !isFresh) setBase(context, ink.instance, "Visible", isVisible);

			const isDecorated = backing !== undefined || ink.children.has("Stroke");
			if (old && old.ink !== ink) this.release(old);
			const cell = { ink, backing, placement, entity: old?.entity };
			if (isDecorated) this.decorations.watch(cell);
			else if (old) this.decorations.unwatch(ink);
			this.enlist(cell, index + 1);
			cells[index] = cell;
		});

		for (const index of $range(placements.size(), this.count - 1)) {
			this.release(cells[index]);
			cells[index].ink.moveTo(undefined);
			cells[index].backing?.moveTo(undefined);
		}
		this.count = placements.size();
		this.folders.sweep();
	}

	/** Shows the glyphs of the first `shown` graphemes, and hides the rest. */
	reveal(shown: number): void {
		const { cells, context } = this;
		while (this.visibleCount < this.count && cells[this.visibleCount].placement.source < shown)
			setBase(context, cells[this.visibleCount++].ink.instance, "Visible", true);
		while (this.visibleCount > 0 && cells[this.visibleCount - 1].placement.source >= shown)
			setBase(context, cells[--this.visibleCount].ink.instance, "Visible", false);
	}

	destroy(): void {
		this.removals.Disconnect();
		// The Folder goes first, which spares the engine taking its children out one by one.
		this.folders.sweep();
		for (const cell of this.cells) {
			this.release(cell);
			cell.ink.destroy();
			cell.backing?.destroy();
		}
		this.cells.clear();
		this.count = 0;
	}

	/** The tracks on an Instance, and the offsets that they left, belong to the glyph that it was. */
	private dropTracks(instance: Instance): void {
		this.runtime.use(AnimationScheduler).cancelAll(instance);
		const slots = this.context.properties.instances.get(instance);
		if (!slots) return;
		for (const [, slot] of slots) if (!slot.layers.isEmpty()) this.runtime.use(Blender).removeRestingLayers(slot);
	}

	private enlist(cell: GlyphCell, index: number): void {
		const { world } = this.runtime;
		const { shape, word, line } = cell.placement;
		const data: GlyphData = { block: this.block, text: shape.text, index, word, line };
		if (cell.entity === undefined || !this.entities.owns(cell.entity)) {
			cell.entity = this.runtime.use(Elements).spawnPart(cell.ink.instance, Glyph(data));
		} else {
			const glyph = Glyph(data);
			if (!isSame(glyph, world.get(cell.entity, Glyph))) world.insert(cell.entity, glyph);
		}
	}

	private release(cell: GlyphCell): void {
		this.decorations.unwatch(cell.ink);
		if (cell.entity !== undefined) this.entities.despawn(cell.entity);
		cell.entity = undefined;
	}
}
