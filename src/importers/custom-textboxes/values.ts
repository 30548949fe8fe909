import { Action, Actions, EntryKind } from "../../components/actions";
import * as is from "../../core/rules";
import { SoundSource, SoundSpec } from "../../core/sound";
import { markupRule } from "../../core/strings/phrase";
import { Tint } from "../../core/tint";
import { isList } from "../../core/validate";
import { scaleRule } from "../../systems/widgets/dialogues/rules";
import { MAX_ACTIONS } from "../../systems/widgets/shared/action-rules";
import { JsonCursor } from "./json-cursor";
import { BACKGROUND_TINTS, BACKGROUNDS, ICON_TYPES } from "./names";
import { convertTextboxTags } from "./tags";

const MAX_SOUND_CHOICES = 64;
const SPAWNS: Readonly<Record<EntryKind, string>> = {
	popup: "spawnPopup",
	dialogue: "spawnDialogue",
	chest: "spawnChest",
};

const nameRule = is.satisfying("a name or a whole number", (value) => typeIs(value, "string") && value.size() <= 200);
const idRule = is.integer(0, 1e9);
const textRule = is.satisfying(
	"a text that is short enough for a label",
	(value) => !markupRule(value) && !markupRule(convertTextboxTags(value as string)),
);
const channelRule = is.between(0, 255);
const colorRule = is.satisfying("three numbers from 0 to 255", (value) => isList(value) && value.size() === 3);

/** The mod takes most ids as a name or as a number. */
export function readId(cursor: JsonCursor): string | number {
	return cursor.as(typeIs(cursor.value, "number") ? idRule : nameRule);
}

/** A name as it is, or the name that a number stands for. */
export function readName(cursor: JsonCursor, names: ReadonlyArray<string>): string {
	return typeIs(cursor.value, "number")
		? names[cursor.as<number>(is.integer(1, names.size())) - 1]
		: cursor.as(nameRule);
}

export function readColor(cursor: JsonCursor | undefined): `#${string}` | undefined {
	if (!cursor) return undefined;
	cursor.as(colorRule);
	const [red, green, blue] = cursor.items(3).map((channel) => channel.as<number>(channelRule));
	return `#${Color3.fromRGB(red, green, blue).ToHex()}`;
}

/** A string, or an object with a colour and a scale. `size` is the size of the text where it will show. */
export function readText(cursor: JsonCursor | undefined, size: number): string | undefined {
	if (!cursor) return undefined;
	if (!cursor.isObject()) {
		cursor.as(is.ofType("string", "a string, or an object with a text"));
		return convertTextboxTags(cursor.as<string>(textRule));
	}
	return cursor.object(() => {
		const markup = convertTextboxTags(cursor.get<string>("text", textRule) ?? "");
		const [color, scale] = [readColor(cursor.at("color")), cursor.get<number>("scale", scaleRule)];
		const attributes =
			(color === undefined ? "" : ` color="${color}"`) +
			(scale === undefined ? "" : ` size="${math.round(size * scale)}"`);
		return attributes === "" ? markup : `<font${attributes}>${markup}</font>`;
	});
}

export function readAsset(cursor: JsonCursor | undefined): string | undefined {
	return cursor?.asset(cursor.as<string>(is.text));
}

export function readBackground(cursor: JsonCursor | undefined): { background?: Tint; backgroundImage?: string } {
	if (!cursor) return {};
	const name = readName(cursor, BACKGROUNDS);
	const background = BACKGROUND_TINTS[name.lower()];
	return { background, backgroundImage: cursor.asset(name, background === undefined) ?? "" };
}

export function readIconType(cursor: JsonCursor | undefined): string {
	return cursor ? readName(cursor, ICON_TYPES) : "cube";
}

/** The image of an icon, which the asset table names as "cube_60" or "item_blueKey". */
export function iconImage(
	cursor: JsonCursor,
	iconType: JsonCursor | undefined,
	id: string | number,
): string | undefined {
	return cursor.asset(`${readIconType(iconType)}_${id}`);
}

export function readIcon(cursor: JsonCursor | undefined): string | undefined {
	if (!cursor?.isObject()) return cursor && iconImage(cursor, undefined, readId(cursor));
	return cursor.object(() => {
		const id = cursor.at("id");
		return iconImage(cursor, cursor.at("type"), id ? readId(id) : 1);
	});
}

function readOneSound(cursor: JsonCursor): SoundSpec | undefined {
	if (!cursor.isObject()) {
		const id = cursor.asset(cursor.as(is.ofType("string", "a file's name, or an object with a name")));
		return id === undefined ? undefined : { id, volume: 1 };
	}
	return cursor.object(() => {
		const id = readAsset(cursor.at("name"));
		const volume = cursor.get<number>("volume", is.between(0, 10)) ?? 1;
		const semitones = cursor.get<number>("speed", is.between(-48, 48));
		return id === undefined ? undefined : { id, volume, semitones };
	});
}

export function readSound(cursor: JsonCursor | undefined): SoundSource | undefined {
	if (!cursor || !isList(cursor.value)) return cursor && readOneSound(cursor);
	const choices = cursor.items(MAX_SOUND_CHOICES).mapFiltered(readOneSound);
	return choices.isEmpty() ? undefined : choices;
}

function readSpawn(cursor: JsonCursor): Action {
	const spawn: Partial<Record<EntryKind, string>> = {};
	for (const [kind, field] of pairs(SPAWNS)) {
		const named = cursor.at(field);
		if (!named) continue;
		cursor.as(is.satisfying("one of spawnPopup, spawnDialogue and spawnChest at most", () => !next(spawn)[0]));
		const name = named.as<string>(is.text);
		spawn[kind] = name;
		cursor.context.references.push({ kind, name, path: named.path() });
	}
	return spawn;
}

function readAction(cursor: JsonCursor, listSize: number): Action {
	return cursor.object(() => ({
		...readSpawn(cursor),
		icon: readIcon(cursor.at("spawnIcon")),
		sound: readSound(cursor.at("playSound")),
		instantSound: readSound(cursor.at("instantSound")),
		delay: cursor.get<number>("delay", is.nonNegative),
		keepOpen: cursor.get<boolean>("ignore", is.boolean),
		pauseMusic: cursor.get<boolean>("pauseMusic", is.boolean),
		goto: cursor.get<number>("goto", is.integer(0, listSize - 1)),
	}));
}

export function readCallback(cursor: JsonCursor | undefined): Actions | undefined {
	if (!cursor || !isList(cursor.value)) return cursor && readAction(cursor, 1);
	const items = cursor.items(MAX_ACTIONS);
	return items.map((item) => readAction(item, items.size()));
}
