import { layOutChildren } from "../layout/systems";
import { Runtime } from "../runtime/runtime";
import { Bodies } from "./bodies";
import { Contacts } from "./contacts";

export function findContacts(runtime: Runtime): void {
	// Collision must see where layouts put things in this frame. Their own stage then has little left to do.
	if (!runtime.use(Bodies).groups.isEmpty()) layOutChildren(runtime);
	runtime.use(Contacts).find();
}
