import { placeOf } from "../../../core/data/source";
import { describe, refuse } from "../../../core/validate";

const ESCAPED: Record<string, string | undefined> = {
	a: "\x07",
	b: "\b",
	f: "\f",
	n: "\n",
	r: "\r",
	t: "\t",
	v: "\v",
};

/** Reads the tokens of Luau source. White space and comments before a token are skipped. */
export class LuauScanner {
	position = 1;

	constructor(
		private readonly subject: string,
		private readonly text: string,
	) {}

	fail(complaint: string, position = this.position): never {
		refuse(`${this.subject}, ${placeOf(this.text, position)}: ${complaint}.`);
	}

	/** Moves to the next token, and returns its position. */
	skipBlank(): number {
		this.consume("^(%s*)");
		while (this.consume("^(%-%-)") !== undefined) {
			if (this.longString() === undefined) this.consume("^([^\n]*)");
			this.consume("^(%s*)");
		}
		return this.position;
	}

	isAtEnd(): boolean {
		return this.skipBlank() > this.text.size();
	}

	/** Whether the next token matches a pattern that starts with `^`. */
	sees(pattern: string): boolean {
		return this.text.find(pattern, this.skipBlank())[0] !== undefined;
	}

	/** Moves past the next token if it matches a pattern that starts with `^`, and returns the pattern's capture. */
	take(pattern: string): string | undefined {
		this.skipBlank();
		return this.consume(pattern);
	}

	/** Moves past a punctuation mark if it is next. */
	takeMark(mark: string): boolean {
		return this.take(`^(%${mark})`) !== undefined;
	}

	expect(mark: string): void {
		if (!this.takeMark(mark)) this.fail(`expected "${mark}"`);
	}

	takeName(): string | undefined {
		return this.take("^([%a_][%w_]*)");
	}

	takeNumber(): number | undefined {
		const start = this.skipBlank();
		const digits = this.consume("^(%.?%d[%d_.]*[eE][+-]%d+)") ?? this.consume("^(%.?%d[%w_.]*)");
		if (digits === undefined) return undefined;
		return tonumber(digits.gsub("_", "")[0]) ?? this.fail(`${describe(digits)} is not a number`, start);
	}

	takeString(): string | undefined {
		const start = this.skipBlank();
		const quote = this.consume("^([\"'`])");
		if (quote === undefined) return this.longString();

		const pieces: string[] = [];
		// In backticks, a brace would begin code.
		const plain = `^([^\\\n${quote === "`" ? "`{" : quote}]+)`;
		while (this.consume(`^(${quote})`) === undefined) {
			const piece = this.consume(plain) ?? (this.consume("^(\\)") !== undefined ? this.escape() : undefined);
			pieces.push(piece ?? this.fail("this string is not closed, or has code in it", start));
		}
		return pieces.join("");
	}

	private consume(pattern: string): string | undefined {
		const [, last, capture] = this.text.find(pattern, this.position);
		if (last !== undefined) this.position = last + 1;
		return capture as string | undefined;
	}

	private longString(): string | undefined {
		const start = this.position;
		const level = this.consume("^%[(=*)%[\n?");
		if (level === undefined) return undefined;
		const [first, last] = this.text.find(`]${level}]`, this.position, true);
		if (first === undefined) this.fail("these brackets are not closed", start);
		const contents = this.text.sub(this.position, first - 1);
		this.position = last! + 1;
		return contents;
	}

	/** What follows a backslash. */
	private escape(): string | undefined {
		if (this.consume("^(z%s*)") !== undefined) return "";
		const codePoint = this.consume("^u{(%x+)}");
		if (codePoint !== undefined) {
			const code = tonumber(codePoint, 16)!;
			return code <= 0x10ffff ? utf8.char(code) : this.fail("this escape is not a character");
		}
		const hex = this.consume("^x(%x%x)");
		const byte = hex !== undefined ? tonumber(hex, 16) : tonumber(this.consume("^(%d%d?%d?)") ?? "");
		if (byte !== undefined) return byte <= 255 ? string.char(byte) : this.fail("this escape is not a byte");
		const letter = this.consume("^(.)");
		return letter === undefined ? undefined : (ESCAPED[letter] ?? letter);
	}
}
