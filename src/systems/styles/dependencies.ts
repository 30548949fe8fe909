/** Something that can change what an Instance looks like: a pointer state, or a value of a context. */
export interface Dependency {
	readonly users: Set<Instance>;
	/** Counted apart, since Luau's test for an empty set scans one that was once large. */
	userCount?: number;
	/** Runs when its last user goes. */
	readonly release?: () => void;
}

/** Moves an Instance from the dependencies that it had to those that it has now. */
export function depend(instance: Instance, before: ReadonlySet<Dependency>, now: ReadonlySet<Dependency>): void {
	for (const dependency of now) {
		if (before.has(dependency)) continue;
		dependency.users.add(instance);
		dependency.userCount = (dependency.userCount ?? 0) + 1;
	}
	for (const dependency of before) {
		if (now.has(dependency)) continue;
		dependency.users.delete(instance);
		if (--dependency.userCount! === 0) dependency.release?.();
	}
}
