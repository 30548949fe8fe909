import { Runtime } from "../runtime/runtime";
import { FocusScopeComponents } from "./focus-scope-components";
import { Interactives } from "./interactives";
import { Keys } from "./keys";
import { Pointers } from "./pointers";
import { Selection } from "./selection";

export function updatePointers(runtime: Runtime): void {
	runtime.use(Interactives).clearActivations();
	runtime.use(Selection).update();
	runtime.use(Pointers).update();
	runtime.use(Keys).deliver();
}

export function keepFocus(runtime: Runtime): void {
	runtime.use(FocusScopeComponents).update();
}
