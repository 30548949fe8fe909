import { Component, component } from "@rbxts/matter";

/** A Matter component: call it to make a value for `spawn` or `insert`, or pass it to `query` and `get`. */
export type ComponentOf<T extends object> = (data?: T) => Component<T>;

export function defineComponent<T extends object>(name: string): ComponentOf<T> {
	return component<T>(name);
}

/** As Matter's `patch`, for hot paths. */
export function withChanges<T extends object>(value: T, changes: Partial<T>): T {
	const copy = table.clone(value);
	for (const [key, field] of pairs(changes)) copy[key as keyof T] = field as T[keyof T];
	return table.freeze(copy);
}
