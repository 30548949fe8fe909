import { shortest, toDigits, toFloat32 } from "../data/float32";
import { relatedLanguages } from "../strings/languages";
import { loadTable } from "./unicode-data";

interface LocaleFormats {
	readonly decimal: string;
	readonly group: string;
	readonly date: string;
	readonly time: string;
	readonly am: string;
	readonly pm: string;
}

const locales = new Map<string, LocaleFormats>();
const localeNames: string[] = [];

function formatsOf(language: string): LocaleFormats {
	if (localeNames.isEmpty()) {
		for (const [row] of loadTable("locales").gmatch("[^\n]+")) {
			const [name, decimal, group, date, time, am, pm] = (row as string).split("|");
			locales.set(name, { decimal, group, date, time, am, pm });
			localeNames.push(name);
		}
	}
	return locales.get(relatedLanguages(language, localeNames)[0] ?? "en")!;
}

const MOST_DECIMALS = 10;
const DOUBLE_DIGITS = 14;
const FLOAT_DIGITS = 9;

/** A number without a floating-point tail: 100 * 1.1 is "110", and a 32-bit 0.1 from the engine is "0.1". */
export function plainNumber(value: number): string {
	// Adding zero turns -0 into 0.
	if (value % 1 === 0) return tostring(value + 0);
	if (toFloat32(value) === value && toDigits(value, DOUBLE_DIGITS) !== value)
		value = toDigits(shortest(value), FLOAT_DIGITS);
	const decimals = math.clamp(DOUBLE_DIGITS - 1 - math.floor(math.log10(math.abs(value))), 1, MOST_DECIMALS);
	const text = `%.${decimals}f`.format(value).gsub("%.?0+$", "")[0];
	return text === "-0" ? "0" : text;
}

function withTwoDecimals(value: number, decimal: string, group: string): string {
	const [whole, decimals] = "%.2f".format(math.abs(value)).split(".");
	const groups = whole.reverse().gsub("%d%d%d", "%0,")[0].reverse().gsub("^,", "")[0];
	const isNegative = value < 0 && (whole !== "0" || decimals !== "00");
	return (isNegative ? "-" : "") + groups.gsub(",", group)[0] + decimal + decimals;
}

/** The end of the year 9999. */
const LAST_TIMESTAMP = 253_402_300_799;

/** Fills in a pattern such as "{h}:{mm} {a}". A number that is no Unix timestamp gives nothing. */
function formatTime(timestamp: number, zone: "*t" | "!*t", pattern: string, formats?: LocaleFormats) {
	if (timestamp < 0 || timestamp > LAST_TIMESTAMP) return undefined;
	const { year, month, day, hour, min, sec } = os.date(zone, math.floor(timestamp)) as Required<DateTable>;
	const fields: Record<string, number> = {
		y: year,
		M: month,
		d: day,
		H: hour,
		h: ((hour + 11) % 12) + 1,
		m: min,
		s: sec,
	};
	return pattern.gsub("{(%a+)}", (token) =>
		token === "a" ? formats![hour < 12 ? "am" : "pm"] : `%0${token.size()}d`.format(fields[token.sub(1, 1)]),
	)[0];
}

function localTime(patternOf: (formats: LocaleFormats) => string): NumberSpecifier {
	return (value, language) => {
		const formats = formatsOf(language);
		return formatTime(value, "*t", patternOf(formats), formats);
	};
}

function hexOf(value: number): string | undefined {
	return math.abs(value) < 2 ** 63 ? "%x".format(math.round(value)) : undefined;
}

/** Gives nothing for a number that it cannot show. */
type NumberSpecifier = (value: number, language: string) => string | undefined;

/** The format specifiers of Roblox's localization tables that take a number. */
export const NUMBER_FORMATS: Readonly<Record<string, NumberSpecifier | undefined>> = {
	int: (value) => plainNumber(math.round(value)),
	fixed: (value, language) => withTwoDecimals(value, formatsOf(language).decimal, ""),
	num: (value, language) => withTwoDecimals(value, formatsOf(language).decimal, formatsOf(language).group),
	hex: hexOf,
	HEX: (value) => hexOf(value)?.upper(),
	datetime: (value) => formatTime(value, "!*t", "{y}-{MM}-{dd} {HH}:{mm}:{ss}"),
	iso8601: (value) => formatTime(value, "!*t", "{y}-{MM}-{dd}T{HH}:{mm}:{ss}Z"),
	shorttime: localTime(({ time }) => time),
	shortdate: localTime(({ date }) => date),
	shortdatetime: localTime(({ date, time }) => `${date} ${time}`),
};
