// @ts-check
// Writes TypeScript types as Luau types.
//
// It works on types as the compiler has resolved them, so each use of a generic, mapped or conditional type is already
// a plain one. Where Luau cannot say the same, it says less, so that code which is right is not marked as wrong.

import ts from "typescript";
import { Containment } from "./containment.mjs";
import { extend, writeFunction } from "./functions.mjs";
import { fieldsOf, isGeneric, isHidden, isNil } from "./reader.mjs";
import { group, optional, table, union } from "./syntax.mjs";

/** @import { Aliases } from "./aliases.mjs" */
/** @import { Reader } from "./reader.mjs" */

/** Luau gives up on a union of many tables, so they become one table with all of their fields. */
const MAX_TABLES_IN_UNION = 8;

/** More string literals than this get an alias of their own, as the names of the easings do beside a function. */
const MAX_INLINE_LITERALS = 4;

/** A generic type may hold itself with ever new arguments. Past this many levels it is `any`. */
const MAX_SELF_NESTING = 4;

/** @param {ts.Signature} signature */
const isMethod = ({ declaration }) =>
	declaration !== undefined && (ts.isMethodSignature(declaration) || ts.isMethodDeclaration(declaration));

export class Translator {
	containment = new Containment();
	/**
	 * The types that are being written, outermost first. A function has no key.
	 * @type {{ key?: string, origin?: ts.Symbol }[]}
	 */
	#open = [];
	#reader;
	#aliases;
	#widened;

	/**
	 * @param {Reader} reader
	 * @param {Aliases} aliases
	 * @param {Set<string>} widened What an earlier run's containment found.
	 */
	constructor(reader, aliases, widened) {
		this.#reader = reader;
		this.#aliases = aliases;
		this.#widened = widened;
	}

	/**
	 * A value of any of these types.
	 * @param {readonly ts.Type[]} types
	 * @param {string} hint A name for it, if it needs one and has none.
	 * @returns {string}
	 */
	write(types, hint) {
		const reader = this.#reader;
		const all = reader.membersOf(types);
		const members = all.filter((member) => !isNil(member));
		if (members.length === 0) return all.length > 0 ? "nil" : "never";

		const [first, key, whole] = [members[0], reader.keyOf(members), this.#open.at(-1)?.key];
		if (whole) this.containment.add(whole, key);
		for (const member of all.length > 1 ? members : []) {
			const collection = reader.collectionOf(member);
			if (collection && !collection.keys) this.containment.addUnguidedList(reader.keyOf([member]));
		}

		const origin =
			members.length === 1 && !reader.collectionOf(first) ? (first.aliasSymbol ?? first.getSymbol()) : undefined;
		if (origin && this.#open.filter((each) => each.origin === origin).length >= MAX_SELF_NESTING) return "any";
		const isNamed = origin && !origin.name.startsWith("_") && !isGeneric(first);
		const text = this.#inside({ key, origin }, () =>
			this.#aliases.refer(key, isNamed ? origin.name : hint, (name, nameSelf) =>
				members.length === 1 ? this.#writeOne(first, name, nameSelf) : this.#writeUnion(members, name),
			),
		);
		return members.length < all.length ? optional(text) : text;
	}

