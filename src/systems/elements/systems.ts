import { Runtime } from "../runtime/runtime";
import { Counters } from "./counters";
import { Despawning } from "./despawning";
import { Exits } from "./exits";

export function despawnExpired(runtime: Runtime): void {
	runtime.use(Despawning).update();
}

export function advanceCounters(runtime: Runtime): void {
	runtime.use(Counters).advance(runtime.clock.now);
}

export function endExits(runtime: Runtime): void {
	runtime.use(Exits).advance(runtime.clock.now);
}
