import { Runtime } from "../../runtime/runtime";
import { Subtitles } from "./subtitles";

export function advanceSubtitles(runtime: Runtime): void {
	runtime.use(Subtitles).advance(runtime.clock.now);
}

export function stackSubtitles(runtime: Runtime): void {
	runtime.use(Subtitles).captions.layOut();
}
