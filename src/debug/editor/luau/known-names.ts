import { themed } from "../../../core/theme";
import { refuse } from "../../../core/validate";

type Constructor = (...values: never[]) => unknown;

/** The datatypes whose constructors and constants a module may use. None of those touches the place. */
const DATATYPES: Record<string, object | undefined> = {
	Color3,
	ColorSequence,
	ColorSequenceKeypoint,
	Font,
	NumberRange,
	NumberSequence,
	NumberSequenceKeypoint,
	Rect,
	UDim,
	UDim2,
	Vector2,
	Vector3,
};

/** These constructors take text. The engine's others would take it for 0 without an error. */
const TAKES_TEXT = new ReadonlySet(["Color3.fromHex", "Font.new", "Font.fromName"]);

const unchanged: Constructor = (value) => value;

/** The library's functions, by their last name, since a module may reach them through any variable. */
const FUNCTIONS: Record<string, Constructor | undefined> = {
	clipFromCascade: unchanged,
	clipFromJson: unchanged,
	defineClip: unchanged,
	defineStyleSheet: unchanged,
	parseStyleSheet: unchanged,
	freeze: unchanged,
	themed: (key) => themed(key),
};

function memberOf(holder: unknown, name: string): unknown {
	const [exists, member] = pcall(() => (holder as Record<string, unknown>)[name]);
	return exists ? member : undefined;
}

/** The value of a name such as `Enum.Font.Code` or `Vector2.zero`. */
export function constantNamed(name: string): unknown {
	if (name === "math.pi") return math.pi;
	if (name === "math.huge") return math.huge;
	const [first, second, third, more] = name.split(".") as Array<string | undefined>;
	if (second === undefined || more !== undefined) return undefined;
	if (first === "Enum" && third === undefined) return undefined;
	if (first !== "Enum" && third !== undefined) return undefined;
	const value = third !== undefined ? memberOf(memberOf(Enum, second), third) : memberOf(DATATYPES[first!], second);
	return typeIs(value, "function") ? undefined : value;
}

/** The function of a name such as `UDim2.fromScale`, if it is one that only makes a value. */
export function constructorNamed(name: string): ((values: defined[]) => unknown) | undefined {
	const [typeName, member] = name.match("^(%w+)%.(%w+)$") as LuaTuple<[string?, string?]>;
	const ofDatatype = typeName === undefined ? undefined : memberOf(DATATYPES[typeName], member!);
	const construct = typeIs(ofDatatype, "function") ? ofDatatype : FUNCTIONS[name.match("[%w_]*$")[0] as string];
	if (!construct) return undefined;
	return (values) => {
		const refusesText = construct === ofDatatype && !TAKES_TEXT.has(name);
		if (refusesText && values.some((value) => typeIs(value, "string"))) refuse("it takes no text");
		return construct(...(values as never[]));
	};
}
