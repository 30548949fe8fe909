import { KeyDefinition, MarkerDefinition } from "../../../core/animation/clip";
import { curveOf } from "../../../core/animation/easing";
import { Animatable, countBefore } from "../../../core/animation/keys";
import { isSequence, KeypointSequence, mixSequences } from "../../../core/animation/sequences";
import { axesOf, typeOfValue } from "../../../core/animation/value-types";
import { TIME_TOLERANCE } from "../../../core/timer-queue";
import { refuse } from "../../../core/validate";
import { ClipDraft, DraftKey, DraftTrack, fpsOf, ItemId, rowsOf, snap, timesOf } from "./draft";

// Each edit takes a draft and returns another.

type Ids = ReadonlySet<ItemId>;
type Item = { readonly id: ItemId; readonly time: number };

/** Converts a written value, such as a hex colour or a theme's token, to its property's type. */
export type ToTyped = (value: Animatable) => Animatable;

const AS_IT_IS: ToTyped = (value) => value;

function isSameTime(a: number, b: number): boolean {
	return math.abs(a - b) <= TIME_TOLERANCE;
}

/** Adds items to a row, each after those that are not later. */
function merged<T extends Item>(row: ReadonlyArray<T>, items: ReadonlyArray<T>): T[] {
	const result = [...row];
	for (const item of items) result.insert(countBefore(result, item.time, true), item);
	return result;
}

/** Lengthens a clip that has a fixed length, if the time is past its end. */
function reaching(draft: ClipDraft, time: number): ClipDraft {
	const { settings } = draft;
	return time > (settings.length ?? math.huge) ? { ...draft, settings: { ...settings, length: time } } : draft;
}

/** Mixes two values axis by axis. Nothing is clamped, since offsets may be negative. */
export function combine(a: Animatable, b: Animatable, mix: (a: number, b: number) => number): Animatable {
	const valueType = typeOfValue(a);
	const others = axesOf(valueType, b);
	const [x, y, z, w] = axesOf(valueType, a).map((axis, index) => mix(axis, others[index]));
	return valueType.pack(x, y, z, w) as Animatable;
}

/** The value that a track has at a time. Where the track holds still, that is its key's value as it was written. */
function valueAt(keys: ReadonlyArray<DraftKey>, time: number, toTyped: ToTyped): Animatable {
	const passed = countBefore(keys, time, true);
	const [from, to] = [keys[math.max(passed - 1, 0)], keys[passed] as DraftKey | undefined];
	const curve = curveOf(from.easing);
	if (passed === 0 || !to || !curve) return from.value;

	const [first, second] = [toTyped(from.value), toTyped(to.value)];
	const share = curve((time - from.time) / (to.time - from.time));
	if (first === second) return from.value;
	if (isSequence(first)) return mixSequences([first, second as KeypointSequence], [1 - share, share]);
	if (typeOfValue(first).axisCount === 0) return from.value;
	return combine(first, second, (a, b) => a + (b - a) * share);
}

function changeTrack(draft: ClipDraft, path: string, change: (track: DraftTrack) => DraftTrack): ClipDraft {
	return { ...draft, tracks: draft.tracks.map((track) => (track.path === path ? change(track) : track)) };
}

function changeFlag(track: DraftTrack, flag: "muted" | "relative", isOn: boolean): DraftTrack {
	const changed = { ...track };
	changed[flag] = isOn ? true : undefined;
	return changed;
}

export function addTrack(draft: ClipDraft, path: string): ClipDraft {
	if (draft.tracks.some((track) => track.path === path)) refuse(`"${path}" has a track already.`);
	return { ...draft, tracks: [...draft.tracks, { path, keys: [] }] };
}

export function removeTrack(draft: ClipDraft, path: string): ClipDraft {
	return { ...draft, tracks: draft.tracks.filter((track) => track.path !== path) };
}

export function setMuted(draft: ClipDraft, path: string, muted: boolean): ClipDraft {
	return changeTrack(draft, path, (track) => changeFlag(track, "muted", muted));
}

/** Turns values into offsets from the property's `base`, or back, so that the motion stays as it was. */
export function setRelative(
	draft: ClipDraft,
	path: string,
	relative: boolean,
	base: Animatable,
	toTyped = AS_IT_IS,
): ClipDraft {
	const { name, axisCount } = typeOfValue(base);
	if (axisCount === 0) refuse(`"${path}" cannot be relative: a ${name} has no offsets.`);
	const sign = relative ? -1 : 1;
	return changeTrack(draft, path, (track) => ({
		...changeFlag(track, "relative", relative),
		keys: track.keys.map((key) => ({ ...key, value: combine(toTyped(key.value), base, (a, b) => a + sign * b) })),
	}));
}

/** Puts keys into a track's keys. Each replaces any that it lands on. */
function withKeys(keys: ReadonlyArray<DraftKey>, added: ReadonlyArray<DraftKey>): DraftKey[] {
	const isCovered = (key: DraftKey) => {
		const nearest = added[countBefore(added, key.time - TIME_TOLERANCE, false)] as Item | undefined;
		return nearest !== undefined && isSameTime(nearest.time, key.time);
	};
	return merged(
		keys.filter((key) => !isCovered(key)),
		added,
	);
}

/** Gives a track a value at a time. A key that is there already keeps its easing. */
export function setKey(draft: ClipDraft, path: string, time: number, value: Animatable): ClipDraft {
	return changeTrack(reaching(draft, time), path, (track) => {
		const existing = track.keys.find((key) => isSameTime(key.time, time));
		return { ...track, keys: withKeys(track.keys, [{ id: {}, ...existing, time, value }]) };
	});
}

