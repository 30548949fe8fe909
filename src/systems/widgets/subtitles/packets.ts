import { SpeakerProfile, SubtitleData } from "../../../components/subtitles";

export const SUBTITLE_CHANNEL = "subtitles";
export const PROFILE_CHANNEL = "subtitles.profiles";

/** Profiles by name. */
export type ProfilePacket = ReadonlyMap<string, SpeakerProfile>;

/** Without `subtitle`, it clears. */
export interface SubtitlePacket {
	readonly subtitle?: SubtitleData;
}
