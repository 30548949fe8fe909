import { SelectionInput } from "../../bindings/input/queue";
import { selectedObject } from "../../bindings/input/targets";
import { TIME_TOLERANCE } from "../../core/timer-queue";
import { Runtime } from "../runtime/runtime";
import { Selection } from "./selection";
import { Watch, Watches } from "./subscriptions";

const [REPEAT_DELAY, REPEAT_INTERVAL] = [0.4, 0.05];

interface Hold {
	readonly source: Enum.KeyCode;
	readonly direction: Vector2;
	readonly watch: Watch;
	repeatAt: number;
}

/** Gives the selected object the arrow keys, the D-pad and the left stick, and repeats the one that is held. */
export class Nudges {
	private hold?: Hold;
	private readonly watches: Watches;

	constructor(private readonly runtime: Runtime) {
		this.watches = runtime.use(Watches);
	}

	hear({ source, isDown, direction, selected }: SelectionInput): void {
		if (isDown || source === this.hold?.source) this.release();
		if (!isDown || !selected || !this.watches.isUsable(selected)) return;
		// The press that brought the selection here is spent.
		const { beforeInput } = this.runtime.use(Selection);
		if (beforeInput && beforeInput !== selected) return;

		const watch = this.watches.on(selected).find(({ listener }) => listener.onNudge?.(direction!, false) === true);
		if (watch)
			this.hold = { source, direction: direction!, watch, repeatAt: this.runtime.clock.now + REPEAT_DELAY };
	}

	update(): void {
		const { hold } = this;
		if (!hold) return;
		const { watch } = hold;
		if (selectedObject() !== watch.instance || !this.watches.isUsable(watch.instance)) return this.release();

		const { now } = this.runtime.clock;
		if (now + TIME_TOLERANCE < hold.repeatAt) return;
		// One repeat a frame at most, so that a hitch does not throw the value far.
		hold.repeatAt = math.max(hold.repeatAt + REPEAT_INTERVAL, now);
		this.watches.tell(watch.listener.onNudge, hold.direction, true);
	}

	release(): void {
		const { hold } = this;
		this.hold = undefined;
		this.watches.tell(hold?.watch.listener.onNudgeEnd);
	}
}
