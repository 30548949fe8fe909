import { componentsOfFrame, frameOfComponents } from "../animation/cframes";
import { isSequence, MAX_KEYPOINTS, pointsOf, sequenceOf } from "../animation/sequences";
import { axesOf, typeNamed, typeOfValue, valueOfAxes } from "../animation/value-types";
import { parseHexColor } from "../color";
import * as is from "../rules";
import { isFinite, isList } from "../validate";
import { shortest } from "./float32";

// Property values as trees and style sheets write them. The property's type decides what a value means.

type Fields = Readonly<Record<string, unknown>>;

/** JSON has no infinity, which a size constraint's `MaxSize` needs. */
export const INFINITY = "inf";

/** Offsets and whole-number properties are int32. One bound for every number also keeps a float32 finite. */
export const MAX_WRITTEN_NUMBER = 2 ** 31 - 1;

export const AXIS_NAMES: Record<string, string[] | undefined> = {
	Color3: ["r", "g", "b"],
	NumberRange: ["min", "max"],
	Rect: ["minX", "minY", "maxX", "maxY"],
	UDim: ["scale", "offset"],
	UDim2: ["xScale", "xOffset", "yScale", "yOffset"],
	Vector2: ["x", "y"],
	Vector3: ["x", "y", "z"],
};

export const shortListRule = is.listOf(is.anything, MAX_KEYPOINTS);
export const enumRule = is.shape({ enum: is.required(is.text) });
export const fontRule = is.shape({ family: is.required(is.text), weight: is.anything, style: is.anything });
const frameRule = is.shape({ position: is.anything, lookAt: is.anything, orientation: is.anything });
export const stopRule = is.shape({ time: is.required(is.fraction), value: is.anything, envelope: is.nonNegative });

export function isInRange(value: unknown): value is number {
	return typeIs(value, "number") && math.abs(value) <= MAX_WRITTEN_NUMBER;
}

export function itemsOf(typeName: string): EnumItem[] {
	return (Enum as unknown as Record<string, Enum>)[typeName.sub(6)].GetEnumItems();
}

function readEnum(typeName: string, written: unknown): EnumItem | undefined {
	if (typeIs(written, "EnumItem")) return typeOfValue(written).name === typeName ? written : undefined;
	const name = enumRule(written) ? written : (written as Fields).enum;
	return itemsOf(typeName).find((item) => item.Name === name || tostring(item) === name);
}

/** A list must have every axis. A table of names may leave out those that are 0, but must have at least one. */
function readAxes(names: string[], written: unknown): number[] | undefined {
	if (!typeIs(written, "table") || next(written)[0] === undefined) return undefined;
	const inOrder = isList(written);
	if (inOrder && shortListRule(written)) return undefined;
	if (inOrder && written.size() !== names.size()) return undefined;

	const axes = table.create(names.size(), 0);
	for (const [key, axis] of written as Map<unknown, unknown>) {
		const index = inOrder ? (key as number) - 1 : names.indexOf(key as string);
		if (index === -1 || !(typeIs(axis, "number") || axis === INFINITY)) return undefined;
		axes[index] = axis === INFINITY ? math.huge : axis;
	}
	return axes;
}

function readColor(written: unknown): Color3 | undefined {
	if (typeIs(written, "Color3")) return written;
	if (typeIs(written, "string")) return parseHexColor(written);
	const axes = readAxes(AXIS_NAMES.Color3!, written);
	if (!axes?.every((axis) => axis >= 0 && axis <= 255)) return undefined;

	const [r, g, b] = axes;
	// Tools write {r, g, b} from 0 to 1 or from 0 to 255. Nobody means {1, 1, 1} as nearly black, so small values are
	// fractions.
	if (!isList(written) && math.max(r, g, b) <= 1) return new Color3(r, g, b);
	return axes.every((axis) => axis % 1 === 0) ? Color3.fromRGB(r, g, b) : new Color3(r / 255, g / 255, b / 255);
}

function readFont(written: unknown): Font | undefined {
	if (typeIs(written, "string") && written.match("^rbxasset%a*://")[0] !== undefined) return new Font(written);
	if (fontRule(written)) {
		const item = readEnum("Enum.Font", written);
		return item && item.Name !== "Unknown" ? Font.fromEnum(item as Enum.Font) : undefined;
	}
	const fields = written as Fields;
	const weight = readEnum("Enum.FontWeight", fields.weight ?? "Regular") as Enum.FontWeight | undefined;
	const style = readEnum("Enum.FontStyle", fields.style ?? "Normal") as Enum.FontStyle | undefined;
	return weight && style && new Font(fields.family as string, weight, style);
}