	/** @param {{ key?: string, origin?: ts.Symbol }} type @param {() => string} body */
	#inside(type, body) {
		this.#open.push(type);
		const text = body();
		this.#open.pop();
		return text;
	}

	/**
	 * A field or an item of the type that is being written.
	 * @param {readonly ts.Type[]} types
	 * @param {string} hint
	 */
	#writePart(types, hint) {
		const { checker } = this.#reader;
		if (!this.#widened.has(this.#open.at(-1)?.key ?? "")) return this.write(types, hint);
		const wider = this.#reader.membersOf(types).flatMap((member) => {
			if (member.isStringLiteral()) return [checker.getStringType()];
			return member.flags & ts.TypeFlags.BooleanLiteral ? [checker.getBooleanType()] : [];
		});
		return this.write([...types, ...wider], hint);
	}

	/** @param {readonly ts.Signature[]} signatures @param {string} hint @param {() => string} [self] */
	#writeFunction(signatures, hint, self) {
		return this.#inside({}, () =>
			writeFunction(this.#reader, signatures, (types, name) => this.write(types, name), hint, self),
		);
	}

	/** @param {ts.Type[]} members @param {string} hint */
	#writeUnion(members, hint) {
		const tables = members.filter((member) => this.#reader.isRecord(member));
		const merges = tables.length > MAX_TABLES_IN_UNION;
		if (merges && tables.length === members.length) return this.#writeRecord(tables, hint);

		const literals = members.filter((member) => member.isStringLiteral());
		const hasOwnAlias = literals.length > MAX_INLINE_LITERALS && literals.length < members.length;
		const groups = [...(merges ? [tables] : []), ...(hasOwnAlias ? [literals] : [])];
		const others = members.filter((member) => !groups.some((types) => types.includes(member)));
		return union([...groups, ...others.map((member) => [member])].map((types) => this.write(types, hint)));
	}

	/** @param {ts.Type} type @param {string} hint @param {() => string} nameSelf */
	#writeOne(type, hint, nameSelf) {
		const name = this.#reader.nameOf(type);
		if (name) return name;
		const collection = this.#reader.collectionOf(type);
		if (collection) {
			const value = collection.values ? this.#writePart(collection.values, hint) : "boolean";
			return collection.keys ? `{ [${this.write(collection.keys, `${hint}Key`)}]: ${value} }` : `{ ${value} }`;
		}
		// An interface takes any self, so that the classes which implement it fit it.
		const isClass = (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class;
		if (type.getCallSignatures().length === 0)
			return this.#writeRecord([type], hint, isClass ? nameSelf : undefined);

		const call = this.#writeFunction(type.getCallSignatures(), hint);
		return fieldsOf(type).length > 0 ? `${group(call)} & ${this.#writeRecord([type], hint)}` : call;
	}

	/** @param {ts.Type[]} members */
	#isListOfTrees(members) {
		const items = members.length === 1 ? this.#reader.collectionOf(members[0])?.values : undefined;
		return (
			this.#reader.membersOf(items ?? []).filter((item) => this.#reader.isRecord(item)).length >
			MAX_TABLES_IN_UNION
		);
	}

	/**
	 * A field that some of the types lack is optional.
	 * @param {ts.Type[]} types
	 * @param {string} name
	 * @param {string} hint
	 * @param {() => string} self
	 */
	#writeField(types, name, hint, self) {
		const reader = this.#reader;
		const symbols = types.flatMap((type) => type.getProperty(name) ?? []);
		const all = reader.membersOf(symbols.map((symbol) => reader.checker.getTypeOfSymbol(symbol)));
		const members = all.filter((member) => !isNil(member));
		const mayLack = symbols.length < types.length || members.length < all.length;
		const field = { name, comment: reader.commentOf(symbols[0]) };
		if (mayLack && this.#isListOfTrees(members))
			return { ...field, text: this.write(members, hint), holdsTrees: true };

		const signatures = members.flatMap((member) => (member.isIntersection() ? [] : member.getCallSignatures()));
		const text = signatures.some(isMethod)
			? this.#writeFunction(signatures, hint, self)
			: this.#writePart(mayLack ? [...members, reader.checker.getUndefinedType()] : members, hint);
		return { ...field, text: mayLack ? optional(text) : text };
	}

	/** @param {ts.Type[]} types @param {string} hint @param {boolean} hasFields */
	#writeIndexer(types, hint, hasFields) {
		const indexes = types.flatMap((type) => this.#reader.checker.getIndexInfosOfType(type));
		if (indexes.length === 0) return undefined;
		const [keys, values] = [
			indexes.map(({ keyType }) => keyType),
			this.#reader.membersOf(indexes.map(({ type }) => type)),
		];
		// Luau holds a table's fields to its indexer, and can refuse a literal whose values are only some of the
		// indexer's.
		const isMixed = hasFields || values.filter((value) => !isNil(value)).length > 1;
		return `[${this.write(keys, `${hint}Key`)}]: ${isMixed ? "any" : this.#writePart(values, hint)}`;
	}

	/**
	 * One table for values of all these types.
	 * @param {ts.Type[]} types @param {string} hint @param {() => string} [self]
	 */
	#writeRecord(types, hint, self = () => "any") {
		const names = new Set(types.flatMap(fieldsOf).map(({ name }) => name));
		const fields = [...names].map((name) => this.#writeField(types, name, extend(hint, name), self));
		const constructors = types[0].getConstructSignatures().filter(({ declaration }) => !isHidden(declaration));
		if (constructors.length > 0)
			fields.push({ name: "new", text: this.#writeFunction(constructors, hint), comment: [] });
		const indexer = this.#writeIndexer(types, hint, fields.length > 0);
		if (fields.length === 0 && !indexer) return "any";

		// Luau's old solver wants all items of an optional list to be like the first, and a tree's children never are.
		// It does follow a required list in one alternative of a union, so such a table is written with and without it.
		const withoutTrees = fields.filter((field) => !("holdsTrees" in field));
		return union([table(withoutTrees, indexer), table(fields, indexer)]);
	}
}
