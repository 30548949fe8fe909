import Plasma from "@rbxts/plasma";
import { button } from "../widgets/controls";
import { row } from "../widgets/gui";
import { shortcutOf } from "./model/shortcuts";
import { Workbench } from "./workbench";

/** Something that has both a button and a shortcut. */
export interface EditorCommand {
	/** Its key in the table of shortcuts, and its caption. */
	readonly name: string;
	readonly run: () => void;
	readonly disabled?: boolean;
	readonly active?: boolean;
}

/** The commands that the editor has everywhere, as they stand in this frame. */
export function editCommands(bench: Workbench): EditorCommand[] {
	const { editor, preview } = bench;
	const hasNoSelection = !bench.hasSelection();
	return [
		{ name: "Play", run: () => preview.setPlaying(!preview.isPlaying()), active: preview.isPlaying() },
		{ name: "Copy", run: () => bench.copy(), disabled: hasNoSelection },
		{ name: "Paste", run: () => bench.paste(), disabled: !bench.canPaste() },
		{ name: "Duplicate", run: () => bench.duplicate(), disabled: hasNoSelection },
		{ name: "Delete", run: () => bench.deleteSelection(), disabled: hasNoSelection },
		{ name: "Undo", run: () => editor.undo(), disabled: !editor.canUndo() },
		{ name: "Redo", run: () => editor.redo(), disabled: !editor.canRedo() },
	];
}

/** Runs the command that has this key, or binds the key if the Shortcuts drawer is waiting for one. */
export function pressKey(bench: Workbench, input: InputObject, hostCommands: ReadonlyArray<EditorCommand> = []): void {
	const [key, { shortcuts }] = [shortcutOf(input), bench.host];
	if (key === undefined) return;
	if (bench.rebinding !== undefined) {
		if (key !== "Escape") shortcuts.bind(bench.rebinding, key);
		bench.rebinding = undefined;
		return;
	}
	const name = shortcuts.commandOf(key);
	const command = [...editCommands(bench), ...hostCommands].find((each) => each.name === name);
	if (command && !command.disabled) command.run();
}

export function commandButton({ name, run, disabled, active }: EditorCommand): void {
	button(name, run, { disabled, active });
}

/** Lists the commands with their keys. A click on a key waits for another. */
export function shortcutsDrawer(bench: Workbench): void {
	const { shortcuts } = bench.host;
	Plasma.useEffect(() => () => (bench.rebinding = undefined));
	row(() => {
		for (const name of shortcuts.commands()) {
			const active = bench.rebinding === name;
			const caption = `${name}: ${active ? "press a key" : shortcuts.keyOf(name)}`;
			button(caption, () => (bench.rebinding = active ? undefined : name), { name: `Shortcut:${name}`, active });
		}
		button("Reset keys", () => shortcuts.reset());
	});
}
