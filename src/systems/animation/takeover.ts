// Where a track that is about to begin really starts: at an older track's playhead, or at the server's.

import { serverTime } from "../../bindings/client";
import { Playback } from "./playback";
import { TrackHost } from "./track";

function inherit(playback: Playback, older: Playback): void {
	const { options, playhead, weightFade } = playback;
	const delayLeft = math.max(older.playhead.anchor - older.now(), 0);
	playhead.moveTo(older.time(), playback.now() + delayLeft);
	playhead.fresh = older.playhead.fresh;
	if (options.yoyo && older.options.yoyo && options.reverse === older.options.reverse) {
		playhead.direction = older.playhead.direction;
		playhead.passesLeft = older.playhead.passesLeft;
		playhead.passesDone = older.playhead.passesDone;
	}
	if (weightFade) weightFade.weight = older.weight();
}

/** Takes over from the tracks that play the same clip on the same target. A finished one is removed. */
export function takeOverSameClip(host: TrackHost, playback: Playback, sameClip: ReadonlyArray<Playback>): void {
	for (const older of sameClip) {
		if (older === playback) continue;
		if (older.phase === "idle") {
			if (older.options.autoplay !== false) host.retire(older);
			continue;
		}

		if (!playback.options.restart) inherit(playback, older);
		if (!older.isFadingOut()) {
			if (older.listener?.onTakeOver(older, playback)) older.listener = undefined;
			else older.listener?.onFinish(false);
		}
		older.endWithoutEffect();
	}
}

/** Puts a track with `startedAt` where it is for the players who were there at its start. */
export function joinLate(host: TrackHost, playback: Playback, startedAt: number): void {
	const { options, playhead } = playback;
	const defaults = playback.clip()?.definition;
	const now = playback.now();
	// A frame that has begun will add its own length, which is already in the server's time.
	const ahead = host.scheduler.runtime.clock.now - now;
	const elapsed = serverTime() - startedAt - ahead - (options.delay ?? defaults?.delay ?? 0);
	playhead.restart(options, defaults?.loop, now + math.max(-elapsed, 0));
	if (elapsed > 0) playhead.fastForward(elapsed, options.yoyo === true);
}
