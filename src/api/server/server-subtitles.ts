import { SpeakerProfile, SubtitleData, SubtitleLines, SubtitleOptions } from "../../components/subtitles";
import * as is from "../../core/rules";
import { nameRule } from "../../core/strings/phrase";
import { refuse, validate } from "../../core/validate";
import { Broadcaster, BroadcastResult } from "../../systems/network/broadcaster";
import { OutgoingMessage, ServerText } from "../../systems/network/outgoing-message";
import { SendQueue } from "../../systems/network/send-queue";
import { Recipients, ServerLink } from "../../systems/network/server-link";
import { PROFILE_CHANNEL, SUBTITLE_CHANNEL, SubtitlePacket } from "../../systems/widgets/subtitles/packets";
import { profileRule, subtitleRule } from "../../systems/widgets/subtitles/rules";
import { profileOf, Profiles } from "../../systems/widgets/subtitles/schedule-lines";

type Lines = SubtitleLines<ServerText>;
type Options = SubtitleOptions<ServerText>;

function draftOf(subject: string, profile: string, lines: Lines, options: Options): OutgoingMessage<SubtitleData> {
	validate(`${subject}: profile`, profile, nameRule);
	validate(`${subject}: options`, options, is.ofType("table"));
	return new OutgoingMessage(`${subject}: subtitle`, { ...options, profile, lines }, subtitleRule);
}

/** `server.subtitles`. A profile may be the server's, or one that each client defines. */
export class ServerSubtitles {
	private readonly profiles: Profiles = new Map();

	/** @internal */
	constructor(
		private readonly link: ServerLink,
		private readonly queue: SendQueue,
		private readonly broadcaster: Broadcaster,
	) {
		link.onReady((player) => {
			if (!this.profiles.isEmpty()) link.send(player, PROFILE_CHANNEL, this.profiles);
		});
		broadcaster.listen<SubtitleData>(SUBTITLE_CHANNEL, subtitleRule, (subtitle) =>
			this.send(link.resolve("broadcast", "all"), { subtitle }),
		);
	}

	/** Adds or replaces a profile, for every player and for those who join later. */
	defineProfile(name: string, profile: SpeakerProfile): void {
		this.replicate(name, this.checkProfile("server.subtitles.defineProfile", name, profile));
	}

	/** Changes the given fields of a profile that this server defined, or of "default". */
	editProfile(name: string, changes: SpeakerProfile): void {
		const subject = "server.subtitles.editProfile";
		const checked = this.checkProfile(subject, name, changes);
		// "default" is sent only once the server has edited it, or it would replace the one that a client has edited.
		const profile = name === "default" ? this.profiles.get(name) : profileOf(subject, this.profiles, name);
		this.replicate(name, { ...profile, ...checked });
	}

	/** Plays a line, a list of lines in sequence, or cues at their times. `options` override the profile. */
	show(to: Recipients, profile: string, lines: Lines, options: Options = {}): void {
		const subject = "server.subtitles.show";
		const players = this.link.resolve(subject, to);
		const draft = draftOf(subject, profile, lines, options);
		this.queue.addFiltered(players, draft, (player) =>
			this.link.send<SubtitlePacket>(player, SUBTITLE_CHANNEL, { subtitle: draft.value }),
		);
	}

	/** Stops all of each recipient's subtitles. */
	clear(to: Recipients): void {
		this.send(this.link.resolve("server.subtitles.clear", to), {});
	}

	/** Shows to everyone on every server. It yields, for about 7 seconds if it has to retry to the end. */
	broadcastAsync(profile: string, lines: Lines, options: Options = {}): BroadcastResult {
		const subject = "server.subtitles.broadcastAsync";
		return this.broadcaster.sendAsync(subject, SUBTITLE_CHANNEL, draftOf(subject, profile, lines, options));
	}

	private checkProfile(subject: string, name: string, profile: SpeakerProfile): SpeakerProfile {
		this.link.assertAlive(subject);
		validate(`${subject}: name`, name, nameRule);
		const draft = new OutgoingMessage<SpeakerProfile>(`${subject}: profile`, profile, profileRule);
		if (draft.needsFilter())
			refuse(`${subject}: a profile cannot hold a player's text; pass it to show as speaker.`);
		return draft.value;
	}

	private replicate(name: string, profile: SpeakerProfile): void {
		const { link } = this;
		this.profiles.set(name, profile);
		// The others get every profile when they are ready.
		for (const player of link.resolve("server.subtitles", "all"))
			if (link.isReady(player))
				this.queue.add(player, () => link.send(player, PROFILE_CHANNEL, { [name]: profile }));
	}

	private send(players: ReadonlyArray<Player>, packet: SubtitlePacket): void {
		for (const player of players) this.queue.add(player, () => this.link.send(player, SUBTITLE_CHANNEL, packet));
	}
}
