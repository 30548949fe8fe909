import { parseHexColor } from "../color";
import { shortest } from "../data/float32";
import { parseJson } from "../data/parse-json";
import { readValue, writeValue } from "../data/values";
import { writeJson } from "../data/write-json";
import * as is from "../rules";
import { describe, isList, refuse, validate } from "../validate";
import { Clip, ClipDefinition, KeyDefinition, TrackDefinition } from "./clip";
import { Animatable } from "./keys";
import { isSequence, pointsOf, sequenceOf } from "./sequences";
import { axesOf, typeNamed, typeOfValue } from "./value-types";

const FORMAT = "matter-ui/clip";
const VERSION = 1;

type StoredKey = Omit<KeyDefinition, "value"> & { value: unknown };
type StoredTrack = Omit<TrackDefinition, "keys"> & { type?: string; keys: StoredKey[] };
type StoredClip = Omit<ClipDefinition, "tracks"> & {
	format?: string;
	version?: number;
	tracks?: Record<string, StoredTrack>;
};

function storeValue(value: KeyDefinition["value"]): unknown {
	if (typeIs(value, "Font")) return writeValue(value);
	if (typeIs(value, "EnumItem")) return value.Name;
	if (typeIs(value, "CFrame")) return writeValue(value);
	if (isSequence(value)) return pointsOf(value).map(({ time, axes }) => [time, ...axes].map(shortest));
	const valueType = typeOfValue(value);
	return valueType.axisCount > 1 ? axesOf(valueType, value).map(shortest) : value;
}

function numbers(count: number) {
	const list = is.listOf(is.finite);
	return is.satisfying(`a list of ${count} numbers`, (value) => !list(value) && (value as number[]).size() === count);
}

function construct(typeName: string, stored: unknown): unknown {
	const [enumName] = typeName.match("^Enum%.(.+)");
	if (enumName !== undefined)
		return (Enum as unknown as Record<string, Record<string, EnumItem>>)[enumName][stored as string];
	if (typeName === "NumberSequence" || typeName === "ColorSequence") {
		validate("it", stored, is.listOf(numbers(typeName === "NumberSequence" ? 3 : 4)));
		const points = (stored as number[][]).map((point) => ({
			time: point[0],
			axes: point.filter((_, at) => at > 0),
		}));
		return sequenceOf(typeName, points);
	}
	if (typeName === "CFrame") return readValue(typeName, typeName, stored);
	const { axisCount, pack } = typeNamed(typeName);
	if (axisCount <= 1) return stored;

	validate("it", stored, numbers(axisCount));
	const [a, b, c, d] = stored as number[];
	return pack(a, b, c, d);
}

/** Hex colours and tables of named fields, such as a theme's tokens, are converted when the clip plays. */
function staysWritten(typeName: string | undefined, stored: unknown): boolean {
	if (typeName === undefined || (typeIs(stored, "table") && !isList(stored))) return true;
	return typeName === "Color3" && typeIs(stored, "string") && parseHexColor(stored) !== undefined;
}

/** The `type` of a stored track. One with written values has none, and holds all its values as a tree would. */
function storedTypeOf({ keys }: TrackDefinition): string | undefined {
	const valueType = keys[0] && typeOfValue(keys[0].value);
	return keys.every(({ value }) => typeOfValue(value) === valueType && !typeIs(value, "table"))
		? valueType?.name
		: undefined;
}

function loadValue(where: string, typeName: string, stored: unknown): Animatable {
	if (staysWritten(typeName, stored)) return stored as Animatable;
	const [built, value] = pcall(construct, typeName, stored);
	if (built && typeOfValue(value).name === typeName) return value as Animatable;
	refuse(`${where} is ${describe(stored)}, which is not a ${typeName}; see the clip format for how one is written.`);
}

/** A clip as JSON, with a format version. A clip that eases by a function cannot be stored. */
export function clipToJson(clip: Clip): string {
	validate(
		"clipToJson: clip",
		clip,
		is.satisfying("a clip from defineClip", (value) => value instanceof Clip),
	);

	const stored: StoredClip = { ...clip.definition, format: FORMAT, version: VERSION, tracks: {} };
	for (const [path, track] of pairs(clip.definition.tracks!)) {
		const storedType = storedTypeOf(track);
		const keys = track.keys.map((key) => {
			if (typeIs(key.easing, "function")) {
				refuse(`clipToJson: the track "${path}" eases by a function at ${key.time} s; use a name or a Bézier.`);
			}
			return {
				...key,
				value: storedType === undefined ? (writeValue(key.value) ?? key.value) : storeValue(key.value),
			};
		});
		stored.tracks![path] = {
			...track,
			keys,
			type: storedType,
		};
	}
	return writeJson(stored);
}

/** Reads what `clipToJson` wrote, also after an editor has saved it. */
export function clipFromJson(source: string): Clip {
	const subject = "clipFromJson";
	return clipFromStored(subject, parseJson(subject, source));
}

export function isStoredClip(value: object): boolean {
	return (value as StoredClip).format === FORMAT;
}

/** Reads a clip from parsed JSON, which it changes. */
export function clipFromStored(subject: string, parsed: unknown): Clip {
	const stored = parsed as StoredClip;
	validate(`${subject}: clip`, stored, is.mapOf(is.anything));
	validate(`${subject}: clip.format`, stored.format, is.oneOf(FORMAT));
	validate(`${subject}: clip.version`, stored.version, is.integer(1));
	if (stored.version! > VERSION) {
		refuse(
			`${subject}: the clip has format version ${stored.version}, and ${VERSION} is the newest known; update the package.`,
		);
	}
	validate(`${subject}: clip.tracks`, stored.tracks, is.optional(is.mapOf(is.mapOf(is.anything))));

	for (const [path, track] of pairs(stored.tracks ?? {})) {
		const where = `${subject}: clip.tracks["${path}"]`;
		validate(`${where}.keys`, track.keys, is.listOf(is.mapOf(is.anything)));
		validate(`${where}.type`, track.type, is.optional(is.text));
		track.keys.forEach(
			(key, index) => (key.value = loadValue(`${where}.keys[${index}].value`, track.type!, key.value)),
		);
		track.type = undefined;
	}
	stored.format = undefined;
	stored.version = undefined;
	return new Clip(subject, stored as ClipDefinition);
}
