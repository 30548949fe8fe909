type Four = LuaTuple<[number, number, number, number]>;

/** How a type's values become up to four numbers, its axes, and come back. */
export interface ValueType {
	readonly name: string;
	/** 0 for the types that do not blend axis by axis: sequences, CFrames, and all that steps. */
	readonly axisCount: number;
	readonly unpack: (value: never) => number[];
	readonly pack: (a: number, b: number, c: number, d: number) => unknown;
	/** Whether a value is of this type, and finite. */
	readonly accepts: (value: unknown) => boolean;
	/** A property of this type reads back as it was written, where a number may be narrowed or clamped. */
	readonly isKeptExactly?: boolean;
	/** Once `tidy` has had it, a number of this type reads back as the nearest float32. */
	readonly isKeptAsFloat?: boolean;
	/** Rounds and clamps the axes before they become a value. */
	readonly tidy?: (a: number, b: number, c: number, d: number) => Four;
	/** The first axis and the type of each member that a path can name. */
	readonly members?: Readonly<Record<string, readonly [number, ValueType] | undefined>>;
}

const MAX_INT32 = 2 ** 31 - 1;
export const MAX_MAGNITUDE = 1e30;

const ZERO_UDIM2 = new UDim2();
const NO_AXES: number[] = [];

export const NUMBER: ValueType = {
	name: "number",
	axisCount: 1,
	accepts: (value) => typeIs(value, "number") && math.abs(value) < MAX_MAGNITUDE,
	unpack: (value: number) => [value],
	pack: (a) => a,
};

function wholeNumber(value: number): number {
	return math.clamp(math.round(value), -MAX_INT32, MAX_INT32);
}

const INTEGER: ValueType = { ...NUMBER, tidy: (a) => $tuple(wholeNumber(a), 0, 0, 0) };
const FRACTION: ValueType = { ...NUMBER, isKeptAsFloat: true, tidy: (a) => $tuple(math.clamp(a, 0, 1), 0, 0, 0) };

const UDIM: ValueType = {
	name: "UDim",
	axisCount: 2,
	accepts: (value) => typeIs(value, "UDim") && math.abs(value.Scale) < MAX_MAGNITUDE,
	unpack: (value: UDim) => [value.Scale, value.Offset],
	pack: (scale, offset) => new UDim(scale, offset),
	tidy: (scale, offset) => $tuple(scale, wholeNumber(offset), 0, 0),
	members: { Scale: [0, NUMBER], Offset: [1, NUMBER] },
};

const VECTOR2: ValueType = {
	name: "Vector2",
	axisCount: 2,
	accepts: (value) => typeIs(value, "Vector2") && math.abs(value.X) + math.abs(value.Y) < MAX_MAGNITUDE,
	unpack: (value: Vector2) => [value.X, value.Y],
	pack: (x, y) => new Vector2(x, y),
	members: { X: [0, NUMBER], Y: [1, NUMBER] },
};

const TYPES: Record<string, ValueType | undefined> = {
	number: NUMBER,
	UDim: UDIM,
	Vector2: VECTOR2,
	UDim2: {
		name: "UDim2",
		isKeptExactly: true,
		axisCount: 4,
		// Infinity and NaN survive a subtraction from themselves, which is cheaper than reading the four axes.
		accepts: (value) => typeIs(value, "UDim2") && value.sub(value) === ZERO_UDIM2,
		unpack: ({ X, Y }: UDim2) => [X.Scale, X.Offset, Y.Scale, Y.Offset],
		pack: (xScale, xOffset, yScale, yOffset) => new UDim2(xScale, xOffset, yScale, yOffset),
		tidy: (xScale, xOffset, yScale, yOffset) =>
			$tuple(
				xScale,
				math.clamp(math.round(xOffset), -MAX_INT32, MAX_INT32),
				yScale,
				math.clamp(math.round(yOffset), -MAX_INT32, MAX_INT32),
			),
		members: { X: [0, UDIM], Y: [2, UDIM] },
	},
	Vector3: {
		name: "Vector3",
		axisCount: 3,
		accepts: (value) => typeIs(value, "Vector3") && allFinite([value.X, value.Y, value.Z]),
		unpack: (value: Vector3) => [value.X, value.Y, value.Z],
		pack: (x, y, z) => new Vector3(x, y, z),
		members: { X: [0, NUMBER], Y: [1, NUMBER], Z: [2, NUMBER] },
	},
	Color3: {
		name: "Color3",
		axisCount: 3,
		accepts: (value) => typeIs(value, "Color3") && math.abs(value.R + value.G + value.B) < MAX_MAGNITUDE,
		unpack: (value: Color3) => [value.R, value.G, value.B],
		pack: (r, g, b) => new Color3(r, g, b),
		tidy: (r, g, b) => $tuple(math.clamp(r, 0, 1), math.clamp(g, 0, 1), math.clamp(b, 0, 1), 0),
		members: { R: [0, NUMBER], G: [1, NUMBER], B: [2, NUMBER] },
	},
	Rect: {
		name: "Rect",
		axisCount: 4,
		accepts: (value) => typeIs(value, "Rect") && VECTOR2.accepts(value.Min) && VECTOR2.accepts(value.Max),
		unpack: ({ Min, Max }: Rect) => [Min.X, Min.Y, Max.X, Max.Y],
		pack: (left, top, right, bottom) => new Rect(left, top, right, bottom),
		members: { Min: [0, VECTOR2], Max: [2, VECTOR2] },
	},
	CFrame: {
		name: "CFrame",
		axisCount: 0,
		accepts: (value) => typeIs(value, "CFrame") && allFinite([...value.GetComponents()]),
		unpack: () => NO_AXES,
		pack: () => undefined,
	},
	NumberRange: {
		name: "NumberRange",
		axisCount: 2,
		accepts: (value) => typeIs(value, "NumberRange") && allFinite([value.Min, value.Max]),
		unpack: (value: NumberRange) => [value.Min, value.Max],
		pack: (min, max) => new NumberRange(min, max),
		// The engine refuses a range whose ends have crossed.
		tidy: (min, max) => $tuple(math.min(min, max), math.max(min, max), 0, 0),
		members: { Min: [0, NUMBER], Max: [1, NUMBER] },
	},
};

