// @ts-check
// Answers what a TypeScript type is at run time in roblox-ts: a primitive, an engine type, a collection or a record.

import ts from "typescript";
import { quote } from "./syntax.mjs";

const { TypeFlags } = ts;

/** @param {ts.Symbol | undefined} symbol The npm package that declares it, unless this project does. */
const packageOf = (symbol) =>
	symbol?.declarations?.[0]?.getSourceFile().fileName.match(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1];

/** @param {ts.Declaration | undefined} declaration */
export function isHidden(declaration) {
	if (!declaration) return false;
	const isPrivate = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
	return isPrivate !== 0 || ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === "internal");
}

/**
 * A leading underscore marks a field that exists for the compiler alone.
 * @param {ts.Type} type
 */
export const fieldsOf = (type) =>
	type
		.getProperties()
		.filter(
			({ name, flags, declarations }) =>
				!/^[_#]/.test(name) && !(flags & ts.SymbolFlags.Prototype) && !isHidden(declarations?.[0]),
		);

/** @param {ts.Type} type */
export const isGeneric = (type) =>
	type.aliasTypeArguments !== undefined ||
	/** @type {ts.TypeReference} */ (type).target?.typeParameters !== undefined;

/** @param {ts.Type} type */
export const isNil = (type) => (type.flags & (TypeFlags.VoidLike | TypeFlags.Null)) !== 0;

export class Reader {
	/**
	 * The engine's types that were met, as in "UDim2" and "Enum.Font".
	 * @type {Map<string, ts.Type>}
	 */
	engineTypes = new Map();
	/** @type {Map<ts.Type, number>} */
	#ids = new Map();

	/** @param {ts.TypeChecker} checker */
	constructor(checker) {
		this.checker = checker;
	}

	/**
	 * The alternatives of all these types. Luau has no constraints, so a type parameter stands for its constraint.
	 * @param {readonly ts.Type[]} types
	 * @returns {ts.Type[]}
	 */
	membersOf(types) {
		const members = types.flatMap((type) => {
			if (type.isUnion()) return this.membersOf(type.types);
			if (!(type.flags & TypeFlags.InstantiableNonPrimitive)) return type.flags & TypeFlags.Never ? [] : [type];
			const constraint = type.isTypeParameter() && this.checker.getBaseConstraintOfType(type);
			return constraint ? this.membersOf([constraint]) : [this.checker.getAnyType()];
		});
		return [...new Set(members)];
	}

	/**
	 * Equal for unions of the same members, which the compiler keeps apart.
	 * @param {readonly ts.Type[]} members
	 */
	keyOf(members) {
		for (const member of members) if (!this.#ids.has(member)) this.#ids.set(member, this.#ids.size);
		return members
			.map((member) => this.#ids.get(member))
			.sort()
			.join();
	}

	/**
	 * What Luau or the engine calls a type, if either has a name for it.
	 * @param {ts.Type} type
	 * @returns {string | undefined}
	 */
	nameOf(type) {
		if (type.isStringLiteral()) return quote(type.value);
		if (type.flags & TypeFlags.StringLike) return "string";
		if (type.flags & TypeFlags.NumberLike) return "number";
		if (type.flags & TypeFlags.BooleanLiteral) return this.checker.typeToString(type);
		if (type.isIntersection()) {
			// A primitive with a brand, or an Instance with known children, is that primitive or Instance.
			const named = type.types.map((part) => this.nameOf(part)).find((name) => name && name !== "any");
			// Luau lets a list hold values of one type only, and a list of Matter's components holds many.
			return named ?? (packageOf(type.aliasSymbol) && !this.collectionOf(type) ? "any" : undefined);
		}
		if (!(type.flags & TypeFlags.Object)) return "any";

		const symbol = type.getSymbol();
		if (!symbol || !packageOf(symbol) || symbol.name.startsWith("__") || this.collectionOf(type)) return undefined;
		if (symbol.name === "thread" || symbol.name === "buffer") return symbol.name;
		const item = this.checker.getFullyQualifiedName(symbol).match(/\bEnum\.(\w+)\.\w+$/);
		// Another library's class may come from the game's own copy of it, whose Luau types are not these.
		if (!item && !type.getProperty(`_nominal_${symbol.name}`)) return "any";
		const name = item ? `Enum.${item[1]}` : symbol.name;
		this.engineTypes.set(name, type);
		return name;
	}

	/**
	 * A list has no keys, and a set no values.
	 * @param {ts.Type} type
	 * @returns {{ keys?: readonly ts.Type[], values?: readonly ts.Type[] } | undefined}
	 */
	collectionOf(type) {
		if (type.isIntersection()) return type.types.map((part) => this.collectionOf(part)).find(Boolean);
		const kind = this.checker.isTupleType(type)
			? "Array"
			: packageOf(type.getSymbol()) && type.symbol.name.match(/^(?:Readonly|Weak)?(Array|Map|Set)$/)?.[1];
		if (!kind) return undefined;
		const given = this.checker.getTypeArguments(/** @type {ts.TypeReference} */ (type));
		if (kind === "Array") return { values: given };
		return { keys: [given[0]], values: kind === "Map" ? [given[1]] : undefined };
	}

	/** @param {ts.Type} type */
	isRecord(type) {
		return !this.nameOf(type) && !this.collectionOf(type) && type.getCallSignatures().length === 0;
	}

	/**
	 * This project's doc comment, in the form that Luau's editors show.
	 * @param {ts.Symbol} symbol
	 */
	commentOf(symbol) {
		const text = packageOf(symbol) ? "" : ts.displayPartsToString(symbol.getDocumentationComment(this.checker));
		return text === "" ? [] : text.split(/\r?\n/).map((line) => `--- ${line}`);
	}
}
