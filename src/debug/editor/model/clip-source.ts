import { Clip } from "../../../core/animation/clip";
import { isSequence, pointsOf } from "../../../core/animation/sequences";
import { axesOf, typeOfValue } from "../../../core/animation/value-types";
import { shortest } from "../../../core/data/float32";
import { writeJson } from "../../../core/data/write-json";
import { refuse } from "../../../core/validate";

export type Language = "TypeScript" | "Luau";

interface Syntax {
	readonly brackets: readonly [string, string];
	readonly construct: (typeName: string, values: string) => string;
	readonly field: (name: string, value: string) => string;
	readonly quote: (text: string) => string;
}

const MAX_LINE_LENGTH = 100;
/** In the order in which they are written. */
const FIELDS = "time name length fps loop delay relative muted colorSpace keys value easing data tracks markers".split(
	" ",
);

const KEYWORDS = new ReadonlySet(
	"and break do else elseif end false for function if in local nil not or repeat return then true until while".split(
		" ",
	),
);

/** Whether a field's name needs no quotes. */
function isIdentifier(name: string): boolean {
	return name.match("^%a%w*$")[0] !== undefined && !KEYWORDS.has(name);
}

const LUAU_ESCAPES: Record<string, string | undefined> = { "\n": "\\n", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

/** Control characters, and the bytes of invalid UTF-8, are written as numbers, since an editor would change them. */
function quoteLuau(text: string): string {
	const unsafe = typeIs(utf8.len(text)[0], "number") ? '[%c"\\]' : "[^ !#-%[%]-~]";
	return `"${text.gsub(unsafe, (byte) => LUAU_ESCAPES[byte] ?? "\\%03d".format(byte.byte()[0]))[0]}"`;
}

const SYNTAXES: Record<Language, Syntax> = {
	TypeScript: {
		brackets: ["[", "]"],
		construct: (typeName, values) => `new ${typeName}(${values})`,
		field: (name, value) => `${isIdentifier(name) ? name : writeJson(name)}: ${value}`,
		quote: writeJson,
	},
	Luau: {
		brackets: ["{", "}"],
		construct: (typeName, values) => `${typeName}.new(${values})`,
		field: (name, value) => `${isIdentifier(name) ? name : `[${SYNTAXES.Luau.quote(name)}]`} = ${value}`,
		quote: quoteLuau,
	},
};

function enclose([opener, closer]: readonly [string, string], items: string[], indent: string): string {
	const line = items.join(", ");
	if (line.size() > MAX_LINE_LENGTH - 4 * indent.size() || line.find("\n", 1, true)[0] !== undefined) {
		return `${opener}\n${items.map((item) => `${indent}\t${item},\n`).join("")}${indent}${closer}`;
	}
	return opener === "{" && line !== "" ? `{ ${line} }` : `${opener}${line}${closer}`;
}

function comesFirst(a: string, b: string): boolean {
	const rank = (name: string) => FIELDS.indexOf(name);
	return rank(a) === rank(b) ? a < b : rank(a) < rank(b);
}

function write(value: unknown, syntax: Syntax, indent: string): string {
	const construct = (typeName: string, axes: number[]) => syntax.construct(typeName, axes.map(shortest).join(", "));
	if (typeIs(value, "function")) refuse("A key that eases by a function cannot be exported; use a name or a Bézier.");
	if (typeIs(value, "string")) return syntax.quote(value);
	if (value === math.huge) return "math.huge";
	if (typeIs(value, "Font"))
		return syntax.construct("Font", `${syntax.quote(value.Family)}, ${value.Weight}, ${value.Style}`);
	if (isSequence(value)) {
		const typeName = typeOf(value);
		const keypoints = pointsOf(value).map(({ time, axes }) => {
			const rest = typeName === "ColorSequence" ? construct("Color3", axes) : axes.map(shortest).join(", ");
			return syntax.construct(`${typeName}Keypoint`, `${shortest(time)}, ${rest}`);
		});
		return syntax.construct(typeName, enclose(syntax.brackets, keypoints, indent));
	}
	if (!typeIs(value, "table")) {
		const valueType = typeOfValue(value);
		return valueType.axisCount > 1 ? construct(valueType.name, axesOf(valueType, value)) : tostring(value);
	}

	const writeInner = (item: unknown) => write(item, syntax, `${indent}\t`);
	const names: string[] = [];
	for (const [name] of pairs(value)) if (typeIs(name, "string")) names.push(name);
	if (names.isEmpty()) return enclose(syntax.brackets, (value as defined[]).map(writeInner), indent);
	const fields = names.sort(comesFirst).map((name) => syntax.field(name, writeInner(value[name as never])));
	return enclose(["{", "}"], fields, indent);
}

export function valueToLuau(value: unknown): string {
	return write(value, SYNTAXES.Luau, "");
}

function writeDefinition({ definition }: Clip, language: Language): string {
	const written = { ...definition };
	if (next(written.tracks!)[0] === undefined) written.tracks = undefined;
	if (written.markers!.isEmpty()) written.markers = undefined;
	return next(written)[0] === undefined ? "{}" : write(written, SYNTAXES[language], "");
}

/** A `defineClip` call that makes this clip. */
export function clipToSource(clip: Clip, language: Language): string {
	return `defineClip(${writeDefinition(clip, language)})`;
}

/** A whole ModuleScript. It returns plain data, so it works wherever the game keeps the library. */
export function clipToModule(clip: Clip): string {
	return `-- A matter-ui clip. Play it with ui.animation:play(target, require(thisModule)).\nreturn ${writeDefinition(clip, "Luau")}\n`;
}
