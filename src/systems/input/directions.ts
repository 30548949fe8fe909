import { SelectionInput } from "../../bindings/input/queue";
import { selectedObject } from "../../bindings/input/targets";
import { TIME_TOLERANCE } from "../../core/timer-queue";
import { Runtime } from "../runtime/runtime";
import { PressGuard } from "./press-guard";
import { Selection } from "./selection";
import { Subscription, Subscriptions } from "./subscriptions";

const [REPEAT_DELAY, REPEAT_INTERVAL] = [0.4, 0.05];

interface Hold {
	readonly source: Enum.KeyCode;
	readonly direction: Vector2;
	readonly subscription: Subscription;
	repeatAt: number;
}

/** Gives the selected object the arrow keys, the D-pad and the left stick, and repeats the one that is held. */
export class DirectionInput {
	private hold?: Hold;
	private readonly subscriptions: Subscriptions;

	constructor(private readonly runtime: Runtime) {
		this.subscriptions = runtime.use(Subscriptions);
	}

	hear({ source, isDown, direction, selected }: SelectionInput): void {
		if (isDown || source === this.hold?.source) this.release();
		if (!isDown || !selected || !this.subscriptions.isUsable(selected)) return;
		if (!this.runtime.use(PressGuard).allows(selected)) return;
		// The press that moved the selection here must not also move the value.
		const { beforeInput } = this.runtime.use(Selection);
		if (beforeInput && beforeInput !== selected) return;

		const subscription = this.subscriptions
			.on(selected)
			.find(({ listener }) => listener.onNudge?.(direction!, false) === true);
		if (subscription)
			this.hold = {
				source,
				direction: direction!,
				subscription,
				repeatAt: this.runtime.clock.realNow + REPEAT_DELAY,
			};
	}

	update(): void {
		const { hold } = this;
		if (!hold) return;
		const { subscription } = hold;
		if (selectedObject() !== subscription.instance || !this.subscriptions.isUsable(subscription.instance))
			return this.release();

		const now = this.runtime.clock.realNow;
		if (now + TIME_TOLERANCE < hold.repeatAt) return;
		// One repeat a frame at most, so that a hitch does not throw the value far.
		hold.repeatAt = math.max(hold.repeatAt + REPEAT_INTERVAL, now);
		this.subscriptions.tell(subscription.listener.onNudge, hold.direction, true);
	}

	release(): void {
		const { hold } = this;
		this.hold = undefined;
		this.subscriptions.tell(hold?.subscription.listener.onNudgeEnd);
	}
}
