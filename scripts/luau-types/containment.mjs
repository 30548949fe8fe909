// @ts-check
// Finds the types whose literals must be widened.
//
// Luau's old solver types the items of an optional list, or of a list in a union, without looking at what is expected.
// It takes "Frame" there for any string, and would refuse it as a className. So at every depth in such a list, a field
// that takes some strings has to take all. The literals stay beside `string`, for the editor to offer.

export class Containment {
	/** @type {Map<string, Set<string>>} */
	#parts = new Map();
	/** @type {Set<string>} */
	#unguidedLists = new Set();

	/**
	 * Notes that a type is a field, an item or an alternative of another.
	 * @param {string} whole
	 * @param {string} part
	 */
	add(whole, part) {
		this.#parts.set(whole, (this.#parts.get(whole) ?? new Set()).add(part));
	}

	/**
	 * Notes a list that is optional, or one of several alternatives.
	 * @param {string} list
	 */
	addUnguidedList(list) {
		this.#unguidedLists.add(list);
	}

	/** Those lists, and all that they hold. */
	findWidened() {
		const reached = new Set(this.#unguidedLists);
		for (const whole of reached) for (const part of this.#parts.get(whole) ?? []) reached.add(part);
		return reached;
	}
}
