import { lookUpIn } from "./unicode-data";

// The Unicode Line Breaking Algorithm (UAX 14, for Unicode 15.0), whose class names and rule numbers these are.
// Numbers follow example 7 of its section 8.2, as Unicode's own test file does.

function setOf(names: string): ReadonlySet<string> {
	return new Set(names.split(" "));
}

const ASCII_CLASSES = new Map<string, string>();
for (const code of $range(0x21, 0x7e)) ASCII_CLASSES.set(string.char(code), "AL");
for (const [name, characters] of pairs({
	BA: "\t|",
	CL: "}",
	CP: ")]",
	EX: "!?",
	HY: "-",
	IS: ",.:;",
	LF: "\n",
	NU: "0123456789",
	OP: "([{",
	PO: "%",
	PR: "$+\\",
	QU: `"'`,
	SP: " ",
	SY: "/",
})) {
	for (const character of characters.split("")) ASCII_CLASSES.set(character, name);
}

const LINE_ENDS = setOf("BK CR LF NL");
const SPACING = setOf("BK CR LF NL SP ZW");
const CLOSING = setOf("CL CP EX IS SY WJ");
const TRAILING = setOf("BA HY NS IN");

/** LB21b to LB30b: the classes that stay on the line of the class before them. */
const KEPT_AFTER: Readonly<Record<string, ReadonlySet<string> | undefined>> = {
	AL: setOf("AL HL NU OP PO PR"),
	HL: setOf("AL HL NU OP PO PR"),
	NU: setOf("AL HL NU OP"),
	PR: setOf("AL HL NU ID EB EM JL JV JT H2 H3"),
	PO: setOf("AL HL NU"),
	CP: setOf("AL HL NU"),
	IS: setOf("AL HL"),
	SY: setOf("HL"),
	HY: setOf("NU"),
	ID: setOf("PO"),
	EM: setOf("PO"),
	EB: setOf("PO EM"),
	JL: setOf("PO JL JV H2 H3"),
	JV: setOf("PO JV JT"),
	H2: setOf("PO JV JT"),
	JT: setOf("PO JT"),
	H3: setOf("PO JT"),
};

const FIRST_SYLLABLE = 0xac00;
const FINALS_PER_SYLLABLE = 28;
const tableClassOf = lookUpIn("line-break");

function classOf(code: number): string {
	const name = tableClassOf(code);
	return name === "H3" && (code - FIRST_SYLLABLE) % FINALS_PER_SYLLABLE === 0 ? "H2" : name;
}

/** A text's characters, with the combining marks left out that LB9 attaches to the one before. */
interface ClassifiedText {
	readonly classes: string[];
	/** The grapheme that each starts, or -1 where it starts none or follows a zero-width joiner (LB8a). */
	readonly starts: number[];
}

function classify(graphemes: ReadonlyArray<string>): ClassifiedText {
	const classes: string[] = [];
	const starts: number[] = [];
	let isJoined = false;
	for (const index of $range(0, graphemes.size() - 1)) {
		const ascii = ASCII_CLASSES.get(graphemes[index]);
		if (ascii !== undefined) {
			classes.push(ascii);
			starts.push(isJoined ? -1 : index);
			isJoined = false;
			continue;
		}
		for (const [position, code] of utf8.codes(graphemes[index])) {
			const name = classOf(code);
			const isMark = name === "CM" || name === "ZWJ";
			if (!isMark || classes.isEmpty() || SPACING.has(classes[classes.size() - 1])) {
				classes.push(isMark ? "AL" : name);
				starts.push(position === 1 && !isJoined ? index : -1);
			}
			isJoined = name === "ZWJ";
		}
	}
	return { classes, starts };
}

function isOpening(name: string): boolean {
	return name === "OP" || name === "OW";
}

/** LB25: whether the character at `index` continues a number, or starts one after its sign. */
function isInNumber(classes: string[], index: number): boolean {
	const [before, after] = [classes[index - 1], classes[index]];
	if ((before === "PR" || before === "PO") && isOpening(after)) return classes[index + 1] === "NU";
	if (after !== "NU" && after !== "PO" && after !== "PR") return false;

	let last = after !== "NU" && (before === "CL" || before === "CP") ? index - 2 : index - 1;
	while (classes[last] === "SY" || classes[last] === "IS") last--;
	return classes[last] === "NU";
}

/** LB4 to LB30b, but for LB30a. `beforeSpaces` is the class of the last character that is not a space. */
function mayBreakAt(classes: string[], index: number, beforeSpaces: string): boolean {
	const [before, after] = [classes[index - 1], classes[index]];
	if (LINE_ENDS.has(before)) return before !== "CR" || after !== "LF";
	if (SPACING.has(after)) return false;
	if (beforeSpaces === "ZW") return true;
	if (CLOSING.has(after) || before === "WJ" || before === "GL" || isOpening(beforeSpaces)) return false;
	if (after === "GL" && before !== "SP" && before !== "BA" && before !== "HY") return false;
	if (beforeSpaces === "QU" && isOpening(after)) return false;
	if (after === "NS" && (beforeSpaces === "CL" || beforeSpaces === "CP")) return false;
	if (after === "B2" && beforeSpaces === "B2") return false;
	if (before === "SP") return true;
	if (before === "QU" || after === "QU") return false;
	if (before === "CB" || after === "CB") return true;
	if (TRAILING.has(after) || before === "BB") return false;
	if ((before === "HY" || before === "BA") && classes[index - 2] === "HL") return false;
	return !KEPT_AFTER[before]?.has(after) && !isInNumber(classes, index);
}

/** The graphemes, counted from 0, before which a line may break. */
export function findBreakOpportunities(graphemes: ReadonlyArray<string>): ReadonlySet<number> {
	const { classes, starts } = classify(graphemes);
	const opportunities = new Set<number>();
	let [beforeSpaces, isFlagOpen] = ["", false];
	for (const index of $range(1, classes.size() - 1)) {
		const [before, after] = [classes[index - 1], classes[index]];
		if (before !== "SP") beforeSpaces = before;
		// LB30a: regional indicators pair up as flags.
		isFlagOpen = before === "RI" && !isFlagOpen;
		const isInside = (before === "AL" && after === "AL") || (isFlagOpen && after === "RI");
		if (!isInside && starts[index] >= 0 && mayBreakAt(classes, index, beforeSpaces))
			opportunities.add(starts[index]);
	}
	return opportunities;
}
