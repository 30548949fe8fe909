import { AnyEntity } from "@rbxts/matter";
import { prefersReducedMotion } from "../../bindings/client";
import { Goals, SpringOptions } from "../../components/animation";
import { Curve } from "../../core/animation/easing";
import { axisAt, drives } from "../../core/animation/layer";
import { restTime, springCurve, SpringTuning, springVelocity } from "../../core/animation/spring";
import { axesOf, typeOfValue } from "../../core/animation/value-types";
import { refuse } from "../../core/validate";
import { Slot } from "../properties/slot";
import { currentSample, LayerOwner, OwnedLayer } from "./channel";
import { hold, setPriority } from "./channel-set";
import { isMovement, PropertyPath, resolvePath } from "./paths";
import { priorityOf } from "./priority";
import { AnimationScheduler, Animator } from "./scheduler";

export interface SpringListener {
	onFinish(completed: boolean): void;
}

/** One path's spring. `from` is its goal, and the offsets from that and the velocities are those at `start`. */
interface SpringLayer extends OwnedLayer {
	readonly path: string;
	readonly offsets: number[];
	readonly velocities: number[];
	/** The farthest that each axis has been from its goal, which sets how near is near enough. */
	readonly reaches: number[];
}

const DEFAULT_FREQUENCY = 4;
const RELATIVE_PRECISION = 1e-4;

/** The springs of one `Spring` component. */
export class SpringMotion implements Animator, LayerOwner {
	entity?: AnyEntity;
	listener?: SpringListener;
	springLayers: SpringLayer[] = [];
	private tuning: SpringTuning = { omega: 1, dampingRatio: 1 };
	private paused?: boolean;

	constructor(
		private readonly scheduler: AnimationScheduler,
		readonly target: object,
		public options: SpringOptions,
		private readonly retire: (motion: SpringMotion) => void,
	) {}

	/** Finds the places of goals or of impulses. A bad one is refused before anything has changed. */
	locate(subject: string, values: Goals): Map<string, PropertyPath> {
		const places = new Map<string, PropertyPath>();
		for (const [path, value] of pairs(values)) {
			const valueType = typeOfValue(value);
			if (valueType.axisCount === 0)
				refuse(`${subject}: "${path}" is a ${valueType.name}, which cannot spring; tween it.`);
			places.set(path, resolvePath(subject, this.scheduler.properties, this.target, path, valueType));
		}
		return places;
	}

	/** Sends paths toward new goals, with new options. Positions and velocities are kept. */
	steer(subject: string, goals: Goals, options: SpringOptions): void {
		const places = this.locate(subject, goals);
		this.catchUp();
		this.options = options;
		for (const [path, place] of places) {
			const spring = this.layerAt(path, place);
			const goal = axesOf(typeOfValue(goals[path]), goals[path]);
			goal.forEach((axis, index) => (spring.offsets[index] += spring.from.axes[index] - axis));
			spring.from = { value: goals[path], axes: goal };
		}
		this.release();
	}

	/** Adds to the velocities of paths, in their units a second. */
	push(subject: string, impulses: Goals): void {
		const places = this.locate(subject, impulses);
		this.catchUp();
		for (const [path, place] of places) {
			const { velocities } = this.layerAt(path, place);
			axesOf(typeOfValue(impulses[path]), impulses[path]).forEach((axis, index) => (velocities[index] += axis));
		}
		this.release();
	}

	isPlaying(): boolean {
		return this.entity !== undefined && !this.paused;
	}

	/** It has come to rest: it lands exactly on its goals. */
	wake(): void {
		for (const spring of this.springLayers) {
			spring.axisCurves = undefined;
			this.scheduler.blender.overrule(spring.slot);
		}
		this.finish(true);
	}

	pause(): void {
		this.catchUp();
		this.paused = true;
		this.release();
	}

	resume(): void {
		this.catchUp();
		this.paused = undefined;
		this.release();
	}

	onReducedMotionChanged(): void {
		this.catchUp();
		this.release();
	}

	cancel(): void {
		if (this.entity !== undefined) this.finish(false);
	}

	allowsTakeover(): boolean {
		return true;
	}

	releaseAxes(layer: OwnedLayer, mask: number): void {
		layer.mask &= ~mask;
		this.scheduler.blender.touch(layer.slot);
		if (layer.mask !== 0) return;

		this.scheduler.blender.removeLayer(layer.slot, layer);
		hold(this.scheduler, [layer], -1);
		this.springLayers = this.springLayers.filter((spring) => spring !== layer);
		if (this.springLayers.isEmpty()) this.finish(false);
	}

