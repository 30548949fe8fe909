import { SpeakerProfile, SubtitleData } from "../../../components/subtitles";

export const SUBTITLE_CHANNEL = "subtitles";
export const PROFILE_CHANNEL = "subtitles.profiles";

/** Profiles by name. */
export type ProfilePacket = ReadonlyMap<string, SpeakerProfile>;

/** Without `subtitle`, it clears. `order` counts the server's calls, since one that waits for the filter comes late. */
export interface SubtitlePacket {
	readonly order: number;
	readonly subtitle?: SubtitleData;
}
