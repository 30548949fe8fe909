/** A value of the engine's that has been changed for a while. */
export interface Loan {
	/** Changes it again. */
	readonly set: (value: unknown) => void;
	/** Puts back what it had, unless the game has given it a newer value meanwhile. */
	readonly giveBack: () => void;
}

/** One value of the engine's. `owner` and `key` tell it from the others. */
export interface Lendable {
	readonly owner: Instance;
	readonly key: unknown;
	readonly read: () => unknown;
	readonly write: (value: unknown) => void;
}

interface Borrower {
	readonly lendable: Lendable;
	previous: unknown;
	wrote?: unknown;
}

// There is one camera and one character however many Uis there are, so they must know of each other's loans.
const borrowers: Borrower[] = [];

function giveBack(borrower: Borrower): void {
	const index = borrowers.indexOf(borrower);
	if (index === -1) return;

	borrowers.remove(index);
	const { owner, key, read, write } = borrower.lendable;
	const later = borrowers.find(({ lendable }, at) => at >= index && lendable.owner === owner && lendable.key === key);
	if (!later) {
		if (read() === borrower.wrote) write(borrower.previous);
	} else if (later.previous === borrower.wrote) {
		later.previous = borrower.previous;
	}
}

export function borrow(lendable: Lendable, value: unknown): Loan {
	const borrower: Borrower = { lendable, previous: lendable.read() };
	const set = (newValue: unknown) => {
		lendable.write(newValue);
		// Read back, since the engine keeps numbers as float32.
		borrower.wrote = lendable.read();
	};
	set(value);
	borrowers.push(borrower);
	return { set, giveBack: () => giveBack(borrower) };
}

export function borrowProperty<T extends Instance, K extends WritablePropertyNames<T>>(
	owner: T,
	key: K,
	value: T[K],
): Loan {
	return borrow({ owner, key, read: () => owner[key], write: (each) => (owner[key] = each as T[K]) }, value);
}
