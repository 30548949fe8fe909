import { listKeys } from "../../../core/validate";

/** Keys by the name of their command, each written as "Space" or "Ctrl+Shift+Z". */
export type ShortcutTable = Readonly<Record<string, string>>;

export const GAME_SHORTCUTS: ShortcutTable = {
	Play: "Space",
	Copy: "Ctrl+C",
	Paste: "Ctrl+V",
	Duplicate: "Ctrl+D",
	Delete: "Delete",
	Undo: "Ctrl+Z",
	Redo: "Ctrl+Y",
};

const MODIFIERS = new ReadonlySet(["Control", "Shift", "Alt", "Meta", "Super"]);

/** A key press as a shortcut is written. Command counts as Ctrl. A modifier by itself is no shortcut. */
export function shortcutOf(input: InputObject): string | undefined {
	if (input.UserInputType !== Enum.UserInputType.Keyboard) return undefined;
	const key = input.KeyCode.Name;
	if (MODIFIERS.has(key.gsub("^Left", "")[0].gsub("^Right", "")[0])) return undefined;

	const isDown = (modifier: Enum.ModifierKey) => input.IsModifierKeyDown(modifier);
	const control = isDown(Enum.ModifierKey.Ctrl) || isDown(Enum.ModifierKey.Meta) ? "Ctrl+" : "";
	return `${control}${isDown(Enum.ModifierKey.Alt) ? "Alt+" : ""}${isDown(Enum.ModifierKey.Shift) ? "Shift+" : ""}${key}`;
}

/** The editor's keys, which the user can rebind. No two commands have the same key. */
export class Shortcuts {
	private keys: Record<string, string>;

	/** `stored` is what `onChange` was last given. Whatever in it is not a key of a known command is ignored. */
	constructor(
		private readonly defaults: ShortcutTable,
		stored?: unknown,
		private readonly onChange?: (keys: ShortcutTable) => void,
	) {
		this.keys = { ...defaults };
		if (!typeIs(stored, "table")) return;
		for (const [command] of pairs(defaults)) {
			const key = (stored as Record<string, unknown>)[command];
			if (typeIs(key, "string") && key.match("^[%w+]+$")[0] !== undefined) this.assign(command, key);
		}
	}

	commands(): string[] {
		return listKeys(this.keys).split(", ");
	}

	keyOf(command: string): string {
		return this.keys[command];
	}

	commandOf(key: string): string | undefined {
		for (const [command, bound] of pairs(this.keys)) if (bound === key) return command;
	}

	/** A command that had this key gets the other's old one. */
	bind(command: string, key: string): void {
		this.assign(command, key);
		this.onChange?.(this.keys);
	}

	reset(): void {
		this.keys = { ...this.defaults };
		this.onChange?.(this.keys);
	}

	private assign(command: string, key: string): void {
		const other = this.commandOf(key);
		if (other !== undefined) this.keys[other] = this.keys[command];
		this.keys[command] = key;
	}
}