/** The type of that name, where an enum is named as "Enum.Font". */
export function typeNamed(name: string): ValueType {
	return (TYPES[name] ??= {
		name,
		axisCount: 0,
		// A property that refers to an Instance has the type "nil" while it refers to none.
		accepts: (value) => typeOfValue(value).name === (name === "nil" ? "Instance" : name),
		unpack: () => NO_AXES,
		pack: () => undefined,
	});
}

/** By item, since putting a type's name together takes longer than the write that it is for. */
const enumTypes = new Map<EnumItem, ValueType>();

export function typeOfValue(value: unknown): ValueType {
	if (typeIs(value, "number")) return NUMBER;
	const name = typeOf(value);
	if (name !== "EnumItem") return TYPES[name] ?? typeNamed(name);

	let valueType = enumTypes.get(value as EnumItem);
	if (!valueType) enumTypes.set(value as EnumItem, (valueType = typeNamed(`Enum.${(value as EnumItem).EnumType}`)));
	return valueType;
}

/** The engine would cut these off, not round them. */
const INTEGER_PROPERTIES = new ReadonlySet([
	"BorderSizePixel",
	"DisplayOrder",
	"FillDirectionMaxCells",
	"LayoutOrder",
	"MaxTextSize",
	"MaxVisibleGraphemes",
	"MinTextSize",
	"ScrollBarThickness",
	"SelectionOrder",
	"ZIndex",
]);

/** The type of an Instance's property, which also knows the whole numbers and the transparencies. */
export function typeOfProperty(property: string, value: unknown): ValueType {
	if (!typeIs(value, "number")) return typeOfValue(value);
	if (property.sub(-12) === "Transparency") return FRACTION;
	return INTEGER_PROPERTIES.has(property) ? INTEGER : NUMBER;
}

export function axesOf(valueType: ValueType, value: unknown): number[] {
	return valueType.unpack(value as never);
}

/** The value that these axes show as. */
export function valueOf(valueType: ValueType, a: number, b = 0, c = 0, d = 0): unknown {
	if (valueType.tidy) [a, b, c, d] = valueType.tidy(a, b, c, d);
	return valueType.pack(a, b, c, d);
}

export function valueOfAxes(valueType: ValueType, axes: ReadonlyArray<number>): unknown {
	return valueOf(valueType, axes[0], axes[1], axes[2], axes[3]);
}

/** With room to spare in a float32, which is what properties hold. */
export function allFinite(axes: ReadonlyArray<number>): boolean {
	for (const axis of axes) if (!(math.abs(axis) < MAX_MAGNITUDE)) return false;
	return true;
}

/** A copy of a value with `part` in place of its axes from `firstAxis` on. */
export function withAxes(valueType: ValueType, whole: unknown, firstAxis: number, part: unknown): unknown {
	const axes = axesOf(valueType, whole);
	axesOf(typeOfValue(part), part).forEach((axis, index) => (axes[firstAxis + index] = axis));
	return valueOfAxes(valueType, axes);
}

/** Whether two values of a type differ by no more than rounding to a float32. Types without axes always are. */
export function isNear(valueType: ValueType, a: unknown, b: unknown): boolean {
	const isClose = (x: number, y: number) => math.abs(x - y) <= 1e-6 * math.max(1, math.abs(x));
	if (typeIs(a, "number")) return isClose(a, b as number);
	const others = axesOf(valueType, b);
	return axesOf(valueType, a).every((axis, index) => isClose(axis, others[index]));
}
