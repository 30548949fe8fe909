import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Layouts } from "./layouts";
import { Lists } from "./lists";

/** Lists go first, since their new cells need styling, and may hold layouts of their own. */
export function layOutChildren(runtime: Runtime): void {
	runtime.use(Lists).update();
	runtime.use(Entities).applyStyles?.();
	runtime.use(Layouts).update();
}
