import { onPreferenceChanged } from "../../bindings/client";
import { axisAt, drives } from "../../core/animation/layer";
import { DenseSet } from "../../core/dense-set";
import { TimerQueue } from "../../core/timer-queue";
import { Blender } from "../properties/blender";
import { PropertyStore } from "../properties/property-store";
import { Slot } from "../properties/slot";
import { DestroyWatcher } from "../runtime/destroy-watcher";
import { Runtime } from "../runtime/runtime";
import { LayerOwner, OwnedLayer } from "./channel";

/** A track or a spring, as the stage knows it. */
export interface Animator {
	/** Its time on the agenda has come, and `Blender.now` is that time. */
	wake(): void;
	/** Runs once a frame, for as long as it is among the `ticking`. */
	tick?(): void;
	pause(): void;
	resume(): void;
	/** The player's wish for reduced motion has changed. */
	onReducedMotionChanged?(): void;
	/** Ends it now, as `stop` does. */
	cancel(): void;
}

/** Offsets at rest on one property, beyond which the oldest becomes part of the base. */
const MAX_RESTING_LAYERS = 16;
const NO_ANIMATORS: Animator[] = [];

/** What tracks and springs share: the agenda that wakes them, and who performs on which target. */
export class AnimationScheduler {
	readonly timers = new TimerQueue<Animator>();
	/** The few that need every frame: those that fade, or that watch whether their target is hidden. */
	readonly ticking = new DenseSet<Animator>();
	readonly blender: Blender;
	readonly properties: PropertyStore;
	private readonly animatorsByTarget = new Map<object, Animator[]>();
	private readonly destroyWatcher: DestroyWatcher;

	constructor(readonly runtime: Runtime) {
		this.blender = runtime.use(Blender);
		this.properties = runtime.use(PropertyStore);
		this.destroyWatcher = runtime.use(DestroyWatcher);
		runtime.trove.add(
			onPreferenceChanged("ReducedMotionEnabled", () => {
				for (const [, animators] of table.clone(this.animatorsByTarget))
					for (const animator of animators) animator.onReducedMotionChanged?.();
			}),
		);
	}

	/** Wakes each performer at the very moment of its event, so any split of time into frames gives the same result. */
	advance(now: number): void {
		const { timers, blender } = this;
		for (;;) {
			const [animator, time] = timers.takeDue(now);
			if (!animator) break;
			blender.now = math.max(blender.now, time);
			animator.wake();
		}
		blender.now = now;
		if (!this.ticking.isEmpty()) for (const animator of table.clone(this.ticking.items)) animator.tick!();
	}

	animatorsOn(target: object): ReadonlyArray<Animator> {
		return this.animatorsByTarget.get(target) ?? NO_ANIMATORS;
	}

	join(target: object, animator: Animator): void {
		const animators = this.animatorsByTarget.get(target);
		if (animators?.includes(animator)) return;
		this.animatorsByTarget.set(target, animators ? [...animators, animator] : [animator]);
		if (!animators && typeIs(target, "Instance")) this.destroyWatcher.watch(target, this.cancelAll);
	}

	leave(target: object, animator: Animator): void {
		const animators = this.animatorsByTarget.get(target);
		if (!animators?.includes(animator)) return;
		if (animators.size() > 1) {
			this.animatorsByTarget.set(
				target,
				animators.filter((other) => other !== animator),
			);
			return;
		}
		this.animatorsByTarget.delete(target);
		if (typeIs(target, "Instance")) this.destroyWatcher.unwatch(target, this.cancelAll);
	}

	readonly cancelAll = (target: object): void => {
		for (const animator of this.animatorsOn(target)) animator.cancel();
	};

	/** Takes axes from the tweens and springs that drive them. Their velocities there go into `velocities`. */
	takeOver(slot: Slot, mask: number, spared?: LayerOwner, velocities?: number[]): void {
		if (slot.layers.isEmpty()) return;
		for (const layer of table.clone(slot.layers as OwnedLayer[])) {
			const { owner } = layer;
			const shared = layer.mask & mask;
			if (!owner || owner === spared || shared === 0 || layer.relative || !owner.allowsTakeover(layer)) continue;

			if (velocities) {
				for (const axis of $range(0, 3))
					if (drives(shared, axis)) velocities[axis] = owner.velocityOf(layer, axis);
			}
			if (!layer.resets) slot.absorb(layer, shared, this.blender.now);
			owner.releaseAxes(layer, shared);
		}
	}

	/** Keeps a finished relative layer on its property, where it costs nothing per frame. */
	rest(layer: OwnedLayer, time: number): void {
		const { slot } = layer;
		const offsetOn = (each: OwnedLayer, axis: number) =>
			drives(each.mask, axis) ? each.weight * axisAt(each, axis, this.blender.now) : 0;
		layer.owner = undefined;
		layer.restingAt = time;

		const isAtAnEnd = time === 0 || time >= layer.clip!.length;
		if (isAtAnEnd && slot.axes().every((_, axis) => offsetOn(layer, axis) === 0))
			this.blender.removeLayer(slot, layer);

		const resting = (slot.layers as OwnedLayer[]).filter((each) => each.restingAt !== undefined);
		if (resting.size() <= MAX_RESTING_LAYERS) return;
		this.blender.removeLayer(slot, resting[0]);
		slot.shift(slot.axes().map((_, axis) => offsetOn(resting[0], axis)));
	}
}
