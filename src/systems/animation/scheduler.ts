import { onPreferenceChanged, prefersReducedMotion } from "../../bindings/client";
import { axisAt, drives, Layer } from "../../core/animation/layer";
import { DenseSet } from "../../core/dense-set";
import { TIME_TOLERANCE, TimerQueue } from "../../core/timer-queue";
import { Blender } from "../properties/blender";
import { PropertyStore } from "../properties/property-store";
import { Slot } from "../properties/slot";
import { DestroyWatcher } from "../runtime/destroy-watcher";
import { Runtime } from "../runtime/runtime";
import { LayerOwner, OwnedLayer } from "./channel";

/** A track or a spring, as the scheduler knows it. */
export interface Animator {
	/** Its timer is due, and `Blender.now` is that very time. */
	wake(): void;
	/** Runs once a frame, for as long as it is among the `ticking`. */
	tick?(): void;
	onReducedMotionChanged?(): void;
	/** Ends it now, where it is. */
	cancel(): void;
}

/** An animator whose next event is costly to work out, and is often put off again before it comes. */
export interface LazyAnimator extends Animator {
	/** The event cannot be earlier than this. */
	readonly earliestWake: number;
	/** Works out the exact time, and sets its timer. */
	setTimer(): void;
}

/** Offsets at rest on one property, beyond which the oldest becomes part of the base. */
const MAX_RESTING_LAYERS = 16;
const NO_ANIMATORS: Animator[] = [];

/** Wakes tracks and springs at their events, and knows which of them animate which target. */
export class AnimationScheduler {
	readonly timers = new TimerQueue<Animator>();
	/** The few that need every frame: those that fade, and those that watch whether their target is hidden. */
	readonly ticking = new DenseSet<Animator>();
	/** Those that have no timer yet. */
	readonly untimed = new DenseSet<LazyAnimator>();
	readonly blender: Blender;
	readonly properties: PropertyStore;
	/** An Instance keeps its entry until it is destroyed, so that each short tween need not watch for that anew. */
	private readonly animatorsByTarget = new Map<object, Animator[]>();
	private readonly destroyWatcher: DestroyWatcher;
	private wasMotionReduced = prefersReducedMotion();

	constructor(readonly runtime: Runtime) {
		this.blender = runtime.use(Blender);
		this.properties = runtime.use(PropertyStore);
		this.destroyWatcher = runtime.use(DestroyWatcher);
		runtime.trove.add(() => this.animatorsByTarget.clear());
		runtime.trove.add(
			onPreferenceChanged("ReducedMotionEnabled", () => {
				this.wasMotionReduced = prefersReducedMotion();
				for (const [target] of table.clone(this.animatorsByTarget)) {
					for (const animator of this.animatorsOn(target)) animator.onReducedMotionChanged?.();
				}
			}),
		);
	}

	/** Spares the usual case a call to the engine. Should the answer be late, `onReducedMotionChanged` follows. */
	isMotionReduced(): boolean {
		return this.wasMotionReduced && prefersReducedMotion();
	}

	/** Wakes each animator at the very moment of its event, so any split of time into frames gives the same result. */
	advance(now: number): void {
		const { timers, blender, untimed } = this;
		for (const index of $range(untimed.items.size() - 1, 0, -1)) {
			const animator = untimed.items[index];
			if (animator.earliestWake > now + TIME_TOLERANCE) continue;
			untimed.put(animator, false);
			animator.setTimer();
		}

		for (;;) {
			const [animator, time] = timers.takeDue(now);
			if (!animator) break;
			blender.now = math.max(blender.now, time);
			animator.wake();
		}
		blender.now = now;
		if (!this.ticking.isEmpty()) for (const animator of table.clone(this.ticking.items)) animator.tick!();
	}

	/** A copy, so that the caller may stop them one by one. */
	animatorsOn(target: object): ReadonlyArray<Animator> {
		return table.clone(this.animatorsByTarget.get(target) ?? NO_ANIMATORS);
	}

	newestOn(target: object): Animator | undefined {
		const animators = this.animatorsByTarget.get(target);
		return animators?.[animators.size() - 1];
	}

	register(target: object, animator: Animator): void {
		const animators = this.animatorsByTarget.get(target);
		if (animators) {
			if (!animators.includes(animator)) animators.push(animator);
			return;
		}
		this.animatorsByTarget.set(target, [animator]);
		if (typeIs(target, "Instance")) this.destroyWatcher.watch(target, this.forget);
	}

	unregister(target: object, animator: Animator): void {
		const animators = this.animatorsByTarget.get(target) ?? NO_ANIMATORS;
		const index = animators.indexOf(animator);
		if (index === -1) return;
		animators.remove(index);
		if (typeIs(target, "table") && animators.isEmpty()) this.animatorsByTarget.delete(target);
	}

	readonly cancelAll = (target: object): void => {
		if (this.newestOn(target)) for (const animator of this.animatorsOn(target)) animator.cancel();
	};

	/** Gives the properties of a target whose animators have stopped the values from before any animation. */
	revert(target: object): void {
		const { blender } = this;
		for (const slot of this.properties.slotsUnder(target)) {
			blender.notice(slot);
			blender.removeRestingLayers(slot);
			const { unanimated } = slot.sources();
			slot.rebase(unanimated, unanimated === slot.styled ? slot.styleOrigin : undefined);
			blender.touch(slot);
		}
	}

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
		const offsetOn = (each: Layer, axis: number) =>
			drives(each.mask, axis) ? each.weight * axisAt(each, axis, this.blender.now) : 0;

		layer.owner = undefined;
		const isAtAnEnd = time === 0 || time >= layer.clip!.length;
		if (isAtAnEnd && slot.axes().every((_, axis) => offsetOn(layer, axis) === 0)) {
			this.blender.removeLayer(slot, layer);
			return;
		}

		layer.restingAt = time;
		const resting = (slot.resting ??= []);
		if (resting.push(layer) <= MAX_RESTING_LAYERS) return;
		const oldest = resting[0];
		this.blender.removeLayer(slot, oldest);
		slot.shift(slot.axes().map((_, axis) => offsetOn(oldest, axis)));
	}

	/** Makes a test for whether anything has changed the properties that these finished layers left. */
	watchDrift(layers: ReadonlyArray<OwnedLayer>): () => boolean {
		const left = new Map(layers.map(({ slot }) => [slot, slot.base] as const));
		return () => {
			for (const [slot, base] of left) {
				this.blender.notice(slot);
				if (slot.layers.isEmpty() && slot.base !== base) return true;
			}
			return false;
		};
	}

	private readonly forget = (target: Instance): void => {
		this.cancelAll(target);
		this.animatorsByTarget.delete(target);
	};
}
