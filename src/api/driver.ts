import { Loop, SystemStruct, useDeltaTime } from "@rbxts/matter";
import { isClient, onPreRender } from "../bindings/client";
import { AnyLoop, isDebuggerOpen, isSystemPaused, keepRunning, scheduleOf } from "../bindings/matter/loop";
import { describe, refuse } from "../core/validate";
import { FrameRunner, FrameStep } from "../systems/frame-runner";
import { Runtime } from "../systems/runtime/runtime";

/** Far above any priority that a game would pick, and still exact when 1 is added. */
const AFTER_THE_GAME = 2 ** 40;

/** A Loop does not tell which events it was begun with, so a wrong name shows only in that no frame comes. */
const SECONDS_FOR_FIRST_FRAME = 3;

type LoopSystem = { -readonly [K in keyof SystemStruct<unknown[]>]: SystemStruct<unknown[]>[K] };

/** A step of the frame as a system of the Loop. */
interface ListedStep {
	readonly entry: LoopSystem;
	readonly run: () => void;
}

/**
 * Runs a Ui's frames: in the game's Loop, on PreRender, or by hand.
 *
 * A Loop spends a coroutine and 2 KB on each system, far more than an idle system costs. So the whole frame is one
 * system, and the Ui's own Loop is not stepped at all. Only while a debugger is open is each step listed by itself.
 */
export class Driver {
	readonly loop: AnyLoop;
	readonly ownsLoop: boolean;
	private readonly runner: FrameRunner;
	private readonly mainSystem: LoopSystem;
	private readonly connection?: RBXScriptConnection;
	private listed: ListedStep[] = [];
	/** The steps that `listed` was made from. Missing while no debugger is open. */
	private listedSteps?: ReadonlyArray<FrameStep>;
	private stepLoop?: () => void;
	/** Warns unless a frame cancels it first. */
	private stallWarning?: thread;
	private stepping = false;
	private elapsed = 0;

	constructor(
		private readonly runtime: Runtime,
		gameLoop: AnyLoop | undefined,
		readonly event: string | undefined,
		readonly manual: boolean,
	) {
		this.runner = runtime.use(FrameRunner);
		this.ownsLoop = gameLoop === undefined;
		this.loop = gameLoop ?? (new Loop(runtime.world) as unknown as AnyLoop);

		const runInLoop = () => this.runInLoop();
		function runUi(): void {
			runInLoop();
		}
		this.mainSystem = { system: runUi, event, priority: AFTER_THE_GAME };
		this.loop.scheduleSystem(this.mainSystem);
		keepRunning(this.loop, this.mainSystem);
		if (!this.ownsLoop) {
			this.stallWarning = task.delay(SECONDS_FOR_FIRST_FRAME, () => this.warnOfStall());
			return;
		}
		if (!manual && !isClient())
			runtime.report(
				"createUi: a server draws no frames, so nothing in this Ui will move or show. Call createUi on the client and createUiServer here, or pass a loop or manual: true.",
			);

		// A Loop has no step method, but passes its step function to an event's `Connect`. This fake event keeps it.
		const keepStep = { Connect: (_: unknown, stepLoop: () => void) => (this.stepLoop = stepLoop) };
		this.loop.begin({ default: keepStep as unknown as RBXScriptSignal });
		if (!manual) this.connection = onPreRender((deltaTime) => this.step(deltaTime));
	}

	step(deltaTime: number): void {
		if (this.stepping) refuse("ui.step: a frame is running; a callback cannot step its own Ui.");
		this.stepping = true;
		this.elapsed = deltaTime;
		this.updateListing();
		if (this.listedSteps) this.stepLoop!();
		else this.runner.runFrame(deltaTime);
		this.stepping = false;
	}

	destroy(): void {
		this.cancelStallWarning();
		this.connection?.Disconnect();
		if (this.ownsLoop) return;
		// The Loop may be in the middle of a frame, whose remaining systems need their state.
		task.defer(() => {
			this.list(undefined);
			this.loop.evictSystem(this.mainSystem);
		});
	}

	private warnOfStall(): void {
		this.stallWarning = undefined;
		const event = describe(this.event ?? "default");
		this.runtime.report(
			`createUi: the Loop has not run its event ${event} in ${SECONDS_FOR_FIRST_FRAME} seconds, so the Ui has had no frame. The event option must be a key of the table given to loop.begin.`,
		);
	}

	private cancelStallWarning(): void {
		if (!this.stallWarning) return;
		task.cancel(this.stallWarning);
		this.stallWarning = undefined;
	}

	private runInLoop(): void {
		this.cancelStallWarning();
		// Matter takes a frame's length from os.clock, which neither a test nor the renderer goes by.
		const elapsed = this.ownsLoop ? this.elapsed : useDeltaTime();
		if (!this.ownsLoop) this.runtime.schedule = scheduleOf(this.loop);
		if (!this.ownsLoop && this.wantedSteps() !== this.listedSteps) task.defer(() => this.updateListing());
		if (!this.listedSteps) return this.runner.runFrame(elapsed);

		// The debugger names a system after its function. So an entry holds the named function, except as it runs.
		this.runner.beginFrame(elapsed);
		for (const { entry, run } of this.listed) if (!isSystemPaused(this.loop, entry)) entry.system = run;
	}

	private wantedSteps(): ReadonlyArray<FrameStep> | undefined {
		return isDebuggerOpen(this.loop) && !this.runtime.destroyed ? this.runner.steps : undefined;
	}

	/** Must not run inside the Loop's frame. */
	private updateListing(): void {
		const steps = this.wantedSteps();
		if (steps !== this.listedSteps) this.list(steps);
	}

	private list(steps: ReadonlyArray<FrameStep> | undefined): void {
		for (const { entry } of this.listed) this.loop.evictSystem(entry);
		this.listedSteps = steps;
		this.runtime.isInspected = steps !== undefined;

		this.listed = (steps ?? []).map((step, index) => {
			const entry: LoopSystem = { system: step.source, event: this.event, priority: AFTER_THE_GAME + index + 1 };
			const { runner } = this;
			function runUiStep(): void {
				entry.system = step.source;
				runner.runSteps([step]);
				if (index === steps!.size() - 1) runner.endFrame();
			}
			return { entry, run: runUiStep };
		});
		this.loop.scheduleSystems(this.listed.map(({ entry }) => entry));
	}
}
