import { parseHexColor } from "../color";
import * as is from "../rules";
import { describe, refuse, validate } from "../validate";
import { Easing, easingRule } from "./easing";
import { Animatable, animatableRule, createKey, Key } from "./keys";
import { isSequence, pointsOf } from "./sequences";
import { typeOfValue, ValueType } from "./value-types";

/** A value at a time. */
export interface KeyDefinition {
	readonly time: number;
	readonly value: Animatable;
	/** Of the segment that leaves this key. Linear by default. */
	readonly easing?: Easing;
}

/** The keys of one property, or of one of its axes. */
export interface TrackDefinition {
	readonly keys: ReadonlyArray<KeyDefinition>;
	/** The values are offsets, added to whatever else drives the property. */
	readonly relative?: boolean;
	/** Where a Color3 is eased. "rgb" by default. */
	readonly colorSpace?: "rgb" | "oklab";
	/** Kept in the clip, but not played. */
	readonly muted?: boolean;
}

/** A named moment of a clip. */
export interface MarkerDefinition {
	readonly time: number;
	readonly name: string;
	readonly data?: string | number | boolean;
}

/** A clip as plain data. */
export interface ClipDefinition {
	/** By path: `Rotation`, `Size.X.Offset`, `Panel/Icon/ImageColor3`. */
	readonly tracks?: Readonly<Record<string, TrackDefinition>>;
	readonly markers?: ReadonlyArray<MarkerDefinition>;
	/** Shown in the debugger. It also tells apart two clips with the same keys. */
	readonly name?: string;
	/** Seconds. By default, up to the last key or marker. */
	readonly length?: number;
	/** For posing by frame number. 60 by default. */
	readonly fps?: number;
	/** The default of the `loop` option. */
	readonly loop?: boolean | number;
	/** The default of the `delay` option. */
	readonly delay?: number;
}

export interface CompiledTrack {
	readonly path: string;
	readonly definition: TrackDefinition;
	/** Missing if the keys are written values, whose type only the property can tell. `keys` is then empty. */
	readonly valueType?: ValueType;
	readonly keys: ReadonlyArray<Key>;
	readonly relative: boolean;
	readonly oklab: boolean;
	/** A cache for the fields that all the channels which play this track share. */
	template?: object;
}

export const MAX_TRACKS = 1_000;
export const MAX_KEYS = 10_000;

export const loopRule = is.anyOf("true, false, or a whole number of passes, 1 or more", is.boolean, is.integer(1));

const keyRule = is.shape({ time: is.required(is.nonNegative), value: is.required(animatableRule), easing: easingRule });
const markerRule = is.shape({
	time: is.required(is.nonNegative),
	name: is.required(is.text),
	data: is.anyOf("a string, a finite number or a boolean", is.text, is.finite, is.boolean),
});
const trackRule = is.shape({
	keys: is.required(is.listOf(keyRule, MAX_KEYS)),
	relative: is.boolean,
	colorSpace: is.oneOf("rgb", "oklab"),
	muted: is.boolean,
});
const definitionRule = is.shape({
	tracks: is.mapOf(trackRule, MAX_TRACKS),
	markers: is.listOf(markerRule, MAX_KEYS),
	name: is.text,
	length: is.nonNegative,
	fps: is.positive,
	loop: loopRule,
	delay: is.nonNegative,
});

/** Frozen copies in order of time. Items at one time keep their order. */
function inOrder<T extends { readonly time: number }>(items: ReadonlyArray<T>): ReadonlyArray<T> {
	const indices = items.map((_, index) => index);
	indices.sort((a, b) => (items[a].time === items[b].time ? a < b : items[a].time < items[b].time));
	return table.freeze(indices.map((index) => table.freeze({ ...items[index] }) as T));
}

function compileTrack(subject: string, path: string, track: TrackDefinition): CompiledTrack {
	const where = `${subject}: the track "${path}"`;
	if (`/${path}/`.match("[/.][/.]")[0] !== undefined)
		refuse(`${where} has an empty step; write it as "Child/Property".`);

	const isWritten = (value: unknown) =>
		typeIs(value, "table") || (typeIs(value, "string") && parseHexColor(value) !== undefined);
	const valueType = typeOfValue(track.keys[0].value);
	const isMixed = track.keys.some(({ value }) => typeOfValue(value) !== valueType);
	const hasEnumNames =
		isMixed && track.keys.every(({ value }) => typeIs(value, "string") || typeIs(value, "EnumItem"));
	if (hasEnumNames || track.keys.some(({ value }) => isWritten(value))) {
		return { path, definition: track, keys: [], relative: track.relative === true, oklab: false };
	}

	for (const { time, value } of track.keys) {
		if (typeOfValue(value) !== valueType)
			refuse(`${where} has ${describe(value)} at ${time} s; expected a ${valueType.name}, like its first key.`);
	}
	return typedTrack(where, path, track, valueType, (value) => value);
}

