import { AnyEntity } from "@rbxts/matter";
import { prefersReducedMotion } from "../../bindings/client";
import { Goals, SpringOptions } from "../../components/animation";
import { Curve } from "../../core/animation/easing";
import { axisAt, drives } from "../../core/animation/layer";
import { restTime, springCurve, SpringTuning, springVelocity } from "../../core/animation/spring";
import { axesOf, typeOfValue } from "../../core/animation/value-types";
import { refuse } from "../../core/validate";
import { Slot } from "../properties/slot";
import { hold, setPriority } from "./channel-set";
import { currentPose, OwnedLayer, Owner } from "./channel";
import { isMovement, Place, resolvePath } from "./paths";
import { priorityOf } from "./priority";
import { Performer, Stage } from "./scheduler";

export interface SpringListener {
	onFinish(completed: boolean): void;
}

/** One path's spring. `from` is its goal, and the offsets from that and the velocities are those at `start`. */
interface Coil extends OwnedLayer {
	readonly path: string;
	readonly offsets: number[];
	readonly velocities: number[];
	/** The farthest that each axis has been from its goal, which sets how near is near enough. */
	readonly reaches: number[];
}

const DEFAULT_FREQUENCY = 4;
const RELATIVE_PRECISION = 1e-4;

/** The springs of one `Spring` component. */
export class SpringMotion implements Performer, Owner {
	entity?: AnyEntity;
	listener?: SpringListener;
	coils: Coil[] = [];
	private tuning: SpringTuning = { omega: 1, dampingRatio: 1 };
	private paused?: boolean;

	constructor(
		private readonly stage: Stage,
		readonly target: object,
		public options: SpringOptions,
		private readonly retire: (motion: SpringMotion) => void,
	) {}

	/** Finds the places of goals or of impulses. A bad one is refused before anything has changed. */
	locate(subject: string, values: Goals): Map<string, Place> {
		const places = new Map<string, Place>();
		for (const [path, value] of pairs(values)) {
			const valueType = typeOfValue(value);
			if (valueType.axisCount === 0)
				refuse(`${subject}: "${path}" is a ${valueType.name}, which cannot spring; tween it.`);
			places.set(path, resolvePath(subject, this.stage.properties, this.target, path, valueType));
		}
		return places;
	}

	/** Sends paths toward new goals, with new options. Positions and velocities are kept. */
	steer(subject: string, goals: Goals, options: SpringOptions): void {
		const places = this.locate(subject, goals);
		this.catchUp();
		this.options = options;
		for (const [path, place] of places) {
			const coil = this.coilAt(path, place);
			const goal = axesOf(typeOfValue(goals[path]), goals[path]);
			goal.forEach((axis, index) => (coil.offsets[index] += coil.from.axes[index] - axis));
			coil.from = { value: goals[path], axes: goal };
		}
		this.release();
	}

	/** Adds to the velocities of paths, in their units a second. */
	push(subject: string, impulses: Goals): void {
		const places = this.locate(subject, impulses);
		this.catchUp();
		for (const [path, place] of places) {
			const { velocities } = this.coilAt(path, place);
			axesOf(typeOfValue(impulses[path]), impulses[path]).forEach((axis, index) => (velocities[index] += axis));
		}
		this.release();
	}

	isPlaying(): boolean {
		return this.entity !== undefined && !this.paused;
	}

