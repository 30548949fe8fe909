import { MarkerDefinition } from "../../../core/animation/clip";
import { Easing, easingNames, easingRule } from "../../../core/animation/easing";
import { Animatable, animatableRule } from "../../../core/animation/keys";
import { isSequence, Point, pointsOf, sequenceOf } from "../../../core/animation/sequences";
import { axesOf, typeOfValue } from "../../../core/animation/value-types";
import { parseHexColor } from "../../../core/color";
import { shortest } from "../../../core/data/float32";
import { readValue } from "../../../core/data/values";
import { trimmed } from "../../../core/strings/trim";
import { isThemed } from "../../../core/tree";
import { describe, isFinite, refuse } from "../../../core/validate";
import { readLuauData } from "../luau/read-data";
import { valueToLuau } from "./clip-source";

// Values as people type them into a field, and as a field shows them.

const MAX_TYPED_BYTES = 4_000;
const MAX_OFFSET = 2 ** 31 - 1;

const EXAMPLES: Record<string, string> = {
	number: "0.5",
	boolean: "true or false",
	UDim: "0.5, 10",
	UDim2: "0.5, 10, 0, 20",
	Vector2: "1, 2",
	Vector3: "1, 2, 3",
	CFrame: "0, 5, 10, or those and the nine numbers of a rotation",
	Color3: "#ff8800 or 255, 136, 0",
	Rect: "0, 0, 32, 32",
	NumberRange: "0, 1",
	NumberSequence: "{0, 1, 0}, {1, 0.5, 0}: a time, a value and an envelope for each keypoint",
	ColorSequence: "{0, 1, 0, 0}, {1, 0, 0, 1}: a time, and red, green and blue from 0 to 1, for each keypoint",
};

const BOOLEANS: Record<string, boolean | undefined> = {
	true: true,
	yes: true,
	on: true,
	false: false,
	no: false,
	off: false,
};

function decimalOf(word: string): number | undefined {
	const value = word.match("^[%d.eE+-]+$")[0] === undefined ? undefined : tonumber(word);
	return isFinite(value) ? value : undefined;
}

/** The numbers of a list, whatever its brackets and separators, and the constructor that it is written in, if any. */
function numbersIn(text: string): LuaTuple<[number[] | undefined, string]> {
	if (text.size() > MAX_TYPED_BYTES) return $tuple(undefined, "");
	const [call, list] = text.match("^(%a[%w. ]*)(%b())$") as LuaTuple<[string?, string?]>;
	const numbers: number[] = [];
	for (const [word] of (list ?? text).gmatch("[^%s,;{}()%[%]]+")) {
		const value = decimalOf(word as string);
		if (value === undefined) return $tuple(undefined, "");
		numbers.push(value);
	}
	return $tuple(numbers, (call ?? "").lower());
}

function looksLikeBytes(channels: number[]): boolean {
	return channels.every((channel) => channel % 1 === 0) && channels.some((channel) => math.abs(channel) > 1);
}

function colorOf(text: string): Color3 | undefined {
	// Six digits need no "#". Three do, since "255" is a number.
	const hex = parseHexColor(text.size() === 6 ? `#${text}` : text);
	if (hex) return hex;

	const [numbers, call] = numbersIn(text);
	if (numbers?.size() !== 3 || numbers.some((channel) => math.abs(channel) > 255)) return undefined;
	const [r, g, b] = numbers;
	if (call.match("hsv")[0] !== undefined) return Color3.fromHSV(r, g, b);
	const isBytes = call === "" ? looksLikeBytes(numbers) : call.match("rgb")[0] !== undefined;
	const whole = isBytes ? 255 : 1;
	return new Color3(r / whole, g / whole, b / whole);
}

function pointsIn(text: string, typeName: string): Point[] | undefined {
	const isColor = typeName === "ColorSequence";
	const [numbers = []] = numbersIn(text);
	const color = isColor ? colorOf(text) : undefined;
	const constant = color ? [color.R, color.G, color.B] : !isColor && numbers.size() === 1 && [numbers[0], 0];
	if (constant) return [0, 1].map((time) => ({ time, axes: constant }));

	const stride = isColor ? 4 : 3;
	if (numbers.size() % stride !== 0) return undefined;
	const points: Point[] = [];
	for (const at of $range(0, numbers.size() - 1, stride)) {
		points.push({ time: numbers[at], axes: numbers.move(at + 1, at + stride - 1, 0, []) });
	}
	return points;
}

function axesIn(text: string, typeName: string): number[] | undefined {
	const [numbers, call] = numbersIn(text);
	if (!numbers) return undefined;
	let axes = numbers;
	if (typeName === "UDim2" && numbers.size() === 2) {
		if (call.match("fromscale")[0] !== undefined) axes = [numbers[0], 0, numbers[1], 0];
		if (call.match("fromoffset")[0] !== undefined) axes = [0, numbers[0], 0, numbers[1]];
	}
	// The engine would silently truncate a fractional or huge offset.
	const isBadOffset = (axis: number, index: number) =>
		index % 2 === 1 && (axis % 1 !== 0 || math.abs(axis) > MAX_OFFSET);
	return typeName.sub(1, 4) === "UDim" && axes.some(isBadOffset) ? undefined : axes;
}

