import { World } from "@rbxts/matter";
import { HookScope } from "../bindings/matter/loop";
import { safeCall } from "../core/safe-call";
import { messageOf } from "../core/validate";
import { Blender } from "./properties/blender";
import { Entities } from "./runtime/entities";
import { Runtime } from "./runtime/runtime";
import { REPEATABLE, SCHEDULE, StageName, STAGES, STARTED_BY, UiSystem } from "./schedule";

/** One system at its place in the frame. */
export interface FrameStep {
	readonly stage: StageName;
	readonly name: string;
	/** The function that the debugger lists. For a game's system, `run` wraps it. */
	readonly source: Callback;
	readonly run: UiSystem;
	/** For the MicroProfiler, in the form that Matter gives its own systems. */
	readonly label: string;
	/** False while none of the components that start it has been used. */
	isStarted: boolean;
}

/** The steps of one stage, and its label in the MicroProfiler. */
interface StageSteps {
	readonly label: string;
	readonly steps: ReadonlyArray<FrameStep>;
}

/** Matter's debugger names a system in the same way: by its function, or else by its script. */
function nameOf(system: Callback): string {
	const [name, source] = debug.info(system, "ns");
	return name !== undefined && name !== "" && name !== "system" ? name : (source.match("[^.]*$")[0] as string);
}

function createStep(stage: StageName, source: Callback, run: UiSystem): FrameStep {
	const name = nameOf(source);
	return {
		stage,
		name,
		source,
		run,
		label: `system: ${debug.info(source, "s")[0]}->${name}`,
		isStarted: !STARTED_BY.has(run),
	};
}

/** Runs the schedule, with the systems that the game has added to it. */
export class FrameRunner {
	/** Replaced on each change, so that a system may add or remove others while a frame runs. */
	steps: ReadonlyArray<FrameStep> = [];
	private stages: ReadonlyArray<StageSteps> = [];
	/** The place of the running step in its list. */
	private running = 0;

	constructor(private readonly runtime: Runtime) {
		const steps: FrameStep[] = [];
		for (const stage of STAGES) for (const system of SCHEDULE[stage]) steps.push(createStep(stage, system, system));
		this.setSteps(steps);
		runtime.use(Entities).onFirstUse((kind) => {
			for (const step of steps) step.isStarted ||= STARTED_BY.get(step.run)!.includes(kind as defined);
		});
	}

	/** Runs a game's function at the end of a stage. Returns the function that removes it. */
	add(stage: StageName, system: (world: World) => void): () => void {
		const { runtime } = this;
		const hooks = new HookScope(runtime.world);
		let [isRemoved, lastProblem] = [false, undefined as unknown];

		const callSystem = () => {
			const [succeeded, problem] = safeCall(system, runtime.world);
			if (!succeeded && problem !== lastProblem)
				runtime.report(`The system ${step.name} failed: ${messageOf(problem)}`);
			lastProblem = succeeded ? undefined : problem;
		};
		const step: FrameStep = createStep(stage, system, () => {
			if (isRemoved) return;
			hooks.run(runtime.clock.elapsed, callSystem);
			if (isRemoved) hooks.destroy();
			if (!runtime.destroyed && stage !== "sync" && stage !== "dispatch") this.catchUp(step);
		});
		const remove = () => {
			isRemoved = true;
			this.setSteps(this.steps.filter((other) => other !== step));
			hooks.destroy();
		};

		this.insert(step);
		runtime.trove.add(remove);
		return () => {
			if (!isRemoved) runtime.trove.remove(remove);
		};
	}

	runFrame(elapsed: number): void {
		this.beginFrame(elapsed);
		for (const { label, steps } of this.stages) {
			debug.profilebegin(label);
			this.runSteps(steps);
			debug.profileend();
		}
		this.endFrame();
	}

	beginFrame(elapsed: number): void {
		this.runtime.clock.elapsed = elapsed;
		this.runtime.timer?.beginFrame();
	}

	/** A system that throws is logged as an error, and the frame goes on without it. */
	runSteps(steps: ReadonlyArray<FrameStep>, first = 0): void {
		const [succeeded, problem] = xpcall(
			this.runFrom,
			debug.traceback as (problem: unknown) => string,
			steps,
			first,
		);
		if (succeeded) return;
		debug.profileend();
		task.spawn(error, problem, 0);
		this.runSteps(steps, this.running + 1);
	}

	endFrame(): void {
		const { runtime } = this;
		runtime.use(Entities).endFrame();
		runtime.timer?.endFrame();
		runtime.clock.frame++;
	}

	private readonly runFrom = (steps: ReadonlyArray<FrameStep>, first: number): void => {
		const { runtime } = this;
		const { timer } = runtime;
		for (const index of $range(first, steps.size() - 1)) {
			const step = steps[index];
			// The profiler has a figure for every system.
			if ((!step.isStarted && !timer) || runtime.destroyed) continue;
			const started = timer ? os.clock() : 0;
			this.running = index;
			debug.profilebegin(step.label);
			step.run(runtime);
			debug.profileend();
			if (timer) timer.add(step.stage, step.name, os.clock() - started);
		}
	};

	private setSteps(steps: ReadonlyArray<FrameStep>): void {
		this.steps = steps;
		this.stages = STAGES.map((name) => ({
			label: `MatterUi ${name}`,
			steps: steps.filter(({ stage }) => stage === name),
		}));
	}

	private insert(step: FrameStep): void {
		const rank = STAGES.indexOf(step.stage);
		const steps = [...this.steps];
		const later = steps.findIndex(({ stage }) => STAGES.indexOf(stage) > rank);
		steps.insert(later === -1 ? steps.size() : later, step);
		this.setSteps(steps);
	}

	/** Takes in what a game's system has changed, and repeats the earlier work that this may have outdated. */
	private catchUp(after: FrameStep): void {
		const { runtime } = this;
		runtime.use(Blender).expectGameWrites();
		runtime.use(Entities).read();
		for (const { stage, run } of this.steps) {
			if (STAGES.indexOf(stage) > STAGES.indexOf(after.stage)) return;
			if (REPEATABLE.has(run)) run(runtime);
		}
	}
}
