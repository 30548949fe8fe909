import { Clip, loopRule, MAX_KEYS, MAX_TRACKS, TrackDefinition } from "../core/animation/clip";
import { EasingName } from "../core/animation/easing";
import { Animatable, animatableRule } from "../core/animation/keys";
import * as is from "../core/rules";
import { expected, listKeys, listSome, refuse, Rule, validate, warnUser } from "../core/validate";

/** An animation config in Cascade's documented shape. */
export interface CascadeConfig {
	readonly Length: number;
	readonly FPS?: number;
	readonly Loop?: boolean | number;
	readonly Delay?: number;
	readonly Tracks?: Readonly<
		Record<
			string,
			ReadonlyArray<{
				readonly Time: number;
				readonly Value: Animatable;
				readonly Easing?: Enum.EasingStyle | string;
				readonly Direction?: Enum.EasingDirection | string;
			}>
		>
	>;
	readonly Settings?: Readonly<Record<string, { readonly IsRelative?: boolean }>>;
	readonly Events?: ReadonlyArray<{
		readonly Time: number;
		readonly Name: string;
		readonly DataType?: "String" | "Number" | "Boolean";
		readonly Data?: string | number | boolean;
	}>;
}

type Names = Readonly<Record<string, string | undefined>>;

const STYLES: Names = {
	Linear: "linear",
	Step: "step",
	Sine: "sine",
	Back: "back",
	Quad: "quad",
	Quart: "quart",
	Quint: "quint",
	Bounce: "bounce",
	Elastic: "elastic",
	Exponential: "expo",
	Circular: "circ",
	Cubic: "cubic",
};
const DIRECTIONS: Names = { In: "In", Out: "Out", InOut: "InOut" };

/** "Quad", from an enum item, its name or its full name. */
function nameOf(value: unknown): string {
	return tostring(value).match("[^.]*$")[0] as string;
}

function named(names: Names): Rule {
	return (value) => (names[nameOf(value)] === undefined ? expected(value, `one of ${listKeys(names)}`) : undefined);
}

const keyRule = is.shape({
	Time: is.required(is.nonNegative),
	Value: is.required(animatableRule),
	Easing: named(STYLES),
	Direction: named(DIRECTIONS),
});
const eventRule = is.shape({
	Time: is.required(is.nonNegative),
	Name: is.required(is.text),
	DataType: is.oneOf("String", "Number", "Boolean"),
	Data: is.anyOf("a string, a finite number or a boolean", is.text, is.finite, is.boolean),
});
const CONFIG_FIELDS: Readonly<Record<string, Rule>> = {
	Length: is.required(is.nonNegative),
	FPS: is.positive,
	Loop: loopRule,
	Delay: is.nonNegative,
	Tracks: is.mapOf(is.listOf(keyRule, MAX_KEYS), MAX_TRACKS),
	Settings: is.mapOf(is.shape({ IsRelative: is.boolean })),
	Events: is.listOf(eventRule, MAX_KEYS),
	// Older exports have a date.
	CreatedAt: is.anything,
};
const configRule = is.shape(CONFIG_FIELDS);

function easingOf(style: unknown = "Linear", direction: unknown = "Out"): EasingName {
	const name = STYLES[nameOf(style)]!;
	return (name === "linear" || name === "step" ? name : name + nameOf(direction)) as EasingName;
}

function dataOf({ Name, DataType, Data }: NonNullable<CascadeConfig["Events"]>[number]) {
	if (Data === undefined || DataType === undefined) return Data;
	if (DataType === "String") return tostring(Data);

	const data =
		DataType === "Number" ? tonumber(Data) : ({ true: true, false: false } as const)[tostring(Data) as "true"];
	return data ?? refuse(`clipFromCascade: the event "${Name}" has the data "${Data}", which is not a ${DataType}.`);
}

/** Leaves out the fields that the documentation does not name, since an editor may save its own state beside them. */
function checkConfig(given: CascadeConfig): CascadeConfig {
	const subject = "clipFromCascade: config";
	validate(subject, given, is.ofType("table"));
	const known: Record<string, unknown> = {};
	const unknown: string[] = [];
	for (const [key, field] of pairs(given)) {
		if (key in CONFIG_FIELDS) known[key] = field;
		else unknown.push(tostring(key));
	}
	validate(subject, known, configRule);
	if (!unknown.isEmpty())
		warnUser(
			`${subject} has fields that are ignored: ${listSome(unknown)}. Those read are ${listKeys(CONFIG_FIELDS)}.`,
		);
	return known as unknown as CascadeConfig;
}

export function convertCascade(given: CascadeConfig): Clip {
	const config = checkConfig(given);

	const tracks: Record<string, TrackDefinition> = {};
	for (const [path, keys] of pairs(config.Tracks ?? {})) {
		tracks[path] = {
			relative: config.Settings?.[path]?.IsRelative,
			keys: keys.map((key) => ({
				time: key.Time,
				value: key.Value,
				easing: easingOf(key.Easing, key.Direction),
			})),
		};
	}
	const markers = config.Events?.map((event) => ({ time: event.Time, name: event.Name, data: dataOf(event) }));
	const { Length, FPS, Loop, Delay } = config;
	return new Clip("clipFromCascade", { tracks, markers, length: Length, fps: FPS, loop: Loop, delay: Delay });
}
