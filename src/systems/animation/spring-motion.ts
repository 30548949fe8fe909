import { AnyEntity } from "@rbxts/matter";
import { Goals, SpringData, SpringOptions } from "../../components/animation";
import { displace, displacementOf, NO_DISPLACEMENT } from "../../core/animation/cframes";
import { drives, Sample } from "../../core/animation/layer";
import { restTime, SpringResponse, SpringTuning, springTuning } from "../../core/animation/spring";
import { allFinite, axesOf, valueOfAxes, ValueType } from "../../core/animation/value-types";
import { isSameDataExcept } from "../../core/equality";
import { refuse, validate } from "../../core/validate";
import { isMovement, PropertyPath, resolvePath } from "../properties/paths";
import { Slot } from "../properties/slot";
import { goalAt } from "./bind-channels";
import { currentSample, frameVelocity, LayerOwner, OwnedLayer } from "./channel";
import { hold, setPriority } from "./channel-set";
import { priorityOf } from "./priority";
import { AnimationScheduler, LazyAnimator } from "./scheduler";
import { goalsRule } from "./timeline";

export interface SpringListener {
	onFinish(completed: boolean): void;
	/** A newer call of `animation.spring` has taken this motion over. */
	onReplaced(): void;
}

/** Whoever keeps a spring: the `Spring` component's feature, or a layout. */
export interface SpringHost {
	readonly scheduler: AnimationScheduler;
	/** A newer tween or spring has taken over one of its paths. */
	onPathLost(motion: SpringMotion): void;
	onFinished(motion: SpringMotion): void;
}

/** The spring of one path. `from` is its goal. The offsets from that goal and the velocities are those at `start`. */
interface SpringLayer extends OwnedLayer {
	readonly path: string;
	readonly valueType: ValueType;
	/** A mask of all the path's axes. */
	readonly span: number;
	/** The goal as it was written. */
	goal: unknown;
	from: Writable<Sample>;
	response: SpringResponse;
	readonly offsets: number[];
	readonly velocities: number[];
	/** The farthest that each axis has been from its goal, which sets how near counts as at rest. */
	readonly reaches: number[];
	/** The axes of a goal that has been checked and is about to be set, or false. */
	nextAxes: ReadonlyArray<number> | false;
}

/** A goal or an impulse, and where it goes. */
interface LocatedValue {
	readonly path: PropertyPath;
	readonly value: unknown;
	readonly axes: number[];
}

const DEFAULT_FREQUENCY = 4;
const RELATIVE_PRECISION = 1e-4;
const GOAL_FIELDS = new ReadonlySet(["target", "to"]);

function tuningOf({ frequency = DEFAULT_FREQUENCY, dampingRatio = 1 }: SpringOptions): SpringTuning {
	return springTuning(frequency, dampingRatio);
}

/** The springs of one `Spring` component, with one layer for each path. */
export class SpringMotion implements LazyAnimator, LayerOwner {
	entity?: AnyEntity;
	listener?: SpringListener;
	/** By path. It is empty while the spring sleeps. */
	layers = new Map<string, SpringLayer>();
	layerCount = 0;
	/** Those that it had when it last finished. */
	lastLayers: ReadonlyArray<OwnedLayer> = [];
	earliestWake = 0;
	private isUntimed = false;
	private tuning: SpringTuning;

	constructor(
		private readonly host: SpringHost,
		readonly target: object,
		/** Its component's value. */
		public options: SpringData,
	) {
		this.tuning = tuningOf(options);
	}

	/**
	 * Sends paths toward goals, and keeps their positions and velocities. Returns how many paths `goals` names.
	 * A bad goal is refused before anything has changed.
	 */
	setGoals(subject: string, goals: Goals): number {
		const { layers } = this;
		if (!this.prepareKnown(goals)) this.prepareNew(subject, goals);

		let [count, isChanged, isMoving] = [0, false, false];
		for (const [path, goal] of pairs(goals)) {
			count++;
			const layer = layers.get(path);
			if (!layer || !layer.nextAxes) continue;
			layer.goal = goal;
			isChanged = true;
			if (this.release(layer, layer.nextAxes)) isMoving = true;
			layer.nextAxes = false;
		}
		if (isChanged || count === 0) this.awaitRest(isMoving);
		return count;
	}