	/** It has come to rest: it lands exactly on its goals. */
	wake(): void {
		for (const coil of this.coils) {
			coil.axisCurves = undefined;
			this.stage.blender.overrule(coil.slot);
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

	reconsider(): void {
		this.catchUp();
		this.release();
	}

	cancel(): void {
		if (this.entity !== undefined) this.finish(false);
	}

	yields(): boolean {
		return true;
	}

	surrender(layer: OwnedLayer, mask: number): void {
		layer.mask &= ~mask;
		this.stage.blender.touch(layer.slot);
		if (layer.mask !== 0) return;

		this.stage.blender.removeLayer(layer.slot, layer);
		hold(this.stage, [layer], -1);
		this.coils = this.coils.filter((coil) => coil !== layer);
		if (this.coils.isEmpty()) this.finish(false);
	}

	velocityOf(layer: OwnedLayer, axis: number): number {
		const { offsets, velocities, firstAxis, start, rate } = layer as Coil;
		const index = axis - firstAxis;
		return springVelocity(this.tuning, offsets[index], velocities[index], (this.stage.blender.now - start) * rate);
	}

	/** Moves each coil's start to the present. */
	private catchUp(): void {
		const { now } = this.stage.blender;
		for (const coil of this.coils) {
			for (const index of $range(0, coil.offsets.size() - 1)) {
				const axis = coil.firstAxis + index;
				const offset = axisAt(coil, axis, now) - coil.from.axes[index];
				coil.velocities[index] = this.velocityOf(coil, axis);
				coil.offsets[index] = offset;
			}
			coil.start = now;
			coil.axisCurves = coil.offsets.map((offset) => () => offset);
		}
	}

	/** A path's coil. A new one is where the property is, with the velocity of whatever it takes over from. */
	private coilAt(path: string, { slot, firstAxis, mask }: Place): Coil {
		const { stage } = this;
		const existing = this.coils.find((coil) => coil.path === path && coil.mask === mask);
		if (existing) return existing;

		stage.blender.notice(slot);
		const current = currentPose(slot, firstAxis, mask, stage.blender.now).axes;
		const goal = current.map((value, index) => this.goalOf(slot, firstAxis + index) ?? value);
		const coil: Coil = {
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
			start: stage.blender.now,
			rate: 0,
		};
		// Listed first, so that taking over from one of our own coils does not end this spring.
		this.coils.push(coil);
		const inherited = [0, 0, 0, 0];
		stage.takeOver(slot, mask, undefined, inherited);
		for (let axis = firstAxis; drives(mask, axis); axis++) coil.velocities.push(inherited[axis]);

		hold(stage, [coil], 1);
		stage.blender.addLayer(slot, coil);
		return coil;
	}

	/** Where one of its coils is sending an axis, if any is. */
	private goalOf(slot: Slot, axis: number): number | undefined {
		const coil = this.coils.find((each) => each.slot === slot && drives(each.mask, axis));
		return coil?.from.axes[axis - coil.firstAxis];
	}

	/** Lets the coils go from their starts, and asks to be woken when the last is at rest. */
	private release(): void {
		const { stage, options } = this;
		const tuning = {
			omega: 2 * math.pi * (options.frequency ?? DEFAULT_FREQUENCY),
			dampingRatio: options.dampingRatio ?? 1,
		};
		this.tuning = tuning;
		setPriority(stage, this.coils, priorityOf(options.priority));

		let duration = 0;
		for (const coil of this.coils) {
			const { offsets, velocities, reaches } = coil;
			const snaps = !options.ignoreReducedMotion && isMovement(coil.slot) && prefersReducedMotion();
			const curves: Curve[] = [];
			for (const index of $range(0, offsets.size() - 1)) {
				if (snaps) [offsets[index], velocities[index]] = [0, 0];
				const reach = math.abs(offsets[index]) + math.abs(velocities[index]) / tuning.omega;
				reaches[index] = math.max(reaches[index], reach);
				const precision = options.precision ?? math.max(reaches[index] * RELATIVE_PRECISION, 1e-9);
				curves.push(springCurve(tuning, offsets[index], velocities[index]));
				duration = math.max(duration, restTime(tuning, offsets[index], velocities[index], precision));
			}
			coil.axisCurves = curves;
			coil.rate = this.paused ? 0 : 1;
			stage.blender.touch(coil.slot);
		}
		stage.agenda.set(this, this.paused ? math.huge : stage.blender.now + duration);
	}

	private finish(completed: boolean): void {
		const { stage, coils } = this;
		this.coils = [];
		this.paused = undefined;
		for (const coil of coils) stage.blender.removeLayer(coil.slot, coil, true);
		hold(stage, coils, -1);
		stage.agenda.delete(this);
		this.retire(this);
		this.listener?.onFinish(completed);
	}
}
