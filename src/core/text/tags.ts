import { parseHexColor } from "../color";
import { describe, isFinite, listKeys } from "../validate";
import { BUILT_IN_EFFECTS, EffectParameters, TagValue } from "./effects";

/** A parsed tag. */
export interface Tag {
	/** Without aliases: `uppercase` is `uc`, and a stroke's `th` is `thickness`. */
	readonly name: string;
	/** `rich` changes the look, `pace` changes the typing, and a `cue` has no closing tag. */
	readonly kind: "rich" | "pace" | "effect" | "cue";
	/** What follows the name's own `=` is `value`, or `min` and `max`. */
	readonly values: EffectParameters;
}

export const MAX_TAG_NUMBER = 10_000;

interface AttributeReader {
	readonly expectation: string;
	readonly read: (text: string) => TagValue | undefined;
}

function numberFrom(min: number, max: number): AttributeReader {
	return {
		expectation: `a number from ${min} to ${max}`,
		read: (text) => {
			const value = tonumber(text);
			return isFinite(value) && value >= min && value <= max ? value : undefined;
		},
	};
}

function wordOf(...words: string[]): AttributeReader {
	return {
		expectation: `one of ${words.join(", ")}`,
		read: (text) => (words.includes(text.lower()) ? text.lower() : undefined),
	};
}

const color: AttributeReader = {
	expectation: "a colour such as #ff8800 or rgb(255,136,0)",
	read: (text) => {
		if (text.sub(1, 1) === "#") return parseHexColor(text);
		const [red, green, blue] = text.match("^rgb%(%s*(%d+)%s*,%s*(%d+)%s*,%s*(%d+)%s*%)$");
		if (red === undefined) return undefined;
		const [r, g, b] = [tonumber(red)!, tonumber(green)!, tonumber(blue)!];
		return math.max(r, g, b) <= 255 ? Color3.fromRGB(r, g, b) : undefined;
	},
};

export const WEIGHT_NAMES = [
	"thin",
	"extralight",
	"light",
	"regular",
	"medium",
	"semibold",
	"bold",
	"extrabold",
	"heavy",
];
const weight: AttributeReader = {
	expectation: "100 to 900 in hundreds, or a name such as SemiBold",
	read: (text) => {
		const index = WEIGHT_NAMES.indexOf(text.lower());
		return index === -1 ? tonumber(text.match("^[1-9]00$")[0]) : (index + 1) * 100;
	},
};

const fontName: AttributeReader = {
	expectation: "a font's name or asset",
	read: (text) => text.match("^[%w%s_:/.?=-]+$")[0] as string | undefined,
};
const fraction = numberFrom(0, 1);
const amount = numberFrom(0, MAX_TAG_NUMBER);
const signedAmount = numberFrom(-MAX_TAG_NUMBER, MAX_TAG_NUMBER);
const anyValue: AttributeReader = {
	expectation: "a value",
	read: (text) => signedAmount.read(text) ?? color.read(text) ?? text,
};

type AttributeReaders = Readonly<Record<string, AttributeReader | undefined>>;

const RICH_TAGS: Readonly<Record<string, AttributeReaders | undefined>> = {
	b: {},
	i: {},
	u: {},
	s: {},
	uc: {},
	sc: {},
	sup: {},
	font: { color, size: numberFrom(1, 1_000), face: fontName, family: fontName, weight, transparency: fraction },
	stroke: {
		color,
		thickness: numberFrom(0, 100),
		transparency: fraction,
		joins: wordOf("round", "bevel", "miter"),
		sizing: wordOf("fixed", "scaled"),
	},
	mark: { color, transparency: fraction },
};

const EFFECT_TAGS = new Map<string, AttributeReaders>();
for (const [name, { parameters }] of pairs(BUILT_IN_EFFECTS)) {
	const readers: Record<string, AttributeReader> = {};
	for (const [key, value] of pairs(parameters!)) readers[key] = typeIs(value, "number") ? signedAmount : color;
	EFFECT_TAGS.set(name, readers);
}

const TAG_ALIASES: Record<string, string | undefined> = { uppercase: "uc", smallcaps: "sc" };
const STROKE_ALIASES: Record<string, string | undefined> = { th: "thickness", tr: "transparency" };
const OTHER_TAGS = new ReadonlySet(["br", "wait", "event", "typeDelay", "characterRange"]);

export function canonicalName(name: string): string {
	return TAG_ALIASES[name] ?? name;
}

export function isBuiltInTag(name: string): boolean {
	return RICH_TAGS[canonicalName(name)] !== undefined || EFFECT_TAGS.has(name) || OTHER_TAGS.has(name);
}

/** A custom effect has no `readers`, and takes any attribute. */
function readAttributes(name: string, kind: Tag["kind"], source: string, readers?: AttributeReaders): Tag | string {
	const values: Record<string, TagValue> = {};
	let position = 1;
	while (source.find("%S", position)[0] !== undefined) {
		let [, last, key, , text] = source.find(`^%s+([%a_][%w_]*)%s*=%s*(["'])(.-)%2`, position);
		if (last === undefined) [, last, key, text] = source.find(`^%s+([%a_][%w_]*)%s*=%s*([^%s"']+)`, position);
		if (last === undefined) return `<${name}> takes attributes written as name="value"`;
		position = last + 1;

		const attribute = (name === "stroke" ? STROKE_ALIASES[key as string] : undefined) ?? (key as string);
		const reader = readers ? readers[attribute] : anyValue;
		if (!reader) {
			const known = listKeys(readers!);
			return `<${name}> has no attribute "${key}"; it has ${known === "" ? "none" : known}`;
		}
		const value = reader.read(text as string);
		if (value === undefined) return `${key} of <${name}> is ${describe(text)}; expected ${reader.expectation}`;
		values[attribute] = value;
	}
	return { name, kind, values };
}

function readArgument(source: string): string {
	const text = (source.match("^%s*=%s*(.-)%s*/?$")[0] as string | undefined) ?? "";
	return (text.match(`^(["'])(.*)%1$`)[1] as string | undefined) ?? text;
}

function readRange(text: string): Tag | string {
	const [low, high] = text.match("^{%s*(%d+)%s*,%s*(%d+)%s*}$");
	const [min, max] = [tonumber(low) ?? 0, tonumber(high) ?? 0];
	return min >= 1 && min <= max && max <= MAX_TAG_NUMBER
		? { name: "characterRange", kind: "pace", values: { min, max } }
		: `<characterRange> is ${describe(text)}; expected the fewest and the most, as in {1,3}`;
}

/** Reads an opening tag of a known name, given what follows the name. Returns the tag, or what is wrong with it. */
export function readTag(name: string, source: string): Tag | string {
	if (name === "characterRange") return readRange(readArgument(source));
	if (name === "event") {
		const value = readArgument(source);
		return value === "" ? "<event> needs a name, as in <event=door>" : { name, kind: "cue", values: { value } };
	}
	if (name === "wait" || name === "typeDelay") {
		const value = amount.read(readArgument(source));
		if (value === undefined) return `<${name}> needs seconds from 0 to ${MAX_TAG_NUMBER}, as in <${name}=0.5>`;
		return { name, kind: name === "wait" ? "cue" : "pace", values: { value } };
	}
	if (name === "br") return "a line break is written <br/>";

	const readers = RICH_TAGS[name];
	return readAttributes(name, readers ? "rich" : "effect", source, readers ?? EFFECT_TAGS.get(name));
}