function readFrame(written: unknown): CFrame | undefined {
	if (isList(written))
		return !shortListRule(written) && (written.size() === 3 || written.size() === 12) && written.every(isInRange)
			? frameOfComponents(written as number[])
			: undefined;
	if (frameRule(written)) return undefined;
	const { position = Vector3.zero, lookAt, orientation } = written as Fields;
	const [origin, other] = [
		construct("Vector3", position),
		construct("Vector3", lookAt ?? orientation ?? Vector3.zero),
	] as [Vector3?, Vector3?];
	if (!origin || !other || (lookAt !== undefined && (orientation !== undefined || origin === other)))
		return undefined;
	if (lookAt !== undefined) return CFrame.lookAt(origin, other);
	return CFrame.fromOrientation(math.rad(other.X), math.rad(other.Y), math.rad(other.Z)).add(origin);
}

function readSequence(typeName: string, written: unknown): unknown {
	function axesOfStop(value: unknown, envelope = 0): number[] | undefined {
		if (typeName === "NumberSequence")
			return isInRange(value) && isInRange(envelope) ? [value, envelope] : undefined;
		const color = readColor(value);
		return color && [color.R, color.G, color.B];
	}

	const stops = axesOfStop(written) ? [written as defined, written as defined] : written;
	if (!isList(stops) || stops.size() < 2 || shortListRule(stops)) return undefined;
	const points = stops.mapFiltered((stop, index) => {
		const isTimed = stopRule(stop) === undefined;
		const { time, value, envelope } = (isTimed ? stop : { value: stop }) as Fields;
		const axes = axesOfStop(value, envelope as number | undefined);
		return axes && { time: (time as number | undefined) ?? index / (stops.size() - 1), axes };
	});
	const isOrdered = points.every((point, index) => index === 0 || point.time >= points[index - 1].time);
	const isWhole = points.size() === stops.size() && points[0].time === 0 && points[points.size() - 1].time === 1;
	return isOrdered && isWhole ? sequenceOf(typeName, points) : undefined;
}

function construct(typeName: string, written: unknown): unknown {
	if (typeOfValue(written).name === typeName) return written;
	if (typeName === "nil") return typeIs(written, "Instance") ? written : undefined;
	if (typeName.sub(1, 5) === "Enum.") return readEnum(typeName, written);
	if (typeName === "Color3") return readColor(written);
	if (typeName === "Font") return readFont(written);
	if (typeName === "CFrame") return readFrame(written);
	if (typeName === "ColorSequence" || typeName === "NumberSequence") return readSequence(typeName, written);

	const names = AXIS_NAMES[typeName];
	const axes = names && readAxes(names, written);
	if (!axes || !axes.every((axis) => isInRange(axis) || typeName === "Vector2")) return undefined;
	if (typeName === "NumberRange" && axes[0] > axes[1]) return undefined;
	return valueOfAxes(typeNamed(typeName), axes);
}

/** Converts a written value to the type of a property. Returns nothing if it cannot be converted. */
export function readValue(property: string, typeName: string, written: unknown): unknown {
	if (typeName === "number" && !isInRange(written)) return undefined;
	const value = construct(typeName, written);
	const axes = typeIs(value, "CFrame") ? componentsOfFrame(value) : axesOf(typeOfValue(value), value);
	return axes.every((axis) => isFinite(axis) || (axis === math.huge && property === "MaxSize")) ? value : undefined;
}

function writeColor(color: Color3): Fields {
	const [r, g, b] = [color.R, color.G, color.B].map((channel) => math.clamp(channel, 0, 1));
	const bytes = { r: math.round(r * 255), g: math.round(g * 255), b: math.round(b * 255) };
	return readColor(bytes) === color ? bytes : { r: shortest(r), g: shortest(g), b: shortest(b) };
}

/** The reverse of `readValue`: data that JSON can hold. Returns nothing for a type that has no written form. */
export function writeValue(value: unknown): unknown {
	if (typeIs(value, "string") || typeIs(value, "boolean")) return value;
	if (typeIs(value, "number")) return isFinite(value) ? shortest(value) : undefined;
	if (typeIs(value, "EnumItem")) return value.Name;
	if (typeIs(value, "Color3")) return writeColor(value);
	if (typeIs(value, "CFrame")) return componentsOfFrame(value).map(shortest);
	if (typeIs(value, "Font")) return { family: value.Family, weight: value.Weight.Name, style: value.Style.Name };
	if (isSequence(value)) {
		return pointsOf(value).map(({ time, axes: [a, b, c] }) =>
			typeIs(value, "ColorSequence")
				? { time: shortest(time), value: writeColor(new Color3(a, b, c)) }
				: { time: shortest(time), value: shortest(a), envelope: b === 0 ? undefined : shortest(b) },
		);
	}

	const valueType = typeOfValue(value);
	const names = AXIS_NAMES[valueType.name];
	if (!names) return undefined;
	const fields: Record<string, unknown> = {};
	axesOf(valueType, value).forEach((axis, at) => (fields[names[at]] = isFinite(axis) ? shortest(axis) : INFINITY));
	return fields;
}
