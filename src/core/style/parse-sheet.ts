import { parseHexColor } from "../color";
import { cleanSource } from "../data/source";
import { isFinite } from "../validate";
import { fromContext, MAX_VALUE_SIZE } from "./context";
import { readSelectors } from "./parse-selectors";
import { Declaration, MAX_RULES, StyleRule } from "./rule";
import { Scanner } from "./scanner";

const MAX_SHEET_BYTES = 1_000_000;
const KEYWORDS = ["true", "false", "enum", "var"];
const ESCAPES: Record<string, string | undefined> = { '"': '"', "'": "'", "\\": "\\", n: "\n", t: "\t" };

interface Variable {
	readonly value: defined;
	readonly size: number;
}

class SheetReader {
	private readonly variables = new Map<string, Variable>();
	/** The variables of the rule that is being read. */
	private locals = new Map<string, Variable>();
	/** How many parts the value that is being read has so far, counting those of its variables. */
	private size = 0;

	constructor(private readonly scanner: Scanner) {}

	sheet(): StyleRule[] {
		const { scanner } = this;
		const rules: StyleRule[] = [];
		while (!scanner.isAtEnd()) {
			if (this.variable(this.variables)) continue;
			if (rules.size() === MAX_RULES) scanner.fail(`there are more than ${MAX_RULES} rules`);
			rules.push(this.rule());
		}
		return rules;
	}

	private rule(): StyleRule {
		const { scanner } = this;
		const start = scanner.start();
		const selectors = readSelectors(scanner);
		const [name] = scanner.text.sub(start, scanner.position - 1).gsub("%s+", " ");
		if (!scanner.skips("^{")) scanner.expect("'{' or more of the selector");

		const declarations: Declaration[] = [];
		while (!scanner.skips("^}")) {
			if (scanner.skips("^;") || this.variable(this.locals)) continue;
			const place = scanner.place();
			declarations.push({ path: this.path(), written: this.assignment(), place });
		}
		this.locals = new Map();
		return { name: name.gsub(" $", "")[0], selectors, declarations, place: scanner.place(start) };
	}

	/** Names joined by `/` and `.`, or any path in quotes. */
	private path(): string {
		const { scanner } = this;
		if (scanner.sees(`^["']`)) return this.quoted();
		const pieces = [scanner.word() ?? scanner.expect("a property or '}'")];
		for (;;) {
			// Two slashes begin a comment.
			const separator = scanner.takeHere("^%.") ?? scanner.takeHere("^/%f[^/]");
			if (separator === undefined) return pieces.join("");
			pieces.push(separator, scanner.word() ?? scanner.expect("the rest of the path"));
		}
	}

	private variable(scope: Map<string, Variable>): boolean {
		const { scanner } = this;
		if (!scanner.skips("^var%f[^%w_]")) return false;
		const start = scanner.start();
		const name = scanner.word();
		if (name === undefined || KEYWORDS.includes(name) || name.match("^%d")[0] !== undefined)
			scanner.expect("a name for the variable", start);
		const value = this.assignment();
		scope.set(name!, { value, size: this.size });
		return true;
	}

	private assignment(): defined {
		const { scanner } = this;
		if (!scanner.skips("^:")) scanner.expect("':'");
		this.size = 0;
		const value = this.value();
		if (!scanner.skips("^;") && !scanner.sees("^}")) scanner.expect("';'");
		return value;
	}

	private count(size: number): void {
		this.size += size;
		if (this.size > MAX_VALUE_SIZE) this.scanner.fail(`a value has more than ${MAX_VALUE_SIZE} parts`);
	}

	private value(): defined {
		const { scanner } = this;
		const start = scanner.start();
		this.count(1);
		if (scanner.skips("^%[")) return this.list();
		if (scanner.skips("^{")) return this.fields();
		if (scanner.skips("^%$")) return this.reference();
		if (scanner.sees(`^["']`)) return this.quoted();

		const hex = scanner.take("^#%w*");
		if (hex !== undefined) {
			return parseHexColor(hex) ?? scanner.fail(`expected #RRGGBB, found '${hex.sub(1, 40)}'`, start);
		}
		const digits = scanner.take("^[+-]?%.?%d[%d.]*");
		if (digits === undefined) return this.named(start);
		const number = tonumber(digits + (scanner.takeHere("^[eE][+-]?%d+") ?? ""));
		return isFinite(number) ? number : scanner.expect("a finite number", start);
	}

	private named(start: number): defined {
		const { scanner } = this;
		const word = scanner.word() ?? scanner.expect("a value");
		if (word === "true" || word === "false") return word === "true";
		if (word === "enum") return { enum: scanner.word() ?? scanner.expect("the name of an enum's item") };

		const name = word === "var" ? (scanner.word() ?? scanner.expect("the name of a variable")) : word;
		const variable = this.locals.get(name) ?? this.variables.get(name);
		if (!variable) return scanner.expect("a value, or a variable that is declared above", start);
		this.count(variable.size - 1);
		return variable.value;
	}

	private list(): defined[] {
		const { scanner } = this;
		const items: defined[] = [];
		do items.push(this.value());
		while (scanner.skips("^,") && !scanner.sees("^%]"));
		return scanner.skips("^%]") ? items : scanner.expect("',' or ']'");
	}

	private fields(): defined {
		const { scanner } = this;
		const fields = new Map<string, defined>();
		do {
			const start = scanner.start();
			const name = scanner.sees(`^["']`) ? this.quoted() : (scanner.word() ?? scanner.expect("a field's name"));
			if (fields.has(name)) scanner.fail(`the field '${name}' is given twice`, start);
			if (!scanner.skips("^:")) scanner.expect("':'");
			fields.set(name, this.value());
		} while (scanner.skips("^,") && !scanner.sees("^}"));
		return scanner.skips("^}") ? fields : scanner.expect("',' or '}'");
	}

	private reference(): defined {
		const { scanner } = this;
		const names: string[] = [];
		do names.push(scanner.word() ?? scanner.expect("a name in the context"));
		while (scanner.skips("^%."));
		return fromContext(names.join("."));
	}

	private quoted(): string {
		const { scanner } = this;
		const quote = scanner.take("^.")!;
		const pieces: string[] = [];
		for (;;) {
			pieces.push(scanner.takeHere(`^[^${quote}\\\n]*`)!);
			if (scanner.takeHere(`^${quote}`) !== undefined) return pieces.join("");
			const start = scanner.position;
			const escape = scanner.takeHere("^\\.") ?? scanner.fail(`expected a closing ${quote} on this line`);
			pieces.push(ESCAPES[escape.sub(2)] ?? scanner.expect('an escape: \\", \\\\, \\n or \\t', start + 1));
		}
	}
}

/** The rules of a sheet's text. A mistake is refused with its line and column, and what was expected. */
export function readSheet(subject: string, source: unknown): StyleRule[] {
	return new SheetReader(new Scanner(subject, cleanSource(subject, source, MAX_SHEET_BYTES))).sheet();
}
