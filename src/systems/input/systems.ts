import { Runtime } from "../runtime/runtime";
import { Keys } from "./keys";
import { Pointers } from "./pointers";
import { Selection } from "./selection";

export function updatePointers(runtime: Runtime): void {
	runtime.use(Selection).retry();
	runtime.use(Pointers).update();
	runtime.use(Keys).deliver();
}
