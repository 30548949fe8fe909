import { Runtime } from "../../runtime/runtime";
import { ActionRunner } from "./action-runner";
import { WidgetMotion } from "./widget-motion";

export function advanceWidgetMotion(runtime: Runtime): void {
	runtime.use(WidgetMotion).update();
}

export function runActions(runtime: Runtime): void {
	runtime.use(ActionRunner).run();
}