/** Adds a key with the value that the track has at that time. A track's first key leaves the property at `base`. */
export function addKey(
	draft: ClipDraft,
	path: string,
	id: ItemId,
	time: number,
	base: () => Animatable,
	toTyped = AS_IT_IS,
): ClipDraft {
	return changeTrack(reaching(draft, time), path, (track) => {
		const { keys, relative } = track;
		if (keys.some((key) => isSameTime(key.time, time))) refuse(`"${path}" has a key at this frame already.`);
		let value = keys.isEmpty() ? base() : valueAt(keys, time, toTyped);
		if (keys.isEmpty() && relative) value = combine(value, value, () => 0);
		return { ...track, keys: merged(keys, [{ id, time, value }]) };
	});
}

export function addMarker(draft: ClipDraft, id: ItemId, time: number): ClipDraft {
	return { ...reaching(draft, time), markers: merged(draft.markers, [{ id, time, name: "Marker" }]) };
}

export function changeKeys(draft: ClipDraft, ids: Ids, change: (key: KeyDefinition) => KeyDefinition): ClipDraft {
	if (timesOf(draft, ids).isEmpty()) return draft;
	const tracks = draft.tracks.map((track) => ({
		...track,
		keys: track.keys.map((key) => (ids.has(key.id) ? { ...change(key), id: key.id } : key)),
	}));
	return { ...draft, tracks };
}

export function changeMarkers(
	draft: ClipDraft,
	ids: Ids,
	change: (marker: MarkerDefinition) => MarkerDefinition,
): ClipDraft {
	const markers = draft.markers.map((marker) => (ids.has(marker.id) ? { ...change(marker), id: marker.id } : marker));
	return { ...draft, markers };
}

export function removeItems(draft: ClipDraft, ids: Ids): ClipDraft {
	if (timesOf(draft, ids).isEmpty()) return draft;
	return {
		...draft,
		tracks: draft.tracks.map((track) => ({ ...track, keys: track.keys.filter(({ id }) => !ids.has(id)) })),
		markers: draft.markers.filter(({ id }) => !ids.has(id)),
	};
}

/**
 * Moves keys and markers together, onto frames. The earliest stops at 0, so they keep their spacing.
 * A key replaces one that it lands on. If nothing moves, the draft itself is returned.
 */
export function moveItems(draft: ClipDraft, ids: Ids, seconds: number): ClipDraft {
	const times = timesOf(draft, ids);
	const shift = times.reduce((least, time) => math.max(least, -time), seconds);
	const landing = (time: number) => snap(draft, time + shift);
	if (times.every((time) => isSameTime(landing(time), time))) return draft;

	const moved = <T extends Item>(row: ReadonlyArray<T>) =>
		row.filter(({ id }) => ids.has(id)).map((item) => ({ ...item, time: landing(item.time) }));
	const rest = removeItems(draft, ids);
	const tracks = draft.tracks.map((track, index) => ({
		...track,
		keys: withKeys(rest.tracks[index].keys, moved(track.keys)),
	}));
	const latest = times.reduce((most, time) => math.max(most, landing(time)), 0);
	return { ...reaching(draft, latest), tracks, markers: merged(rest.markers, moved(draft.markers)) };
}

/** A draft of just these keys and markers, as the clipboard holds them. */
export function extractItems(draft: ClipDraft, ids: Ids): ClipDraft {
	const tracks = draft.tracks.map((track) => ({ ...track, keys: track.keys.filter(({ id }) => ids.has(id)) }));
	return {
		settings: {},
		tracks: tracks.filter(({ keys }) => !keys.isEmpty()),
		markers: draft.markers.filter(({ id }) => ids.has(id)),
	};
}

/**
 * Adds copies of extracted items, with the earliest at `time`, and makes the tracks that are missing.
 * The ids of the copies are added to `pasted`.
 */
export function pasteItems(draft: ClipDraft, items: ClipDraft, time: number, pasted: Set<ItemId>): ClipDraft {
	const earliest = rowsOf(items).reduce((least, row) => math.min(least, row[0]?.time ?? least), math.huge);
	let result = draft;
	const copyOf = <T extends Item>(item: T): T => {
		const copy = { ...item, id: {}, time: snap(draft, item.time - earliest + time) };
		pasted.add(copy.id);
		result = reaching(result, copy.time);
		return copy;
	};

	for (const source of items.tracks) {
		const keys = source.keys.map(copyOf);
		const target = result.tracks.find(({ path }) => path === source.path);
		if (target && (target.relative ?? false) !== (source.relative ?? false)) {
			refuse(`The keys cannot go into "${source.path}", since only one of the two tracks is relative.`);
		}
		result = target
			? changeTrack(result, source.path, (track) => ({ ...track, keys: withKeys(track.keys, keys) }))
			: { ...result, tracks: [...result.tracks, { ...source, keys }] };
	}
	const markers = merged(result.markers, items.markers.map(copyOf));
	return { ...result, markers };
}

/** Scales every time, so that each key, marker and the end keep the frame number that they had at `oldFps`. */
export function keepFrames(draft: ClipDraft, oldFps: number): ClipDraft {
	const scaled = (time: number) => {
		const frame = time * oldFps;
		// Without this a key would end a rounding error away from its frame.
		return (isSameTime(frame, math.round(frame)) ? math.round(frame) : frame) / fpsOf(draft);
	};
	const scaledRow = <T extends Item>(row: ReadonlyArray<T>) =>
		row.map((item) => ({ ...item, time: scaled(item.time) }));
	const { length } = draft.settings;
	return {
		settings: length === undefined ? draft.settings : { ...draft.settings, length: scaled(length) },
		tracks: draft.tracks.map((track) => ({ ...track, keys: scaledRow(track.keys) })),
		markers: scaledRow(draft.markers),
	};
}
