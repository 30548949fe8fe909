import * as is from "../../core/rules";
import { Figures, summarize } from "../../core/statistics";
import { validate } from "../../core/validate";
import { Blender } from "../../systems/properties/blender";
import { Runtime } from "../../systems/runtime/runtime";
import { StageName, STAGES } from "../../systems/schedule";
import { Activity, countProperties, countTracks } from "./activity";
import { Recording } from "./recording";

/** How much the profiler keeps. */
export interface ProfilerOptions {
	/** How many of the latest frames a report covers. 120 by default. */
	readonly frames?: number;
}

/** What recent frames cost. Times are seconds. */
export interface FrameReport {
	/** How many frames it covers. */
	readonly frames: number;
	/** The time of all stages together. */
	readonly total: Figures;
	/** The time of each stage. */
	readonly stages: Readonly<Record<StageName, Figures>>;
	/** The time of each system by its name, those of `ui.addSystem` included. */
	readonly systems: Readonly<Record<string, Figures>>;
	/** Property writes in a frame. */
	readonly writes: Figures;
	/** The total time of each frame, oldest first. */
	readonly history: ReadonlyArray<number>;
	/** Properties that are moving now, and the other properties of Instances that the Ui has set or animated. */
	readonly properties: Activity;
	/** Tracks that are running now, and those that are paused, delayed or finished. */
	readonly tracks: Activity;
}

const DEFAULT_FRAMES = 120;
const MAX_FRAMES = 100_000;

const optionsRule = is.shape({ frames: is.integer(1, MAX_FRAMES) });

/** `ui.profiler`. While it is stopped, nothing is timed. */
export class Profiler {
	private recording: Recording;
	/** The game's code, and each debugger window that shows the figures. It runs for as long as any of them asks. */
	private readonly requesters = new Set<object>();

	/** @internal */
	constructor(private readonly runtime: Runtime) {
		this.recording = new Recording(runtime.use(Blender), DEFAULT_FRAMES);
	}

	/** Forgets earlier frames, and times each frame from the next one on. */
	start(options: ProfilerOptions = {}): void {
		this.runtime.assertAlive("profiler.start");
		validate("profiler.start: options", options, optionsRule);
		this.requesters.add(this);
		this.record(options.frames ?? DEFAULT_FRAMES);
	}

	/** Stops timing, unless the debugger's Frame budget window is open. The report keeps the frames that it has. */
	stop(): void {
		this.release(this);
	}

	/** Whether frames are being timed. */
	isRunning(): boolean {
		return !this.requesters.isEmpty() && !this.runtime.destroyed;
	}

	/** Works out the figures. It counts every animated property, so call it now and then, not in each frame. */
	getReport(): FrameReport {
		const { recording, runtime } = this;
		const history = recording.samples("total");
		const stages = {} as Record<StageName, Figures>;
		for (const stage of STAGES) stages[stage] = summarize(recording.samples(`stage ${stage}`));
		const systems: Record<string, Figures> = {};
		for (const name of recording.systemNames) systems[name] = summarize(recording.samples(`system ${name}`));
		return {
			frames: history.size(),
			total: summarize(history),
			stages,
			systems,
			writes: summarize(recording.samples("writes")),
			history,
			properties: countProperties(runtime),
			tracks: countTracks(runtime),
		};
	}

	/**
	 * Keeps it running until the returned function is called, without disturbing the game's own recording.
	 * @internal
	 */
	hold(): () => void {
		const requester = {};
		if (this.requesters.isEmpty()) this.record(DEFAULT_FRAMES);
		this.requesters.add(requester);
		return () => this.release(requester);
	}

	private record(frames: number): void {
		const recording = new Recording(this.runtime.use(Blender), frames);
		this.recording = recording;
		this.runtime.timer = recording;
	}

	private release(requester: object): void {
		this.requesters.delete(requester);
		if (this.requesters.isEmpty()) this.runtime.timer = undefined;
	}
}
