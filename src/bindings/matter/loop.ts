import { Loop, World } from "@rbxts/matter";
import * as topoRuntime from "@rbxts/matter/lib/topoRuntime";

export type AnyLoop = Loop<unknown[]>;

interface PrivateLoop {
	readonly profiling?: object;
	readonly _orderedSystemsByEvent: object;
	readonly _skipSystems: ReadonlyMap<object, boolean>;
}

/** Matter's debuggers turn a Loop's profiling on for as long as they are open. */
export function isDebuggerOpen(loop: AnyLoop): boolean {
	return (loop as unknown as PrivateLoop).profiling !== undefined;
}

/** A value that changes whenever a system is scheduled, evicted or replaced, as by hot reload. */
export function scheduleOf(loop: AnyLoop): object {
	return (loop as unknown as PrivateLoop)._orderedSystemsByEvent;
}

/** Whether the system has been paused in Matter's debugger. */
export function isSystemPaused(loop: AnyLoop, system: object): boolean {
	return (loop as unknown as PrivateLoop)._skipSystems.get(system) === true;
}

/** Keeps the debugger from pausing a system, because the systems after it depend on it. */
export function keepRunning(loop: AnyLoop, system: object): void {
	const paused = (loop as unknown as PrivateLoop)._skipSystems;
	const unpausable = (getmetatable(paused) as { systems?: WeakSet<object> } | undefined)?.systems ?? new WeakSet();
	const __newindex = (_: unknown, key: unknown, value: unknown) => {
		if (!unpausable.has(key as object)) rawset(paused, key, value);
	};
	setmetatable(paused, { systems: unpausable.add(system), __newindex } as LuaMetatable<typeof paused>);
}

/** Gives one function the storage that Matter's hooks need, as a Loop would. */
export class HookScope {
	private readonly storage = {};
	private generation = false;

	constructor(private readonly world: World) {}

	/** `body` must not throw or yield. */
	run(deltaTime: number, body: () => void): void {
		const outer = topoRuntime.withinTopoContext() ? topoRuntime.useFrameState() : undefined;
		const dirtyWorlds = new Set<World>();
		this.generation = !this.generation;
		const frame = { ...outer, generation: this.generation, deltaTime, dirtyWorlds };
		const currentSystem = outer && topoRuntime.useCurrentSystem();
		topoRuntime.start({ system: this.storage, frame, currentSystem } as never, body);
		if (dirtyWorlds.has(this.world)) this.world.optimizeQueries();
	}

	/** Runs the hooks' clean-up, such as disconnecting `useEvent`. */
	destroy(): void {
		// `queryChanged` throws in its clean-up if the world has been cleared, which would corrupt Matter's stack.
		const hooks = this.storage as Map<string, { storage: Map<unknown, unknown>; cleanupCallback?: Callback }>;
		for (const [, { storage, cleanupCallback }] of hooks) {
			if (cleanupCallback) for (const [, state] of storage) pcall(cleanupCallback, state);
		}
		hooks.clear();
	}
}
