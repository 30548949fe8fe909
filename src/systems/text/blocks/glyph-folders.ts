import { isDestroyed } from "../../../bindings/instances";
import { GLYPHS_TAG } from "../../../core/glyph-tag";
import { TextSettings } from "../../../core/text/block-options";
import { Placement } from "../../../core/text/layout";
import { Structure } from "../../runtime/sync-queue";

interface Shelf {
	readonly folder: Folder;
	readonly shelves: Map<string, Shelf>;
	/** In this pass: how many glyphs or words it has been given, and the last word. */
	count: number;
	word?: number;
	used: boolean;
}

/** The Folders that hold a block's glyphs. The outermost keeps them out of any layout in the frame. */
export class GlyphFolders {
	private readonly top = new Map<string, Shelf>();

	constructor(
		private readonly structure: Structure,
		private readonly frame: GuiObject,
	) {}

	root(): Folder {
		return this.open(this.top, "Glyphs", this.frame).folder;
	}

	/** The Folder of the next glyph, and its name there. Glyphs must come in order, and `sweep` after the last. */
	place({ line, word }: Placement, { lineFolders, wordFolders }: TextSettings): LuaTuple<[Folder, string]> {
		let shelf = this.open(this.top, "Glyphs", this.frame);
		if (lineFolders) shelf = this.open(shelf.shelves, tostring(line), shelf.folder);
		if (wordFolders) {
			if (shelf.word !== word) shelf.count++;
			shelf.word = word;
			shelf = this.open(shelf.shelves, tostring(shelf.count), shelf.folder);
		}
		return $tuple(shelf.folder, tostring(++shelf.count));
	}

	/** Destroys the Folders that have not been used since the last sweep. */
	sweep(shelves = this.top): void {
		for (const [name, shelf] of shelves) {
			if (shelf.used) {
				this.sweep(shelf.shelves);
			} else {
				this.structure.destroy(shelf.folder);
				shelves.delete(name);
			}
			[shelf.count, shelf.word, shelf.used] = [0, undefined, false];
		}
	}

	private open(shelves: Map<string, Shelf>, name: string, parent: Instance): Shelf {
		let shelf = shelves.get(name);
		if (!shelf || (!shelf.used && isDestroyed(shelf.folder))) {
			const folder = new Instance("Folder");
			folder.Name = name;
			if (parent === this.frame) folder.AddTag(GLYPHS_TAG);
			this.structure.setParent(folder, parent);
			shelf = { folder, shelves: new Map(), count: 0, used: true };
			shelves.set(name, shelf);
		}
		shelf.used = true;
		return shelf;
	}
}
