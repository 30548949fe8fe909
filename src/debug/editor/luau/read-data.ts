import { cleanSource } from "../../../core/data/source";
import { describe, isFinite, messageOf } from "../../../core/validate";
import { constantNamed, constructorNamed } from "./known-names";
import { LuauScanner } from "./scanner";

const MAX_MODULE_BYTES = 4_000_000;
const MAX_NESTING = 40;
/** A variable counts with all that it holds each time that it is used, or a short module could make a vast clip. */
const MAX_VALUES = 500_000;

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
	"+": (a, b) => a + b,
	"-": (a, b) => a - b,
	"*": (a, b) => a * b,
	"/": (a, b) => a / b,
};
const OPERATORS_BY_PRECEDENCE = ["^([+-])", "^([*/])"];

/** A value that only running the module could tell, such as the result of `require`. It may be named, but not used. */
class Unevaluated {
	constructor(readonly name: string) {}
}

function isUnevaluated(value: unknown): value is Unevaluated {
	return typeIs(value, "table") && value instanceof Unevaluated;
}

class DataReader {
	private readonly locals = new Map<string, { value: unknown; size: number }>();
	private valueCount = 0;
	private depth = 0;

	constructor(private readonly scanner: LuauScanner) {}

	/** Reads `local` variables, assignments to their fields, and then the `return`. A bare value is taken too. */
	readModule(): unknown {
		const { scanner } = this;
		while (this.readStatement()) scanner.takeMark(";");
		const returns = scanner.take("^(return)%f[^%w_]") !== undefined;
		if (scanner.isAtEnd()) scanner.fail(returns ? "expected a value" : 'expected "return" and a value');
		const value = this.data();
		scanner.takeMark(";");
		if (!scanner.isAtEnd()) scanner.fail("expected the end of the module");
		return value;
	}

	private readStatement(): boolean {
		const { scanner } = this;
		const countBefore = this.valueCount;
		if (scanner.take("^(local)%s") !== undefined) {
			if (scanner.sees("^function%s")) scanner.fail("a function is code, which the editor does not run");
			const name = scanner.takeName() ?? scanner.fail("expected a name");
			if (scanner.takeMark(":")) this.skipType();
			scanner.expect("=");
			const value = this.expression();
			this.locals.set(name, { value, size: this.valueCount - countBefore });
			return true;
		}

		const start = scanner.skipBlank();
		const variable = this.locals.get(scanner.takeName() ?? "");
		if (!variable || !scanner.sees("^[.[]")) {
			scanner.position = start;
			return false;
		}
		let [holder, key] = [variable.value, this.fieldKey()];
		while (this.isTable(holder) && scanner.sees("^[.[]")) [holder, key] = [holder.get(key), this.fieldKey()];
		if (!this.isTable(holder) || !scanner.takeMark("=")) {
			scanner.position = start;
			return false;
		}
		holder.set(key, this.data());
		variable.size += this.valueCount - countBefore;
		return true;
	}

	private isTable(value: unknown): value is Map<defined, unknown> {
		return typeIs(value, "table") && !isUnevaluated(value);
	}

	private skipType(): void {
		if (this.scanner.take("^(%b{})") === undefined) this.scanner.take("^([%w_.]+)");
	}

	/** Reads `.name` or `[key]`. */
	private fieldKey(): defined {
		const { scanner } = this;
		if (scanner.takeMark(".")) return scanner.takeName() ?? scanner.fail("expected a name");
		scanner.expect("[");
		const key = this.data();
		if (!typeIs(key, "string") && !isFinite(key)) scanner.fail("expected a string or a number as the key");
		scanner.expect("]");
		return key as defined;
	}

	/** Reads an expression whose value must be known. */
	private data(): unknown {
		const start = this.scanner.skipBlank();
		return this.known(this.expression(), start);
	}

	private known(value: unknown, position: number): unknown {
		if (!isUnevaluated(value)) return value;
		const complaint = `${describe(value.name)} is not a value that can be read without running the module`;
		this.scanner.fail(`${complaint}; write the value itself`, position);
	}

	private expression(level = 0): unknown {
		if (level === OPERATORS_BY_PRECEDENCE.size()) return this.operand();
		const { scanner } = this;
		const start = scanner.skipBlank();
		let value = this.expression(level + 1);
		while (scanner.sees(OPERATORS_BY_PRECEDENCE[level])) {
			const operate = ARITHMETIC[scanner.take(OPERATORS_BY_PRECEDENCE[level])!];
			value = operate(this.asNumber(value, start), this.asNumber(this.expression(level + 1), start));
		}
		return value;
	}

