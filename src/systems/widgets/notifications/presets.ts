import { expandEmoji } from "../../../core/emoji/expand";
import * as is from "../../../core/rules";
import { soundRule } from "../../../core/sound";
import { toValidUtf8 } from "../../../core/text/unicode";
import { tintRule } from "../../../core/tint";
import { listKeys, refuse } from "../../../core/validate";
import { textColorOn } from "../shared/skin-colors";
import { imageRule, SETTING_FIELDS } from "./rules";
import { DEFAULT_PRESET, NotificationPreset, OTHER_PRESETS } from "./skin";

export type Preset = Required<NotificationPreset>;

export const presetRule = is.shape({
	...SETTING_FIELDS,
	color: tintRule,
	backgroundColor: tintRule,
	textColor: tintRule,
	icon: is.anyOf("a character, an emoji's name, { image } or false", is.textUpTo(64), imageRule, is.oneOf(false)),
	sound: (value) => (value === false ? undefined : soundRule(value)),
});

/** A Ui's presets. What one leaves out comes from "default". */
export class Presets {
	private readonly definitions: Record<string, NotificationPreset | undefined> = { ...OTHER_PRESETS, default: {} };
	private readonly completed = new Map<string, Preset>();

	define(name: string, changes: NotificationPreset): void {
		const icon = typeIs(changes.icon, "string") ? expandEmoji(toValidUtf8(changes.icon)) : changes.icon;
		this.definitions[name] = { ...this.definitions[name], ...changes, ...(icon === undefined ? {} : { icon }) };
		this.completed.clear();
	}

	has(name: string): boolean {
		return this.definitions[name] !== undefined;
	}

	/** The same table each time, until a preset is defined. */
	get(subject: string, name = "default"): Preset {
		const { definitions, completed } = this;
		if (!definitions[name])
			refuse(
				`${subject}.preset is "${name}"; expected one of ${listKeys(definitions)}, or use definePreset first.`,
			);
		if (!completed.has(name)) {
			const preset = { ...DEFAULT_PRESET, ...definitions.default, ...definitions[name] };
			completed.set(name, { ...preset, textColor: preset.textColor ?? textColorOn(preset.backgroundColor) });
		}
		return completed.get(name)!;
	}
}
