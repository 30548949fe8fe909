import { Runtime } from "../runtime/runtime";
import { Interactives } from "./interactives";
import { Keys } from "./keys";
import { Pointers } from "./pointers";
import { Selection } from "./selection";

export function updatePointers(runtime: Runtime): void {
	runtime.use(Interactives).clearActivations();
	runtime.use(Selection).retry();
	runtime.use(Pointers).update();
	runtime.use(Keys).deliver();
}
