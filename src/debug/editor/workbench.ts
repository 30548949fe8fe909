import { Animatable } from "../../core/animation/keys";
import { refuse } from "../../core/validate";
import { Session } from "../session";
import { Refusal } from "../widgets/fields";
import { ClipEditor } from "./model/clip-editor";
import { ClipDraft, ItemId, snap } from "./model/draft";
import * as edits from "./model/edits";
import { baseAt } from "./paths";
import { Preview } from "./preview";

/** What opens below the timeline. */
export type Drawer = "track" | "easing" | "settings" | "import" | "export";

/** What the parts of the editor's window share, and the edits that need the selected Instance or the playhead. */
export class Workbench {
	readonly editor: ClipEditor;
	readonly preview: Preview;
	readonly refusal = new Refusal();
	drawer?: Drawer;

	constructor(readonly session: Session) {
		this.editor = session.editor;
		this.preview = new Preview(session);
	}

	/** Makes an edit, or shows why it cannot be made. */
	edit(change: (draft: ClipDraft) => ClipDraft): void {
		this.refusal.attempt(() => this.editor.apply(change));
	}

	toggleDrawer(drawer: Drawer): void {
		this.drawer = this.drawer === drawer ? undefined : drawer;
	}

	baseAt(path: string): Animatable {
		const { runtime, selected } = this.session;
		return baseAt(runtime, selected ?? refuse("Select an element first."), path);
	}

	/** A new track starts with a key at the playhead. */
	addTrack(path: string): void {
		this.add((draft, id, time) =>
			edits.addKey(edits.addTrack(draft, path), path, id, time, () => this.baseAt(path)),
		);
	}

	addKey(path: string): void {
		this.add((draft, id, time) => edits.addKey(draft, path, id, time, () => this.baseAt(path)));
	}

	addMarker(): void {
		this.add(edits.addMarker);
	}

	deleteSelection(): void {
		this.edit((draft) => edits.removeItems(draft, this.editor.selection));
	}

	private add(change: (draft: ClipDraft, id: ItemId, time: number) => ClipDraft): void {
		const { editor } = this;
		const id = {};
		this.refusal.attempt(() => {
			editor.apply((draft) => change(draft, id, snap(draft, editor.playhead)));
			editor.selection = new Set([id]);
			this.drawer = undefined;
		});
	}
}
