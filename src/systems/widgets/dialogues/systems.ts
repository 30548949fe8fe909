import { Runtime } from "../../runtime/runtime";
import { GuidedTalks } from "./remote-talks";
import { Talks } from "./talks";

export function advanceDialogues(runtime: Runtime): void {
	runtime.use(GuidedTalks).update();
	runtime.use(Talks).update();
}
