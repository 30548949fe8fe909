import { onPreferenceChanged } from "../../bindings/client";
import { Agenda } from "../../core/timer-queue";
import { axisAt, drives } from "../../core/animation/layer";
import { DenseSet } from "../../core/dense-set";
import { Blender } from "../properties/blender";
import { PropertyStore } from "../properties/property-store";
import { Slot } from "../properties/slot";
import { Lifetimes } from "../runtime/destroy-watcher";
import { Runtime } from "../runtime/runtime";
import { OwnedLayer, Owner } from "./channel";

/** A track or a spring, as the stage knows it. */
export interface Performer {
	/** Its time on the agenda has come, and `Blender.now` is that time. */
	wake(): void;
	/** Runs once a frame, for as long as it is among the `busy`. */
	tick?(): void;
	pause(): void;
	resume(): void;
	/** The player's wish for reduced motion has changed. */
	reconsider?(): void;
	/** Ends it now, as `stop` does. */
	cancel(): void;
}

/** Offsets at rest on one property, beyond which the oldest becomes part of the base. */
const MAX_RESTING_LAYERS = 16;
const NOBODY: Performer[] = [];

/** What tracks and springs share: the agenda that wakes them, and who performs on which target. */
export class Stage {
	readonly agenda = new Agenda<Performer>();
	/** The few that need every frame: those that fade, or that watch whether their target is hidden. */
	readonly busy = new DenseSet<Performer>();
	readonly blender: Blender;
	readonly properties: PropertyStore;
	private readonly casts = new Map<object, Performer[]>();
	private readonly lifetimes: Lifetimes;

	constructor(readonly runtime: Runtime) {
		this.blender = runtime.use(Blender);
		this.properties = runtime.use(PropertyStore);
		this.lifetimes = runtime.use(Lifetimes);
		const connection = onPreferenceChanged("ReducedMotionEnabled", () => {
			for (const [, cast] of table.clone(this.casts)) for (const performer of cast) performer.reconsider?.();
		});
		runtime.onDestroy(() => connection.Disconnect());
	}

	/** Wakes each performer at the very moment of its event, so any split of time into frames gives the same result. */
	advance(now: number): void {
		const { agenda, blender } = this;
		for (;;) {
			const [performer, time] = agenda.takeDue(now);
			if (!performer) break;
			blender.now = math.max(blender.now, time);
			performer.wake();
		}
		blender.now = now;
		if (!this.busy.isEmpty()) for (const performer of table.clone(this.busy.items)) performer.tick!();
	}

	performersOn(target: object): ReadonlyArray<Performer> {
		return this.casts.get(target) ?? NOBODY;
	}

	join(target: object, performer: Performer): void {
		const cast = this.casts.get(target);
		if (cast?.includes(performer)) return;
		this.casts.set(target, cast ? [...cast, performer] : [performer]);
		if (!cast && typeIs(target, "Instance")) this.lifetimes.watch(target, this.cancelAll);
	}

	leave(target: object, performer: Performer): void {
		const cast = this.casts.get(target);
		if (!cast?.includes(performer)) return;
		if (cast.size() > 1) {
			this.casts.set(
				target,
				cast.filter((other) => other !== performer),
			);
			return;
		}
		this.casts.delete(target);
		if (typeIs(target, "Instance")) this.lifetimes.unwatch(target, this.cancelAll);
	}

	readonly cancelAll = (target: object): void => {
		for (const performer of this.performersOn(target)) performer.cancel();
	};

	/** Takes axes from the tweens and springs that drive them. Their velocities there go into `velocities`. */
	takeOver(slot: Slot, mask: number, spared?: Owner, velocities?: number[]): void {
		if (slot.layers.isEmpty()) return;
		for (const layer of table.clone(slot.layers as OwnedLayer[])) {
			const { owner } = layer;
			const shared = layer.mask & mask;
			if (!owner || owner === spared || shared === 0 || layer.relative || !owner.yields(layer)) continue;

			if (velocities) {
				for (const axis of $range(0, 3))
					if (drives(shared, axis)) velocities[axis] = owner.velocityOf(layer, axis);
			}
			if (!layer.resets) slot.absorb(layer, shared, this.blender.now);
			owner.surrender(layer, shared);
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
