import { AnimationScheduler, Animator } from "../animation/scheduler";
import { Runtime } from "../runtime/runtime";
import { HitterBody } from "./body";
import { Placements } from "./placements";

/**
 * A new hitter has no earlier position to sweep from, yet a track may carry it through a wall in its first frame. So
 * this notes its Position before any track advances, by taking the earliest timer in the animation scheduler.
 */
export class FirstFrameSweep implements Animator {
	private newcomers: HitterBody[] = [];

	constructor(private readonly runtime: Runtime) {}

	add(hitter: HitterBody): void {
		this.newcomers.push(hitter);
		this.runtime.use(AnimationScheduler).timers.set(this, 0);
	}

	wake(): void {
		const { newcomers } = this;
		const { properties } = this.runtime.use(AnimationScheduler);
		const { frame } = this.runtime.use(Placements);
		this.newcomers = [];
		for (const hitter of newcomers) {
			if (hitter.isRemoved || properties.find(hitter.instance, "Position")?.layers[0] === undefined) continue;
			hitter.firstPosition = { frame, position: properties.get(hitter.instance, "Position") };
		}
	}

	cancel(): void {}
}
