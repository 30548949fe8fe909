import { AnyEntity, World } from "@rbxts/matter";
import { Trove } from "@rbxts/trove";
import { isDestroyed } from "../../../bindings/instances";
import { componentTableOf } from "../../../bindings/matter/storage";
import { ComponentOf, withChanges } from "../../../components/define";
import { isSame } from "../../../core/equality";
import * as is from "../../../core/rules";
import { safeCall } from "../../../core/safe-call";
import { messageOf, Problem, refuse } from "../../../core/validate";
import { Elements } from "../../elements/elements";
import { guiObjectOf, PartFinder } from "../../elements/part-finder";
import { FrameRunner } from "../../frame-runner";
import { ComponentObserver, StopReason } from "../../runtime/component-observer";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { StageName } from "../../schedule";
import { PartEntities } from "./part-entities";
import { Widget, WidgetContext } from "./widget";

/** One entity's widget. */
export interface RunningWidget<T> {
	readonly entity: AnyEntity;
	readonly instance: GuiObject;
	readonly parts: PartEntities;
	readonly finder: PartFinder;
	/** The component, completed. Missing until it has been shown. */
	data?: T;
	/** The value that `data` was completed from. */
	given?: T;
	/** The runtime's `schedule` when that value came. */
	schedule?: object;
	/** Called after each `render`. */
	listener?: { onRender(): void };
}

/** Calls one of a widget's functions. What it throws or yields becomes a refusal. */
function callWidget<A extends unknown[], R>(subject: string, body: (...args: A) => R, ...args: A): R {
	const [succeeded, result] = safeCall(body, ...args);
	if (succeeded) return result as R;
	const message = messageOf(result);
	refuse(message.sub(1, subject.size()) === subject ? message : `${subject}: ${message}`);
}

/** Runs the components of one `Widget`. */
export class WidgetRunner<T extends object> {
	readonly observer: ComponentObserver<T, RunningWidget<T>>;
	private readonly entities: Entities;
	private readonly stateObserver?: ComponentObserver<object, AnyEntity>;
	private readonly systems = new Trove();
	/** The widgets in which a part has arrived since their last `render`. */
	private readonly outdated = new Set<RunningWidget<T>>();
	private count = 0;

	/** `looksSame` says whether a new value can do without `render`, although it is not equal to the last. */
	constructor(
		private readonly runtime: Runtime,
		component: ComponentOf<T>,
		private readonly widget: Widget<T>,
		private readonly looksSame?: (data: T, previous: T) => boolean,
	) {
		this.entities = runtime.use(Entities);
		this.observer = this.entities.observe<T, RunningWidget<T>>(component, {
			rule: (data) => this.problemWith(data as T),
			usesElement: () => true,
			lastsThroughExit: true,
			start: (entity, data, subject) => this.start(entity, data, subject),
			update: (running, data, _previous, subject) => {
				this.take(running, data, subject);
				return true;
			},
			stop: (running, reason) => this.stop(running, reason),
		});
		if (widget.state) this.entities.publishes(widget.state, false);
		this.stateObserver =
			widget.state &&
			this.entities.observe<object, AnyEntity>(widget.state, {
				rule: is.anything,
				usesElement: () => true,
				start: (entity) => {
					this.renderAgain(entity);
					return entity;
				},
				update: (entity, data, previous) => {
					if (!isSame(data, previous)) this.renderAgain(entity);
					return true;
				},
				stop: (entity, reason) => {
					if (reason === "removed") this.renderAgain(entity);
				},
			});
	}

	/** An entity's widget, after any change that the game has made since the last frame. */
	find(entity: AnyEntity): RunningWidget<T> | undefined {
		this.runtime.use(Elements).find(entity);
		return this.entities.catchUp(this.observer, entity);
	}

	private problemWith(data: T): Problem | undefined {
		const problem = this.widget.check?.(data);
		return problem && { path: `.${problem.field}`, complaint: problem.complaint };
	}

	private start(entity: AnyEntity, data: T, subject: string): RunningWidget<T> {
		const instance = guiObjectOf(this.runtime, subject, entity);
		const running: RunningWidget<T> = {
			entity,
			instance,
			parts: new PartEntities(this.entities),
			finder: new PartFinder(this.runtime, instance, () => this.renderNextFrame(running)),
		};
		const [started, problem] = pcall(() => this.take(running, data, subject));
		if (!started) {
			running.finder.destroy();
			running.parts.destroy();
			error(problem, 0);
		}
		if (this.count++ === 0) {
			for (const [stage, system] of pairs(this.widget.systems ?? {}))
				this.systems.add(this.runtime.use(FrameRunner).add(stage as StageName, system as Callback));
		}
		return running;
	}

	/** Completes a new value, and renders it if it differs from the last. */
	private take(running: RunningWidget<T>, given: T, subject: string): void {
		const { complete } = this.widget;
		let completed = given;
		// A value that is said again means what it meant before, although `complete` would now see another before it.
		if (isSame(given, running.given)) completed = running.data!;
		else if (complete) completed = withChanges(given, callWidget(subject, complete, given, running.data));
		const data = isSame(completed, given) ? given : completed;
		// After a hot reload, a function from the same line may hold other code.
		const isReloaded = running.schedule !== this.runtime.schedule;
		if (running.data && !isReloaded && this.looksSame?.(data, running.data)) running.data = data;
		else if (!isSame(data, running.data)) this.render(running, data, subject);
		running.schedule = this.runtime.schedule;
		running.given = given;
		if (data !== given) this.observer.write(running.entity, given, data);
	}

	private render(running: RunningWidget<T>, data: T, subject: string): void {
		const { entity, instance, finder } = running;
		const context: WidgetContext = {
			world: this.runtime.world,
			entity,
			instance,
			isFirst: running.data === undefined,
			find: (name, depth) => finder.find(name, depth),
			resolve: (field, part) => finder.resolve(`${subject}: ${field}`, part),
		};
		const parts = finder.search(() => callWidget(subject, this.widget.render, data, context));
		running.parts.show(subject, parts);
		running.data = data;
		running.listener?.onRender();
	}

	private renderNextFrame(running: RunningWidget<T>): void {
		const { outdated } = this;
		if (outdated.isEmpty()) {
			const renderAgain = (entity: AnyEntity) => this.renderAgain(entity);
			// The profiler and the debugger list a system by its name, which an arrow function lacks.
			function findNewParts(world: World): void {
				remove();
				const entities = [...outdated].map(({ entity }) => entity);
				outdated.clear();
				for (const entity of entities) if (world.contains(entity)) renderAgain(entity);
			}
			const remove: () => void = this.runtime.use(FrameRunner).add("read", findNewParts);
		}
		outdated.add(running);
	}

	private renderAgain(entity: AnyEntity): void {
		// A value that changed in the same frame comes first, so that the new state is never shown with the old value.
		const running = this.entities.catchUp(this.observer, entity);
		const { name, component } = this.observer;
		if (running && componentTableOf(this.runtime.world, entity)?.has(component) && !isDestroyed(running.instance))
			this.runtime.attempt(`The ${name} of entity ${entity}`, () => this.render(running, running.data!, name));
	}

	private stop({ entity, parts, finder }: RunningWidget<T>, reason: StopReason): void {
		finder.destroy();
		parts.destroy();
		// After `world.clear()` the id may belong to a new entity.
		if (this.stateObserver && reason !== "reset") this.entities.remove(entity, this.stateObserver.component);
		if (--this.count === 0) this.systems.clean();
	}
}
