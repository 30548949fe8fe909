import { Runtime } from "../../runtime/runtime";
import { Notifications } from "./notifications";

export function advanceNotifications(runtime: Runtime): void {
	runtime.use(Notifications).advance();
}

export function stackNotifications(runtime: Runtime): void {
	runtime.use(Notifications).layOut();
}
