import { countBefore } from "../../core/animation/keys";
import { Sample } from "../../core/animation/layer";
import { Channel, CurveContext } from "./channel";
import { aimAll } from "./channel-set";
import { AnimationScheduler } from "./scheduler";

/**
 * A sequence's relative steps on the same axes of one property. An offset stays when its step is over, so a long series
 * would pile up as layers, and each would cost time in every later step. So one layer shows the sum of those that are
 * over.
 */
export class OffsetSteps {
	private readonly channels: Channel[] = [];
	/** When each begins. */
	private readonly openings: Array<{ readonly time: number }> = [];
	/** For each, the sum of its last key and those of all before it, and the time after which they all show that. */
	private readonly sums: Array<Sample & { readonly time: number }> = [];
	/** Those that are layers of the property now. */
	private active: Channel[] = [];
	/** True while it shows the last sum, and needs no aiming. */
	private isOver = false;
	private isSeparate = false;

	constructor(
		private readonly scheduler: AnimationScheduler,
		private readonly context: CurveContext,
	) {}

	/** Steps must come in the order in which they begin. */
	add(channel: Channel): void {
		const { opens, closes } = channel.window!;
		const last = channel.keys[channel.keys.size() - 1];
		const before = this.sums[this.sums.size() - 1] ?? { time: 0, axes: [] };
		this.channels.push(channel);
		this.openings.push({ time: opens });
		this.sums.push({
			// A clip that is shorter than its keys never reaches the last one.
			time: math.max(before.time, last.time > closes ? math.huge : closes),
			value: undefined,
			axes: last.axes.map((axis, index) => axis + (before.axes[index] ?? 0)),
		});
	}

	/** From the next `aim` on, each step is a layer of its own. */
	separate(): void {
		this.isSeparate = true;
	}

	/** The steps that begin up to `probe` show. The other arguments are those of `aimAll`. */
	aim(probe: number, time: number, velocity: number, snapTo: number | undefined): void {
		const { scheduler, channels, sums } = this;
		const summed = this.isSeparate ? 0 : countBefore(sums, math.min(probe, snapTo ?? probe), false);
		if (this.isOver && summed === channels.size()) return;
		this.isOver = summed === channels.size();

		const before = new Set(this.active);
		this.active = channels.move(math.max(summed - 1, 0), countBefore(this.openings, probe, true) - 1, 0, []);
		for (const channel of this.active) {
			channel.mask = channel.span;
			if (!before.delete(channel)) scheduler.blender.addLayer(channel.slot, channel);
		}
		for (const channel of before) {
			channel.mask = 0;
			scheduler.blender.removeLayer(channel.slot, channel);
		}
		aimAll(scheduler, this.active, time, velocity, this.context, snapTo);
		if (summed > 0) this.active[0].from = sums[summed - 1];
	}
}
