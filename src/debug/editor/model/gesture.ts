import { ClipEditor } from "./clip-editor";
import { DraftKey, DraftMarker, ItemId, rowsOf, snap } from "./draft";
import { moveItems } from "./edits";

/** A place on the timeline. `row` counts down from the top of the markers' row, so the ruler is below 0. */
export interface Spot {
	readonly time: number;
	readonly row: number;
}

/** What a press on the timeline has begun. */
export interface Gesture {
	drag(to: Spot): void;
	drop(): void;
	/** The corners of the selection box, if that is what it draws. */
	box?: readonly [Spot, Spot];
}

function itemNear(editor: ClipEditor, { time, row }: Spot, reach: number): DraftKey | DraftMarker | undefined {
	let nearest: DraftKey | DraftMarker | undefined;
	for (const item of rowsOf(editor.draft())[math.floor(row)] ?? []) {
		const distance = math.abs(item.time - time);
		if (distance <= (nearest ? math.abs(nearest.time - time) : reach)) nearest = item;
	}
	return nearest;
}

function scrubbing(editor: ClipEditor, from: Spot): Gesture {
	const gesture: Gesture = {
		drag({ time }) {
			editor.playhead = snap(editor.draft(), time);
		},
		drop() {},
	};
	gesture.drag(from);
	return gesture;
}

function moving(editor: ClipEditor, from: Spot, item: DraftKey | DraftMarker, reach: number): Gesture {
	let hasLeft = false;
	return {
		drag(to) {
			// A click with an unsteady hand moves nothing.
			hasLeft ||= math.abs(to.time - from.time) > reach / 3;
			if (!hasLeft) return;
			const landing = snap(editor.draft(), item.time + to.time - from.time);
			editor.propose((draft) => moveItems(draft, editor.selection, landing - item.time));
		},
		drop() {
			editor.accept();
			if (hasLeft) return;
			editor.selection = new Set([item.id]);
			editor.playhead = item.time;
		},
	};
}

function boxing(editor: ClipEditor, from: Spot, kept: ReadonlySet<ItemId>): Gesture {
	const isBetween = (value: number, a: number, b: number) => value >= math.min(a, b) && value <= math.max(a, b);
	editor.selection = kept;
	return {
		drag(to) {
			const selection = new Set([...kept]);
			rowsOf(editor.draft()).forEach((items, row) => {
				if (!isBetween(row, math.floor(from.row), math.floor(to.row))) return;
				for (const { id, time } of items) if (isBetween(time, from.time, to.time)) selection.add(id);
			});
			editor.selection = selection;
			this.box = [from, to];
		},
		drop() {},
	};
}

/**
 * A press on the ruler scrubs, one on a key or a marker drags the selection, and any other draws a selection box.
 * `reach` is how near an item it must be, in seconds. With `adds` it changes the selection, and does not replace it.
 */
export function beginGesture(editor: ClipEditor, spot: Spot, reach: number, adds: boolean): Gesture | undefined {
	if (spot.row < 0) return scrubbing(editor, spot);
	const item = itemNear(editor, spot, reach);
	if (!item) return boxing(editor, spot, adds ? editor.selection : new Set());

	if (adds) {
		const selection = new Set([...editor.selection]);
		if (!selection.delete(item.id)) selection.add(item.id);
		editor.selection = selection;
		return undefined;
	}
	if (!editor.selection.has(item.id)) editor.selection = new Set([item.id]);
	return moving(editor, spot, item, reach);
}