	/** Adds to the velocities of paths, in their units a second. */
	push(subject: string, impulses: Goals): void {
		for (const [name, { path, axes }] of this.locate(subject, impulses)) {
			const layer = this.layerAt(name, path);
			this.release(layer, layer.from.axes);
			axes.forEach((axis, index) => (layer.velocities[index] += axis));
			this.release(layer, layer.from.axes);
			this.host.scheduler.blender.touch(layer.slot);
		}
		this.awaitRest(false);
	}

	/** Acts on every field of a new value of its component, except the goals. */
	setOptions(options: SpringData): void {
		const previous = this.options;
		this.options = options;
		if (!isSameDataExcept(options, previous, GOAL_FIELDS)) this.retune();
	}

	onReducedMotionChanged(): void {
		this.retune();
	}

	/** Releases every layer anew from where it is, with the present options. */
	private retune(): void {
		const { scheduler } = this.host;
		for (const [, layer] of this.layers) this.release(layer, layer.from.axes);
		this.tuning = tuningOf(this.options);
		for (const [, layer] of this.layers) {
			setPriority(scheduler, [layer], priorityOf(this.options.priority));
			this.applyOptions(layer);
			scheduler.blender.touch(layer.slot);
		}
		if (this.layerCount > 0) this.awaitRest(false);
	}

	/** The goals as its component holds them. */
	goals(): Goals {
		const goals: Record<string, unknown> = {};
		for (const [path, { goal }] of this.layers) goals[path] = goal;
		return goals as Goals;
	}

	/** Whether `goals` names exactly its paths. */
	hasPaths(goals: Goals): boolean {
		let count = 0;
		for (const [path] of pairs(goals)) {
			if (!this.layers.has(path)) return false;
			count++;
		}
		return count === this.layerCount;
	}

	setTimer(): void {
		const { scheduler } = this.host;
		let restsAt = scheduler.blender.now;
		this.isUntimed = false;
		for (const [, { offsets, velocities, reaches, start }] of this.layers) {
			for (const axis of $range(0, offsets.size() - 1)) {
				const precision = this.options.precision ?? math.max(reaches[axis] * RELATIVE_PRECISION, 1e-9);
				restsAt = math.max(restsAt, start + restTime(this.tuning, offsets[axis], velocities[axis], precision));
			}
		}
		scheduler.timers.set(this, this.options.paused ? math.huge : restsAt);
	}

	/** It has come to rest, and lands exactly on its goals. */
	wake(): void {
		for (const [, layer] of this.layers) {
			layer.spring = undefined;
			this.host.scheduler.blender.discardGameWrite(layer.slot);
		}
		this.finish(true);
	}

	cancel(): void {
		if (this.entity !== undefined || this.layerCount > 0) this.finish(false);
	}

	allowsTakeover(): boolean {
		return true;
	}

	releaseAxes(layer: OwnedLayer, mask: number): void {
		const { scheduler } = this.host;
		layer.mask &= ~mask;
		scheduler.blender.touch(layer.slot);
		if (layer.mask !== 0) return;

		scheduler.blender.removeLayer(layer.slot, layer);
		hold(scheduler, [layer], -1);
		const { path } = layer as SpringLayer;
		if (this.layers.get(path) !== layer) return;
		if (this.layerCount === 1) return this.finish(false);
		this.layers.delete(path);
		this.layerCount--;
		this.host.onPathLost(this);
	}

	velocityOf(layer: OwnedLayer, axis: number): number {
		const { offsets, velocities, firstAxis, start, rate } = layer as SpringLayer;
		const [, , c, d] = this.tuning.response((this.host.scheduler.blender.now - start) * rate);
		return c * offsets[axis - firstAxis] + d * velocities[axis - firstAxis];
	}

