import { NotificationMessage, NotificationPart } from "../components/notifications";
import * as is from "../core/rules";
import { nameRule } from "../core/strings/phrase";
import { describe, listKeys, refuse, Rule, validate } from "../core/validate";
import { MAX_PARTS, SETTING_FIELDS, updateRule } from "../systems/widgets/notifications/rules";

const ENDLESS = -1;
const BUILT_IN_PRESETS = ["default", "hint", "warning", "success", "error"];

const durationRule = is.anyOf("seconds above 0, or -1", SETTING_FIELDS.duration, is.oneOf(ENDLESS));
/** Each field's short name and rule, by its long name. */
const FIELDS: Readonly<Record<string, readonly [string, Rule]>> = {
	ID: ["id", nameRule],
	Type: ["t", nameRule],
	NoClick: ["nc", is.boolean],
	Duration: ["d", durationRule],
	Priority: ["p", SETTING_FIELDS.priority],
	Silent: ["s", is.boolean],
};

const LONG_NAMES = new Map<unknown, string>();
for (const [long, [short]] of pairs(FIELDS)) LONG_NAMES.set(long, long).set(short, long);

function convertPart(path: string, item: unknown): NotificationPart {
	if (typeIs(item, "string")) return item;
	// -0 equals 0, and a remote or a JSON file may have lost its sign. No image has that id.
	if (typeIs(item, "number") && item <= 0 && item >= -100) return { progress: math.abs(item) / 100 };
	if (typeIs(item, "number") && item > 0 && item % 1 === 0) return { image: item };
	refuse(`${path} is ${describe(item)}; expected text, an image's id, or -0 to -100 for a bar.`);
}

function readFields(subject: string, message: ReadonlyMap<unknown, unknown>, length: number): Record<string, unknown> {
	const fields: Record<string, unknown> = {};
	for (const [key, value] of message) {
		if (typeIs(key, "number") && key >= 1 && key <= length && key % 1 === 0) continue;
		const name =
			LONG_NAMES.get(key) ??
			refuse(
				`${subject}[${describe(key)}] is unknown; PGNS has a list with no gaps, and ${listKeys(LONG_NAMES)}.`,
			);
		validate(`${subject}.${key}`, value, FIELDS[name][1]);
		if (fields[name] !== undefined && fields[name] !== value)
			refuse(`${subject} gives ${name} and ${FIELDS[name][0]} different values; keep one.`);
		fields[name] = value;
	}
	return fields;
}

function presetOf(name: string): string {
	return BUILT_IN_PRESETS.includes(name.lower()) ? name.lower() : name;
}

export function convertPgns(subject: string, message: object): NotificationMessage {
	validate(subject, message, is.ofType("table"));
	const items = message as unknown[];
	if (items.size() > MAX_PARTS) refuse(`${subject} has ${items.size()} items; the limit is ${MAX_PARTS}.`);

	const content: NotificationPart[] = [];
	for (const index of $range(1, items.size())) content.push(convertPart(`${subject}[${index}]`, items[index - 1]));
	const { ID, Type, NoClick, Duration, Priority, Silent } = readFields(subject, message as never, items.size());
	const converted = {
		content: content.isEmpty() && ID !== undefined ? undefined : content,
		id: ID,
		preset: Type === undefined ? undefined : presetOf(Type as string),
		dismissOnClick: NoClick === undefined ? undefined : NoClick === false,
		duration: Duration === ENDLESS ? math.huge : Duration,
		priority: Priority,
		pulse: Silent === false ? true : undefined,
	};
	validate(subject, converted, updateRule);
	return converted as NotificationMessage;
}

/**
 * Converts parsed JSON that is in PGNS's form, and returns nothing for any other. JSON has no mixed tables, so the
 * content is a list alone, or is under the keys "1", "2" and so on.
 */
export function convertPgnsJson(subject: string, parsed: object): NotificationMessage | undefined {
	const message = new Map<unknown, unknown>();
	let isPgns = false;
	for (const [key, value] of pairs(parsed)) {
		const index = tonumber(key);
		// Our own messages have an `id` too.
		isPgns ||= index !== undefined || (key !== "id" && LONG_NAMES.has(key));
		message.set(index ?? key, value);
	}
	return isPgns ? convertPgns(subject, message) : undefined;
}
