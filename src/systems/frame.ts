import { AnimationScheduler } from "./animation/scheduler";
import { Blender } from "./properties/blender";
import { DestroyWatcher } from "./runtime/destroy-watcher";
import { Entities } from "./runtime/entities";
import { Runtime } from "./runtime/runtime";
import { SyncQueue } from "./runtime/sync-queue";

// The systems that every frame has, whatever its features.

export function readClock(runtime: Runtime): void {
	runtime.clock.tick();
	runtime.use(Blender).expectGameWrites();
}

export function readComponents(runtime: Runtime): void {
	runtime.use(Entities).read();
	runtime.use(DestroyWatcher).read();
}

export function blendProperties(runtime: Runtime): void {
	runtime.use(AnimationScheduler).advance(runtime.clock.now);
	runtime.use(Blender).blend(runtime.clock.now);
}

export function syncInstances(runtime: Runtime): void {
	runtime.use(Blender).sync();
	runtime.use(SyncQueue).sync();
}

export function dispatchEvents(runtime: Runtime): void {
	runtime.dispatch();
}
