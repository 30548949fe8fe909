import { TrackHandle } from "../../api/animation/track-handle";
import { Ui } from "../../api/ui";
import { PlayOptions } from "../../components/animation";
import { Clip } from "../../core/animation/clip";
import { messageOf } from "../../core/validate";
import { ClipEditor } from "./model/clip-editor";
import { snap } from "./model/draft";

/** The preview plays above the game's own tracks, and leaves no value behind. */
const OPTIONS: PlayOptions = { priority: 10_000, reset: true, loop: false, delay: 0, ignoreReducedMotion: true };

/** Shows the editor's clip on an Instance, at the playhead. */
export class Preview {
	/** Why the clip cannot be shown there. */
	problem?: string;
	/** The `os.clock` of the last advance, while it plays. It goes by real time, so it also plays in a paused Ui. */
	private advancedAt?: number;
	private shown?: { readonly clip: Clip; readonly target: Instance; track?: TrackHandle };

	constructor(
		private readonly ui: Ui,
		private readonly editor: ClipEditor,
	) {}

	isPlaying(): boolean {
		return this.advancedAt !== undefined;
	}

	setPlaying(playing: boolean): void {
		const { editor } = this;
		if (this.isPlaying() && !playing) editor.playhead = snap(editor.draft(), editor.playhead);
		this.advancedAt = playing ? os.clock() : undefined;
	}

	update(target: Instance | undefined): void {
		const { editor } = this;
		const clip = editor.clip();
		if (this.advancedAt !== undefined && clip.length > 0) {
			editor.playhead = (editor.playhead + os.clock() - this.advancedAt) % clip.length;
			this.advancedAt = os.clock();
		}

		if (this.shown?.clip !== clip || this.shown.target !== target) this.stop();
		if (!target || clip.compiledTracks.isEmpty() || this.problem !== undefined) return;
		const shown = (this.shown ??= { clip, target });
		const [succeeded, problem] = pcall(() => {
			// Renamed, it counts as another clip, so it cannot take over the game's track of the same clip.
			shown.track ??= this.ui.animation.create(target, { ...clip.definition, name: "preview" }, OPTIONS);
			shown.track.scrub(editor.playhead);
		});
		if (!succeeded) this.problem = messageOf(problem).gsub("^[%w.]+: ", "No preview: ")[0];
	}

	/** The Instance gets its own values back. */
	stop(): void {
		this.shown?.track?.destroy();
		this.shown = undefined;
		this.problem = undefined;
	}
}
