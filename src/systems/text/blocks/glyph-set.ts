import { AnyEntity } from "@rbxts/matter";
import { onEvent } from "../../../bindings/events";
import { Glyph, GlyphData } from "../../../components/text";
import { TextSettings } from "../../../core/text/block-options";
import { createLookFinder } from "../../../core/text/glyph-look";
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
import { RenderContext, RenderedNode } from "./rendered-node";

export interface GlyphCell extends Decorated {
	/** Missing while the cell is spare. */
	entity?: AnyEntity;
}

/** A block's glyphs: their Instances, which are reused from one text to the next, and their entities. */
export class GlyphSet {
	/** The first `count` are in use. The rest are spare, and have no parent. */
	readonly cells: GlyphCell[] = [];
	count = 0;
	readonly context: RenderContext;

	private visibleCount = 0;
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
		const { cells, context, folders, decorations } = this;
		const lookOf = createLookFinder(settings, this.frame.ZIndex);
		let lastMade: RenderedNode | undefined;

		this.visibleCount = 0;
		for (const index of $range(0, placements.size() - 1)) {
			const placement = placements[index];
			const old = cells[index] as GlyphCell | undefined;
			const isFresh = anew || index >= this.count;
			if (old && isFresh) this.dropTracks(old.ink.instance);

			const [inkLook, backingLook] = lookOf(placement);
			const [folder, name] = folders.place(placement, settings);
			const ink = RenderedNode.redraw(context, old?.ink, inkLook, name, isFresh, lastMade);
			const backing = backingLook && RenderedNode.redraw(context, old?.backing, backingLook, "Backing", isFresh);
			if (!backing) old?.backing?.destroy();

			const isVisible = placement.source < shown;
			if (isVisible) this.visibleCount++;
			if (ink === old?.ink) {
				context.properties.update(ink.instance, "Visible", isVisible);
			} else {
				// The hidden glyphs come last, so a visible one is never a copy of a hidden one.
				if (!isVisible) (ink.instance as GuiObject).Visible = false;
				lastMade = ink;
			}
			ink.moveTo(folder);
			backing?.moveTo(folders.root());

			if (old && old.ink !== ink) this.release(old);
			const cell = { ink, backing, placement, entity: old?.entity };
			if (backing || ink.children.has("Stroke")) decorations.watch(cell);
			else if (old) decorations.unwatch(ink);
			this.enlist(cell, index + 1);
			cells[index] = cell;
		}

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
		const { cells } = this;
		const { properties } = this.context;
		while (this.visibleCount < this.count && cells[this.visibleCount].placement.source < shown)
			properties.update(cells[this.visibleCount++].ink.instance, "Visible", true);
		while (this.visibleCount > 0 && cells[this.visibleCount - 1].placement.source >= shown)
			properties.update(cells[--this.visibleCount].ink.instance, "Visible", false);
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
		const { block, runtime } = this;
		const { shape, word, line } = cell.placement;
		const { text } = shape;
		const components = cell.entity === undefined ? undefined : this.entities.componentsIfOwned(cell.entity);
		const old = components?.get(Glyph) as GlyphData | undefined;
		if (old?.text === text && old.index === index && old.word === word && old.line === line && old.block === block)
			return;

		const glyph = Glyph({ block, text, index, word, line });
		if (components) runtime.world.insert(cell.entity!, glyph);
		else cell.entity = runtime.use(Elements).spawnPart(cell.ink.instance, glyph);
	}

	private release(cell: GlyphCell): void {
		this.decorations.unwatch(cell.ink);
		if (cell.entity !== undefined) this.entities.despawn(cell.entity);
		cell.entity = undefined;
	}
}
