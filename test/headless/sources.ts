import { afterSpec, headless, make } from "../support/harness";

/** A script with this source that lasts for the spec. */
export function makeScript<C extends "LocalScript" | "ModuleScript" | "Script">(
	className: C,
	parent: Instance | undefined,
	source: string,
): CreatableInstances[C] {
	const instance = make(className, undefined);
	headless().setSource(instance, source);
	instance.Parent = parent;
	afterSpec(() => instance.Destroy());
	return instance;
}

/** What a module with this source returns. */
export function evaluate(source: string): unknown {
	return require(makeScript("ModuleScript", undefined, source));
}

/** Waits for whole frames, at whose ends scripts start. */
export function frames(count: number): void {
	for (const _ of $range(1, count)) task.wait();
}