	/** The usual case: every path has its layer, and every goal its type. Returns false in any other case. */
	private prepareKnown(goals: Goals): boolean {
		for (const [path, goal] of pairs(goals)) {
			const layer = this.layers.get(path);
			if (!layer || layer.mask !== layer.span) return false;
			const { valueType } = layer;
			if (typeOf(goal) !== valueType.name || valueType.axisCount === 0) return false;
			const axes = goal !== layer.goal && valueType.unpack(goal as never);
			if (axes && !allFinite(axes)) return false;
			layer.nextAxes = axes;
		}
		return true;
	}

	private prepareNew(subject: string, goals: Goals): void {
		for (const [name, { path, value, axes }] of this.locate(subject, goals)) {
			const known = this.layers.get(name);
			const layer = this.layerAt(name, path);
			if (typeIs(value, "CFrame"))
				layer.nextAxes = !(layer === known && value === layer.from.value) && this.aimAtFrame(layer, value);
			else layer.nextAxes = layer === known && haveSameAxes(axes, layer.from.axes) ? false : axes;
		}
	}

	/** A CFrame's offsets are its displacement from `from.value`, so its goal on those axes is always zero. */
	private aimAtFrame(layer: SpringLayer, goal: CFrame): ReadonlyArray<number> {
		this.release(layer, NO_DISPLACEMENT);
		displacementOf(displace(layer.from.value as CFrame, layer.offsets), goal).move(0, 5, 0, layer.offsets);
		layer.from.value = goal;
		return NO_DISPLACEMENT;
	}

	/** Resolves the paths of goals or of impulses, and converts their values. */
	private locate(subject: string, values: Goals): Map<string, LocatedValue> {
		const { properties, runtime } = this.host.scheduler;
		validate(`${subject}: values`, values, goalsRule);
		const located = new Map<string, LocatedValue>();
		for (const [name, written] of pairs(values)) {
			const path = resolvePath(subject, properties, this.target, name);
			const { valueType } = path;
			const value = goalAt(subject, name, path, written, runtime);
			if (valueType.axisCount === 0 && !typeIs(value, "CFrame"))
				refuse(`${subject}: "${name}" is a ${valueType.name}, which cannot spring; tween it.`);
			const axes = typeIs(value, "CFrame") ? displacementOf(value, CFrame.identity) : axesOf(valueType, value);
			located.set(name, { path, value, axes });
		}
		return located;
	}

	/** A path's layer. A new one starts where the property is, with the velocity of whatever it takes over from. */
	private layerAt(name: string, { slot, valueType, firstAxis, mask }: PropertyPath): SpringLayer {
		const { scheduler } = this.host;
		const { blender } = scheduler;
		const existing = this.layers.get(name);
		if (existing?.mask === mask) return existing;

		blender.notice(slot);
		const { value: frame, axes } = currentSample(slot, firstAxis, mask, blender.now);
		const current = frame === undefined ? axes : NO_DISPLACEMENT;
		const goal = current.map((value, index) => this.goalOf(slot, firstAxis + index) ?? value);
		const layer: SpringLayer = {
			path: name,
			slot,
			valueType,
			firstAxis,
			mask,
			span: mask,
			goal: frame ?? valueOfAxes(valueType, goal),
			from: { value: frame, axes: goal },
			offsets: current.map((value, index) => value - goal[index]),
			velocities: frame === undefined ? [] : frameVelocity(slot, blender.now),
			response: this.tuning.response,
			reaches: goal.map(() => 0),
			nextAxes: false,
			owner: this,
			relative: false,
			weight: 1,
			priority: priorityOf(this.options.priority),
			start: blender.now,
			rate: 0,
		};
		// It is listed first, so that taking over from one of this spring's own layers does not end the spring.
		this.layers.set(name, layer);
		if (!existing) this.layerCount++;
		const inherited = frame === undefined ? [0, 0, 0, 0] : undefined;
		scheduler.takeOver(slot, mask, undefined, inherited);
		if (inherited) for (let axis = firstAxis; drives(mask, axis); axis++) layer.velocities.push(inherited[axis]);

		layer.spring = layer;
		this.applyOptions(layer);
		hold(scheduler, [layer], 1);
		blender.addLayer(slot, layer);
		return layer;
	}

