import { SpeakerProfile, SubtitleLines, SubtitleOptions } from "../../components/subtitles";
import { Event } from "../../core/event";
import * as is from "../../core/rules";
import { nameRule } from "../../core/strings/phrase";
import { validate } from "../../core/validate";
import { STACK_FIELDS, StackOptions } from "../../systems/widgets/shared/stack-placement";
import { Runtime } from "../../systems/runtime/runtime";
import { SubtitleInbox } from "../../systems/widgets/subtitles/inbox";
import { linesRule, profileRule, subtitleOptionsRule } from "../../systems/widgets/subtitles/rules";
import { profileOf } from "../../systems/widgets/subtitles/schedule-lines";
import { Subtitles } from "../../systems/widgets/subtitles/subtitles";
import { SubtitleHandle } from "./subtitle-handle";

const stackRule = is.shape(STACK_FIELDS);

/** `ui.subtitles`: typed lines at the bottom of the screen, by speaker profile. */
export class SubtitleService {
	/** The player's switch has changed. */
	readonly enabledChanged: Event<[enabled: boolean]>;

	private readonly subtitles: Subtitles;

	/** @internal */
	constructor(private readonly runtime: Runtime) {
		this.subtitles = runtime.use(Subtitles);
		this.enabledChanged = this.subtitles.enabledChanged;
		runtime.use(SubtitleInbox);
	}

	/** Adds a profile, or replaces the one of that name. Subtitles that are playing keep the old one. */
	defineProfile(name: string, profile: SpeakerProfile): void {
		this.checkProfile("subtitles.defineProfile", name, profile);
		this.subtitles.profiles.set(name, { ...profile });
	}

	/** Changes the given fields of a profile. */
	editProfile(name: string, changes: SpeakerProfile): void {
		const { profiles } = this.subtitles;
		this.checkProfile("subtitles.editProfile", name, changes);
		profiles.set(name, { ...profileOf("subtitles.editProfile", profiles, name), ...changes });
	}

	/** A copy of a profile, whether it was defined here or by the server. */
	getProfile(name: string): SpeakerProfile | undefined {
		validate("subtitles.getProfile: name", name, nameRule);
		const profile = this.subtitles.profiles.get(name);
		return profile && { ...profile };
	}

	/** Plays a line, a list of lines in sequence, or cues at their times. `options` override the profile. */
	show(profile: string, lines: SubtitleLines, options: SubtitleOptions = {}): SubtitleHandle {
		validate("subtitles.show: profile", profile, nameRule);
		validate("subtitles.show: lines", lines, linesRule);
		validate("subtitles.show: options", options, subtitleOptionsRule);
		return new SubtitleHandle(
			this.subtitles,
			this.subtitles.show("subtitles.show", { ...options, profile, lines }),
		);
	}

	/** Stops every subtitle. */
	clear(): void {
		this.subtitles.clear();
	}

	/** The player's switch. While it is off only `forced` lines show, and the others keep time unseen. */
	setEnabled(enabled: boolean): void {
		this.runtime.assertAlive("subtitles.setEnabled");
		validate("subtitles.setEnabled: enabled", enabled, is.boolean);
		this.subtitles.setEnabled(enabled);
	}

	/** True at first. */
	isEnabled(): boolean {
		return this.subtitles.enabled;
	}

	/** Changes the given options. What is on screen moves to its new place. */
	configure(options: StackOptions): void {
		this.runtime.assertAlive("subtitles.configure");
		validate("subtitles.configure: options", options, stackRule);
		this.subtitles.captions.stack.configure(options);
	}

	private checkProfile(subject: string, name: string, profile: SpeakerProfile): void {
		this.runtime.assertAlive(subject);
		validate(`${subject}: name`, name, nameRule);
		validate(`${subject}: profile`, profile, profileRule);
	}
}
