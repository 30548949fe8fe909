import { ClientLink } from "../../network/client-link";
import { Runtime } from "../../runtime/runtime";
import { PROFILE_CHANNEL, ProfilePacket, SUBTITLE_CHANNEL, SubtitlePacket } from "./packets";
import { Subtitles } from "./subtitles";

/** Applies the server's profiles and subtitles. */
export class SubtitleInbox {
	private cleared = 0;

	constructor(runtime: Runtime) {
		const [subtitles, link] = [runtime.use(Subtitles), runtime.use(ClientLink)];
		link.onClose(() => (this.cleared = 0));
		link.listen<ProfilePacket>(PROFILE_CHANNEL, (profiles) => {
			for (const [name, profile] of profiles) subtitles.profiles.set(name, profile);
		});
		link.listen<SubtitlePacket>(SUBTITLE_CHANNEL, ({ order, subtitle }) => {
			if (!subtitle) {
				this.cleared = order;
				subtitles.clear();
			} else if (order > this.cleared) {
				subtitles.show("subtitle", subtitle);
			}
		});
	}
}
