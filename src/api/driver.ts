import { Loop, SystemStruct } from "@rbxts/matter";
import { onPreRender } from "../bindings/client";
import { refuse } from "../core/validate";
import { Runtime } from "../systems/runtime/runtime";
import { createSchedule } from "../systems/schedule";

export type AnyLoop = Loop<unknown[]>;

/** Far above any priority that a game would pick, and still exact when 1 is added. */
const AFTER_THE_GAME = 2 ** 40;

/** Runs a Ui's systems: in the game's Loop, in its own on PreRender, or in its own by hand. */
export class Driver {
	readonly loop: AnyLoop;
	readonly ownsLoop: boolean;
	private readonly systems: Array<SystemStruct<unknown[]>>;
	private readonly connection?: RBXScriptConnection;
	private stepLoop?: () => void;
	private stepping = false;

	constructor(
		private readonly runtime: Runtime,
		gameLoop: AnyLoop | undefined,
		readonly event: string | undefined,
		readonly manual: boolean,
	) {
		this.ownsLoop = gameLoop === undefined;
		this.loop = gameLoop ?? (new Loop(runtime.world) as unknown as AnyLoop);
		this.systems = createSchedule(runtime).map((system, index) => ({
			system,
			event,
			priority: AFTER_THE_GAME + index,
		}));
		this.loop.scheduleSystems(this.systems);
		if (!this.ownsLoop) return;

		this.begin();
		if (!manual) this.connection = onPreRender((deltaTime) => this.step(deltaTime));
	}

	/** Has our own Loop make its step function, and keeps it. */
	private begin(): void {
		const keepStep = { Connect: (_: unknown, stepLoop: () => void) => (this.stepLoop = stepLoop) };
		this.loop.begin({ default: keepStep as unknown as RBXScriptSignal });
	}

	step(deltaTime: number): void {
		if (this.stepping) refuse("ui.step: a frame is running; a callback cannot step its own Ui.");
		// Matter would take the frame's length from os.clock, which neither a test nor the renderer goes by.
		this.runtime.clock.given = deltaTime;
		this.stepping = true;
		const [stepped, problem] = pcall(this.stepLoop!);
		this.stepping = false;
		if (!stepped) error(problem, 0);
	}

	destroy(): void {
		this.connection?.Disconnect();
		// The Loop may be in the middle of a frame, whose remaining systems need their state.
		if (!this.ownsLoop) task.defer(() => this.systems.forEach((system) => this.loop.evictSystem(system)));
	}
}
