import { Ui } from "../../api/ui";
import { Animatable } from "../../core/animation/keys";
import { typeOfValue } from "../../core/animation/value-types";
import { refuse } from "../../core/validate";
import { Themes } from "../../systems/properties/themes";
import { convertValue } from "../../systems/properties/values";
import { EditRoot, SelectionHolder } from "../selection";
import { Refusal } from "../widgets/fields";
import { Question } from "../widgets/question";
import { ClipEditor } from "./model/clip-editor";
import { ClipDraft, DraftTrack, fpsOf, ItemId, snap, timesOf } from "./model/draft";
import * as edits from "./model/edits";
import { Shortcuts } from "./model/shortcuts";
import { baseAt, hasPath, splitPath } from "./paths";
import { Preview } from "./preview";

/** What the editor needs of the place where it runs: the debugger, or the Studio plugin. */
export interface EditorHost extends SelectionHolder {
	readonly ui: Ui;
	readonly editor: ClipEditor;
	/** The Instance that the clip's paths start from. */
	readonly root: EditRoot;
	readonly shortcuts: Shortcuts;
}

/** Draws a panel below the timeline. */
export type Drawer = (context: EditorContext, width: number) => void;

/** The state that the editor's panels share, and the edits that need the root or the playhead. */
export class EditorContext {
	readonly editor: ClipEditor;
	readonly preview: Preview;
	readonly refusal = new Refusal();
	drawer?: Drawer;
	question?: Question;
	/** The command whose shortcut the next key press becomes. */
	rebinding?: string;
	showsCurve = false;
	/** Until the user chooses, the hierarchy shows if there is room for it. */
	showsHierarchy?: boolean;
	/** Whether a change of the frame rate keeps the frame numbers, and not the times. */
	keepsFrames = false;
	collapsedGroups: ReadonlySet<string> = new Set();
	private clipboard?: ClipDraft;
	/** The track whose name was clicked. Selecting keys replaces the set, and so ends the choice. */
	private chosen?: { readonly path: string; readonly selection: ReadonlySet<ItemId> };
	private seenLoads = 0;

	constructor(readonly host: EditorHost) {
		this.editor = host.editor;
		this.preview = new Preview(host.ui, host.editor);
	}

	/** Has the clip's root follow the selection, and returns it. Call it in each frame. */
	followSelection(): Instance | undefined {
		const { root, selected } = this.host;
		if (this.seenLoads !== this.editor.loads) root.reconsider();
		this.seenLoads = this.editor.loads;
		root.follow(selected, (candidate) => this.editor.draft().tracks.every(({ path }) => hasPath(candidate, path)));
		return root.instance;
	}

	/** Makes an edit, or shows why it cannot be made. */
	edit(change: (draft: ClipDraft) => ClipDraft): void {
		this.refusal.attempt(() => this.editor.apply(change));
	}

	toggleDrawer(drawer: Drawer): void {
		this.drawer = this.drawer === drawer ? undefined : drawer;
	}

	toggleGroup(name: string): void {
		const groups = new Set([...this.collapsedGroups]);
		if (!groups.delete(name)) groups.add(name);
		this.collapsedGroups = groups;
	}

	/** Runs `proceed`, which replaces the clip, but asks first if that would drop unsaved work. */
	replaceClip(proceed: () => void, save?: () => void): void {
		if (!this.editor.hasUnsavedChanges()) return proceed();
		const discard = ["Discard changes", proceed] as const;
		this.question = {
			text: "This clip has unsaved changes.",
			answers: save ? [["Save first", save], discard] : [discard],
		};
	}

	baseAt(path: string): Animatable {
		const { ui, root } = this.host;
		return baseAt(ui.runtime, root.instance ?? refuse("Select an element first."), path);
	}

	/** Gives a track's written values the type of its property. It is refused if the root has no such property. */
	toTyped(path: string): edits.ToTyped {
		return (value) => {
			if (!typeIs(value, "string") && !typeIs(value, "table")) return value;
			const valueType = typeOfValue(this.baseAt(path));
			return convertValue(`"${path}"`, path, valueType, value, this.host.ui.runtime.use(Themes)) as Animatable;
		};
	}

	/** Selects the Instance that a track drives. */
	selectObjectOf(path: string): void {
		const { instance } = splitPath(this.host.root.instance, path);
		if (instance) this.host.select(instance);
	}

	selectTrack(path: string): void {
		this.editor.selection = new Set();
		this.chosen = { path, selection: this.editor.selection };
		this.selectObjectOf(path);
	}

	/** The path of the track whose name was clicked, unless keys have been selected since. */
	chosenPath(): string | undefined {
		return this.chosen?.selection === this.editor.selection ? this.chosen.path : undefined;
	}

	/** The chosen track, or else the first with a selected key. */
	selectedTrack(): DraftTrack | undefined {
		const [chosen, { selection }] = [this.chosenPath(), this.editor];
		return this.editor
			.draft()
			.tracks.find(({ path, keys }) => path === chosen || keys.some(({ id }) => selection.has(id)));
	}

	hasSelection(): boolean {
		return !timesOf(this.editor.draft(), this.editor.selection).isEmpty();
	}

	/** A new track starts with a key at the playhead. */
	addTrack(path: string): void {
		this.add((draft, id, time) =>
			edits.addKey(edits.addTrack(draft, path), path, id, time, () => this.baseAt(path)),
		);
	}

	addKey(path: string): void {
		this.add((draft, id, time) => edits.addKey(draft, path, id, time, () => this.baseAt(path), this.toTyped(path)));
	}

	addMarker(): void {
		this.add(edits.addMarker);
	}

	deleteSelection(): void {
		this.edit((draft) => edits.removeItems(draft, this.editor.selection));
	}

	copy(): void {
		this.clipboard = edits.extractItems(this.editor.draft(), this.editor.selection);
	}

	canPaste(): boolean {
		return this.clipboard !== undefined;
	}

	/** Pastes at the playhead. Keys from one track go to the chosen track, if there is one. */
	paste(): void {
		const [items, path] = [this.clipboard!, this.chosenPath()];
		const movesTrack = path !== undefined && items.tracks.size() === 1;
		this.insert(movesTrack ? { ...items, tracks: [{ ...items.tracks[0], path }] } : items, this.editor.playhead);
	}

	/** Copies the selection to the frame after its last item, and leaves the clipboard alone. */
	duplicate(): void {
		const [draft, { selection }] = [this.editor.draft(), this.editor];
		const latest = timesOf(draft, selection).reduce((most, time) => math.max(most, time));
		this.insert(edits.extractItems(draft, selection), latest + 1 / fpsOf(draft));
	}

	private insert(items: ClipDraft, time: number): void {
		const pasted = new Set<ItemId>();
		this.refusal.attempt(() => {
			this.editor.apply((draft) => edits.pasteItems(draft, items, snap(draft, time), pasted));
			this.editor.selection = pasted;
		});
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
