// @ts-check
// Writes TypeScript's signatures as Luau function types.

import ts from "typescript";
import { isGeneric } from "./reader.mjs";
import { group, isIdentifier } from "./syntax.mjs";

/** @import { Reader } from "./reader.mjs" */

/** @typedef {(types: readonly ts.Type[], hint: string) => string} WriteType */
/** @typedef {{ label?: string, types: readonly ts.Type[], isRest?: boolean }} Value A parameter, or a result. */

/** @param {string} hint @param {string} [word] */
export const extend = (hint, word = "") => hint + word.charAt(0).toUpperCase() + word.slice(1);

/**
 * The values that a tuple or an array stands for.
 * @param {Reader} reader
 * @param {ts.Type} type
 * @returns {Value[]}
 */
function spread(reader, type) {
	const elements = reader.collectionOf(type)?.values ?? [reader.checker.getAnyType()];
	if (!reader.checker.isTupleType(type)) return [{ types: elements, isRest: true }];

	const { elementFlags, labeledElementDeclarations } = /** @type {ts.TupleTypeReference} */ (type).target;
	const restAt = elementFlags.findIndex((flags) => flags & ts.ElementFlags.Variable);
	const fixed = elements
		.slice(0, restAt === -1 ? elementFlags.length : restAt)
		.map((element, index) => ({ label: labeledElementDeclarations?.[index]?.name.getText(), types: [element] }));
	return restAt === -1 ? fixed : [...fixed, { types: elements.slice(restAt), isRest: true }];
}

/** @param {Reader} reader @param {ts.Signature} signature @returns {Value[]} */
function parametersOf(reader, signature) {
	const { checker } = reader;
	return signature.parameters.flatMap((parameter) => {
		const [type, declaration] = [checker.getTypeOfSymbol(parameter), parameter.valueDeclaration];
		const isDeclared = declaration !== undefined && ts.isParameter(declaration);
		if (isDeclared && declaration.dotDotDotToken) return spread(reader, type);
		const mayLack = isDeclared && checker.isOptionalParameter(declaration);
		return [{ label: parameter.name, types: mayLack ? [type, checker.getUndefinedType()] : [type] }];
	});
}

/**
 * Overloads go from the specific to the general, so of two uses of one interface the later stands for both.
 * @param {Reader} reader @param {(readonly ts.Type[])[]} overloads
 */
function mergeTypes(reader, overloads) {
	return overloads.flatMap((types, index) => {
		const later = reader.membersOf(overloads.slice(index + 1).flat()).map((member) => member.getSymbol());
		return reader
			.membersOf(types)
			.filter(
				(member) =>
					!(
						reader.isRecord(member) &&
						isGeneric(member) &&
						member.symbol?.flags & ts.SymbolFlags.Interface &&
						later.includes(member.symbol)
					),
			);
	});
}

/**
 * One list that takes what any of these does.
 * @param {Reader} reader
 * @param {Value[][]} lists
 * @returns {Value[]}
 */
function mergeParameters(reader, lists) {
	const restAt = Math.min(...lists.map((list) => (list.at(-1)?.isRest ? list.length - 1 : Infinity)));
	const length = Math.min(restAt, Math.max(...lists.map((list) => list.length)));
	const fixed = Array.from({ length }, (_, index) => ({
		label: lists.find((list) => list[index])?.[index].label,
		types: mergeTypes(
			reader,
			lists.map((list) => list[index]?.types ?? [reader.checker.getUndefinedType()]),
		),
	}));
	const rest = lists.flatMap((list) => list.slice(restAt).flatMap(({ types }) => types));
	return restAt === Infinity ? fixed : [...fixed, { types: rest, isRest: true }];
}

/** @param {Value[]} values @param {WriteType} write @param {string} hint */
const writeValues = (values, write, hint) =>
	values.map(({ label, types, isRest }) => {
		const text = write(types, extend(hint, label));
		if (isRest) return `...${group(text)}`;
		return label && isIdentifier(label) && !label.startsWith("__") ? `${label}: ${text}` : text;
	});

/** @param {Reader} reader @param {ts.Type} type @param {WriteType} write @param {string} hint */
function writeResult(reader, type, write, hint) {
	if (type.flags & ts.TypeFlags.Void) return "()";
	// The caller knows more of the result than the constraint says.
	if (type.flags & ts.TypeFlags.InstantiableNonPrimitive) return "any";
	if (!type.isIntersection() || !type.types.some((part) => part.getProperty("_nominal_LuaTuple")))
		return group(write([type], hint));
	const results = spread(reader, type.types[0]).map((value) => ({ ...value, label: undefined }));
	return `(${writeValues(results, write, hint).join(", ")})`;
}

/**
 * Overloads become one function unless their results tell them apart, since Luau then offers and checks its arguments.
 * @param {Reader} reader
 * @param {readonly ts.Signature[]} signatures
 * @param {WriteType} write
 * @param {string} hint
 * @param {() => string} [self] For a method, the type of what it is called on.
 */
export function writeFunction(reader, signatures, write, hint, self) {
	// As in roblox-ts, a method takes self unless its `this` is void, and a function only if it declares one.
	const declared = signatures[0].thisParameter && reader.checker.getTypeOfSymbol(signatures[0].thisParameter);
	const takesSelf = declared ? !(declared.flags & ts.TypeFlags.Void) : self !== undefined;
	/** @param {Value[]} parameters @param {string} result */
	const arrow = (parameters, result) =>
		`(${[...(takesSelf ? [`self: ${self?.() ?? "any"}`] : []), ...writeValues(parameters, write, hint)].join(", ")}) -> ${result}`;

	const lists = signatures.map((signature) => parametersOf(reader, signature));
	const results = signatures.map((signature) =>
		writeResult(reader, signature.getReturnType(), write, `${hint}Result`),
	);
	if (results.includes("any")) return arrow(mergeParameters(reader, lists), "any");
	if (new Set(results).size === 1) return arrow(mergeParameters(reader, lists), results[0]);
	return lists.map((list, index) => group(arrow(list, results[index]))).join(" & ");
}
