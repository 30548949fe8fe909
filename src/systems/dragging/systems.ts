import { Runtime } from "../runtime/runtime";
import { Draggables } from "./draggables";

export function dragItems(runtime: Runtime): void {
	runtime.use(Draggables).update();
}
