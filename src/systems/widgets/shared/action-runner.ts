import { Action, ENTRY_KINDS, EntryKind } from "../../../components/actions";
import { AnimTrack } from "../../../components/animation";
import { TimerQueue } from "../../../core/timer-queue";
import { describe, refuse } from "../../../core/validate";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { Music } from "../../sound/music";
import { Sounds } from "../../sound/sounds";
import { BOUNCE_AWAY, BOUNCE_TIME, bouncingIconTree } from "./bouncing-icon";
import { ModalScreens } from "./modal-screens";
import { WidgetMotion } from "./widget-motion";

const MAX_WAITING = 1_000;

interface Job {
	readonly action: Action;
	/** The handle of the popup or the talk that it came from. */
	readonly source: object;
}

function takeAllDue(timers: TimerQueue<Job>, now: number): Job[] {
	const due: Job[] = [];
	for (;;) {
		const [job] = timers.takeDue(now);
		if (!job) return due;
		due.push(job);
	}
}

/** Takes actions. What one of them causes waits for the next frame, so a loop of them cannot freeze this one. */
export class ActionRunner {
	/** What `call` and conditions name. */
	readonly functions = new Map<string, Callback>();
	/** The library sets this. It is made after the features that take actions, since it opens them. */
	open?: (kind: EntryKind, name: string) => void;

	private timers = new TimerQueue<Job>();
	/** For the actions that were taken while the clock was suspended, as in a pause menu. They wait in real time. */
	private realTimers = new TimerQueue<Job>();
	private isFlooded = false;

	constructor(private readonly runtime: Runtime) {
		runtime.use(Entities).onReset(() => {
			this.timers = new TimerQueue();
			this.realTimers = new TimerQueue();
		});
	}

	take(action: Action, source: object): void {
		const { runtime } = this;
		const { clock } = runtime;
		const timers = clock.suspended ? this.realTimers : this.timers;
		const wasFlooded = this.isFlooded;
		this.isFlooded = timers.size() >= MAX_WAITING;
		if (this.isFlooded) {
			if (!wasFlooded) runtime.report(`Actions were set aside, since ${MAX_WAITING} are waiting already.`);
			return;
		}
		if (action.instantSound !== undefined) runtime.use(Sounds).play(action.instantSound);
		if (action.pauseMusic !== undefined) runtime.use(Music).setPaused(action.pauseMusic);
		timers.set({ action, source }, (clock.suspended ? clock.realNow : clock.now) + (action.delay ?? 0));
	}

	run(): void {
		if (this.timers.size() + this.realTimers.size() === 0) return;

		const { now, realNow } = this.runtime.clock;
		for (const job of [...takeAllDue(this.timers, now), ...takeAllDue(this.realTimers, realNow)])
			this.runtime.attempt("An action", this.perform, job);
	}

	private readonly perform = ({ action, source }: Job): void => {
		const { sound, icon, call, data } = action;
		if (sound !== undefined) this.runtime.use(Sounds).play(sound);
		if (icon !== undefined) this.bounce(icon);
		for (const kind of ENTRY_KINDS) if (action[kind] !== undefined) this.open!(kind, action[kind]);
		if (call === undefined) return;

		const body = this.functions.get(call) ?? refuse(`no function is registered as ${describe(call)}.`);
		this.runtime.call(() => this.runtime.attempt(`The function ${describe(call)}`, body, data, source));
	};

	private bounce(image: string): void {
		const screens = this.runtime.use(ModalScreens);
		const [entity, gui] = screens.decorate(bouncingIconTree(image));
		screens.despawnAfter(entity, BOUNCE_TIME);
		this.runtime.use(WidgetMotion).play("action", AnimTrack({ target: gui, clip: BOUNCE_AWAY }));
	}
}
