import { useDeltaTime } from "@rbxts/matter";
import { Stage } from "./animation/scheduler";
import { Structure } from "./runtime/sync-queue";
import { Blender } from "./properties/blender";
import { Entities } from "./runtime/entities";
import { Lifetimes } from "./runtime/destroy-watcher";
import { Runtime } from "./runtime/runtime";

// The systems that every frame has, whatever its features.

export function readClock({ clock }: Runtime): void {
	clock.tick(clock.given ?? useDeltaTime());
}

export function readComponents(runtime: Runtime): void {
	runtime.use(Entities).read();
	runtime.use(Lifetimes).read();
}

export function advanceTracks(runtime: Runtime): void {
	runtime.use(Stage).advance(runtime.clock.now);
}

export function blendProperties(runtime: Runtime): void {
	runtime.use(Blender).blend(runtime.clock.now);
}

export function syncInstances(runtime: Runtime): void {
	runtime.use(Blender).sync();
	runtime.use(Structure).sync();
}

export function dispatchEvents(runtime: Runtime): void {
	runtime.dispatch();
}
