import { pauseTemporarily } from "../../bindings/sound";
import { SoundSource } from "../../core/sound";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { SoundHandle, Sounds } from "./sounds";

/** The music that lines and actions pause: a talk's own, and the game's, which is also silent under a talk's. */
export class Music {
	private gameMusic?: Sound;
	/** The game's music, while it should be silent. */
	private silenced?: Sound;
	private resume?: () => void;
	private track?: SoundHandle;
	private paused = false;

	constructor(private readonly runtime: Runtime) {
		runtime.use(Entities).onReset(() => this.setPaused(false));
	}

	setGameMusic(sound: Sound | undefined): void {
		this.gameMusic = sound;
		this.runtime.use(SyncQueue).atSync(this.apply);
	}

	setTrack(source: SoundSource | undefined): void {
		this.track?.stop();
		this.track = source === undefined ? undefined : this.runtime.use(Sounds).start(source, { looped: true });
		this.setPaused(this.paused);
	}

	setPaused(paused: boolean): void {
		this.paused = paused;
		if (paused) this.track?.pause();
		else this.track?.resume();
		this.runtime.use(SyncQueue).atSync(this.apply);
	}

	private readonly apply = (): void => {
		const silent = this.paused || this.track ? this.gameMusic : undefined;
		if (silent === this.silenced) return;

		this.resume?.();
		this.silenced = silent;
		this.resume = silent?.IsPlaying ? pauseTemporarily(silent) : undefined;
	};
}