	/** Where one of its layers is sending an axis, if any is. */
	private goalOf(slot: Slot, axis: number): number | undefined {
		for (const [, layer] of this.layers)
			if (layer.slot === slot && drives(layer.mask, axis)) return layer.from.axes[axis - layer.firstAxis];
	}

	private applyOptions(layer: SpringLayer): void {
		layer.response = this.tuning.response;
		layer.rate = this.options.paused ? 0 : 1;
	}

	/** Moves a layer's start to the present, and aims it at a goal. Returns whether it is certainly not at rest. */
	private release(layer: SpringLayer, goal: ReadonlyArray<number>): boolean {
		const { options, tuning } = this;
		const { scheduler } = this.host;
		const { blender } = scheduler;
		const { offsets, velocities, reaches, from, slot } = layer;
		const [oldGoal, precision, omega] = [from.axes, options.precision, tuning.omega];
		const snaps = scheduler.isMotionReduced() && !options.ignoreReducedMotion && isMovement(slot);
		const [a, b, c, d] = tuning.response((blender.now - layer.start) * layer.rate);

		let [isMoving, needsTerms] = [false, snaps];
		for (const axis of $range(0, offsets.size() - 1)) {
			const [offset, velocity, shift] = [offsets[axis], velocities[axis], oldGoal[axis] - goal[axis]];
			if (offset === 0 && velocity === 0) {
				if (shift === 0) continue;
				needsTerms = true;
			}
			const newOffset = snaps ? 0 : a * offset + b * velocity + shift;
			const newVelocity = snaps ? 0 : c * offset + d * velocity;
			offsets[axis] = newOffset;
			velocities[axis] = newVelocity;

			const reach = math.abs(newOffset) + math.abs(newVelocity) / omega;
			if (reach > reaches[axis]) reaches[axis] = reach;
			if (!isMoving && reach > (precision ?? reaches[axis] * RELATIVE_PRECISION + 1e-9)) isMoving = true;
		}
		from.axes = goal;
		layer.start = blender.now;
		if (needsTerms) blender.touch(slot);
		else blender.retarget(slot, layer);
		return isMoving;
	}

	/**
	 * A moving spring cannot rest within one time constant, so one that follows a goal never needs its exact rest time.
	 */
	private awaitRest(isMoving: boolean): void {
		const { blender, timers, untimed } = this.host.scheduler;
		if (isMoving !== this.isUntimed) {
			this.isUntimed = isMoving;
			untimed.put(this, isMoving);
			timers.delete(this);
		}
		if (!isMoving) return this.setTimer();
		this.earliestWake = blender.now + 1 / (this.tuning.omega * math.max(this.tuning.dampingRatio, 1));
	}

	private finish(completed: boolean): void {
		const { scheduler } = this.host;
		const layers = [...this.layers].map(([, layer]) => layer);
		this.layers.clear();
		this.layerCount = 0;
		// A layer without axes has been taken over, and is off its property already.
		const running = layers.filter(({ mask }) => mask !== 0);
		for (const layer of running) scheduler.blender.removeLayer(layer.slot, layer, true);
		hold(scheduler, running, -1);
		scheduler.timers.delete(this);
		scheduler.untimed.put(this, false);
		this.isUntimed = false;
		this.lastLayers = layers;
		this.host.onFinished(this);
		this.listener?.onFinish(completed);
	}
}

function haveSameAxes(a: ReadonlyArray<number>, b: ReadonlyArray<number>): boolean {
	for (const index of $range(0, a.size() - 1)) if (a[index] !== b[index]) return false;
	return true;
}
