import { AnyEntity } from "@rbxts/matter";
import { Goals, Spring, SpringOptions, Target } from "../../components/animation";
import { Animatable } from "../../core/animation/keys";
import * as is from "../../core/rules";
import { ComponentObserver } from "../runtime/component-observer";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { priorityRule } from "./priority";
import { AnimationScheduler } from "./scheduler";
import { SpringMotion } from "./spring-motion";
import { goalsRule, targetRule } from "./timeline";
import { Tracks } from "./tracks";

type SpringData = SpringOptions & { readonly target?: Target; readonly to: Goals };

export const SPRING_FIELDS = {
	frequency: is.between(0.001, 1_000),
	dampingRatio: is.between(0, 1_000),
	precision: is.positive,
	priority: priorityRule,
	ignoreReducedMotion: is.boolean,
};

/** Gives `Spring` components their motion. */
export class Springs {
	readonly observer: ComponentObserver<SpringData, SpringMotion>;
	private readonly entities: Entities;
	private readonly scheduler: AnimationScheduler;

	constructor(runtime: Runtime) {
		const tracks = runtime.use(Tracks);
		this.entities = runtime.use(Entities);
		this.scheduler = runtime.use(AnimationScheduler);
		this.observer = this.entities.observe<SpringData, SpringMotion>(Spring, {
			rule: is.shape({ ...SPRING_FIELDS, target: targetRule, to: goalsRule }),
			usesElement: (data) => data.target === undefined,
			start: (entity, data, subject) => {
				const motion = new SpringMotion(
					this.scheduler,
					tracks.target(subject, data.target ?? entity),
					data,
					this.retire,
				);
				motion.steer(subject, data.to, data);
				this.register(motion, entity);
				return motion;
			},
			update: (motion, data, previous, subject) => {
				if (data.target !== previous.target) return false;
				motion.steer(subject, data.to, data);
				return true;
			},
			stop: (motion) => motion.cancel(),
		});
	}

	/** Gives a spring that was asleep, and has just been moved, an entity again. */
	revive(subject: string, motion: SpringMotion): void {
		const to: Record<string, Animatable> = {};
		for (const { path, from } of motion.springLayers) to[path] = from.value as Animatable;
		const data = Spring({ ...motion.options, target: motion.target, to });
		this.register(motion, this.entities.respawn(subject, this.observer, data, motion));
	}

	private register(motion: SpringMotion, entity: AnyEntity): void {
		motion.entity = entity;
		this.scheduler.join(motion.target, motion);
	}

	private readonly retire = (motion: SpringMotion): void => {
		const { entity } = motion;
		motion.entity = undefined;
		this.scheduler.leave(motion.target, motion);
		if (entity !== undefined && this.observer.states.get(entity) === motion)
			this.entities.finish(this.observer, entity);
	};
}
