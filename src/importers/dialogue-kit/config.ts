import { TalkOptions } from "../../components/dialogues";

type ConfigReader = (value: unknown) => TalkOptions | undefined;

/** The settings that the kit's documentation names. A reader returns nothing for a value of another type. */
const SETTINGS: Readonly<Record<string, ConfigReader | undefined>> = {
	StopDialogueOnDeath: (value) => (typeIs(value, "boolean") ? { closeOnDeath: value } : undefined),
	InteractWithDialogueWhenDead: (value) => (typeIs(value, "boolean") ? { startWhileDead: value } : undefined),
	DialogueWalkSpeed: (value) => (typeIs(value, "number") && value >= 0 ? { walkSpeed: value } : undefined),
};

/** The options that a Config folder stands for. The names of the settings that are not read go into `leftOut`. */
export function readConfig(config: Instance | undefined, leftOut: string[]): TalkOptions {
	let options: TalkOptions = {};
	for (const setting of config?.GetChildren() ?? []) {
		const read = setting.IsA("ValueBase") ? SETTINGS[setting.Name]?.(setting.Value) : undefined;
		if (read) options = { ...options, ...read };
		else leftOut.push(`Config.${setting.Name}`);
	}
	return options;
}
