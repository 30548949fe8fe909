import { AnyEntity } from "@rbxts/matter";
import { Subtitle, SubtitleData } from "../../../components/subtitles";
import { Agenda, TIME_TOLERANCE } from "../../../core/timer-queue";
import { createEvent, Event } from "../../../core/event";
import { Blender } from "../../properties/blender";
import { Binding } from "../../runtime/component-observer";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { Captions } from "./captions";
import { subtitleRule } from "./rules";
import { Line, planScript, Profiles } from "./schedule-lines";

/** The lines of one `Subtitle`, and how far they have come. */
export interface Recital {
	readonly entity: AnyEntity;
	readonly lines: ReadonlyArray<Line>;
	/** When it began, on the Ui's clock. */
	readonly origin: number;
	readonly duration: number;
	said: number;
	finished?: Event<[completed: boolean]>;
}

/** Plays `Subtitle` components. Between two lines each sleeps on an agenda. */
export class Subtitles {
	readonly profiles: Profiles = new Map([["default", {}]]);
	readonly enabledChanged = createEvent<[enabled: boolean]>();
	readonly captions: Captions;
	enabled = true;

	private readonly agenda = new Agenda<Recital>();
	private readonly binding: Binding<SubtitleData, Recital>;
	private readonly entities: Entities;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.captions = new Captions(runtime);
		this.binding = this.entities.bind<SubtitleData, Recital>(Subtitle, {
			rule: subtitleRule,
			// A bad new value leaves the old one playing.
			overlaps: true,
			start: (entity, data, subject) => this.start(entity, planScript(runtime, subject, data, this.profiles)),
			stop: (recital) => this.conclude(recital, false),
		});
	}

	show(subject: string, data: SubtitleData): Recital {
		return this.binding.states.get(this.entities.spawn(subject, Subtitle({ ...data })))!;
	}

	/** Whether it goes on, counting what the game has done to its entity since the last frame. */
	isPlaying(recital: Recital): boolean {
		return this.entities.catchUp(this.binding, recital.entity) === recital;
	}

	stop(recital: Recital): void {
		if (this.isPlaying(recital)) this.finish(recital, false);
	}

	clear(): void {
		for (const [, recital] of [...this.binding.states]) this.stop(recital);
	}

	setEnabled(enabled: boolean): void {
		if (enabled === this.enabled) return;
		this.enabled = enabled;
		if (!enabled) this.captions.removeUnforced();
		this.runtime.emit(this.enabledChanged, enabled);
	}

	advance(now: number): void {
		for (;;) {
			const [recital] = this.agenda.takeDue(now);
			if (!recital) break;
			if (recital.said === recital.lines.size()) this.finish(recital, true);
			else this.sayNext(recital, now);
		}
		this.captions.advance(now);
	}

	private start(entity: AnyEntity, lines: ReadonlyArray<Line>): Recital {
		// As for a typewriter, the frame in which it starts counts.
		const origin = this.runtime.use(Blender).now;
		const duration = lines.reduce((latest, { endsAt }) => math.max(latest, endsAt), 0);
		const recital = { entity, lines, origin, duration, said: 0 };
		this.agenda.set(recital, origin + lines[0].startsAt);
		return recital;
	}

	private sayNext(recital: Recital, now: number): void {
		const { lines, origin } = recital;
		const line = lines[recital.said++];
		const endsAt = origin + line.endsAt;
		if ((this.enabled || line.forced) && endsAt > now + TIME_TOLERANCE) this.captions.add(line, recital, endsAt);
		this.agenda.set(recital, origin + (lines[recital.said]?.startsAt ?? recital.duration));
	}

	private finish(recital: Recital, completed: boolean): void {
		this.entities.finish(this.binding, recital.entity);
		this.conclude(recital, completed);
	}

	private conclude(recital: Recital, completed: boolean): void {
		this.agenda.delete(recital);
		if (!completed) this.captions.removeOwnedBy(recital);
		if (recital.finished) this.runtime.emit(recital.finished, completed);
	}
}
