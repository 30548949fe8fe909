import { Overlays } from "../shared/modal-screens";
import { Runtime } from "../../runtime/runtime";
import { Popups } from "./popups";

export function advancePopups(runtime: Runtime): void {
	runtime.use(Popups).update();
	runtime.use(Overlays).update();
}
