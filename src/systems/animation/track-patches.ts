import { TrackData } from "../../components/animation";
import { isSameData, isSameDataExcept } from "../../core/equality";
import { Track } from "./track";

// What a new value of a track's component means for the track that is running.

/** A change to one of these never plays a finished track again. */
const SETTINGS = new ReadonlySet(["speed", "weight", "priority", "paused", "fadeTime"]);

/** A change to one of these acts in place. A change to any other field starts a new track. */
const LIVE_FIELDS = new ReadonlySet([
	...SETTINGS,
	"reverse",
	"loop",
	"yoyo",
	"delay",
	"reset",
	"resetToStart",
	"restart",
	"cull",
	"ignoreReducedMotion",
]);

/**
 * Applies a new value in place, or returns false if it needs a new track.
 * `isRepeated` says that a system inserts this value in every frame, so that it never means "play again".
 */
export function patchTrack(track: Track, data: TrackData, subject: string, isRepeated: boolean): boolean {
	const previous = track.options;
	const isUnchanged = isSameData(data, previous);
	if (!isUnchanged && !isSameDataExcept(data, previous, LIVE_FIELDS)) return false;

	const isAskedAgain = isUnchanged ? !isRepeated : !isSameDataExcept(data, previous, SETTINGS);
	if (data.restart && track.phase !== "idle" && (isUnchanged ? !isRepeated : !previous.restart)) return false;

	if (isUnchanged) track.options = data;
	else track.toPlayback().setOptions(data);
	if (track.phase === "idle" && isAskedAgain && data.autoplay !== false) {
		const playback = track.toPlayback();
		playback.play(subject);
		if (data.paused) playback.pause();
	}
	return true;
}
