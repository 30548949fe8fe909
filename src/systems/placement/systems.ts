import { Runtime } from "../runtime/runtime";
import { Besides } from "./besides";
import { Followers } from "./followers";

export function placeElements(runtime: Runtime): void {
	runtime.use(Followers).update();
	runtime.use(Besides).update();
}
