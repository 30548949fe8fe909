import { SpeakerProfile, SubtitleCue, SubtitleData } from "../../../components/subtitles";
import { TypewriterData } from "../../../components/text";
import { asList, hasField, MessageText } from "../../../core/strings/message-text";
import { richTextOf } from "../../../core/text/rich-text";
import { planTyping } from "../../../core/text/typing-plan";
import { listKeys, refuse } from "../../../core/validate";
import { Runtime } from "../../runtime/runtime";
import { MarkupReader } from "../../text/markup-reader";
import { Strings } from "../../text/strings";
import { SubtitleLook } from "./skin";

const DEFAULT_EXTRA_WAIT = 5;

/** One subtitle, ready to be shown. Its times are seconds from the start of its `Subtitle`. */
export interface ScheduledLine {
	readonly startsAt: number;
	readonly endsAt: number;
	readonly look: SubtitleLook;
	readonly richText: string;
	/** Missing for one that shows whole. */
	readonly typing?: TypewriterData;
	readonly forced: boolean;
	readonly merges: boolean;
}

export type Profiles = Map<string, SpeakerProfile>;

export function profileOf(subject: string, profiles: Profiles, name: string): SpeakerProfile {
	return (
		profiles.get(name) ??
		refuse(
			`${subject}: there is no profile "${name}"; there are ${profiles.isEmpty() ? "none yet" : listKeys(profiles)}. Use defineProfile first.`,
		)
	);
}

/** Works out all the lines beforehand, in order of time, so that a bad one is refused before any is shown. */
export function scheduleLines(
	runtime: Runtime,
	subject: string,
	data: SubtitleData,
	profiles: Profiles,
): ScheduledLine[] {
	const [strings, reader] = [runtime.use(Strings), runtime.use(MarkupReader)];
	const lines: ScheduledLine[] = [];
	let typedAt = 0;

	for (const item of asList<MessageText | SubtitleCue>(data.lines)) {
		const cue: SubtitleCue = hasField(item, "text") ? item : { text: item };
		const options = { ...profileOf(subject, profiles, cue.profile ?? data.profile ?? "default"), ...data };
		const { speakerColor, textColor, typeDelay, characterRange, sound } = options;
		const { text, variables } = strings.resolve(subject, cue.text);
		const typing = { text, variables, interval: typeDelay, characterRange, sound, seed: math.random(2 ** 30) };
		const markup = reader.read(subject, text, variables);
		const speaker = richTextOf(reader.readMessage(subject, options.speaker ?? ""));

		const startsAt = cue.at ?? typedAt;
		typedAt = startsAt + planTyping(markup, typing).duration;
		let place = lines.size();
		while (place > 0 && lines[place - 1].startsAt > startsAt) place--;
		lines.insert(place, {
			startsAt,
			endsAt: typedAt + (options.extraWaitTime ?? DEFAULT_EXTRA_WAIT),
			look: { speaker, speakerColor, textColor },
			richText: richTextOf(markup),
			typing: options.instant ? undefined : typing,
			forced: options.forced === true,
			merges: options.merge !== false,
		});
	}
	return lines;
}
