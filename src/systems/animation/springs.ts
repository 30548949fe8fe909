import { AnyEntity } from "@rbxts/matter";
import { Spring, SpringData } from "../../components/animation";
import { withChanges } from "../../components/define";
import * as is from "../../core/rules";
import { ComponentObserver } from "../runtime/component-observer";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { priorityRule } from "./priority";
import { AnimationScheduler } from "./scheduler";
import { SpringHost, SpringMotion } from "./spring-motion";
import { targetRule } from "./timeline";
import { Tracks } from "./tracks";

export const SPRING_FIELDS = {
	frequency: is.between(0.001, 1_000),
	dampingRatio: is.between(0, 1_000),
	precision: is.positive,
	priority: priorityRule,
	ignoreReducedMotion: is.boolean,
};

/** Runs `Spring` components, and writes each spring's current goals back to its component. */
export class Springs implements SpringHost {
	readonly observer: ComponentObserver<SpringData, SpringMotion>;
	readonly scheduler: AnimationScheduler;
	readonly entities: Entities;
	private readonly tracks: Tracks;

	constructor(runtime: Runtime) {
		this.tracks = runtime.use(Tracks);
		this.entities = runtime.use(Entities);
		this.scheduler = runtime.use(AnimationScheduler);
		this.observer = this.entities.observe<SpringData, SpringMotion>(Spring, {
			// The motion checks the goals, as it reads their axes.
			rule: is.shape({
				...SPRING_FIELDS,
				target: targetRule,
				to: is.required(is.ofType("table")),
				paused: is.boolean,
			}),
			usesElement: (data) => data.target === undefined,
			ends: true,
			start: (entity, data, subject) => {
				const motion = new SpringMotion(this, this.tracks.target(subject, data.target ?? entity), data);
				motion.setGoals(subject, data.to);
				this.register(motion, entity);
				return motion;
			},
			update: (motion, data, previous, subject) => {
				if (data.target !== previous.target) return false;
				const count = motion.setGoals(subject, data.to);
				motion.setOptions(data);
				this.observer.adopt(motion.entity!, data, motion);
				// A path that the new value leaves out goes on to its goal, and the component says so.
				if (count !== motion.layerCount) this.writeGoals(motion);
				return true;
			},
			watchDrift: (motion) => this.scheduler.watchDrift(motion.lastLayers),
			stop: (motion) => motion.cancel(),
		});
	}

	/**
	 * For the service, which has checked the options. If the target's newest spring came from the service too and has
	 * the same paths, its motion and its entity are used again, since a game may call this in every frame.
	 */
	start(subject: string, fields: SpringData): SpringMotion {
		this.entities.prepare(subject);
		this.entities.applyStyles?.();
		const data = Spring(fields);
		const target = this.tracks.target(subject, data.target!);

		const last = this.scheduler.newestOn(target) as SpringMotion | undefined;
		if (
			last?.layers &&
			last.listener &&
			last.hasPaths(data.to) &&
			this.entities.owns(last.entity!) &&
			!this.observer.feed.has(last.entity!)
		) {
			last.setGoals(subject, data.to);
			last.listener.onReplaced();
			this.write(last, data);
			return last;
		}

		const motion = new SpringMotion(this, target, data);
		motion.setGoals(subject, data.to);
		this.register(motion, this.entities.spawnRunning(this.observer, data, motion));
		return motion;
	}

	/** Reads any change that the game has made to a spring's component since the last frame. */
	catchUp({ entity }: SpringMotion): void {
		if (entity !== undefined && this.observer.feed.has(entity)) this.entities.catchUp(this.observer, entity);
	}

	/** Changes fields of a spring's component, other than its goals, and acts on them at once. */
	patch(motion: SpringMotion, changes: Partial<SpringData>): void {
		this.write(motion, withChanges(motion.options, changes));
	}

	/** Makes a spring's component hold the goals that it is moving to. One that was asleep gets a new entity. */
	writeGoals(motion: SpringMotion): void {
		const { entity, options } = motion;
		if (entity !== undefined) {
			const data = table.clone(options) as Writable<SpringData>;
			data.to = motion.goals();
			motion.options = table.freeze(data);
			return this.observer.write(entity, options, data);
		}
		motion.setOptions(
			Spring({
				...motion.options,
				target: motion.target,
				to: motion.goals(),
				paused: motion.options.paused && false,
			}),
		);
		this.register(motion, this.entities.spawnRunning(this.observer, motion.options, motion));
	}

	onPathLost(motion: SpringMotion): void {
		if (motion.entity !== undefined) this.writeGoals(motion);
	}

	onFinished(motion: SpringMotion): void {
		const { entity } = motion;
		motion.entity = undefined;
		this.scheduler.unregister(motion.target, motion);
		if (entity !== undefined && this.observer.states.get(entity) === motion)
			this.entities.finish(this.observer, entity);
	}

	private write(motion: SpringMotion, data: SpringData): void {
		if (motion.entity !== undefined) this.observer.write(motion.entity, motion.options, data);
		motion.setOptions(data);
	}

	private register(motion: SpringMotion, entity: AnyEntity): void {
		motion.entity = entity;
		this.scheduler.register(motion.target, motion);
	}
}
