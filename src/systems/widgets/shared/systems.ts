import { Runtime } from "../../runtime/runtime";
import { ActionRunner } from "./action-runner";

export function runActions(runtime: Runtime): void {
	runtime.use(ActionRunner).run();
}