	private asNumber(value: unknown, position: number): number {
		if (typeIs(this.known(value, position), "number")) return value as number;
		this.scanner.fail("only numbers can be calculated with", position);
	}

	private operand(): unknown {
		const { scanner } = this;
		const start = scanner.skipBlank();
		if (++this.depth > MAX_NESTING) scanner.fail(`values are nested more than ${MAX_NESTING} deep`);
		this.count(1);
		const value = scanner.takeMark("-") ? -this.asNumber(this.operand(), start) : this.primary(start);
		if (scanner.take("^(::)") !== undefined) this.skipType();
		this.depth--;
		return value;
	}

	private count(values: number): void {
		this.valueCount += values;
		if (this.valueCount > MAX_VALUES) this.scanner.fail(`the module has more than ${MAX_VALUES} values`);
	}

	private primary(start: number): unknown {
		const { scanner } = this;
		if (scanner.sees("^{")) return this.tableValue();
		if (scanner.takeMark("(")) {
			const value = this.expression();
			scanner.expect(")");
			return value;
		}
		const name = scanner.takeName();
		if (name === undefined) {
			const literal: unknown = scanner.takeNumber() ?? scanner.takeString();
			return literal ?? scanner.fail("expected a value");
		}
		if (name === "nil") return undefined;
		if (name === "true" || name === "false") return name === "true";

		const variable = this.locals.get(name);
		this.count(variable?.size ?? 0);
		return this.suffixes(variable ? variable.value : new Unevaluated(name), start);
	}

	/** Reads the fields and calls that follow a name. */
	private suffixes(first: unknown, start: number): unknown {
		const { scanner } = this;
		let value = first;
		while (this.isTable(value) && scanner.sees("^[.[]")) value = value.get(this.fieldKey());
		while (isUnevaluated(value)) {
			const { name } = value as Unevaluated;
			if (scanner.take("^([.:])%f[%a_]") !== undefined) {
				const longer: string = `${name}.${scanner.takeName()}`;
				value = constantNamed(longer) ?? new Unevaluated(longer);
			} else if (scanner.sees("^[({\"']") || scanner.sees("^%[=*%[")) {
				value = this.call(name, start);
			} else {
				break;
			}
		}
		return value;
	}

	private call(name: string, start: number): unknown {
		const { scanner } = this;
		const construct = constructorNamed(name);
		const values: defined[] = [];
		const readArgument = (read: () => unknown) => {
			const position = scanner.skipBlank();
			const value = read();
			if (construct)
				values.push((this.known(value, position) as defined) ?? scanner.fail("expected a value", position));
		};
		if (!scanner.takeMark("(")) {
			readArgument(() => this.operand());
		} else if (!scanner.takeMark(")")) {
			do readArgument(() => this.expression());
			while (scanner.takeMark(","));
			scanner.expect(")");
		}
		if (!construct) return new Unevaluated(`${name}(...)`);

		const [made, result] = pcall(construct, values);
		return made ? result : scanner.fail(`${name} refuses these values: ${messageOf(result).split("\n")[0]}`, start);
	}

	private tableValue(): object {
		const { scanner } = this;
		const fields = new Map<defined, unknown>();
		let length = 0;
		scanner.expect("{");
		while (!scanner.takeMark("}")) {
			const start = scanner.skipBlank();
			const isComputed = scanner.sees("^%[[^[=]");
			const key = isComputed ? this.fieldKey() : (scanner.take("^([%a_][%w_]*)%s*%f[=]") as defined | undefined);
			if (key !== undefined) scanner.expect("=");
			if (key !== undefined && fields.has(key)) scanner.fail(`${describe(key)} is given twice`, start);
			fields.set(key ?? ++length, this.data());
			if (scanner.take("^([,;])") === undefined && !scanner.sees("^}")) scanner.fail('expected "," or "}"');
		}
		return fields;
	}
}

/** The value that a module of plain data returns. Its code is never run: what would need running is refused. */
export function readLuauData(subject: string, source: string): unknown {
	const text = cleanSource(subject, source, MAX_MODULE_BYTES);
	const scanner = new LuauScanner(subject, text);
	const [, badByte] = utf8.len(text);
	if (badByte !== undefined) scanner.fail("the text is not UTF-8; save the file as UTF-8", badByte);
	return new DataReader(scanner).readModule();
}
