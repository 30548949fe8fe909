import { ClipEditor } from "./clip-editor";
import { ItemId, snap } from "./draft";
import { moveItems } from "./edits";
import { TimedItem, TimelineRow } from "./rows";

/** A place among the timeline's rows. `row` counts down from the top of the first. */
export interface TimelineSpot {
	readonly time: number;
	readonly row: number;
}

/** What a press on the timeline has begun. */
export interface Gesture {
	drag(to: TimelineSpot): void;
	drop(): void;
	/** The corners of the selection box, if that is what it draws. */
	box?: readonly [TimelineSpot, TimelineSpot];
}

/** The item nearest to a time, within `reach`. In a collapsed group, one mark stands for all the keys of its frame. */
function itemsNear(row: TimelineRow | undefined, time: number, reach: number): TimedItem[] {
	let nearest: TimedItem | undefined;
	for (const item of row?.items ?? []) {
		if (math.abs(item.time - time) <= (nearest ? math.abs(nearest.time - time) : reach)) nearest = item;
	}
	if (!nearest) return [];
	return row?.kind === "group" ? row.items.filter((item) => item.time === nearest.time) : [nearest];
}

function moving(editor: ClipEditor, from: TimelineSpot, items: TimedItem[], reach: number): Gesture {
	const { time } = items[0];
	let hasMoved = false;
	return {
		drag(to) {
			// A click with an unsteady hand moves nothing.
			hasMoved ||= math.abs(to.time - from.time) > reach / 3;
			if (!hasMoved) return;
			const landing = snap(editor.draft(), time + to.time - from.time);
			editor.propose((draft) => moveItems(draft, editor.selection, landing - time));
		},
		drop() {
			editor.accept();
			if (hasMoved) return;
			editor.selection = new Set(items.map(({ id }) => id));
			editor.playhead = time;
		},
	};
}

function boxing(
	editor: ClipEditor,
	rows: ReadonlyArray<TimelineRow>,
	from: TimelineSpot,
	kept: ReadonlySet<ItemId>,
): Gesture {
	const isBetween = (value: number, a: number, b: number) => value >= math.min(a, b) && value <= math.max(a, b);
	editor.selection = kept;
	return {
		drag(to) {
			const selection = new Set([...kept]);
			rows.forEach(({ items }, row) => {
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
 * A press on a key or a marker drags the selection, and any other draws a selection box.
 * `reach` is how near an item it must be, in seconds. With `adds` it changes the selection, and does not replace it.
 */
export function beginGesture(
	editor: ClipEditor,
	rows: ReadonlyArray<TimelineRow>,
	spot: TimelineSpot,
	reach: number,
	adds: boolean,
): Gesture | undefined {
	const items = itemsNear(rows[math.floor(spot.row)], spot.time, reach);
	if (items.isEmpty()) return boxing(editor, rows, spot, adds ? editor.selection : new Set());

	const isSelected = items.every(({ id }) => editor.selection.has(id));
	if (adds) {
		const selection = new Set([...editor.selection]);
		for (const { id } of items) {
			if (isSelected) selection.delete(id);
			else selection.add(id);
		}
		editor.selection = selection;
		return undefined;
	}
	if (!isSelected) editor.selection = new Set(items.map(({ id }) => id));
	return moving(editor, spot, items, reach);
}
