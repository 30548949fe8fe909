import { createInstance, isDestroyed } from "../../../bindings/instances";
import { GLYPHS_TAG } from "../../../core/glyph-tag";
import { TextSettings } from "../../../core/text/block-options";
import { GlyphPlacement } from "../../../core/text/layout";
import { SyncQueue } from "../../runtime/sync-queue";

interface FolderNode {
	readonly folder: Folder;
	readonly children: Map<string, FolderNode>;
	/** How many glyphs or words it has been given since the last sweep. `word` is the last of those words. */
	count: number;
	word?: number;
	used: boolean;
}

/** The Folders that hold a block's glyphs. The outermost keeps them out of any layout in the frame. */
export class GlyphFolders {
	private readonly top = new Map<string, FolderNode>();

	constructor(
		private readonly syncQueue: SyncQueue,
		private readonly frame: GuiObject,
	) {}

	root(): Folder {
		return this.open(this.top, "Glyphs", this.frame).folder;
	}

	/** The Folder of the next glyph, and its name there. Glyphs must come in order, and `sweep` after the last. */
	place({ line, word }: GlyphPlacement, { lineFolders, wordFolders }: TextSettings): LuaTuple<[Folder, string]> {
		let node = this.open(this.top, "Glyphs", this.frame);
		if (lineFolders) node = this.open(node.children, tostring(line), node.folder);
		if (wordFolders) {
			if (node.word !== word) node.count++;
			node.word = word;
			node = this.open(node.children, tostring(node.count), node.folder);
		}
		return $tuple(node.folder, tostring(++node.count));
	}

	/** Destroys the Folders that have not been used since the last sweep. */
	sweep(children = this.top): void {
		for (const [name, node] of children) {
			if (node.used) {
				this.sweep(node.children);
			} else {
				this.syncQueue.destroy(node.folder);
				children.delete(name);
			}
			[node.count, node.word, node.used] = [0, undefined, false];
		}
	}

	private open(children: Map<string, FolderNode>, name: string, parent: Instance): FolderNode {
		let node = children.get(name);
		if (!node || (!node.used && isDestroyed(node.folder))) {
			const folder = createInstance("Folder");
			folder.Name = name;
			if (parent === this.frame) folder.AddTag(GLYPHS_TAG);
			this.syncQueue.setParent(folder, parent);
			node = { folder, children: new Map(), count: 0, used: true };
			children.set(name, node);
		}
		node.used = true;
		return node;
	}
}
