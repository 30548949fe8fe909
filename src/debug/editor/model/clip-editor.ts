import { Clip } from "../../../core/animation/clip";
import { ClipDraft, definitionOf, draftOf, EMPTY_DRAFT, ItemId } from "./draft";

/** A draft that has been checked, with the clip that it compiles to. */
interface DraftVersion {
	readonly draft: ClipDraft;
	readonly clip: Clip;
}

const MAX_UNDO_STEPS = 200;

function versionOf(draft: ClipDraft): DraftVersion {
	return { draft, clip: new Clip("The edit is refused", definitionOf(draft)) };
}

/** A clip that is being edited, with its history and what is selected in it. */
export class ClipEditor {
	selection: ReadonlySet<ItemId> = new Set();
	/** Seconds. */
	playhead = 0;
	/** Counts the calls of `load`, so that a view can tell another clip from an edit. */
	loads = 0;

	private current = versionOf(EMPTY_DRAFT);
	private saved: Clip | false = this.current.clip;
	/** The `mergeKey` of the edit that made the current version. */
	private mergeKey?: string;
	/** The version that a drag shows until it is dropped. */
	private tentative?: DraftVersion;
	private readonly past: DraftVersion[] = [];
	private readonly future: DraftVersion[] = [];

	draft(): ClipDraft {
		return (this.tentative ?? this.current).draft;
	}

	clip(): Clip {
		return (this.tentative ?? this.current).clip;
	}

	/**
	 * Makes an edit, as one step to undo. One that would not leave a valid clip throws, and changes nothing.
	 * Consecutive edits with the same `mergeKey` share a step.
	 */
	apply(edit: (draft: ClipDraft) => ClipDraft, mergeKey?: string): void {
		this.propose(edit);
		if (!this.tentative) return;
		const merges = mergeKey !== undefined && mergeKey === this.mergeKey;
		this.accept();
		if (merges) this.past.pop();
		this.mergeKey = mergeKey;
	}

	/** Shows an edit in place of the last proposal, without making it yet. */
	propose(edit: (draft: ClipDraft) => ClipDraft): void {
		const draft = edit(this.current.draft);
		this.tentative = draft === this.current.draft ? undefined : versionOf(draft);
	}

	/** Makes the proposed edit, if there is one. */
	accept(): void {
		const { tentative, current, past } = this;
		this.tentative = undefined;
		if (!tentative) return;

		past.push(current);
		if (past.size() > MAX_UNDO_STEPS) past.shift();
		this.future.clear();
		this.current = tentative;
		this.mergeKey = undefined;
	}

	/** Starts on another clip. That can be undone, so unsaved work is not lost. */
	load(clip?: Clip): void {
		this.apply(() => (clip ? draftOf(clip.definition) : EMPTY_DRAFT));
		this.loads++;
		this.markSaved();
		this.selection = new Set();
		this.playhead = 0;
	}

	forgetHistory(): void {
		this.past.clear();
		this.future.clear();
	}

	canUndo(): boolean {
		return !this.past.isEmpty();
	}

	canRedo(): boolean {
		return !this.future.isEmpty();
	}

	undo(): void {
		this.travel(this.past, this.future);
	}

	redo(): void {
		this.travel(this.future, this.past);
	}

	/** Records which clip is the saved one. With `false`, none is. */
	markSaved(clip: Clip | false = this.current.clip): void {
		this.saved = clip;
		this.mergeKey = undefined;
	}

	hasUnsavedChanges(): boolean {
		return this.current.clip !== this.saved;
	}

	private travel(from: DraftVersion[], to: DraftVersion[]): void {
		const version = from.pop();
		if (!version) return;
		to.push(this.current);
		this.current = version;
		this.tentative = undefined;
		this.mergeKey = undefined;
	}
}
