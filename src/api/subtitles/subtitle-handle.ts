import { AnyEntity } from "@rbxts/matter";
import { createEvent, Event } from "../../core/event";
import { SubtitlePlayback, Subtitles } from "../../systems/widgets/subtitles/subtitles";
import { Handle } from "../handle";

/** The lines of one call of `subtitles.show`. */
export class SubtitleHandle implements Handle {
	/** The entity that carries its `Subtitle`. */
	readonly entity: AnyEntity;
	/** Its last line has gone, or, with false, it was cut short. */
	readonly finished: Event<[completed: boolean]> = createEvent();

	/** @internal */
	constructor(
		private readonly subtitles: Subtitles,
		private readonly playback: SubtitlePlayback,
	) {
		this.entity = playback.entity;
		playback.finished = this.finished;
	}

	/** Seconds from its start until its last line goes. */
	getDuration(): number {
		return this.playback.duration;
	}

	/** Whether it has lines on screen or still to come. */
	isPlaying(): boolean {
		return this.subtitles.isPlaying(this.playback);
	}

	/** Takes its lines off the screen, and drops those still to come. */
	destroy(): void {
		this.subtitles.stop(this.playback);
	}
}
