import { Presence, PresenceData } from "../../components/views";
import { Clip, ClipDefinition } from "../../core/animation/clip";
import { isSameData } from "../../core/equality";
import * as is from "../../core/rules";
import { bindChannels } from "../animation/bind-channels";
import { Playback } from "../animation/playback";
import { clipRule, clipTimeline } from "../animation/timeline";
import { Tracks } from "../animation/tracks";
import { isMovement } from "../properties/paths";
import { DestroyWatcher } from "../runtime/destroy-watcher";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Elements } from "./elements";
import { Exits } from "./exits";

/** An exit covers every other track, since the element is on its way out whatever those do. */
const EXIT_PRIORITY = 1e6;
/** An exit holds its last frame for as long as an ancestor's longer exit may need. */
const HOLD = { wait: 1e6 };

const presenceRule = is.shape({ enter: clipRule, exit: clipRule });

interface PresenceState {
	readonly instance: Instance;
	enterTrack?: Playback;
}

interface ExitTrack {
	readonly playback: Playback;
	readonly length: number;
	/** How many exits are asking for it. At zero it is playing back. */
	users: number;
}

/** Plays the clips of `Presence` components. */
export class Presences {
	/**
	 * While this is true, new elements appear without their enter clip, as the cells that scroll into a list's view do.
	 */
	skipsEnter = false;
	/** By Instance, since an exit outlasts its component. */
	private readonly exitTracks = new Map<Instance, ExitTrack>();
	private readonly tracks: Tracks;
	private readonly exits: Exits;

	constructor(private readonly runtime: Runtime) {
		this.tracks = runtime.use(Tracks);
		this.exits = runtime.use(Exits);
		runtime.use(Entities).observe<PresenceData, PresenceState>(Presence, {
			rule: presenceRule,
			usesElement: () => true,
			start: (entity, data, subject) =>
				this.start(runtime.use(Elements).instanceOf(subject, entity), data, subject),
			update: (state, data, previous, subject) => {
				if (isSameData(data, previous)) return true;
				this.compile(`${subject}.enter`, state.instance, data.enter);
				this.setExit(state, this.compile(`${subject}.exit`, state.instance, data.exit));
				return true;
			},
			stop: (state) => this.setExit(state, undefined),
		});
	}

	private start(instance: Instance, data: PresenceData, subject: string): PresenceState {
		const enter = this.compile(`${subject}.enter`, instance, data.enter);
		const state: PresenceState = { instance };
		this.setExit(state, this.compile(`${subject}.exit`, instance, data.exit));
		const isReturning = this.runningExit(instance) !== undefined;
		if (enter && !isReturning && !this.skipsEnter)
			state.enterTrack = this.tracks.startClip(subject, { target: instance, clip: enter });
		return state;
	}

	/** Tries a clip on the element now, so that a wrong path is refused at once and not when the element goes. */
	private compile(subject: string, instance: Instance, given: Clip | ClipDefinition | undefined): Clip | undefined {
		const clip = given && this.tracks.clip(subject, given);
		if (clip) bindChannels(subject, this.tracks.scheduler, instance, clipTimeline(clip), false);
		return clip;
	}

	private setExit(state: PresenceState, exit: Clip | undefined): void {
		const { instance } = state;

		if (!exit) {
			this.exits.animations.delete(instance);
			return;
		}
		this.exits.animations.set(instance, {
			start: () => this.startExit(state, exit),
			stop: (turnsRound) => this.stopExit(instance, turnsRound),
		});
	}

	private runningExit(instance: Instance): ExitTrack | undefined {
		const track = this.exitTracks.get(instance);
		return track?.playback.phase === "running" ? track : undefined;
	}

	private startExit({ instance, enterTrack }: PresenceState, clip: Clip): number {
		const { scheduler } = this.tracks;
		const { now } = scheduler.blender;
		const track = this.runningExit(instance) ?? this.play(instance, clip, enterTrack?.phase === "running");
		if (!track) return now;

		const { playback, length } = track;
		if (track.users++ === 0) this.tracks.patch(playback, { reverse: false });
		// With reduced motion, a clip that only moves things is at its end at once.
		const snaps = scheduler.isMotionReduced() && playback.channels.every(({ slot }) => isMovement(slot));
		return snaps ? now : now + math.max(length - playback.time(), 0);
	}

	/** An exit that interrupts an entrance fades in over it, so that the element does not jump to its first key. */
	private play(target: Instance, clip: Clip, interrupts: boolean): ExitTrack | undefined {
		const wait = clip.definition.delay ?? 0;
		const fadeTime = interrupts ? clip.length / 2 : undefined;
		const options = { target, steps: [{ wait }, { clip }, HOLD], priority: EXIT_PRIORITY, reset: true, fadeTime };
		this.runtime.attempt(`The exit of ${target.Name}`, () => {
			this.exitTracks.set(target, {
				playback: this.tracks.startSequence("Presence.exit", options),
				length: wait + clip.length,
				users: 0,
			});
			this.runtime.use(DestroyWatcher).watch(target, this.forget);
		});
		return this.runningExit(target);
	}

	private stopExit(instance: Instance, turnsRound: boolean): void {
		const track = this.runningExit(instance);
		if (!track || --track.users > 0) return;

		const { playback, length } = track;
		if (!turnsRound) return playback.cancel();
		if (playback.time() > length) playback.scrub(length);
		this.tracks.patch(playback, { reverse: true });
	}

	private readonly forget = (instance: Instance): void => {
		this.exitTracks.delete(instance);
	};
}