function read(text: string, like: Animatable): unknown {
	const { name, axisCount, pack } = typeOfValue(like);
	if (name === "boolean") return BOOLEANS[text.lower()];
	if (name === "Color3") return colorOf(text);
	if (name === "CFrame") return readValue(name, name, numbersIn(text)[0]);
	if (isSequence(like)) {
		const points = pointsIn(text, name);
		return points && sequenceOf(name, points);
	}
	const axes = axesIn(text, name);
	return axes?.size() === axisCount ? pack(axes[0], axes[1], axes[2], axes[3]) : undefined;
}

function parseItem(text: string, like: EnumItem): EnumItem {
	const items = like.EnumType.GetEnumItems() as EnumItem[];
	const name = text.split(".").pop()!.lower();
	return (
		items.find((item) => item.Name.lower() === name) ??
		refuse(`${describe(text)} is not a ${like.EnumType}; type one of ${items.map((item) => item.Name).join(", ")}.`)
	);
}

function parseFont(text: string): Font {
	const font = readValue("FontFace", "Font", text.sub(1, 5) === "Font." ? readLuauData("The font", text) : text);
	return (
		(font as Font | undefined) ??
		refuse(`${describe(text)} is not a Font; type a name such as Gotham, or Font.new(...).`)
	);
}

/** Reads a value of the same type as `like`. Brackets, separators and a constructor's name are all optional. */
export function parseValue(typed: string, like: Animatable): Animatable {
	if (typeIs(like, "string")) return typed;
	const text = trimmed(typed);
	if (typeIs(like, "EnumItem")) return parseItem(text, like);
	if (typeIs(like, "Font")) return parseFont(text);
	if (typeIs(like, "table")) return readLuauData("The value", text) as Animatable;

	// The engine refuses a range whose ends have crossed, and keypoints out of order.
	const [built, value] = pcall(read, text, like);
	if (built && value !== undefined && !animatableRule(value)) return value as Animatable;
	const name = typeOf(like);
	const hint = name.sub(1, 4) === "UDim" ? ", with offsets in whole pixels" : "";
	refuse(`${describe(text)} is not a ${name}; type it as ${EXAMPLES[name]}${hint}.`);
}

/** A colour's hex code, if that is exact. */
function exactHex(color: Color3): string | undefined {
	const channels = [color.R, color.G, color.B];
	const isByte = (channel: number) =>
		channel >= 0 && channel <= 1 && math.abs(channel * 255 - math.round(channel * 255)) < 1e-4;
	return channels.every(isByte)
		? `#${channels.map((each) => "%02x".format(math.round(each * 255))).join("")}`
		: undefined;
}

/** A value as `parseValue` reads it. */
export function formatValue(value: Animatable): string {
	if (typeIs(value, "EnumItem")) return value.Name;
	if (isThemed(value)) return `themed("${value.themeKey}")`;
	if (typeIs(value, "table") || typeIs(value, "Font")) return valueToLuau(value).gsub("%s+", " ")[0];
	if (isSequence(value)) {
		return pointsOf(value)
			.map(({ time, axes }) => `{${[time, ...axes].map(shortest).join(", ")}}`)
			.join(", ");
	}
	const hex = typeIs(value, "Color3") ? exactHex(value) : undefined;
	if (hex !== undefined) return hex;

	const valueType = typeOfValue(value);
	if (valueType.axisCount === 0) return tostring(value);
	const axes = axesOf(valueType, value).map(shortest);
	if (typeIs(value, "Color3") && looksLikeBytes(axes)) return `Color3.new(${axes.join(", ")})`;
	return typeIs(value, "UDim2") ? `{${axes[0]}, ${axes[1]}}, {${axes[2]}, ${axes[3]}}` : axes.join(", ");
}

export function parseNumber(text: string): number {
	return parseValue(text, 0) as number;
}

/** An easing's name in any case, with or without spaces, or four Bézier numbers. */
export function parseEasing(typed: string): Easing {
	const text = trimmed(typed);
	const squeezed = text.gsub("[%s_-]", "")[0].lower();
	const easing = easingNames().find((name) => name.lower() === squeezed) ?? numbersIn(text)[0];
	if (easing !== undefined && !easingRule(easing)) return easing as Easing;
	refuse(`${describe(text)} is not an easing; type a name such as quadOut, or x1, y1, x2, y2 with x from 0 to 1.`);
}

export function formatEasing(easing: Easing = "linear"): string {
	if (typeIs(easing, "function")) return "(a function)";
	return typeIs(easing, "string") ? easing : easing.join(", ");
}

/** Nothing, a boolean, a number, or else a string. Quotes make a string of anything. */
export function parseMarkerData(typed: string): MarkerDefinition["data"] {
	const text = trimmed(typed);
	if (text === "") return undefined;
	if (text === "true" || text === "false") return text === "true";
	return decimalOf(text) ?? (text.match('^"(.*)"$')[0] as string | undefined) ?? text;
}

export function formatMarkerData(data: MarkerDefinition["data"]): string {
	if (data === undefined) return "";
	return typeIs(data, "string") && parseMarkerData(data) !== data ? `"${data}"` : tostring(data);
}
