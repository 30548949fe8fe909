import { scaleRule } from "../../systems/widgets/dialogues/rules";
import * as is from "../../core/rules";
import { SoundSource, SoundSpec } from "../../core/sound";
import { markupRule } from "../../core/strings/phrase";
import { convertTextboxTags } from "./tags";
import { Tint } from "../../core/tint";
import { isList } from "../../core/validate";
import { Action, Actions, EntryKind, MAX_ACTIONS } from "../../systems/widgets/shared/action-rules";
import { BACKGROUND_TINTS, BACKGROUNDS, ICON_TYPES } from "./names";
import { Place } from "./json-cursor";

const MAX_SOUND_CHOICES = 64;
const SPAWNS: Readonly<Record<EntryKind, string>> = {
	popup: "spawnPopup",
	dialogue: "spawnDialogue",
	chest: "spawnChest",
};

export const nameOrNumber = is.anyOf("a name or a whole number", is.textUpTo(200), is.integer(0, 1e9));
const textRule = is.satisfying(
	"a text that is short enough for a label",
	(value) => !markupRule(value) && !markupRule(convertTextboxTags(value as string)),
);
const channelsRule = is.listOf(is.between(0, 255));
const colorRule = is.satisfying(
	"three numbers from 0 to 255",
	(value) => !channelsRule(value) && (value as number[]).size() === 3,
);

/** A name as it is, or the name that a number stands for. */
export function readName(place: Place, names: ReadonlyArray<string>): string {
	const value = place.as<string | number>(nameOrNumber);
	return typeIs(value, "string") ? value : names[place.as<number>(is.integer(1, names.size())) - 1];
}

export function readColor(place: Place | undefined): `#${string}` | undefined {
	const channels = place?.as<number[]>(colorRule);
	return channels && `#${Color3.fromRGB(channels[0], channels[1], channels[2]).ToHex()}`;
}

/** A string, or an object with a colour and a scale. `size` is the size of the text where it will show. */
export function readText(place: Place | undefined, size: number): string | undefined {
	if (!place) return undefined;
	if (!place.isObject()) {
		place.as(is.ofType("string", "a string, or an object with a text"));
		return convertTextboxTags(place.as<string>(textRule));
	}
	return place.object(() => {
		const markup = convertTextboxTags(place.get<string>("text", textRule) ?? "");
		const [color, scale] = [readColor(place.at("color")), place.get<number>("scale", scaleRule)];
		const attributes =
			(color === undefined ? "" : ` color="${color}"`) +
			(scale === undefined ? "" : ` size="${math.round(size * scale)}"`);
		return attributes === "" ? markup : `<font${attributes}>${markup}</font>`;
	});
}

export function readImage(place: Place | undefined): string | undefined {
	return place?.asset(place.as<string>(is.text));
}

export function readBackground(place: Place | undefined): { background?: Tint; backgroundImage?: string } {
	if (!place) return {};
	const name = readName(place, BACKGROUNDS);
	const background = BACKGROUND_TINTS[name.lower()];
	return { background, backgroundImage: place.asset(name, background === undefined) ?? "" };
}

/** The image of an icon, which the asset table names as "cube_60" or "item_blueKey". */
export function iconImage(place: Place, iconType: Place | undefined, id: string | number): string | undefined {
	return place.asset(`${iconType ? readName(iconType, ICON_TYPES) : "cube"}_${id}`);
}

export function readIcon(place: Place | undefined): string | undefined {
	if (!place?.isObject()) return place && iconImage(place, undefined, place.as(nameOrNumber));
	return place.object(() => iconImage(place, place.at("type"), place.get("id", nameOrNumber) ?? 1));
}

function readOneSound(place: Place): SoundSpec | undefined {
	if (!place.isObject()) {
		const id = place.asset(place.as(is.ofType("string", "a file's name, or an object with a name")));
		return id === undefined ? undefined : { id, volume: 1 };
	}
	return place.object(() => {
		const id = readImage(place.at("name"));
		const volume = place.get<number>("volume", is.between(0, 10)) ?? 1;
		const semitones = place.get<number>("speed", is.between(-48, 48));
		return id === undefined ? undefined : { id, volume, semitones };
	});
}

export function readSound(place: Place | undefined): SoundSource | undefined {
	if (!place || !isList(place.value)) return place && readOneSound(place);
	const choices = place.items(MAX_SOUND_CHOICES).mapFiltered(readOneSound);
	return choices.isEmpty() ? undefined : choices;
}

function readSpawn(place: Place): Action {
	const spawn: Partial<Record<EntryKind, string>> = {};
	for (const [kind, field] of pairs(SPAWNS)) {
		const named = place.at(field);
		if (!named) continue;
		place.as(is.satisfying("one of spawnPopup, spawnDialogue and spawnChest at most", () => !next(spawn)[0]));
		const name = named.as<string>(is.text);
		spawn[kind] = name;
		place.reading.references.push({ kind, name, path: named.path() });
	}
	return spawn;
}

function readAction(place: Place, listSize: number): Action {
	return place.object(() => ({
		...readSpawn(place),
		icon: readIcon(place.at("spawnIcon")),
		sound: readSound(place.at("playSound")),
		instantSound: readSound(place.at("instantSound")),
		delay: place.get<number>("delay", is.nonNegative),
		keepOpen: place.get<boolean>("ignore", is.boolean),
		pauseMusic: place.get<boolean>("pauseMusic", is.boolean),
		goto: place.get<number>("goto", is.integer(0, listSize - 1)),
	}));
}

export function readCallback(place: Place | undefined): Actions | undefined {
	if (!place || !isList(place.value)) return place && readAction(place, 1);
	const items = place.items(MAX_ACTIONS);
	return items.map((item) => readAction(item, items.size()));
}
