import { AnyEntity } from "@rbxts/matter";
import { Subtitle, SubtitleData } from "../../../components/subtitles";
import { isSameData } from "../../../core/equality";
import { createEvent, Event } from "../../../core/event";
import { TIME_TOLERANCE, TimerQueue } from "../../../core/timer-queue";
import { Elements } from "../../elements/elements";
import { Blender } from "../../properties/blender";
import { ComponentObserver } from "../../runtime/component-observer";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { Captions } from "./captions";
import { subtitleRule } from "./rules";
import { Profiles, ScheduledLine, scheduleLines } from "./schedule-lines";

/** The lines of one `Subtitle`, and how far they have come. */
export interface SubtitlePlayback {
	readonly entity: AnyEntity;
	readonly lines: ReadonlyArray<ScheduledLine>;
	/** When it began, on the Ui's clock. */
	readonly origin: number;
	readonly duration: number;
	said: number;
	finished?: Event<[completed: boolean]>;
}

/** Plays `Subtitle` components. Between two lines, each waits in a timer queue and costs nothing. */
export class Subtitles {
	readonly profiles: Profiles = new Map([["default", {}]]);
	readonly enabledChanged = createEvent<[enabled: boolean]>();
	readonly captions: Captions;
	enabled = true;

	private readonly timers = new TimerQueue<SubtitlePlayback>();
	readonly observer: ComponentObserver<SubtitleData, SubtitlePlayback>;
	private readonly entities: Entities;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.captions = new Captions(runtime);
		this.observer = this.entities.observe<SubtitleData, SubtitlePlayback>(Subtitle, {
			rule: subtitleRule,
			// A bad new value leaves the old one playing.
			overlaps: true,
			ends: true,
			update: (_, data, previous) => isSameData(data, previous),
			start: (entity, data, subject) => this.start(entity, scheduleLines(runtime, subject, data, this.profiles)),
			stop: (playback) => this.conclude(playback, false),
		});
	}

	show(subject: string, data: SubtitleData): SubtitlePlayback {
		return this.observer.states.get(this.entities.spawn(subject, Subtitle({ ...data })))!;
	}

	/** Whether it goes on, counting what the game has done to its entity since the last frame. */
	isPlaying(playback: SubtitlePlayback): boolean {
		return this.entities.catchUp(this.observer, playback.entity) === playback;
	}

	stop(playback: SubtitlePlayback): void {
		if (this.isPlaying(playback)) this.finish(playback, false);
	}

	clear(): void {
		for (const [, playback] of [...this.observer.states]) this.stop(playback);
	}

	setEnabled(enabled: boolean): void {
		if (enabled === this.enabled) return;
		this.enabled = enabled;
		if (!enabled) this.captions.removeUnforced();
		this.runtime.emit(this.enabledChanged, enabled);
	}

	advance(now: number): void {
		for (;;) {
			const [playback] = this.timers.takeDue(now);
			if (!playback) break;
			if (playback.said === playback.lines.size()) this.finish(playback, true);
			else this.sayNext(playback, now);
		}
		this.captions.advance(now);
	}

	private start(entity: AnyEntity, lines: ReadonlyArray<ScheduledLine>): SubtitlePlayback {
		// As for a typewriter, the frame in which it starts counts.
		const origin = this.runtime.use(Blender).now;
		const duration = lines.reduce((latest, { endsAt }) => math.max(latest, endsAt), 0);
		const playback = { entity, lines, origin, duration, said: 0 };
		this.timers.set(playback, origin + lines[0].startsAt);
		return playback;
	}

	private sayNext(playback: SubtitlePlayback, now: number): void {
		const { lines, origin } = playback;
		const line = lines[playback.said++];
		const endsAt = origin + line.endsAt;
		if ((this.enabled || line.forced) && endsAt > now + TIME_TOLERANCE) this.captions.add(line, playback, endsAt);
		this.timers.set(playback, origin + (lines[playback.said]?.startsAt ?? playback.duration));
	}

	private finish(playback: SubtitlePlayback, completed: boolean): void {
		this.entities.finish(this.observer, playback.entity);
		this.conclude(playback, completed);
	}

	private conclude(playback: SubtitlePlayback, completed: boolean): void {
		this.timers.delete(playback);
		if (!completed) this.captions.removeOwnedBy(playback);
		this.runtime.use(Elements).publishRoot(playback.entity, undefined);
		if (playback.finished) this.runtime.emit(playback.finished, completed);
	}
}