/** Compiles a track's keys as values of a type. `convert` gives a key's value in that type. */
export function typedTrack(
	where: string,
	path: string,
	definition: TrackDefinition,
	valueType: ValueType,
	convert: (written: unknown) => unknown,
): CompiledTrack {
	const relative = definition.relative === true;
	const oklab = definition.colorSpace === "oklab";
	if (relative && valueType.axisCount === 0)
		refuse(`${where} cannot be relative: a ${valueType.name} has no offsets.`);
	if (oklab && (relative || valueType.name !== "Color3")) refuse(`${where} needs absolute Color3 keys for Oklab.`);

	const keys = definition.keys.map(({ time, value, easing }) => createKey(valueType, time, convert(value), easing));
	return { path, definition, valueType, keys, relative, oklab };
}

/** The data as text that is equal for equal data. All functions count as equal, since each click makes new closures. */
function fingerprint(value: unknown): string {
	if (typeIs(value, "function")) return "function";
	if (isSequence(value)) return fingerprint(pointsOf(value));
	if (!typeIs(value, "table")) return tostring(value);

	const fields: string[] = [];
	for (const [key, field] of pairs(value)) fields.push(`${key}=${fingerprint(field)}`);
	return `{${fields.sort().join(",")}}`;
}

/** Keyframes and markers, checked and compiled. It holds no playing state, so any number of tracks can share it. */
export class Clip {
	/** Seconds. */
	readonly length: number;
	/** What it was made from, frozen, with keys and markers in order of time. */
	readonly definition: ClipDefinition;
	/** @internal */
	declare readonly markers: ReadonlyArray<MarkerDefinition>;
	/** @internal */
	declare readonly compiledTracks: ReadonlyArray<CompiledTrack>;
	/** @internal */
	declare readonly hasCustomEasing: boolean;
	/** Clips with the same content are the same clip, so a new table on each click never stacks. @internal */
	declare readonly identity: string;

	/** @internal */
	constructor(subject: string, definition: ClipDefinition) {
		validate(`${subject}: clip`, definition, definitionRule);
		const markers = inOrder(definition.markers ?? []);
		const compiledTracks: CompiledTrack[] = [];

		const lastMarker = markers[markers.size() - 1] as MarkerDefinition | undefined;
		let lastTime = lastMarker?.time ?? 0;
		if (lastTime > (definition.length ?? math.huge)) {
			refuse(
				`${subject}: the marker "${lastMarker!.name}" at ${lastTime} s is past the length; lengthen the clip.`,
			);
		}

		const tracks: Record<string, TrackDefinition> = {};
		for (const [path, given] of pairs(definition.tracks ?? {})) {
			const track = table.freeze({ ...given, keys: inOrder(given.keys) });
			tracks[path] = track;
			if (track.keys.isEmpty()) continue;

			const compiled = compileTrack(subject, path, track);
			if (!track.muted) compiledTracks.push(compiled);
			lastTime = math.max(lastTime, track.keys[track.keys.size() - 1].time);
		}
		compiledTracks.sort((a, b) => a.path < b.path);

		this.length = definition.length ?? lastTime;
		this.definition = table.freeze({ ...definition, tracks: table.freeze(tracks), markers });

		// Matter's debugger prints a component's fields to any depth, so the compiled form is inherited instead.
		const hasCustomEasing = compiledTracks.some(({ definition }) =>
			definition.keys.some((key) => typeIs(key.easing, "function")),
		);
		const compiled = { markers, compiledTracks, hasCustomEasing, identity: fingerprint(this.definition) };
		rawset(compiled, "__index", compiled);
		setmetatable(this as Clip, setmetatable(compiled, getmetatable(this) as never) as never);
	}
}

/** Checks and compiles a clip. Define it once, and play it on any number of targets. */
export function defineClip(definition: ClipDefinition): Clip {
	return new Clip("defineClip", definition);
}

/** A track as offsets from its first key. A type that has no offsets stays as it is. */
export function asOffsets(compiled: CompiledTrack): CompiledTrack {
	if (compiled.relative || compiled.valueType!.axisCount === 0) return compiled;

	const origin = compiled.keys[0].axes;
	const keys = compiled.keys.map((key) => ({ ...key, axes: key.axes.map((axis, index) => axis - origin[index]) }));
	return { ...compiled, keys, relative: true, oklab: false };
}
