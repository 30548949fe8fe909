// Where a track that is about to begin really starts: at a rival's playhead, or at the server's.

import { serverTime } from "../../bindings/client";
import { Playback, PlaybackHost } from "./playback";

function inherit(playback: Playback, rival: Playback): void {
	const { options, playhead, envelope } = playback;
	const delayLeft = math.max(rival.playhead.anchor - rival.now(), 0);
	playhead.moveTo(rival.time(), playback.now() + delayLeft);
	playhead.fresh = rival.playhead.fresh;
	if (options.yoyo && rival.options.yoyo && options.reverse === rival.options.reverse) {
		playhead.direction = rival.playhead.direction;
		playhead.passesLeft = rival.playhead.passesLeft;
	}
	if (envelope) envelope.weight = rival.weight();
}

/** A clip that is running on the target is taken over where it is, and one that has finished there goes. */
export function succeedRivals(host: PlaybackHost, playback: Playback): void {
	const { identity } = playback.clip()!;
	for (const rival of host.stage.performersOn(playback.target!)) {
		if (rival === playback || !(rival instanceof Playback) || rival.clip()?.identity !== identity) continue;
		if (rival.phase === "idle") {
			if (rival.options.autoplay !== false) host.retire(rival);
			continue;
		}

		if (!playback.options.restart) inherit(playback, rival);
		if (!rival.isFadingOut()) {
			if (rival.listener?.onTakeOver(rival, playback)) rival.listener = undefined;
			else rival.listener?.onFinish(rival, false);
		}
		rival.giveWay();
	}
}

/** Puts a track with `startedAt` where it is for the players who were there at its start. */
export function joinLate(host: PlaybackHost, playback: Playback, startedAt: number): void {
	const { options, playhead } = playback;
	const defaults = playback.clip()?.definition;
	const now = playback.now();
	// A frame that has begun will add its own length, which is already in the server's time.
	const ahead = host.stage.runtime.clock.now - now;
	const elapsed = serverTime() - startedAt - ahead - (options.delay ?? defaults?.delay ?? 0);
	playhead.restart(options, defaults?.loop, now + math.max(-elapsed, 0));
	if (elapsed > 0) playhead.fastForward(elapsed, options.yoyo === true);
}
