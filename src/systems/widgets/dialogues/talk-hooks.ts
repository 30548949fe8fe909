import { Hook } from "../../../components/actions";
import { TalkControls } from "../../../components/dialogues";
import { messageOf } from "../../../core/validate";
import { Runtime } from "../../runtime/runtime";
import { ActionCursors } from "../shared/action-cursors";
import { ActionRunner } from "../shared/action-runner";

/** Runs one talk's hooks: functions at dispatch, and actions through the runner. */
export class TalkHooks {
	private readonly cursors = new ActionCursors();

	constructor(
		private readonly runtime: Runtime,
		private readonly controls: () => TalkControls,
		private readonly onThrow: () => void,
	) {}

	/** `isDue` is asked at dispatch, when an earlier hook may have closed the talk. */
	run<T>(name: string, hook: Hook<[TalkControls, T]> | undefined, argument: T, isDue?: () => boolean): void {
		const { runtime } = this;
		if (hook === undefined) return;
		if (!typeIs(hook, "function")) return runtime.use(ActionRunner).take(this.cursors.take(hook), this.controls());

		runtime.call(() => {
			if (isDue && !isDue()) return;
			const [succeeded, problem] = pcall(hook, this.controls(), argument);
			if (succeeded) return;
			runtime.report(`A talk was closed, since its ${name} threw: ${messageOf(problem)}`);
			this.onThrow();
		});
	}
}
