import { tableWithRoom } from "./presize";
import { refuse, warnUser } from "./validate";

type Prototype = Record<string, unknown>;
type Method = (target: unknown, a: unknown, b: unknown, c: unknown, d: unknown, e: unknown) => unknown;

/** The wrappers name each parameter, since passing `...` on would allocate a table. This counts `self` too. */
const MAX_PARAMETERS = 6;
const USUAL_FIELD_COUNT = 8;
/** How the name of each of the package's scripts begins. This one is two levels below the root. */
const PACKAGE_PREFIX = debug.info(1, "s")[0].gsub("[^.]*%.[^.]*$", "")[0];

function canWrap(member: unknown): member is Method {
	if (!typeIs(member, "function")) return false;
	const [count, isVariadic] = debug.info(member, "a");
	return count <= MAX_PARAMETERS && !isVariadic;
}

/** The methods of a class, with those that it inherits. */
function methodsOf(prototype: Prototype | undefined, methods = new Map<string, Method>()): Map<string, Method> {
	if (!prototype) return methods;
	methodsOf((getmetatable(prototype) as { __index?: Prototype } | undefined)?.__index, methods);
	for (const [key, member] of pairs(prototype)) {
		if (key !== "new" && key !== "constructor" && key.sub(1, 2) !== "__" && canWrap(member))
			methods.set(key, member);
	}
	return methods;
}

/** True for an object that is still being constructed, and for a game's own table that inherits from a handle. */
function inherits(target: unknown, key: string): boolean {
	return typeIs(target, "table") && rawget(target, key) === undefined && (target as Prototype)[key] !== undefined;
}

function requireColon(prototype: Prototype, name: string, key: string, method: Method): Method {
	return (target, a, b, c, d, e) => {
		if (getmetatable(target as object) !== prototype && !inherits(target, key))
			refuse(`${name}.${key} was called with a dot; call it with a colon, as in ${name}:${key}(...).`);
		return method(target, a, b, c, d, e);
	};
}

function warnOfAssignments(prototype: Prototype, name: string, methods: ReadonlyMap<string, Method>): void {
	const setters = new Map<string, string>();
	for (const [key] of methods) if (key.sub(1, 3) === "set") setters.set(key.sub(4).lower(), key);
	// The fields that can be assigned without a warning: the package's own, and those already warned of.
	const quiet = new Set<unknown>();

	prototype.__newindex = (target: object, key: unknown, value: unknown) => {
		rawset(target, key, value);
		if (quiet.has(key)) return;
		const isOurs = debug.info(2, "s")[0].sub(1, PACKAGE_PREFIX.size()) === PACKAGE_PREFIX;
		const setter = setters.get(tostring(key).lower());
		if (setter === undefined) quiet.add(key);
		if (isOurs) return;
		const remedy =
			setter === undefined ? `it has no such property, so use its methods` : `call ${name}:${setter}(...)`;
		warnUser(`Assigning to ${name}.${key} changes nothing; ${remedy}.`);
	};
}

/** Runs the constructor under a metatable without `__newindex`, which would slow down each of its fields. */
function constructUnguarded(prototype: Prototype): void {
	const construct = prototype.constructor;
	if (!canWrap(construct)) return;
	const unguarded = setmetatable({ __index: prototype.__index }, { __index: prototype } as never);
	const blank = setmetatable(tableWithRoom(USUAL_FIELD_COUNT), unguarded as never);
	prototype.new = (a: unknown, b: unknown, c: unknown, d: unknown, e: unknown) => {
		const target = table.clone(blank);
		construct(target, a, b, c, d, e);
		return setmetatable(target, prototype);
	};
}

/** Returns a copy of another package's class, in which some methods refuse a call with a dot. */
export function guardedCopy(original: object, name: string, keys: ReadonlyArray<string>): LuaMetatable<object> {
	const prototype = table.clone(original) as Prototype;
	prototype.__index = prototype;
	for (const key of keys) prototype[key] = requireColon(prototype, name, key, prototype[key] as Method);
	return prototype as LuaMetatable<object>;
}

/**
 * Makes a service or a handle name two mistakes that Luau lets through: a method that is called with a dot is refused,
 * and an assignment such as `slider.value = 3` gets a warning. `name` is what messages call an object of the class.
 */
export function guardClass(guarded: object, name: string): void {
	const prototype = guarded as Prototype;
	const methods = methodsOf(prototype);
	for (const [key, method] of methods) prototype[key] = requireColon(prototype, name, key, method);
	warnOfAssignments(prototype, name, methods);
	constructUnguarded(prototype);
}
