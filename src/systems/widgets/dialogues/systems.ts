import { Runtime } from "../../runtime/runtime";
import { RemoteTalks } from "./remote-talks";
import { Talks } from "./talks";

export function advanceDialogues(runtime: Runtime): void {
	runtime.use(RemoteTalks).update();
	runtime.use(Talks).update();
}
