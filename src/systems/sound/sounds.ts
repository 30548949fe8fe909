import { createSound, playCopy, playOwn, specOf } from "../../bindings/sound";
import { pickSound, SoundSource } from "../../core/sound";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";

/** A sound that goes on, such as a voice or music. Each call acts at sync, and does nothing after `stop`. */
export interface SoundHandle {
	pause(): void;
	resume(): void;
	/** Whoever starts a sound stops it, even if it has played to its end. */
	stop(): void;
}

/** Plays every feature's sounds, at sync. Check a source with `soundRule` first. */
export class Sounds {
	/** One Sound for each asset, which keeps it loaded. */
	private readonly templates = new Map<string | number, Sound>();
	private readonly running = new Set<SoundHandle>();
	private readonly random = new Random();
	private readonly syncQueue: SyncQueue;

	constructor(private readonly runtime: Runtime) {
		this.syncQueue = runtime.use(SyncQueue);
		runtime.use(Entities).onReset(() => {
			for (const handle of [...this.running]) handle.stop();
		});
		runtime.trove.add(() => {
			for (const [, template] of this.templates) template.Destroy();
			this.templates.clear();
		});
	}

	/** Plays a sound once, to its end. */
	play(source: SoundSource): void {
		const spec = specOf(pickSound(source, this.random));
		this.syncQueue.atSync(() => {
			if (this.runtime.destroyed) return;
			const template = this.templates.get(spec.id) ?? createSound(spec.id);
			this.templates.set(spec.id, template);
			playCopy(template, spec);
		});
	}

	/** Plays a sound that can be paused and stopped. */
	start(source: SoundSource, options: { readonly looped?: boolean } = {}): SoundHandle {
		const { running, syncQueue } = this;
		const spec = specOf(pickSound(source, this.random));
		const sound = createSound(spec.id);
		const atSync = (act: () => void) => syncQueue.atSync(() => running.has(handle) && act());
		// The engine's IsPaused is true of a sound that has ended too, which Resume would play again.
		let paused = false;
		const handle: SoundHandle = {
			pause() {
				atSync(() => {
					paused ||= sound.IsPlaying;
					sound.Pause();
				});
			},
			resume() {
				atSync(() => {
					if (paused) sound.Resume();
					paused = false;
				});
			},
			stop() {
				if (running.delete(handle)) syncQueue.destroy(sound);
			},
		};
		running.add(handle);
		atSync(() => playOwn(sound, spec, options.looped === true));
		return handle;
	}
}
