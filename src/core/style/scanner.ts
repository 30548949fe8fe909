import { placeOf } from "../data/source";
import { refuse } from "../validate";
import { SourceLocation } from "./rule";

/** Text that is pasted from a web page often has no-break spaces. */
const NO_BREAK_SPACE = "^\u{A0}";

/** Reads a style sheet token by token, and skips the space and comments between tokens. */
export class Scanner {
	position = 1;

	constructor(
		private readonly subject: string,
		readonly text: string,
	) {
		const [length, invalidAt] = utf8.len(text);
		if (!typeIs(length, "number")) this.fail("the text is not UTF-8; save the file as UTF-8", invalidAt as number);
	}

	/** Skips to the next token, and returns its position. */
	start(): number {
		while (
			(this.takeHere("^%s+") ??
				this.takeHere("^%-%-[^\n]*") ??
				this.takeHere("^//[^\n]*") ??
				this.takeHere(NO_BREAK_SPACE)) !== undefined
		);
		return this.position;
	}

	place(position = this.start()): SourceLocation {
		const { text } = this;
		return () => placeOf(text, position);
	}

	isAtEnd(): boolean {
		return this.start() > this.text.size();
	}

	sees(pattern: string): boolean {
		return this.text.match(pattern, this.start())[0] !== undefined;
	}

	take(pattern: string): string | undefined {
		this.start();
		return this.takeHere(pattern);
	}

	skips(pattern: string): boolean {
		return this.take(pattern) !== undefined;
	}

	/** Takes text that matches right here, without skipping space first. */
	takeHere(pattern: string): string | undefined {
		const match = this.text.match(pattern, this.position)[0] as string | undefined;
		if (match !== undefined) this.position += match.size();
		return match;
	}

	/** Letters of any script, digits, underscores and single hyphens. */
	word(): string | undefined {
		const start = this.start();
		while (this.text.match(NO_BREAK_SPACE, this.position)[0] === undefined) {
			const letter = this.position > start ? "^%-?[%w_]+" : "^[%w_]+";
			const isWide = (this.text.byte(this.position)[0] ?? 0) >= 0x80;
			if (this.takeHere(isWide ? utf8.charpattern : letter) === undefined) break;
		}
		return this.position > start ? this.text.sub(start, this.position - 1) : undefined;
	}

	fail(cause: string, position = this.position): never {
		refuse(`${this.subject}: ${placeOf(this.text, position)}: ${cause}.`);
	}

	expect(expectation: string, position = this.start()): never {
		const found = this.text.match("^[%w_]+", position)[0] ?? this.text.match(utf8.charpattern, position)[0];
		const shown = found === undefined ? "the end of the text" : `'${(found as string).sub(1, 40)}'`;
		this.fail(`expected ${expectation}, found ${shown}`, position);
	}
}