	velocityOf(layer: OwnedLayer, axis: number): number {
		const { offsets, velocities, firstAxis, start, rate } = layer as SpringLayer;
		const index = axis - firstAxis;
		return springVelocity(
			this.tuning,
			offsets[index],
			velocities[index],
			(this.scheduler.blender.now - start) * rate,
		);
	}

	/** Moves each coil's start to the present. */
	private catchUp(): void {
		const { now } = this.scheduler.blender;
		for (const spring of this.springLayers) {
			for (const index of $range(0, spring.offsets.size() - 1)) {
				const axis = spring.firstAxis + index;
				const offset = axisAt(spring, axis, now) - spring.from.axes[index];
				spring.velocities[index] = this.velocityOf(spring, axis);
				spring.offsets[index] = offset;
			}
			spring.start = now;
			spring.axisCurves = spring.offsets.map((offset) => () => offset);
		}
	}

	/** A path's coil. A new one is where the property is, with the velocity of whatever it takes over from. */
	private layerAt(path: string, { slot, firstAxis, mask }: PropertyPath): SpringLayer {
		const { scheduler } = this;
		const existing = this.springLayers.find((spring) => spring.path === path && spring.mask === mask);
		if (existing) return existing;

		scheduler.blender.notice(slot);
		const current = currentSample(slot, firstAxis, mask, scheduler.blender.now).axes;
		const goal = current.map((value, index) => this.goalOf(slot, firstAxis + index) ?? value);
		const spring: SpringLayer = {
			path,
			slot,
			firstAxis,
			mask,
			from: { value: undefined, axes: goal },
			offsets: current.map((value, index) => value - goal[index]),
			velocities: [],
			reaches: goal.map(() => 0),
			owner: this,
			relative: false,
			weight: 1,
			priority: priorityOf(this.options.priority),
			start: scheduler.blender.now,
			rate: 0,
		};
		// Listed first, so that taking over from one of our own coils does not end this spring.
		this.springLayers.push(spring);
		const inherited = [0, 0, 0, 0];
		scheduler.takeOver(slot, mask, undefined, inherited);
		for (let axis = firstAxis; drives(mask, axis); axis++) spring.velocities.push(inherited[axis]);

		hold(scheduler, [spring], 1);
		scheduler.blender.addLayer(slot, spring);
		return spring;
	}

	/** Where one of its coils is sending an axis, if any is. */
	private goalOf(slot: Slot, axis: number): number | undefined {
		const spring = this.springLayers.find((each) => each.slot === slot && drives(each.mask, axis));
		return spring?.from.axes[axis - spring.firstAxis];
	}

	/** Lets the coils go from their starts, and asks to be woken when the last is at rest. */
	private release(): void {
		const { scheduler, options } = this;
		const tuning = {
			omega: 2 * math.pi * (options.frequency ?? DEFAULT_FREQUENCY),
			dampingRatio: options.dampingRatio ?? 1,
		};
		this.tuning = tuning;
		setPriority(scheduler, this.springLayers, priorityOf(options.priority));

		let duration = 0;
		for (const spring of this.springLayers) {
			const { offsets, velocities, reaches } = spring;
			const snaps = !options.ignoreReducedMotion && isMovement(spring.slot) && prefersReducedMotion();
			const curves: Curve[] = [];
			for (const index of $range(0, offsets.size() - 1)) {
				if (snaps) [offsets[index], velocities[index]] = [0, 0];
				const reach = math.abs(offsets[index]) + math.abs(velocities[index]) / tuning.omega;
				reaches[index] = math.max(reaches[index], reach);
				const precision = options.precision ?? math.max(reaches[index] * RELATIVE_PRECISION, 1e-9);
				curves.push(springCurve(tuning, offsets[index], velocities[index]));
				duration = math.max(duration, restTime(tuning, offsets[index], velocities[index], precision));
			}
			spring.axisCurves = curves;
			spring.rate = this.paused ? 0 : 1;
			scheduler.blender.touch(spring.slot);
		}
		scheduler.timers.set(this, this.paused ? math.huge : scheduler.blender.now + duration);
	}

	private finish(completed: boolean): void {
		const { scheduler, springLayers } = this;
		this.springLayers = [];
		this.paused = undefined;
		for (const spring of springLayers) scheduler.blender.removeLayer(spring.slot, spring, true);
		hold(scheduler, springLayers, -1);
		scheduler.timers.delete(this);
		this.retire(this);
		this.listener?.onFinish(completed);
	}
}
