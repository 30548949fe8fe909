import { AnyEntity } from "@rbxts/matter";
import { AnimTrack } from "../../../components/animation";
import { TalkOptions } from "../../../components/dialogues";
import { Clip } from "../../../core/animation/clip";
import { TimerQueue } from "../../../core/timer-queue";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { WidgetMotion } from "../shared/widget-motion";
import { RISE } from "./skins/motion";

/** Plays the `enter` and `exit` clips of talks, and removes each closed talk's GUI when its exit ends. */
export class PanelMotion {
	private readonly entities: Entities;
	private readonly motion: WidgetMotion;
	private readonly removals = new TimerQueue<() => void>();

	constructor(runtime: Runtime) {
		this.motion = runtime.use(WidgetMotion);
		this.entities = runtime.use(Entities);
		this.entities.onReset(() => this.removeDue(math.huge));
	}

	/** Refuses clips that do not fit the panel, before the talk has shown anything. */
	check(subject: string, panel: GuiObject, options: TalkOptions): void {
		for (const field of ["enter", "exit"] as const) {
			const clip = options[field];
			if (!clip) continue;
			const trial = AnimTrack({ target: panel, clip, autoplay: false });
			this.entities.despawn(this.entities.spawn(`${subject}: ${field}`, trial));
		}
	}

	/** Returns the track's entity, if there is a clip to play. */
	enter(panel: GuiObject, { enter = RISE }: TalkOptions): AnyEntity | undefined {
		return enter ? this.motion.play("talk", AnimTrack({ target: panel, clip: enter })) : undefined;
	}

	/** Plays the exit once and then calls `remove`, or calls it now if there is no exit. */
	exit(panel: GuiObject, { exit }: TalkOptions, remove: () => void): void {
		if (!exit) return remove();
		const clip = exit instanceof Clip ? exit : new Clip("talk", exit);
		// The game may have destroyed something that the clip animates.
		const [isPlaying] = pcall(() => this.motion.play("talk", AnimTrack({ target: panel, clip, loop: false })));
		if (isPlaying) this.removals.set(remove, this.motion.now() + (clip.definition.delay ?? 0) + clip.length);
		else remove();
	}

	update(): void {
		this.removeDue(this.motion.now());
	}

	private removeDue(now: number): void {
		while (this.removals.size() > 0) {
			const [remove] = this.removals.takeDue(now);
			if (!remove) return;
			remove();
		}
	}
}
