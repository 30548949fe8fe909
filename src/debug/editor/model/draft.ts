import { ClipDefinition, KeyDefinition, MarkerDefinition, TrackDefinition } from "../../../core/animation/clip";

/** Identifies a key or a marker across edits, so that it stays selected when it moves. */
export type ItemId = object;

export interface DraftKey extends KeyDefinition {
	readonly id: ItemId;
}

export interface DraftMarker extends MarkerDefinition {
	readonly id: ItemId;
}

export interface DraftTrack extends Omit<TrackDefinition, "keys"> {
	readonly path: string;
	readonly keys: ReadonlyArray<DraftKey>;
}

export type ClipSettings = Omit<ClipDefinition, "tracks" | "markers">;

/** A clip while it is edited. It never changes: each edit makes another, which shares what it can. */
export interface ClipDraft {
	readonly settings: ClipSettings;
	readonly tracks: ReadonlyArray<DraftTrack>;
	readonly markers: ReadonlyArray<DraftMarker>;
}

const DEFAULT_FPS = 60;

export const EMPTY_DRAFT: ClipDraft = { settings: {}, tracks: [], markers: [] };

function without<T extends object, K extends keyof T>(record: T, ...fields: K[]): Omit<T, K> {
	const rest: Partial<T> = { ...record };
	for (const field of fields) delete rest[field];
	return rest as T;
}

/** The definition's keys and markers must be in order of time, as those of a Clip are. */
export function draftOf(definition: ClipDefinition): ClipDraft {
	const tracks: DraftTrack[] = [];
	for (const [path, track] of pairs(definition.tracks ?? {})) {
		tracks.push({ ...track, path, keys: track.keys.map((key) => ({ ...key, id: {} })) });
	}
	return {
		settings: without(definition, "tracks", "markers"),
		tracks: tracks.sort((a, b) => a.path < b.path),
		markers: (definition.markers ?? []).map((marker) => ({ ...marker, id: {} })),
	};
}

export function definitionOf(draft: ClipDraft): ClipDefinition {
	const tracks: Record<string, TrackDefinition> = {};
	for (const track of draft.tracks) {
		tracks[track.path] = { ...without(track, "path"), keys: track.keys.map((key) => without(key, "id")) };
	}
	return { ...draft.settings, tracks, markers: draft.markers.map((marker) => without(marker, "id")) };
}

export function fpsOf(draft: ClipDraft): number {
	return draft.settings.fps ?? DEFAULT_FPS;
}

/** The time of the nearest frame. */
export function snap(draft: ClipDraft, time: number): number {
	const fps = fpsOf(draft);
	return math.max(math.round(time * fps), 0) / fps;
}

/** The markers, and then each track's keys. */
export function rowsOf(draft: ClipDraft): Array<ReadonlyArray<DraftKey | DraftMarker>> {
	return [draft.markers, ...draft.tracks.map((track) => track.keys)];
}

/** The times of the given keys and markers. */
export function timesOf(draft: ClipDraft, ids: ReadonlySet<ItemId>): number[] {
	const times: number[] = [];
	for (const row of rowsOf(draft)) for (const { id, time } of row) if (ids.has(id)) times.push(time);
	return times;
}
