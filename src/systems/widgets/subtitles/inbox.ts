import { ClientLink } from "../../network/client-link";
import { Runtime } from "../../runtime/runtime";
import { PROFILE_CHANNEL, ProfilePacket, SUBTITLE_CHANNEL, SubtitlePacket } from "./packets";
import { Subtitles } from "./subtitles";

/** Applies the server's profiles and subtitles. */
export class SubtitleInbox {
	constructor(runtime: Runtime) {
		const [subtitles, link] = [runtime.use(Subtitles), runtime.use(ClientLink)];
		link.listen<ProfilePacket>(PROFILE_CHANNEL, (profiles) => {
			for (const [name, profile] of profiles) subtitles.profiles.set(name, profile);
		});
		link.listen<SubtitlePacket>(SUBTITLE_CHANNEL, ({ subtitle }) => {
			if (subtitle) subtitles.show("subtitle", subtitle);
			else subtitles.clear();
		});
	}
}
