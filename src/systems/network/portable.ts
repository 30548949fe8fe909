import { describe, refuse } from "../../core/validate";

// MessagingService carries only what JSON can. Colours and endless numbers travel as tagged tables.

const MAX_DEPTH = 8;

interface Tagged {
	readonly "@color"?: string;
	readonly "@huge"?: number;
}

function mapValues(value: object, convert: (item: unknown) => unknown): object {
	const converted = new Map<unknown, unknown>();
	for (const [key, item] of pairs(value)) converted.set(key, convert(item));
	return converted;
}

/** A value that cannot travel, such as an Instance or a function, is refused. */
export function toPortable(subject: string, value: unknown): unknown {
	if (typeIs(value, "Color3")) return identity<Tagged>({ "@color": value.ToHex() });
	if (typeIs(value, "number"))
		return math.abs(value) === math.huge ? identity<Tagged>({ "@huge": math.sign(value) }) : value;
	if (typeIs(value, "table")) return mapValues(value, (item) => toPortable(subject, item));
	if (typeIs(value, "string") || typeIs(value, "boolean")) return value;
	refuse(`${subject}: ${describe(value)} cannot be sent to other servers.`);
}

/** It may throw on what `toPortable` did not make. */
export function fromPortable(value: unknown, depth = 1): unknown {
	if (!typeIs(value, "table") || depth > MAX_DEPTH) return value;
	const tagged = value as Tagged;
	if (tagged["@color"] !== undefined) return Color3.fromHex(tagged["@color"]);
	return tagged["@huge"] === undefined
		? mapValues(value, (item) => fromPortable(item, depth + 1))
		: tagged["@huge"] * math.huge;
}
