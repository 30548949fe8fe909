import { ClipDraft, DraftTrack, ItemId } from "./draft";

/** A key or a marker. */
export interface TimedItem {
	readonly id: ItemId;
	readonly time: number;
}

/** A track's path, split into the names that lead to its object and the property on that object. */
export interface SplitPath {
	readonly objectPath: ReadonlyArray<string>;
	readonly property: string;
}

/** One line of the timeline. A collapsed group shows the keys of all its tracks. */
export type TimelineRow = { readonly items: ReadonlyArray<TimedItem> } & (
	| { readonly kind: "markers" }
	| { readonly kind: "group"; readonly name: string; readonly firstTrack: string; readonly collapsed: boolean }
	| { readonly kind: "track"; readonly track: DraftTrack; readonly property: string }
);

function keysOfAll(rows: ReadonlyArray<TimelineRow>): TimedItem[] {
	const keys: TimedItem[] = [];
	for (const { items } of rows) for (const key of items) keys.push(key);
	return keys.sort((a, b) => a.time < b.time);
}

/** The markers, and then the tracks grouped by object, with parents first. A group is named by its object's path. */
export function timelineRows(
	draft: ClipDraft,
	split: (path: string) => SplitPath,
	collapsedGroups: ReadonlySet<string>,
): TimelineRow[] {
	const groups = new Map<string, Array<Extract<TimelineRow, { kind: "track" }>>>();
	for (const track of draft.tracks) {
		const { objectPath, property } = split(track.path);
		const name = objectPath.join("/");
		if (!groups.has(name)) groups.set(name, []);
		groups.get(name)!.push({ kind: "track", track, property, items: track.keys });
	}

	// The separator must sort before every letter, or "Icon 2" would come between "Icon" and its children.
	const sortKey = (name: string) => name.gsub("/", "\x01")[0];
	const rows: TimelineRow[] = [{ kind: "markers", items: draft.markers }];
	for (const [name, tracks] of [...groups].sort(([a], [b]) => sortKey(a) < sortKey(b))) {
		const collapsed = collapsedGroups.has(name);
		const items = collapsed ? keysOfAll(tracks) : [];
		rows.push({ kind: "group", name, firstTrack: tracks[0].track.path, collapsed, items });
		if (!collapsed) for (const track of tracks) rows.push(track);
	}
	return rows;
}
