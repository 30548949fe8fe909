/** A value of the engine's that has been changed for a while. */
export interface PropertyOverride {
	/** Changes it again. */
	readonly set: (value: unknown) => void;
	/** Puts back what it had, unless the game has given it a newer value meanwhile. */
	readonly restore: () => void;
}

/** One value of the engine's. `owner` and `key` tell it from the others. */
export interface Overridable {
	readonly owner: Instance;
	readonly key: unknown;
	readonly read: () => unknown;
	readonly write: (value: unknown) => void;
}

interface OverrideRecord {
	readonly target: Overridable;
	previous: unknown;
	wrote?: unknown;
}

// There is one camera and one character however many Uis there are, so they must know of each other's overrides.
const records: OverrideRecord[] = [];

function restore(record: OverrideRecord): void {
	const index = records.indexOf(record);
	if (index === -1) return;

	records.remove(index);
	const { owner, key, read, write } = record.target;
	const later = records.find(({ target }, at) => at >= index && target.owner === owner && target.key === key);
	if (!later) {
		if (read() === record.wrote) write(record.previous);
	} else if (later.previous === record.wrote) {
		later.previous = record.previous;
	}
}

export function override(target: Overridable, value: unknown): PropertyOverride {
	const record: OverrideRecord = { target, previous: target.read() };
	const set = (newValue: unknown) => {
		target.write(newValue);
		// Read back, since the engine keeps numbers as float32.
		record.wrote = target.read();
	};
	set(value);
	records.push(record);
	return { set, restore: () => restore(record) };
}

export function overrideProperty<T extends Instance, K extends WritablePropertyNames<T>>(
	owner: T,
	key: K,
	value: T[K],
): PropertyOverride {
	return override({ owner, key, read: () => owner[key], write: (each) => (owner[key] = each as T[K]) }, value);
}
