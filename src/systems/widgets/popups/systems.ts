import { Runtime } from "../../runtime/runtime";
import { ModalScreens } from "../shared/modal-screens";
import { Popups } from "./popups";

export function advancePopups(runtime: Runtime): void {
	runtime.use(Popups).update();
	runtime.use(ModalScreens).update();
}
