import { AnyEntity } from "@rbxts/matter";
import { Goals, SpringData, SpringOptions } from "../../components/animation";
import { Event, makeEventsOnUse } from "../../core/event";
import * as is from "../../core/rules";
import { refuse, validate } from "../../core/validate";
import { SpringMotion } from "../../systems/animation/spring-motion";
import { SPRING_FIELDS, Springs } from "../../systems/animation/springs";
import { goalsRule } from "../../systems/animation/timeline";
import { NO_ENTITY } from "../../systems/runtime/component-observer";
import { Handle } from "../handle";

/** @internal */
export const springOptionsRule = is.shape(SPRING_FIELDS);

/** A spring on one or more properties. A new goal or an impulse wakes it after it has gone to sleep. */
export class SpringHandle implements Handle {
	/** The spring's entity. It goes when the spring sleeps, and waking makes a new one. */
	entity: AnyEntity;
	/** It has landed on its goals. */
	declare readonly completed: Event;
	/** It was stopped, taken over or destroyed on the way. */
	declare readonly cancelled: Event;
	private destroyed = false;

	private motion: SpringMotion;
	/**
	 * Once a newer call has taken the motion over, this holds its last component value, from which the handle makes a
	 * new motion if it is used again.
	 */
	private replaced: SpringData | false = false;

	/** @internal */
	constructor(
		private readonly springs: Springs,
		motion: SpringMotion,
	) {
		this.motion = motion;

		this.entity = motion.entity!;
		motion.listener = this;
	}

	/** Sends paths toward new goals. Position and velocity are kept, and paths that are not named go on. */
	setGoals(goals: Goals): void {
		const motion = this.prepare("spring.setGoals", goals);
		motion.setGoals("spring.setGoals", goals);
		this.springs.writeGoals(motion);
		this.entity = motion.entity!;
	}

	/** Adds to the velocity of paths, in their units a second. */
	impulse(velocities: Goals): void {
		const motion = this.prepare("spring.impulse", velocities);
		motion.push("spring.impulse", velocities);
		this.springs.writeGoals(motion);
		this.entity = motion.entity!;
	}

	/** Changes the options that it names. Position and velocity are kept. */
	tune(options: SpringOptions): void {
		validate("spring.tune: options", options, springOptionsRule);
		this.springs.patch(this.current(), options);
	}

	/** True until it sleeps, is paused or is stopped. */
	isPlaying(): boolean {
		const { entity, options } = this.current();
		return entity !== undefined && !options.paused;
	}

	/** Stops it where it is. */
	stop(): void {
		this.current().cancel();
	}

	/** Stops it where it is, for good. */
	destroy(): void {
		this.destroyed = true;
		this.stop();
	}

	/** @internal */
	onFinish(completed: boolean): void {
		this.springs.scheduler.runtime.emitIfUsed<"completed" | "cancelled">(
			this,
			completed ? "completed" : "cancelled",
		);
	}

	/** @internal */
	onReplaced(): void {
		this.replaced = this.motion.options;
		this.entity = NO_ENTITY;
		this.springs.scheduler.runtime.emitIfUsed<"cancelled">(this, "cancelled");
	}

	/** The motion, after any change that the game has made to the component since the last frame. */
	private current(): SpringMotion {
		if (this.replaced) {
			this.motion = new SpringMotion(this.springs, this.motion.target, this.replaced);
			this.replaced = false;
			this.motion.listener = this;
		}
		this.springs.catchUp(this.motion);
		return this.motion;
	}

	private prepare(subject: string, values: Goals): SpringMotion {
		if (this.destroyed) refuse(`${subject}: this spring is destroyed; start another with animation.spring.`);
		this.springs.entities.prepare(subject);
		if (!typeIs(values, "table")) validate(`${subject}: values`, values, goalsRule);
		return this.current();
	}
}

makeEventsOnUse(SpringHandle, ["completed", "cancelled"]);
