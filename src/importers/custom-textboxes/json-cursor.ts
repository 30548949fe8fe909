import { pathTo } from "../../core/data/path";
import * as is from "../../core/rules";
import { expected, isList, Rule, validate } from "../../core/validate";
import { Reference } from "../../systems/widgets/library/library";

/** Roblox assets for Geometry Dash's textures, portraits and sounds, by the names that the files use. */
export type AssetTable = Readonly<Record<string, string | number>>;

/** What all the cursors of one load share. */
export interface ImportContext {
	readonly subject: string;
	readonly assets: AssetTable;
	readonly references: Reference[];
	/** The paths of values that have no meaning here. */
	readonly ignored: string[];
	/** Describes each number that was out of range. */
	readonly clamped: string[];
	readonly missingAssets: Set<string>;
}

const objectRule: Rule = (value) =>
	typeIs(value, "table") && !isList(value) ? undefined : expected(value, "an object");

/** A value in one of Custom Textboxes' files, which knows its path. */
export class JsonCursor {
	private readonly used = new Set<unknown>();

	constructor(
		readonly context: ImportContext,
		readonly value: unknown,
		private readonly keys: ReadonlyArray<defined>,
		/** Names the file, when there are several. */
		private readonly prefix: string,
	) {}

	path(): string {
		return this.prefix + pathTo(...this.keys);
	}

	/**
	 * The value, checked by a rule. A number that is out of the rule's range is clamped, and other mistakes are
	 * refused.
	 */
	as<T>(rule: Rule): T {
		if (typeIs(this.value, "number")) return this.scaled(rule, 1) as T;
		this.check(rule);
		return this.value as T;
	}

	/** The number times a factor, clamped to a rule's range. */
	scaled(rule: Rule, factor: number): number {
		this.check(is.finite);
		const value = (this.value as number) * factor;
		const nearest = is.clampTo(rule, value);
		if (nearest === undefined) this.check(rule);
		else if (nearest !== value)
			this.context.clamped.push(`${this.path()} (${this.value} to ${"%.6g".format(nearest / factor)})`);
		return nearest ?? value;
	}

	isObject(): boolean {
		return objectRule(this.value) === undefined;
	}

	/** A field of the object that is being read. */
	at(key: string): JsonCursor | undefined {
		const field = (this.value as Record<string, unknown>)[key];
		this.used.add(key);
		return field === undefined ? undefined : this.child(key, field);
	}

	get<T>(key: string, rule: Rule): T | undefined {
		return this.at(key)?.as<T>(rule);
	}

	/** Reads an object. The fields that `read` does not ask for are noted as ignored. */
	object<T>(read: () => T): T {
		const fields = this.as<Map<string, unknown>>(objectRule);
		const result = read();
		for (const [key, field] of fields) if (!this.used.has(key)) this.child(key, field).ignore();
		return result;
	}

	items(limit: number): JsonCursor[] {
		return this.as<defined[]>(is.listOf(is.anything, limit)).map((item, index) => this.child(index, item));
	}

	ignore(): undefined {
		this.context.ignored.push(this.path());
		return undefined;
	}

	/** The asset for a Geometry Dash name. A Roblox URI is used as it is. A missing one is noted if `isRequired`. */
	asset(name: string, isRequired = true): string | undefined {
		const asset = name.match("^rbx%l+://")[0] !== undefined ? name : this.context.assets[name];
		if (asset === undefined && isRequired) this.context.missingAssets.add(name);
		return asset !== undefined && tonumber(asset) !== undefined ? `rbxassetid://${asset}` : (asset as string);
	}

	private check(rule: Rule): void {
		// The path takes time to build, so it is built only for a mistake.
		if (rule(this.value)) validate(`${this.context.subject}: ${this.path()}`, this.value, rule);
	}

	private child(key: defined, value: unknown): JsonCursor {
		return new JsonCursor(this.context, value, [...this.keys, key], this.prefix);
	}
}
