import { Runtime } from "../../runtime/runtime";
import { Sliders } from "./sliders";

export function placeSliders(runtime: Runtime): void {
	runtime.use(Sliders).place();
}
