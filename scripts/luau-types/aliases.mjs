// @ts-check
// Keeps the Luau type aliases of a module, and decides which types get one.

/** A longer type gets an alias, so that the editor's hints stay readable. */
const MAX_INLINE_LENGTH = 120;

/** @typedef {{ name?: string, text?: string }} Entry `text` is missing while the type is being written. */

export class Aliases {
	/** @type {Map<unknown, Entry>} */
	#entries = new Map();
	/** @type {Map<string, string>} */
	#namesByText = new Map();
	/** @type {Map<string, string>} */
	definitions = new Map();
	#taken;

	/** @param {Iterable<string>} reserved Names that a new alias must not have. */
	constructor(reserved) {
		this.#taken = new Set(reserved);
	}

	/**
	 * Fixes the name that a type will get.
	 * @param {unknown} key
	 * @param {string} name
	 */
	name(key, name) {
		if (!this.#entries.has(key)) this.#entries.set(key, { name, text: "" });
	}

	/**
	 * Writes a type once, and returns its name or, for a short one that does not hold itself, its text.
	 * @param {unknown} key
	 * @param {string} hint What its name starts with, if it needs one.
	 * @param {(hint: string, nameSelf: () => string) => string} write
	 * @returns {string}
	 */
	refer(key, hint, write) {
		const entry = this.#entries.get(key) ?? { text: "" };
		const nameSelf = () => (entry.name ??= this.#freeName(hint));
		if (entry.text === undefined) return nameSelf();
		if (entry.text !== "") return entry.text === "any" ? "any" : (entry.name ?? entry.text);

		this.#entries.set(key, entry);
		entry.text = undefined;
		const text = write(entry.name ?? hint, nameSelf);
		entry.text = text;

		const isLong = text.length > MAX_INLINE_LENGTH || text.includes("\n");
		// A short table with the fields of a named one is another use of the same generic type, such as Themed.
		if (isLong || /^\{ \w+:/.test(text)) entry.name ??= this.#namesByText.get(text);
		if (!entry.name && !isLong) return text;
		if (!this.definitions.has(nameSelf())) this.definitions.set(nameSelf(), text);
		if (!this.#namesByText.has(text)) this.#namesByText.set(text, nameSelf());
		return text === "any" ? text : nameSelf();
	}

	/** @param {string} hint */
	#freeName(hint) {
		const word = hint.replace(/^[^a-z]+|\W/gi, "") || "Value";
		const stem = word[0].toUpperCase() + word.slice(1);
		let name = stem;
		for (let number = 2; this.#taken.has(name); number++) name = `${stem}${number}`;
		this.#taken.add(name);
		return name;
	}
}
