import { AnyComponent, AnyEntity } from "@rbxts/matter";
import { Tracks } from "../../animation/tracks";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";

/**
 * Plays the tracks that bring widgets on and off the screen. They go on in real time while the Ui's clock is
 * suspended, so that a pause menu can open and close.
 */
export class WidgetMotion {
	private readonly playing = new Set<AnyEntity>();
	private suspendedSeconds = 0;

	constructor(private readonly runtime: Runtime) {}

	/** The Ui's time, plus all the time for which it has been suspended. */
	now(): number {
		return this.runtime.clock.now + this.suspendedSeconds;
	}

	/** Spawns an `AnimTrack`, a `Tween` or a `Sequence`. */
	play(subject: string, track: AnyComponent): AnyEntity {
		const entity = this.runtime.use(Entities).spawn(subject, track);
		this.playing.add(entity);
		return entity;
	}

	update(): void {
		const { clock, world } = this.runtime;
		const missed = clock.missed();
		this.suspendedSeconds += missed;
		for (const entity of this.playing) {
			if (!world.contains(entity)) this.playing.delete(entity);
			else if (missed > 0) this.advance(entity, missed);
		}
	}

	private advance(entity: AnyEntity, seconds: number): void {
		const playback = this.runtime.use(Tracks).find(entity);
		if (playback?.isPlaying()) playback.scrub(playback.time() + seconds * playback.playhead.speed);
	}
}
